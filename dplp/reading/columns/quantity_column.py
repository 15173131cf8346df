"""Chooses the column that counts boxes, and not pieces, or whether there are any."""

import re

from ...messages import Message
from ..headings.heading import QuantityRank
from ..headings.words import roles_of, words_of
from ..table import looks_numeric
from ..text.cell_words import yes_or_no
from ..text.spelling import fold
from .choice import LENGTHS, Column, ColumnChoice
from .order_columns import is_numbering

#: Words of stock that ask whether there is any, and not how much.
_ASKING = frozenset(
    fold(
        "available verfügbar lieferbar vorrätig disponible disponibile disponível skladem наличие 有货 موجود"
    ).split()
)
_VAGUE = ("amount", "number", "num", "n", "q", "nombre", "nb", "nbre")


def holds_answers(choice: ColumnChoice, column: Column) -> bool:
    """Whether the cells say yes or no. Ones and zeros do only under a question, such as "In stock"."""
    cells, heading = choice.cells(column, None), column.heading
    if any(yes_or_no(cell) is None for cell in cells):
        return False
    if not any(map(looks_numeric, cells)):
        return any(len(cell) > 1 for cell in cells) or heading.rank >= QuantityRank.STOCK
    words = words_of(heading.text)
    is_state = len(words) > 1 and roles_of(words[0]) & {"filler", "may"} or not _ASKING.isdisjoint(words)
    counts = heading.roles & {"quantity", "boxes", "pieces"}
    return bool(re.search("[?？؟]", heading.text) or ("stock" in heading.roles and is_state and not counts))


def _vague_count(choice: ColumnChoice) -> Column | None:
    """Amount may be money, and Number a name. Small whole numbers under them, after the sizes, are counts."""
    first_size = min((own.position for name, own in choice.columns.items() if name in LENGTHS), default=0)
    has_prices = any(column.heading.field == "value" for column in choice.all)
    for column in choice.unused():
        word = fold(column.heading.text).rstrip(".")
        if word in _VAGUE and (not has_prices if word == "amount" else column.position > first_size):
            cells = choice.cells(column)
            if (
                cells
                and all(cell.isdecimal() and len(cell) < 5 for cell in cells)
                and not is_numbering(cells)
            ):
                return column
    return None


def choose_quantity(choice: ColumnChoice, options: list[Column], holds_units: bool) -> None:
    """Amazon's Quantity counts the units in the boxes, and so do pieces wherever a box holds several."""
    amazon = any(fold(column.heading.text).startswith("merchant") for column in choice.all)

    def counts_boxes(column: Column) -> bool:
        heading = column.heading
        if heading.rank >= QuantityRank.STOCK and not choice.has_numbers(column):
            return False
        # Under a plain Qty, a yes is a bad cell, to be reported.
        if (heading.rank != QuantityRank.PLAIN or "?" in heading.text) and holds_answers(choice, column):
            return False
        return heading.rank == QuantityRank.BOXES or not (
            holds_units and (amazon or "pieces" in heading.roles)
        )

    def preference(column: Column) -> tuple[int, bool]:
        return column.heading.rank, "total" not in column.heading.roles

    options = list(filter(counts_boxes, options))
    if not options and "quantity" not in choice.named and (column := _vague_count(choice)):
        choice.columns["quantity"] = column
        choice.notes.append(Message("reading.quantity_taken", column=str(column)))
    best = [column for column in options if preference(column) == min(map(preference, options))]
    choice.take("quantity", best)
    if best and "quantity" not in choice.named:
        rank = best[0].heading.rank
        # "Carton qty" may also be what one carton holds.
        singular = rank == QuantityRank.BOXES and "boxes" not in best[0].heading.roles
        unsure = len(options) > 1 or singular or best[0].heading.unknown
        if unsure or rank > (QuantityRank.BOXES if holds_units else QuantityRank.PLAIN):
            choice.notes.append(Message("reading.quantity_taken", column=str(best[0])))
