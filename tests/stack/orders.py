"""The benchmark's seeded orders, and three more families that it lacks."""

from random import Random

import dplp
from tests.bench.loads import mixed_order


def seeded_order(family, seed):
    if family == "many types":
        draw = Random(seed).randint
        boxes = [
            dplp.Box(f"B{n}", draw(150, 400), draw(100, 300), height=50 * draw(3, 5), quantity=draw(1, 12))
            for n in range(40)
        ]
        return dplp.Problem(dplp.Pallet(1200, 800, max_height=1200), boxes)
    if family not in ("any side", "load limits"):
        return mixed_order(family, seed)
    order = mixed_order("few heights", seed)
    boxes = [
        box.replace(upright=False) if family == "any side" else box.replace(max_load=box.weight * (2 + n % 5))
        for n, box in enumerate(order.boxes)
    ]
    return order.replace(boxes=boxes)
