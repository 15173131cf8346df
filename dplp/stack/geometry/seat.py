"""Setting a finished pattern down on a layer: mirrors and shifts to gain support."""

from collections.abc import Iterator, Sequence

from ...layer import Block
from ...searching.steps import Steps
from ..model.placed_pattern import PlacedPattern, inside, outline
from ..model.scaled_problem import Rect, ScaledProblem
from .support import held_parts

MIRRORS = (False, False), (True, False), (False, True), (True, True)


def seat(scaled: ScaledProblem, pattern: PlacedPattern, below: Sequence[Block]) -> Steps[PlacedPattern]:
    """The first position that supports every box, or else what is left in the one that loses least."""
    if not pattern or pattern.blocks == below:
        return pattern
    best: list[Block] = []
    least_loss = None
    for blocks in _positions(scaled, pattern, outline(below)):
        kept: list[Block] = []
        loss = 0
        for block in blocks:
            parts = held_parts(scaled, block, below)
            if parts != [block]:
                box_type = scaled.types[block.box]
                worth = pattern.value + 1 if box_type.minimum else box_type.value + 1
                loss += (block.boxes - sum(part.boxes for part in parts)) * worth
                if least_loss is not None and loss >= least_loss:
                    break
            kept += parts
            if len(below) > 20:
                yield
        else:
            best, least_loss = kept, loss
            if not loss:
                break
        yield
    return pattern if tuple(best) == pattern.blocks else PlacedPattern(scaled, best)


def _positions(scaled: ScaledProblem, pattern: PlacedPattern, under: Rect) -> Iterator[Sequence[Block]]:
    """Where it is; then each mirror image centred on what is below; then each at the corners of that."""
    if inside(pattern.outline, scaled.reach):
        yield pattern.blocks
    images: dict[PlacedPattern, None] = {}
    for shape in (pattern, pattern.turned()):
        if (
            shape
            and shape.outline.length <= scaled.reach.length
            and shape.outline.width <= scaled.reach.width
        ):
            for in_x, in_y in MIRRORS:
                image = shape.mirrored(in_x, in_y)
                image = image.moved(-image.outline.left, -image.outline.bottom)
                if image not in images:
                    images[image] = None
                    yield _placed(image, *_corners(scaled, image, under)[0])
    for image in images:
        for x, y in _corners(scaled, image, under)[1:]:
            yield _placed(image, x, y)


def _corners(scaled: ScaledProblem, image: PlacedPattern, under: Rect) -> list[tuple[int, int]]:
    reach, length, width = scaled.reach, image.outline.length, image.outline.width
    xs = (under.left + under.right - length) // 2, under.left, under.right - length
    ys = (under.bottom + under.top - width) // 2, under.bottom, under.top - width
    # It passes the deck only on an axis along which it must.
    left, right = (max(reach.left, 0), min(reach.right, scaled.length))
    bottom, top = (max(reach.bottom, 0), min(reach.top, scaled.width))
    left, right = (left, right) if length <= right - left else (reach.left, reach.right)
    bottom, top = (bottom, top) if width <= top - bottom else (reach.bottom, reach.top)
    corners = (
        (min(max(xs[i], left), right - length), min(max(ys[j], bottom), top - width))
        for i, j in ((0, 0), (1, 1), (2, 2), (1, 2), (2, 1))
    )
    return list(dict.fromkeys(corners))


def _placed(image: PlacedPattern, x: int, y: int) -> list[Block]:
    return [block.at(block.x + x, block.y + y) for block in image.blocks]
