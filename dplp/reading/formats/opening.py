"""A file's bytes to a table or a JSON document, by what they hold and not by the file's name."""

from dataclasses import dataclass, field
from typing import Any

from ...decimals import describe
from ...errors import InputError
from ..headings.find_header import HEADER_WITHIN, find_header
from ..table import Table, looks_numeric, some
from ..text.spelling import fold
from ..text.vocabulary import SAMPLE_SHEETS
from .delimited import read_delimited
from .documents import is_json, parse_json, records_table
from .encoding import decode
from .source import OLD_EXCEL, is_workbook


@dataclass
class OpenedFile:
    """Either `document` is set, or `table` holds the rows. `sheets` lists a workbook's."""

    table: Table
    document: dict[str, Any] | None = None
    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None


def open_file(
    data: bytes, file_name: str = "", sheet: str | None = None, encoding: str | None = None
) -> OpenedFile:
    if is_workbook(data):
        return _open_workbook(data, sheet)
    try:
        opened = _open_text(data, encoding, file_name)
    except InputError:
        if file_name.lower().endswith(".xls"):
            raise InputError(OLD_EXCEL) from None
        raise
    # Some systems export plain text under this name, and that is read.
    if file_name.lower().endswith(".xls") and all(len(row.cells) < 2 for row in opened.table.rows):
        raise InputError(OLD_EXCEL)
    if sheet is not None:
        opened.table.notes.append("The file is not a workbook, so it has no sheet to choose.")
    return opened


def _open_text(data: bytes, encoding: str | None, file_name: str) -> OpenedFile:
    text, notes = decode(data, encoding)
    if not is_json(text, file_name):
        opened = OpenedFile(read_delimited(text))
    elif isinstance(document := parse_json(text), list):
        opened = OpenedFile(records_table(document))
    else:
        opened = OpenedFile(Table(), document)
    opened.table.notes[:0] = notes
    return opened


def _open_workbook(data: bytes, wanted: str | None) -> OpenedFile:
    from .workbook import Workbook

    book = Workbook(data)
    names = [sheet.name for sheet in book.sheets]
    if wanted is not None:
        matching = [sheet for sheet in book.sheets if fold(sheet.name).strip() == fold(str(wanted)).strip()]
        if not matching:
            raise InputError(f"There is no sheet {describe(wanted)}. The sheets are {some(names, 20)}.")
        return OpenedFile(book.table(matching[0]), sheets=names, sheet=matching[0].name)
    if len(names) == 1:
        return OpenedFile(book.table(book.sheets[0]), sheets=names, sheet=names[0])
    likeness = {sheet: _likeness(book.table(sheet, HEADER_WITHIN)) for sheet in book.sheets}
    chosen = max(
        book.sheets,
        key=lambda sheet: (
            likeness[sheet] >= _HAS_BOXES,
            not sheet.hidden,
            not any(word in fold(sheet.name) for word in SAMPLE_SHEETS),
            likeness[sheet],
        ),
    )
    table = book.table(chosen)
    note = f"Read the {'hidden ' * chosen.hidden}sheet {chosen.name!r}."
    if others := [
        repr(sheet.name) for sheet in book.sheets if likeness[sheet] >= _HAS_BOXES and sheet != chosen
    ]:
        note += f" Sizes are also on {some(others)}, not read. Choose one with --sheet."
    table.notes.append(note)
    return OpenedFile(table, sheets=names, sheet=chosen.name)


_HAS_BOXES = 4


def _likeness(table: Table) -> int:
    """How much a sheet's top looks like a box list, from 0 for an empty one to _HAS_BOXES."""
    header = find_header(table)
    numbers = any(looks_numeric(cell) for row in table.rows[header.first_row :] for cell in row.cells)
    return bool(table.rows) + numbers + 2 * header.recognised
