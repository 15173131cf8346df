"""A pallet and entries in any units, to a problem or a catalogue in one."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from statistics import median
from typing import NamedTuple

from ..decimals import describe
from ..errors import Fault, InputError
from ..problem import Box, Pallet, Problem
from ..units import KILOGRAMS, to_kilograms, to_millimetres
from .columns.choice import Column
from .raw_pallet import RawPallet
from .rows.decimal_mark import LONGEST_BOX
from .rows.row_reader import RawBox, fault_at
from .table import rows_named, some
from .text.numbers import Measure

#: In millimetres. Cartons with a typical longer side outside this range are likely in another unit.
PLAUSIBLE_SIDE = (80, 2_500)


class CatalogueRow(NamedTuple):
    number: int
    name: str
    box: Box | InputError


@dataclass(frozen=True)
class Catalogue:
    """Rows that are each planned alone, so that names may repeat and a bad row spoils no other."""

    pallet: Pallet
    unit: str
    weight_unit: str
    rows: list[CatalogueRow]
    notes: tuple[str, ...]


@dataclass
class RawProblem:
    """What was read, still open to changes such as the command line's. `columns` is empty for a document."""

    pallet: RawPallet
    entries: list[RawBox]
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    columns: Mapping[str, Column] = field(default_factory=dict)
    unit_assumed: bool = False
    #: The weight unit that a document states. It is kept even if nothing has a weight.
    weight_unit: str | None = None
    #: Fields to set on the box of each name, once its rows are added up.
    settings: dict[str, dict[str, object]] = field(default_factory=dict)

    def problem(self) -> Problem:
        entries, merge_notes = self._merged() if self.columns else (self.entries, [])
        units = self._units()
        faults, boxes = list(self.faults), []
        for position, entry in enumerate(entries):
            if isinstance(box := self._box(entry, units), Box):
                boxes.append(box)
            else:
                faults += [replace(fault, box=position) for fault in box.faults]
        if faults:
            raise InputError.of(sorted(faults, key=lambda fault: fault.row or 0))
        hint = self._unit_hint()
        notes = [*self.notes, *merge_notes, *hint, *self._quantity_note(entries)]
        pallet = self._pallet(units)
        try:
            return Problem(pallet, boxes, units[0], units[1], notes=notes)
        except InputError as error:
            placed = [f if f.box is None else self._placed(f, entries[f.box]) for f in error.faults]
            raise InputError.of([*placed, *map(Fault, hint)]) from None

    def catalogue(self) -> Catalogue:
        if self.faults:
            raise InputError.of(self.faults)
        units = self._units()
        pallet = self._pallet(units)
        rows = [
            CatalogueRow(entry.row or position, entry.name, self._box(entry, units))
            for position, entry in enumerate(self.entries, 1)
        ]
        return Catalogue(pallet, units[0], units[1] or "kg", rows, (*self.notes, *self._unit_hint()))

    def _units(self) -> tuple[str, str | None]:
        """The units that all measures share. If any differ, mm and kg, to which all convert exactly."""
        parts = [self.pallet.fields, *(entry.fields for entry in self.entries)]
        units = {given.unit for fields in parts for given in fields.values() if isinstance(given, Measure)}
        weights = units & KILOGRAMS.keys()
        if len(units - weights) > 1 or len(weights) > 1:
            return "mm", "kg" if weights else None
        return min(units - weights, default=self.pallet.unit), min(weights, default=self.weight_unit)

    def _pallet(self, units: tuple[str, str | None]) -> Pallet:
        if not self.pallet.fields:
            message = "The file has no pallet. Name one, such as --pallet epal1, 1200x800 or 48x40in."
            raise InputError.of([Fault(message, field="pallet")])
        return Pallet._from_fields(_converted(self.pallet.fields, units))

    def _box(self, entry: RawBox, units: tuple[str, str | None]) -> Box | InputError:
        if entry.faults:
            return InputError.of(entry.faults)
        try:
            fields = _converted(entry.fields, units) | self.settings.get(entry.name, {})
            return Box._from_fields({"name": entry.name} | fields)
        except InputError as error:
            return InputError.of(self._placed(fault, entry) for fault in error.faults)

    def _placed(self, fault: Fault, entry: RawBox) -> Fault:
        in_one_cell = self.columns.get("size") if fault.field in ("length", "width", "height") else None
        column = self.columns.get(fault.field or "", in_one_cell)
        return replace(fault_at(entry.row, column, fault.field, fault.message), box=fault.box)

    def _merged(self) -> tuple[list[RawBox], list[str]]:
        """A table may list one box on several lines, whose quantities add up."""
        first: dict[str, RawBox] = {}
        merged, repeated = [], {}
        for entry in self.entries:
            earlier = first.get(entry.name)
            if earlier is None:
                first[entry.name] = replace(entry, fields=dict(entry.fields))
                merged.append(first[entry.name])
            elif earlier.faults or entry.faults:
                merged.append(entry)
            elif name := _first_difference(earlier.fields, entry.fields):
                cause = f"Box {describe(entry.name)}: duplicate name, also in row {earlier.row}"
                fault = Fault(f"{cause} with another {name}.", field=name if name in entry.fields else "name")
                merged.append(replace(entry, faults=[self._placed(fault, entry)]))
            else:
                repeated[describe(entry.name)] = True
                for name in entry.fields.keys() & {"quantity", "minimum"}:
                    earlier.fields[name] = _count(earlier, name) + _count(entry, name)
        added = ", and its quantities added up" if "quantity" in self.columns else ""
        note = f"A box on several rows was read as one{added}: {some(list(repeated))}."
        return merged, [note] if repeated else []

    def _quantity_note(self, entries: Iterable[RawBox]) -> list[str]:
        fields = ((entry.row, entry.fields | self.settings.get(entry.name, {})) for entry in entries)
        rows = [row for row, given in fields if row and "quantity" not in given]
        if rows and "quantity" in self.columns:
            return [f"There is no quantity in {rows_named(rows)}, which means no limit."]
        return []

    def _unit_hint(self) -> list[str]:
        footprints = [
            [entry.fields.get(side) for side in ("length", "width")] for entry in self.entries[:1000]
        ]
        sides = [
            float(max(to_millimetres(*length), to_millimetres(*width)))
            for length, width in footprints
            if isinstance(length, Measure) and isinstance(width, Measure)
        ]
        if not sides or not self.columns:
            return []
        typical, (least, most) = median(sides), PLAUSIBLE_SIDE
        found = f"{typical:.6g} mm long"
        if typical > (most if self.unit_assumed else LONGEST_BOX):
            guess = " (--unit mm)" if self.unit_assumed else ", whatever the file says"
            return [f"The boxes come out very large, about {found}. Are they in millimetres{guess}?"]
        if 0 < typical < (least if self.unit_assumed else least / 4):
            guess = "centimetres (--unit cm) or inches (--unit in)"
            guess = f"metres (--unit m), {guess}" if typical < 3 else guess
            guess = guess if self.unit_assumed else "centimetres or inches, whatever the file says"
            return [f"The boxes come out very small, about {found}. Are they in {guess}?"]
        return []


def _metric(measure: Measure) -> Decimal:
    return (to_kilograms if measure.unit in KILOGRAMS else to_millimetres)(*measure)


def _converted(fields: Mapping[str, object], units: tuple[str, str | None]) -> dict[str, object]:
    return {
        name: (given.amount if given.unit in units else _metric(given))
        if isinstance(given, Measure)
        else given
        for name, given in fields.items()
    }


def _count(entry: RawBox, name: str) -> int:
    count = entry.fields.get(name, 0)
    return count if isinstance(count, int) else 0


def _first_difference(one: Mapping[str, object], other: Mapping[str, object]) -> str | None:
    """The first field that prevents adding up two rows. Quantities may differ, unless missing or negative."""
    one, other = _converted(one, ("mm", "kg")), _converted(other, ("mm", "kg"))
    for name in dict.fromkeys([*one, *other]):
        mine, theirs = one.get(name), other.get(name)
        if name in ("quantity", "minimum"):
            counts = [0 if count is None and name == "minimum" else count for count in (mine, theirs)]
            if not all(isinstance(count, int) and count >= 0 for count in counts):
                return name
        elif mine != theirs:
            return name
    return None
