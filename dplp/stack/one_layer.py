"""A load of one layer: the engine at full effort, on the deck with and without its overhang."""

from ..layer import Effort
from ..searching.steps import Steps, in_turn
from .bounds.volume import Bounds
from .build.fill import fill
from .build.layer_search import LayerSearch
from .build.pool import Pool
from .geometry.seat import seat
from .model.allowance import Allowance, value_prices, whole_allowance
from .model.load import Load, LoadFront
from .model.placed_pattern import PlacedPattern
from .model.scaled_problem import ScaledProblem
from .search import StackSearch
from .start.compact import MANY_TYPES
from .start.repeat import windows


def search_one_layer(scaled: ScaledProblem, front: LoadFront, bounds: Bounds) -> Steps[None]:
    if len(scaled.stock) > MANY_TYPES or scaled.minimums:
        yield from _greedy(scaled, front)
    if _is_perfect(front):
        return
    yield from front.pause_for_engine()
    widest, *narrower = windows(scaled)
    if not front.entries:
        yield from _count_needed(widest, front, bounds)
        if front.bound < 0:
            return
    # The deck may not hold the widest layers, so each narrower reach gets a quick look first.
    for narrowed in narrower:
        yield from _search(narrowed, front, Effort.QUICK)
    # Overhang gains something only if the bare deck can't do as well, so the two are searched side by side.
    bare = (_search(narrowed, front, Effort.FULL) for narrowed in narrower[:1])
    yield from in_turn(_search(widest, front, Effort.FULL, bounds), *bare)
    for narrowed in narrower[1:]:
        yield from _search(narrowed, front, Effort.NORMAL)
    if not front.proven and (narrower or not front.entries):
        yield from StackSearch(scaled, front, bounds, Pool(), holds_all=True).repair()


def _is_perfect(front: LoadFront) -> bool:
    return front.complete and not any(load.layers[0].overhangs for load in front.entries)


def _greedy(scaled: ScaledProblem, front: LoadFront) -> Steps[None]:
    """Where the paper's method is slow or can't answer, this gives a fair layer before NumPy is needed."""
    blocks = yield from fill(
        whole_allowance(scaled, front.max_dispersion), scaled.deck, scaled.within(0, 0).reach
    )
    if blocks:
        front.offer(Load(scaled, [PlacedPattern(scaled, blocks)]))


def _count_needed(scaled: ScaledProblem, front: LoadFront, bounds: Bounds) -> Steps[None]:
    """A bound for each type alone may prove that its minimum is out of reach."""
    for box in list(scaled.minimums)[:MANY_TYPES]:
        allowance = Allowance(scaled, {box: scaled.stock.get(box, 0)}, value_prices(scaled))
        search = LayerSearch(allowance, scaled.reach, exact=True)
        yield from search.improve(Effort.QUICK)
        bounds.learn([box], search.front.bound)
    front.tighten((yield from bounds.of_load()))


def _search(
    scaled: ScaledProblem, front: LoadFront, effort: Effort, bounds: Bounds | None = None
) -> Steps[None]:
    """`bounds` is given if every valid layer is within this grid's reach, so that its bound is true."""
    allowance = whole_allowance(scaled, front.max_dispersion)
    if _is_perfect(front) or any(allowance.available(box) < least for box, least in scaled.minimums.items()):
        return
    search = LayerSearch(allowance, scaled.reach, exact=True)
    for load in front.entries:
        search.seed(load.layers[0])

    def receive(pattern: PlacedPattern) -> Steps[None]:
        seated = (yield from seat(scaled, pattern, scaled.deck)).grouped(front.max_dispersion)
        if seated:
            front.offer(Load(scaled, [seated]))

    for _ in search.improve(effort, receive):
        if bounds:
            front.tighten(bounds.rounded(search.front.bound))
            if front.complete:
                break
        elif search.front.bound < front.value or _is_perfect(front):
            break
        yield
    if bounds:
        front.tighten(bounds.rounded(search.front.bound))
