"""Runs PackingSolver in its own Python: an order as JSON on stdin, and its shipments as JSON on stdout."""

import json
import sys
import time

from packingsolver import box, boxstacks

#: A rotation's name says which of the box's sides lies along x, y and z.
ROTATIONS = "XYZ", "YXZ", "XZY", "YZX", "ZXY", "ZYX"


def instance(solver, pallet, boxes):
    builder = solver.InstanceBuilder()
    if solver is box:
        builder.set_objective(box.Objective.BinPackingWithLeftovers)
        builder.set_leftover_mode(box.LeftoverMode.Z)  # The fewest pallets, and then the lowest last one.
        builder.set_static_stability(True)
    else:
        builder.set_objective(boxstacks.Objective.BinPacking)
    enough = sum(kind["copies"] for kind in boxes)
    builder.add_bin_type(*pallet["sides"], maximum_weight=pallet["max_weight"], copies=enough)
    footprints = [kind["sides"][:2] for kind in boxes]
    for kind in boxes:
        # boxstacks builds columns, each of boxes with one footprint.
        column = {} if solver is box else {"stackability_id": footprints.index(kind["sides"][:2])}
        builder.add_item_type(
            *kind["sides"],
            rotations=[getattr(solver.Rotation, name) for name in ROTATIONS[: kind["rotations"]]],
            weight=kind["weight"],
            maximum_weight_above=kind["max_load"],
            copies=kind["copies"],
            **column,
        )
    return builder.build()


def placed(solver, pallet):
    if solver is box:
        return [(item.item_type_id, item.x, item.y, item.z, item.rotation.name) for item in pallet.items]
    return [
        (item.item_type_id, stack.x_start, stack.y_start, item.z_start, item.rotation.name)
        for stack in pallet.stacks
        for item in stack.items
    ]


def pack(model, pallet, boxes, time_limit):
    """Each complete shipment as (seconds, loads), with each load as (copies, boxes)."""
    solver, shipments = {"box": box, "boxstacks": boxstacks}[model], []

    def keep(output):
        if (solution := output.solution).full():
            bins = map(solution.bin, range(solution.number_of_different_bins()))
            loads = [(pallet.copies, placed(solver, pallet)) for pallet in bins]
            shipments.append((time.perf_counter() - started, loads))

    parameters = solver.OptimizeParameters()
    parameters.time_limit, parameters.verbosity_level, parameters.new_solution_callback = time_limit, 0, keep
    started = time.perf_counter()
    keep(solver.optimize(instance(solver, pallet, boxes), parameters))
    return shipments


if __name__ == "__main__":
    print(json.dumps(pack(**json.load(sys.stdin))))
