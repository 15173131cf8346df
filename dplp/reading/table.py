"""A table of text cells, whatever kind of file it came from."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..errors import InputError
from ..messages import Figure, Listing, Message

MAX_ROWS = 100_000
#: Titles, headers and totals come on top of the rows of boxes.
SPARE_ROWS = 200
MAX_COLUMNS = 16_384
MAX_CELLS = 10_000_000

_NUMERIC = re.compile(r"[^\w]{0,3}[\d½¼¾⅛⅜⅝⅞]")
_SIZES = re.compile(
    r"^[ø⌀∅φ] ?\d|[\d½¼¾⅛⅜⅝⅞][^\dx×*х]{0,8}(?:[x×*х]|در)[^\d]{0,5}\d"
    r"|^[lwhdbtp][ :=.]*\d.* [lwhdbtp][ :=.]*\d",
    re.IGNORECASE,
)


class StoredNumber(str):
    """A number that the file holds as a number, so that its point is a decimal point for certain."""

    __slots__ = ()


class BadCell(str):
    """A cell that can't be a number, whatever it looks like. `cause` completes a sentence about it."""

    cause: str

    @classmethod
    def because(cls, text: str, cause: str) -> "BadCell":
        cell = cls(text)
        cell.cause = cause
        return cell


class Row(NamedTuple):
    """A row that has something in it. `number` counts from 1, as a spreadsheet shows it."""

    number: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass
class Table:
    """`separator` and `fields` (each row's count, with its empty cells) are for delimited text only."""

    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    separator: str = ""
    fields: dict[int, int] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    #: The (row number, column index) of cells that lie under a merged cell and repeat its text.
    merged_down: set[tuple[int, int]] = field(default_factory=set)
    #: The last column index of each cell that is merged sideways.
    merged_across: dict[tuple[int, int], int] = field(default_factory=dict)
    cell_count: int = 0

    def add(self, number: int, cells: list[str]) -> None:
        while cells and not cells[-1]:
            cells.pop()
        if not cells:
            return
        self.rows.append(Row(number, cells))
        self.cell_count += len(cells)
        if len(self.rows) > MAX_ROWS + SPARE_ROWS:
            raise too_many_rows()
        if self.cell_count > MAX_CELLS:
            raise too_many_cells()


def too_many_cells() -> InputError:
    return InputError(Message("reading.too_many_cells", limit=MAX_CELLS))


def too_many_rows() -> InputError:
    return InputError(Message("reading.too_many_rows", limit=MAX_ROWS))


def looks_numeric(cell: str) -> bool:
    return bool(_NUMERIC.match(cell))


def looks_like_sizes(cell: str) -> bool:
    return bool(_SIZES.search(cell[:100]))


def column_letters(index: int) -> str:
    """A for 0, and AA for 26."""
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def some(things: Sequence[object], most: int = 6) -> Message:
    """The first few things, and how many more there are."""
    return Message("reading.some", first=Listing(things[:most], "comma"), more=len(things[most:]))


def rows_named(numbers: Sequence[int]) -> Message:
    """Such as "rows 2, 3, 7"."""
    listed = Listing(map(Figure, numbers[:6]), "comma")
    return Message("reading.rows", count=len(numbers), numbers=listed, more=len(numbers[6:]))
