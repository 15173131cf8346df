"""Chooses the columns for a row's order and group, and those that say yes or no about its box."""

import re
from itertools import groupby

from ...messages import Listing, Message
from ..headings.heading import GroupRank
from ..headings.parse_heading import parse_heading
from ..table import BadCell
from ..text.cell_words import NOTHING, TICKS, yes_or_no
from ..text.spelling import fold
from .choice import SAMPLE_ROWS, Column, ColumnChoice

_DATE_OR_DECIMAL = re.compile(
    r"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d){1,2})([ T].*)?|\d+[.,]\d?[1-9]"
)


def choose_order(choice: ColumnChoice, options: list[Column]) -> None:
    def names_orders(column: Column) -> bool:
        cells, heading = choice.cells(column), column.heading
        if heading.unknown:  # A Web order no. stays the same over its rows, and a line's number doesn't.
            return len(list(groupby(cells))) == len(set(cells)) < len(cells)
        if heading.roles & {"number", "key", "name"}:
            return True
        if all(isinstance(cell, BadCell) or _DATE_OR_DECIMAL.fullmatch(cell) for cell in cells):
            return False
        if all(not cell.isdecimal() and yes_or_no(cell) is not None for cell in cells):
            return False
        if heading.rank >= 2:  # Delivery may hold a date or a carrier
            return all(re.search(r"\d", cell) for cell in cells)
        # A bare Order of 1, 2, 3 or 10, 20, 30 is the order of the rows.
        counts = is_numbering(cells) or is_numbering([cell.removesuffix("0") for cell in cells])
        return not (counts and len(cells) == len(choice.rows[:SAMPLE_ROWS]))

    options = [column for column in options if names_orders(column)]
    if options and "order" not in choice.named:
        choice.columns["order"] = min(
            options, key=lambda column: (column.heading.unknown, column.heading.rank)
        )


def is_numbering(cells: list[str]) -> bool:
    """Whether the cells count from 0 or 1, in any order."""
    return len(cells) > 1 and any({*cells} == {str(n + start) for n in range(len(cells))} for start in (0, 1))


def choose_group(choice: ColumnChoice, options: list[Column]) -> None:
    """A temperature zone and a customer both keep boxes apart, so together they make the group."""
    if "group" in choice.named:
        return
    by_rank: dict[int, Column] = {}
    for column in sorted(options, key=lambda column: column.heading.rank):
        cells = {row.cell(column.position) for row in choice.rows}
        if column.heading.rank == GroupRank.GROUP or len(cells - NOTHING - {""}) + ("" in cells) > 1:
            by_rank.setdefault(column.heading.rank, column)
    if by_rank:
        choice.columns["group"], *choice.subgroups = by_rank.values()
        columns = Listing(map(str, by_rank.values()))
        choice.notes.append(Message("reading.group_taken", count=len(by_rank), columns=columns))


def choose_switch(choice: ColumnChoice, name: str, options: list[Column]) -> None:
    """Stackable may also hold a number of layers, and Rotation an angle or a list of sides."""

    def says_yes_or_no(column: Column) -> bool:
        cells = choice.cells(column)
        unread = [
            cell for cell in cells if answer_in(cell, name, False) is None and cell.lower() not in NOTHING
        ]
        return len(unread) * 2 <= len(cells) and not any(map(str.isdecimal, unread))

    choice.take(name, [column for column in options if says_yes_or_no(column)][:1])
    # Among ticks a blank is a no, but only where that is the safer reading.
    column = choice.columns.get(name)
    cells = choice.cells(column, None) if column and not column.heading.negated else []
    if name in ("stackable", "rotate") and cells and TICKS.issuperset(map(fold, cells)):
        choice.ticked.add(name)


def answer_in(cell: str, name: str, negated: bool) -> bool | None:
    """A cell's yes or no for the field `name`. It may also repeat the heading's words: Not stackable."""
    if (answer := yes_or_no(cell) if cell else False) is not None:
        return answer != negated
    words = parse_heading(cell)
    return not words.negated if words.field == name and not words.unknown else None
