"""The best known layout of every sub-rectangle, closed under straight cuts (Gilmore and Gomory, 1966)."""

import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...searching.steps import Steps
from .. import Block
from .arrays import CHUNK, Floats, Ints, Mask
from .pieces import Piece
from .points import Axis

#: A score is value × this, less the number of blocks, so that ties go to the layout with fewest blocks.
SCORE_PER_VALUE = 128
_SLACK = 1 + 1e-12


class Part(NamedTuple):
    """Cell (i, j) of the table, with its corner at (x, y)."""

    i: int
    j: int
    x: int
    y: int


class CutTable:
    """`scores[i, j]` belongs to the rectangle `xs.points[i]` by `ys.points[j]`."""

    def __init__(self, pieces: Sequence[Piece], xs: Axis, ys: Axis) -> None:
        self.pieces, self.xs, self.ys = pieces, xs, ys
        self.whole = len(xs) - 1, len(ys) - 1
        area = xs.lengths[-1] * ys.lengths[-1]
        most = max(piece.value * area // (piece.dx * piece.dy) for piece in pieces) * SCORE_PER_VALUE
        # Kernels add up to four scores. Values too large for that lose low bits here, but not in the front.
        self._shift = max(0, most.bit_length() - 58)
        dtype = np.int32 if most < 1 << 29 else np.int64
        worths = [max(1, piece.value >> self._shift) * SCORE_PER_VALUE for piece in pieces]
        self._worths = np.array(worths, np.int64)
        self._most = most >> self._shift
        self._dx = np.array([piece.dx for piece in pieces], np.int64)
        self._dy = np.array([piece.dy for piece in pieces], np.int64)
        self.scores: Ints = np.zeros((len(xs), len(ys)), dtype)
        #: The greatest score that a unit of area can hold.
        self.density = _SLACK * max(w / (p.dx * p.dy) for w, p in zip(worths, pieces, strict=True))
        self._known = 0
        self._adopted: dict[tuple[int, int], Sequence[Part]] = {}
        self._unswept: list[Mask] = [np.ones(len(ys), bool), np.ones(len(xs), bool)]

    def beat(self, value: int) -> None:
        """From now on, layouts of no more than this value are of no interest."""
        self._known = self.score_of(value)

    def score_of(self, value: int) -> int:
        return min((value >> self._shift) * SCORE_PER_VALUE, self._most)

    @property
    def target(self) -> int:
        """The score to exceed on the whole deck."""
        return max(self._known, int(round_up(self.scores[self.whole])))

    @property
    def loss_allowed(self) -> float:
        """How far a better layout's value can fall short of the densest fill. No part of it loses more."""
        return self.density * self.xs.lengths[-1] * self.ys.lengths[-1] - self.target - SCORE_PER_VALUE

    def densest_fill(self) -> Floats:
        return np.outer(self.xs.points * self.density, self.ys.points)

    def around(self) -> Ints:
        """For each cell in a corner of the deck, the score of the two rectangles that fill the rest."""
        beside, above = self.xs.rest(self.whole[0]), self.ys.rest(self.whole[1])
        scores = self.scores
        best: Ints = np.maximum(scores[beside, -1:] + scores[:, above], scores[-1:, above] + scores[beside])
        return best

    def fill(self) -> Steps[None]:
        """Seeds each cell with its best block of like boxes, then cuts."""
        for index, (piece, worth) in enumerate(zip(self.pieces, self._worths.tolist(), strict=True)):
            columns, rows = self.xs.points // piece.dx, self.ys.points // piece.dy
            i = (columns[1:] > columns[:-1]).nonzero()[0][:, None] + 1
            j = (rows[1:] > rows[:-1]).nonzero()[0] + 1
            self.scores[i, j] = np.maximum(self.scores[i, j], columns[i] * rows[j] * worth - 1)
            if index % 64 == 63:
                yield
        np.maximum.accumulate(self.scores, axis=1, out=self.scores)
        yield from self.cut()

    def adopt(self, i: int, j: int, parts: Sequence[Part]) -> None:
        """Gives a cell a layout that straight cuts can't make. `cut` passes the gain on."""
        score = sum(int(self.scores[part.i, part.j]) for part in parts)
        if score > self.scores[i, j]:
            self.scores[i, j] = score
            self._adopted[i, j] = parts
            self._unswept[0][j] = self._unswept[1][i] = True

    def sweep_again(self) -> None:
        """Gains that `cut` did not pass on may matter to a lower target."""
        for lanes in self._unswept:
            lanes[:] = True

    def cut(self) -> Steps[None]:
        """Sweeps along x, then along y, until no cell that can matter changes."""
        views = (self.scores, self.xs, self.ys), (self.scores.T, self.ys, self.xs)
        while self._unswept[0].any() or self._unswept[1].any():
            for direction, (scores, along, across) in enumerate(views):
                lanes = self._unswept[direction].nonzero()[0]
                self._unswept[direction][:] = False
                widths = across.points[lanes] * self.density
                group = max(1, 4 * CHUNK // len(along))
                for start in range(0, len(lanes), group):
                    chosen = lanes[start : start + group]
                    before = scores[:, chosen]
                    after = np.array(before, order="C")
                    yield from _sweep(after, along)
                    scores[:, chosen] = after
                    losses = np.multiply.outer(along.points, widths[start : start + group]) - after
                    matters = (after > before) & (losses <= self.loss_allowed + 3 * SCORE_PER_VALUE)
                    self._unswept[1 - direction] |= matters.any(axis=1)
                    yield

    def blocks(self, parts: Sequence[Part] = (), rng: random.Random | None = None) -> list[Block]:
        """The layout of some parts, by default of the whole deck. `rng` picks among equal cuts."""
        blocks, waiting = [], list(parts or [Part(*self.whole, 0, 0)])
        while waiting:
            i, j, x, y = waiting.pop()
            if (score := self.scores[i, j]) == 0:
                continue
            if (i, j) not in self._adopted:
                i = int((self.scores[: i + 1, j] >= score).argmax())
                j = int((self.scores[i, : j + 1] >= score).argmax())
            columns, rows = self.xs.lengths[i] // self._dx, self.ys.lengths[j] // self._dy
            fills = columns * rows * self._worths - 1
            if fills[best := int(fills.argmax())] >= self.scores[i, j]:
                box, dx, dy, _ = self.pieces[best]
                blocks.append(Block(box, x, y, dx, dy, int(columns[best]), int(rows[best])))
            else:
                waiting += [Part(a, b, x + u, y + v) for a, b, u, v in self._split(i, j, rng)]
        return blocks

    def _split(self, i: int, j: int, rng: random.Random | None) -> Sequence[Part]:
        """Parts that reach the cell's score. They may have gained since, so they can also pass it."""
        beside, above = self.xs.rest(i), self.ys.rest(j)
        along_x = self.scores[1:i, j] + self.scores[beside[1:i], j]
        along_y = self.scores[i, 1:j] + self.scores[i, above[1:j]]
        cuts = np.concatenate((along_x, along_y))
        if not len(cuts) or cuts.max() < self.scores[i, j]:
            return self._adopted[i, j]
        if rng is None:
            cut = int(cuts.argmax())
        else:
            good = (round_up(cuts) >= round_up(self.scores[i, j])) & (cuts >= self.scores[i, j] - 2)
            cut = rng.choice(good.nonzero()[0].tolist())
        if cut < len(along_x):
            return Part(cut + 1, j, 0, 0), Part(int(beside[cut + 1]), j, self.xs.lengths[cut + 1], 0)
        cut -= len(along_x)
        return Part(i, cut + 1, 0, 0), Part(i, int(above[cut + 1]), 0, self.ys.lengths[cut + 1])


def round_up(scores: Ints) -> Ints:
    """The score of the same value in no blocks. Only a layout of more value passes it."""
    return (scores + (SCORE_PER_VALUE - 1)) & -SCORE_PER_VALUE


def _sweep(scores: Ints, axis: Axis) -> Steps[None]:
    """Tries every cut across one axis, for all lanes of the other at once. `scores` is [length, lane].

    +-------+-----------+
    |   k   |  rest[k]  |    Lengths rise, so both parts are final when a length is reached,
    +-------+-----------+    and by symmetry k stops half-way.
    """
    halves = axis.floor(axis.points // 2).tolist()
    work = 0
    for index in range(1, len(axis)):
        row = scores[index]
        np.maximum(row, scores[index - 1], out=row)
        if half := halves[index]:
            cuts = scores.take(axis.rest(index)[1 : half + 1], axis=0)
            cuts += scores[1 : half + 1]
            np.maximum(row, np.maximum.reduce(cuts), out=row)
            if (work := work + cuts.size + 4096) > 16 * CHUNK:
                work = 0
                yield
