"""The choices that one attempt at loading pallets makes, and what they mean for each type of box."""

from typing import NamedTuple

from .model import Limits, ScaledOrder, Stock
from .tuning import FULL_ENOUGH, Weights


class Style(NamedTuple):
    limits: Limits
    #: Of the beam.
    width: int = 1
    weights: Weights = Weights()
    #: How strongly valuable boxes are favoured. None means that everything ships, so only volume counts.
    by_value: float | None = None
    #: How strongly dense boxes are favoured. It may be negative.
    by_weight: float = 0
    may_overhang: bool = True
    #: A pallet of one carton is set aside if it uses this share of the room or of the weight limit.
    full_enough: float = FULL_ENOUGH
    #: Whether each pallet takes only its share of the weight.
    share_weight: bool = False
    #: Whether the minimums go on before anything else.
    minimums_first: bool = True


def preferences(order: ScaledOrder, stock: Stock, style: Style) -> tuple[dict[int, float], dict[int, float]]:
    """For each type: what a box is worth, as a volume; and the share of its volume that favours it."""
    types = {box: order.types[box] for box in stock}
    density = order.weight_of(stock) / order.volume_of(stock) or 1
    pull = {
        box: style.by_weight * min(2, kind.weight / kind.volume / density - 1) for box, kind in types.items()
    }
    if style.by_value is None:
        return {
            box: kind.volume * (1 + pull[box] * (style.by_weight > 0)) for box, kind in types.items()
        }, pull
    price = _price_of_room(order, stock)
    for box, kind in types.items():
        pull[box] += style.by_value * min(2, kind.value / kind.volume / price - 1)
    return {box: kind.value / price for box, kind in types.items()}, pull


def _price_of_room(order: ScaledOrder, stock: Stock) -> float:
    """The value of a unit of volume on a pallet that holds the most valuable boxes, were they fluid."""
    volume = value = 0.0
    for box in sorted(stock, key=lambda box: -order.types[box].value / order.types[box].volume):
        box_type = order.types[box]
        count = min(stock[box], max(0, order.room - volume) / box_type.volume)
        volume, value = volume + count * box_type.volume, value + count * box_type.value
    return value / volume or 1
