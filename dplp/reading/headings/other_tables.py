"""Finds the table of boxes on a sheet that also has others, such as one of trucks beside or above it."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from ...messages import Figure, Message
from ..table import Row, Table, column_letters, looks_numeric, some
from .find_header import HEADER_WITHIN, Header, find_header, is_data, names_footprint
from .parse_heading import parse_heading

#: Other tables are looked for in this many columns.
_MOST_COLUMNS = 200


class _Block:
    """Some columns of a table, with every cell still in its place."""

    def __init__(self, table: Table, columns: range) -> None:
        self.columns = columns
        self.rows = _cut(table.rows[: 2 * HEADER_WITHIN], columns)
        self.header: Header = find_header(replace(table, rows=self.rows))
        self.header_number = self.rows[self.header.first_row - 1].number if self.header.headings else None
        self.header_numbers = {row.number for row in self.rows[self.header.top : self.header.first_row]}
        self.data = {row.number for row in self.rows[self.header.first_row :] if _is_record(row)}
        self.lists_carriers = bool(self.header.headings) and _lists_carriers(
            self.rows[: self.header.first_row]
        )
        self.fields = {heading.field for heading in self.header.headings}

    def is_apart_from(self, main: "_Block") -> bool:
        """Columns after an empty one are still the same table if they describe the same rows."""
        if len(self.columns) < 2 or not self.data:
            return False
        if self.header.recognised:
            both_named = "name" in self.fields & main.fields
            same_rows = self.header_number == main.header_number and self.data <= main.data
            return self.lists_carriers or both_named or not same_rows
        strays = self.data - main.data
        has_own_header = self.header_number is not None and self.header_number not in main.header_numbers
        fewer = len(self.data) < len(main.data)
        return (
            (self.lists_carriers and fewer)
            or (has_own_header and not self._has_heading_in(main))
            or (len(strays) > len(self.data) / 2)
        )

    def _has_heading_in(self, main: "_Block") -> bool:
        return any(row.number in main.header_numbers and not _is_record(row) for row in self.rows)


def without_other_tables(table: Table, named: Collection[str]) -> Table:
    """`named` are the column letters and numbers that the user gave. A table that has one is the box list."""
    return _without_carriers_above_or_below(_without_tables_beside(table, named))


def _without_tables_beside(table: Table, named: Collection[str]) -> Table:
    spans = list(_spans(table.rows[: 2 * HEADER_WITHIN]))
    blocks = [_Block(table, span) for span in spans] if len(spans) > 1 else []

    def preference(block: _Block) -> tuple[bool, bool, bool, bool, int]:
        is_named = any(
            column_letters(n) in named or str(n + 1) in named for n in block.columns[:_MOST_COLUMNS]
        )
        return (
            is_named,
            not block.lists_carriers,
            "quantity" in block.fields,
            "name" in block.fields,
            len(block.data),
        )

    main = max((block for block in blocks if block.header.recognised), key=preference, default=None)
    others = [block for block in blocks if main and block is not main and block.is_apart_from(main)]
    if not main or not others:
        return table
    start = max(
        (block.columns.stop for block in others if block.columns.start < main.columns.start), default=0
    )
    stop = min(
        (block.columns.start for block in others if block.columns.start > main.columns.start), default=None
    )
    kept = range(start, stop or max(len(row.cells) for row in table.rows))
    places = [f"{column_letters(block.columns[0])}–{column_letters(block.columns[-1])}" for block in others]
    note = Message("reading.table_beside", count=len(places), columns=some(places))
    return replace(table, rows=_cut(table.rows, kept), notes=[*table.notes, note], fields={})


def _spans(rows: list[Row]) -> Iterator[range]:
    """The runs of columns between empty ones. A title, alone in its row, fills no column."""
    filled = {n for row in rows if sum(map(bool, row.cells)) > 1 for n, cell in enumerate(row.cells) if cell}
    for is_filled, run in groupby(range(min(max(filled, default=0) + 1, _MOST_COLUMNS)), filled.__contains__):
        if is_filled:
            columns = list(run)
            yield range(columns[0], columns[-1] + 1)


def _cut(rows: list[Row], columns: range) -> list[Row]:
    table = Table()
    for number, cells in rows:
        table.add(number, [""] * columns.start + cells[columns.start : columns.stop])
    return table.rows


def _is_record(row: Row) -> bool:
    return any(map(looks_numeric, row.cells))


def _lists_carriers(header: list[Row]) -> bool:
    """Whether the first heading or the title is Truck, Container type or the like, and none is a box's."""
    firsts = [parse_heading(next(filter(None, row.cells))) for row in header[-2:]]
    headings = [parse_heading(cell) for cell in header[-1].cells[:_MOST_COLUMNS]]
    if any(
        heading.field == "name" and heading.roles & {"key", "item", "box", "case"} for heading in headings
    ):
        return False
    return any("carrier" in first.roles and not first.roles & {"item", "per"} for first in firsts)


def _without_carriers_above_or_below(table: Table) -> Table:
    """Only a table of carriers is left out. Any other may hold boxes, which must not be lost."""
    rows = table.rows
    starts = [index for index, row in enumerate(rows) if _is_header(row)]
    if len(starts) < 2:
        return table
    dropped = []
    for start, stop in pairwise([*starts, len(rows)]):
        has_title = start > 0 and sum(map(bool, rows[start - 1].cells)) == 1
        if _lists_carriers(rows[start - has_title : start + 1]) and stop > start + 1:
            dropped.append(range(start - has_title, stop))
    if (
        not dropped
        or len(dropped) == len(starts)
        or len({tuple(rows[start].cells) for start in starts}) == 1
        and len(starts) > 2
    ):
        return table
    gone = {index for span in dropped for index in span}
    notes = [
        Message(
            "reading.table_in_rows", first=Figure(rows[span[0]].number), last=Figure(rows[span[-1]].number)
        )
        for span in dropped[:6]
    ]
    return replace(
        table, rows=[row for n, row in enumerate(rows) if n not in gone], notes=[*table.notes, *notes]
    )


def _is_header(row: Row) -> bool:
    if len(row.cells) < 3 or looks_numeric(row.cells[-1]) or is_data(row):
        return False
    headings = [replace(parse_heading(cell), refusal="") for cell in row.cells[:_MOST_COLUMNS]]
    return names_footprint([heading for heading in headings if heading.field != "size"])
