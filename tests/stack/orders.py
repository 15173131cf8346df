"""The benchmark's seeded orders, and three more families that it lacks."""

from random import Random

import dplp
from tests.bench.loads import mixed_order


def seeded_order(family, seed):
    if family == "many types":
        draw = Random(seed).randint
        boxes = [
            dplp.Box(f"B{n}", draw(60, 200), draw(60, 200), height=10 * draw(5, 25), quantity=draw(1, 30))
            for n in range(500)
        ]
        return dplp.Problem(dplp.Pallet(1200, 800, max_height=1600), boxes)
    if family not in ("any side", "load limits"):
        return mixed_order(family, seed)
    order = mixed_order("few heights", seed)
    boxes = [
        box.replace(upright=False) if family == "any side" else box.replace(max_load=box.weight * (2 + n % 5))
        for n, box in enumerate(order.boxes)
    ]
    return order.replace(boxes=boxes)
