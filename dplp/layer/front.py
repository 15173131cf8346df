"""The one funnel for candidate layers: it checks their counts, and holds the front and the bound."""

from collections.abc import Sequence
from fractions import Fraction

from ..searching.front import Front
from .clusters import dispersion
from .model import Block, Layer, LayerProblem


class LayerFront(Front[Layer]):
    def __init__(self, problem: LayerProblem) -> None:
        super().__init__(_area_bound(problem), problem.max_dispersion)
        self.problem = problem

    def offer(self, blocks: Sequence[Block]) -> bool:
        """Takes blocks that fit and don't overlap, and says whether the front gained by them."""
        types = self.problem.types
        if sum(types[block.box].value * block.boxes for block in blocks) < self.value_at(0):
            return False
        layer = self._measure(blocks) if blocks else None
        return layer is not None and self.add(layer)

    def _measure(self, blocks: Sequence[Block]) -> Layer | None:
        """The blocks as a layer, or None if they break a limit."""
        problem = self.problem
        counts = [0] * len(problem.types)
        for block in blocks:
            counts[block.box] += block.boxes
        value = weight = 0
        for count, box_type in zip(counts, problem.types, strict=True):
            if count < box_type.minimum or (box_type.quantity is not None and count > box_type.quantity):
                return None
            value += count * box_type.value
            weight += count * box_type.weight
        if problem.max_weight is not None and weight > problem.max_weight:
            return None
        return Layer(tuple(blocks), value, dispersion(blocks), tuple(counts))


def _area_bound(problem: LayerProblem) -> int:
    """The value if boxes could be cut to fit: those of most value by area first, each up to its stock."""
    types = [box_type for box_type in problem.types if box_type.extents(problem.length, problem.width)]
    types.sort(key=lambda box_type: Fraction(box_type.value, box_type.length * box_type.width), reverse=True)
    room, value = problem.length * problem.width, 0
    for box_type in types:
        area = box_type.length * box_type.width
        most = problem.length * problem.width // area
        most = most if box_type.quantity is None else min(most, box_type.quantity)
        if most * area >= room:
            return value + box_type.value * room // area
        room -= most * area
        value += most * box_type.value
    return value
