"""Which side of a placed box is up."""

from typing import Literal

from ..decimals import to_text
from ..problem import Box
from ..shipment import PlacedBox

MARKS = "A dashed line marks a box that is not upright, and ↑ gives its height as it lies."


def side_up(kind: Box, box: PlacedBox) -> Literal["top", "side", "end"]:
    """An end is the smaller of the two faces that are vertical when the box is upright."""
    if kind.upright or box.dz == kind.height:
        return "top"
    return "end" if box.dz > min(kind.length, kind.width) else "side"


def lying(kind: Box, box: PlacedBox) -> str:
    """Such as "on its side, 400 × 250 face up". Empty for an upright box."""
    if (side := side_up(kind, box)) == "top":
        return ""
    return f"on its {side}, {to_text(max(box.dx, box.dy))} × {to_text(min(box.dx, box.dy))} face up"
