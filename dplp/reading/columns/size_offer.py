"""Finds three columns that look like sizes by their numbers alone."""

from collections.abc import Iterator
from os.path import commonprefix
from statistics import median

from ..text.numbers import BadNumber, roughly, take_apart
from .choice import Column, ColumnChoice
from .order_columns import is_numbering

#: A box's typical sides are rarely further apart than this.
_WIDEST_RATIO = 10
_ROWS_LOOKED_AT = 50


def size_offer(choice: ColumnChoice) -> tuple[Column, ...]:
    """The likeliest columns for length, width and height, or none."""
    name = choice.columns.get("name")
    free = [
        column
        for column in choice.all
        if column.heading.field in ("", "size", "length", "width", "height", "depth") and column != name
    ]
    if any(column.heading.field not in ("", "size") for column in free):
        return ()  # a known side must keep its meaning, which an offer by position can't promise
    return next(size_triples(choice, free, alike=True), None) or next(
        size_triples(choice, free, alike=False), ()
    )


def size_triples(choice: ColumnChoice, columns: list[Column], alike: bool) -> Iterator[tuple[Column, ...]]:
    """Three neighbours with positive numbers of one magnitude, the closest first.

    With `alike`, their headings must also start or end the same, as in Mitta A, Mitta B, Mitta C.
    """
    typical = {column: size for column in columns if (size := _typical_size(choice, column))}
    sized = list(typical)
    ratios = {
        three: max(map(typical.__getitem__, three)) / min(map(typical.__getitem__, three))
        for three in zip(sized, sized[1:], sized[2:], strict=False)
        if three[2].position == three[0].position + 2 and (not alike or _are_alike(three))
    }
    return (three for three in sorted(ratios, key=ratios.__getitem__) if ratios[three] <= _WIDEST_RATIO)


def _are_alike(columns: tuple[Column, ...]) -> bool:
    texts = [column.heading.text for column in columns]
    shared = max(commonprefix(texts), commonprefix([text[::-1] for text in texts]), key=len)
    return len(shared.encode()) > 2


def _typical_size(choice: ColumnChoice, column: Column) -> float:
    """The median of a column whose cells may all be lengths, and else 0."""
    cells = choice.cells(column, _ROWS_LOOKED_AT)
    is_sparse = len(cells) * 2 <= len(choice.rows[:_ROWS_LOOKED_AT])
    if is_sparse or is_numbering(cells) or (column.heading.unit and not column.heading.unit.is_length):
        return 0
    try:
        numbers = [take_apart(cell) for cell in cells]
    except BadNumber:
        return 0
    if any(
        number.negative or number.currency or (number.unit and not number.unit.is_length)
        for number in numbers
    ):
        return 0
    sizes = [float(roughly(number)) for number in numbers]
    return median(sizes) if all(sizes) else 0
