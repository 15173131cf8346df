"""Turns what was typed into the page's fields into a problem document."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from ..decimals import describe, to_decimal
from ..errors import Fault, InputError
from ..problem import Pallet, Problem
from ..reading.text.numbers import BadNumber, Measure, typed_count, typed_measure, typed_number
from ..units import KILOGRAMS, MILLIMETRES, to_kilograms, to_millimetres

__all__ = ["read_form", "read_pallet"]

_COUNTS = ("quantity", "minimum", "max_layers_above")
#: The pallet's fields that take room away. Like a box's size, they round up where they can't be exact.
_ROUNDED_UP = ("gap", "height")


def read_form(pallet: Mapping[str, Any], boxes: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """Each number comes as `{"text": …, "unit": …}`, with the unit that was on show when it was typed."""
    form = _Form()
    records = [form.read(pallet, None), *(form.read(box, index) for index, box in enumerate(boxes))]
    document = {
        "unit": _unify(records, MILLIMETRES, "mm") or "mm",
        "weight_unit": _unify(records, KILOGRAMS, "kg"),
        "pallet": records[0],
        "boxes": records[1:],
    }
    try:
        problem = Problem.from_dict(document)
    except InputError as error:
        # A field that could not be read is not also missing.
        unread = {(fault.box, fault.field) for fault in form.faults}
        others = [fault for fault in error.faults if (fault.box, fault.field) not in unread]
        raise InputError.of([*form.faults, *others]) from None
    if form.faults:
        raise InputError.of(form.faults)
    return problem.to_dict()


def read_pallet(pallet: Mapping[str, Any]) -> dict[str, Any]:
    """A problem document with no boxes yet, for a list that is about to be imported."""
    form = _Form()
    record = form.read(pallet, None)
    if form.faults:
        raise InputError.of(form.faults)
    units = {"unit": _unify([record], MILLIMETRES, "mm"), "weight_unit": _unify([record], KILOGRAMS, "kg")}
    fields: dict[str, Any] = {"length": None, "width": None, **record}
    given = {name: unit for name, unit in units.items() if unit}
    return {**given, "pallet": Pallet(**fields).to_dict(), "boxes": []}


@dataclass
class _Form:
    faults: list[Fault] = field(default_factory=list)

    def read(self, cells: Mapping[str, Any], box: int | None) -> dict[str, object]:
        """The fields of the pallet or of one box. Names and switches pass as they are."""
        record: dict[str, object] = {}
        for name, cell in cells.items():
            if not isinstance(cell, Mapping):
                record[name] = cell
            elif text := cell["text"].strip():
                try:
                    record[name] = _number(name, text, cell.get("unit"), box is not None)
                except BadNumber as cause:
                    owner = "Pallet" if box is None else f"Box {describe(cells.get('name'))}"
                    self.faults.append(Fault(f"{owner}: {name} {describe(text)} {cause}.", box, name))
        return record


def _number(name: str, text: str, unit: str | None, of_box: bool) -> Measure | Decimal | int:
    if name in _COUNTS:
        return typed_count(text)
    if name == "min_support":
        percent = typed_number(text.removesuffix("%").strip())
        if not 0 <= percent <= 100:
            raise BadNumber("is not a percentage from 0 to 100")
        return percent / 100
    try:
        # A stored number comes back as plain digits, and keeps every one of them.
        plain = to_decimal(text)
    except ValueError:
        return typed_measure(text, unit, of_box or name in _ROUNDED_UP) if unit else typed_number(text)
    return Measure(plain, unit) if unit else plain


def _unify(records: list[dict[str, object]], units: Mapping[str, Decimal], base: str) -> str | None:
    """Brings the measures in any of `units` to the one they share, or else to `base`, which is exact."""
    measures = [
        (record, name, measure)
        for record in records
        for name, measure in record.items()
        if isinstance(measure, Measure) and measure.unit in units
    ]
    used = {measure.unit for _, _, measure in measures}
    to_base = to_millimetres if base == "mm" else to_kilograms
    for record, name, measure in measures:
        record[name] = to_base(*measure) if len(used) > 1 else measure.amount
    return base if len(used) > 1 else next(iter(used), None)
