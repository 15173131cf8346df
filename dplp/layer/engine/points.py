"""The positions along one side at which a cut can matter.

Normal points are the sums of box sizes (Herz, 1972). Raster points are fewer and lose nothing: the longest
normal length that fits beside each normal point (Scheithauer and Terno, 1996).
"""

from collections.abc import Iterable, Sequence

import numpy as np

from .arrays import Ints, distinct

MOST_NORMAL_POINTS = 12_000


class Axis:
    """Rising lengths, from 0 to the whole side."""

    def __init__(self, points: Ints) -> None:
        self.points = points
        self.lengths: list[int] = points.tolist()
        self._rests: dict[int, Ints] = {}

    def __len__(self) -> int:
        return len(self.lengths)

    def floor(self, lengths: Ints | int) -> Ints:
        """The index of the longest point within each length; -1 for a negative length."""
        return np.asarray(self.points.searchsorted(lengths, "right") - 1)

    def rest(self, index: int) -> Ints:
        """For each point up to `index`, the index of what is left when it is cut from point `index`."""
        if index not in self._rests:
            self._rests[index] = self.floor(self.lengths[index] - self.points[: index + 1])
        return self._rests[index]


class Side:
    """One side of the deck, and the box sizes along it, the most promising first."""

    def __init__(self, length: int, sizes: Sequence[int]) -> None:
        self.room = length
        self.sizes = list(dict.fromkeys(sizes))
        self.normal = _normal_points(length, self.sizes)
        #: The most of the side that boxes can cover, as far as it is known.
        self.length = length if self.normal is None else int(self.normal[-1])
        self.raster = None if self.normal is None else distinct(self._round_down(self.length - self.normal))

    def fits_in(self, count: int) -> bool:
        """Whether `axis(count)` is the full raster."""
        return self.raster is not None and len(self.raster) <= count

    def axis(self, count: int, needed: Iterable[int] = ()) -> Axis:
        """The raster, thinned to about `count` points: those needed, rows of like boxes, an even spread."""
        if self.raster is not None and len(self.raster) <= count:
            return Axis(self.raster)
        rows = [*needed, *self._rows_of_like_boxes(count // 3)]
        chosen = np.array([0, *(length for length in rows if length <= self.length)], np.int64)
        beside = self._round_down(self.length - chosen)
        if self.normal is not None:
            chosen = self._round_down(self.length - beside)
        chosen = distinct(np.concatenate((chosen, beside)))
        shortest = min(self.sizes)
        if (spare := count - len(chosen)) > 0:
            if self.raster is None:
                spread = np.linspace(shortest, max(shortest, self.length - shortest), spare).astype(np.int64)
            else:
                others = self.raster[chosen[chosen.searchsorted(self.raster)] != self.raster]
                spread = others[(2 * np.arange(spare) + 1) * len(others) // (2 * spare)]
            chosen = distinct(np.concatenate((chosen, spread)))
        return Axis(chosen[(chosen == 0) | (chosen >= shortest)])

    def _round_down(self, lengths: Ints) -> Ints:
        return lengths if self.normal is None else self.normal[self.normal.searchsorted(lengths, "right") - 1]

    def _rows_of_like_boxes(self, count: int) -> list[int]:
        """Short rows of the promising sizes come first; a long row is the complement of a short one."""
        rows = [
            (boxes * (rank + 4), boxes * size)
            for rank, size in enumerate(self.sizes[:count])
            for boxes in range(1, min(self.length // size, 4 * count // (rank + 4)) + 1)
        ]
        return list(dict.fromkeys(length for _, length in sorted(rows)))[:count]


def _normal_points(length: int, sizes: Sequence[int]) -> Ints | None:
    """Every sum of sizes up to the length, or None if there are too many."""
    points: Ints = np.zeros(1, np.int64)
    for size in sorted(sizes):
        if points[points.searchsorted(size, "right") - 1] == size:
            continue
        while size <= length:
            reachable = points[: points.searchsorted(length - size, "right")] + size
            points = distinct(np.concatenate((points, reachable)))
            if len(points) > MOST_NORMAL_POINTS:
                return None
            size *= 2
    return points
