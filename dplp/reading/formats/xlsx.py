"""XLSX workbooks.

The XML is streamed here. openpyxl's streaming mode hides merged cells, hidden rows and formulas that were
never calculated, and it refuses workbooks from other writers that Excel opens.
"""

import posixpath
import re
from xml.etree.ElementTree import Element

from ..table import MAX_COLUMNS, Table
from .archive import Archive, attributes_of, stream, tag_of
from .conditional_formats import apply_rules, area_of
from .number_formats import date_cell, number_cell
from .source import not_a_table
from .workbook import (
    LAST_ROW,
    Sheet,
    error_cell,
    put_cell,
    refusing_damage,
    spread_merged,
    text_cell,
    uncalculated_cell,
)
from .xlsx_styles import Styles, read_styles, rules_in

_HAS_VALUE = re.compile(rb"<[vt]>[^<]")
_TRUE = ("1", "true")


class XlsxWorkbook:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        main = dict(self._links("").values()).get("officeDocument", "xl/workbook.xml")
        if main not in archive or tag_of(book := archive.parse(main)) != "workbook":
            raise not_a_table("archive")
        links = self._links(main)
        self.sheets: list[Sheet] = []
        self._paths: list[str] = []
        for sheet in map(attributes_of, book.iterfind("{*}sheets/{*}sheet")):
            kind, path = links.get(sheet.get("id", ""), ("", ""))
            if kind == "worksheet":
                hidden = sheet.get("state") in ("hidden", "veryHidden")
                self.sheets.append(Sheet(sheet.get("name", ""), hidden, len(self._paths)))
                self._paths.append(path)
        parts = dict(links.values())
        strings, styles = (parts.get(part, f"xl/{part}.xml") for part in ("sharedStrings", "styles"))
        self._strings = list(map(_text, stream(archive.open(strings), ["si"]))) if strings in archive else []
        self._styles = read_styles(archive.parse(styles)) if styles in archive else Styles({}, {})
        # Libraries that write formulas store 0 for each result, and ask Excel to calculate on opening.
        self._uncalculated = any(own.get("fullCalcOnLoad") in _TRUE for own in book.iterfind("{*}calcPr"))

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(part)
        path, links = posixpath.join(folder, "_rels", f"{name}.rels"), {}
        for link in self._archive.parse(path) if path in self._archive else ():
            target = posixpath.normpath(posixpath.join(folder, link.get("Target", "").replace("\\", "/")))
            links[link.get("Id", "")] = link.get("Type", "").rpartition("/")[2], target
        return links

    def table(self, sheet: Sheet, most_rows: int | None = None) -> Table:
        table, number, merges, rules = Table(), 0, [], []
        path = self._paths[sheet.position]
        with refusing_damage("XLSX"):
            if most_rows is None:
                self._archive.skim(path, b"row", _HAS_VALUE, b"worksheet")
            for element in stream(
                self._archive.open(path), {"row", "col", "mergeCell", "conditionalFormatting"}
            ):
                tag = tag_of(element)
                if tag == "mergeCell":
                    merges.append(area_of(element.get("ref", "")))
                elif tag == "conditionalFormatting":
                    rules += rules_in(element, self._styles)
                elif tag == "col":
                    table.hidden_columns.update(_hidden_columns(element))
                else:
                    number = int(float(element.get("r") or number + 1))
                    if number > LAST_ROW:
                        raise ValueError("it has more rows than a sheet can")
                    if element.get("hidden") in _TRUE:
                        table.hidden_rows.add(number)
                    table.add(number, self._cells(element))
                    if len(table.rows) == most_rows:
                        break
            apply_rules(table, rules)
            spread_merged(table, merges)
        return table

    def _cells(self, row: Element) -> list[str]:
        from openpyxl.utils import column_index_from_string

        cells: list[str] = []
        index = -1
        for element in row:
            letters = element.get("r", "").rstrip("0123456789")
            index = column_index_from_string(letters) - 1 if letters else index + 1
            if len(element) and (cell := self._cell(element)):
                put_cell(cells, index, cell)
        return cells

    def _cell(self, element: Element) -> str:
        parts = {tag_of(child): child for child in element}
        kind, raw = element.get("t", "n"), (parts["v"].text or "") if "v" in parts else ""
        if "f" in parts and ((not raw and kind != "str") or (raw == "0" and self._uncalculated)):
            return uncalculated_cell(parts["f"].text or "")
        if "is" in parts:
            return _text(parts["is"])
        if not raw:
            return ""
        if kind == "n":
            return number_cell(raw, self._styles.of_cells.get(element.get("s", "0"), ""))
        if kind == "s":
            return self._strings[int(raw)]
        if kind == "b":
            return "TRUE" if raw in _TRUE else "FALSE"
        if kind in ("e", "d"):
            return error_cell(raw) if kind == "e" else date_cell(raw)
        return text_cell(raw)


def _hidden_columns(span: Element) -> range:
    if span.get("hidden") not in _TRUE and span.get("width") not in ("0", "0.0"):
        return range(0)
    return range(max(int(span.get("min", 1)) - 1, 0), min(int(span.get("max", 0)), MAX_COLUMNS))


def _text(item: Element) -> str:
    """The text of a string, without its phonetic guides."""
    runs = [run for child in item if tag_of(child) != "rPh" for run in child.iter()]
    text = "".join(run.text or "" for run in runs if tag_of(run) == "t")
    if "_x" in text:
        text = re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), text)
    return text_cell(text)
