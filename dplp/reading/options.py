"""What the user says about a file."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..errors import InputError
from ..messages import FieldName, Listing, Message, Quoted
from .columns.choice import WEIGHTS
from .rows.decimal_mark import mark_named
from .text.spelling import Unit, unit_named

LENGTH_UNITS, WEIGHT_UNITS = ("mm", "cm", "m", "in", "ft"), ("kg", "g", "lb", "oz")


@dataclass(frozen=True)
class Options:
    """`column_units` overrides the unit of one field's column."""

    unit: Unit | None = None
    weight_unit: Unit | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str | int | None] = field(default_factory=dict)
    column_units: Mapping[str, Unit] = field(default_factory=dict)
    order: str | None = None


def options_of(
    unit: str | None = None,
    weight_unit: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str | int | None] | None = None,
    column_units: Mapping[str, str] | None = None,
    order: str | int | None = None,
) -> Options:
    if columns is not None and not isinstance(columns, Mapping):
        raise InputError(Message("reading.bad_columns", given=Quoted(columns)))
    return Options(
        None if unit is None else _unit(unit, "unit"),
        None if weight_unit is None else _unit(weight_unit, "weight_unit"),
        None if decimal is None else mark_named(decimal),
        encoding,
        sheet,
        columns or {},
        {name: _unit(symbol, name) for name, symbol in (column_units or {}).items()},
        None if order is None else str(order),
    )


def _unit(text: object, name: str) -> Unit:
    unit, weighs = unit_named(text) if isinstance(text, str) else None, name in (*WEIGHTS, "weight_unit")
    if unit is None or unit.is_length == weighs:
        units = Listing(WEIGHT_UNITS if weighs else LENGTH_UNITS, "or")
        raise InputError(Message("reading.bad_unit", field=FieldName(name), units=units, given=Quoted(text)))
    return unit
