"""Upper bounds on the value of a load. Each relaxes the rules, so it holds for every load that they allow.

None of them counts on support, grouping, or the way in which the search builds its layers.
"""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import gcd

from ...searching.steps import Steps
from ..model.scaled_problem import ScaledProblem
from .knapsack import Item, best_state, densest_first, frontier, pick, pour

MOST_TOPS = 12
MOST_LAYER_WORK = 20_000
#: A weight's price is a whole number of this many parts of a value.
PRICE_PARTS = 1 << 40


def load_volume(grid: ScaledProblem) -> int:
    """The space that whole layers can take up."""
    if grid.headroom is None or grid.max_layers == 1:
        return grid.room
    step = gcd(*grid.by_height)
    return grid.room * min(grid.headroom // step * step, grid.max_layers * max(grid.by_height))


def box_volume(grid: ScaledProblem, kind: int) -> int:
    return grid.areas[kind] * (grid.heights[kind] if grid.max_layers > 1 else 1)


class Bounds:
    """What is proven of single layers, and what follows from it for the load."""

    def __init__(self, grid: ScaledProblem) -> None:
        self.grid = grid
        self.per_layer = {kind: min(most, grid.room // grid.areas[kind]) for kind, most in grid.stock.items()}
        self._proven: dict[frozenset[int], int] = {}
        self._step = gcd(*(grid.kinds[kind].value for kind in grid.stock)) or 1
        least = grid.minimums.items()
        self._fixed_value = sum(grid.kinds[kind].value * count for kind, count in least)
        self._volume = load_volume(grid) - sum(box_volume(grid, kind) * count for kind, count in least)
        self._weight = (grid.max_weight or 0) - sum(grid.kinds[kind].weight * count for kind, count in least)

    def learn(self, kinds: Sequence[int], bound: int) -> None:
        """No layer of these kinds alone is worth more than this."""
        self._proven[frozenset(kinds)] = min(bound, self._proven.get(frozenset(kinds), bound))
        if len(kinds) == 1 and (value := self.grid.kinds[kinds[0]].value):
            self.per_layer[kinds[0]] = min(self.per_layer[kinds[0]], bound // value)

    def most(self, kind: int) -> int:
        return min(self.grid.stock[kind], self.per_layer[kind] * self.grid.layers_of(kind))

    def of_layer(self, kinds: Sequence[int]) -> int:
        grid, these = self.grid, frozenset(kinds)
        items = (Item(kind, grid.areas[kind], grid.kinds[kind].value, self.per_layer[kind]) for kind in kinds)
        poured, _ = pour(densest_first(items), grid.room)
        step = gcd(*(grid.kinds[kind].value for kind in kinds)) or 1
        return (
            min([poured, *(bound for those, bound in self._proven.items() if these <= those)]) // step * step
        )

    def at_a_glance(self) -> int:
        """The stock poured into the space, for a result that is wanted before any other bound is known."""
        grid = self.grid
        items = (Item(it, box_volume(grid, it), grid.kinds[it].value, n) for it, n in grid.stock.items())
        return pour(densest_first(items), load_volume(grid))[0] // self._step * self._step

    def of_load(self) -> Steps[int]:
        """The least of the bounds. It is negative if the minimums can't be met."""
        grid = self.grid
        if any(self.most(kind) < least for kind, least in grid.minimums.items()):
            return -1
        optional = [pick(self._by_volume(0), self._volume)[0]]
        yield
        if grid.max_weight is not None:
            optional.append(self.pick_by_weight()[0])
            optional.append(
                self._priced(price := (yield from self.weight_price(self._volume)), self._volume)[0]
            )
            optional.append(self._priced(max(price - 1, 0), self._volume)[0])
        bound = self._fixed_value + min(optional)
        if grid.headroom is not None and grid.max_layers > 1:
            bound = min(bound, (yield from self._by_depth()))
            if sum(grid.layers_of(kind) for kind in grid.stock) <= MOST_LAYER_WORK:
                bound = min(bound, (yield from self._by_height(grid.headroom)))
        return self.rounded(bound)

    def rounded(self, bound: int) -> int:
        """Down to a value that a load could have, or to -1 if it is under that of the minimums."""
        return bound // self._step * self._step if bound >= self._fixed_value else -1

    def pick_by_weight(self) -> tuple[int, dict[int, int]]:
        """The best boxes beyond the minimums, if only their weight counted."""
        kinds = self.grid.kinds
        items = (
            Item(it, kinds[it].weight, kinds[it].value, self.most(it) - kinds[it].least)
            for it in self.grid.stock
        )
        return pick(items, self._weight)

    def wanted(self) -> dict[int, int]:
        """The boxes to load if there were room for them all, or none where that is in doubt."""
        grid = self.grid
        counts = {kind: self.most(kind) for kind in grid.stock}
        if (
            grid.max_weight is None
            or sum(grid.kinds[it].weight * n for it, n in counts.items()) <= grid.max_weight
        ):
            return counts
        bound, picked = self.pick_by_weight()
        if sum(grid.kinds[kind].value * count for kind, count in picked.items()) < bound:
            return {}
        return {kind: count for kind in grid.stock if (count := picked.get(kind, 0) + grid.kinds[kind].least)}

    def weight_price(self, volume: int) -> Steps[int]:
        """The least price on weight at which the best boxes for their volume keep to the weight limit."""
        kinds = [self.grid.kinds[kind] for kind in self.grid.stock]
        if self._priced(0, volume)[1] <= self._weight:
            return 0
        low, high = 0, max(kind.value * PRICE_PARTS // kind.weight + 1 for kind in kinds if kind.weight)
        while high - low > max(1, high >> 20):
            middle = (low + high) // 2
            low, high = (low, middle) if self._priced(middle, volume)[1] <= self._weight else (middle, high)
            yield
        return high

    def _by_volume(self, price: int, parts: int = 1) -> Iterable[Item]:
        for index in self.grid.stock:
            kind = self.grid.kinds[index]
            worth = kind.value * parts - price * kind.weight
            yield Item(index, box_volume(self.grid, index), worth, self.most(index) - kind.least)

    def _priced(self, price: int, volume: int) -> tuple[int, int]:
        """Lagrange's bound for this price on weight, and what the boxes behind it weigh, rounded up."""
        value, counts = pour(densest_first(self._by_volume(price, PRICE_PARTS)), volume)
        weight = sum(self.grid.kinds[kind].weight * count for kind, count in counts.items())
        return (value + price * self._weight) // PRICE_PARTS, weight

    def _sturdy(self, kinds: Iterable[int], depth: int) -> list[int]:
        return [kind for kind in kinds if self.grid.layers_above[kind] >= depth]

    def _by_depth(self) -> Steps[int]:
        """Each layer at its best, given how many lie above it."""
        grid = self.grid
        total, depth = self.of_layer(list(grid.stock)), 1
        limits = sorted({min(grid.layers_above[kind], grid.max_layers - 1) for kind in grid.stock} - {0})
        for limit in limits[:MOST_TOPS] + limits[-1:]:
            groups = (self._sturdy(kinds, depth) for kinds in grid.by_height.values())
            total += (limit + 1 - depth) * max(self.of_layer(kinds) for kinds in groups)
            depth = limit + 1
            yield
        return total

    def _by_height(self, headroom: int) -> Steps[int]:
        """A knapsack of flat layers under a top layer, which may mix all the boxes up to its own height."""
        grid = self.grid
        items: list[Item] = []
        for height, kinds in grid.by_height.items():
            gains = yield from self.layer_gains(kinds, min(headroom // height, grid.max_layers - 1))
            items += [Item(0, height, gain, len(list(run))) for gain, run in groupby(gains)]
        states = yield from frontier(items, headroom, optimistic=True)
        heights, best = list(grid.by_height), 0
        stride = -(-len(heights) // MOST_TOPS)
        for first in range(0, len(heights), stride):
            band = heights[first : first + stride]
            top = self.of_layer([kind for kind in grid.stock if grid.heights[kind] <= band[-1]])
            best = max(best, top + best_state(states, headroom - band[0])[1])
            yield
        return best

    def layer_gains(self, kinds: list[int], layers: int) -> Steps[list[int]]:
        """What each further layer of one height can add. Its nth from the top has n or more above it."""
        grid = self.grid
        ranked = densest_first(Item(it, grid.areas[it], grid.kinds[it].value, self.most(it)) for it in kinds)
        gains: list[int] = []
        reached = by_layers = one = 0
        sturdy = None
        for depth in range(1, layers + 1):
            if sturdy != (sturdy := self._sturdy(kinds, depth)):
                one = self.of_layer(sturdy)
            by_layers += one
            total = min(by_layers, pour(ranked, depth * grid.room)[0])
            if total == reached:
                break
            gains.append(total - reached)
            reached = total
            if len(kinds) > 10:
                yield
        return gains
