"""From the search's piles to checked loads."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from ..searching.steps import Steps
from ..shipment import Load
from ..validator import checked_load
from .model import ScaledOrder
from .pile import Packing, Pile
from .placements import placements_of


class Reporter:
    """Each pile is checked once, however many shipments it is in."""

    def __init__(self, order: ScaledOrder) -> None:
        self._order = order
        self._loads: dict[Pile, Load] = {}

    def loads(self, packing: Packing) -> Steps[list[Load]]:
        """A begun pallet first. Then, by group, those of one carton, and the others from the fullest."""
        from .building_order import building_order  # It needs NumPy.

        order = self._order
        for pile in packing:
            if pile not in self._loads:
                placements = yield from placements_of(
                    order, (yield from building_order(pile)), _centring(order, pile)
                )
                self._loads[pile] = yield from checked_load(order.problem, placements)
        self._loads = {pile: self._loads[pile] for pile in packing}
        groups = list(dict.fromkeys(box.group for box in order.types))

        def place(pile: Pile) -> tuple[object, ...]:
            group = groups.index(order.types[pile.runs[0][0].box].group)
            is_full_of_one = len(pile.counts) == 1 and packing[pile] > 1
            return (
                not pile.fixed,
                group,
                not is_full_of_one,
                -order.volume_of(pile.counts),
                pile.runs[0][0].box,
            )

        alike: dict[object, Load] = {}
        for pile in sorted(packing, key=place):
            load = self._loads[pile]
            key = pile if pile.fixed else load.placements
            alike[key] = replace(load, copies=packing[pile] + (alike[key].copies if key in alike else 0))
            yield
        return list(alike.values())


def merged(loads: Iterable[Load]) -> list[Load]:
    """Like loads that follow each other, as one."""
    runs = (list(run) for _, run in groupby(loads, lambda load: load.placements))
    return [replace(run[0], copies=sum(load.copies for load in run)) for run in runs]


def _centring(order: ScaledOrder, pile: Pile) -> tuple[int, int]:
    """Only along an axis on which the load is within the deck, so that no box loses support."""
    if pile.ordered:
        return 0, 0
    left, back, _, right, front, _ = pile.outline
    along, across = (
        (side - end - start) // 2 if start >= 0 and end <= side else 0
        for start, end, side in ((left, right, order.length), (back, front, order.width))
    )
    return along, across
