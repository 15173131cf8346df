"""Whether upward forces can balance boxes that their bearing regions alone don't hold.

Forces add up, so only a section of the load around each such box needs a linear program. A box outside
the section carries its own weight, and takes any force within its bearing region. A section that can't be
balanced grows, and one that can't grow holds all that touches it, so that its failure is a proof.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...searching.steps import Steps
from ..contacts import DECK
from ..plane import BOXES_PER_STEP
from .bearing import Region, corners, cut
from .pile import Pile
from .simplex import Equations

#: The most boxes in one linear program. Its inverse then takes 70 MB.
MOST_BOXES = 1_000


class Fall(NamedTuple):
    """The box after which the load is out of balance. Not `proven` if that took too large a program."""

    box: int
    proven: bool


class _Section:
    """Some boxes, each with three equations: its forces, and their moments about its centre on x and y."""

    def __init__(self, boxes: Collection[int], equations: Equations) -> None:
        self.boxes, self._equations = sorted(boxes), equations

    def stands(self, pile: Pile, last: int) -> Steps[bool]:
        """Boxes that come later count as weightless, and so can neither help nor harm."""
        goal = [part for box in self.boxes for part in (pile.weights[box] if box <= last else 0, 0, 0)]
        return (yield from self._equations.solvable(goal))


def first_fall(pile: Pile, regions: Sequence[Region], leaning: Sequence[int]) -> Steps[Fall | None]:
    """`leaning` has the boxes whose centre is outside their region. No other box can upset a load."""
    touching = yield from _touching(pile, leaning[-1])
    sections: dict[int, _Section] = {}
    for last in leaning:
        section = sections.get(last)
        while section is None or not (yield from section.stands(pile, last)):
            boxes = _grown(section.boxes if section else [last], touching)
            for joined in {sections[box] for box in boxes if box in sections}:
                boxes.update(joined.boxes)
            if section and len(boxes) == len(section.boxes):
                return Fall(last, proven=True)
            if len(boxes) > MOST_BOXES:
                return Fall(last, proven=False)
            section = yield from _section(pile, regions, boxes)
            sections.update(dict.fromkeys(boxes, section))
    return None


def _touching(pile: Pile, last: int) -> Steps[list[list[int]]]:
    touching: list[list[int]] = []
    for box in range(last + 1):
        touching.append([support for support, _, _ in pile.contacts[box] if support != DECK])
        for support in touching[box]:
            touching[support].append(box)
        if box % BOXES_PER_STEP == 0:
            yield
    return touching


def _grown(boxes: Collection[int], touching: Sequence[list[int]]) -> set[int]:
    """About twice as many boxes, the nearest first, and no more than the limit unless they have met it."""
    grown, waiting = set(boxes), list(boxes)
    goal = max(len(boxes) + 1, min(2 * len(boxes) + 4, MOST_BOXES))
    for box in waiting:
        for other in touching[box]:
            if other not in grown and len(grown) < goal:
                grown.add(other)
                waiting.append(other)
    return grown


def _section(pile: Pile, regions: Sequence[Region], boxes: Collection[int]) -> Steps[_Section]:
    """One unknown force at each corner of each contact: it lifts the box, and presses on the support."""
    first_row = {box: 3 * number for number, box in enumerate(sorted(boxes))}
    rows, entries = [], []
    for box, row in first_row.items():
        for support, patch, _ in pile.contacts[box]:
            inside = support in first_row
            below = first_row.get(support, row)
            for x, y in corners(patch if inside or support == DECK else cut(regions[support], patch)):
                rows.append([row, row + 1, row + 2, below, below + 1, below + 2])
                pressing = [-arm for arm in _arms(pile, support, x, y)] if inside else [0.0] * 3
                entries.append([*_arms(pile, box, x, y), *pressing])
        if row % 150 == 0:
            yield
    return _Section(boxes, Equations(3 * len(boxes), rows or [[0]], entries or [[0.0]]))


def _arms(pile: Pile, box: int, x: float, y: float) -> tuple[float, float, float]:
    """What a unit force adds to a box's equations. Arms are in half-sizes of the box, so at most 1."""
    left, bottom, right, top = pile.footprints[box]
    return 1, (2 * x - left - right) / (right - left), (2 * y - bottom - top) / (top - bottom)
