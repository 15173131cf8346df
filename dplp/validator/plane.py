"""Single boxes in the plane, as (left, bottom, right, top) in whole numbers."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ..searching.steps import Steps

Rectangle: TypeAlias = tuple[int, int, int, int]
BOXES_PER_STEP = 500


class Collision(Exception):
    """Its arguments are the indices of two boxes that are closer than the gap."""


def count_clusters(boxes: Sequence[Rectangle], names: Sequence[str], gap: int) -> Steps[int]:
    """Sweeps from left to right over boxes grown by the gap. Raises Collision if two of them overlap.

    The sweep line is cut into stretches; `seen[i]` is the last box that covered `cuts[i]` to `cuts[i + 1]`.
    A new box can only meet the boxes on its own stretches and on the two next to them.
    """
    leader = list(range(len(boxes)))
    clusters = len(boxes)
    cuts = [min(box[1] for box in boxes) - 1, max(box[3] for box in boxes) + gap + 1]
    seen = [-1, -1]
    for done, new in enumerate(sorted(leader, key=boxes.__getitem__), 1):
        left, bottom, _, top = boxes[new]
        top += gap
        first, last = bisect_left(cuts, bottom), bisect_right(cuts, top)
        for stretch in range(first - 1, last):
            if (old := seen[stretch]) < 0 or (shared_x := boxes[old][2] + gap - left) < 0:
                continue
            crossing = cuts[stretch] < top and cuts[stretch + 1] > bottom
            if crossing and shared_x:
                raise Collision(old, new)
            if (crossing or shared_x) and names[old] == names[new]:
                while leader[old] != old:
                    leader[old] = leader[leader[old]]
                    old = leader[old]
                if old != new:
                    leader[old] = new
                    clusters -= 1
        seen[first:last] = new, seen[last - 1]
        cuts[first:last] = bottom, top
        if done % BOXES_PER_STEP == 0:
            yield
    return clusters


def resting_areas(upper: Sequence[Rectangle], lower: Sequence[Rectangle]) -> Iterator[int]:
    """For each upper box, the area that lies on the lower boxes, which must not overlap each other."""
    # Lower boxes with the same left and right form a file, which is searched by y.
    files: defaultdict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    for left, bottom, right, top in sorted(lower):
        spans = files[left, right]
        if spans and spans[-1][1] == bottom:
            bottom = spans.pop()[0]
        spans.append((bottom, top))
    under: dict[tuple[int, int], list[tuple[int, list[tuple[int, int]]]]] = {}
    for left, bottom, right, top in upper:
        if (left, right) not in under:
            under[left, right] = [
                (min(right, end) - max(left, start), spans)
                for (start, end), spans in files.items()
                if start < right and left < end
            ]
        area = 0
        for shared_x, spans in under[left, right]:
            index = bisect_left(spans, (top,)) - 1
            while index >= 0 and spans[index][1] > bottom:
                area += shared_x * (min(top, spans[index][1]) - max(bottom, spans[index][0]))
                index -= 1
        yield area
