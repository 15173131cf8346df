"""Which order each row belongs to, and how many boxes a row stands for."""

from collections.abc import Sequence

from ...messages import Message
from ..columns.choice import Column
from ..headings.side_order import USUAL
from ..table import Row, rows_named
from ..text.names import from_cell
from .raw_box import RawBox


def assign_orders(entries: Sequence[RawBox], rows: Sequence[Row], column: Column) -> list[str]:
    """A report names each order only on its first row, or in a row of its own above its boxes."""
    cells = {row.number: from_cell(row.cell(column.position)) for row in sorted(rows)}
    names = [name for name in cells.values() if name]
    blank = [entry.row or 0 for entry in entries if not cells[entry.row or 0]]
    is_report = len(set(names)) == len(names)
    above = ""
    for number, name in cells.items() if is_report else ():
        cells[number] = above = name or above
    for entry in entries:
        entry.order = cells[entry.row or 0]
    key = "reading.order_from_above" if is_report else "reading.order_missing"
    return [Message(key, rows=rows_named(blank))] if blank else []


def lists_single_boxes(entries: Sequence[RawBox]) -> bool:
    """For a list without quantities: a stock list has each box once, and belongs to no orders."""
    boxes = [(entry.name, *map(entry.fields.get, USUAL)) for entry in entries if not entry.faults]
    return len(set(boxes)) < len(boxes) or len({entry.order for entry in entries}) > 1
