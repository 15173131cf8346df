"""A table to a list of boxes: header, columns, rows, decimal mark and units, in that order."""

import re
from collections.abc import Collection, Mapping

from ..decimals import describe
from ..errors import Fault, InputError
from ..problem.limits import MAX_TYPES
from .columns.assign import choose_columns
from .columns.choice import LENGTHS, MEASURES, ColumnChoice
from .formats.source import NO_TABLE
from .headings.find_header import Header, find_header
from .headings.words import units_announced
from .options import Options
from .rows.box_rows import BoxRows
from .rows.decimal_mark import decide_marks, numbers_in
from .rows.row_reader import RawBox, RowReader, fault_at, name_the_nameless
from .table import MAX_ROWS, Row, Table, looks_numeric, rows_named, some, too_many_rows
from .text.names import from_cell
from .text.spelling import UNITS, Unit, is_persian

_DAMAGED_CODE = re.compile(r"\d[.,]\d+E\+1\d")


class BoxList:
    """How a table is understood. `faults` are those of the table as a whole; each entry has its own."""

    def __init__(
        self, table: Table, options: Options, unit: str, weight_unit: str, unused: Collection[str] = ()
    ) -> None:
        if not table.rows:
            raise InputError("The file is empty: there are no boxes in it.")
        self.table, self.options = table, options
        self.header: Header = find_header(table)
        self.choice: ColumnChoice = choose_columns(
            self.header.headings, table.rows[self.header.first_row :], options.columns
        )
        for name in unused:
            self.choice.columns.pop(name, None)
        self.faults = [fault for fault in self.choice.faults if fault.field not in unused] or self._missing()
        rows = BoxRows(table, self.header, self.choice.columns)
        self.rows = rows.boxes
        if len(self.rows) > MAX_ROWS:
            raise too_many_rows()
        if not self.rows and not self.faults:
            self.faults.append(self._no_boxes(rows.remarks))
        self.notes = [*table.notes, *self.choice.notes, *rows.notes]
        self.assumed = dict.fromkeys(LENGTHS, options.unit or UNITS[unit])
        self.assumed["weight"] = options.weight_unit or UNITS[weight_unit]
        self.stated = self._stated_units([*table.rows[: self.header.first_row][:-1], *rows.remarks[:20]])
        #: Whether any size was taken in the pallet's unit for want of another.
        self.unit_assumed = False

    def _no_boxes(self, remarks: list[Row]) -> Fault:
        message = "There are no boxes under the table's header."
        if remarks and len(remarks[0].cells) == 1:
            number, (cell,) = remarks[0]
            cure = "If it holds a box, split it into columns."
            return Fault(f"{message} Row {number} is all one cell, {describe(cell)}. {cure}", row=number)
        return Fault(message)

    def _missing(self) -> list[Fault]:
        columns = self.choice.columns
        missing = [name for name in ("length", "width") if name not in columns and "size" not in columns]
        if not missing:
            return []
        texts = [repr(heading.text[:40]) for heading in self.header.headings if heading.text]
        if max(len(row.cells) for row in self.table.rows) < 2:
            return [Fault(f"This is not a table with columns for length and width. {NO_TABLE}")]
        found = f"The headings are {some(texts, 20)}" if texts else "The table has no header row"
        flags = " ".join(f"--column {name}=…" for name in missing)
        message = (
            f"No column for the {' or the '.join(missing)} was found. {found}. Name the columns: {flags}"
        )
        return [Fault(f"{message}, with a heading or a letter.", field=missing[0])]

    def _stated_units(self, titles: list[Row]) -> dict[str, Unit | None]:
        """Each measure's unit by its heading, else by the other sizes' headings, else by the title."""
        columns = {name: column for name, column in self.choice.columns.items() if name in MEASURES}
        stated = {name: self.options.column_units.get(name, columns[name].heading.unit) for name in columns}
        beside = {unit for name, unit in stated.items() if unit and name != "weight"}
        titled = {unit for row in titles for unit in units_announced(" ".join(row.cells[:20]))}
        lent: dict[str, list[str]] = {}
        for name, column in columns.items():
            asked = self.options.weight_unit if name == "weight" else self.options.unit
            if name in self.options.column_units:
                self.choice.units.pop(name, None)
            elif stated[name] and asked and asked != stated[name]:
                self.notes.append(f"Column {column} states its unit, so {asked.symbol} was not used for it.")
            if stated[name] or asked or name in self.choice.units:
                continue
            in_title = {unit for unit in titled if unit.is_length == (name != "weight")}
            others, origin = (
                (beside, "the other sizes")
                if beside and name != "weight"
                else (in_title, "the text around the table")
            )
            if column.heading.unit_unclear or len(others) > 1:
                if not self.cells_have_units(name):
                    flag = "--weight-unit" if name == "weight" else "--unit"
                    message = (
                        f"The unit of column {column} is unclear. Put one in its heading, or use {flag}."
                    )
                    self.faults.append(Fault(message, field=name))
            elif len(others) == 1:
                stated[name] = unit = next(iter(others))
                lent.setdefault(f"{unit.symbol}, as in {origin}", []).append(name)
        self.notes += [
            f"The {' and '.join(names)} had no unit: read in {how}." for how, names in lent.items()
        ]
        return stated

    def _cells(self, name: str) -> list[str]:
        position = self.choice.columns[name].position
        return [cell for row in self.rows if (cell := row.cell(position))]

    def cells_have_units(self, name: str) -> bool:
        cells = self._cells(name)
        return bool(cells) and all(
            any(number.unit for number in numbers_in([str(cell)], name)) for cell in cells
        )

    def require_few_types(self) -> None:
        """Checked before any cell is converted, so that a large catalogue is refused quickly."""
        names = self._cells("name") if "name" in self.choice.columns else []
        if (count := len(set(map(from_cell, names))) + len(self.rows) - len(names)) > MAX_TYPES:
            raise InputError(
                f"There are {count:,} box types, and the limit is {MAX_TYPES}. "
                "To plan a pallet for each row of a catalogue, use dplp each."
            )

    def _decimal_marks(self) -> Mapping[str, str | None]:
        if self.options.decimal:
            return dict.fromkeys(self.choice.columns, self.options.decimal)
        units = {name: self.stated.get(name) or unit for name, unit in self.assumed.items()}
        marks, notes = decide_marks(self.rows, self.choice, units, self.table.separator)
        self.notes += notes
        return marks

    def read_entries(self) -> list[RawBox]:
        persian = any(is_persian(heading.text) for heading in self.header.headings)
        reader = RowReader(
            self.table,
            self.choice,
            self._decimal_marks(),
            bool(self.options.decimal),
            self.stated,
            self.assumed,
            persian,
        )
        entries = [reader.read(row) for row in self.rows]
        if self.table.separator and self.header.headings:
            self._check_widths(entries)
        if damaged := [entry.row or 0 for entry in entries if _DAMAGED_CODE.fullmatch(entry.name)]:
            self.notes.append(
                f"The name in {rows_named(damaged)} looks like a long code that Excel has rounded."
            )
        if nameless := name_the_nameless(entries):
            where = "" if len(nameless) == len(entries) else f" in {rows_named(nameless)}"
            self.notes.append(f"The boxes{where} had no name, and got one by position.")
        self._note_units(reader)
        self._check_currencies()
        return entries

    def _check_widths(self, entries: list[RawBox]) -> None:
        """An unquoted 36,5 pushes the cells after it one column on, where they may pass for others."""
        fields, header = self.table.fields, self.table.rows[self.header.first_row - 1]
        width = max(fields[header.number], len(self.header.headings))
        even = [row for row in self.rows if fields[row.number] == width]
        # If the last column is often empty, the cell that is pushed out of the table may be an empty one.
        may_hide = self.table.separator == "," and not all(looks_numeric(row.cell(width - 1)) for row in even)
        for row, entry in zip(self.rows, entries, strict=True):
            count = fields[row.number]
            if len(row.cells) > width or (count > width and may_hide and looks_numeric(row.cell(width - 1))):
                cure = f"A name or a number with {self.table.separator!r} in it needs quotes."
                message = f"it has {count} cells, but the header has {width}. {cure}"
                entry.faults[:] = [fault_at(row.number, None, None, message)]
        if even and len(even) == len(self.rows) - 1 and fields[last := self.rows[-1].number] < width:
            self.notes.append(
                f"Row {last} has fewer cells than the others. Check that the file is not cut off."
            )

    def _note_units(self, reader: RowReader) -> None:
        if reader.borrowed:
            rows = rows_named(sorted(set(reader.borrowed)))
            self.notes.append(f"In {rows}, sizes without a unit took that of the row's other sizes.")
        for names, what, flag, asked in (
            (LENGTHS, "sizes", "unit", self.options.unit),
            (("weight",), "weights", "weight-unit", self.options.weight_unit),
        ):
            numbers = sorted({number for name in names for number in reader.unitless[name]})
            if numbers and not asked:
                unit = "inches" if (symbol := self.assumed[names[0]].symbol) == "in" else symbol
                where = "" if len(numbers) == len(self.rows) else f" in {rows_named(numbers)}"
                self.notes.append(f"The {what}{where} have no unit, and were read in {unit} (see --{flag}).")
                self.unit_assumed |= what == "sizes"

    def _check_currencies(self) -> None:
        if "value" in self.choice.columns:
            same = {"€": "EUR", "EURO": "EUR", "$": "USD", "US$": "USD", "£": "GBP"}
            cells = map(str, self._cells("value"))
            found = {number.currency.upper() for number in numbers_in(cells) if number.currency}
            if len({same.get(currency, currency) for currency in found}) > 1:
                message = f"Column {self.choice.columns['value']} mixes currencies ({some(sorted(found))})."
                self.faults.append(Fault(f"{message} Give every value in one.", field="value"))
