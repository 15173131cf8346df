"""Finds the boxes that meet a stretch of one axis. A set of boxes is an int, with bit i for box i.

The boxes that meet a region are then one `&` for each axis, whatever their sizes and their order.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import Self

from ..searching.steps import Steps

#: The most bits that one sorted list of edges may keep. Past it, some sets are rebuilt when asked for.
MOST_BITS = 2**27
EDGES_PER_STEP = 2048


def members(boxes: int) -> Iterator[int]:
    """The last box first."""
    while boxes:
        yield (last := boxes.bit_length() - 1)
        boxes ^= 1 << last


class Edges:
    """One edge of each box, sorted."""

    def __init__(self, places: list[int], boxes_at: list[list[int]], sets: list[int], stride: int) -> None:
        self._places, self._boxes_at, self._sets, self._stride = places, boxes_at, sets, stride

    @classmethod
    def of(cls, edges: Sequence[int]) -> Steps[Self]:
        boxes_at: dict[int, list[int]] = {edge: [] for edge in sorted(set(edges))}
        for box, edge in enumerate(edges):
            boxes_at[edge].append(box)
        stride = 1 + len(boxes_at) * len(edges) // MOST_BITS
        sets, passed, done = [0], 0, 0
        for number, boxes in enumerate(boxes_at.values(), 1):
            for box in boxes:
                passed |= 1 << box
                if (done := done + 1) % EDGES_PER_STEP == 0:
                    yield
            if number % stride == 0:
                sets.append(passed)
        return cls(list(boxes_at), list(boxes_at.values()), sets, stride)

    def before(self, limit: int) -> int:
        """The boxes whose edge is under the limit."""
        count = bisect_left(self._places, limit)
        found = self._sets[count // self._stride]
        if rest := count % self._stride:
            for boxes in self._boxes_at[count - rest : count]:
                for box in boxes:
                    found |= 1 << box
        return found


class Spans:
    """Where each box starts and ends on one axis."""

    def __init__(self, starts: Edges, ends: Edges) -> None:
        self._started, self._ended = starts.before, ends.before

    @classmethod
    def of(cls, starts: Sequence[int], ends: Sequence[int]) -> Steps[Self]:
        return cls((yield from Edges.of(starts)), (yield from Edges.of(ends)))

    def crossing(self, start: int, end: int) -> int:
        """The boxes that share more than a point with the stretch."""
        return self._started(end) ^ self._ended(start + 1)
