"""The solver behind `pack`."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from ..errors import NoAnswer
from ..messages import Message
from ..problem import Problem
from ..searching.steps import Steps, in_turn
from .bounds import least_pallets
from .flat_layers import search_layers
from .job import Job
from .model import ScaledOrder, Stock
from .notes import counted, notes_on_left_over
from .pile import Pile
from .refusals import obstacle, refuse_endless, refuse_unshippable
from .solver import ShipmentSolver
from .tuning import FEW_HEIGHTS, LAYERED_STEPS, LAYERED_STEPS_LEADING


class WholeOrder(ShipmentSolver):
    def __init__(self, problem: Problem, max_pallets: int | None, even: bool) -> None:
        order = ScaledOrder.of(problem)
        refuse_endless(order)
        wanted = {index: box for index, box in enumerate(problem.boxes) if box.quantity != 0}
        self._unfit = [index for index in wanted if obstacle(order, index)]
        stock = Counter(
            {
                index: box.quantity or max(box.minimum, (max_pallets or 1) * order.most_on_a_pallet(index))
                for index, box in wanted.items()
                if index not in self._unfit
            }
        )
        minimums = +Counter({index: box.minimum for index, box in wanted.items() if max_pallets})
        super().__init__(Job(order, stock, minimums, max_pallets, even))
        self._layered_value = 0

    def work(self) -> Steps[None]:
        refuse_unshippable(self._job.order, self._unfit, bool(self._job.stock))
        yield from super().work()

    def _search(self) -> Steps[None]:
        from .evening import improve_evenly
        from .filler import Filler
        from .search import OrderSearch

        job, best = self._job, self._best
        yield from self._refuse_minimums()
        filler = Filler(job.order, job.stock, self._reporter)
        search = OrderSearch(job, best, filler)
        yield from search.first_packing()
        yield
        improving = search.improve()
        if job.even and (job.max_pallets or best.packing.total()) > 1:
            improving = improve_evenly(job, best, filler, (yield from least_pallets(job.order, job.stock)))
        yield from self._race(improving, self._in_layers()) if self._layers_may_gain() else improving

    def _layers_may_gain(self) -> bool:
        """If boxes are left behind, or have so few heights that tight layers may save a second pallet."""
        order, stock = self._job.order, self._job.stock
        if self._best.left or self._best.packing.total() != 2:
            return bool(self._best.left)
        is_level = len({order.heights[box] for box in stock}) <= FEW_HEIGHTS
        return is_level and order.use_of(stock) <= 1 and len(order.by_group(stock)) == 1

    def _notes(self, loaded: Stock) -> Iterable[str]:
        return *self._job.order.problem.notes, *notes_on_left_over(self._job, self._unfit, loaded)

    def _refuse_minimums(self) -> Steps[None]:
        order, _, minimums, most, _ = self._job
        if most and (least := (yield from least_pallets(order, minimums))) > most:
            message = Message(
                "packing.minimums_need_more", minimums=counted(order, minimums), least=least, pallets=most
            )
            raise NoAnswer(message, True, order.names_of(minimums))

    def _race(self, free: Iterator[None], layered: Iterator[None]) -> Steps[None]:
        """Both searches in turn. The layers get most of the time, so that `solve` does no better."""
        for _ in free:
            yield
            leads = not self.found or self._layered_value >= self._job.order.value_of(self._best.loaded)
            if self._layers_may_gain():
                yield from islice(
                    layered, LAYERED_STEPS_LEADING if leads and self._job.max_pallets == 1 else LAYERED_STEPS
                )
        yield from takewhile(lambda _: self._layers_may_gain(), layered)

    def _in_layers(self) -> Steps[None]:
        """Offers what `solve` finds for each pallet's equal share of a group, on every pallet."""
        order, stock, minimums, most, _ = self._job
        pallets = most if most and self._best.left else 1

        def offer(pile: Pile, bound: int) -> Steps[bool]:
            if (yield from self._reporter.is_valid(pile)):
                self._layered_value = max(self._layered_value, order.value_of(pile.counts) * pallets)
                yield from self._best.offer(self._best.packing, Counter({pile: pallets}))
            return not self.found or bound * pallets >= order.value_of(self._best.loaded)

        needed = Counter({box: -(-count // pallets) for box, count in minimums.items()})
        shares = order.by_group(Counter({box: count // pallets for box, count in stock.items()})).values()
        yield from in_turn(
            *(search_layers(order, share, needed, offer) for share in shares if needed <= share)
        )
