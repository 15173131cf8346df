"""The last touches, which change neither value nor grouping: centring and interlock."""

from itertools import groupby

from ...searching.steps import Steps
from ..model.load import Load
from ..model.placed_pattern import PlacedPattern, outline
from ..model.scaled_problem import ScaledProblem
from .interlock import interlocked
from .support import bridging, rests_on


def arrange(scaled: ScaledProblem, load: Load) -> Steps[list[PlacedPattern]]:
    runs = [(pattern, len(list(run))) for pattern, run in groupby(load.layers)]
    shapes = yield from _centred(scaled, [pattern for pattern, _ in runs])
    times = [count for _, count in runs]
    if scaled.interlock:
        return (yield from interlocked(scaled, shapes, times))
    return [pattern for pattern, count in zip(shapes, times, strict=True) for _ in range(count)]


def _centred(scaled: ScaledProblem, patterns: list[PlacedPattern]) -> Steps[list[PlacedPattern]]:
    """Moves each pattern, with all that lies above it, as near the centre as reach and support allow."""
    placed: list[PlacedPattern] = []
    along = across = 0
    for index, pattern in enumerate(patterns):
        x, y = pattern.to_centre()
        below, moving = placed[-1].blocks if placed else scaled.deck, patterns[index:]
        whole = outline(each.outline.as_block() for each in moving)
        x, y = scaled.limit_for(whole).confine(whole, x, y)
        # Where columns were asked for, a pattern that stands in them stays.
        in_place = pattern.moved(along, across).blocks
        if scaled.interlock or not placed or (yield from bridging(scaled, in_place, below)):
            for move in dict.fromkeys(((x, y), (x, across), (along, y))):
                moved = pattern.moved(*move).blocks
                if moved == in_place or (yield from rests_on(scaled, moved, below)):
                    along, across = move
                    break
        placed.append(pattern.moved(along, across))
        yield
    return placed
