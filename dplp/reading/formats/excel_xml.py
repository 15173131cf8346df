"""Excel's "XML Spreadsheet 2003", which business systems often save as .xls."""

from typing import IO
from xml.etree.ElementTree import Element

from ..table import MAX_COLUMNS, Table
from .archive import attributes_of, stream, tag_of
from .number_formats import date_cell, number_cell
from .workbook import Area, Sheet, error_cell, put_cell, spread_merged, text_cell, uncalculated_cell

#: Named formats that leave a number's meaning alone. Taken as codes, their letters would make dates.
_PLAIN_FORMATS = ("General Number", "Fixed", "Standard", "Scientific", "Currency", "Euro Currency", "Yes/No")


class ExcelXmlWorkbook:
    def __init__(self, content: IO[bytes]) -> None:
        self.sheets: list[Sheet] = []
        self._tables: list[Table] = []
        self._codes: dict[str, str] = {}
        table, hidden, row, column = Table(), False, 0, 0
        merges: list[Area] = []
        for element in stream(content, {"Style", "Column", "Row", "Visible", "Worksheet"}):
            tag, own = tag_of(element), attributes_of(element)
            if tag == "Style":
                for part in element.iterfind("{*}NumberFormat"):
                    code = attributes_of(part).get("Format", "")
                    self._codes[own.get("ID", "")] = (
                        "" if code in _PLAIN_FORMATS else code.replace("Percent", "0%")
                    )
            elif tag == "Visible":
                hidden = "Hidden" in (element.text or "")
            elif tag == "Column":
                first, column = _span(own, column, "Span")
                if own.get("Hidden") == "1":
                    table.hidden_columns.update(range(max(first - 1, 0), min(column, MAX_COLUMNS)))
            elif tag == "Row":
                number, row = _span(own, row, "Span")
                table.add(number, self._cells(element, number, merges))
                if own.get("Hidden") == "1":
                    table.hidden_rows.add(number)
            else:
                spread_merged(table, merges)
                self.sheets.append(Sheet(own.get("Name", ""), hidden, len(self._tables)))
                self._tables.append(table)
                table, hidden, row, column, merges = Table(), False, 0, 0, []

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
