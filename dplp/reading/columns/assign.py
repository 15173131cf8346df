"""Decides which column is which field, and notes the columns that it ignored."""

from collections.abc import Mapping, Sequence

from ..headings.parse_heading import Heading, Level, MeasureRank, NameRank, QuantityRank
from ..headings.side_order import SIDES
from ..headings.words import roles_of
from ..table import Row, looks_numeric, some
from ..text.spelling import fold
from .choice import COUNTS, LENGTHS, SAMPLE_ROWS, Column, ColumnChoice
from .size_columns import choose_sizes
from .unit_columns import find_unit_columns, pair_unit_columns

#: German writes Restmenge as one word, of which only the end is known.
_COMPOUND_ENDS = ("menge", "anzahl", "gewicht", "preis", "wert", "hohe")


def choose_columns(
    headings: Sequence[Heading], rows: Sequence[Row], named: Mapping[str, str | int | None]
) -> ColumnChoice:
    choice = ColumnChoice(headings, rows, named)
    unit_columns = find_unit_columns(choice)
    free = [column for column in choice.unused() if column not in unit_columns]
    usable = [column for column in free if column.heading.field and not column.heading.refusal]
    holds_units = choose_sizes(choice, [c for c in usable if c.heading.field in (*SIDES, "size")])
    holds_units |= any(column.heading.field == "per" for column in choice.all)
    for name in ("weight", "value", *COUNTS, "rotate"):
        options = _plainest(name, [c for c in usable if c.heading.field == name and choice.cells(c, None)])
        if name == "quantity":
            _choose_quantity(choice, options, holds_units)
        else:
            _choose_per_box(choice, name, options, holds_units)
    if "name" not in choice.named:
        _choose_name(choice, [column for column in usable if column.heading.field == "name"], free)
    pair_unit_columns(choice, unit_columns)
    _note_ignored(choice)
    return choice


def _plainest(name: str, columns: list[Column]) -> list[Column]:
    """The columns without unknown words. A lone qualified one, such as Delivery quantity, also counts."""
    qualified = [c for c in columns if all("qualifier" in roles_of(word) for word in c.heading.unknown)]
    if name in ("quantity", "value") and len(qualified) == 1:
        return qualified
    return [column for column in columns if not column.heading.unknown]


def _choose_per_box(choice: ColumnChoice, name: str, options: list[Column], holds_units: bool) -> None:
    """Chooses the column for a field of one box, and not of the smaller units that it may hold."""

    def preference(column: Column) -> tuple[bool, float, int]:
        level, rank = column.heading.level, column.heading.rank
        # Beside "Unit price", a bare "Price" or "Value" is most often the line's total.
        nearness = Level.PLAIN - 0.5 if level == Level.ITEM else level
        return name == "weight" and rank >= MeasureRank.NET, nearness, rank

    options = [column for column in options if not holds_units or column.heading.level < Level.ITEM]
    best = [column for column in options if preference(column) == min(map(preference, options))]
    choice.take(name, best)
    if best and name not in choice.named and preference(best[0])[0]:
        choice.notes.append(f"The weight is from column {best[0]}, so it leaves out the packaging.")
    if best and name not in choice.named and best[0].heading.unknown:
        choice.notes.append(f"Column {best[0]} was taken as the {name}.")


def _choose_quantity(choice: ColumnChoice, options: list[Column], holds_units: bool) -> None:
    """Amazon's Quantity counts the units in the boxes, and so do pieces wherever a box holds several."""
    amazon = any(fold(column.heading.text).startswith("merchant") for column in choice.all)

    def counts_boxes(column: Column) -> bool:
        heading = column.heading
        if heading.rank >= QuantityRank.STOCK and not choice.has_numbers(column):
            return False  # In stock: yes
        return heading.rank == QuantityRank.BOXES or not (
            holds_units and (amazon or "pieces" in heading.roles)
        )

    def preference(column: Column) -> tuple[int, bool]:
        return column.heading.rank, "total" not in column.heading.roles

    options = list(filter(counts_boxes, options))
    best = [column for column in options if preference(column) == min(map(preference, options))]
    choice.take("quantity", best)
    if best and "quantity" not in choice.named:
        rank = best[0].heading.rank
        # "Carton qty" may also be what one carton holds.
        singular = rank == QuantityRank.BOXES and "boxes" not in best[0].heading.roles
        unsure = len(options) > 1 or singular or best[0].heading.unknown
        if unsure or rank > (QuantityRank.BOXES if holds_units else QuantityRank.PLAIN):
            choice.notes.append(f"Column {best[0]} was taken as the number of boxes.")


def _choose_name(choice: ColumnChoice, options: list[Column], free: list[Column]) -> None:
    def repeats(column: Column) -> bool:
        cells = choice.cells(column)
        return column.heading.rank >= NameRank.PACKAGING and len(set(cells)) < len(cells)

    def could_name(column: Column) -> bool:
        cells, heading = choice.cells(column), column.heading
        numbers = all(map(looks_numeric, cells))
        counts_units = heading.rank == NameRank.PACKAGING and numbers and "number" not in heading.roles
        return bool(cells) and not counts_units and not (heading.rank == NameRank.NUMBER and repeats(column))

    def preference(column: Column) -> tuple[bool, bool, bool, int]:
        cells = choice.cells(column)
        sparse = len(cells) * 2 < min(len(choice.rows), SAMPLE_ROWS)
        numbering = len(cells) > 1 and cells == [str(n + 1) for n in range(len(cells))]
        return sparse, repeats(column), numbering, column.heading.rank

    options = list(filter(could_name, options)) or _texts_before_sizes(choice, free)
    if options:
        best = choice.columns["name"] = min(options, key=preference)
        if len(options) > 1 or best.heading.field != "name":
            choice.notes.append(f"The names were taken from column {best}.")


def _texts_before_sizes(choice: ColumnChoice, free: list[Column]) -> list[Column]:
    """Under a heading that we don't know, distinct texts to the left of the sizes are names."""
    first_size = min(
        (column.position for name, column in choice.columns.items() if name in LENGTHS), default=0
    )
    found = []
    for column in free:
        cells = choice.cells(column) if column.position < first_size and not column.heading.field else []
        if not all(map(looks_numeric, cells)) and len(set(cells)) == len(cells):
            found.append(column)
    return found


def _note_ignored(choice: ColumnChoice) -> None:
    ignored = [
        f"{column}, which {column.heading.refusal}" if column.heading.refusal else str(column)
        for column in choice.unused()
        if (_looks_relevant(column.heading) and choice.cells(column))
        or (fold(column.heading.text) == "nombre" and choice.has_numbers(column))  # a count, in French
    ]
    if ignored:
        choice.notes.append(f"Ignored column{'s' * (len(ignored) > 1)} {some(ignored, 12, '; ')}.")


def _looks_relevant(heading: Heading) -> bool:
    hints = heading.roles & {"related", "least", "most", "elsewhere"} or fold(heading.text) == "number"
    hints = hints or any(word.endswith(_COMPOUND_ENDS) for word in heading.unknown)
    return heading.field not in ("", "name") or bool(hints or (heading.unit and len(heading.unknown) < 2))
