"""The best load of a tiny problem with sides and load limits, by trying every load from the top down.

Every box is wholly supported, so each load stands, and a box presses evenly on the cells under it.
"""

from fractions import Fraction
from functools import cache
from itertools import permutations, product


def layers_of(problem):
    """Every layer on whole-number positions, as (box's number, height, cells) for each of its boxes."""
    length, width = int(problem.pallet.length), int(problem.pallet.width)
    layers = [()]
    for kind, box in enumerate(problem.boxes):
        sides = int(box.length), int(box.width), int(box.height)
        for dx, dy, dz in {shape for shape in permutations(sides) if not box.upright or shape[2] == sides[2]}:
            for x, y in product(range(length - dx + 1), range(width - dy + 1)):
                cells = frozenset(product(range(x, x + dx), range(y, y + dy)))
                free = [layer for layer in layers if not any(cells & taken for *_, taken in layer)]
                layers += [(*layer, (kind, dz, cells)) for layer in free]
    return layers[1:]


def best_value(problem):
    boxes, layers = problem.boxes, layers_of(problem)

    def pressure_under(layer, above):
        """None if the layer leaves a cell without support, or one of its boxes carries too much."""
        under = {}
        for kind, _, cells in layer:
            carried = sum(above.get(cell, 0) for cell in cells)
            if boxes[kind].max_load is not None and carried > boxes[kind].max_load:
                return None
            under |= dict.fromkeys(cells, (carried + Fraction(boxes[kind].weight)) / len(cells))
        return frozenset(under.items()) if above.keys() <= under.keys() else None

    @cache
    def best_below(pressure, loaded, room):
        best = sum(problem.worth(box) * count for box, count in zip(boxes, loaded, strict=True))
        above = dict(pressure)
        for layer in layers:
            heights = {height for _, height, _ in layer}
            if max(heights) > room or (above and len(heights) > 1):
                continue
            more = tuple(count + sum(it[0] == kind for it in layer) for kind, count in enumerate(loaded))
            in_stock = all(
                box.quantity is None or n <= box.quantity for box, n in zip(boxes, more, strict=True)
            )
            if in_stock and (under := pressure_under(layer, above)):
                best = max(best, best_below(under, more, room - max(heights)))
        return best

    return best_below(frozenset(), (0,) * len(boxes), problem.pallet.max_height)
