"""The last touches, which change neither value nor grouping: centring and interlock."""

from collections.abc import Sequence
from itertools import accumulate, groupby

from ...layer import Block
from ...searching.steps import Steps
from ..model.load import Load
from ..model.placed_pattern import PlacedPattern, enclosing, limit_for
from ..model.scaled_problem import Rect, ScaledProblem
from .interlock import interlocked
from .support import bridging, rests_on


def arrange(grid: ScaledProblem, load: Load) -> Steps[list[PlacedPattern]]:
    runs = [(tier, len(list(run))) for tier, run in groupby(load.tiers)]
    shapes = yield from _centred(grid, [tier for tier, _ in runs])
    times = [count for _, count in runs]
    if grid.interlock:
        return (yield from interlocked(grid, shapes, times))
    return [tier for tier, count in zip(shapes, times, strict=True) for _ in range(count)]


def _shifted(window: Rect, along: int, across: int) -> Rect:
    return Rect(window.left + along, window.bottom + across, window.right + along, window.top + across)


def _centred(grid: ScaledProblem, tiers: list[PlacedPattern]) -> Steps[list[PlacedPattern]]:
    """Moves each tier as near the centre as reach and support allow: with its load, and then alone."""
    carried = list(accumulate((tier.outline for tier in reversed(tiers)), enclosing))[::-1]
    placed: list[PlacedPattern] = []
    along = across = 0
    for index, tier in enumerate(tiers):
        tier, below = tier.moved(along, across), placed[-1].blocks if placed else grid.deck
        off_centre = any(tier.to_centre())
        # Where columns were asked for, a tier that stands in them stays.
        if off_centre and (grid.interlock or not placed or (yield from bridging(grid, tier.blocks, below))):
            x, y = yield from _towards_centre(grid, tier, _shifted(carried[index], along, across), below, ())
            tier, along, across = tier.moved(x, y), along + x, across + y
            if index + 1 < len(tiers) and any(tier.to_centre()):
                above = tiers[index + 1].moved(along, across).blocks
                tier = tier.moved(*(yield from _towards_centre(grid, tier, tier.outline, below, above)))
        placed.append(tier)
        yield
    return placed


def _towards_centre(
    grid: ScaledProblem, tier: PlacedPattern, moving: Rect, below: Sequence[Block], above: Sequence[Block]
) -> Steps[tuple[int, int]]:
    """The best move that keeps `moving` in its limit, the tier on what is below, and what is above on it."""
    limit, (x, y) = limit_for(grid, moving), tier.to_centre()
    x = min(max(x, limit.left - moving.left), limit.right - moving.right)
    y = min(max(y, limit.bottom - moving.bottom), limit.top - moving.top)
    for move in filter(any, dict.fromkeys(((x, y), (x, 0), (0, y)))):
        moved = tier.moved(*move).blocks
        if (yield from rests_on(grid, moved, below)) and (yield from rests_on(grid, above, moved)):
            return move
    return 0, 0
