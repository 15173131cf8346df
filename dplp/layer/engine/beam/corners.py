"""Free space as a staircase, for many states at once.

+------+               Any layout has a box with nothing above it or to its right, and that box can
|      |               slide into a corner. So trying each box in each corner, and giving up all beyond
|      +-----+---+     it, reaches every layout (Martello, Pisinger and Vigo, 2000). Corners are rounded
|            |box|     down to raster points, which makes many states equal and shows waste early.
|            +---+
+----------------+     Corners are arrays [state, corner] with x rising and y falling, then zeros.
"""

import numpy as np

from ..arrays import Floats, Ints


def rises(y: Floats) -> Floats:
    """The height of each step."""
    steps = y.copy()
    steps[:, :-1] -= y[:, 1:]
    return steps


def area_beyond(x: Floats, y: Floats, heights: Floats, a: Floats, b: Floats) -> Floats:
    """For each state, its area right of `a` and above `b`."""
    parts = np.maximum(x - a[:, None], 0) * np.minimum(np.maximum(y - b[:, None], 0), heights)
    total: Floats = parts.sum(axis=1)
    return total


def cut(corners_x: Ints, corners_y: Ints, a: Ints, b: Ints, lowest: Ints) -> tuple[Ints, Ints]:
    """The corners once all beyond (a, b) is given up: one more at most, and none that can hold nothing."""
    a, b, count = a[:, None], b[:, None], corners_x.shape[1]
    hit = (corners_x > a) & (corners_y > b)
    # The first corner that is hit leaves one at its height, and the last leaves one at its length.
    first, last = hit.copy(), hit.copy()
    first[:, 1:] &= corners_x[:, :-1] < a
    last[:, :-1] &= corners_y[:, 1:] < b
    x = np.stack((np.where(hit, a * first, corners_x), corners_x * last), axis=2).reshape(-1, 2 * count)
    y = np.stack((corners_y, b * last), axis=2).reshape(-1, 2 * count)
    useful = y >= lowest[x]
    new_x, new_y = np.zeros((2, len(x), count + 1), corners_x.dtype)
    filled = np.arange(count + 1) < useful.sum(axis=1)[:, None]
    new_x[filled], new_y[filled] = x[useful], y[useful]
    return new_x, new_y
