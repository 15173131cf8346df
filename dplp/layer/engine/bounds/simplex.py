"""A small simplex tableau that takes columns as they are found. SciPy would be 13 MB more to download."""

import numpy as np

from ....searching.steps import Steps
from ..arrays import CHUNK, Floats

_TINY = 1e-9


class Tableau:
    """Maximises costs · x, with columns · x ≤ limits and x ≥ 0. Limits are not negative.

    Its answers only steer: whoever uses the prices must verify the bound that they give.
    """

    def __init__(self, limits: Floats) -> None:
        self._rows = rows = len(limits)
        # Column 0 holds the limits, the next ones the basis's inverse, and the last row the reduced costs.
        self._cells = np.eye(rows + 1, k=1)
        # Unequal nudges keep the many limits of 0 from making the pivots go round in a circle.
        self._cells[:rows, 0] = limits + 1e-8 * (1 + np.arange(rows) * 0.618 % 1)

    @property
    def prices(self) -> Floats:
        return np.maximum(self._cells[-1, 1 : self._rows + 1], 0)

    def add(self, columns: Floats, costs: Floats) -> None:
        """`columns` is [row, column]."""
        added = np.zeros((self._rows + 1, len(costs)))
        added[-1] = -costs
        # Not a matrix product, whose rounding would differ from one machine to the next.
        for row in np.flatnonzero(columns.any(axis=1)).tolist():
            added += self._cells[:, row + 1, None] * columns[row]
        self._cells = np.concatenate((self._cells, added), axis=1)

    def solve(self) -> Steps[None]:
        cells = self._cells
        pause = max(1, 8 * CHUNK // (cells.size + 20_000))
        for turn in range(1, 10 * self._rows):
            column = int(cells[-1, 1:].argmin()) + 1
            entering = cells[:, column].copy()
            rows = (entering[:-1] > _TINY).nonzero()[0]
            if entering[-1] > -_TINY or not len(rows):
                return
            row = rows[(cells[rows, 0] / entering[rows]).argmin()]
            cells[row] /= entering[row]
            entering[row] = 0
            changed = entering.nonzero()[0]
            cells[changed] -= entering[changed, None] * cells[row]
            if turn % pause == 0:
                yield
