"""How blocks rest on blocks.

What one box shares with a block below is (shared length) × (shared width). So a block needs one list of
lengths for each of its columns and one of widths for each of its rows, however many boxes it has.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from operator import mul

from ...layer import Block
from ...searching.steps import Steps
from ..model.scaled_problem import ScaledProblem

#: A box bridges a joint when no one box below carries more than this share of it, in tenths.
BRIDGING_TENTHS = 9


def touching(block: Block, below: Sequence[Block]) -> list[Block]:
    _, left, bottom, dx, dy, columns, rows = block
    right, top = left + dx * columns, bottom + dy * rows
    along = [other for other in below if other.x < right and other.x + other.dx * other.columns > left]
    return [other for other in along if other.y < top and other.y + other.dy * other.rows > bottom]


def _shared(start: int, end: int, first: int, pitch: int, count: int, gap: int) -> int:
    """The length from start to end that lies on a row of boxes, without the gaps between them."""
    start = start - first if start > first else 0
    end = end - first if end - first < pitch * count else pitch * count
    if end <= start:
        return 0
    if not gap:
        return end - start
    size = pitch - gap
    return (end // pitch - start // pitch) * size + min(end % pitch, size) - min(start % pitch, size)


def holds(scaled: ScaledProblem, x: int, y: int, dx: int, dy: int, below: Sequence[Block]) -> bool:
    """Whether one box has its support."""
    gap, (needed, whole) = scaled.gap, scaled.support
    right, top, area = x + dx - gap, y + dy - gap, 0
    for _, left, bottom, pitch_x, pitch_y, columns, rows in below:
        if left < right and bottom < top and (along := _shared(x, right, left, pitch_x, columns, gap)):
            area += along * _shared(y, top, bottom, pitch_y, rows, gap)
    return area * whole >= (dx - gap) * (dy - gap) * needed


def held_parts(scaled: ScaledProblem, block: Block, below: Sequence[Block]) -> list[Block]:
    """The boxes of a block that have their support, as blocks."""
    gap, (needed, whole) = scaled.gap, scaled.support
    box, x, y, dx, dy, columns, rows = block
    if not needed:
        return [block]
    if columns == rows == 1:
        return [block] if holds(scaled, x, y, dx, dy, below) else []
    near = touching(block, below)
    if len(near) == 1 and (not gap or near[0].boxes == 1):
        under = near[0]
        if under.x <= x and under.y <= y and block.right <= under.right and block.top <= under.top:
            return [block]
    least = -(-(dx - gap) * (dy - gap) * needed // whole)
    widths = [
        [_shared(start, start + dy - gap, block[2], block[4], block[6], gap) for block in near]
        for start in range(y, y + dy * rows, dy)
    ]
    verdicts: list[list[bool]] = []
    last = None
    for start in range(x, x + dx * columns, dx):
        lengths = [_shared(start, start + dx - gap, block[1], block[3], block[5], gap) for block in near]
        is_new = lengths != last
        verdicts.append([sum(map(mul, lengths, row)) >= least for row in widths] if is_new else verdicts[-1])
        last = lengths
    parts = []
    for column, alike in groupby(verdicts):
        wide, bottom = len(list(alike)), y
        for held, run in groupby(column):
            tall = len(list(run))
            if held:
                parts.append(Block(box, x, bottom, dx, dy, wide, tall))
            bottom += tall * dy
        x += wide * dx
    return parts


def overhang_choices(scaled: ScaledProblem) -> list[ScaledProblem]:
    """The problem with all the overhang that the first layer can use, with none, and with some in between."""
    if max(scaled.overhang) <= 0:
        return [scaled]
    # A box that passes an edge by more than its give lacks support, wherever it is.
    gives = [scaled.give(side) + 1 for box in scaled.stock for side in scaled.types[box][:2]]
    most, safe = max(gives), min(gives)
    limits = (most, most), (0, 0), (safe, 0), (0, safe), (safe // 2, safe // 2), (most, 0), (0, most)
    return list({(narrowed := scaled.within(*limit)).overhang: narrowed for limit in limits}.values())


def rests_on(scaled: ScaledProblem, blocks: Sequence[Block], below: Sequence[Block]) -> Steps[bool]:
    if blocks != below:
        for block in blocks:
            if held_parts(scaled, block, below) != [block]:
                return False
            yield
    return True


def bridging(scaled: ScaledProblem, blocks: Sequence[Block], below: Sequence[Block]) -> Steps[int]:
    """How many boxes lie across a joint of the layer below."""
    count = 0
    for block in blocks:
        near = touching(block, below)
        lengths = _profiles(block, near, scaled.gap)
        widths = _profiles(block.transposed(), [block.transposed() for block in near], scaled.gap)
        for (all_x, one_x), columns in lengths.items():
            for (all_y, one_y), rows in widths.items():
                on_one, on_all = max(map(mul, one_x, one_y), default=0), sum(map(mul, all_x, all_y))
                count += columns * rows * (0 < on_one * 10 <= on_all * BRIDGING_TENTHS)
            yield
    return count


def _profiles(block: Block, near: list[Block], gap: int) -> Counter[tuple[tuple[int, ...], tuple[int, ...]]]:
    """Counts columns by the length that they share with each block below: in all, and with one box."""

    def with_one(start: int, end: int, under: Block) -> int:
        first = min(max(start - under.x, 0) // under.dx, under.columns - 1)
        boxes = range(first, min(first + 2, under.columns))
        return max(_shared(start, end, under.x + box * under.dx, under.dx, 1, gap) for box in boxes)

    spans = [(start, start + block.dx - gap) for start in range(block.x, block.right, block.dx)]
    return Counter(
        (
            tuple(_shared(start, end, block.x, block.dx, block.columns, gap) for block in near),
            tuple(with_one(start, end, block) for block in near),
        )
        for start, end in spans
    )
