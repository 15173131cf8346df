"""A load of one layer: the engine at full effort, on the deck with and without its overhang."""

from ..layer import Effort
from ..searching.steps import Steps, in_turn
from .bounds.volume import Bounds
from .build.fill import fill
from .build.layer_search import LayerSearch
from .build.pool import Pool
from .geometry.seat import seat
from .model.allowance import Allowance, value_prices, whole_order
from .model.load import Load, LoadFront
from .model.placed_pattern import PlacedPattern
from .model.scaled_problem import ScaledProblem
from .search import StackSearch
from .start.compact import MANY_KINDS
from .start.repeat import windows


def search_one_layer(grid: ScaledProblem, front: LoadFront, bounds: Bounds) -> Steps[None]:
    if len(grid.stock) > MANY_KINDS or grid.minimums:
        yield from _greedy(grid, front)
    if _is_perfect(front):
        return
    yield from front.pause_for_engine()
    widest, *narrower = windows(grid)
    if not front.loads:
        yield from _count_needed(widest, front, bounds)
        if front.bound < 0:
            return
    # The deck may not hold the widest layers, so each narrower reach gets a quick look first.
    for narrowed in narrower:
        yield from _search(narrowed, front, Effort.QUICK)
    # Overhang gains something only if the bare deck can't do as well, so the two are searched side by side.
    bare = (_search(it, front, Effort.FULL) for it in narrower[:1])
    yield from in_turn(_search(widest, front, Effort.FULL, bounds), *bare)
    for narrowed in narrower[1:]:
        yield from _search(narrowed, front, Effort.NORMAL)
    if not front.proven and (narrower or not front.loads):
        yield from StackSearch(grid, front, bounds, Pool(), holds_all=True).repair()


def _is_perfect(front: LoadFront) -> bool:
    return front.complete and not any(load.tiers[0].overhangs for load in front.loads)


def _greedy(grid: ScaledProblem, front: LoadFront) -> Steps[None]:
    """Where the paper's method is slow or can't answer, this gives a fair layer before NumPy is needed."""
    blocks = yield from fill(whole_order(grid, front.max_dispersion), grid.deck, grid.within(0, 0).reach)
    if blocks:
        front.offer(Load(grid, [PlacedPattern(grid, blocks)]))


def _count_needed(grid: ScaledProblem, front: LoadFront, bounds: Bounds) -> Steps[None]:
    """A bound for each kind alone may prove that its minimum is out of reach."""
    for kind in list(grid.minimums)[:MANY_KINDS]:
        order = Allowance(grid, {kind: grid.stock.get(kind, 0)}, value_prices(grid))
        job = LayerSearch(order, grid.reach, exact=True)
        yield from job.improve(Effort.QUICK)
        bounds.learn([kind], job.keeper.bound)
    front.tighten((yield from bounds.of_load()))


def _search(
    grid: ScaledProblem, front: LoadFront, effort: Effort, bounds: Bounds | None = None
) -> Steps[None]:
    """`bounds` is given if every valid layer is within this grid's reach, so that its bound is true."""
    order = whole_order(grid, front.max_dispersion)
    if _is_perfect(front) or any(order.available(kind) < least for kind, least in grid.minimums.items()):
        return
    job = LayerSearch(order, grid.reach, exact=True)
    for load in front.loads:
        job.seed(load.tiers[0])

    def receive(tier: PlacedPattern) -> Steps[None]:
        seated = (yield from seat(grid, tier, grid.deck)).grouped(front.max_dispersion)
        if seated:
            front.offer(Load(grid, [seated]))

    for _ in job.improve(effort, receive):
        if bounds:
            front.tighten(bounds.rounded(job.keeper.bound))
            if front.complete:
                break
        elif job.keeper.bound < front.value or _is_perfect(front):
            break
        yield
    if bounds:
        front.tighten(bounds.rounded(job.keeper.bound))
