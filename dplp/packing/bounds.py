"""The fewest pallets on which some boxes could go. Every argument here holds for any valid load."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import gcd
from typing import NamedTuple

from ..searching.steps import Steps
from .flat_layers import most_in_a_layer
from .model import ScaledOrder, Shape, Stock

#: How many of the largest types are searched for a set of which no two share a pallet.
LARGEST = 30
#: Lengths up to this many steps are tested for what the boxes can add up to.
FINEST = 1 << 16


class Measure(NamedTuple):
    """A dual feasible function (Fekete and Schepers): new sizes, in which any row that fitted still does."""

    sizes: dict[int, int]
    capacity: int


def least_pallets(order: ScaledOrder, stock: Stock) -> Steps[int]:
    total = 0
    for group in order.by_group(stock).values():
        by_size, by_type = (yield from _by_size(order, group)), (yield from _by_type(order, group))
        total += max(by_size, by_type, _by_weight(order, group), _by_conflicts(order, group))
    return total


def _by_size(order: ScaledOrder, stock: Stock) -> Steps[int]:
    """Volume, in each combination of measures for the three axes."""
    shapes = {box: [_with_gap(order, shape) for shape in order.shapes[box]] for box in stock}
    room = _with_gap(order, (*order.reach, _highest_top(order, stock)))
    axes = []
    for axis in range(3):
        axes.append(list(_measures({shape[axis] for each in shapes.values() for shape in each}, room[axis])))
        yield
    least = 1
    for along, across, up in product(*axes):
        xs, ys, zs = along.sizes, across.sizes, up.sizes
        volume = sum(
            count * min([xs[x] * ys[y] * zs[z] for x, y, z in shapes[box]]) for box, count in stock.items()
        )
        least = max(least, -(-volume // (along.capacity * across.capacity * up.capacity)))
        if len(stock) > LARGEST:
            yield
    return least


def _by_weight(order: ScaledOrder, stock: Stock) -> int:
    weights = {box: order.types[box].weight for box in stock if order.types[box].weight}
    if order.max_weight is None or not weights:
        return 1
    return max(
        -(-sum(sizes[weight] * stock[box] for box, weight in weights.items()) // capacity)
        for sizes, capacity in _measures(set(weights.values()), order.max_weight)
    )


def _by_type(order: ScaledOrder, stock: Stock) -> Steps[int]:
    """For the bulkiest type, if it is upright: the most in a layer, times the most layers."""
    box = max(stock, key=lambda box: stock[box] * order.types[box].volume)
    box_type, heights = order.types[box], {dz for *_, dz in order.shapes[box]}
    is_minor = 2 * stock[box] * box_type.volume < order.volume_of(stock)
    if (
        is_minor
        or not order.problem.boxes[box].upright
        or not (layer := (yield from most_in_a_layer(order, box)))
    ):
        return 1
    most = layer * (_highest_top(order, stock) // min(heights))
    if (
        len(stock) == 1
        and box_type.max_load is not None
        and box_type.weight
        and min(heights) > order.tolerance
    ):
        # The whole weight goes down through the bottom layer.
        most = min(most, layer * (box_type.weight + box_type.max_load) // box_type.weight)
    return -(-stock[box] // most)


def _by_conflicts(order: ScaledOrder, stock: Stock) -> int:
    """Boxes of which no two fit side by side, one on the other, or within the weight limit."""
    room = _with_gap(order, (*order.reach, _highest_top(order, stock)))
    least_sides = {
        box: _with_gap(order, (min(xs), min(ys), min(zs)))
        for box in stock
        for xs, ys, zs in [zip(*order.shapes[box], strict=True)]
    }

    def conflict(one: int, other: int) -> bool:
        weight = order.types[one].weight + order.types[other].weight
        too_heavy = order.max_weight is not None and weight > order.max_weight
        return too_heavy or all(
            a + b > side for a, b, side in zip(least_sides[one], least_sides[other], room, strict=True)
        )

    largest = sorted(stock, key=lambda box: -order.types[box].volume / order.room)[:LARGEST]
    least = 1
    for first in range(len(largest)):
        apart: list[int] = []
        for box in largest[first:] + largest[:first]:
            if all(conflict(box, other) for other in apart):
                apart.append(box)
        least = max(least, sum(stock[box] if conflict(box, box) else 1 for box in apart))
    return least


def _highest_top(order: ScaledOrder, stock: Stock) -> int:
    """A box rests on a chain of boxes down to the deck, and the lowest of them limits its length."""
    limits = [order.types[box].max_layers_above for box in stock]
    if None in limits:
        return order.headroom
    tallest = max(dz for box in stock for *_, dz in order.shapes[box])
    return min(order.headroom, (max(filter(None, limits), default=0) + 1) * tallest)


def _with_gap(order: ScaledOrder, shape: Sequence[int]) -> Shape:
    return shape[0] + order.gap, shape[1] + order.gap, shape[2]


def _measures(sizes: set[int], capacity: int) -> Iterator[Measure]:
    capacity = _longest_row(sizes, capacity)
    yield Measure({size: size for size in sizes}, capacity)
    for parts in (2, 3, 4):
        # Each size is rounded down to whole parts, of which then one fewer fit.
        split = {size: divmod(parts * size, capacity) for size in sizes}
        yield Measure(
            {size: whole * (parts - (not rest)) for size, (whole, rest) in split.items()}, parts * (parts - 1)
        )
    smallest = min(sizes)
    yield Measure({size: size // smallest for size in sizes}, capacity // smallest)
    if large := [size for size in sizes if 2 * size > capacity]:
        # A size that leaves less room than `slack` fills the row, and sizes under that count for nothing.
        slack = min(capacity - min(large) + 1, capacity // 2)
        yield Measure(
            {size: capacity if size > capacity - slack else size * (size >= slack) for size in sizes},
            capacity,
        )


def _longest_row(sizes: set[int], capacity: int) -> int:
    step = gcd(*sizes)
    steps = capacity // step
    if steps > FINEST:
        return steps * step
    reachable, within = 1, (2 << steps) - 1
    for size in sorted(sizes):
        shift = size // step
        while shift <= steps:
            reachable, shift = (reachable | reachable << shift) & within, 2 * shift
        if reachable >> steps:
            break
    return (reachable.bit_length() - 1) * step
