"""Other patterns with as many boxes of one type. They give interlock and support more to choose from."""

from collections.abc import Iterator
from itertools import product

from ...layer import Block
from .. import tuning
from ..model.placed_pattern import PlacedPattern, outline


def equal_patterns(pattern: PlacedPattern) -> list[PlacedPattern]:
    """Centred, and no further out than the pattern. Those with an even mix of both directions come first."""
    scaled, (box, _, _, dx, dy, _, _) = pattern.scaled, pattern.blocks[0]
    if len(pattern.counts) > 1 or pattern.dispersion or dx == dy or not scaled.types[box].rotate:
        return []
    length, width = (
        max(scaled.bare.length, pattern.outline.length),
        max(scaled.bare.width, pattern.outline.width),
    )
    one = Block(box, 0, 0, dx, dy)
    crosswise = ([block.transposed() for block in blocks] for blocks in _two_blocks(one, width, length))
    found = [
        PlacedPattern(scaled, (block for block in blocks if block.boxes)).centred()
        for blocks in (*_two_blocks(one, length, width), *crosswise, *_pinwheels(one, length, width))
        if sum(block.boxes for block in blocks) == pattern.boxes
    ]

    def unevenness(other: PlacedPattern) -> int:
        return abs(sum(block.boxes if block.dx == dx else -block.boxes for block in other.blocks))

    ordered = sorted([*_slid(pattern), *found], key=unevenness)
    return [other for other in dict.fromkeys(ordered) if other != pattern and not other.dispersion]


def _slid(pattern: PlacedPattern) -> Iterator[PlacedPattern]:
    """Blocks moved to the middle of their free play, which halves the holes: all of them, and then each."""
    numbers = range(len(pattern.blocks))
    for moving in [numbers, *([number] for number in numbers)] if len(numbers) <= tuning.MOST_SLID else ():
        blocks = list(pattern.blocks)
        for _axis in "xy":
            start, _, end, _ = outline(blocks)
            for number in moving:
                block = blocks[number]
                beside = [other for other in blocks if other.y < block.top and block.y < other.top]
                left = max([start, *(other.right for other in beside if other.right <= block.x)])
                right = min([end, *(other.x for other in beside if other.x >= block.right)])
                blocks[number] = block.at(block.x + (left + right - block.x - block.right) // 2, block.y)
            blocks = [block.transposed() for block in blocks]
        yield PlacedPattern(pattern.scaled, blocks)


def _two_blocks(one: Block, length: int, width: int) -> Iterator[list[Block]]:
    """Side by side, the second with its boxes turned."""
    box, _, _, dx, dy, _, _ = one
    for columns in range(length // dx + 1):
        first = Block(box, 0, 0, dx, dy, columns, width // dy)
        second = Block(box, first.right, 0, dy, dx, (length - first.right) // dy, width // dx)
        yield [block.at(block.x, (width - block.top) // 2) for block in (first, second)]


def _pinwheels(one: Block, length: int, width: int) -> Iterator[list[Block]]:
    """Four blocks around a hole. Those in opposite corners are alike, and their neighbours are turned."""
    box, _, _, dx, dy, _, _ = one
    for columns, rows in product(range(1, (length - dy) // dx + 1), range(1, (width - dx) // dy + 1)):
        first = Block(box, 0, 0, dx, dy, columns, rows)
        second = Block(box, first.right, 0, dy, dx, (length - first.right) // dy, (width - first.top) // dx)
        long, wide = second.right, first.top + second.top
        if (2 * first.right - long) * (2 * first.top - wide) <= 0:
            yield [first, second, first.at(long - first.right, second.top), second.at(0, first.top)]
