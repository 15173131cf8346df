"""`even`: as few pallets as otherwise, with the tallest or heaviest as low or light as it can be."""

from random import Random

from ..searching.steps import Steps
from .filler import Filler
from .job import BestPacking, Job
from .pile import boxes_of
from .rework import Rework
from .search import OrderSearch
from .style import Style
from .tuning import EVEN_STEPS, FIRST_WIDTH, IDLE_ROUNDS, WIDTHS


def improve_evenly(job: Job, best: BestPacking, filler: Filler, least_pallets: int) -> Steps[None]:
    """Level loads are a poor start for saving a pallet, so that search goes on with its own packing."""
    plain_job = job._replace(even=False)
    plain = best.fork(plain_job)
    saving, levelling = OrderSearch(plain_job, plain, filler).improve(), _level(job, best, filler)
    is_saving = is_levelling = True
    revision = plain.revision
    while is_saving or is_levelling:
        is_saving = is_saving and (bool(best.left) or best.packing.total() > least_pallets)
        for _ in range(2 * is_saving):
            is_saving = next(saving, False) is None
            yield
        if revision != plain.revision:
            revision = plain.revision
            if (yield from best.offer(best.packing, plain.packing)):
                levelling = _level(job, best, filler)
        is_levelling = next(levelling, False) is None
        yield


def _level(job: Job, best: BestPacking, filler: Filler) -> Steps[None]:
    order, rework, idle = job.order, Rework(job, best, filler, Random(0)), 0
    for width in (FIRST_WIDTH, *WIDTHS):
        revision, started = best.revision, filler.work
        for group in order.by_group(best.loaded):
            yield from _lower(job, best, rework, group, Style(order.limits, width))
        yield from filler.plan_layers(thorough=False)
        yield from rework.run(width, filler.work - started)
        idle = idle + 1 if best.revision == revision else 0
        if idle == IDLE_ROUNDS:
            return


def _lower(job: Job, best: BestPacking, rework: Rework, group: str | None, style: Style) -> Steps[None]:
    """Shares out the weight, and halves the range of heights under which the same boxes still fit."""
    order, packing = job.order, best.of_group(group)
    if not packing:
        return
    yield from rework.whole_group(group, style._replace(share_weight=True))
    stock = boxes_of(packing)
    level = order.volume_of(stock) * order.headroom // (order.room * packing.total())
    low = max(level, *(order.heights[box] for box in stock))
    for _ in range(EVEN_STEPS if packing.total() > 1 else 0):
        if low >= (high := max((pile.height for pile in best.of_group(group)), default=0)):
            return
        style = style._replace(limits=order.limits._replace(height=(low + high) // 2))
        shared = yield from rework.whole_group(group, style._replace(share_weight=True))
        if not shared and not (yield from rework.whole_group(group, style)):
            low = style.limits.height + 1
