"""Which of two ways to ship the same boxes is better."""

from ..searching.steps import Steps
from .model import ScaledOrder
from .pile import Packing, Pile
from .tuning import HEAVY_HIGH_COST, ORDERED_BONUS, OVERHANG_COST, SCATTER_COST


def rank(order: ScaledOrder, packing: Packing, even: bool) -> Steps[tuple[float, ...]]:
    """Less is better: pallets; if `even`, the tallest or heaviest; then the cost of each load."""
    cost = most_strain = heaviest = 0.0
    for pile, copies in packing.items():
        cost += cost_of(order, pile) * copies
        most_strain, heaviest = (
            max(most_strain, strain(order, pile)),
            max(heaviest, order.weight_of(pile.counts)),
        )
        yield
    return (packing.total(), most_strain, heaviest, cost) if even else (packing.total(), cost)


def strain(order: ScaledOrder, pile: Pile) -> float:
    """The share of the height limit that it takes, or of the weight limit if that is more."""
    by_weight = order.weight_of(pile.counts) / order.max_weight if order.max_weight else 0
    return max(pile.height / order.headroom, by_weight)


def cost_of(order: ScaledOrder, pile: Pile) -> float:
    """Its height as a share of the limit, with each other fault counted as so much more height."""
    if not pile:
        return 0
    left, back, _, right, front, top = pile.outline
    overhangs = min(left, back, order.length - right, order.width - front) < 0
    return (
        top / order.headroom * (1 - ORDERED_BONUS * (pile.ordered == len(pile.runs)))
        + SCATTER_COST * pile.scatter(order.gap + order.tolerance)
        + OVERHANG_COST * overhangs
        + HEAVY_HIGH_COST * _centre_height(order, pile)
    )


def _centre_height(order: ScaledOrder, pile: Pile) -> float:
    weights = [order.types[run[0].box].weight * len(run) for run in pile.runs]
    middles = [(outline.bottom + outline.top) / 2 / order.headroom for outline in pile.outlines]
    return sum(weight * middle for weight, middle in zip(weights, middles, strict=True)) / (sum(weights) or 1)
