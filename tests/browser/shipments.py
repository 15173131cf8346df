"""Orders for the tests and benchmarks of drawing, printing and building, and links to their shipments."""

import random

import dplp
from tests.browser.samples import box, in_columns, plan_link, problem


def packed_order(document, **options):
    return dplp.pack(dplp.Problem.from_dict(document), **{"time_limit": 0} | options).to_dict()


def shipment_link(shipment, name=""):
    """The fragment of a link to a shipment."""
    return plan_link(name, shipment=shipment | {"loads": list(map(in_columns, shipment["loads"]))})


def in_building_order(shipment):
    """Each box of a shipment document, after the number of its pallet."""
    pallets = [load["placements"] for load in shipment["loads"] for _ in range(load["copies"])]
    return [(number, placed) for number, placements in enumerate(pallets, 1) for placed in placements]


def two_pallets():
    """Fourteen boxes, a little more than one pallet holds."""
    return problem(
        box("Olive oil", 600, 400, height=400, weight=14, quantity=6),
        box("Tea", 600, 400, height=250, weight=5, quantity=5),
        box("4006381333931", 400, 300, height=330, weight=3, quantity=3),
        height=144,
        max_height=1000,
    )


def mixed_order(boxes, types, largest=450, seed=1):
    """So many boxes, of sizes from half of `largest` up to it."""
    sizes = random.Random(seed)

    def size():
        return sizes.randint(largest // 2, largest)

    return problem(
        *(
            box(f"Article {n + 1}", size(), size(), height=size(), weight=sizes.randint(1, 9))
            | {"quantity": len(range(n, boxes, types))}
            for n in range(types)
        ),
        height=144,
        max_height=1800,
    )
