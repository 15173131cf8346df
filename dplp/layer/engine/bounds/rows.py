"""The rows of boxes that fit along one side, as an unbounded knapsack in integers."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Ints
from ..points import Side

_MOST_UNITS = 2048


class Rows:
    """Where sizes are very fine they are rounded down. That only admits more rows, so bounds stay true."""

    def __init__(self, length: int, sizes: Sequence[int]) -> None:
        side = Side(length, sizes)
        if not side.fits_in(_MOST_UNITS):
            unit = min(-(-length // _MOST_UNITS), min(sizes))
            sizes = [size // unit for size in sizes]
            side = Side(length // unit, sizes)
        #: False when a row holds so many boxes that the knapsack would take too long.
        self.usable = side.fits_in(2 * _MOST_UNITS) and side.length // min(sizes) <= 100
        if self.usable:
            axis = side.axis(2 * _MOST_UNITS)
            self._before = axis.floor(axis.points[:, None] - np.array(sizes, np.int64))  # [point, piece]
            # Points less than the shortest size apart don't depend on each other.
            self._waves = [1]
            while self._waves[-1] < len(axis):
                self._waves.append(int(axis.points.searchsorted(axis.lengths[self._waves[-1]] + min(sizes))))

    def best(self, prices: Ints, rows: int) -> tuple[int, Ints]:
        """The price of the dearest row, and some dear rows as counts [piece, row]."""
        # The entry at -1 is for a piece that doesn't fit.
        best = np.zeros(len(self._before) + 1, np.int64)
        best[-1] = -(1 << 62)
        for start, end in zip(self._waves, self._waves[1:], strict=False):
            best[start:end] = (best[self._before[start:end]] + prices).max(axis=1, initial=0)
        pieces = np.argsort(-(best[self._before[-1]] + prices), kind="stable")[:rows]
        counts = np.zeros((len(prices), len(pieces)), np.int64)
        which, points = np.arange(len(pieces)), np.full(len(pieces), len(self._before) - 1)
        while len(which):
            counts[pieces, which] += 1
            points = self._before[points, pieces]
            more = best[points] > 0
            which, points = which[more], points[more]
            pieces = (best[self._before[points]] + prices).argmax(axis=1)
        return int(best[-2]), counts
