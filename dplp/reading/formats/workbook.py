"""What all kinds of workbook share: sheets, merged cells, limits, and the refusal of a damaged file."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, Protocol

from ...errors import InputError
from ...messages import Message
from ..table import MAX_COLUMNS, BadCell, Table
from ..text.names import GUARD, trim
from .source import SAVE_AS

LAST_ROW, LONGEST_TEXT = 2**20, 2**17


class Sheet(NamedTuple):
    name: str
    hidden: bool
    position: int


class Workbook(Protocol):
    sheets: list[Sheet]

    def table(self, sheet: Sheet, most_rows: int | None = None) -> Table:
        """Reads a sheet. With `most_rows`, it may stop after that many."""


class Area(NamedTuple):
    """Cells from row number `top` to `bottom` and column index `left` to `right`, ends included."""

    top: int
    bottom: int
    left: int
    right: int


@contextmanager
def refusing_damage(kind: str) -> Iterator[None]:
    """zipfile, zlib, the XML parser and xlrd raise almost anything for a damaged file."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except (InputError, ImportError):
        raise
    except Exception as error:
        raise damaged(kind, str(error)[:100] or type(error).__name__) from None


def damaged(kind: str, cause: str) -> InputError:
    return InputError(Message("reading.damaged", kind=kind, cause=cause, cure=SAVE_AS))


def password_protected() -> InputError:
    return InputError(Message("reading.password"))


def text_cell(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise ValueError("a cell has more text than a sheet can hold")
    return text if text.startswith(GUARD) else trim(text)


def error_cell(text: str) -> BadCell:
    return BadCell.because(text, Message("reading.cell_is_error"))


def uncalculated_cell(formula: str) -> BadCell:
    return BadCell.because(f"={formula or '…'}", Message("reading.cell_uncalculated"))


def put_cell(cells: list[str], index: int, cell: str) -> None:
    if index >= MAX_COLUMNS:
        raise ValueError("it has more columns than a sheet can")
    cells += [""] * (index + 1 - len(cells))
    cells[index] = cell


def spread_merged(table: Table, merges: Iterable[Area]) -> None:
    """Gives each row under a merged cell that cell's text, as a person reads it."""
    position = {row.number: index for index, row in enumerate(table.rows)}
    for top, bottom, left, right in merges:
        if top not in position or not (text := table.rows[position[top]].cell(left)):
            continue
        table.merged_across[top, left] = right
        for index in range(position[top] + 1, len(table.rows)):
            number, cells = table.rows[index]
            if number > bottom or (number, left) in table.merged_down:
                break
            put_cell(cells, left, text)
            table.merged_down.add((number, left))
