"""The pallet and the box type. Sizes are exact decimals in the problem's unit."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import permutations

from ..decimals import EXACT, Number
from ..messages import FieldName, Figure, Message, Quoted
from .fields import BOX_FIELDS, PALLET_FIELDS
from .record import Record


@dataclass(frozen=True, init=False, repr=False)
class Pallet(Record):
    """The deck, and the limits on its load. An argument left at None takes the documented default."""

    length: Decimal
    width: Decimal
    overhang_length: Decimal
    overhang_width: Decimal
    gap: Decimal
    height: Decimal
    max_height: Decimal | None
    max_weight: Decimal | None
    min_support: Decimal
    interlock: bool
    support_tolerance: Decimal | None
    weight: Decimal

    _FIELDS = PALLET_FIELDS

    def __init__(
        self,
        length: Number,
        width: Number,
        *,
        overhang_length: Number | None = None,
        overhang_width: Number | None = None,
        gap: Number | None = None,
        height: Number | None = None,
        max_height: Number | None = None,
        max_weight: Number | None = None,
        min_support: Number | None = None,
        interlock: bool | None = None,
        support_tolerance: Number | None = None,
        weight: Number | None = None,
    ) -> None:
        self._fill({name: given for name, given in locals().items() if name != "self"})

    @property
    def reach(self) -> tuple[Decimal, Decimal]:
        """The length and the width that a load may have, with the overhang at both ends."""
        return EXACT.fma(2, self.overhang_length, self.length), EXACT.fma(2, self.overhang_width, self.width)

    @classmethod
    def _owner(cls, fields: Mapping[str, object]) -> str:
        return Message("problem.pallet")

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        for side, reach in zip(("length", "width"), self.reach, strict=True):
            if reach <= 0:
                field = f"overhang_{side}"
                margin, deck = getattr(self, field).copy_abs(), getattr(self, side)
                yield (
                    field,
                    Message("problem.margin", field=FieldName(field), margin=margin, side=side, deck=deck),
                )
        if self.max_height is not None and self.max_height <= self.height:
            field = "max_height"
            yield (
                field,
                Message("problem.no_room", field=FieldName(field), limit=self.max_height, deck=self.height),
            )


@dataclass(frozen=True, init=False, repr=False)
class Box(Record):
    """One type of box. An argument left at None takes the documented default."""

    name: str
    length: Decimal
    width: Decimal
    value: Decimal | None
    rotate: bool
    quantity: int | None
    minimum: int
    height: Decimal | None
    weight: Decimal | None
    max_layers_above: int | None
    upright: bool
    max_load: Decimal | None
    group: str | None

    _FIELDS = BOX_FIELDS

    def __init__(
        self,
        name: str,
        length: Number,
        width: Number,
        value: Number | None = None,
        *,
        rotate: bool | None = None,
        quantity: int | None = None,
        minimum: int | None = None,
        height: Number | None = None,
        weight: Number | None = None,
        max_layers_above: int | None = None,
        upright: bool | None = None,
        max_load: Number | None = None,
        group: str | None = None,
    ) -> None:
        self._fill({field: given for field, given in locals().items() if field != "self"})

    @property
    def area(self) -> Decimal:
        return EXACT.multiply(self.length, self.width)

    @property
    def volume(self) -> Decimal:
        """0 for a box without a height."""
        return EXACT.multiply(self.area, self.height or 0)

    @property
    def worth(self) -> Decimal:
        """Its `value`, or else its footprint's area. See also `Problem.worth`."""
        return self.area if self.value is None else self.value

    @property
    def shapes(self) -> tuple[tuple[Decimal, Decimal, Decimal], ...]:
        """Each extent along x, y and z that it may take, the upright ones first. No height counts as 0."""
        length, width, height = self.length, self.width, self.height or Decimal(0)
        turned = [(width, length, height)] if self.rotate else []
        on_sides = () if self.upright else permutations((length, width, height))
        return tuple(dict.fromkeys([(length, width, height), *turned, *((x, y, z) for x, y, z in on_sides)]))

    @classmethod
    def _owner(cls, fields: Mapping[str, object]) -> str:
        return owner_of(name) if isinstance(name := fields.get("name"), str) else Message("problem.some_box")

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        if self.quantity is not None and self.minimum > self.quantity:
            minimum, quantity = Figure(self.minimum), Figure(self.quantity)
            yield "minimum", Message("problem.minimum_over_quantity", minimum=minimum, quantity=quantity)
        if not self.upright and not self.rotate:
            yield "rotate", Message("problem.any_side_but_no_turn")
        if not self.upright and self.height is None:
            yield "height", Message("problem.any_side_needs_height")


def owner_of(name: str) -> str:
    """What an error calls the box of this name."""
    return Message("problem.named_box", name=Quoted(name))
