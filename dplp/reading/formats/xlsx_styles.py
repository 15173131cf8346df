"""The number formats of an XLSX workbook: each cell's own, and those of conditional formatting."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ...messages import Message
from ..table import BadCell, StoredNumber, Table
from .number_formats import COMPARISONS, number_cell, sections_of
from .workbook import LAST_ROW, Area

#: Built-in date formats of East Asian editions, which openpyxl doesn't list.
_ASIAN_DATES = {*range(27, 37), *range(50, 59)}
_OPERATORS = {
    "lessThan": "<",
    "lessThanOrEqual": "<=",
    "greaterThan": ">",
    "greaterThanOrEqual": ">=",
    "equal": "=",
    "notEqual": "<>",
}
#: Each rule is tried on every row.
_MOST_RULES = 200


class Styles(NamedTuple):
    """Format codes, by the index that a cell gives and by the index that a rule gives."""

    of_cells: Mapping[str, str]
    of_rules: Mapping[str, str]


class Rule(NamedTuple):
    """Shows the numbers in `area` with a unit. `condition` is None where a formula decides which."""

    priority: int
    area: Area
    code: str
    condition: tuple[str, float] | None


def read_styles(root: Element) -> Styles:
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = {str(key): code for key, code in {**dict.fromkeys(_ASIAN_DATES, "d"), **BUILTIN_FORMATS}.items()}
    for custom in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[custom.get("numFmtId", "")] = custom.get("formatCode", "")
    cells = enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    rules = enumerate(root.iterfind("{*}dxfs/{*}dxf"))
    return Styles(
        {str(index): codes.get(style.get("numFmtId", ""), "") for index, style in cells},
        {
            str(index): own.get("formatCode", "")
            for index, style in rules
            for own in style.iterfind("{*}numFmt")
        },
    )


def area_of(reference: str) -> Area:
    """Takes B2:C5, or whole columns such as B:C."""
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return Area(top or 1, bottom or LAST_ROW, (left or 1) - 1, (right or LAST_ROW) - 1)


def rules_in(formatting: Element, styles: Styles) -> list[Rule]:
    rules = []
    for rule in formatting.iterfind("{*}cfRule"):
        code = styles.of_rules.get(rule.get("dxfId", ""), "")
        if any(section.suffix for section in sections_of(code)):
            try:
                condition = _OPERATORS[rule.get("operator", "")], float(rule.findtext("{*}formula", ""))
            except (KeyError, ValueError):
                condition = None
            areas = map(area_of, formatting.get("sqref", "").split())
            rules += [Rule(int(rule.get("priority", 0)), area, code, condition) for area in areas]
    return rules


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
