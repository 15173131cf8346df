"""Each box type's colour."""

from collections.abc import Sequence

from ..problem import Problem
from ..searching.steps import finish
from ..shipment import PlacedBox
from ..validator.space import Space, facing
from ..validator.spans import members

#: The page's palette. The first nine are Paul Tol's light scheme, which colour-blind eyes tell apart.
PALETTE = (
    *("#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33", "#AAAA00", "#DDDDDD"),
    *("#C79BF2", "#FFB030", "#9BE8A8", "#D97FB8", "#30C8E0", "#B89A78", "#66C455", "#FFD9C0", "#90A0A4"),
)


def usual_colours(problem: Problem) -> dict[str, str]:
    return {box.name: PALETTE[index % len(PALETTE)] for index, box in enumerate(problem.boxes)}


def load_colours(problem: Problem, boxes: Sequence[PlacedBox]) -> dict[str, str]:
    """With more types than colours, a type takes the next colour that none of its neighbours has."""
    colours = usual_colours(problem)
    if len(colours) <= len(PALETTE):
        return colours
    settled: dict[str, str] = {}
    for name, neighbours in _neighbours(problem, boxes).items():
        taken, first = {settled.get(other) for other in neighbours}, PALETTE.index(colours[name])
        free = (colour for colour in PALETTE[first:] + PALETTE[:first] if colour not in taken)
        settled[name] = next(free, colours[name])
    return colours | settled


def _neighbours(problem: Problem, boxes: Sequence[PlacedBox]) -> dict[str, set[str]]:
    faced_by = facing(finish(Space.of(problem, boxes)))
    neighbours: dict[str, set[str]] = {}
    for index, box in enumerate(boxes):
        neighbours.setdefault(box.box, set()).update(boxes[other].box for other in members(faced_by(index)))
    return neighbours
