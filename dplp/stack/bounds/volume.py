"""Upper bounds on the value of a load. Each relaxes the rules, so it holds for every load that they allow.

None of them counts on support, grouping, or the way in which the search builds its layers.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import gcd

from ...searching.steps import Steps
from .. import tuning
from ..model.scaled_problem import ScaledProblem
from .knapsack import Item, best_state, densest_first, fractional_knapsack, frontier, integer_knapsack

#: A weight's price is a whole number of this many parts of a value.
PRICE_PARTS = 1 << 40


def load_volume(scaled: ScaledProblem) -> int:
    """The space that whole layers can take up."""
    if scaled.headroom is None or scaled.max_layers == 1:
        return scaled.room
    step = gcd(*scaled.by_height)
    return scaled.room * min(scaled.headroom // step * step, scaled.max_layers * max(scaled.by_height))


class Bounds:
    """What is proven of single layers, and what follows from it for the load."""

    def __init__(self, scaled: ScaledProblem) -> None:
        self.scaled, types = scaled, [scaled.types[box] for box in scaled.stock]
        self.per_layer = {box: min(n, scaled.room // scaled.areas[box]) for box, n in scaled.stock.items()}
        #: At this price on weight, no box is worth taking.
        ratios = (box.value * PRICE_PARTS // box.weight for box in types if box.weight)
        self.highest_price = 1 + max(ratios, default=0)
        self._proven: dict[frozenset[int], int] = {}
        self._step = gcd(*(box_type.value for box_type in types)) or 1
        self._fixed_value = sum(scaled.types[box].value * count for box, count in scaled.minimums.items())
        self._volume = load_volume(scaled) - scaled.volume_of(scaled.minimums)
        self._derive_limits()

    def _derive_limits(self) -> None:
        """What follows from `per_layer`: the most of each box on all its sides, and the most weight."""
        scaled, self.max_weight = self.scaled, self.scaled.max_weight
        self.most_boxes = {
            box: min(scaled.stock[sides[0]], sum(map(self.most, sides)))
            for box, sides in scaled.sides.items()
        }
        if scaled.can_crush and all(scaled.max_loads[box] is not None for box in scaled.sides):
            # The lowest layer carries all the others.
            bottom = (
                Item(
                    box,
                    scaled.areas[box],
                    scaled.types[box].weight + (scaled.max_loads[box] or 0),
                    self.per_layer[box],
                )
                for box in scaled.top_types(scaled.headroom or 0)
            )
            borne, _ = fractional_knapsack(densest_first(bottom), scaled.room)
            self.max_weight = borne if self.max_weight is None else min(borne, self.max_weight)
        self._weight = (self.max_weight or 0) - scaled.weight_of(scaled.minimums)

    def learn(self, types: Sequence[int], bound: int) -> Steps[int]:
        """No layer of these types alone is worth more than this. Returns the bound on the load."""
        self._proven[frozenset(types)] = min(bound, self._proven.get(frozenset(types), bound))
        if len(types) == 1 and (value := self.scaled.types[types[0]].value):
            self.per_layer[types[0]] = min(self.per_layer[types[0]], bound // value)
            self._derive_limits()
        return self.of_load()

    @property
    def may_meet_minimums(self) -> bool:
        is_too_heavy = self.max_weight is not None and self._weight < 0
        enough = all(self.most_boxes.get(box, 0) >= least for box, least in self.scaled.minimums.items())
        return bool(self.most_boxes) and enough and self._volume >= 0 and not is_too_heavy

    def most(self, box: int) -> int:
        return min(self.scaled.stock[box], self.per_layer[box] * self.scaled.layers_of(box))

    def of_layer(self, types: Sequence[int]) -> int:
        scaled, these = self.scaled, frozenset(types)
        items = (Item(box, scaled.areas[box], scaled.types[box].value, self.per_layer[box]) for box in types)
        by_area, _ = fractional_knapsack(densest_first(items), scaled.room)
        proven = (bound for those, bound in self._proven.items() if these <= those)
        step = gcd(*(scaled.types[box].value for box in types)) or 1
        return min([by_area, *proven]) // step * step

    def at_a_glance(self) -> int:
        """By volume alone, for a result that is wanted before any other bound is known."""
        optional, _ = fractional_knapsack(densest_first(self.optional()), max(self._volume, 0))
        return self.rounded(self._fixed_value + optional)

    def of_load(self) -> Steps[int]:
        """The least of the bounds. It is negative if the minimums can't be met."""
        scaled = self.scaled
        if not self.may_meet_minimums:
            return -1
        optional = [integer_knapsack(self.optional(), self._volume)[0]]
        yield
        if self.max_weight is not None:
            price = yield from self.weight_price(self._volume)
            optional += [self._priced(near, self._volume)[0] for near in (price, max(price - 1, 0))]
            optional.append(self.pick_by_weight()[0])
        bound = self._fixed_value + min(optional)
        if scaled.headroom is not None and scaled.max_layers > 1:
            bound = min(bound, (yield from self._by_depth(scaled.headroom)))
            if sum(scaled.layers_of(box) for box in scaled.stock) <= tuning.BOUND_LAYERS:
                bound = min(bound, (yield from self._by_height(scaled.headroom)))
        return self.rounded(bound)

    def rounded(self, bound: int) -> int:
        """Down to a value that a load could have, or to -1 if it is under that of the minimums."""
        return bound // self._step * self._step if bound >= self._fixed_value else -1

    def optional(self, price: int = 0, parts: int = 1) -> Iterator[Item]:
        """The boxes beyond the minimums, by volume, each charged this price for its weight."""
        for box, most in self.most_boxes.items():
            box_type = self.scaled.types[box]
            worth = box_type.value * parts - price * box_type.weight
            yield Item(box, self.scaled.volumes[box], worth, most - box_type.minimum)

    def pick_by_weight(self) -> tuple[int, dict[int, int]]:
        """The best boxes beyond the minimums, if only their weight counted."""
        items = (item._replace(size=self.scaled.types[item.key].weight) for item in self.optional())
        return integer_knapsack(items, self._weight)

    def wanted(self) -> dict[int, int]:
        """The boxes to load if there were room for them all, or none where that is in doubt."""
        scaled, types = self.scaled, self.scaled.types
        counts = self.most_boxes
        if scaled.max_weight is None or scaled.weight_of(counts) <= scaled.max_weight:
            return counts
        bound, picked = self.pick_by_weight()
        if sum(types[box].value * count for box, count in picked.items()) < bound:
            return {}
        return {box: count for box in counts if (count := picked.get(box, 0) + types[box].minimum)}

    def weight_price(self, volume: int) -> Steps[int]:
        """The least price on weight at which the best boxes for their volume keep to the weight limit."""
        low, high = 0, 0 if self._priced(0, volume)[1] <= self._weight else self.highest_price
        while high - low > max(1, high >> 20):
            middle = (low + high) // 2
            low, high = (low, middle) if self._priced(middle, volume)[1] <= self._weight else (middle, high)
            yield
        return high

    def _priced(self, price: int, volume: int) -> tuple[int, int]:
        """Lagrange's bound for this price on weight, and what the whole boxes behind it weigh."""
        value, counts = fractional_knapsack(densest_first(self.optional(price, PRICE_PARTS)), volume)
        return (value + price * self._weight) // PRICE_PARTS, self.scaled.weight_of(counts)

    def _by_depth(self, headroom: int) -> Steps[int]:
        """Each layer at its best, given how many lie above it."""
        scaled = self.scaled
        total, depth = self.of_layer(scaled.top_types(headroom)), 1
        limits = sorted({min(scaled.layers_above[box], scaled.max_layers - 1) for box in scaled.stock} - {0})
        for limit in limits[: tuning.BOUND_TOPS] + limits[-1:]:
            best = max(self.of_layer(scaled.sturdy(types, depth)) for types in scaled.by_height.values())
            total, depth = total + (limit + 1 - depth) * best, limit + 1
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
        stride = -(-len(heights) // tuning.BOUND_TOPS)
        for band in (heights[first : first + stride] for first in range(0, len(heights), stride)):
            top = self.of_layer(scaled.top_types(band[-1]))
            best = max(best, top + best_state(states, headroom - band[0])[1])
            yield
        return best

    def layer_gains(self, types: list[int], layers: int) -> Steps[list[int]]:
        """What each further layer of one height can add. Its nth from the top has n or more above it."""
        scaled = self.scaled
        items = (Item(box, scaled.areas[box], scaled.types[box].value, self.most(box)) for box in types)
        ranked, sturdy = densest_first(items), None
        gains: list[int] = []
        reached = by_layers = one = 0
        for depth in range(1, layers + 1):
            if sturdy != (sturdy := scaled.sturdy(types, depth)):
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
