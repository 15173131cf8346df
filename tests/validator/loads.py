"""Loads written down box by box, each box a type of its own."""

from decimal import Decimal

import dplp


def solids(*boxes):
    """From (x, y, z, dx, dy, dz)."""
    return [
        dplp.PlacedBox(f"B{number}", *(Decimal(str(length)) for length in box))
        for number, box in enumerate(boxes, 1)
    ]


def problem_of(boxes, weights=None, **pallet):
    """On a deck of 1200 × 800 that asks for no support, unless `pallet` says otherwise."""
    kinds = [
        dplp.Box(box.box, box.dx, box.dy, height=box.dz, quantity=1, weight=weights and weights[index])
        for index, box in enumerate(boxes)
    ]
    return dplp.Problem(dplp.Pallet(1200, 800, **{"max_height": 2000, "min_support": 0} | pallet), kinds)


def staircase(count, shift):
    """Boxes of 400 × 300 × 250, each further along than the one below."""
    return solids(*((shift * level, 0, 250 * level, 400, 300, 250) for level in range(count)))
