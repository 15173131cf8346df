"""The stock as arrays, with a price on scarce boxes and on weight (a Lagrangian relaxation)."""

import numpy as np

from ... import LayerProblem
from ..arrays import Floats, Ints

_MOST = 1 << 20
#: Keeps rounding errors on the side of leaving a state in.
MARGIN = 1e-9


class StockArrays:
    """Arrays over types. Values are shares of `unit`, and areas shares of the deck."""

    def __init__(self, problem: LayerProblem, unit: int) -> None:
        types, deck = problem.types, problem.length * problem.width
        self.unit = unit = max(1, unit)
        most = [
            min(
                deck // (box_type.length * box_type.width),
                _MOST if box_type.quantity is None else min(box_type.quantity, _MOST),
            )
            * bool(box_type.extents(problem.length, problem.width))
            for box_type in types
        ]
        self.quantity: Ints = np.array(most, np.int32)
        self.minimum: Ints = np.array([min(box_type.minimum, _MOST) for box_type in types], np.int32)
        self.values: Floats = np.array([min(box_type.value, 2 * unit) / unit for box_type in types])
        self.areas: Floats = np.array(
            [min(box_type.length * box_type.width, deck) / deck for box_type in types]
        )
        # Weights too long for 64 bits are rounded up, and their limit down.
        limit = problem.max_weight
        shift = max(0, (limit or 0).bit_length() - 40)
        weights = [0 if limit is None else -(-min(box_type.weight, limit + 1) >> shift) for box_type in types]
        self.weights: Ints = np.array(weights, np.int64)
        self.weight_limit = (limit or 0) >> shift
        #: Whether these arrays lose nothing that a proof needs.
        self.exact = shift == 0 and unit < 1 << 40 and max(most) < _MOST
        self.densest = float((self.values / self.areas * (self.quantity > 0)).max()) or 1.0
        self.prices = self._prices()

    def most_to_come(self, left: Ints, weight: Ints, area: Floats) -> Floats:
        """What each state could still gain by area alone; −∞ if its minimums are out of reach."""
        owed = np.maximum(left - (self.quantity - self.minimum), 0)
        room = area - (owed * self.areas).sum(axis=1) + MARGIN
        spare = self.weight_limit - weight - (owed * self.weights).sum(axis=1)
        gain = self._fractional_knapsack(left - owed, self.areas, room)
        if self.weights.any():
            gain = np.minimum(
                gain, self._fractional_knapsack(left - owed, np.maximum(self.weights, MARGIN), spare + 1.0)
            )
        return np.where((room >= 0) & (spare >= 0), gain + (owed * self.values).sum(axis=1), -np.inf)

    def _fractional_knapsack(self, counts: Ints, sizes: Floats, room: Floats) -> Floats:
        """The fractional knapsack of each state. `counts` is [state, type]."""
        densities = self.values / sizes
        order = np.argsort(-densities, kind="stable")
        spans = counts[:, order] * sizes[order]
        taken = np.clip(room[:, None] - (spans.cumsum(axis=1) - spans), 0, spans)
        total: Floats = (taken * densities[order]).sum(axis=1)
        return total

    def _prices(self) -> Floats:
        optional = np.maximum(self.quantity - self.minimum, 0)
        room = max(0.0, 0.97 - float((self.areas * self.minimum).sum()))
        spare_weight = self.weight_limit - int((self.weights * self.minimum).sum())

        def priced(per_weight: float) -> tuple[Floats, bool]:
            """Each type's price, and whether the boxes worth taking are then too heavy."""
            net = self.values - per_weight * self.weights
            order = np.argsort(-net / self.areas, kind="stable")
            order = order[(optional[order] > 0) & (net[order] > 0)]
            spans = (self.areas * optional)[order]
            taken = np.clip(room - (spans.cumsum() - spans), 0, spans) / self.areas[order]
            last = order[max(0, np.count_nonzero(taken) - 1)] if len(order) else 0
            surplus = np.maximum(net - max(0.0, net[last] / self.areas[last]) * self.areas, 0)
            return surplus + per_weight * self.weights, (taken * self.weights[order]).sum() > spare_weight

        prices, too_heavy = priced(0)
        low, high = 0.0, float((self.values / np.maximum(self.weights, 1)).max())
        for _ in range(24 if too_heavy else 0):
            prices, too_heavy = priced(middle := (low + high) / 2)
            low, high = (middle, high) if too_heavy else (low, middle)
        return prices
