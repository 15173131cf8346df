"""Alternating a repeated layer with a mirrored or turned copy that bridges its joints."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from typing import TypeAlias

from ...layer import Block
from ...searching.steps import Steps
from ..model.placed_pattern import PlacedPattern, inside, limit_for
from ..model.scaled_problem import ScaledProblem
from .seat import MIRRORS
from .support import bridging, rests_on

Change: TypeAlias = Callable[[PlacedPattern], PlacedPattern | None]
VARIANTS_TRIED = 4


def interlocked(
    grid: ScaledProblem, shapes: list[PlacedPattern], times: list[int]
) -> Steps[list[PlacedPattern]]:
    """Every layer of a load in which each shape, bottom first, is repeated so many times."""
    placed: list[PlacedPattern] = []
    for index, count in enumerate(times):
        tier, rest, change = shapes[index], shapes[index + 1 :], None
        if count > 1:
            tier, change = yield from _with_partner(
                grid, tier, placed[-1] if placed else None, rest[0] if rest else None
            )
        elif (
            placed
            and not rest
            and tier not in placed
            and not (yield from bridging(grid, tier.blocks, placed[-1].blocks))
        ):
            turn = yield from _best_change(grid, tier, placed[-1])
            tier = (turn(tier) if turn else None) or tier
        image = (change(tier) if change else None) or tier
        placed += [image if layer % 2 else tier for layer in range(count)]
        if (
            change
            and rest
            and count % 2 == 0
            and not (yield from rests_on(grid, rest[0].blocks, image.blocks))
        ):
            # The run ends on the copy, so all that lies above it has to change in the same way.
            changed = [it for it in map(cache(change), rest) if it]
            if len(changed) == len(rest):
                shapes[index + 1 :] = changed
            else:
                placed[-1] = tier
        yield
    return placed


def _with_partner(
    grid: ScaledProblem, tier: PlacedPattern, below: PlacedPattern | None, above: PlacedPattern | None
) -> Steps[tuple[PlacedPattern, Change | None]]:
    """The tier and its best change. A plain grid has none, so an equal layer that has may take its place."""
    if change := (yield from _best_change(grid, tier, tier)):
        return tier, change
    for variant in islice(_variants(grid, tier), VARIANTS_TRIED):
        if (
            (yield from rests_on(grid, variant.blocks, below.blocks if below else grid.deck))
            and (yield from rests_on(grid, above.blocks if above else (), variant.blocks))
            and (change := (yield from _best_change(grid, variant, variant)))
        ):
            return variant, change
    return tier, None


def _variants(grid: ScaledProblem, tier: PlacedPattern) -> Iterator[PlacedPattern]:
    """As many boxes of a tier's one kind in two blocks side by side, the second with its boxes turned."""
    kind, _, _, dx, dy, _, _ = tier.blocks[0]
    if len(tier.counts) > 1 or tier.dispersion or dx == dy or not grid.kinds[kind].rotate:
        return
    limit = limit_for(grid, tier.outline) if not tier.overhangs else tier.outline
    for across, (length, width) in enumerate(((limit.length, limit.width), (limit.width, limit.length))):
        # The more even the two blocks, the more joints are bridged.
        for columns in sorted(range(1, length // dx + 1), key=lambda it: abs(2 * it * dx - length)):
            first = Block(kind, 0, 0, dx, dy, columns, width // dy)
            second = Block(kind, first.right, 0, dy, dx, (length - first.right) // dy, width // dx)
            if first.boxes and second.boxes and first.boxes + second.boxes == tier.boxes:
                blocks = [it.at(it.x, (width - it.top) // 2) for it in (first, second)]
                variant = PlacedPattern(grid, (it.transposed() if across else it for it in blocks))
                if inside((variant := variant.moved(*variant.to_centre())).outline, limit):
                    yield variant


def _best_change(grid: ScaledProblem, tier: PlacedPattern, below: PlacedPattern) -> Steps[Change | None]:
    """The mirror or quarter turn of a tier that bridges most joints below, if any does and is held."""
    changes: list[Change] = [
        partial(PlacedPattern.mirrored, in_x=in_x, in_y=in_y) for in_x, in_y in MIRRORS[1:]
    ]
    changes.append(partial(_turned, grid))
    best, most = None, 0
    for change in changes:
        image = change(tier)
        if (
            image
            and image != below
            and (count := (yield from bridging(grid, image.blocks, below.blocks))) > most
        ):
            held = yield from rests_on(grid, image.blocks, below.blocks)
            if held and (tier is not below or (yield from rests_on(grid, tier.blocks, image.blocks))):
                best, most = change, count
    return best


def _turned(grid: ScaledProblem, tier: PlacedPattern) -> PlacedPattern | None:
    turned = tier.turned()
    return turned if turned and inside(turned.outline, limit_for(grid, tier.outline)) else None
