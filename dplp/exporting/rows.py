"""Layouts and shipments as the rows of a table, the header first."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from ..decimals import EXACT
from ..problem import Problem
from ..result import Layout
from ..shipment import Load, Shipment
from .view import view_of

Rows: TypeAlias = Iterator[Sequence[object]]

PLACEMENT_COLUMNS = ("pallet", "load", "step", "box", "x", "y", "z", "dx", "dy", "dz", "unit")
PALLET_COLUMNS = (
    "pallet",
    "load",
    "boxes",
    "height",
    "weight",
    "gross_weight",
    "fill",
    "unit",
    "weight_unit",
)
CONTENT_COLUMNS = ("pallet", "box", "count", "status")


def layout_rows(problem: Problem, layout: Layout) -> Rows:
    """One row for each box, in building order. z is its underside, above the floor."""
    lengths = {box.name: box.length for box in problem.boxes}
    yield "layer", "step", "box", "x", "y", "z", "dx", "dy", "dz", "rotated", "unit"
    for layer, step, (name, x, y, z, dx, dy, dz) in view_of(problem, layout).boxes():
        yield layer, step, name, x, y, z, dx, dy, dz or None, dx != lengths[name], problem.unit


def placement_rows(shipment: Shipment) -> Rows:
    """One row for each box of each pallet, in building order."""
    yield PLACEMENT_COLUMNS
    for pallet, number, load in _pallets(shipment):
        for step, box in enumerate(load.placements, 1):
            yield pallet, number, step, *box, shipment.problem.unit


def pallet_rows(shipment: Shipment) -> Rows:
    problem = shipment.problem
    yield PALLET_COLUMNS
    for pallet, number, load in _pallets(shipment):
        gross = None if load.weight is None else EXACT.add(load.weight, problem.pallet.weight)
        figures = len(load.placements), load.height, load.weight, gross, round(load.fill, 4)
        yield pallet, number, *figures, problem.unit, problem.weight_unit


def content_rows(shipment: Shipment) -> Rows:
    """A packing list, which accounts for every ordered box."""
    yield CONTENT_COLUMNS
    for pallet, _, load in _pallets(shipment):
        yield from ((pallet, name, count, "loaded") for name, count in load.counts.items() if count)
    for name, left in shipment.left_over.items():
        missing = shipment.missing.get(name, 0)
        for count, status in ((left - missing, "left over"), (missing, "missing")):
            if count:
                yield None, name, count, status


def _pallets(shipment: Shipment) -> Iterator[tuple[int, int, Load]]:
    """Each pallet's number, its load's number and its load."""
    copies = ((number, load) for number, load in enumerate(shipment.loads, 1) for _ in range(load.copies))
    return ((pallet, number, load) for pallet, (number, load) in enumerate(copies, 1))


#: A shipment's tables, by the name of their export.
SHIPMENT_TABLES = {"placements": placement_rows, "pallets": pallet_rows, "contents": content_rows}
