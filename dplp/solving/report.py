"""A load in whole numbers as a public layout, checked by the validator before anyone sees it."""

from collections.abc import Sequence
from functools import cache

from ..layer import Block
from ..problem import Problem
from ..result import Layout, Pattern, Placement
from ..searching.steps import Steps
from ..stack.geometry.arrange import arrange
from ..stack.model.load import Load
from ..stack.model.placed_pattern import PlacedPattern
from ..stack.model.scaled_problem import ScaledProblem
from ..validator import check_layout


def checked_layout(problem: Problem, grid: ScaledProblem, load: Load) -> Steps[Layout]:
    tiers = yield from arrange(grid, load)
    numbers = {tier: number for number, tier in enumerate(dict.fromkeys(tiers))}
    patterns = []
    for tier in numbers:
        patterns.append((yield from _pattern(problem, grid, tier)))
    boxes = problem.boxes
    has_heights = all(boxes[kind].height is not None for kind in load.counts)
    has_weights = all(boxes[kind].weight is not None for kind in load.counts)
    left_over = {
        it.name: it.quantity - load.counts[kind] for kind, it in enumerate(boxes) if it.quantity is not None
    }
    deck = grid.height_scale.whole(problem.pallet.height)
    layout = Layout(
        value=grid.value_scale.decimal(load.value),
        dispersion=load.dispersion,
        counts={boxes[kind].name: load.counts[kind] for kind in sorted(load.counts)},
        layers=tuple(numbers[tier] for tier in tiers),
        patterns=tuple(patterns),
        left_over=left_over or None,
        height=grid.height_scale.decimal(deck + load.height) if has_heights else None,
        weight=grid.weight_scale.decimal(load.weight) if has_weights else None,
        centre_of_gravity=_centre(grid, tiers, deck) if has_heights and has_weights and load.weight else None,
    )
    yield from check_layout(problem, layout)
    return layout


def _pattern(problem: Problem, grid: ScaledProblem, tier: PlacedPattern) -> Steps[Pattern]:
    decimal = cache(grid.size_scale.decimal)
    placements: list[Placement] = []
    area, gap = 0, grid.gap
    for block in (yield from building_order(tier.blocks)):
        box, rotated = problem.boxes[block.kind], block.dx != grid.kinds[block.kind].length
        dx, dy = (box.width, box.length) if rotated else (box.length, box.width)
        xs = [decimal(x) for x in range(block.x, block.right, block.dx)]
        for y in map(decimal, range(block.y, block.top, block.dy)):
            placements += [Placement(box.name, x, y, dx, dy, rotated) for x in xs]
        area += block.boxes * (block.dx - gap) * (block.dy - gap)
        yield
    return Pattern(tier.dispersion, area / ((grid.length - gap) * (grid.width - gap)), tuple(placements))


def building_order(blocks: Sequence[Block]) -> Steps[list[Block]]:
    """From the origin's corner outwards, so that no box has to be lowered behind or between others.

    A block waits for each one with a part that is nearer the origin on both axes. Blocks that don't overlap
    never wait in a circle. Of those that are free to go, one like the last goes first.
    """
    edges = [(it.x, it.y, it.right, it.top) for it in blocks]
    waits: list[int] = []
    followers: list[list[int]] = [[] for _ in blocks]
    for index, (_, _, right, top) in enumerate(edges):
        earlier = [
            other for other, it in enumerate(edges) if it[0] < right and it[1] < top and other != index
        ]
        waits.append(len(earlier))
        for other in earlier:
            followers[other].append(index)
        if index % 20 == 19:
            yield
    free = [index for index, count in enumerate(waits) if not count]
    ordered: list[Block] = []
    while free:
        kind = ordered[-1].kind if ordered else None
        free.remove(index := min(free, key=lambda it: (blocks[it].kind != kind, blocks[it].y, blocks[it].x)))
        ordered.append(blocks[index])
        for follower in followers[index]:
            waits[follower] -= 1
            if not waits[follower]:
                free.append(follower)
        if len(ordered) % 20 == 0:
            yield
    return ordered


def _centre(grid: ScaledProblem, tiers: Sequence[PlacedPattern], level: int) -> tuple[float, ...]:
    """Of the boxes alone, each with its weight at its middle; z counts from the floor. Sums are doubled."""

    @cache
    def moments(tier: PlacedPattern) -> tuple[int, ...]:
        parts = [(it.boxes * grid.kinds[it.kind].weight, it) for it in tier.blocks]
        return (
            sum(weight * (it.x + it.right - grid.gap) for weight, it in parts),
            sum(weight * (it.y + it.top - grid.gap) for weight, it in parts),
            sum(weight * grid.heights[it.kind] for weight, it in parts),
        )

    x = y = z = weight = 0
    for tier in tiers:
        along, across, up = moments(tier)
        x, y, z = x + along, y + across, z + up + 2 * level * tier.weight
        level, weight = level + tier.height, weight + tier.weight
    flat, tall = 2 * weight * grid.size_scale.parts, 2 * weight * grid.height_scale.parts
    return x / flat, y / flat, z / tall
