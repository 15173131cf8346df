"""One row's cells to one box's fields, with each length and weight in the unit that the table gives it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ...decimals import describe
from ...errors import Fault
from ..columns.choice import COUNTS, LENGTHS, MEASURES, Column, ColumnChoice
from ..columns.size_columns import place_depth
from ..headings.parse_heading import parse_heading
from ..headings.side_order import UNCLEAR, USUAL, fill_in
from ..table import BadCell, Row, StoredNumber, Table, column_letters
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
from ..text.spelling import Unit, fold, unit_named
from ..text.vocabulary import NO, NOTHING, YES
from .decimal_mark import numbers_in


@dataclass(slots=True)
class RawBox:
    """A box before its units are settled. `row` is None in a problem document."""

    row: int | None
    name: str
    fields: dict[str, object] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)


def fault_at(row: int | None, column: Column | None, name: str | None, message: str) -> Fault:
    place = "" if row is None else f"Row {row}, column {column}: " if column else f"Row {row}: "
    return Fault(place + message, field=name, row=row, column=column and column_letters(column.position))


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
    _known: dict[tuple[str, str, bool, Unit | None], object] = field(default_factory=dict)

    def read(self, row: Row) -> RawBox:
        columns = self.choice.columns
        entry = RawBox(row.number, from_cell(row.cell(columns["name"].position)) if "name" in columns else "")
        for name, column in columns.items():
            cell = row.cell(column.position)
            try:
                if self._is_given(name, cell, (row.number, column.position)):
                    entry.fields.update(self._fields(name, cell, row))
            except _BadUnit as error:
                if not any(fault.field == "unit" for fault in entry.faults):
                    entry.faults.append(fault_at(row.number, self.choice.units[name], "unit", str(error)))
            except BadNumber as error:
                entry.faults.append(fault_at(row.number, column, name, _complaint(entry, name, cell, error)))
        return entry

    def _is_given(self, name: str, cell: str, place: tuple[int, int]) -> bool:
        """Whether there is something to convert. A dash as a count is an error, since it may mean 0."""
        if isinstance(cell, BadCell):
            raise BadNumber(cell.cause)
        if name in ("quantity", "minimum", "weight") and place in self.table.merged_down:
            raise BadNumber("is merged with the cell above, so its share is unclear")
        if name in ("length", "width", "size"):
            if not cell:
                raise BadNumber("is missing")
            return True
        is_nothing = not cell or (cell.lower() in NOTHING and name not in COUNTS)
        return not is_nothing and name not in ("name", "unit", "weight_unit")

    def _fields(self, name: str, cell: str, row: Row) -> Iterator[tuple[str, object]]:
        if name == "size":
            yield from self._sizes(cell, row)
        elif name == "rotate":
            if fold(cell) not in YES | NO:
                raise BadNumber("is neither yes nor no")
            yield name, fold(cell) in YES
        else:
            has_unit = name in MEASURES
            unit = (take_apart(cell).unit or self._unit(name, row)) if has_unit else None
            if unit and unit.is_length == (name == "weight"):
                raise BadNumber("is not a weight" if name == "weight" else "is not a length")
            yield name, self._number(name, cell, unit)

    def _sizes(self, cell: str, row: Row) -> Iterator[tuple[str, object]]:
        parts = split_sizes(cell)
        if len(parts) not in (2, 3):
            raise BadNumber("is not two or three sizes, such as 400 x 300 x 250")
        order = self._order([parse_heading(letter).field for letter, _ in parts])
        last_unit = next((unit for _, part in reversed(parts) if (unit := take_apart(part).unit)), None)
        if last_unit and not last_unit.is_length:
            raise BadNumber("is not a length")
        unit = last_unit or self._unit("size", row)
        for side, (_, part) in zip(order, parts, strict=True):
            if side != "height" or "height" not in self.choice.columns:
                yield side, self._number("size", part, unit)

    def _order(self, labelled: list[str]) -> list[str]:
        """A cell's own letters, as in H25 x 40 x 30, count before its heading's."""
        headed = self.choice.columns["size"].heading.order
        if labelled.count("length") == 2:  # the French L and l
            labelled[len(labelled) - 1 - labelled[::-1].index("length")] = "width"
        if headed == UNCLEAR and "height" not in labelled:
            raise BadNumber("is under a heading that leaves the height unclear; name the sides L, W and H")
        if len(set(headed)) == 3 > len(labelled) and headed[2] != "height" and not all(labelled):
            raise BadNumber("has fewer sizes than its heading")
        order = fill_in(labelled, headed if len(set(headed)) >= len(labelled) else USUAL)
        sides = [place_depth(order) or side if side == "depth" else side for side in order]
        if not {"length", "width"} <= set(sides) or len(set(sides)) < len(sides):
            raise BadNumber("doesn't give one length and one width")
        return sides

    def _unit(self, name: str, row: Row) -> Unit:
        column = self.choice.units.get(name)
        if column and (cell := row.cell(column.position)) and cell.lower() not in NOTHING:
            unit = unit_named(cell)
            if not unit or unit.is_length == (name == "weight"):
                raise _BadUnit(
                    f"{describe(str(cell))} is not a unit of {'weight' if name == 'weight' else 'length'}."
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
                self._known[key] = measure_of(written, mark, unit)
            elif name == "value":
                self._known[key] = value_of(written, mark)
            else:
                self._known[key] = count_of(written, mark)
        return self._known[key]


class _BadUnit(ValueError):
    pass


def _complaint(entry: RawBox, name: str, cell: str, cause: BadNumber) -> str:
    owner = f"Box {describe(entry.name)}: " if entry.name else ""
    quoted = f" {describe(str(cell))}" if cell else ""
    cure = " Say which with --decimal point or --decimal comma." if isinstance(cause, AmbiguousNumber) else ""
    return f"{owner}{name}{quoted} {cause}.{cure}"


def _require_mark(written: WrittenNumber, mark: str | None) -> None:
    if (found := readings(written.figures)) and mark not in found:
        raise BadNumber(f"is not a number with a decimal {'point' if mark == '.' else 'comma'} (--decimal)")


def _without_pieces(cell: str) -> str:
    """12 for "12 boxes"."""
    counted = re.fullmatch(r"(.*\d) ?([^\W\d]+)\.?", cell[:60])
    is_count = counted and parse_heading(counted[2]).roles & {"boxes", "box", "case", "pieces"}
    return counted[1] if counted and is_count else cell


def name_the_nameless(entries: Sequence[RawBox]) -> list[int]:
    """Gives each nameless entry a name that no other has, and returns their rows."""
    taken, rows = {entry.name for entry in entries}, []
    for position, entry in enumerate(entries, 1):
        if not entry.name.strip():
            entry.name = f"Box {position}"
            while entry.name in taken:
                entry.name += "*"
            rows.append(entry.row or position)
    return rows
