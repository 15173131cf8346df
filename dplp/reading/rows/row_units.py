"""The unit of a number that has none in its own cell."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...messages import Message, Quoted
from ..columns.choice import LENGTHS, WEIGHTS, ColumnChoice
from ..headings.side_order import USUAL
from ..table import Row
from ..text.cell_words import is_blank
from ..text.numbers import BadNumber, roughly, take_apart
from ..text.spelling import Unit, unit_named
from .decimal_mark import numbers_in


class BadUnit(BadNumber):
    """The fault is in the column of units, and its cause is a whole sentence."""


@dataclass
class RowUnits:
    """A unit comes from a column of units, from `stated`, from the row's other sizes, or from `assumed`."""

    choice: ColumnChoice
    stated: Mapping[str, Unit | None]
    assumed: Mapping[str, Unit]
    #: For each field, the rows in which it took the assumed unit.
    unitless: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    #: The rows in which a size took the unit of another.
    borrowed: list[int] = field(default_factory=list)

    def is_fixed(self, name: str) -> bool:
        """Whether the field has the same unit in every row."""
        return bool(self.stated[name]) and name not in self.choice.units

    def unit_of(self, name: str, row: Row) -> Unit:
        column = self.choice.units.get(name)
        if column and not is_blank(cell := row.cell(column.position)):
            unit = unit_named(cell)
            if not unit or unit.is_length == (name in WEIGHTS):
                kind = "weight" if name in WEIGHTS else "length"
                raise BadUnit(Message("reading.not_a_unit", given=Quoted(str(cell)), kind=kind))
            return unit
        if unit := self.stated[name]:
            return unit
        if name in USUAL and (unit := self._unit_beside(name, row)):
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
