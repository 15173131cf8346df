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

#: Past so much work, counted in skeletons visited and kinds poured, there is no bound from here.
MOST_WORK = 60_000
#: Halvings of the range in which the best price on weight is sought, for one skeleton.
PRICE_STEPS = 12
MOST_KEPT = 8


class Skeleton(NamedTuple):
    """`layers` counts the flat layers of each height. `flat` and `on_top` are each kind's area in them."""

    bound: int
    layers: dict[int, int]
    flat: dict[int, int]
    on_top: dict[int, int]


def best_skeletons(bounds: Bounds, known: int) -> Steps[tuple[int | None, list[Skeleton]]]:
    """The bound, unless skeletons are too many, and the best of those that might beat a known value."""
    grid = bounds.grid
    if grid.headroom is None or len(grid.stock) * len(grid.by_height) > MOST_WORK // 50:
        return None, []
    search = _Skeletons(bounds, known)
    for height in grid.by_height:
        yield from search.measure(height)
    for top in reversed(grid.by_height):
        for _ in search.under(top, grid.headroom - top):
            if search.work > MOST_WORK:
                return None, search.kept
            yield
    return bounds.rounded(search.kept[0].bound if search.kept else known), search.kept


class _Skeletons:
    def __init__(self, bounds: Bounds, known: int) -> None:
        self._bounds, self._grid = bounds, bounds.grid
        self._most = {kind: bounds.most(kind) for kind in self._grid.stock}
        self._ranked: dict[int, list[Item]] = {}
        self._price = 0
        #: For each height, bounds on the value of no layers, one, and so on until more could add nothing.
        self._values: dict[int, list[int]] = {}
        #: For each height, the most that a layer adds for each unit of height, rounded up.
        self._slopes: dict[int, int] = {}
        self._floor, self.work = known, 0
        self.kept: list[Skeleton] = []

    def measure(self, height: int) -> Steps[None]:
        grid, kinds = self._grid, self._grid.by_height[height]
        strongest = max(grid.layers_above[kind] for kind in kinds)
        most = min((grid.headroom or 0) // height, grid.max_layers - 1, strongest)
        gains = yield from self._bounds.layer_gains(kinds, most)
        to_hold_all = sum(-(-self._most[it] // max(1, self._bounds.per_layer[it])) for it in kinds)
        gains += [0] * (min(most, to_hold_all) - len(gains))
        self._values[height] = [0, *accumulate(gains)]
        self._slopes[height] = max(gains, default=0) * PRICE_PARTS // height + 1

    def under(self, top: int, room: int) -> Iterator[None]:
        """Visits each skeleton under this top to which no layer could be added."""
        grid = self._grid
        top_value = self._bounds.of_layer([kind for kind in grid.stock if grid.heights[kind] <= top])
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
                    skeleton = self._filled(layers, top)
                    self._keep(skeleton._replace(bound=min(value, skeleton.bound)))
                    yield
            if self.work % 500 == 0:
                yield

    def _keep(self, skeleton: Skeleton) -> None:
        if skeleton.bound > self._floor:
            self.kept = sorted([*self.kept, skeleton], key=lambda it: -it.bound)[:MOST_KEPT]
            if len(self.kept) == MOST_KEPT:
                self._floor = self.kept[-1].bound

    def _filled(self, layers: dict[int, int], top: int) -> Skeleton:
        """At the price on weight that gives the least bound, or the first that shows it not worth keeping."""
        grid, limit = self._grid, self._grid.max_weight
        least, weight = self._poured(layers, top, self._price)
        if limit is None or least.bound <= self._floor or (not self._price and weight <= limit):
            return least
        kinds = [grid.kinds[kind] for kind in grid.stock]
        low, high = 0, max((it.value * PRICE_PARTS // it.weight + 1 for it in kinds if it.weight), default=0)
        for step in range(PRICE_STEPS):
            price = (low + high) // 2 if step else 0
            skeleton, weight = self._poured(layers, top, price)
            if skeleton.bound < least.bound:
                least, self._price = skeleton, price
            low, high = (low, price) if weight <= limit else (price, high)
            if least.bound <= self._floor or low == high:
                break
        return least

    def _poured(self, layers: dict[int, int], top: int, price: int) -> tuple[Skeleton, int]:
        """With Lagrange's bound at this price, or -1 if a minimum overflows; and the weight poured."""
        grid, per_layer = self._grid, self._bounds.per_layer
        self.work += len(grid.stock)
        # The area left in the flat layers of each height, down to each depth that matters.
        flat: dict[int, dict[int, int]] = {height: {} for height in layers}
        for kind in grid.stock:
            depth = min(layers[grid.heights[kind]], grid.layers_above[kind])
            flat[grid.heights[kind]][depth] = depth * grid.room
        own: dict[int, tuple[int, int]] = {}
        in_layers, in_crown = Counter[int](), Counter[int]()
        on_top, total, weight = grid.room, price * (grid.max_weight or 0), 0
        for number, (kind, area, worth, count) in enumerate(self._in_order(price)):
            height = grid.heights[kind]
            if kind not in own:
                layer = per_layer[kind] * area
                own[kind] = layer * min(layers[height], grid.layers_above[kind]), layer * (height <= top)
            # The kind's limit in the top binds only its total: then flat layers first is never a loss.
            in_flat, in_top = own[kind]
            depths = [
                depth for depth in flat[height] if depth >= min(layers[height], grid.layers_above[kind])
            ]
            below = min(count * area, in_flat, *(flat[height][depth] for depth in depths))
            above = min(count * area - below, in_flat + in_top - below, on_top if height <= top else 0)
            if below + above < count * area and number < len(grid.minimums):
                return Skeleton(-1, layers, {}, {}), 0
            own[kind] = in_flat - below, in_top - above
            on_top -= above
            in_layers[kind] += below
            in_crown[kind] += above
            for depth in depths:
                flat[height][depth] -= below
            total += -(-worth * (below + above) // area)
            weight += grid.kinds[kind].weight * (below + above) // area
        return Skeleton(total // PRICE_PARTS, layers, in_layers, in_crown), weight

    def _in_order(self, price: int) -> list[Item]:
        """The minimums, then the other boxes that are worth their weight, the best for their area first."""
        if price not in self._ranked:
            grid = self._grid
            worth = {
                it: grid.kinds[it].value * PRICE_PARTS - price * grid.kinds[it].weight for it in grid.stock
            }
            needed = [Item(it, grid.areas[it], worth[it], least) for it, least in grid.minimums.items()]
            others = (
                Item(it, grid.areas[it], worth[it], most - grid.kinds[it].least)
                for it, most in self._most.items()
            )
            self._ranked[price] = needed + densest_first(others)
        return self._ranked[price]
