"""Which of two ways to ship the same boxes is better."""

from weakref import WeakKeyDictionary

from .model import ScaledOrder
from .pile import Packing, Pile
from .tuning import HEAVY_HIGH_COST, ORDERED_BONUS, OVERHANG_COST, SCATTER_COST

_COSTS: WeakKeyDictionary[Pile, float] = WeakKeyDictionary()


def rank(order: ScaledOrder, packing: Packing, even: bool) -> tuple[float, ...]:
    """Less is better: pallets; if `even`, the tallest or heaviest; then the cost of each load."""
    cost = sum(cost_of(order, pile) * copies for pile, copies in packing.items())
    if not even:
        return packing.total(), cost
    heaviest = max((order.weight_of(pile.counts) for pile in packing), default=0)
    return packing.total(), max((strain(order, pile) for pile in packing), default=0), heaviest, cost


def strain(order: ScaledOrder, pile: Pile) -> float:
    """The share of the height limit that it takes, or of the weight limit if that is more."""
    by_weight = order.weight_of(pile.counts) / order.max_weight if order.max_weight else 0
    return max(pile.height / order.headroom, by_weight)


def cost_of(order: ScaledOrder, pile: Pile) -> float:
    """Its height as a share of the limit, with each other fault counted as so much more height."""
    if pile and pile not in _COSTS:
        outline, height = pile.outline, pile.height / order.headroom
        overhangs = (
            min(outline.left, outline.back, order.length - outline.right, order.width - outline.front) < 0
        )
        _COSTS[pile] = (
            height * (1 - ORDERED_BONUS * (pile.ordered == len(pile.runs)))
            + SCATTER_COST * pile.scatter(order.gap + order.tolerance)
            + OVERHANG_COST * overhangs
            + HEAVY_HIGH_COST * _centre_height(order, pile)
        )
    return _COSTS.get(pile, 0)


def _centre_height(order: ScaledOrder, pile: Pile) -> float:
    weights = [order.types[run[0].box].weight * len(run) for run in pile.runs]
    moment = sum(
        weight * (outline.bottom + outline.top)
        for weight, outline in zip(weights, pile.outlines, strict=True)
    )
    return moment / (2 * order.headroom * (sum(weights) or 1))
