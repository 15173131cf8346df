"""The solver behind `repack`."""

from collections import Counter
from collections.abc import Iterable

from ..errors import InputError, NoAnswer
from ..messages import Message
from ..searching.steps import Steps
from ..shipment import Shipment
from ..validator import CheckFailed, check_load, check_shipment_claims
from .bounds import least_pallets
from .job import Job
from .model import ScaledOrder, Stock
from .notes import notes_on_loads
from .pile import Packing, boxes_of
from .placements import pile_of
from .progress import after_shortage, checked_missing, split
from .solver import ShipmentSolver
from .style import first_style


class RestOfOrder(ShipmentSolver):
    def __init__(self, shipment: Shipment, placed: object, missing: object) -> None:
        short = checked_missing(shipment, missing)
        finished, self._unfinished = split(shipment, placed, short)
        self._before = shipment
        positions = {side for pallets in self._unfinished for box in pallets.placements for side in box[1:]}
        order = ScaledOrder.of(after_shortage(shipment, short), positions)
        stock: Stock = Counter()
        for pallets in self._unfinished:
            for name, count in Counter(box.box for box in pallets.placements).items():
                stock[order.numbers.get(name, 0)] += count * pallets.copies
        super().__init__(Job(order, stock, Counter()), finished, short + Counter(shipment.missing))

    def work(self) -> Steps[None]:
        if not self._finished and not self._unfinished:
            raise NoAnswer(Message("packing.nothing_left"), True, self._missing)
        try:
            for load in self._before.loads:
                yield from check_load(self._before.problem, load)
            yield from check_shipment_claims(self._before)
        except CheckFailed as fault:
            raise InputError(Message("packing.unsound", cause=str(fault))) from None
        yield from super().work()

    def _search(self) -> Steps[None]:
        """A pallet stays as it was planned if it is sound without its missing boxes."""
        from .filler import Filler
        from .loader import Base
        from .search import OrderSearch

        order, stock = self._job.order, self._job.stock
        filler, style = Filler(order, stock, self._reporter), first_style(order)
        packing: Packing = Counter()
        is_rebuilt = False
        for placements, copies, placed, before_gap in self._unfinished:
            pile = yield from pile_of(order, placements, placed)
            if before_gap is not None and not (yield from self._reporter.is_valid(pile)):
                base = yield from pile_of(order, placements[:before_gap], placed)
                [pile] = (yield from filler.fill(pile.counts - base.counts, style, 1, [Base(base)])) or [base]
                is_rebuilt = True
            packing[pile] += copies * bool(pile)
        for group in order.by_group(stock - boxes_of(+packing)).values():
            packing += yield from filler.fill(group, style, None)
        self._best.start_from(+packing)
        yield
        if is_rebuilt or packing.total() > (yield from least_pallets(order, stock)):
            yield from OrderSearch(self._job, self._best, filler).improve()

    def _notes(self, loaded: Stock) -> Iterable[str]:
        before = self._before
        outdated = set(notes_on_loads(self._job.order, before.loads, before.missing))
        return [note for note in before.notes if note not in outdated]
