"""The number formats of an XLSX workbook: each cell's own, and those of conditional formatting."""

from collections.abc import Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element

from .conditional_formats import Rule, area_of, condition_of
from .number_formats import sections_of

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


class Styles(NamedTuple):
    """Format codes, by the index that a cell gives and by the index that a rule gives."""

    of_cells: Mapping[str, str]
    of_rules: Mapping[str, str]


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


def rules_in(formatting: Element, styles: Styles) -> list[Rule]:
    rules = []
    for rule in formatting.iterfind("{*}cfRule"):
        code = styles.of_rules.get(rule.get("dxfId", ""), "")
        if any(section.suffix for section in sections_of(code)):
            comparison = _OPERATORS.get(rule.get("operator", ""), "")
            condition = condition_of(comparison, rule.findtext("{*}formula", ""))
            areas = map(area_of, formatting.get("sqref", "").split())
            rules += [Rule(int(rule.get("priority", 0)), area, code, condition) for area in areas]
    return rules
