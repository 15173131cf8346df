"""The greedy filler and the spreader, judged by the validator's geometry."""

from random import Random

from tests.stack.test_support import boxes

from dplp import Box, Pallet, Problem
from dplp.searching.steps import finish
from dplp.stack.build.fill import fill
from dplp.stack.geometry.spread import spread
from dplp.stack.model.allowance import whole_order
from dplp.stack.model.placed_pattern import PlacedPattern, inside
from dplp.stack.model.scaled_problem import Rect, ScaledProblem
from dplp.validator.plane import count_clusters, resting_areas


def random_grid(chance):
    kinds = [
        Box(str(n), chance.randint(9, 40), chance.randint(9, 30), quantity=chance.randint(1, 12), weight=n)
        for n in range(4)
    ]
    return ScaledProblem.of(Problem(Pallet(120, 80, gap=chance.choice((0, 1)), max_weight=30), kinds))


def clusters(tier):
    """Raises if two boxes are too close."""
    names = [block.kind for block in tier.blocks for _ in range(block.boxes)]
    return finish(count_clusters(boxes(tier.blocks, tier.grid.gap), names, tier.grid.gap))


def test_a_fill_keeps_to_its_order_and_rests_on_a_ragged_layer():
    chance, filled = Random(6), 0
    for _ in range(100):
        grid = random_grid(chance)
        order = whole_order(grid, chance.choice((0, 1, 9)))
        below = finish(fill(order, grid.deck, Rect(20, 10, 200, 150), chance=chance))
        tier = PlacedPattern(grid, finish(fill(order, below, grid.reach, chance=chance)))
        upper = boxes(tier.blocks, grid.gap)
        for (left, bottom, right, top), area in zip(
            upper, resting_areas(upper, boxes(below, grid.gap)), strict=True
        ):
            assert area * 10 >= 7 * (right - left) * (top - bottom)
        assert clusters(tier) - len(tier.counts) <= order.max_dispersion
        assert order.allowed(tier.counts) == tier.counts
        filled += tier.area / PlacedPattern(grid, below).area
    assert filled > 85


def test_spreading_keeps_every_box_apart_and_in_reach():
    chance, widened = Random(7), 0
    for _ in range(100):
        grid = random_grid(chance)
        tier = PlacedPattern(
            grid, finish(fill(whole_order(grid, None), grid.deck, Rect(0, 0, 180, 120), chance=chance))
        )
        wider = spread(tier, grid.reach, chance)
        assert clusters(wider) >= clusters(tier)
        assert wider.counts == tier.counts
        assert inside(wider.outline, grid.reach)
        widened += wider.outline.length > tier.outline.length
    assert widened > 60
