"""What a search is asked to do, and the best answer that it has so far."""

from collections import Counter
from typing import NamedTuple

from ..searching.steps import Steps
from .model import ScaledOrder, Stock
from .pile import Packing, boxes_of
from .ranking import rank
from .report import Reporter


class Job(NamedTuple):
    """`stock` has only the boxes that fit on a pallet."""

    order: ScaledOrder
    stock: Stock
    minimums: Stock
    max_pallets: int | None = None
    even: bool = False


class BestPacking:
    """It changes only for the better: by minimums met, then by what is loaded, then by `rank`."""

    def __init__(self, job: Job, reporter: Reporter) -> None:
        self._job, self._reporter = job, reporter
        self.packing: Packing = Counter()
        self.loaded: Stock = Counter()
        self.revision = 0

    @property
    def left(self) -> Stock:
        return self._job.stock - self.loaded

    @property
    def short(self) -> Stock:
        return self._job.minimums - self.loaded

    def fork(self, job: Job) -> "BestPacking":
        """The same packing, to be improved by the aims of another job."""
        other = BestPacking(job, self._reporter)
        other.start_from(self.packing)
        return other

    def start_from(self, packing: Packing) -> None:
        self.packing, self.loaded, self.revision = packing, boxes_of(packing), 1

    def offer(self, old: Packing, new: Packing) -> Steps[bool]:
        """Puts `new` in the place of `old`, a part of the packing, if that is better and steady.

        The first offer is taken as it is.
        """
        order, revision = self._job.order, self.revision
        loaded = self.loaded - boxes_of(old) + boxes_of(new)
        before, after = self._shortfall(self.loaded), self._shortfall(loaded)
        # Another search may have changed the packing since `old` was taken from it.
        if after > before or not (old <= self.packing and loaded <= self._job.stock):
            return False
        if after == before:
            old_rank = yield from rank(order, old, self._job.even)
            if (yield from rank(order, new, self._job.even)) >= old_rank:
                return False
        if (self.packing and not (yield from self._reporter.all_steady(new))) or revision != self.revision:
            return False
        self.packing, self.loaded, self.revision = self.packing - old + new, loaded, revision + 1
        return True

    def of_group(self, group: str | None) -> Packing:
        group_of = self._job.order.group_of
        return Counter(
            {pile: copies for pile, copies in self.packing.items() if group_of(pile.counts) == group}
        )

    def _shortfall(self, loaded: Stock) -> tuple[int, int, int]:
        order, stock, minimums, *_ = self._job
        return order.volume_of(minimums - loaded), -order.value_of(loaded), order.volume_of(stock - loaded)
