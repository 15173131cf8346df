"""A bound from trying each number of flat layers of each height, under each height of top layer.

For one such choice, boxes count by area alone. They go in the layers of their own height, and what overflows
goes in the top. Those limits form a polymatroid, so taking the best for their area first gives the most.
"""

from collections.abc import Iterator
from functools import cache
from itertools import accumulate

from ...searching.steps import Steps
from .. import tuning
from .knapsack import Item, densest_first
from .volume import PRICE_PARTS, Bounds


def bound_by_layer_counts(bounds: Bounds, known: int) -> Steps[int | None]:
    """None if the choices are too many. `known` is a value that some load has."""
    scaled = bounds.scaled
    if scaled.headroom is None or len(scaled.stock) * len(scaled.by_height) > tuning.LAYER_COUNTS_WORK // 50:
        return None
    if any(scaled.box_of[box] != box for box in scaled.stock):
        return None  # Stock that several heights share makes no polymatroid.
    search = _Enumeration(bounds, known)
    for height in scaled.by_height:
        yield from search.measure(height)
    for top in reversed(scaled.by_height):
        for _ in search.under(top, scaled.headroom - top):
            if search.work > tuning.LAYER_COUNTS_WORK:
                return None
            yield
    return bounds.rounded(search.highest)


class _Enumeration:
    def __init__(self, bounds: Bounds, known: int) -> None:
        self._bounds, self._scaled = bounds, bounds.scaled
        self._ranked, self._price = cache(self._rank), 0
        #: For each height, bounds on the value of no layers, one, and so on until more could add nothing.
        self._values: dict[int, list[int]] = {}
        #: For each height, the most that a layer adds for each unit of height, rounded up.
        self._slopes: dict[int, int] = {}
        self.highest, self.work = known, 0

    def measure(self, height: int) -> Steps[None]:
        scaled, bounds, types = self._scaled, self._bounds, self._scaled.by_height[height]
        strongest = max(scaled.layers_above[box] for box in types)
        most = min((scaled.headroom or 0) // height, scaled.max_layers - 1, strongest)
        gains = yield from bounds.layer_gains(types, most)
        to_hold_all = sum(-(-bounds.most(box) // max(1, bounds.per_layer[box])) for box in types)
        gains += [0] * (min(most, to_hold_all) - len(gains))
        self._values[height] = [0, *accumulate(gains)]
        self._slopes[height] = max(gains, default=0) * PRICE_PARTS // height + 1

    def under(self, top: int, room: int) -> Iterator[None]:
        """Visits each choice under this top to which no layer could be added."""
        heights = sorted(self._slopes, key=lambda height: -self._slopes[height])
        useful = {height: len(self._values[height]) - 1 for height in heights}
        top_value = self._bounds.of_layer(self._scaled.top_types(top))
        pending: list[tuple[tuple[int, ...], int, int]] = [((), room, top_value)]
        while pending:
            counts, left, value = pending.pop()
            self.work += 1
            if (done := len(counts)) < len(heights):
                height = heights[done]
                if value + left * self._slopes[height] // PRICE_PARTS > self.highest:
                    most, values = min(useful[height], left // height), self._values[height]
                    choices = range(most if done + 1 == len(heights) else 0, most + 1)
                    pending += [((*counts, n), left - n * height, value + values[n]) for n in choices]
            elif value > self.highest:
                layers = dict(zip(heights, counts, strict=True))
                if all(height > left or layers[height] == useful[height] for height in heights):
                    self.highest = max(self.highest, min(value, self._least_bound(layers, top)))
                    yield
            if self.work % 500 == 0:
                yield

    def _least_bound(self, layers: dict[int, int], top: int) -> int:
        """Over the prices on weight, starting at the last good one. It ends once the choice can't matter."""
        limit, low, high = self._bounds.max_weight, 0, self._bounds.highest_price
        least, weight = self._priced(layers, top, self._price)
        if limit is None or (not self._price and weight <= limit):
            return least
        for halving in range(tuning.PRICE_HALVINGS):
            if least <= self.highest or low == high:
                break
            price = (low + high) // 2 if halving else 0
            bound, weight = self._priced(layers, top, price)
            if bound < least:
                least, self._price = bound, price
            low, high = (low, price) if weight <= limit else (price, high)
        return least

    def _priced(self, layers: dict[int, int], top: int, price: int) -> tuple[int, int]:
        """Lagrange's bound at this price, or -1 if a minimum overflows; and the weight that was taken."""
        scaled, per_layer = self._scaled, self._bounds.per_layer
        self.work += len(scaled.stock)
        deepest = {box: min(layers[scaled.heights[box]], scaled.layers_above[box]) for box in scaled.stock}
        # The area left in the flat layers of each height, down to each depth that matters.
        flat = {
            height: {deepest[box]: deepest[box] * scaled.room for box in types}
            for height, types in scaled.by_height.items()
        }
        own: dict[int, tuple[int, int]] = {}
        on_top, total, weight = scaled.room, price * (self._bounds.max_weight or 0), 0
        for number, (box, area, worth, count) in enumerate(self._ranked(price)):
            height, layer = scaled.heights[box], per_layer[box] * area
            # A type's limit in the top binds only its total, so using the flat layers first is never a loss.
            in_flat, in_top = own.get(box) or (layer * deepest[box], layer * (height <= top))
            depths = [depth for depth in flat[height] if depth >= deepest[box]]
            below = min(count * area, in_flat, *(flat[height][depth] for depth in depths))
            above = min(count * area - below, in_flat + in_top - below, on_top if height <= top else 0)
            if below + above < count * area and number < len(scaled.minimums):
                return -1, 0
            own[box], on_top = (in_flat - below, in_top - above), on_top - above
            for depth in depths:
                flat[height][depth] -= below
            total += -(-worth * (below + above) // area)
            weight += scaled.types[box].weight * (below + above) // area
        return total // PRICE_PARTS, weight

    def _rank(self, price: int) -> list[Item]:
        """The minimums, then the other boxes that are worth their weight, the best for their area first."""
        areas, minimums = self._scaled.areas, self._scaled.minimums
        others = [item._replace(size=areas[item.key]) for item in self._bounds.optional(price, PRICE_PARTS)]
        needed = [item._replace(quantity=minimums[item.key]) for item in others if item.key in minimums]
        return needed + densest_first(others)
