"""The figures by which a load is booked for transport. They follow from its boxes."""

from collections.abc import Iterable, Mapping
from decimal import Decimal, localcontext
from typing import NamedTuple

from .decimals import EXACT, tidy
from .problem import Problem


class Measures(NamedTuple):
    """A figure is None if the boxes lack the heights or weights that it needs."""

    #: The boxes' volume, over the deck's area times the load's height above the deck.
    fill: float | None
    #: Length, width and height, with the pallet and any overhang.
    size: tuple[Decimal, Decimal, Decimal | None]
    #: With the empty pallet's `weight`.
    gross_weight: Decimal | None


def measure(
    problem: Problem,
    counts: Mapping[str, int],
    footprints: Iterable[tuple[Decimal, Decimal, Decimal, Decimal]],
    height: Decimal | None,
    weight: Decimal | None,
) -> Measures:
    """`footprints` are each box's x, y, dx and dy."""
    pallet = problem.pallet
    with localcontext(EXACT):
        edges = [(x, y, x + dx, y + dy) for x, y, dx, dy in footprints]
        lefts, fronts, rights, backs = zip(
            (Decimal(0), Decimal(0), pallet.length, pallet.width), *edges, strict=True
        )
        size = tidy(max(rights) - min(lefts)), tidy(max(backs) - min(fronts)), height
        volume = sum(box.volume * counts.get(box.name, 0) for box in problem.boxes)
        room = pallet.length * pallet.width * (height - pallet.height) if height else None
        return Measures(
            fill=float(volume / room) if room else None,
            size=size,
            gross_weight=None if weight is None else tidy(weight + pallet.weight),
        )
