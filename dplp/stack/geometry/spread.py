"""Moving a partial layer's boxes apart, so that it carries a wider layer. It costs grouping."""

from random import Random

from ...layer import Block
from .. import tuning
from ..model.placed_pattern import PlacedPattern
from ..model.rect import Rect


def spread(pattern: PlacedPattern, over: Rect, rng: Random) -> PlacedPattern:
    """By chance whole blocks or single boxes move, along either axis or both, part or all of the way."""
    if pattern.boxes > tuning.MOST_BOXES_SPREAD:
        return pattern
    pieces = list(pattern.blocks)
    whole_blocks = rng.random() < 0.25
    for start, end in ((over.left, over.right), (over.bottom, over.top)):
        if percent := rng.choice((0, 60, 80, 100, 100)):
            pieces = pieces if whole_blocks else [block for piece in pieces for block in _columns(piece)]
            pieces = _apart(pieces, start, end, percent)
        pieces = [piece.transposed() for piece in pieces]
    return PlacedPattern(pattern.scaled, pieces)


def _columns(block: Block) -> list[Block]:
    return [block._replace(x=x, columns=1) for x in range(block.x, block.right, block.dx)]


def _apart(pieces: list[Block], left: int, right: int, percent: int) -> list[Block]:
    """Shares out the slack along x, to each piece by the room on its left over the room on both its sides.

    A piece that is wholly right of another so moves no less than it, and none collide.
    """
    first, last = min(block.x for block in pieces), max(block.right for block in pieces)
    slack = (right - left - last + first) * percent // 100
    if slack <= 0:
        return pieces
    start = (left + right - slack - last - first) // 2
    shares = (slack * (part.x - first) // max(1, part.x - first + last - part.right) for part in pieces)
    return [part.at(part.x + start + share, part.y) for part, share in zip(pieces, shares, strict=True)]
