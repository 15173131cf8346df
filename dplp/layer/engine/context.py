"""What all stages share: the pieces, the front, and the way from a candidate to the front."""

import random
from collections.abc import Sequence

from ...searching.steps import Steps
from .. import Block, LayerFront
from .pieces import Piece, pieces_of
from .points import Side
from .rearrange import joined, rearrange
from .repair import repaired


class SearchContext:
    def __init__(self, front: LayerFront) -> None:
        self.front = front
        self.problem = problem = front.problem
        self.pieces = pieces_of(problem)
        self.rng = random.Random(0)
        #: Whether stock, minimums or weight can rule a layout out.
        self.limited = problem.max_weight is not None or any(
            box_type.minimum or box_type.quantity is not None for box_type in problem.types
        )
        self.one_type = len({piece.box for piece in self.pieces}) == 1
        self._sides: dict[tuple[int, ...], Side] = {}
        self._tidied: dict[int, int] = {}

    def sides(self, pieces: Sequence[Piece]) -> Steps[tuple[Side, Side]]:
        keys = (self.problem.length, *(p.dx for p in pieces)), (self.problem.width, *(p.dy for p in pieces))
        for key in keys:
            if key not in self._sides:
                self._sides[key] = Side(key[0], key[1:])
                yield
        return self._sides[keys[0]], self._sides[keys[1]]

    def value(self, blocks: Sequence[Block]) -> int:
        return sum(self.problem.types[block.box].value * block.boxes for block in blocks)

    def consider(self, blocks: Sequence[Block], moves: int) -> Steps[None]:
        """Offers a layout, and then up to `moves` rearrangements of it if those could reach the front."""
        front, key = self.front, hash(tuple(blocks))
        if self._tidied.get(key, -1) >= moves:
            return
        self._tidied[key] = moves
        if self.limited:
            blocks = yield from repaired(self.problem, self.pieces, blocks)
        front.offer(blocks := joined(blocks))
        yield
        value = self.value(blocks)
        if value > front.value_at(0) and self._meets_minimums(blocks):
            yield from rearrange(front, blocks, moves if value >= front.value else moves // 3, self.rng)

    def _meets_minimums(self, blocks: Sequence[Block]) -> bool:
        owed = [box_type.minimum for box_type in self.problem.types]
        for block in blocks:
            owed[block.box] -= block.boxes
        return max(owed) <= 0
