"""XLSX workbooks. openpyxl opens the package; cells are streamed here, as its own streaming mode hides
merged cells, hidden rows and formulas that were never calculated, each of which would be a silent misread."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, iterparse

from ...errors import InputError
from ..table import MAX_ROWS, SPARE_ROWS, BadCell, Table, too_many_rows
from ..text.names import GUARD, trim
from .number_formats import CellFormat, read_formats
from .source import NO_TABLE, SAVE_AS

MAX_UNPACKED = 100 * 2**20
#: The parts that are parsed whole take many times their size in memory.
MAX_WHOLE_PART = 8 * 2**20
#: A row's XML is held until the row ends. This is several times what Excel's widest row needs.
_MAX_OPEN_ELEMENTS = 200_000
_LAST_ROW, _LONGEST_TEXT = 2**20, 2**17
_HAS_VALUE = re.compile(rb"<[vt]>[^<]")
_NEVER_CALCULATED = "is a formula that was never calculated; open the workbook in Excel and save it again"


class Sheet(NamedTuple):
    name: str
    hidden: bool
    path: str


@contextmanager
def _refusing_damage() -> Iterator[None]:
    """zipfile, zlib, the XML parser and openpyxl raise almost anything for a damaged file."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (InputError, ImportError):
        raise
    except Exception as error:
        cause = str(error)[:100] or type(error).__name__
        raise InputError(f"This XLSX workbook is damaged or cut off ({cause}). {SAVE_AS}") from None


class Workbook:
    def __init__(self, data: bytes) -> None:
        with _refusing_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(data))
            _require_workbook(self._archive)
            self._open(data)
        if not self.sheets:
            raise InputError(f"This workbook has no sheet that dplp can read. {SAVE_AS}")

    def _open(self, data: bytes) -> None:
        from openpyxl.reader.excel import ExcelReader

        package = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        package.read_manifest()
        package.read_workbook()
        self.sheets = [
            Sheet(sheet.name, sheet.state in ("hidden", "veryHidden"), link.target)
            for sheet, link in package.parser.find_sheets()
            if link.Type.endswith("/worksheet")
        ]
        links: Any = package.parser.rels  # a dict, whatever openpyxl's stubs say
        parts = {link.Type.rpartition("/")[2]: link.target for link in links.values()}
        names = self._archive.namelist()
        strings, styles = (parts.get(part, f"xl/{part}.xml") for part in ("sharedStrings", "styles"))
        self._strings = [_text(item) for item in self._elements(strings, "si")] if strings in names else []
        self._formats = read_formats(self._archive.read(styles)) if styles in names else {}
        # Libraries that write formulas store 0 for each result, and ask Excel to calculate on opening.
        book = self._archive.read(package.parser.workbook_part_name)
        self._uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', book))

    def _elements(self, path: str, *tags: str) -> Iterator[Element]:
        """Yields the elements with these tags, and forgets each one afterwards."""
        held, last = 0, None
        with self._archive.open(path) as part:
            for event, element in iterparse(part, ("start", "end")):
                tag = element.tag.rpartition("}")[2]
                if event == "start":
                    last = element if tag in ("sst", "sheetData", "mergeCells") else last
                    if (held := held + 1) > _MAX_OPEN_ELEMENTS:
                        raise ValueError("a row is too long")
                elif tag in tags:
                    yield element
                    held = 0
                    (element if last is None else last).clear()

    def table(self, sheet: Sheet, most_rows: int | None = None) -> Table:
        """Reads a sheet, or with `most_rows` only its top."""
        table, number, merges = Table(), 0, []
        with _refusing_damage():
            if most_rows is None:
                self._require_few_rows(sheet)
            for element in self._elements(sheet.path, "row", "mergeCell"):
                if area := element.get("ref"):
                    merges.append(area)
                    continue
                number = int(float(element.get("r") or number + 1))
                if number > _LAST_ROW:
                    raise ValueError("it has more rows than a sheet can")
                if element.get("hidden") in ("1", "true"):
                    table.hidden_rows.add(number)
                table.add(number, self._cells(element))
                if len(table.rows) == most_rows:
                    break
            _spread(table, merges)
        return table

    def _require_few_rows(self, sheet: Sheet) -> None:
        """Skimming the bytes is far quicker than parsing. If it misses rows, the table still counts them."""
        count = 0
        with self._archive.open(sheet.path) as part:
            while chunk := part.read(2**20):
                count += sum(map(bool, map(_HAS_VALUE.search, chunk.split(b"</row>")[:-1])))
                if count > MAX_ROWS + SPARE_ROWS:
                    raise too_many_rows()

    def _cells(self, row: Element) -> list[str]:
        from openpyxl.utils import column_index_from_string

        cells: list[str] = []
        index = -1
        for element in row:
            letters = element.get("r", "").rstrip("0123456789")
            index = column_index_from_string(letters) - 1 if letters else index + 1
            if len(element) and (cell := self._cell(element)):
                cells += [""] * (index + 1 - len(cells))
                cells[index] = cell
        return cells

    def _cell(self, element: Element) -> str:
        parts = {child.tag.rpartition("}")[2]: child for child in element}
        kind, raw = element.get("t", "n"), (parts["v"].text or "") if "v" in parts else ""
        if "f" in parts and ((not raw and kind != "str") or (raw == "0" and self._uncalculated)):
            return BadCell.because(f"={parts['f'].text or '…'}", _NEVER_CALCULATED)
        if "is" in parts:
            return _text(parts["is"])
        if not raw:
            return ""
        if kind == "s":
            return self._strings[int(raw)]
        if kind == "b":
            return "TRUE" if raw in ("1", "true") else "FALSE"
        if kind in ("e", "d"):
            return BadCell.because(raw, "is a spreadsheet error" if kind == "e" else "is a date")
        if kind != "n":
            return trim(raw)
        return self._formats.get(element.get("s", "0"), CellFormat()).show(raw)


def _require_workbook(archive: zipfile.ZipFile) -> None:
    # zipfile never yields more than a member's declared size, so the sum can be trusted.
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise InputError(f"The workbook is too large: it unpacks to more than {MAX_UNPACKED >> 20} MB.")
    names = set(archive.namelist())
    if "xl/workbook.bin" in names or "content.xml" in names or "Index/Document.iwa" in names:
        raise InputError(f"This is an XLSB, ODS or Numbers file, which dplp doesn't read. {SAVE_AS}")
    if "[Content_Types].xml" not in names or names & {"word/document.xml", "ppt/presentation.xml"}:
        raise InputError(f"This is an archive or a document, not a workbook. {NO_TABLE}")
    for part in parts:
        parsed_whole = part.filename.endswith(
            ("Types].xml", "workbook.xml", "workbook.xml.rels", "styles.xml")
        )
        if parsed_whole and part.file_size > MAX_WHOLE_PART:
            raise InputError(f"The workbook's {part.filename} is too large. Copy the list to a new workbook.")


def _text(item: Element) -> str:
    """The text of a string, without its phonetic guides."""
    runs = [run for child in item if not child.tag.endswith("}rPh") for run in child.iter()]
    text = "".join(run.text or "" for run in runs if run.tag.endswith("}t"))
    if len(text) > _LONGEST_TEXT:
        raise ValueError("a cell has more text than a sheet can hold")
    if "_x" in text:
        text = re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), text)
    return text if text.startswith(GUARD) else trim(text)


def _spread(table: Table, merges: list[str]) -> None:
    """Gives each row under a merged cell that cell's text, as a person reads it."""
    from openpyxl.utils import range_boundaries

    position = {row.number: index for index, row in enumerate(table.rows)}
    for area in merges:
        left, top, right, bottom = (bound or 0 for bound in range_boundaries(area))
        if top not in position or not (text := table.rows[position[top]].cell(left - 1)):
            continue
        table.merged_across[top, left - 1] = right - 1
        for index in range(position[top] + 1, len(table.rows)):
            number, cells = table.rows[index]
            if number > bottom or (number, left - 1) in table.merged_down:
                break
            cells += [""] * (left - len(cells))
            cells[left - 1] = text
            table.merged_down.add((number, left - 1))
