"""XLS workbooks, from Excel 2.0 to 2003, read by xlrd."""

import io
from typing import Any

import xlrd
from xlrd.biffh import XLRDError
from xlrd.compdoc import SIGNATURE, CompDoc

from ..table import Table
from .number_formats import date_cell, number_cell
from .source import not_a_table
from .workbook import Area, Sheet, error_cell, password_protected, refusing_damage, spread_merged, text_cell


class XlsWorkbook:
    def __init__(self, data: bytes) -> None:
        if "EncryptedPackage".encode("utf-16-le") in data:  # an XLSX file with a password
            raise password_protected()
        try:
            self._book = xlrd.open_workbook(
                file_contents=_workbook_stream(data) if data.startswith(SIGNATURE) else data,
                logfile=io.StringIO(),
                formatting_info=True,
                on_demand=True,
                ragged_rows=True,
            )
        except XLRDError as error:
            if "encrypted" in str(error):
                raise password_protected() from None
            raise
        # The public way to a sheet's visibility would load the whole sheet.
        hidden = dict(enumerate(vars(self._book)["_sheet_visibility"]))
        self.sheets = [Sheet(name, bool(hidden.get(n)), n) for n, name in enumerate(self._book.sheet_names())]
        codes = {key: own.format_str or "" for key, own in self._book.format_map.items()}
        self._codes = {n: codes.get(style.format_key, "") for n, style in enumerate(self._book.xf_list)}

    def table(self, sheet: Sheet, most_rows: int | None = None) -> Table:
        with refusing_damage("XLS"):
            grid = self._book.sheet_by_index(sheet.position)
            table = Table(
                hidden_rows={index + 1 for index, row in grid.rowinfo_map.items() if row.hidden},
                hidden_columns={index for index, column in grid.colinfo_map.items() if column.hidden},
            )
            for index in range(grid.nrows):
                table.add(index + 1, [self._cell(cell) for cell in grid.row(index)])
                if len(table.rows) == most_rows:
                    break
            merges = (Area(top + 1, end, left, right - 1) for top, end, left, right in grid.merged_cells)
            spread_merged(table, merges)
        return table

    def _cell(self, cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            code = self._codes.get(cell.xf_index, "")
            text = number_cell(f"{cell.value:.15g}", code)
            return date_cell(text) if cell.ctype == xlrd.XL_CELL_DATE and not code else text
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        return text_cell(cell.value)


def _workbook_stream(data: bytes) -> bytes:
    """The workbook inside its container. xlrd itself finds a cut-off end only when it gets there."""
    try:
        container = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    except IndexError:
        raise ValueError("its end is missing") from None
    _require_no_loop(container.SAT)
    _require_no_loop(container.SSAT)
    for name in ("Workbook", "Book"):
        memory, start, size = container.locate_named_stream(name)
        if memory:
            if start + size > len(memory):
                raise ValueError("its end is missing")
            return bytes(memory[start : start + size])
    raise not_a_table("archive")


def _require_no_loop(next_sector: list[int]) -> None:
    """xlrd would follow a damaged chain of sectors round and round."""
    reached_from: dict[int, int] = {}
    for start in range(len(next_sector)):
        sector = start
        while 0 <= sector < len(next_sector) and sector not in reached_from:
            reached_from[sector] = start
            sector = next_sector[sector]
            if reached_from.get(sector) == start and sector:
                raise ValueError("its sectors form a loop")
