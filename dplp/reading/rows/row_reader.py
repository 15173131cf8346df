"""One row's cells to one box's fields, with each length and weight in the unit that the table gives it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from ...messages import FieldName, Message, Quoted
from ...problem.fields import BOX_FIELDS
from ..columns.choice import COUNTS, LENGTHS, MEASURES, SWITCHES, TEXTS, WEIGHTS, ColumnChoice
from ..columns.order_columns import answer_in
from ..columns.size_columns import place_depth
from ..headings.parse_heading import parse_heading
from ..headings.side_order import UNCLEAR, USUAL, fill_in
from ..table import BadCell, Row, StoredNumber, Table
from ..text.cell_words import NOTHING
from ..text.names import from_cell
from ..text.numbers import (
    AmbiguousNumber,
    BadNumber,
    WrittenNumber,
    count_of,
    measure_of,
    readings,
    roughly,
    split_sizes,
    take_apart,
    value_of,
)
from ..text.spelling import Unit, unit_named
from .decimal_mark import numbers_in
from .raw_box import RawBox, fault_at

_FOOTPRINT = ("length", "width", "size")
_DIAMETER_SIGNS = "Øø⌀∅Φφ"


@dataclass
class RowReader:
    """A unit comes from the cell, its unit column, its heading, the row's other sizes, or `assumed`."""

    table: Table
    choice: ColumnChoice
    marks: Mapping[str, str | None]
    strict_mark: bool
    stated: Mapping[str, Unit | None]
    assumed: Mapping[str, Unit]
    persian: bool
    #: For each field, the rows in which it took the assumed unit, and those in which it took the row's.
    unitless: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    borrowed: list[int] = field(default_factory=list)
    #: The rows of round boxes.
    squared: list[int] = field(default_factory=list)
    _known: dict[tuple[str, str, bool, Unit | None], object] = field(default_factory=dict)

    def read(self, row: Row) -> RawBox:
        columns = self.choice.columns
        entry = RawBox(row.number, from_cell(row.cell(columns["name"].position)) if "name" in columns else "")
        is_round = "diameter" in columns and self._lacks_footprint(row)
        for name, column in columns.items():
            cell = row.cell(column.position)
            if (name == "diameter" and not is_round) or (is_round and name in _FOOTPRINT and _is_blank(cell)):
                continue
            try:
                if self._is_given(name, cell, (row.number, column.position)):
                    entry.fields.update(self._fields(name, cell, row))
            except _BadUnit as error:
                if not any(fault.field == "unit" for fault in entry.faults):
                    entry.faults.append(fault_at(row.number, self.choice.units[name], "unit", error.cause))
            except BadNumber as error:
                entry.faults.append(fault_at(row.number, column, name, _complaint(entry, name, cell, error)))
        if "diameter" in entry.fields:
            self._square(entry)
        return entry

    def _lacks_footprint(self, row: Row) -> bool:
        columns = self.choice.columns
        sides = ("size",) if "size" in columns else ("length", "width")
        return any(side not in columns or _is_blank(row.cell(columns[side].position)) for side in sides)

    def _square(self, entry: RawBox) -> None:
        """A drum stands on its end. A tube with a length and no height lies on its side."""
        diameter = entry.fields.pop("diameter")
        lies = not entry.fields.keys().isdisjoint(("length", "width"))
        for side in ("length", "width", "height") if lies else ("length", "width"):
            entry.fields.setdefault(side, diameter)
        self.squared.append(entry.row or 0)

    def _is_given(self, name: str, cell: str, place: tuple[int, int]) -> bool:
        """Whether there is something to convert. A dash as a count is an error, since it may mean 0."""
        if name in ("order", "unit", "weight_unit"):
            return False
        if isinstance(cell, BadCell):
            raise BadNumber(cell.cause)
        if name in ("quantity", "minimum", "weight") and place in self.table.merged_down:
            raise BadNumber(Message("reading.merged_share"))
        if name in (*_FOOTPRINT, "diameter"):
            if not cell:
                raise BadNumber(Message("reading.missing"))
            return True
        if name == "group":
            return bool(self.choice.subgroups) or not _is_blank(cell)
        return name != "name" and (bool(cell) if name in COUNTS else not _is_blank(cell))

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
            if text := " / ".join(from_cell(part) for part in (cell, *more) if not _is_blank(part)):
                yield name, text
        else:
            has_unit = name in MEASURES
            unit = (take_apart(cell).unit or self._unit(name, row)) if has_unit else None
            if unit and unit.is_length == (name in WEIGHTS):
                raise BadNumber(
                    Message("reading.not_a_weight" if name in WEIGHTS else "reading.not_a_length")
                )
            yield name, self._number(name, cell, unit)

    def _sizes(self, cell: str, row: Row) -> Iterator[tuple[str, object]]:
        parts = split_sizes(cell.lstrip(_DIAMETER_SIGNS + " "))
        if cell[0] in _DIAMETER_SIGNS and len(parts) < 3:  # Ø160 x 190
            parts.insert(0, parts[0])
            self.squared.append(row.number)
        if len(parts) not in (2, 3):
            raise BadNumber(Message("reading.not_sizes"))
        order = self._order([parse_heading(letter).field for letter, _ in parts])
        last_unit = next((unit for _, part in reversed(parts) if (unit := take_apart(part).unit)), None)
        if last_unit and not last_unit.is_length:
            raise BadNumber(Message("reading.not_a_length"))
        unit = last_unit or self._unit("size", row)
        for side, (_, part) in zip(order, parts, strict=True):
            if side != "height" or "height" not in self.choice.columns:
                yield (
                    side,
                    self._number(
                        "size", StoredNumber(part) if isinstance(cell, StoredNumber) else part, unit
                    ),
                )

    def _order(self, labelled: list[str]) -> list[str]:
        """A cell's own letters, as in H25 x 40 x 30, count before its heading's."""
        headed = self.choice.columns["size"].heading.order
        if labelled.count("length") == 2:  # the French L and l
            labelled[len(labelled) - 1 - labelled[::-1].index("length")] = "width"
        if headed == UNCLEAR and "height" not in labelled:
            raise BadNumber(Message("reading.height_unclear"))
        if len(set(headed)) == 3 > len(labelled) and headed[2] != "height" and not all(labelled):
            raise BadNumber(Message("reading.fewer_sizes"))
        order = fill_in(labelled, headed if len(set(headed)) >= len(labelled) else USUAL)
        sides = [place_depth(order) or side if side == "depth" else side for side in order]
        if not {"length", "width"} <= set(sides) or len(set(sides)) < len(sides):
            raise BadNumber(Message("reading.no_footprint"))
        return sides

    def _unit(self, name: str, row: Row) -> Unit:
        column = self.choice.units.get(name)
        if column and (cell := row.cell(column.position)) and cell.lower() not in NOTHING:
            unit = unit_named(cell)
            if not unit or unit.is_length == (name in WEIGHTS):
                raise _BadUnit(
                    Message(
                        "reading.not_a_unit",
                        given=Quoted(str(cell)),
                        kind="weight" if name in WEIGHTS else "length",
                    )
                )
            return unit
        if unit := self.stated[name]:
            return unit
        if name in ("length", "width", "height") and (unit := self._unit_beside(name, row)):
            self.borrowed.append(row.number)
            return unit
        self.unitless[name].append(row.number)
        return self.assumed[name]

    def _unit_beside(self, name: str, row: Row) -> Unit | None:
        """In 40 | 30 | 25 cm the unit is for all three. In 400 | 30 cm it would make an unlikely shape."""
        cells = {
            side: row.cell(column.position) for side, column in self.choice.columns.items() if side in LENGTHS
        }
        for other in numbers_in(str(cell) for cell in cells.values() if not cell[-1:].isdecimal()):
            if other.unit and other.unit.is_length and (known := roughly(other) * other.unit.metric):
                bare = roughly(take_apart(cells[name]))
                sizes = (bare * unit.metric for unit in (other.unit, self.assumed[name]))
                borrowed, assumed = (max(size, known) / min(size, known) if size else 0 for size in sizes)
                return other.unit if borrowed < assumed else None
        return None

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


class _BadUnit(BadNumber):
    """The fault is in the column of units, and its cause is a whole sentence."""


def _is_blank(cell: str) -> bool:
    return not cell or cell.lower() in NOTHING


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
