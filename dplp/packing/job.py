"""What a search is asked to do, and the best answer that it has so far."""

from collections import Counter
from typing import NamedTuple

from .model import ScaledOrder, Stock
from .pile import Packing, boxes_of
from .ranking import rank


class Job(NamedTuple):
    """`stock` has only the boxes that fit on a pallet."""

    order: ScaledOrder
    stock: Stock
    minimums: Stock
    max_pallets: int | None = None
    even: bool = False


class BestPacking:
    """It changes only for the better: by minimums met, then by what is loaded, then by `rank`."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self.packing: Packing = Counter()
        self.loaded: Stock = Counter()
        self.revision = 0

    @property
    def left(self) -> Stock:
        return self._job.stock - self.loaded

    @property
    def short(self) -> Stock:
        return self._job.minimums - self.loaded

    def start_from(self, packing: Packing) -> None:
        self.packing, self.loaded, self.revision = packing, boxes_of(packing), 1

    def offer(self, old: Packing, new: Packing) -> bool:
        """Puts `new` in the place of `old`, a part of the packing, if that is better."""
        loaded = self.loaded - boxes_of(old) + boxes_of(new)
        if not self._rank(loaded, new) < self._rank(self.loaded, old):
            return False
        self.packing, self.loaded = self.packing - old + new, loaded
        self.revision += 1
        return True

    def of_group(self, group: str | None) -> Packing:
        types = self._job.order.types
        return Counter(
            {
                pile: copies
                for pile, copies in self.packing.items()
                if types[pile.runs[0][0].box].group == group
            }
        )

    def _rank(self, loaded: Stock, part: Packing) -> tuple[float, ...]:
        order, stock, minimums, _, even = self._job
        short, left = order.volume_of(minimums - loaded), order.volume_of(stock - loaded)
        return short, -order.value_of(loaded), left, *rank(order, part, even)
