"""Alternating a repeated layer with a mirrored or turned copy that bridges its joints."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from typing import TypeAlias

from ...layer import Block
from ...searching.steps import Steps
from ..model.placed_pattern import MIRRORS, PlacedPattern
from ..model.scaled_problem import ScaledProblem
from .support import bridging, rests_on

Change: TypeAlias = Callable[[PlacedPattern], PlacedPattern | None]
VARIANTS_TRIED = 4


def interlocked(
    scaled: ScaledProblem, shapes: list[PlacedPattern], times: list[int]
) -> Steps[list[PlacedPattern]]:
    """Every layer of a load in which each shape, bottom first, is repeated so many times."""
    placed: list[PlacedPattern] = []
    for index, count in enumerate(times):
        pattern, rest, change = shapes[index], shapes[index + 1 :], None
        if count > 1:
            pattern, change = yield from _with_partner(
                scaled, pattern, placed[-1] if placed else None, rest[0] if rest else None
            )
        elif (
            placed
            and not rest
            and pattern not in placed
            and not (yield from bridging(scaled, pattern.blocks, placed[-1].blocks))
        ):
            turn = yield from _best_change(scaled, pattern, placed[-1])
            pattern = (turn(pattern) if turn else None) or pattern
        image = (change(pattern) if change else None) or pattern
        placed += [image if layer % 2 else pattern for layer in range(count)]
        if (
            change
            and rest
            and count % 2 == 0
            and not (yield from rests_on(scaled, rest[0].blocks, image.blocks))
        ):
            # The run ends on the copy, so all that lies above it has to change in the same way.
            changed = [pattern for pattern in map(cache(change), rest) if pattern]
            if len(changed) == len(rest):
                shapes[index + 1 :] = changed
            else:
                placed[-1] = pattern
        yield
    return placed


def _with_partner(
    scaled: ScaledProblem, pattern: PlacedPattern, below: PlacedPattern | None, above: PlacedPattern | None
) -> Steps[tuple[PlacedPattern, Change | None]]:
    """The pattern and its best change. A plain grid has none, so an equal layer may take its place."""
    if change := (yield from _best_change(scaled, pattern, pattern)):
        return pattern, change
    for variant in islice(_variants(scaled, pattern), VARIANTS_TRIED):
        if (
            (yield from rests_on(scaled, variant.blocks, below.blocks if below else scaled.deck))
            and (yield from rests_on(scaled, above.blocks if above else (), variant.blocks))
            and (change := (yield from _best_change(scaled, variant, variant)))
        ):
            return variant, change
    return pattern, None


def _variants(scaled: ScaledProblem, pattern: PlacedPattern) -> Iterator[PlacedPattern]:
    """As many boxes of a pattern's one type in two blocks side by side, the second with its boxes turned."""
    box, _, _, dx, dy, _, _ = pattern.blocks[0]
    if len(pattern.counts) > 1 or pattern.dispersion or dx == dy or not scaled.types[box].rotate:
        return
    limit = scaled.limit_for(pattern.outline) if not pattern.overhangs else pattern.outline
    for across, (length, width) in enumerate(((limit.length, limit.width), (limit.width, limit.length))):
        # The more even the two blocks, the more joints are bridged.
        for columns in sorted(range(1, length // dx + 1), key=lambda box: abs(2 * box * dx - length)):
            first = Block(box, 0, 0, dx, dy, columns, width // dy)
            second = Block(box, first.right, 0, dy, dx, (length - first.right) // dy, width // dx)
            if first.boxes and second.boxes and first.boxes + second.boxes == pattern.boxes:
                blocks = [block.at(block.x, (width - block.top) // 2) for block in (first, second)]
                variant = PlacedPattern(scaled, (block.transposed() if across else block for block in blocks))
                if limit.encloses((variant := variant.centred()).outline):
                    yield variant


def _best_change(scaled: ScaledProblem, pattern: PlacedPattern, below: PlacedPattern) -> Steps[Change | None]:
    """The mirror or quarter turn of a pattern that bridges most joints below, if any does and is held."""
    changes: list[Change] = [
        partial(PlacedPattern.mirrored, in_x=in_x, in_y=in_y) for in_x, in_y in MIRRORS[1:]
    ]
    changes.append(partial(_turned, scaled))
    best, most = None, 0
    for change in changes:
        image = change(pattern)
        if (
            image
            and image != below
            and (count := (yield from bridging(scaled, image.blocks, below.blocks))) > most
        ):
            held = yield from rests_on(scaled, image.blocks, below.blocks)
            if held and (pattern is not below or (yield from rests_on(scaled, pattern.blocks, image.blocks))):
                best, most = change, count
    return best


def _turned(scaled: ScaledProblem, pattern: PlacedPattern) -> PlacedPattern | None:
    turned = pattern.turned()
    return turned if turned and scaled.limit_for(pattern.outline).encloses(turned.outline) else None
