"""PackingSolver's two models that keep boxes supported. Their loads are measured and checked as ours are."""

import json
import subprocess
from decimal import Decimal
from pathlib import Path

import dplp
from dplp.searching.steps import finish
from dplp.validator import checked_load
from dplp.validator.space import Space, dispersion
from tests.bench.orders.outcome import Outcome
from tests.bench.solver.peers import packingsolver_python

NOT_UNDERSTOOD = {"gap", "overhang_length", "overhang_width", "group", "max_layers_above"}


def packingsolver(model, time_limit, problem, **options):
    """None if it has no complete shipment in time, or can't be told all of the order's rules."""
    parts = problem.pallet, *problem.boxes
    if options or any(NOT_UNDERSTOOD & part.to_dict().keys() for part in parts):
        return None
    if model == "boxstacks" and not all(box.upright for box in problem.boxes):
        return None
    sizes = [problem.pallet.max_height, *(side for part in parts for side in _sides(part))]
    scale = 10 ** max(-size.as_tuple().exponent for size in sizes)
    job = json.dumps({"model": model, "time_limit": time_limit, **_whole_numbers(problem, scale)})
    command = [packingsolver_python(), Path(__file__).with_name("packingsolver_child.py")]
    printed = subprocess.run(command, input=job, stdout=subprocess.PIPE, text=True, check=True).stdout
    trace, loads = [], []
    for seconds, found in json.loads(printed.splitlines()[-1]):
        loads = [_placements(problem, placed, scale) for copies, placed in found for _ in range(copies)]
        trace.append((seconds, _fill(problem, loads)))
    if not loads:
        return None
    scattered = sum(finish(dispersion(finish(Space.of(problem, load)))) for load in loads)
    return Outcome(
        len(loads), trace[-1][1], scattered, all(_is_valid(problem, load) for load in loads), trace
    )


def _sides(part):
    return part.length, part.width, part.height


def _whole_numbers(problem, scale):
    pallet = problem.pallet
    room = pallet.length, pallet.width, pallet.max_height - pallet.height
    boxes = [
        {
            "sides": [int(side * scale) for side in _sides(box)],
            "rotations": 6 if not box.upright else 2 if box.rotate else 1,
            "copies": 1 if box.quantity is None else box.quantity,
            **{field: box.to_dict().get(field) for field in ("weight", "max_load")},
        }
        for box in problem.boxes
    ]
    limits = {"sides": [int(side * scale) for side in room], "max_weight": pallet.to_dict().get("max_weight")}
    return {"pallet": limits, "boxes": boxes}


def _placements(problem, placed, scale):
    """From the bottom up, which is an order in which they can be set down."""
    placements = []
    for index, *corner, rotation in placed:
        box, (x, y, z) = problem.boxes[index], (Decimal(at) / scale for at in corner)
        extent = (_sides(box)["XYZ".index(side)] for side in rotation)
        placements.append(dplp.PlacedBox(box.name, x, y, z + problem.pallet.height, *extent))
    return sorted(placements, key=lambda box: box.z)


def _fill(problem, loads):
    pallet = problem.pallet
    volume = sum(box.dx * box.dy * box.dz for load in loads for box in load)
    height = sum(max(box.z + box.dz for box in load) - pallet.height for load in loads)
    return float(volume / (pallet.length * pallet.width * height))


def _is_valid(problem, placements):
    try:
        finish(checked_load(problem, placements))
    except dplp.CheckFailed:
        return False
    return True
