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


def arrange(scaled: ScaledProblem, load: Load) -> Steps[list[PlacedPattern]]:
    runs = [(pattern, len(list(run))) for pattern, run in groupby(load.layers)]
    shapes = yield from _centred(scaled, [pattern for pattern, _ in runs])
    times = [count for _, count in runs]
    if scaled.interlock:
        return (yield from interlocked(scaled, shapes, times))
    return [pattern for pattern, count in zip(shapes, times, strict=True) for _ in range(count)]


def _shifted(window: Rect, along: int, across: int) -> Rect:
    return Rect(window.left + along, window.bottom + across, window.right + along, window.top + across)


def _centred(scaled: ScaledProblem, patterns: list[PlacedPattern]) -> Steps[list[PlacedPattern]]:
    """Moves each pattern as near the centre as reach and support allow: with its load, and then alone."""
    carried = list(accumulate((pattern.outline for pattern in reversed(patterns)), enclosing))[::-1]
    placed: list[PlacedPattern] = []
    along = across = 0
    for index, pattern in enumerate(patterns):
        pattern, below = pattern.moved(along, across), placed[-1].blocks if placed else scaled.deck
        off_centre = any(pattern.to_centre())
        # Where columns were asked for, a pattern that stands in them stays.
        if off_centre and (
            scaled.interlock or not placed or (yield from bridging(scaled, pattern.blocks, below))
        ):
            x, y = yield from _towards_centre(
                scaled, pattern, _shifted(carried[index], along, across), below, ()
            )
            pattern, along, across = pattern.moved(x, y), along + x, across + y
            if index + 1 < len(patterns) and any(pattern.to_centre()):
                above = patterns[index + 1].moved(along, across).blocks
                pattern = pattern.moved(
                    *(yield from _towards_centre(scaled, pattern, pattern.outline, below, above))
                )
        placed.append(pattern)
        yield
    return placed


def _towards_centre(
    scaled: ScaledProblem,
    pattern: PlacedPattern,
    moving: Rect,
    below: Sequence[Block],
    above: Sequence[Block],
) -> Steps[tuple[int, int]]:
    """The best move that keeps `moving` in its limit, and the pattern and what is above it supported."""
    limit, (x, y) = limit_for(scaled, moving), pattern.to_centre()
    x = min(max(x, limit.left - moving.left), limit.right - moving.right)
    y = min(max(y, limit.bottom - moving.bottom), limit.top - moving.top)
    for move in filter(any, dict.fromkeys(((x, y), (x, 0), (0, y)))):
        moved = pattern.moved(*move).blocks
        if (yield from rests_on(scaled, moved, below)) and (yield from rests_on(scaled, above, moved)):
            return move
    return 0, 0
