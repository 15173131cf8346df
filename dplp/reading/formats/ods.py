"""OpenDocument spreadsheets, zipped (.ods) or flat (.fods).

The XML is streamed here, so that the limits hold before a sheet is in memory or its repeats are expanded.
"""

import re
from collections.abc import Iterable
from typing import IO
from xml.etree.ElementTree import Element

from ..table import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, SPARE_ROWS, Table, too_many_cells, too_many_rows
from .archive import stream, tag_of
from .number_formats import date_cell, percent_cell, shown_number_cell
from .workbook import (
    LONGEST_TEXT,
    Area,
    Sheet,
    error_cell,
    put_cell,
    spread_merged,
    text_cell,
    uncalculated_cell,
)

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_HAS_VALUE = re.compile(rb"value-type=")


class OdsWorkbook:
    """All sheets are in one stream, so all are read at once, and they share the limits."""

    def __init__(self, content: IO[bytes]) -> None:
        self.sheets: list[Sheet] = []
        self._sheets: list[_SheetReader] = []
        hiding_styles, cells_before = set(), 0
        for element in stream(content, {"style", "table-column", "table-row"}, openers={"table"}):
            tag = tag_of(element)
            if tag == "style":
                if any(own.get(f"{_TABLE}display") == "false" for own in element):
                    hiding_styles.add(element.get(f"{_STYLE}name"))
            elif tag == "table":
                hidden = element.get(f"{_TABLE}style-name") in hiding_styles
                self.sheets.append(Sheet(element.get(f"{_TABLE}name", ""), hidden, len(self._sheets)))
                cells_before += self._sheets[-1].table.cell_count if self._sheets else 0
                if cells_before > MAX_CELLS:
                    raise too_many_cells()
                self._sheets.append(_SheetReader())
            elif tag == "table-column":
                self._sheets[-1].add_columns(element)
            else:
                self._sheets[-1].add_rows(element)
        for sheet in self._sheets:
            spread_merged(sheet.table, sheet.merges)

    def table(self, sheet: Sheet, most_rows: int | None = None) -> Table:
        return self._sheets[sheet.position].table


def require_few_rows(chunks: Iterable[bytes]) -> None:
    """Skimming the bytes is far quicker than parsing. If it misses rows, the table still counts them."""
    count = 0
    for chunk in chunks:
        count += sum(map(bool, map(_HAS_VALUE.search, chunk.split(b"</table:table-row>")[:-1])))
        if count > MAX_ROWS + SPARE_ROWS:
            raise too_many_rows()


class _SheetReader:
    def __init__(self) -> None:
        self.table = Table()
        self.merges: list[Area] = []
        self._rows = self._columns = 0

    def add_columns(self, element: Element) -> None:
        start, self._columns = self._columns, self._columns + _count(element, "columns-repeated")
        if _is_hidden(element):
            self.table.hidden_columns.update(range(start, min(self._columns, MAX_COLUMNS)))

    def add_rows(self, element: Element) -> None:
        first, self._rows = self._rows + 1, self._rows + _count(element, "rows-repeated")
        cells: list[str] = []
        index = 0
        for child in element:
            repeats = _count(child, "columns-repeated")
            if child.tag == f"{_TABLE}table-cell" and (cell := _cell(child)):
                put_cell(cells, index + repeats - 1, cell)
                cells[index:] = [cell] * repeats
                down, across = _count(child, "rows-spanned"), _count(child, "columns-spanned")
                if down > 1 or across > 1:
                    self.merges.append(Area(first, first + down - 1, index, index + across - 1))
            index += repeats
        for number in range(first, self._rows + 1) if cells else ():
            self.table.add(number, list(cells))
            if _is_hidden(element):
                self.table.hidden_rows.add(number)


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _cell(element: Element) -> str:
    shown = "\n".join(_text(child) for child in element if child.tag == f"{_TEXT}p")
    kind, stored = element.get(f"{_OFFICE}value-type"), element.get(f"{_OFFICE}value", "")
    if element.get(_CALC_TYPE) == "error":
        return error_cell(shown)
    if kind in ("float", "currency") and stored:
        return shown_number_cell(stored, shown.strip())
    if kind == "percentage":
        return percent_cell(float(stored))
    if kind in ("date", "time"):
        return date_cell(element.get(f"{_OFFICE}{kind}-value", shown))
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value", shown).upper()
    if kind != "string" and not len(element) and (formula := element.get(f"{_TABLE}formula")):
        return uncalculated_cell(formula.partition("=")[2])
    return text_cell(element.get(f"{_OFFICE}string-value") or shown)


def _text(element: Element, depth: int = 0) -> str:
    """A paragraph's text. Runs of spaces, tabs and line breaks are elements of their own."""
    if depth > 20:
        raise ValueError("its text is nested too deeply")
    text = element.text or ""
    for child in element:
        if child.tag == f"{_TEXT}s":
            text += " " * min(int(child.get(f"{_TEXT}c", 1)), LONGEST_TEXT)
        else:
            text += {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(child.tag) or _text(
                child, depth + 1
            )
        text += child.tail or ""
        if len(text) > LONGEST_TEXT:
            break
    return text
