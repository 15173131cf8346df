"""A bound from every skeleton of a load: how many flat layers of each height, and how tall a top layer.

In a skeleton, boxes are poured by area into the layers of their own height, and what overflows into the top.
Those limits form a polymatroid, so pouring the best for their area first gives the most that it can hold.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from ...searching.steps import Steps
from .knapsack import Item, densest_first
from .volume import PRICE_PARTS, Bounds

#: Past so much work, counted in skeletons visited and types poured, there is no bound from here.
MOST_WORK = 60_000
#: Halvings of the range in which the best price on weight is sought, for one skeleton.
PRICE_STEPS = 12
MOST_KEPT = 8


class LayerCounts(NamedTuple):
    """`layers` counts the flat layers of each height. `flat` and `on_top` are each type's area in them."""

    bound: int
    layers: dict[int, int]
    flat: dict[int, int]
    on_top: dict[int, int]


def best_layer_counts(bounds: Bounds, known: int) -> Steps[tuple[int | None, list[LayerCounts]]]:
    """The bound, unless skeletons are too many, and the best of those that might beat a known value."""
    scaled = bounds.scaled
    if scaled.headroom is None or len(scaled.stock) * len(scaled.by_height) > MOST_WORK // 50:
        return None, []
    search = _Enumeration(bounds, known)
    for height in scaled.by_height:
        yield from search.measure(height)
    for top in reversed(scaled.by_height):
        for _ in search.under(top, scaled.headroom - top):
            if search.work > MOST_WORK:
                return None, search.kept
            yield
    return bounds.rounded(search.kept[0].bound if search.kept else known), search.kept


class _Enumeration:
    def __init__(self, bounds: Bounds, known: int) -> None:
        self._bounds, self._scaled = bounds, bounds.scaled
        self._most = {box: bounds.most(box) for box in self._scaled.stock}
        self._ranked: dict[int, list[Item]] = {}
        self._price = 0
        #: For each height, bounds on the value of no layers, one, and so on until more could add nothing.
        self._values: dict[int, list[int]] = {}
        #: For each height, the most that a layer adds for each unit of height, rounded up.
        self._slopes: dict[int, int] = {}
        self._floor, self.work = known, 0
        self.kept: list[LayerCounts] = []

    def measure(self, height: int) -> Steps[None]:
        scaled, types = self._scaled, self._scaled.by_height[height]
        strongest = max(scaled.layers_above[box] for box in types)
        most = min((scaled.headroom or 0) // height, scaled.max_layers - 1, strongest)
        gains = yield from self._bounds.layer_gains(types, most)
        to_hold_all = sum(-(-self._most[box] // max(1, self._bounds.per_layer[box])) for box in types)
        gains += [0] * (min(most, to_hold_all) - len(gains))
        self._values[height] = [0, *accumulate(gains)]
        self._slopes[height] = max(gains, default=0) * PRICE_PARTS // height + 1

    def under(self, top: int, room: int) -> Iterator[None]:
        """Visits each skeleton under this top to which no layer could be added."""
        scaled = self._scaled
        top_value = self._bounds.of_layer([box for box in scaled.stock if scaled.heights[box] <= top])
        heights = sorted(self._slopes, key=lambda height: -self._slopes[height])
        useful = [len(self._values[height]) - 1 for height in heights]
        pending: list[tuple[tuple[int, ...], int, int]] = [((), room, top_value)]
        while pending:
            counts, left, value = pending.pop()
            self.work += 1
            if (done := len(counts)) < len(heights):
                height = heights[done]
                if value + left * self._slopes[height] // PRICE_PARTS > self._floor:
                    most, values = min(useful[done], left // height), self._values[height]
                    choices = range(most if done + 1 == len(heights) else 0, most + 1)
                    pending += [((*counts, n), left - n * height, value + values[n]) for n in choices]
            elif value > self._floor:
                layers = dict(zip(heights, counts, strict=True))
                if all(
                    height > left or layers[height] == most
                    for height, most in zip(heights, useful, strict=True)
                ):
                    layer_counts = self._filled(layers, top)
                    self._keep(layer_counts._replace(bound=min(value, layer_counts.bound)))
                    yield
            if self.work % 500 == 0:
                yield

    def _keep(self, layer_counts: LayerCounts) -> None:
        if layer_counts.bound > self._floor:
            self.kept = sorted([*self.kept, layer_counts], key=lambda layer_counts: -layer_counts.bound)[
                :MOST_KEPT
            ]
            if len(self.kept) == MOST_KEPT:
                self._floor = self.kept[-1].bound

    def _filled(self, layers: dict[int, int], top: int) -> LayerCounts:
        """At the price on weight that gives the least bound, or the first that shows it not worth keeping."""
        scaled, limit = self._scaled, self._scaled.max_weight
        least, weight = self._relaxed(layers, top, self._price)
        if limit is None or least.bound <= self._floor or (not self._price and weight <= limit):
            return least
        types = [scaled.types[box] for box in scaled.stock]
        low, high = (
            0,
            max(
                (
                    box_type.value * PRICE_PARTS // box_type.weight + 1
                    for box_type in types
                    if box_type.weight
                ),
                default=0,
            ),
        )
        for step in range(PRICE_STEPS):
            price = (low + high) // 2 if step else 0
            layer_counts, weight = self._relaxed(layers, top, price)
            if layer_counts.bound < least.bound:
                least, self._price = layer_counts, price
            low, high = (low, price) if weight <= limit else (price, high)
            if least.bound <= self._floor or low == high:
                break
        return least

    def _relaxed(self, layers: dict[int, int], top: int, price: int) -> tuple[LayerCounts, int]:
        """With Lagrange's bound at this price, or -1 if a minimum overflows; and the weight poured."""
        scaled, per_layer = self._scaled, self._bounds.per_layer
        self.work += len(scaled.stock)
        # The area left in the flat layers of each height, down to each depth that matters.
        flat: dict[int, dict[int, int]] = {height: {} for height in layers}
        for box in scaled.stock:
            depth = min(layers[scaled.heights[box]], scaled.layers_above[box])
            flat[scaled.heights[box]][depth] = depth * scaled.room
        own: dict[int, tuple[int, int]] = {}
        in_layers, in_top_layer = Counter[int](), Counter[int]()
        on_top, total, weight = scaled.room, price * (scaled.max_weight or 0), 0
        for number, (box, area, worth, count) in enumerate(self._in_order(price)):
            height = scaled.heights[box]
            if box not in own:
                layer = per_layer[box] * area
                own[box] = layer * min(layers[height], scaled.layers_above[box]), layer * (height <= top)
            # The type's limit in the top binds only its total: then flat layers first is never a loss.
            in_flat, in_top = own[box]
            depths = [
                depth for depth in flat[height] if depth >= min(layers[height], scaled.layers_above[box])
            ]
            below = min(count * area, in_flat, *(flat[height][depth] for depth in depths))
            above = min(count * area - below, in_flat + in_top - below, on_top if height <= top else 0)
            if below + above < count * area and number < len(scaled.minimums):
                return LayerCounts(-1, layers, {}, {}), 0
            own[box] = in_flat - below, in_top - above
            on_top -= above
            in_layers[box] += below
            in_top_layer[box] += above
            for depth in depths:
                flat[height][depth] -= below
            total += -(-worth * (below + above) // area)
            weight += scaled.types[box].weight * (below + above) // area
        return LayerCounts(total // PRICE_PARTS, layers, in_layers, in_top_layer), weight

    def _in_order(self, price: int) -> list[Item]:
        """The minimums, then the other boxes that are worth their weight, the best for their area first."""
        if price not in self._ranked:
            scaled = self._scaled
            worth = {
                box: scaled.types[box].value * PRICE_PARTS - price * scaled.types[box].weight
                for box in scaled.stock
            }
            needed = [
                Item(box, scaled.areas[box], worth[box], least) for box, least in scaled.minimums.items()
            ]
            others = (
                Item(box, scaled.areas[box], worth[box], most - scaled.types[box].minimum)
                for box, most in self._most.items()
            )
            self._ranked[price] = needed + densest_first(others)
        return self._ranked[price]
