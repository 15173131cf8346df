"""Setting a finished pattern down on a layer: mirrors and shifts to gain support."""

from collections.abc import Iterator, Sequence

from ...layer import Block
from ...searching.steps import Steps
from ..model.placed_pattern import MIRRORS, PlacedPattern, outline
from ..model.rect import Rect
from ..model.scaled_problem import ScaledProblem
from .support import held_parts

#: Where a pattern lies on the one below, along x and y, in halves of the difference in size.
CENTRE, CORNERS = (1, 1), ((0, 0), (2, 2), (0, 2), (2, 0))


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
    if scaled.reach.encloses(pattern.outline):
        yield pattern.blocks
    shapes = [shape for shape in (pattern, pattern.turned()) if shape and scaled.reach.fits(shape.outline)]
    seen = set()
    for places in ((CENTRE,), CORNERS):
        for image in (shape.mirrored(*axes) for shape in shapes for axes in MIRRORS):
            own, limit = image.outline, scaled.limit_for(image.outline)
            for halves_x, halves_y in places:
                x = under.left + (under.length - own.length) * halves_x // 2 - own.left
                y = under.bottom + (under.width - own.width) * halves_y // 2 - own.bottom
                x, y = limit.confine(own, x, y)
                if (blocks := tuple(part.at(part.x + x, part.y + y) for part in image.blocks)) not in seen:
                    seen.add(blocks)
                    yield blocks
