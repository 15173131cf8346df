"""Upper bounds on the value of a load. Each relaxes the rules, so it holds for every load that they allow.

None of them counts on support, grouping, or the way in which the search builds its layers.
"""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import gcd

from ...searching.steps import Steps
from ..model.scaled_problem import ScaledProblem
from .knapsack import Item, best_state, densest_first, fractional_knapsack, frontier, integer_knapsack

MOST_TOPS = 12
MOST_LAYER_WORK = 20_000
#: A weight's price is a whole number of this many parts of a value.
PRICE_PARTS = 1 << 40


def load_volume(scaled: ScaledProblem) -> int:
    """The space that whole layers can take up."""
    if scaled.headroom is None or scaled.max_layers == 1:
        return scaled.room
    step = gcd(*scaled.by_height)
    return scaled.room * min(scaled.headroom // step * step, scaled.max_layers * max(scaled.by_height))


def box_volume(scaled: ScaledProblem, box: int) -> int:
    return scaled.areas[box] * (scaled.heights[box] if scaled.max_layers > 1 else 1)


class Bounds:
    """What is proven of single layers, and what follows from it for the load."""

    def __init__(self, scaled: ScaledProblem) -> None:
        self.scaled = scaled
        self.per_layer = {
            box: min(most, scaled.room // scaled.areas[box]) for box, most in scaled.stock.items()
        }
        self._proven: dict[frozenset[int], int] = {}
        self._step = gcd(*(scaled.types[box].value for box in scaled.stock)) or 1
        least = scaled.minimums.items()
        self._fixed_value = sum(scaled.types[box].value * count for box, count in least)
        self._volume = load_volume(scaled) - sum(box_volume(scaled, box) * count for box, count in least)
        self._weight = (scaled.max_weight or 0) - sum(
            scaled.types[box].weight * count for box, count in least
        )

    def learn(self, types: Sequence[int], bound: int) -> None:
        """No layer of these types alone is worth more than this."""
        self._proven[frozenset(types)] = min(bound, self._proven.get(frozenset(types), bound))
        if len(types) == 1 and (value := self.scaled.types[types[0]].value):
            self.per_layer[types[0]] = min(self.per_layer[types[0]], bound // value)

    def most(self, box: int) -> int:
        return min(self.scaled.stock[box], self.per_layer[box] * self.scaled.layers_of(box))

    def of_layer(self, types: Sequence[int]) -> int:
        scaled, these = self.scaled, frozenset(types)
        items = (Item(box, scaled.areas[box], scaled.types[box].value, self.per_layer[box]) for box in types)
        relaxed, _ = fractional_knapsack(densest_first(items), scaled.room)
        step = gcd(*(scaled.types[box].value for box in types)) or 1
        return (
            min([relaxed, *(bound for those, bound in self._proven.items() if these <= those)]) // step * step
        )

    def at_a_glance(self) -> int:
        """The stock poured into the space, for a result that is wanted before any other bound is known."""
        scaled = self.scaled
        items = (
            Item(box, box_volume(scaled, box), scaled.types[box].value, n) for box, n in scaled.stock.items()
        )
        return fractional_knapsack(densest_first(items), load_volume(scaled))[0] // self._step * self._step

    def of_load(self) -> Steps[int]:
        """The least of the bounds. It is negative if the minimums can't be met."""
        scaled = self.scaled
        if any(self.most(box) < least for box, least in scaled.minimums.items()):
            return -1
        optional = [integer_knapsack(self._by_volume(0), self._volume)[0]]
        yield
        if scaled.max_weight is not None:
            optional.append(self.pick_by_weight()[0])
            optional.append(
                self._priced(price := (yield from self.weight_price(self._volume)), self._volume)[0]
            )
            optional.append(self._priced(max(price - 1, 0), self._volume)[0])
        bound = self._fixed_value + min(optional)
        if scaled.headroom is not None and scaled.max_layers > 1:
            bound = min(bound, (yield from self._by_depth()))
            if sum(scaled.layers_of(box) for box in scaled.stock) <= MOST_LAYER_WORK:
                bound = min(bound, (yield from self._by_height(scaled.headroom)))
        return self.rounded(bound)

    def rounded(self, bound: int) -> int:
        """Down to a value that a load could have, or to -1 if it is under that of the minimums."""
        return bound // self._step * self._step if bound >= self._fixed_value else -1

    def pick_by_weight(self) -> tuple[int, dict[int, int]]:
        """The best boxes beyond the minimums, if only their weight counted."""
        types = self.scaled.types
        items = (
            Item(box, types[box].weight, types[box].value, self.most(box) - types[box].minimum)
            for box in self.scaled.stock
        )
        return integer_knapsack(items, self._weight)

    def wanted(self) -> dict[int, int]:
        """The boxes to load if there were room for them all, or none where that is in doubt."""
        scaled = self.scaled
        counts = {box: self.most(box) for box in scaled.stock}
        if (
            scaled.max_weight is None
            or sum(scaled.types[box].weight * n for box, n in counts.items()) <= scaled.max_weight
        ):
            return counts
        bound, picked = self.pick_by_weight()
        if sum(scaled.types[box].value * count for box, count in picked.items()) < bound:
            return {}
        return {
            box: count for box in scaled.stock if (count := picked.get(box, 0) + scaled.types[box].minimum)
        }

    def weight_price(self, volume: int) -> Steps[int]:
        """The least price on weight at which the best boxes for their volume keep to the weight limit."""
        types = [self.scaled.types[box] for box in self.scaled.stock]
        if self._priced(0, volume)[1] <= self._weight:
            return 0
        low, high = (
            0,
            max(box_type.value * PRICE_PARTS // box_type.weight + 1 for box_type in types if box_type.weight),
        )
        while high - low > max(1, high >> 20):
            middle = (low + high) // 2
            low, high = (low, middle) if self._priced(middle, volume)[1] <= self._weight else (middle, high)
            yield
        return high

    def _by_volume(self, price: int, parts: int = 1) -> Iterable[Item]:
        for index in self.scaled.stock:
            box_type = self.scaled.types[index]
            worth = box_type.value * parts - price * box_type.weight
            yield Item(index, box_volume(self.scaled, index), worth, self.most(index) - box_type.minimum)

    def _priced(self, price: int, volume: int) -> tuple[int, int]:
        """Lagrange's bound for this price on weight, and what the boxes behind it weigh, rounded up."""
        value, counts = fractional_knapsack(densest_first(self._by_volume(price, PRICE_PARTS)), volume)
        weight = sum(self.scaled.types[box].weight * count for box, count in counts.items())
        return (value + price * self._weight) // PRICE_PARTS, weight

    def _sturdy(self, types: Iterable[int], depth: int) -> list[int]:
        return [box for box in types if self.scaled.layers_above[box] >= depth]

    def _by_depth(self) -> Steps[int]:
        """Each layer at its best, given how many lie above it."""
        scaled = self.scaled
        total, depth = self.of_layer(list(scaled.stock)), 1
        limits = sorted({min(scaled.layers_above[box], scaled.max_layers - 1) for box in scaled.stock} - {0})
        for limit in limits[:MOST_TOPS] + limits[-1:]:
            groups = (self._sturdy(types, depth) for types in scaled.by_height.values())
            total += (limit + 1 - depth) * max(self.of_layer(types) for types in groups)
            depth = limit + 1
            yield
        return total

    def _by_height(self, headroom: int) -> Steps[int]:
        """A knapsack of flat layers under a top layer, which may mix all the boxes up to its own height."""
        scaled = self.scaled
        items: list[Item] = []
        for height, types in scaled.by_height.items():
            gains = yield from self.layer_gains(types, min(headroom // height, scaled.max_layers - 1))
            items += [Item(0, height, gain, len(list(run))) for gain, run in groupby(gains)]
        states = yield from frontier(items, headroom, optimistic=True)
        heights, best = list(scaled.by_height), 0
        stride = -(-len(heights) // MOST_TOPS)
        for first in range(0, len(heights), stride):
            band = heights[first : first + stride]
            top = self.of_layer([box for box in scaled.stock if scaled.heights[box] <= band[-1]])
            best = max(best, top + best_state(states, headroom - band[0])[1])
            yield
        return best

    def layer_gains(self, types: list[int], layers: int) -> Steps[list[int]]:
        """What each further layer of one height can add. Its nth from the top has n or more above it."""
        scaled = self.scaled
        ranked = densest_first(
            Item(box, scaled.areas[box], scaled.types[box].value, self.most(box)) for box in types
        )
        gains: list[int] = []
        reached = by_layers = one = 0
        sturdy = None
        for depth in range(1, layers + 1):
            if sturdy != (sturdy := self._sturdy(types, depth)):
                one = self.of_layer(sturdy)
            by_layers += one
            total = min(by_layers, fractional_knapsack(ranked, depth * scaled.room)[0])
            if total == reached:
                break
            gains.append(total - reached)
            reached = total
            if len(types) > 10:
                yield
        return gains
