"""Finds the lines of delimited text that have more or fewer cells than their header."""

from ...messages import Figure, Message, Quoted
from ..headings.find_header import Header
from ..table import Row, Table, looks_numeric
from .raw_box import RawBox, fault_at


def check_widths(table: Table, header: Header, rows: list[Row], entries: list[RawBox]) -> list[str]:
    """An unquoted 36,5 pushes the cells after it one column on, where they may pass for others."""
    fields, header_row = table.fields, table.rows[header.first_row - 1]
    width = max(fields[header_row.number], len(header.headings))
    even = [row for row in rows if fields[row.number] == width]
    # If the last column is often empty, the cell that is pushed out of the table may be an empty one.
    may_hide = table.separator == "," and not all(looks_numeric(row.cell(width - 1)) for row in even)
    for row, entry in zip(rows, entries, strict=True):
        count = fields[row.number]
        if len(row.cells) > width or (count > width and may_hide and looks_numeric(row.cell(width - 1))):
            separator = Quoted(table.separator)
            message = Message("reading.row_too_wide", cells=count, headings=width, separator=separator)
            entry.faults[:] = [fault_at(row.number, None, None, message)]
    if even and len(even) == len(rows) - 1 and fields[last := rows[-1].number] < width:
        return [Message("reading.last_row_short", row=Figure(last))]
    return []
