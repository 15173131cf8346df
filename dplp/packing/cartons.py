"""Pallets and layers of one carton, each asked of the flat-layer search only once."""

from collections import Counter

from ..searching.steps import Steps
from .flat_layers import carton_pile
from .model import Limits, ScaledOrder, Stock
from .pile import Pile, Run
from .report import Reporter
from .tuning import CARTON_WORK, LAYER_COVER


class Cartons:
    def __init__(self, order: ScaledOrder, reporter: Reporter) -> None:
        self._order, self._reporter = order, reporter
        self._piles: dict[tuple[int, int, int, bool], Pile] = {}
        #: Whether the search may take tenths of a second for a carton, and not just milliseconds.
        self.thorough = False

    @property
    def work(self) -> int:
        return CARTON_WORK * len(self._piles)

    def pile(self, box: int, quantity: int, limits: Limits) -> Steps[Pile]:
        pile = yield from self._unchecked(box, quantity, limits)
        return pile if (yield from self._reporter.is_valid(pile)) else Pile()

    def _unchecked(self, box: int, quantity: int, limits: Limits) -> Steps[Pile]:
        weight, quantity = self._order.types[box].weight, min(quantity, self._order.most_on_a_pallet(box))
        if weight and limits.weight is not None:
            quantity = min(quantity, limits.weight // weight)
        key = box, quantity, limits.height, self.thorough
        if key not in self._piles:
            self._piles[key] = yield from carton_pile(self._order, *key)
        return self._piles[key]

    def full_pallets(self, stock: Stock, limits: Limits, least_use: float) -> Steps[list[Pile]]:
        """One for each type that has the boxes for it, if it takes that share of the room or the weight."""
        order, piles = self._order, []
        for box, quantity in stock.items():
            if order.use_of(Counter({box: quantity})) >= least_use:
                pile = yield from self._unchecked(box, order.most_on_a_pallet(box), limits)
                is_full = pile.counts[box] <= quantity and order.use_of(pile.counts) >= least_use
                if is_full and (yield from self._reporter.is_valid(pile)):
                    piles.append(pile)
        return piles

    def full_layers(self, box: int, quantity: int) -> Steps[list[Run]]:
        """Those of a pallet of this type that cover most of the deck."""
        order = self._order
        least_area = LAYER_COVER * order.length * order.width
        if quantity * max((dx * dy for dx, dy, _ in order.shapes[box]), default=0) < least_area:
            return []
        pile = yield from self._unchecked(box, quantity, order.limits)
        return [run for run in pile.runs if len(run) * run[0].dx * run[0].dy >= least_area]
