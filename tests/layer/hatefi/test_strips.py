"""Each strip against a plain search of the paper's integer program."""

from collections import Counter
from itertools import product

import pytest

from dplp.layer.hatefi.strips import block_one, block_two, strips_of, two_way

CASES = [(long, short, room) for long in range(2, 9) for short in range(1, long) for room in range(long, 27)]


def best_block(long, short, room, h, reverse):
    """Equations 9–14: the most boxes, then the least length."""
    best = 0, 0
    for c, d in product(range(room // long + 1), repeat=2):
        for x, z in product(range((room - long * c) // short + 1), range((room - long * d) // short + 1)):
            margins = short * z - long * c, short * x - long * d
            if max(margins) <= 0 if reverse else min(margins) >= 0:
                best = max(best, (x + z + h * (c + d), -max(short * x + long * c, short * z + long * d)))
    return best


def test_the_two_way_strip_solves_equations_4_to_8():
    for long, short, room in CASES:
        h = next(h for h in range(1, 9) if h - 1 < long / short <= h)
        sizes = ((x + h * c, -short * x - long * c) for x, c in product(range(27), repeat=2))
        strip = two_way(0, long, short, room)
        assert (strip.boxes, -strip.length) == max(box for box in sizes if -box[1] <= room)
        assert strip.width == h * short


def test_both_blocks_solve_equations_9_to_14():
    for long, short, room in CASES:
        strip = block_one(0, long, short, room)
        assert (strip.boxes, -strip.length) == best_block(long, short, room, 1, reverse=True)
        if long % short:
            strip = block_two(0, long, short, room)
            assert (strip.boxes, -strip.length) == best_block(
                long, short, room, long // short + 1, reverse=False
            )


def test_boxes_and_holes_tile_each_strip_exactly():
    for long, short, room in CASES:
        for strip in strips_of(0, [(long, short), (short, long)], room, 99, stock=999):
            parts = [(block.x, block.y, block.right, block.top) for block in strip.blocks]
            parts += [(x, y, x + dx, y + dy) for x, y, dx, dy in strip.holes]
            cells = Counter(
                cell for x, y, right, top in parts for cell in product(range(x, right), range(y, top))
            )
            assert cells == Counter(product(range(strip.length), range(strip.width)))


@pytest.mark.parametrize(
    ("extents", "width", "widths"),
    [
        ([(5, 3), (3, 5)], 99, [3, 5, 6, 8, 11]),
        ([(5, 3), (3, 5)], 7, [3, 5, 6]),
        ([(6, 3), (3, 6)], 99, [3, 6, 6, 9]),
        ([(3, 5)], 99, [5]),
    ],
)
def test_there_are_five_strips_less_those_too_wide_or_not_allowed(extents, width, widths):
    assert [strip.width for strip in strips_of(0, extents, 20, width, stock=999)] == widths
