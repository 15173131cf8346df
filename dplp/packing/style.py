"""The choices that one attempt at loading pallets makes, and what they mean for each type of box."""

from collections.abc import Mapping
from math import exp
from random import Random
from typing import NamedTuple

from .model import Limits, ScaledOrder, Stock
from .tuning import (
    ASSORTED,
    BULK,
    BULK_FROM,
    FIRST_WIDTH,
    FULL_ENOUGH,
    HEIGHT_COST,
    JITTER,
    MOST_HEIGHT_COST,
    MOST_RATIO,
    WEIGHT_PULL,
    Weights,
)


class Style(NamedTuple):
    limits: Limits
    #: Of the beam.
    width: int
    #: The first packing must come soon, and can't be turned down. So the beam proves that its loads stand.
    is_first: bool = False
    #: Each of the beam's weights is multiplied by one of these.
    jitter: tuple[float, ...] = (1.0,) * len(Weights._fields)
    #: How strongly valuable boxes are favoured. None means that everything ships, so only volume counts.
    by_value: float | None = None
    #: How strongly dense boxes are favoured. It may be negative.
    by_weight: float = 0
    #: How strongly some types are favoured besides.
    pull: Mapping[int, float] = {}
    #: A top part that fills less than this share of its height is left for another pallet.
    height_cost: float = HEIGHT_COST
    may_overhang: bool = True
    #: A pallet of one carton is set aside if it uses this share of the room or of the weight limit.
    full_enough: float = FULL_ENOUGH
    #: Whether each pallet takes only its share of the weight.
    share_weight: bool = False
    #: Whether the minimums go on before anything else.
    minimums_first: bool = True


def first_style(order: ScaledOrder) -> Style:
    return Style(order.limits, FIRST_WIDTH, is_first=True)


def varied(style: Style, rng: Random) -> Style:
    """Its choices drawn at random around the usual ones, so that a new attempt finds something new."""
    return style._replace(
        jitter=tuple(exp(rng.gauss(0, JITTER)) for _ in style.jitter),
        by_weight=0 if style.limits.weight is None else rng.uniform(-WEIGHT_PULL, WEIGHT_PULL),
        height_cost=rng.uniform(0, MOST_HEIGHT_COST),
        may_overhang=rng.random() < 0.75,
        full_enough=FULL_ENOUGH + rng.uniform(-0.2, 0.2),
        minimums_first=rng.random() < 0.75,
    )


def weights_for(order: ScaledOrder, stock: Stock, style: Style) -> Weights:
    """Between those for an order of all different boxes and those for many of each."""
    bulk = min(1, (stock.total() / len(stock) - 1) / (BULK_FROM - 1))
    blend = zip(ASSORTED, BULK, style.jitter, strict=True)
    weights = Weights(*((few + bulk * (many - few)) * factor for few, many, factor in blend))
    return weights._replace(counterweight=0) if style.is_first else weights


def preferences(order: ScaledOrder, stock: Stock, style: Style) -> tuple[dict[int, float], dict[int, float]]:
    """For each type: what a box is worth, as a volume; and the share of its volume that favours it."""
    density = order.weight_of(stock) / order.volume_of(stock) or 1
    price = 1 if style.by_value is None else _price_of_room(order, stock)
    worth, pull = {}, {}
    for box in stock:
        _, volume, weight, value, *_ = order.types[box]
        by_weight = style.by_weight * (min(MOST_RATIO, weight / volume / density) - 1)
        pull[box] = by_weight + style.pull.get(box, 0)
        if style.by_value is None:
            worth[box] = volume * (1 + by_weight * (style.by_weight > 0))
        else:
            worth[box] = value / price
            pull[box] += style.by_value * (min(MOST_RATIO, value / volume / price) - 1)
    return worth, pull


def _price_of_room(order: ScaledOrder, stock: Stock) -> float:
    """The value of a unit of volume on a pallet that holds the most valuable boxes, were they fluid."""
    volume = value = 0.0
    for box in sorted(stock, key=lambda box: -order.types[box].value / order.types[box].volume):
        box_type = order.types[box]
        count = min(stock[box], max(0, order.room - volume) / box_type.volume)
        volume, value = volume + count * box_type.volume, value + count * box_type.value
    return value / volume or 1
