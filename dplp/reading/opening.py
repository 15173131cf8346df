"""A file's bytes to a table or a JSON document, by what they hold and not by the file's name."""

from dataclasses import dataclass, field
from typing import Any

from ..decimals import describe
from ..errors import InputError
from .formats.delimited import read_delimited
from .formats.documents import is_json, parse_json, records_table
from .formats.encoding import decode
from .headings.find_header import HEADER_WITHIN, find_header
from .headings.vocabulary import SAMPLE_SHEETS
from .listing import Options
from .source import OLD_EXCEL, is_workbook
from .spelling import fold
from .table import Table, looks_numeric, some


@dataclass
class Opened:
    """Either `document` is set, or `table` holds the rows. `sheets` lists a workbook's."""

    table: Table
    document: dict[str, Any] | None = None
    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None


def open_file(data: bytes, options: Options, file_name: str = "") -> Opened:
    if is_workbook(data):
        return _open_workbook(data, options.sheet)
    try:
        opened = _open_text(data, options, file_name)
    except InputError:
        if file_name.lower().endswith(".xls"):
            raise InputError(OLD_EXCEL) from None
        raise
    # Some systems export plain text under this name, and that is read.
    if file_name.lower().endswith(".xls") and all(len(row.cells) < 2 for row in opened.table.rows):
        raise InputError(OLD_EXCEL)
    if options.sheet is not None:
        opened.table.notes.append("The file is not a workbook, so it has no sheet to choose.")
    return opened


def _open_text(data: bytes, options: Options, file_name: str) -> Opened:
    text, notes = decode(data, options.encoding)
    if not is_json(text, file_name):
        opened = Opened(read_delimited(text))
    elif isinstance(document := parse_json(text), list):
        opened = Opened(records_table(document))
    else:
        opened = Opened(Table(), document)
    opened.table.notes[:0] = notes
    return opened


def _open_workbook(data: bytes, wanted: str | None) -> Opened:
    from .formats.workbook import Workbook

    book = Workbook(data)
    names = [sheet.name for sheet in book.sheets]
    if wanted is not None:
        matching = [sheet for sheet in book.sheets if fold(sheet.name).strip() == fold(str(wanted)).strip()]
        if not matching:
            raise InputError(f"There is no sheet {describe(wanted)}. The sheets are {some(names, 20)}.")
        return Opened(book.table(matching[0]), sheets=names, sheet=matching[0].name)
    if len(names) == 1:
        return Opened(book.table(book.sheets[0]), sheets=names, sheet=names[0])
    promise = {sheet: _promise(book.table(sheet, HEADER_WITHIN)) for sheet in book.sheets}
    chosen = max(
        book.sheets,
        key=lambda sheet: (
            promise[sheet] >= _BOXES,
            not sheet.hidden,
            not any(word in fold(sheet.name) for word in SAMPLE_SHEETS),
            promise[sheet],
        ),
    )
    table = book.table(chosen)
    note = f"Read the {'hidden ' * chosen.hidden}sheet {chosen.name!r}."
    if others := [repr(sheet.name) for sheet in book.sheets if promise[sheet] >= _BOXES and sheet != chosen]:
        note += f" Sizes are also on {some(others)}, not read. Choose one with --sheet."
    table.notes.append(note)
    return Opened(table, sheets=names, sheet=chosen.name)


_BOXES = 4


def _promise(table: Table) -> int:
    """How much a sheet's top looks like a box list, from 0 for an empty one to _BOXES."""
    header = find_header(table)
    numbers = any(looks_numeric(cell) for row in table.rows[header.first_row :] for cell in row.cells)
    return bool(table.rows) + numbers + 2 * header.recognised
