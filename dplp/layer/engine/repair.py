"""Makes a layout obey the stock, and puts what is left into its free spaces."""

from collections.abc import Iterator, Sequence

from ...searching.steps import Steps
from .. import Block, LayerProblem
from .pieces import Piece

_MOST_BLOCKS = 150
_ENDLESS = 1 << 62


class Supply:
    """What may still be placed. The weight of boxes that must ship is set aside from the start."""

    def __init__(self, problem: LayerProblem) -> None:
        self._types = problem.types
        self._used = [0] * len(problem.types)
        reserved = sum(box_type.minimum * box_type.weight for box_type in problem.types)
        self._weight = None if problem.max_weight is None else problem.max_weight - reserved

    def owed(self, box: int) -> int:
        return max(0, self._types[box].minimum - self._used[box])

    def available(self, box: int, wanted: int) -> int:
        most, weight = self._types[box].quantity, self._types[box].weight
        if most is not None:
            wanted = min(wanted, most - self._used[box])
        if self._weight is not None and weight:
            wanted = min(wanted, self.owed(box) + max(0, self._weight) // weight)
        return wanted

    def take(self, block: Block) -> Iterator[Block]:
        """As much of the block as there is stock for."""
        count = self.available(block.box, block.boxes)
        if self._weight is not None:
            self._weight -= max(0, count - self.owed(block.box)) * self._types[block.box].weight
        self._used[block.box] += count
        columns, spare = divmod(count, block.rows)
        if columns:
            yield block._replace(columns=columns)
        if spare:
            yield block._replace(x=block.x + columns * block.dx, columns=1, rows=spare)


def repaired(problem: LayerProblem, pieces: Sequence[Piece], blocks: Sequence[Block]) -> Steps[list[Block]]:
    """The blocks cut down to the stock, and then a greedy fill: what must ship first, then the densest."""
    supply = Supply(problem)
    kept = [part for block in sorted(blocks, key=lambda block: -block.boxes) for part in supply.take(block)]
    pieces = [piece for piece in pieces if supply.available(piece.box, 1)]
    if not pieces or len(kept) > _MOST_BLOCKS:
        return kept
    least = min(piece.dx for piece in pieces), min(piece.dy for piece in pieces)
    spaces = [(0, 0, problem.length, problem.width)]
    for index, block in enumerate(kept):
        spaces = _without(spaces, block, least)
        if index % 32 == 31:
            yield
    for must in (True, False):
        for box, dx, dy, value in sorted(pieces, key=lambda p: -p.dx * p.dy) if must else pieces:
            while wanted := supply.available(box, supply.owed(box) if must else _ENDLESS * bool(value)):
                holds = [(min(wanted, (s[2] - s[0]) // dx * ((s[3] - s[1]) // dy)), s) for s in spaces]
                count, (x, y, right, top) = max(holds, key=lambda hold: hold[0], default=(0, (0, 0, 0, 0)))
                if not count:
                    break
                rows = min(count, (top - y) // dy)
                kept += supply.take(Block(box, x, y, dx, dy, count // rows, rows))
                spaces = _without(spaces, kept[-1], least)
                yield
    return kept


def _without(
    spaces: list[tuple[int, int, int, int]], block: Block, least: tuple[int, int]
) -> list[tuple[int, int, int, int]]:
    """The largest free rectangles once the block is placed, but for those too small for any box."""
    left, bottom, right, top = block.x, block.y, block.right, block.top
    whole, cut = [], set()
    for space in spaces:
        x0, y0, x1, y1 = space
        if x0 < right and left < x1 and y0 < top and bottom < y1:
            cut |= {(x0, y0, left, y1), (right, y0, x1, y1), (x0, y0, x1, bottom), (x0, top, x1, y1)}
        else:
            whole.append(space)
    roomy = [s for s in cut if s[2] - s[0] >= least[0] and s[3] - s[1] >= least[1]]
    for x0, y0, x1, y1 in sorted(roomy, key=lambda s: (s[0] - s[2] + s[1] - s[3], s)):
        if not any(a <= x0 and b <= y0 and c >= x1 and d >= y1 for a, b, c, d in whole):
            whole.append((x0, y0, x1, y1))
    return whole
