"""The greedy filler and the spreader, judged by the validator's geometry."""

from random import Random

from dplp import Box, Pallet, Problem
from dplp.searching.steps import finish
from dplp.stack.build.fill import fill
from dplp.stack.geometry.spread import spread
from dplp.stack.model.allowance import whole_allowance
from dplp.stack.model.placed_pattern import PlacedPattern
from dplp.stack.model.rect import Rect
from dplp.stack.model.scaled_problem import ScaledProblem
from dplp.validator.plane import count_clusters, resting_areas
from tests.stack.geometry.test_support import boxes


def random_grid(rng):
    types = [
        Box(str(n), rng.randint(9, 40), rng.randint(9, 30), quantity=rng.randint(1, 12), weight=n)
        for n in range(4)
    ]
    return ScaledProblem.of(Problem(Pallet(120, 80, gap=rng.choice((0, 1)), max_weight=30), types))


def clusters(pattern):
    """Raises if two boxes are too close."""
    names = [block.box for block in pattern.blocks for _ in range(block.boxes)]
    return finish(count_clusters(boxes(pattern.blocks, pattern.scaled.gap), names, pattern.scaled.gap))


def test_a_fill_keeps_to_its_order_and_rests_on_a_ragged_layer():
    rng, filled = Random(6), 0
    for _ in range(100):
        scaled = random_grid(rng)
        allowance = whole_allowance(scaled, rng.choice((0, 1, 9)))
        below = finish(fill(allowance, scaled.deck, Rect(20, 10, 200, 150), rng=rng))
        pattern = PlacedPattern(scaled, finish(fill(allowance, below, scaled.reach, rng=rng)))
        upper = boxes(pattern.blocks, scaled.gap)
        for (left, bottom, right, top), area in zip(
            upper, resting_areas(upper, boxes(below, scaled.gap)), strict=True
        ):
            assert area * 10 >= 7 * (right - left) * (top - bottom)
        assert clusters(pattern) - len(pattern.counts) <= allowance.max_dispersion
        assert allowance.allowed(pattern.counts) == pattern.counts
        filled += pattern.area / PlacedPattern(scaled, below).area
    assert filled > 85


def test_spreading_keeps_every_box_apart_and_in_reach():
    rng, widened = Random(7), 0
    for _ in range(100):
        scaled = random_grid(rng)
        pattern = PlacedPattern(
            scaled, finish(fill(whole_allowance(scaled, None), scaled.deck, Rect(0, 0, 180, 120), rng=rng))
        )
        wider = spread(pattern, scaled.reach, rng)
        assert clusters(wider) >= clusters(pattern)
        assert wider.counts == pattern.counts
        assert scaled.reach.encloses(wider.outline)
        widened += wider.outline.length > pattern.outline.length
    assert widened > 60
