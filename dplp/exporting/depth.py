"""The order in which to paint boxes that are seen from the direction (1, 1, 1)."""

from collections.abc import Callable, Sequence

from ..searching.steps import finish
from ..shipment import PlacedBox
from ..validator.ruler import Ruler
from ..validator.spans import Edges, Spans, members


def painting_order(boxes: Sequence[PlacedBox]) -> dict[int, list[int]]:
    """The boxes' indices from back to front, each with the boxes that hide it and yet come before it.

    Three boxes can hide each other in a ring. No order is right then, so one has to be cut to shape.
    """
    behind = _behind(boxes)
    order: dict[int, list[int]] = {}
    hidden_by: list[list[int]] = [[] for _ in boxes]
    unseen, waiting, path = (1 << len(boxes)) - 1, 0, list[int]()
    while unseen or path:
        hidden = behind(path[-1]) if path else unseen
        if first := hidden & unseen:
            first &= -first
            unseen, waiting = unseen ^ first, waiting | first
            path.append(first.bit_length() - 1)
            continue
        index = path.pop()
        waiting ^= 1 << index
        order[index] = hidden_by[index]
        for other in members(hidden & waiting):
            hidden_by[other].append(index)
    return order


def _behind(boxes: Sequence[PlacedBox]) -> Callable[[int], int]:
    """Gives the set of boxes that a box hides, wholly or in part.

    An outline is a hexagon, and two overlap if their spans of x - y, of y - z and of z - x all do.
    """
    ruler = Ruler({length for box in boxes for length in box[1:]})
    lows = [[ruler[box.x], ruler[box.y], ruler[box.z]] for box in boxes]
    highs = [
        [x + ruler[box.dx], y + ruler[box.dy], z + ruler[box.dz]]
        for box, (x, y, z) in zip(boxes, lows, strict=True)
    ]
    starts = [
        [low[axis] - high[axis - 1] for low, high in zip(lows, highs, strict=True)] for axis in range(3)
    ]
    ends = [[high[axis] - low[axis - 1] for low, high in zip(lows, highs, strict=True)] for axis in range(3)]
    outlines = [finish(Spans.of(starts[axis], ends[axis])) for axis in range(3)]
    near_faces = [finish(Edges.of([high[axis] for high in highs])) for axis in range(3)]

    def behind(index: int) -> int:
        overlapping, farther = -1, 0
        for axis in range(3):
            overlapping &= outlines[axis].crossing(starts[axis][index], ends[axis][index])
            farther |= near_faces[axis].before(lows[index][axis] + 1)
        return overlapping & farther

    return behind
