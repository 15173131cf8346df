"""Plain-loop twins of the kernels, and an exhaustive search. All work on every whole-number position."""

from functools import cache
from itertools import combinations, product


def one_block(pieces, length, width):
    return max(piece.value * (length // piece.dx) * (width // piece.dy) for piece in pieces)


def best_by_cuts(pieces, length, width, pinwheels=False):
    """The best value under straight cuts and, if asked, pinwheels at every depth."""

    @cache
    def best(x, y):
        values = [one_block(pieces, x, y)]
        values += [best(cut, y) + best(x - cut, y) for cut in range(1, x)]
        values += [best(x, cut) + best(x, y - cut) for cut in range(1, y)]
        return max(values + (wheel_values(best, x, y) if pinwheels else []))

    best(length, width)
    return best


def wheel_values(best, x, y):
    return [
        best(x1, y - y1) + best(x - x1, y - y2) + best(x2 - x1, y2 - y1) + best(x2, y1) + best(x - x2, y2)
        for (x1, x2), (y1, y2) in product(combinations(range(1, x), 2), combinations(range(1, y), 2))
    ]


def best_by_l_shapes(pieces, length, width):
    """The nine subdivisions as Birgin, Lobato and Morabito number them. An L is (X, Y, x, y)."""

    def area(big_x, big_y, x, y):
        return big_x * y + x * (big_y - y)

    def halves(big_x, big_y, x, y):
        for a, b in product(range(big_x + 1), range(big_y + 1)):
            if a <= x and b <= y:
                yield (x, big_y - b, a, big_y - y), (big_x, y, big_x - a, b)  # 1
                yield (big_x, big_y, a, b), (big_x - a, big_y - b, x - a, y - b)  # 3
                yield (x, big_y, a, big_y - b), (big_x - a, y, big_x - x, b)  # 5
            if a <= x and b >= y:
                yield (x, big_y - y, x - a, big_y - b), (big_x, b, a, y)  # 2
                yield (x, big_y, a, big_y - b), (big_x - a, b, x - a, y)  # 8
            if a >= x and b <= y:
                yield (a, big_y, x, b), (big_x - x, y, big_x - a, y - b)  # 4
                yield (a, big_y - b, x, y - b), (big_x, y, big_x - a, b)  # 9
            if (x, y) == (big_x, big_y):
                yield from (((c, y, a, y - b), (x - a, y, x - c, b)) for c in range(a, x + 1))  # 6
                yield from (((x, c, x - a, b), (x, y - b, a, y - c)) for c in range(b, y + 1))  # 7

    @cache
    def best(big_x, big_y, x, y):
        if x in (0, big_x) or y in (0, big_y):
            sides = (big_x, y) if x == 0 else (x, big_y) if y == 0 else (big_x, big_y)
            if (big_x, big_y, x, y) != sides * 2:
                return best(*sides, *sides)
        value = max(one_block(pieces, big_x, y), one_block(pieces, x, big_y))
        splits = halves(big_x, big_y, x, y) if value else ()
        return max([value, *(best(*p) + best(*q) for p, q in splits if area(*p) and area(*q))])

    return best(length, width, length, width)


def exhaustive(problem):
    """The best value of any layout, or -1 if none meets the minimums. Each square is used or given up."""
    length, width, types = problem.length, problem.width, problem.types
    counted = problem.max_weight is not None or any(
        box_type.minimum or box_type.quantity is not None for box_type in types
    )
    shapes = [
        (index, dx, dy, sum(((1 << dy) - 1) << column * width for column in range(dx)))
        for index, box_type in enumerate(types)
        for dx, dy in {
            (box_type.length, box_type.width),
            (box_type.width, box_type.length)[:: 1 if box_type.rotate else -1],
        }
    ]

    @cache
    def best(square, taken, counts):
        if square == length * width:
            return (
                0
                if all(n >= box_type.minimum for n, box_type in zip(counts, types, strict=True))
                else -(10**200)
            )
        value = best(square + 1, taken >> 1, counts)
        x, y = divmod(square, width)
        for index, dx, dy, mask in shapes:
            if x + dx <= length and y + dy <= width and not taken & mask and (more := added(counts, index)):
                value = max(value, types[index].value + best(square + 1, (taken | mask) >> 1, more))
        return value

    @cache
    def added(counts, index):
        """The counts with one more box, or None if that is too many."""
        more = tuple(n + (counted and at == index) for at, n in enumerate(counts))
        return more if allowed(more) else None

    def allowed(counts):
        pairs = list(zip(counts, types, strict=True))
        light = (
            problem.max_weight is None
            or sum(n * box_type.weight for n, box_type in pairs) <= problem.max_weight
        )
        return light and all(box_type.quantity is None or n <= box_type.quantity for n, box_type in pairs)

    return max(-1, best(0, 0, (0,) * len(types)))
