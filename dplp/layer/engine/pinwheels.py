"""Five rectangles that no straight cut separates (Morabito and Morales, 1998).

    +------+--------------+
    |      |      B       |
    |  A   +-------+------+  y2
    |      |   C   |      |
    +------+-------+  E   |  y1
    |      D       |      |
    +--------------+------+
          x1       x2

A and D depend on y1, B and E on y2, and only the centre on both. Its score is at most a slope times
y2 − y1, which splits too. So a running maximum over y2 rules out most (x1, x2, y1) in one pass.
"""

from typing import NamedTuple

import numpy as np

from ...searching.steps import Steps
from .arrays import CHUNK, Ints, greatest
from .table import SCORE_PER_VALUE, CutTable, Part, round_up


class Wheels(NamedTuple):
    """Pinwheels of one rectangle, best first: their scores, and indices [x1 x2 y1 y2, wheel]."""

    scores: Ints
    cuts: Ints


class Pinwheels:
    """Searches a table's cells. `work` counts array elements, so that a budget is the same everywhere."""

    def __init__(self, table: CutTable) -> None:
        self.table = table
        self.work = 0
        self._stale = True
        self._gaps: Ints = np.zeros(0, np.intp)  # [y1, y2]

    def _refresh(self) -> Steps[None]:
        """Catches up with the table's gains."""
        scores, heights = self.table.scores, self.table.ys.points
        if not self._gaps.size:
            self._gaps = self.table.ys.floor(heights - heights[:, None])
            yield
        slopes = (scores[:, 1:] / heights[1:]).max(axis=1, initial=0) * (1 + 1e-12)
        self._ramps = np.multiply.outer(slopes, heights).astype(scores.dtype)  # [width, y]
        yield
        # If A can be narrower or D lower at no cost, that wheel is as good, so only tight ones count.
        never = np.iinfo(scores.dtype).min // 4
        self._narrowest, self._lowest = scores.copy(), scores.copy()
        self._narrowest[1:][scores[1:] == scores[:-1]] = never
        self._lowest[:, 1:][scores[:, 1:] == scores[:, :-1]] = never
        self.work += 8 * scores.size
        self._stale = False
        yield

    def improve(self, i: int, j: int, target: int) -> Steps[None]:
        """Gives cell (i, j) its best wheel, if that scores above the target."""
        wheels = yield from self.search(i, j, target)
        if len(wheels.scores):
            self.table.adopt(i, j, self.parts(i, j, wheels.cuts[:, 0].tolist()))
            yield from self.table.cut()
            self._stale = True

    def parts(self, i: int, j: int, cuts: list[int]) -> list[Part]:
        x1, x2, y1, y2 = cuts
        xs, ys = self.table.xs, self.table.ys
        beside, above = xs.rest(i), ys.rest(j)
        return [
            Part(x1, int(above[y1]), 0, ys.lengths[y1]),
            Part(int(beside[x1]), int(above[y2]), xs.lengths[x1], ys.lengths[y2]),
            Part(int(xs.rest(x2)[x1]), int(self._gaps[y1, y2]), xs.lengths[x1], ys.lengths[y1]),
            Part(x2, y1, 0, 0),
            Part(int(beside[x2]), y2, xs.lengths[x2], 0),
        ]

    def search(self, i: int, j: int, target: int, keep: int = 1) -> Steps[Wheels]:
        """The `keep` best wheels of cell (i, j) that score above the target."""
        if self._stale:
            yield from self._refresh()
        scores, xs = self.table.scores, self.table.xs
        found = Wheels(np.zeros(0, scores.dtype), np.zeros((4, 0), np.intp))
        # Arrays below are indexed from the first point above 0 to the last that leaves room for a box.
        beside, above = xs.rest(i)[1:], self.table.ys.rest(j)[1:]
        beside, above = beside[beside > 0], above[above > 0]
        columns, rows = len(beside), len(above)
        if columns < 2 or rows < 2:
            return found
        a = self._narrowest[1 : columns + 1].take(above, axis=1)  # [x1, y1]
        d = np.ascontiguousarray(self._lowest[1 : columns + 1, 1 : rows + 1])  # [x2, y1]
        right = scores.take(beside, axis=0)
        b, e = right.take(above, axis=1), np.ascontiguousarray(right[:, 1 : rows + 1])  # [x1, y2], [x2, y2]
        yield
        first, second = self._pairs(i, j, target, (a, b, d, e))
        ramps, gaps = self._ramps[:, 1 : rows + 1], self._gaps[1:, 1:]
        self.work += 20_000 + 8 * a.size
        size = max(1, CHUNK // rows)
        for start in range(0, len(first), size):
            x1, x2 = first[start : start + size], second[start : start + size]
            centres = xs.floor(xs.points[x2 + 1] - xs.points[x1 + 1])
            ramp = ramps[centres]
            lower = a.take(x1, axis=0) + d.take(x2, axis=0) - ramp  # [pair, y1]
            upper = b.take(x1, axis=0) + e.take(x2, axis=0) + ramp  # [pair, y2]
            self.work += lower.size
            # Ramps are rounded down, so each test allows for 1.
            alive = (lower.max(axis=1) + upper.max(axis=1) >= target).nonzero()[0]
            best_upper = np.maximum.accumulate(upper[alive, :0:-1], axis=1)[:, ::-1]
            pairs, lows = (lower[alive, :-1] + best_upper >= target).nonzero()
            for begin in range(0, len(pairs), size):
                pair, y1 = alive[pairs[begin : begin + size]], lows[begin : begin + size]
                hopeful = upper.take(pair, axis=0) >= (target - lower[pair, y1])[:, None]
                triple, y2 = (hopeful & (np.arange(rows) > y1[:, None])).nonzero()
                pair, y1 = pair[triple], y1[triple]
                arms = lower[pair, y1] + ramp[pair, y1] + upper[pair, y2] - ramp[pair, y2]
                totals = arms + scores[centres[pair], gaps[y1, y2]]
                self.work += hopeful.size + 8 * len(totals)
                if len(won := (totals > target).nonzero()[0]):
                    cuts = np.stack((x1[pair[won]], x2[pair[won]], y1[won], y2[won])) + 1
                    found = _merge(found, Wheels(totals[won], cuts), keep)
                    if len(found.scores) == keep:
                        target = int(found.scores[-1])
                yield
            yield
        return found

    def _pairs(self, i: int, j: int, target: int, arms: tuple[Ints, Ints, Ints, Ints]) -> tuple[Ints, Ints]:
        """Each x1 < x2 whose arms can lose little enough. A half turn lets A be no wider than E."""
        columns, rows = arms[0].shape
        length, width = self.table.xs.lengths[i], self.table.ys.lengths[j]
        x, y = self.table.xs.points[1 : columns + 1], self.table.ys.points[1 : rows + 1]
        possible = (x[:, None] < x) & (x[:, None] <= length - x)
        if columns * columns * rows > CHUNK // 2:
            sizes = (x, width - y), (length - x, width - y), (x, y), (length - x, y)
            a, b, d, e = (
                (np.multiply.outer(dx * self.table.density, dy) - arm).min(axis=1)
                for (dx, dy), arm in zip(sizes, arms, strict=True)
            )
            possible &= (a + b)[:, None] + (d + e) <= self.table.density * length * width - target
        first, second = possible.nonzero()
        return first, second


def _merge(old: Wheels, new: Wheels, keep: int) -> Wheels:
    scores = np.concatenate((old.scores, new.scores))
    best = greatest(scores, keep)
    return Wheels(scores[best], np.concatenate((old.cuts, new.cuts), axis=1)[:, best])


def promising_cells(wheels: Pinwheels, budget: int) -> Steps[None]:
    """Corner cells where one wheel could lift the whole deck, those that need the least gain first."""
    table = wheels.table
    around = table.around()
    yield
    possible = table.densest_fill() + around >= table.target + SCORE_PER_VALUE // 2
    # A cell that could grow at no cost to its surroundings is covered by the larger one.
    possible[:-1] &= around[:-1] > around[1:]
    possible[:, :-1] &= around[:, :-1] > around[:, 1:]
    possible[table.whole] = False
    rows, columns = possible.nonzero()
    yield
    budget += wheels.work
    for cell in greatest((table.scores + around)[rows, columns], 4096).tolist():
        i, j = int(rows[cell]), int(columns[cell])
        yield from wheels.improve(i, j, table.target - int(around[i, j]))
        if wheels.work > budget:
            return


def every_cell(wheels: Pinwheels, budget: int) -> Steps[None]:
    """The recursive five-block search: all cells that can be part of a better layout, smallest first."""
    table = wheels.table
    xs, ys = table.xs, table.ys
    fills = table.densest_fill()
    # No box can use the sliver between a cell and the longest row that fits beside it.
    spare_x = (xs.points[-1] - xs.points - xs.points[xs.rest(table.whole[0])]) * table.density
    spare_y = (ys.points[-1] - ys.points - ys.points[ys.rest(table.whole[1])]) * table.density
    budget += wheels.work
    for i in range(1, len(xs)):
        slivers = spare_x[i] * ys.points + spare_y * xs.points[i]
        least = np.ceil((fills[i] + slivers - table.loss_allowed) / SCORE_PER_VALUE - 1e-6).astype(np.int64)
        targets = np.maximum(round_up(table.scores[i]), (least - 1) * SCORE_PER_VALUE)
        for j in (fills[i] >= targets + SCORE_PER_VALUE).nonzero()[0].tolist():
            target = max(int(targets[j]), int(round_up(table.scores[i, j])))
            yield from wheels.improve(i, j, target)
            if wheels.work > budget:
                return
