"""Excel's "XML Spreadsheet 2003", which business systems often save as .xls."""

from typing import IO
from xml.etree.ElementTree import Element

from ..table import MAX_COLUMNS, Table
from .archive import attributes_of, stream, tag_of
from .number_formats import date_cell, number_cell
from .workbook import Area, Sheet, error_cell, put_cell, spread_merged, text_cell, uncalculated_cell

#: The formats that have a name in place of a code.
_NAMED_FORMATS = {"Percent": "0%"} | dict.fromkeys(
    (
        "General Number",
        "Fixed",
        "Standard",
        "Scientific",
        "Currency",
        "Euro Currency",
        "Yes/No",
        "True/False",
    ),
    "",
)


class ExcelXmlWorkbook:
    def __init__(self, content: IO[bytes]) -> None:
        self.sheets: list[Sheet] = []
        self._tables: list[Table] = []
        self._codes: dict[str, str] = {}
        merges: list[list[Area]] = []
        row = column = 0
        for element in stream(content, {"Style", "Column", "Row", "Visible"}, openers={"Worksheet"}):
            tag, own = tag_of(element), attributes_of(element)
            if tag == "Style":
                for code in (
                    attributes_of(part).get("Format", "") for part in element.iterfind("{*}NumberFormat")
                ):
                    self._codes[own.get("ID", "")] = _NAMED_FORMATS.get(code, code)
            elif tag == "Worksheet":
                self.sheets.append(Sheet(own.get("Name", ""), False, len(self._tables)))
                self._tables.append(Table())
                merges.append([])
                row = column = 0
            elif tag == "Visible" and self.sheets:
                self.sheets[-1] = self.sheets[-1]._replace(hidden="Hidden" in (element.text or ""))
            elif tag == "Column":
                first, column = _span(own, column, "Span")
                if own.get("Hidden") == "1":
                    self._tables[-1].hidden_columns.update(range(max(first - 1, 0), min(column, MAX_COLUMNS)))
            elif tag == "Row":
                number, row = _span(own, row, "Span")
                self._tables[-1].add(number, self._cells(element, number, merges[-1]))
                if own.get("Hidden") == "1":
                    self._tables[-1].hidden_rows.add(number)
        for table, areas in zip(self._tables, merges, strict=True):
            spread_merged(table, areas)

    def table(self, sheet: Sheet, most_rows: int | None = None) -> Table:
        return self._tables[sheet.position]

    def _cells(self, row: Element, number: int, merges: list[Area]) -> list[str]:
        cells: list[str] = []
        last = 0
        for element in row:
            own = attributes_of(element)
            first, last = _span(own, last, "MergeAcross")
            if cell := self._cell(element, own):
                put_cell(cells, first - 1, cell)
                if (down := int(own.get("MergeDown", 0))) or last > first:
                    merges.append(Area(number, number + down, first - 1, last - 1))
        return cells

    def _cell(self, element: Element, own: dict[str, str]) -> str:
        data = next((child for child in element if tag_of(child) == "Data"), None)
        if data is None:
            return uncalculated_cell(own["Formula"].lstrip("=")) if "Formula" in own else ""
        kind, text = attributes_of(data).get("Type"), "".join(data.itertext())
        if kind == "Number":
            return number_cell(text.strip(), self._codes.get(own.get("StyleID", ""), ""))
        if kind == "Boolean":
            return "TRUE" if text == "1" else "FALSE"
        if kind in ("Error", "DateTime"):
            return error_cell(text) if kind == "Error" else date_cell(text)
        return text_cell(text)


def _span(own: dict[str, str], before: int, extent: str) -> tuple[int, int]:
    """The first and last place of a row, column or cell, from 1. Without an index it follows `before`."""
    first = int(own.get("Index", before + 1))
    return first, first + int(own.get(extent, 0))
