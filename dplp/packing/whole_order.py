"""The solver behind `pack`."""

from collections import Counter
from collections.abc import Iterable, Iterator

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
from .tuning import LEADER_STEPS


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
        yield from self._race(improving, self._in_layers()) if best.left else improving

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
        """Both searches in turn, with most of the steps for the layers unless they are behind."""
        running = [free, layered]
        while running:
            is_behind = self._layered_value < self._job.order.value_of(self._best.loaded) and self.found
            for search in list(running):
                steps = LEADER_STEPS if (search is free) == is_behind else 1
                for _ in range(steps):
                    if search in running and next(search, False) is False:
                        running.remove(search)
                    yield

    def _in_layers(self) -> Steps[None]:
        """Offers what `solve` finds for each pallet's equal share of a group, on every pallet."""
        order, stock, minimums, most, _ = self._job
        pallets = most or 1

        def offer(pile: Pile) -> Steps[None]:
            if (yield from self._reporter.is_valid(pile)):
                self._layered_value = max(self._layered_value, order.value_of(pile.counts) * pallets)
                yield from self._best.offer(self._best.packing, Counter({pile: pallets}))

        needed = Counter({box: -(-count // pallets) for box, count in minimums.items()})
        shares = order.by_group(Counter({box: count // pallets for box, count in stock.items()})).values()
        yield from in_turn(
            *(search_layers(order, share, needed, offer) for share in shares if needed <= share)
        )
