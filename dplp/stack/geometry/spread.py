"""Moving a partial layer's boxes apart, so that it carries a wider layer. It costs grouping."""

from random import Random

from ...layer import Block
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import Rect

#: Spreading may make a block of every box, which only pays while there are few.
MOST_BOXES = 60


def spread(tier: PlacedPattern, over: Rect, chance: Random) -> PlacedPattern:
    """By chance whole blocks or single boxes move, along either axis or both, part or all of the way."""
    if tier.boxes > MOST_BOXES:
        return tier
    pieces = list(tier.blocks)
    whole_blocks = chance.random() < 0.25
    for start, end in ((over.left, over.right), (over.bottom, over.top)):
        if percent := chance.choice((0, 60, 80, 100, 100)):
            pieces = pieces if whole_blocks else [it for piece in pieces for it in _columns(piece)]
            pieces = _apart(pieces, start, end, percent)
        pieces = [piece.transposed() for piece in pieces]
    return PlacedPattern(tier.grid, pieces)


def _columns(block: Block) -> list[Block]:
    return [block._replace(x=x, columns=1) for x in range(block.x, block.right, block.dx)]


def _apart(pieces: list[Block], left: int, right: int, percent: int) -> list[Block]:
    """Shares out the slack along x, to each piece by the room on its left over the room on both its sides.

    A piece that is wholly right of another so moves no less than it, and none collide.
    """
    first, last = min(it.x for it in pieces), max(it.right for it in pieces)
    slack = (right - left - last + first) * percent // 100
    if slack <= 0:
        return pieces
    start = (left + right - slack - last - first) // 2
    return [
        it.at(it.x + start + slack * (it.x - first) // max(1, it.x - first + last - it.right), it.y)
        for it in pieces
    ]
