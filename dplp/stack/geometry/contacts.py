"""Which boxes of a layer each box of the next one touches."""

from collections.abc import Sequence
from typing import TypeAlias

from ...layer import Block
from ...searching.steps import Steps
from ..model.rect import Rect

#: The number of a box below, counting block by block and column by column, and the area that is shared.
Contact: TypeAlias = tuple[int, Rect]


def contacts_of(box: Rect, below: Sequence[Block], gap: int) -> list[Contact]:
    left, bottom, right, top = box
    found, first = [], 0
    for _, x, y, dx, dy, columns, rows in below:
        if x < right and y < top and x + dx * columns > left and y + dy * rows > bottom:
            for column in range(max(0, (left - x + gap) // dx), min(columns, -((x - right) // dx))):
                start, end = max(left, x + column * dx), min(right, x + (column + 1) * dx - gap)
                for row in range(max(0, (bottom - y + gap) // dy), min(rows, -((y - top) // dy))):
                    low, high = max(bottom, y + row * dy), min(top, y + (row + 1) * dy - gap)
                    found.append((first + column * rows + row, Rect(start, low, end, high)))
        first += columns * rows
    return found


def contacts(boxes: Sequence[Rect], below: Sequence[Block], gap: int) -> Steps[list[list[Contact]]]:
    found = []
    for box in boxes:
        found.append(contacts_of(box, below, gap))
        if len(found) % 100 == 0:
            yield
    return found
