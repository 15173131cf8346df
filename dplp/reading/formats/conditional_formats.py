"""Conditional formatting that gives numbers a unit, so that a stored 500 shows as "500 g"."""

from collections.abc import Sequence
from typing import NamedTuple

from ...messages import Message
from ..table import BadCell, StoredNumber, Table
from .number_formats import COMPARISONS, number_cell
from .workbook import LAST_ROW, Area

#: Each rule is tried on every row.
_MOST_RULES = 200


class Rule(NamedTuple):
    """Shows the numbers in `area` in the format `code`. `condition` is None where a formula decides."""

    priority: int
    area: Area
    code: str
    condition: tuple[str, float] | None


def condition_of(comparison: str, operand: str) -> tuple[str, float] | None:
    try:
        return (comparison, float(operand)) if comparison in COMPARISONS else None
    except ValueError:
        return None


def area_of(reference: str) -> Area:
    """Takes B2:C5, or whole columns such as B:C."""
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return Area(top or 1, bottom or LAST_ROW, (left or 1) - 1, (right or LAST_ROW) - 1)


def apply_rules(table: Table, rules: Sequence[Rule]) -> None:
    if len(rules) > _MOST_RULES:
        raise ValueError("it has too many conditional number formats")
    done = set()
    for _, area, code, condition in sorted(rules, key=lambda rule: rule.priority):
        for row in table.rows:
            if not area.top <= row.number <= area.bottom:
                continue
            for index, cell in enumerate(row.cells[area.left : area.right + 1], area.left):
                if not isinstance(cell, StoredNumber) or (row.number, index) in done:
                    continue
                stored = cell.split()[0]
                if condition is None:
                    row.cells[index] = BadCell.because(stored, Message("reading.cell_unit_by_rule"))
                elif COMPARISONS[condition[0]](float(stored), condition[1]):
                    row.cells[index] = number_cell(stored, code)
                    done.add((row.number, index))
