"""The one funnel for candidate layers: it checks their counts, and holds the front and the bound."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TypeAlias

from .clusters import dispersion
from .model import Block, Layer, LayerProblem

#: May move or drop boxes of a candidate, or refuse it with None, for rules that the searches don't know.
Settle: TypeAlias = Callable[[Sequence[Block]], Sequence[Block] | None]


class LayerFront:
    """`front` is most value first; each later layer has strictly less value and less dispersion.

    `bound` holds for every layout of the problem, whatever its dispersion. It is negative once it is
    proven that no layout meets the minimums. `revision` counts the changes to either.
    """

    def __init__(self, problem: LayerProblem, settle: Settle | None = None) -> None:
        self.problem = problem
        self.front: list[Layer] = []
        self.bound = _area_bound(problem)
        self.revision = 0
        self.settle = settle

    @property
    def best(self) -> Layer | None:
        return self.front[0] if self.front else None

    @property
    def value(self) -> int:
        """The best value so far, or -1 before any layout."""
        return self.front[0].value if self.front else -1

    @property
    def proven(self) -> bool:
        return self.value >= self.bound

    @property
    def complete(self) -> bool:
        """Neither objective can improve."""
        return self.proven and (not self.front or self.front[0].dispersion == 0)

    def value_at(self, most_dispersion: int) -> int:
        """The best value with at most this dispersion, or -1."""
        return next((layer.value for layer in self.front if layer.dispersion <= most_dispersion), -1)

    def tighten(self, bound: int) -> None:
        if bound < self.bound:
            self.bound = bound
            self.revision += 1

    def offer(self, blocks: Sequence[Block]) -> bool:
        """Takes blocks that fit and don't overlap, and says whether the front gained by them."""
        kinds = self.problem.kinds
        if sum(kinds[block.kind].value * block.boxes for block in blocks) < self.value_at(0):
            return False
        settled = self.settle(blocks) if self.settle and blocks else blocks
        layer = self._measure(settled) if settled else None
        if layer is None or any(_covers(kept, layer) for kept in self.front):
            return False
        others = [kept for kept in self.front if not _covers(layer, kept)]
        self.front = sorted([*others, layer], key=lambda kept: -kept.value)
        self.revision += 1
        return True

    def _measure(self, blocks: Sequence[Block]) -> Layer | None:
        """The blocks as a layer, or None if they break a limit."""
        problem = self.problem
        counts = [0] * len(problem.kinds)
        for block in blocks:
            counts[block.kind] += block.boxes
        value = weight = 0
        for count, kind in zip(counts, problem.kinds, strict=True):
            if count < kind.least or (kind.most is not None and count > kind.most):
                return None
            value += count * kind.value
            weight += count * kind.weight
        if problem.max_weight is not None and weight > problem.max_weight:
            return None
        index = dispersion(blocks)
        if problem.max_dispersion is not None and index > problem.max_dispersion:
            return None
        return Layer(tuple(blocks), value, index, tuple(counts))


def _covers(layer: Layer, other: Layer) -> bool:
    """Whether `layer` makes `other` needless. Between equals, fewer blocks are easier to build."""
    if (layer.value, layer.dispersion) == (other.value, other.dispersion):
        return len(layer.blocks) <= len(other.blocks)
    return layer.value >= other.value and layer.dispersion <= other.dispersion


def _area_bound(problem: LayerProblem) -> int:
    """The value if boxes could be poured: the most valuable for their area first, each up to its stock."""
    kinds = [kind for kind in problem.kinds if kind.extents(problem.length, problem.width)]
    kinds.sort(key=lambda kind: Fraction(kind.value, kind.length * kind.width), reverse=True)
    room, value = problem.length * problem.width, 0
    for kind in kinds:
        area = kind.length * kind.width
        most = problem.length * problem.width // area
        most = most if kind.most is None else min(most, kind.most)
        if most * area >= room:
            return value + kind.value * room // area
        room -= most * area
        value += most * kind.value
    return value
