"""Loads that repeat one layer: a plain grid to start with, and the paper's."""

from collections.abc import Iterator
from functools import partial

from ...layer import Block
from ...searching.steps import Steps
from ..bounds.knapsack import Item, densest_first, fractional_knapsack
from ..build.layer_search import LayerSearch
from ..geometry.seat import seat
from ..model.allowance import Allowance, value_prices
from ..model.load import Load, LoadFront
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import ScaledProblem

MOST_TRIALS = 24


def plain_load(scaled: ScaledProblem) -> Load:
    """Rows of the one type that gives most that way. It is poor, but takes no time."""
    bare = scaled.within(0, 0).reach
    best, best_block, best_layers = (-1, 0), None, 0
    for box, stock in scaled.stock.items():
        for dx, dy in scaled.held_extents(box):
            columns, rows = bare.length // dx, bare.width // dy
            columns, rows = (
                (min(columns, stock), min(rows, max(1, stock // columns))) if columns * rows else (1, 1)
            )
            layers = min(scaled.layers_of(box), stock // (columns * rows))
            if (merit := (scaled.types[box].value * columns * rows * layers, -layers)) > best:
                best, best_block, best_layers = merit, Block(box, 0, 0, dx, dy, columns, rows), layers
    assert best_block, "a problem without a box that the deck holds has no answer"
    pattern = PlacedPattern(scaled, [best_block])
    return Load(scaled, [pattern.moved(*pattern.to_centre())] * best_layers)


def windows(scaled: ScaledProblem) -> list[ScaledProblem]:
    """The problem with all the overhang that the first layer can use, with none, and with some in between."""
    if max(scaled.overhang) <= 0:
        return [scaled]
    needed, whole = scaled.support
    sides = [side - scaled.gap for box in scaled.stock for side in scaled.types[box][:2]]

    def past(side: int, parts: int = 1) -> int:
        """A box that passes an edge by more than this lacks support, wherever it is."""
        return -(-side * (whole - needed) // (whole * parts)) if needed else max(scaled.overhang)

    most, safe, corner = past(max(sides)), past(min(sides)), past(min(sides), 2)
    limits = (most, most), (0, 0), (safe, 0), (0, safe), (corner, corner), (most, 0), (0, most)
    return list({(it := scaled.within(*limit)).overhang: it for limit in limits}.values())


def paper_loads(scaled: ScaledProblem, front: LoadFront) -> Steps[None]:
    """The paper's layer, repeated as often as is best. Each height has its own layer and its own count."""
    for narrowed in sorted(windows(scaled), key=lambda narrowed: narrowed.room):
        trials: list[tuple[int, int, Allowance]] = []
        for layers, allowance in _shares(narrowed):
            items = (
                Item(box, scaled.areas[box], scaled.types[box].value, most)
                for box, most in allowance.stock.items()
            )
            trials.append(
                (layers * fractional_knapsack(densest_first(items), narrowed.room)[0], layers, allowance)
            )
            if len(trials) % 20 == 0:
                yield
        trials.sort(key=lambda trial: (-trial[0], trial[1]))
        best = [-1]
        for promise, layers, allowance in trials[:MOST_TRIALS]:
            if promise <= best[0]:
                break
            search = LayerSearch(allowance, narrowed.reach, exact=True)
            yield from search.paper(partial(_offer, narrowed, front, layers, best))


def _offer(
    scaled: ScaledProblem, front: LoadFront, layers: int, best: list[int], pattern: PlacedPattern
) -> Steps[None]:
    pattern = (yield from seat(scaled, pattern, scaled.deck)).grouped(front.max_dispersion)
    if pattern:
        front.offer(load := Load(scaled, [pattern] * layers))
        if not load.missing:
            best[0] = max(best[0], load.value)


def _shares(scaled: ScaledProblem) -> Iterator[tuple[int, Allowance]]:
    """Each number of layers that is worth a try, with what one of those layers may take."""
    prices = value_prices(scaled)

    def share(types: list[int], layers: int) -> tuple[int, Allowance]:
        stock = {box: scaled.stock[box] // layers for box in types if scaled.layers_of(box) >= layers}
        weight = None if scaled.max_weight is None else scaled.max_weight // layers
        return layers, Allowance(scaled, stock, prices, spare_weight=weight)

    yield share(list(scaled.stock), 1)
    if scaled.max_layers > 1:
        for types in scaled.by_height.values():
            most = max(min(scaled.layers_of(box), scaled.stock[box]) for box in types)
            # With limits, fewer and fuller layers may carry more: try from about where the stock fills them.
            volume = sum(scaled.stock[box] * scaled.areas[box] for box in types)
            fewest = max(2, min(most, volume // scaled.room))
            limits = sorted({scaled.layers_of(box) for box in types})[:4]
            for layers in sorted({*range(fewest, min(most, fewest + 11) + 1), *limits, most} - {1}):
                yield share(types, layers)
