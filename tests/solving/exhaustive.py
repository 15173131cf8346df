"""The best load of a tiny problem with whole-number sizes, by trying every load on whole-number positions."""

from fractions import Fraction
from functools import cache
from itertools import product


def best_value(problem):
    """None if no load exists. It knows nothing of tipping or crushing."""
    pallet, boxes = problem.pallet, problem.boxes
    length, width, gap = int(pallet.length), int(pallet.width), int(pallet.gap)
    past_x, past_y = int(pallet.overhang_length), int(pallet.overhang_width)

    def cells(x, y, dx, dy):
        return sum(
            1 << (column + 4) * 16 + row + 4 for column in range(x, x + dx) for row in range(y, y + dy)
        )

    places = [
        (kind, int(dz), cells(x, y, dx, dy), cells(x, y, dx + gap, dy + gap))
        for kind, box in enumerate(boxes)
        for *sides, dz in box.shapes
        for dx, dy in [map(int, sides)]
        for x, y in product(range(-past_x, length + past_x - dx + 1), range(-past_y, width + past_y - dy + 1))
    ]
    share = Fraction(pallet.min_support)

    @cache
    def layers_on(below):
        """Each layer's cells, counts, and its boxes' heights."""
        found = {(0, 0, (0,) * len(boxes), frozenset())}
        for kind, height, own, grown in places:
            if (own & below).bit_count() >= share * own.bit_count():
                found |= {
                    (
                        covered | own,
                        taken | grown,
                        (*counts[:kind], counts[kind] + 1, *counts[kind + 1 :]),
                        heights | {height},
                    )
                    for covered, taken, counts, heights in found
                    if not taken & grown
                }
        return {(covered, counts, heights) for covered, _, counts, heights in found if covered}

    @cache
    def totals(below, loaded, room, layers_left):
        """The best value with any more layers, or none, on top of these."""
        rows = list(zip(boxes, loaded, strict=True))
        if any(box.quantity is not None and count > box.quantity for box, count in rows):
            return -1
        if (
            pallet.max_weight is not None
            and sum(box.weight * count for box, count in rows) > pallet.max_weight
        ):
            return -1
        met = any(loaded) and all(count >= box.minimum for box, count in rows)
        best = sum(problem.worth(box) * count for box, count in rows) if met else -1
        for covered, counts, heights in layers_on(below) if layers_left else ():
            used = [box for box, count in zip(boxes, counts, strict=True) if count]
            if max(heights) <= room:
                limits = [box.max_layers_above for box in used if box.max_layers_above is not None]
                above = min([layers_left - 1, *limits]) if len(heights) == 1 else 0
                more = tuple(map(sum, zip(loaded, counts, strict=True)))
                best = max(best, totals(covered, more, room - max(heights), above))
        return best

    room = 99 if pallet.max_height is None else pallet.max_height - pallet.height
    best = totals(cells(0, 0, length, width), (0,) * len(boxes), room, 1 if pallet.max_height is None else 99)
    return None if best < 0 else best


def best_value_in_a_row(problem):
    """With `max_load`, on a deck one box wide, with full support and boxes of height 1."""
    length = int(problem.pallet.length)

    def rows_on(cells, start=0):
        yield ()
        for x, box in product(range(start, length), problem.boxes):
            if (own := set(range(x, end := x + int(box.length)))) <= cells:
                yield from (((box, own), *rest) for rest in rows_on(cells, end))

    def is_crushed(rows):
        pressing = {}
        for row in reversed(rows):
            carried = [(box, own, sum(pressing.get(cell, 0) for cell in own)) for box, own in row]
            if any(box.max_load is not None and load > box.max_load for box, _, load in carried):
                return True
            pressing = {
                cell: (load + Fraction(box.weight)) / len(own) for box, own, load in carried for cell in own
            }
        return False

    def best_on(rows, cells):
        values = [sum(box.value for row in rows for box, _ in row)]
        for row in rows_on(cells) if len(rows) < problem.pallet.max_height else ():
            if row and not is_crushed([*rows, row]):
                values.append(best_on([*rows, row], set().union(*(own for _, own in row))))
        return max(values)

    return best_on([], set(range(length)))
