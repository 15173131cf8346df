"""What packing an order and packing the rest of one share, as a `Solver`."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ..documents import Stopped
from ..errors import NoAnswer
from ..messages import Message
from ..searching.steps import Steps
from ..shipment import Load, Shipment
from ..solving.notes import listing
from ..validator import check_shipment_claims, shipment_fill
from .bounds import least_pallets
from .job import BestPacking, Job
from .model import Stock
from .notes import notes_on_loads
from .report import Reporter, merged


class ShipmentSolver(ABC):
    """`finished` are loads that are built already, and come before those of the job."""

    #: There is no last check in time unless the loads are checked as they come.
    slow_to_check = True
    #: The fewest pallets can be proven, but not the lowest loads.
    proven = False

    def __init__(
        self, job: Job, finished: Sequence[Load] = (), missing: Mapping[str, int] | None = None
    ) -> None:
        self._job, self._finished, self._missing = job, finished, dict(missing or {})
        self._reporter = Reporter(job.order)
        self._best = BestPacking(job, self._reporter)
        self._least: tuple[Stock, int] | None = None
        self._shipment: Shipment | None = None
        self.numpy_is_next = False

    @abstractmethod
    def _search(self) -> Steps[None]:
        """May import NumPy."""

    @abstractmethod
    def _notes(self, loaded: Stock) -> Iterable[str]:
        """Those that don't follow from the loads."""

    @property
    def found(self) -> bool:
        return bool(self._best.revision) and not self._best.short

    @property
    def revision(self) -> int:
        return self._best.revision

    @property
    def may_give_up(self) -> bool:
        """The first packing is always finished. It is no answer only if it misses a minimum."""
        return bool(self._best.revision)

    @property
    def checked(self) -> bool:
        return self._shipment is not None

    def work(self) -> Steps[None]:
        self.numpy_is_next = True
        yield
        self.numpy_is_next = False
        yield from self._search()

    def check(self) -> Steps[None]:
        order, problem = self._job.order, self._job.order.problem
        loads = merged([*self._finished, *(yield from self._reporter.loads(self._best.packing))])
        loaded = order.loaded_on(loads)
        if not self._least or self._least[0] != loaded:
            self._least = loaded, (yield from least_pallets(order, loaded))
        left = {box.name: (box.quantity or 0) - loaded[index] for index, box in enumerate(problem.boxes)}
        shipment = Shipment(
            problem=problem,
            pallets=sum(load.copies for load in loads),
            least_pallets=self._least[1],
            fill=shipment_fill(problem, loads),
            left_over={name: count for name, count in left.items() if count > 0},
            loads=tuple(loads),
            stopped=None,
            seconds=0,
            notes=(*self._notes(loaded), *notes_on_loads(order, loads, self._missing)),
            missing=self._missing,
        )
        yield from check_shipment_claims(shipment)
        self._shipment = shipment

    def answer(self, stopped: Stopped | None, seconds: float) -> Shipment:
        assert self._shipment
        return replace(self._shipment, stopped=stopped, seconds=seconds)

    def failure(self, ended: bool) -> Exception:
        names = self._job.order.names_of(self._best.short)
        message = Message(
            "packing.minimums_not_found",
            boxes=listing(names),
            pallets=self._job.max_pallets,
            ended="yes" if ended else "no",
        )
        return NoAnswer(message, False, names)
