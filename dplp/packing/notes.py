"""What a user would otherwise wonder about in a shipment."""

from collections.abc import Iterator, Mapping, Sequence

from ..messages import Listing, Message, Weight
from ..pallets import overload_warning
from ..shipment import Load
from ..solving.notes import count_of, listing
from .job import Job
from .model import ScaledOrder, Stock
from .refusals import obstacle


def notes_on_left_over(job: Job, unfit: Sequence[int], loaded: Stock) -> Iterator[str]:
    order, boxes = job.order, job.order.problem.boxes
    yield from filter(None, (obstacle(order, box) for box in unfit))
    left = Stock({box: count for box, count in (job.stock - loaded).items() if boxes[box].quantity})
    if left and job.max_pallets:
        yield Message("packing.left_behind", pallets=job.max_pallets, boxes=counted(order, left))


def notes_on_loads(order: ScaledOrder, loads: Sequence[Load], missing: Mapping[str, int]) -> Iterator[str]:
    problem, loaded = order.problem, order.loaded_on(loads)
    yield from overload_warning(problem, max((load.weight for load in loads if load.weight), default=None))
    if missing:
        yield Message("packing.missing", boxes=counted(order, order.stock_of(missing)))
    if len(groups := order.by_group(loaded)) > 1:
        yield Message("packing.groups_apart", count=len(groups))
    fewer = sum(load.copies for load in loads) - 1
    too_heavy = order.max_weight and order.weight_of(loaded) > fewer * order.max_weight
    if too_heavy and order.volume_of(loaded) <= fewer * order.room:
        yield Message(
            "packing.weight_decides", limit=Weight(problem.pallet.max_weight or 0, problem.weight_unit)
        )


def counted(order: ScaledOrder, stock: Stock) -> Listing:
    return listing([count_of(stock[box], order.problem.boxes[box].name) for box in sorted(+stock)])
