"""The unit of each column of measures, and the notes about those that were assumed."""

from collections.abc import Sequence

from ..errors import Fault
from ..messages import FieldName, Listing, Message
from .columns.choice import LENGTHS, MEASURES, WEIGHTS, ColumnChoice
from .headings.words import units_announced
from .options import Options
from .rows.decimal_mark import numbers_in
from .rows.plausibility import are_grams, density_note, may_be_centimetres, read_as_grams, size_hint
from .rows.raw_box import RawBox
from .rows.row_units import RowUnits
from .table import Row, rows_named
from .text.spelling import UNITS, Unit


class TableUnits:
    """`stated` has the unit that the table gives each measure, or None. `assumed` is for the rest."""

    def __init__(
        self, choice: ColumnChoice, rows: Sequence[Row], options: Options, unit: str, weight_unit: str
    ) -> None:
        self._choice, self._rows, self._options = choice, rows, options
        self.assumed = dict.fromkeys(LENGTHS, options.unit or UNITS[unit])
        self.assumed |= dict.fromkeys(WEIGHTS, options.weight_unit or UNITS[weight_unit])
        self.stated = {
            name: options.column_units.get(name, column.heading.unit)
            for name, column in choice.columns.items()
            if name in MEASURES
        }
        self.notes: list[str] = []
        self.faults: list[Fault] = []
        #: A question about the sizes' unit, which also goes with any error that a wrong unit may cause.
        self.hint: list[str] = []

    def cells_have_units(self, name: str) -> bool:
        position = self._choice.columns[name].position
        cells = [cell for row in self._rows if (cell := row.cell(position))]
        return bool(cells) and all(
            any(number.unit for number in numbers_in([str(cell)], name)) for cell in cells
        )

    def fill_in(self, titles: list[Row]) -> None:
        """A heading without a unit takes that of the other sizes' headings, or else of a title."""
        beside = {unit for name, unit in self.stated.items() if unit and name in LENGTHS}
        titled = {unit for row in titles for unit in units_announced(" ".join(row.cells[:20]))}
        lent: dict[tuple[str, str], list[FieldName]] = {}
        for name, own in self.stated.items():
            column, weighs = self._choice.columns[name], name in WEIGHTS
            asked = self._options.weight_unit if weighs else self._options.unit
            if name in self._options.column_units:
                self._choice.units.pop(name, None)
            elif own and asked and asked != own:
                self.notes.append(Message("reading.unit_stated", column=str(column), unit=asked.symbol))
            if own or asked or name in self._choice.units or self.cells_have_units(name):
                continue
            if weighs and (weight := self.stated.get("weight")):
                others, origin = {weight}, "weight"
            elif beside and not weighs:
                others, origin = beside, "sizes"
            else:
                others, origin = {unit for unit in titled if unit.is_length != weighs}, "title"
            if column.heading.unit_unclear or len(others) > 1:
                flag = "--weight-unit" if weighs else "--unit"
                self.faults.append(
                    Fault(Message("reading.unit_unclear", column=str(column), flag=flag), field=name)
                )
            elif others:
                self.stated[name] = unit = next(iter(others))
                lent.setdefault((unit.symbol, origin), []).append(FieldName(name))
        self.notes += [
            Message("reading.unit_lent", fields=Listing(names), unit=symbol, origin=origin)
            for (symbol, origin), names in lent.items()
        ]

    def check(self, entries: Sequence[RawBox], used: RowUnits) -> list[str]:
        """Once the rows are read: turns weights into grams where they must be, and returns the notes."""
        notes: list[str] = []
        if used.borrowed:
            notes.append(Message("reading.unit_borrowed", rows=rows_named(sorted(set(used.borrowed)))))
        sizes, weights = (
            [] if asked else sorted({number for name in names for number in used.unitless[name]})
            for names, asked in ((LENGTHS, self._options.unit), (WEIGHTS, self._options.weight_unit))
        )
        if sizes:
            notes.append(self._assumption("reading.sizes_assumed", sizes, self.assumed["length"]))
        self.hint = size_hint(entries, unit_assumed=bool(sizes))
        bare = set(used.unitless["weight"])
        if weights and not self.hint and are_grams([entry for entry in entries if entry.row in bare]):
            for name in WEIGHTS:
                read_as_grams(entries, name, set(used.unitless[name]))
                self.assumed[name] = UNITS["g"]
            notes.append(Message("reading.grams"))
            if sizes and self.assumed["length"].symbol == "mm" and may_be_centimetres(entries):
                notes.append(Message("reading.or_centimetres"))
        elif weights:
            notes.append(self._assumption("reading.weights_assumed", weights, self.assumed["weight"]))
        return notes if self.hint else [*notes, *density_note(entries, unit_assumed=bool(weights))]

    def _assumption(self, key: str, rows: list[int], unit: Unit) -> Message:
        where = "all" if len(rows) == len(self._rows) else "some"
        return Message(key, where=where, rows=rows_named(rows), unit=unit.symbol)
