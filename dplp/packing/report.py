"""From the search's piles to checked loads."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from weakref import WeakKeyDictionary

from ..searching.steps import Steps
from ..shipment import Load
from ..validator import CheckFailed, Unstable, checked_load
from .model import ScaledOrder
from .pile import Packing, Pile
from .placements import placements_of
from .tuning import CONTACT_MARGIN, FULL_ENOUGH


class Reporter:
    """Each pile is checked once, however many shipments it is in."""

    def __init__(self, order: ScaledOrder) -> None:
        self._order = order
        self._loads: WeakKeyDictionary[Pile, Load] = WeakKeyDictionary()

    def all_steady(self, piles: Iterable[Pile]) -> Steps[bool]:
        """Whether they stand with room to spare, as a load that only just balances falls in practice.

        A pile that has passed a check before is trusted. Any other fault than tipping is the search's own,
        and is raised.
        """
        try:
            for pile in piles:
                yield from self._load(pile, CONTACT_MARGIN)
        except Unstable:
            return False
        return True

    def is_valid(self, pile: Pile) -> Steps[bool]:
        """By the rules alone: for flat layers, or a load that a packer has in hand."""
        try:
            return bool(pile) and bool((yield from self._load(pile)))
        except CheckFailed:
            return False

    def loads(self, packing: Packing) -> Steps[list[Load]]:
        """A begun pallet first. Then, by group, those of one carton, and the others from the fullest."""
        order = self._order
        groups = list(dict.fromkeys(box.group for box in order.types))

        def place(pile: Pile) -> tuple[int, ...]:
            group, is_one_carton = groups.index(order.group_of(pile.counts)), len(pile.counts) == 1
            is_mixed = not (is_one_carton and order.use_of(pile.counts) >= FULL_ENOUGH)
            return not pile.fixed, group, is_mixed, -order.volume_of(pile.counts), min(pile.counts)

        alike: dict[object, Load] = {}
        for pile in sorted(packing, key=place):
            load = yield from self._load(pile)
            key = pile if pile.fixed else load.placements
            alike[key] = replace(load, copies=packing[pile] + (alike[key].copies if key in alike else 0))
            yield
        return list(alike.values())

    def _load(self, pile: Pile, margin: float = 0) -> Steps[Load]:
        from .building_order import building_order  # It needs NumPy.

        if pile not in self._loads:
            runs = yield from building_order(pile)
            placements = yield from placements_of(self._order, runs, _centring(self._order, pile))
            self._loads[pile] = yield from checked_load(self._order.problem, placements, margin=margin)
        return self._loads[pile]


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
