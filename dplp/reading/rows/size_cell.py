"""Which side each number is, in a cell such as 40 x 30 x 25."""

from ...messages import Message
from ..columns.size_columns import place_depth
from ..headings.parse_heading import parse_heading
from ..headings.side_order import UNCLEAR, USUAL, fill_in
from ..text.numbers import BadNumber, split_sizes

DIAMETER_SIGNS = "Øø⌀∅Φφ"


def sides_in(cell: str, headed: tuple[str, ...]) -> dict[str, str]:
    """Each side's text. The cell's own letters, as in H25 x 40 x 30, count before the heading's order."""
    parts = split_sizes(cell.lstrip(DIAMETER_SIGNS + " "))
    if cell[0] in DIAMETER_SIGNS and len(parts) < 3:  # Ø160 x 190
        parts.insert(0, parts[0])
    if len(parts) not in (2, 3):
        raise BadNumber(Message("reading.not_sizes"))
    order = _order([parse_heading(letter).field for letter, _ in parts], headed)
    return {side: part for side, (_, part) in zip(order, parts, strict=True)}


def _order(labelled: list[str], headed: tuple[str, ...]) -> list[str]:
    if labelled.count("length") == 2:  # the French L and l
        labelled[len(labelled) - 1 - labelled[::-1].index("length")] = "width"
    if headed == UNCLEAR and "height" not in labelled:
        raise BadNumber(Message("reading.height_unclear"))
    if len(set(headed)) == 3 > len(labelled) and headed[2] != "height" and not all(labelled):
        raise BadNumber(Message("reading.fewer_sizes"))
    order = fill_in(labelled, headed if len(set(headed)) >= len(labelled) else USUAL)
    sides = [place_depth(order) or side if side == "depth" else side for side in order]
    if not {"length", "width"} <= set(sides) or len(set(sides)) < len(sides):
        raise BadNumber(Message("reading.no_footprint"))
    return sides
