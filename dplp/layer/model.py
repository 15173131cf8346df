"""The one-layer problem and its layouts. Any gap and overhang are already folded into the sizes."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple


class BoxType(NamedTuple):
    """A box type. Values and weights are integers of any size; sizes are under 2**62."""

    length: int
    width: int
    value: int
    rotate: bool = True
    quantity: int | None = None
    minimum: int = 0
    weight: int = 0

    def extents(self, length: int, width: int) -> list[tuple[int, int]]:
        """Each (dx, dy) in which the box fits a rectangle."""
        turns = [(self.length, self.width)]
        if self.rotate and self.length != self.width:
            turns.append((self.width, self.length))
        return [(dx, dy) for dx, dy in turns if dx <= length and dy <= width]


@dataclass(frozen=True)
class LayerProblem:
    """Types that fit nowhere, or whose `quantity` is 0, may stay in the list and keep their index."""

    length: int
    width: int
    types: tuple[BoxType, ...]
    max_weight: int | None = None
    max_dispersion: int | None = None


class Block(NamedTuple):
    """A grid of like boxes, each dx by dy, with its corner at (x, y). `box` is their type's index."""

    box: int
    x: int
    y: int
    dx: int
    dy: int
    columns: int = 1
    rows: int = 1

    @property
    def boxes(self) -> int:
        return self.columns * self.rows

    @property
    def right(self) -> int:
        return self.x + self.dx * self.columns

    @property
    def top(self) -> int:
        return self.y + self.dy * self.rows

    def at(self, x: int, y: int) -> "Block":
        return Block(self.box, x, y, self.dx, self.dy, self.columns, self.rows)

    def transposed(self) -> "Block":
        return Block(self.box, self.y, self.x, self.dy, self.dx, self.rows, self.columns)


class Layer(NamedTuple):
    """A layout of one layer. `counts` has an entry for each type."""

    blocks: tuple[Block, ...]
    value: int
    dispersion: int
    counts: tuple[int, ...]

    @property
    def rank(self) -> tuple[int]:
        """Fewer blocks are easier to build."""
        return (-len(self.blocks),)


class Effort(IntEnum):
    """How far the engine goes. Each level is a fixed amount of work, so its result never varies."""

    QUICK = 0  # milliseconds: for the many layers that a stack tries
    NORMAL = 1  # tenths of a second at most
    FULL = 2  # every stage, to its end
