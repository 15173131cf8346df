"""Loads that repeat one layer: a plain grid to start with, and the paper's."""

from collections.abc import Iterator
from functools import partial

from ...layer import Block
from ...searching.steps import Steps
from ..bounds.knapsack import Item, densest_first, pour
from ..build.layer_search import LayerSearch
from ..geometry.seat import seat
from ..model.allowance import Allowance, value_prices
from ..model.load import Load, LoadFront
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import ScaledProblem

MOST_TRIALS = 24


def plain_load(grid: ScaledProblem) -> Load:
    """Rows of the one kind that gives most that way. It is poor, but takes no time."""
    bare = grid.within(0, 0).reach
    best, best_block, best_layers = (-1, 0), None, 0
    for kind, stock in grid.stock.items():
        for dx, dy in grid.held_extents(kind):
            columns, rows = bare.length // dx, bare.width // dy
            columns, rows = (
                (min(columns, stock), min(rows, max(1, stock // columns))) if columns * rows else (1, 1)
            )
            layers = min(grid.layers_of(kind), stock // (columns * rows))
            if (merit := (grid.kinds[kind].value * columns * rows * layers, -layers)) > best:
                best, best_block, best_layers = merit, Block(kind, 0, 0, dx, dy, columns, rows), layers
    assert best_block, "a problem without a box that the deck holds has no answer"
    tier = PlacedPattern(grid, [best_block])
    return Load(grid, [tier.moved(*tier.to_centre())] * best_layers)


def windows(grid: ScaledProblem) -> list[ScaledProblem]:
    """The problem with all the overhang that the first layer can use, with none, and with some in between."""
    if max(grid.overhang) <= 0:
        return [grid]
    needed, whole = grid.support
    sides = [side - grid.gap for kind in grid.stock for side in grid.kinds[kind][:2]]

    def past(side: int, parts: int = 1) -> int:
        """A box that passes an edge by more than this lacks support, wherever it is."""
        return -(-side * (whole - needed) // (whole * parts)) if needed else max(grid.overhang)

    most, safe, corner = past(max(sides)), past(min(sides)), past(min(sides), 2)
    limits = (most, most), (0, 0), (safe, 0), (0, safe), (corner, corner), (most, 0), (0, most)
    return list({(it := grid.within(*limit)).overhang: it for limit in limits}.values())


def paper_loads(grid: ScaledProblem, front: LoadFront) -> Steps[None]:
    """The paper's layer, repeated as often as is best. Each height has its own layer and its own count."""
    for narrowed in sorted(windows(grid), key=lambda it: it.room):
        trials: list[tuple[int, int, Allowance]] = []
        for layers, order in _shares(narrowed):
            items = (Item(it, grid.areas[it], grid.kinds[it].value, most) for it, most in order.stock.items())
            trials.append((layers * pour(densest_first(items), narrowed.room)[0], layers, order))
            if len(trials) % 20 == 0:
                yield
        trials.sort(key=lambda it: (-it[0], it[1]))
        best = [-1]
        for promise, layers, order in trials[:MOST_TRIALS]:
            if promise <= best[0]:
                break
            job = LayerSearch(order, narrowed.reach, exact=True)
            yield from job.paper(partial(_offer, narrowed, front, layers, best))


def _offer(
    grid: ScaledProblem, front: LoadFront, layers: int, best: list[int], tier: PlacedPattern
) -> Steps[None]:
    tier = (yield from seat(grid, tier, grid.deck)).grouped(front.max_dispersion)
    if tier:
        front.offer(load := Load(grid, [tier] * layers))
        if not load.missing:
            best[0] = max(best[0], load.value)


def _shares(grid: ScaledProblem) -> Iterator[tuple[int, Allowance]]:
    """Each number of layers that is worth a try, with what one of those layers may take."""
    prices = value_prices(grid)

    def share(kinds: list[int], layers: int) -> tuple[int, Allowance]:
        stock = {kind: grid.stock[kind] // layers for kind in kinds if grid.layers_of(kind) >= layers}
        weight = None if grid.max_weight is None else grid.max_weight // layers
        return layers, Allowance(grid, stock, prices, spare_weight=weight)

    yield share(list(grid.stock), 1)
    if grid.max_layers > 1:
        for kinds in grid.by_height.values():
            most = max(min(grid.layers_of(kind), grid.stock[kind]) for kind in kinds)
            # With limits, fewer and fuller layers may carry more: try from about where the stock fills them.
            volume = sum(grid.stock[kind] * grid.areas[kind] for kind in kinds)
            fewest = max(2, min(most, volume // grid.room))
            limits = sorted({grid.layers_of(kind) for kind in kinds})[:4]
            for layers in sorted({*range(fewest, min(most, fewest + 11) + 1), *limits, most} - {1}):
                yield share(kinds, layers)
