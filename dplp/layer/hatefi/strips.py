"""Phase I: five strips for each box type.

A strip runs along x. A box *lies* with its long side l along the strip, or *stands* with its short side w
along it. A *column* is h lying boxes, one upon another.
"""

from typing import NamedTuple

from .. import Block


class Space(NamedTuple):
    """An empty rectangle: a member of the paper's set E."""

    x: int
    y: int
    length: int
    width: int


class Strip(NamedTuple):
    box: int
    boxes: int
    length: int
    width: int
    blocks: tuple[Block, ...]
    holes: tuple[Space, ...] = ()


def one_way(box: int, dx: int, dy: int, count: int) -> Strip:
    """The lying strip (1–3), or with the sides swapped the standing one."""
    return Strip(box, count, dx * count, dy, (Block(box, 0, 0, dx, dy, count, 1),))


def two_way(box: int, long: int, short: int, room: int) -> Strip:
    """Equations 4–8: x standing boxes, then c columns.

    . . . ┌───┬───┐
    ┌─┬─┬─┼───┼───┤   h·w
    └─┴─┴─┴───┴───┘
    """
    h = -(-long // short)  # (6) and (7)
    choices = (((room - long * c) // short, c) for c in range(room // long + 1))  # (5)
    x, c = max(choices, key=lambda box: (box[0] + h * box[1], -short * box[0] - long * box[1]))  # (4)
    blocks = Block(box, 0, 0, short, long, x, 1), Block(box, short * x, 0, long, short, c, h)
    hole = Space(0, long, short * x, h * short - long)
    return _strip(box, short * x + long * c, h * short, blocks, (hole,))


def block_one(box: int, long: int, short: int, room: int) -> Strip:
    """Equations 9–14 with h = 1, and (12) and (13) reversed: w·z ≤ l·c and w·x ≤ l·d."""
    most = room // long
    # Up to d = most − c the rows have room to spare and a further d gains; past the next it cannot.
    choices = [
        (min(room - long * c, long * d) // short, c, d, min(room - long * d, long * c) // short)
        for c in range(most + 1)
        for d in (most - c, most - c + 1)
        if d <= most
    ]
    return _pinwheel(box, long, short, 1, choices)


def block_two(box: int, long: int, short: int, room: int) -> Strip:
    """Equations 9–14, for a short side that does not divide the long one."""
    choices = []
    for c in range(room // long + 1):
        x = (room - long * c) // short  # (10)
        # A column holds more than the standing boxes that it displaces, so d is as large as (13), (12) allow.
        d = min(short * x, room - short * -(-long * c // short)) // long
        if d >= 0:
            choices.append((x, c, d, (room - long * d) // short))  # (11)
    return _pinwheel(box, long, short, long // short + 1, choices)


def _pinwheel(box: int, long: int, short: int, h: int, choices: list[tuple[int, int, int, int]]) -> Strip:
    """The best choice (9) of x standing boxes and c columns below, and d columns and z standing above.

    ┌───┬─┬─┬─┬─┐
    ├───┴┬┴─┴┬┴─┴┐
    ├─┬─┬┼───┼───┤   l + h·w
    └─┴─┴┴───┴───┘
    """

    def merit(choice: tuple[int, int, int, int]) -> tuple[int, int]:
        x, c, d, z = choice
        return x + h * (c + d) + z, -max(short * x + long * c, long * d + short * z)

    x, c, d, z = max(choices, key=merit)
    lower, upper, column = short * x + long * c, long * d + short * z, h * short
    blocks = (
        Block(box, 0, 0, short, long, x, 1),
        Block(box, short * x, 0, long, short, c, h),
        Block(box, 0, long, long, short, d, h),
        Block(box, long * d, column, short, long, z, 1),
    )
    centre = Space(min(short * x, long * d), min(long, column), abs(short * x - long * d), abs(long - column))
    corner = (
        Space(upper, column, lower - upper, long) if lower > upper else Space(lower, 0, upper - lower, column)
    )
    return _strip(box, max(lower, upper), long + column, blocks, (centre, corner))


def _strip(box: int, length: int, width: int, blocks: tuple[Block, ...], holes: tuple[Space, ...]) -> Strip:
    blocks = tuple(block for block in blocks if block.boxes)
    holes = tuple(hole for hole in holes if hole.length and hole.width)
    return Strip(box, sum(block.boxes for block in blocks), length, width, blocks, holes)


def strips_of(box: int, extents: list[tuple[int, int]], length: int, width: int, stock: int) -> list[Strip]:
    """The strips of one type that fit a rectangle, given each (dx, dy) in which its box does."""
    strips = [one_way(box, dx, dy, min(stock, length // dx)) for dx, dy in extents]
    if len(extents) == 2:
        long, short = max(extents)
        if -(-long // short) * short <= width:
            strips.append(two_way(box, long, short, length))
        if long + short <= width:
            strips.append(block_one(box, long, short, length))
        if long % short and long + (long // short + 1) * short <= width:
            strips.append(block_two(box, long, short, length))
    return [strip for strip in strips if strip.boxes <= stock]
