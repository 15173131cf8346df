"""One row's cells to one box's fields, with each length and weight in the unit that the table gives it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ...messages import FieldName, Message, Quoted
from ...problem import BOX_FIELDS
from ..columns.choice import COUNTS, MEASURES, SWITCHES, TEXTS, WEIGHTS, ColumnChoice
from ..columns.order_columns import answer_in
from ..headings.parse_heading import parse_heading
from ..table import BadCell, Row, StoredNumber, Table
from ..text.cell_words import NO_LIMIT, is_blank
from ..text.names import from_cell
from ..text.numbers import (
    AmbiguousNumber,
    BadNumber,
    WrittenNumber,
    count_of,
    measure_of,
    readings,
    take_apart,
    value_of,
)
from ..text.spelling import Unit, fold
from .raw_box import RawBox, fault_at
from .row_units import BadUnit, RowUnits
from .size_cell import DIAMETER_SIGNS, sides_in

_FOOTPRINT = ("length", "width", "size")


@dataclass
class RowReader:
    """`marks` has each field's decimal mark. With `strict_mark`, a number with the other one is an error."""

    table: Table
    choice: ColumnChoice
    marks: Mapping[str, str | None]
    strict_mark: bool
    units: RowUnits
    persian: bool
    #: The rows of round boxes.
    squared: list[int] = field(default_factory=list)
    _converted: dict[tuple[str, str, type], dict[str, object]] = field(default_factory=dict)
    _known: dict[tuple[str, str, bool, Unit | None], object] = field(default_factory=dict)

    def read(self, row: Row) -> RawBox:
        columns = self.choice.columns
        entry = RawBox(row.number, from_cell(row.cell(columns["name"].position)) if "name" in columns else "")
        is_round = "diameter" in columns and self._lacks_footprint(row)
        for name, column in columns.items():
            cell = row.cell(column.position)
            if (name == "diameter" and not is_round) or (is_round and name in _FOOTPRINT and is_blank(cell)):
                continue
            try:
                entry.fields.update(self._cell_fields(name, cell, row))
            except BadUnit as error:
                if not any(fault.field == "unit" for fault in entry.faults):
                    entry.faults.append(fault_at(row.number, self.choice.units[name], "unit", error.cause))
            except BadNumber as error:
                entry.faults.append(fault_at(row.number, column, name, _complaint(entry, name, cell, error)))
        if "diameter" in entry.fields:
            self._square(entry)
        return entry

    def _cell_fields(self, name: str, cell: str, row: Row) -> dict[str, object]:
        """Cells repeat a lot, so those that mean the same in any row are converted once."""
        if (
            self.table.merged_down
            and name in ("quantity", "minimum", "weight")
            and self._is_merged(name, row)
        ):
            raise BadNumber(Message("reading.merged_share"))
        if (fields := self._converted.get(key := (name, cell, type(cell)))) is None:
            fields = dict(self._fields(name, cell, row)) if self._is_given(name, cell) else {}
            if name not in ("size", "group") and (name not in MEASURES or self.units.is_fixed(name)):
                self._converted[key] = fields
        return fields

    def _is_merged(self, name: str, row: Row) -> bool:
        return (row.number, self.choice.columns[name].position) in self.table.merged_down

    def _lacks_footprint(self, row: Row) -> bool:
        columns = self.choice.columns
        sides = ("size",) if "size" in columns else ("length", "width")
        return any(side not in columns or is_blank(row.cell(columns[side].position)) for side in sides)

    def _square(self, entry: RawBox) -> None:
        """A drum stands on its end. A tube with a length and no height lies on its side."""
        diameter = entry.fields.pop("diameter")
        lies = not entry.fields.keys().isdisjoint(("length", "width"))
        for side in ("length", "width", "height") if lies else ("length", "width"):
            entry.fields.setdefault(side, diameter)
        self.squared.append(entry.row or 0)

    def _is_given(self, name: str, cell: str) -> bool:
        """Whether there is something to convert. A dash as a count is an error, since it may mean 0."""
        if name in ("order", "unit", "weight_unit"):
            return False
        if isinstance(cell, BadCell):
            raise BadNumber(cell.cause)
        if name in (*_FOOTPRINT, "diameter"):
            if not cell:
                raise BadNumber(Message("reading.missing"))
            return True
        if name in ("max_load", "max_layers_above") and fold(cell) in NO_LIMIT:
            return False
        if name in self.choice.ticked:
            return True
        if name == "group":
            return bool(self.choice.subgroups) or not is_blank(cell)
        return name != "name" and (bool(cell) if name in COUNTS else not is_blank(cell))

    def _fields(self, name: str, cell: str, row: Row) -> Iterator[tuple[str, object]]:
        if name == "size":
            yield from self._sizes(cell, row)
        elif name in SWITCHES:
            heading = self.choice.columns[name].heading
            if (answer := answer_in(cell, name, heading.negated and heading.field == name)) is None:
                raise BadNumber(Message("reading.neither_yes_nor_no"))
            yield name, answer
        elif name in TEXTS:
            more = [row.cell(column.position) for column in self.choice.subgroups if name == "group"]
            if text := " / ".join(from_cell(part) for part in (cell, *more) if not is_blank(part)):
                yield name, text
        else:
            has_unit = name in MEASURES
            unit = (take_apart(cell).unit or self.units.unit_of(name, row)) if has_unit else None
            if unit and unit.is_length == (name in WEIGHTS):
                raise BadNumber(
                    Message("reading.not_a_weight" if name in WEIGHTS else "reading.not_a_length")
                )
            yield name, self._number(name, cell, unit)

    def _sizes(self, cell: str, row: Row) -> Iterator[tuple[str, object]]:
        sides = sides_in(cell, self.choice.columns["size"].heading.order)
        if cell[0] in DIAMETER_SIGNS:
            self.squared.append(row.number)
        last_unit = next((unit for part in reversed(sides.values()) if (unit := take_apart(part).unit)), None)
        if last_unit and not last_unit.is_length:
            raise BadNumber(Message("reading.not_a_length"))
        unit = last_unit or self.units.unit_of("size", row)
        for side, part in sides.items():
            if side != "height" or "height" not in self.choice.columns:
                number = StoredNumber(part) if isinstance(cell, StoredNumber) else part
                yield side, self._number("size", number, unit)

    def _number(self, name: str, cell: str, unit: Unit | None) -> object:
        key = name, cell, isinstance(cell, StoredNumber), unit
        if key not in self._known:
            written = take_apart(_without_pieces(cell) if name in COUNTS else cell)
            written = written._replace(persian=written.persian or self.persian)
            mark = "." if isinstance(cell, StoredNumber) else self.marks[name]
            if self.strict_mark:
                _require_mark(written, mark)
            if unit:
                self._known[key] = measure_of(
                    written, mark, unit, name not in BOX_FIELDS or BOX_FIELDS[name].rounds_up
                )
            elif name not in COUNTS:
                self._known[key] = value_of(written, mark)
            else:
                self._known[key] = count_of(written, mark)
        return self._known[key]


def _complaint(entry: RawBox, name: str, cell: str, error: BadNumber) -> str:
    field, cause = FieldName(name), error.cause
    if not cell:
        message = Message("reading.bad_empty_cell", field=field, cause=cause)
    elif isinstance(error, AmbiguousNumber):
        message = Message("reading.ambiguous_cell", field=field, cell=Quoted(str(cell)), cause=cause)
    else:
        message = Message("reading.bad_cell", field=field, cell=Quoted(str(cell)), cause=cause)
    return Message("reading.of_box", box=Quoted(entry.name), fault=message) if entry.name else message


def _require_mark(written: WrittenNumber, mark: str | None) -> None:
    if (found := readings(written.figures)) and mark not in found:
        raise BadNumber(Message("reading.other_decimal_mark", mark="point" if mark == "." else "comma"))


def _without_pieces(cell: str) -> str:
    """12 for "12 boxes"."""
    counted = re.fullmatch(r"(.*\d) ?([^\W\d]+)\.?", cell[:60])
    is_count = counted and parse_heading(counted[2]).roles & {"boxes", "box", "case", "pieces"}
    return counted[1] if counted and is_count else cell
