"""L-shaped regions, each split into two more (Lins, Lins and Morabito, 2003; Birgin and others, 2010).

Y +-----+
  |     |            An L is a pair (X, x) along x and a pair (Y, y) along y. Each of the nine
y |     +------+     ways to split it acts on the two pairs separately, so a table [x pair, y pair]
  |            |     can try all cuts along x against all cuts along y in one array operation.
  +-----+------+
        x      X
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from ...searching.steps import Steps
from .arrays import CHUNK, Ints
from .points import Axis
from .table import SCORE_PER_VALUE, CutTable, Part, round_up

#: Along one axis: the long and the short extent of a part, where its corner is, and which way it points.
Reach: TypeAlias = tuple[Ints, Ints, Ints, int]


class Form(NamedTuple):
    """How one axis of an L, with extents `long` and `short`, is shared by two parts for a cut `c`."""

    cuts: str
    parts: Callable[[Ints, Ints, Ints], tuple[Reach, Reach]]


_FORMS = (
    Form("inner", lambda long, short, c: ((short, c, 0 * c, 1), (long, long - c, long, -1))),
    Form("inner", lambda long, short, c: ((long - c, long - short, long, -1), (short, c, 0 * c, 1))),
    Form("inner", lambda long, short, c: ((short, short - c, short, -1), (long, c, 0 * c, 1))),
    Form("outer", lambda long, short, c: ((long - short, long - c, long, -1), (c, short, 0 * c, 1))),
    Form("inner", lambda long, short, c: ((long, c, 0 * c, 1), (long - c, short - c, c, 1))),
    Form("inner", lambda long, short, c: ((short, c, 0 * c, 1), (long - c, short - c, c, 1))),
    Form("outer", lambda long, short, c: ((long, long - c, long, -1), (c, short, 0 * c, 1))),
    # The last two split a rectangle along a Z. The first of them uses `short` as a second cut.
    Form("double", lambda long, short, c: ((short, c, 0 * c, 1), (long - c, long - short, long, -1))),
    Form("single", lambda long, short, c: ((long, long - c, long, -1), (long, c, 0 * c, 1))),
)
#: The form along x and the form along y, for B1, B5, B2, B4, B3, B8, B9, B6 and B7 of the papers.
_RULES = ((0, 1), (1, 0), (2, 3), (3, 2), (4, 4), (5, 6), (6, 5), (7, 8), (8, 7))


class Splits:
    """Every cut of one form along one axis, ordered by the pair that it splits."""

    def __init__(self, pairs: "Pairs", form: Form) -> None:
        axis, cut = pairs.axis, np.arange(len(pairs.axis))
        long, short = pairs.long[:, None], pairs.short[:, None]
        allowed = (cut >= short) & (cut <= long) if form.cuts == "outer" else cut <= short
        if form.cuts == "single":
            allowed &= long == short
        pair, cuts = allowed.nonzero()
        self.owner = pairs.index(pairs.long[pair], pairs.long[pair]) if form.cuts == "double" else pair
        self.starts: list[int] = self.owner.searchsorted(np.arange(len(pairs.long) + 1)).tolist()
        reaches = form.parts(axis.points[pairs.long[pair]], axis.points[pairs.short[pair]], axis.points[cuts])
        self.parts = [pairs.index(axis.floor(reach[0]), axis.floor(reach[1])) for reach in reaches]
        self.corners = [reach[2] for reach in reaches]
        self.directions = [reach[3] for reach in reaches]


class Pairs:
    """All (long, short) indices of an axis with short ≤ long."""

    def __init__(self, axis: Axis) -> None:
        self.axis = axis
        self.long, self.short = np.tri(len(axis), dtype=bool).nonzero()
        self.beyond = axis.floor(axis.points[self.long] - axis.points[self.short])
        self.splits: list[Splits] = []

    @staticmethod
    def index(long: Ints, short: Ints) -> Ints:
        return long * (long + 1) // 2 + short


class LShapes:
    """`scores`, `losses` and `choices` are [x pair, y pair]. A choice of 0 means two rectangles."""

    def __init__(self, table: CutTable) -> None:
        self.table = table
        self.xs, self.ys = Pairs(table.xs), Pairs(table.ys)
        shape = len(self.xs.long), len(self.ys.long)
        self.scores = np.zeros(shape, table.scores.dtype)
        self.losses = np.zeros(shape, table.scores.dtype)
        self.choices = np.zeros(shape, np.int64)
        self._low = table.ys.points[self.ys.short] * table.density
        self._high = table.ys.points[self.ys.long] * table.density
        self._squares = (self.ys.long == self.ys.short).nonzero()[0]

    def search(self, passes: int) -> Steps[None]:
        """Improves the table's rectangles. A part may come later in the order, hence several passes."""
        for pairs in (self.xs, self.ys):
            for form in _FORMS:
                pairs.splits.append(Splits(pairs, form))
                yield
        for pair in range(len(self.xs.long)):
            self._seed(pair)
            yield
        for _ in range(passes):
            gained = False
            for pair in range(1, len(self.xs.long)):
                gained |= yield from self._improve(pair)
            if not gained:
                return

    def _fills(self, pair: int) -> Ints:
        long, short = (self.table.xs.lengths[side[pair]] for side in (self.xs.long, self.xs.short))
        return np.asarray(self._high * short + self._low * (long - short), self.scores.dtype)

    def _two_rectangles(self, pair: int) -> tuple[Ints, Ints]:
        """Scores with the short arm's edge extended down, and with the low arm's edge extended across."""
        rectangles, ys = self.table.scores, self.ys
        long, short, beyond = (
            rectangles[side[pair]] for side in (self.xs.long, self.xs.short, self.xs.beyond)
        )
        return short[ys.long] + beyond[ys.short], long[ys.short] + short[ys.beyond]

    def _seed(self, pair: int) -> None:
        plain = np.maximum(*self._two_rectangles(pair))
        self.choices[pair, plain >= self.scores[pair]] = 0
        np.maximum(self.scores[pair], plain, out=self.scores[pair])
        self.losses[pair] = self._fills(pair) - round_up(self.scores[pair])

    def _improve(self, pair: int) -> Steps[bool]:
        self._seed(pair)
        scores, losses, gained = self.scores[pair], self.losses[pair], False
        allowed = int(self.table.loss_allowed) + 2
        for rule, (form_x, form_y) in enumerate(_RULES):
            along, across = self.xs.splits[form_x], self.ys.splits[form_y]
            start, end = along.starts[pair], along.starts[pair + 1]
            if start == end:
                continue
            one, other = (part[start:end] for part in along.parts)
            # A split gains only if its parts lose less than the L does now, and than the deck can afford.
            room = np.minimum(losses - (SCORE_PER_VALUE - 2), allowed).take(across.owner)
            room -= self.losses[one].min(axis=0).take(across.parts[0])
            hopeful = (room >= self.losses[other].min(axis=0).take(across.parts[1])).nonzero()[0]
            ones, others = self.scores[one].T.copy(), self.scores[other].T.copy()  # [y pair, cut along x]
            size = max(1, 4 * CHUNK // (end - start))
            for begin in range(0, len(hopeful), size):
                cuts = hopeful[begin : begin + size]
                totals = ones.take(across.parts[0][cuts], axis=0) + others.take(across.parts[1][cuts], axis=0)
                owners = across.owner[cuts]
                cut_y, cut_x = (totals > round_up(scores[owners])[:, None]).nonzero()
                if len(cut_y):
                    won, owners = totals[cut_y, cut_x], owners[cut_y]
                    order = np.lexsort((won, owners))
                    best = order[np.append(owners[order][1:] != owners[order][:-1], True)]
                    losses[owners[best]] -= round_up(won[best]) - round_up(scores[owners[best]])
                    scores[owners[best]] = won[best]
                    choice = (cut_x[best].astype(np.int64) + start) << 32 | cuts[cut_y[best]].astype(
                        np.int64
                    ) << 4
                    self.choices[pair, owners[best]] = choice | (rule + 1)
                    gained = True
                yield
        if self.xs.long[pair] == self.xs.short[pair]:
            i = int(self.xs.long[pair])
            for j in (scores[self._squares] > self.table.scores[i]).nonzero()[0].tolist():
                self.table.adopt(i, j, self._rectangles(pair, int(self._squares[j])))
            yield from self.table.cut()
        yield
        return gained

    def _rectangles(self, pair_x: int, pair_y: int) -> list[Part]:
        """The rectangles that make up an L, with its corner at the origin."""
        xs, ys = self.table.xs.lengths, self.table.ys.lengths
        parts = []
        waiting = [(pair_x, pair_y, 0, 0, 1, 1)]
        while waiting:
            p, q, x, y, east, north = waiting.pop()
            if choice := int(self.choices[p, q]):
                form_x, form_y = _RULES[(choice & 15) - 1]
                along, across = self.xs.splits[form_x], self.ys.splits[form_y]
                s, t = choice >> 32, choice >> 4 & (1 << 28) - 1
                for k in (0, 1):
                    corner = x + east * int(along.corners[k][s]), y + north * int(across.corners[k][t])
                    facing = east * along.directions[k], north * across.directions[k]
                    waiting.append((int(along.parts[k][s]), int(across.parts[k][t]), *corner, *facing))
                continue
            long, short, beyond = int(self.xs.long[p]), int(self.xs.short[p]), int(self.xs.beyond[p])
            high, low, over = int(self.ys.long[q]), int(self.ys.short[q]), int(self.ys.beyond[q])
            upright, flat = self._two_rectangles(p)
            if upright[q] >= flat[q]:
                halves = Part(short, high, 0, 0), Part(beyond, low, xs[short], 0)
            else:
                halves = Part(long, low, 0, 0), Part(short, over, 0, ys[low])
            for i, j, u, v in halves:
                left = x + u if east > 0 else x - u - xs[i]
                parts.append(Part(i, j, left, y + v if north > 0 else y - v - ys[j]))
        return [part for part in parts if self.table.scores[part.i, part.j]]
