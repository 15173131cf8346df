"""Building a load from the deck up, out of layers to keep and layers to make anew."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...searching.steps import Steps
from .. import tuning
from ..model.allowance import Allowance
from ..model.load import Load
from ..model.placed_pattern import PlacedPattern
from .builder import BuildEffort, Builder


class LayerRequest(NamedTuple):
    """A layer of one height. Its pattern stays as it is if it can, unless `rework` asks for a better one."""

    height: int
    pattern: PlacedPattern | None = None
    rework: bool = False


def requests_for(patterns: Sequence[PlacedPattern]) -> list[LayerRequest]:
    return [LayerRequest(pattern.height, pattern) for pattern in patterns]


class Pile:
    """A load while it is built. It takes its boxes from a copy of the allowance."""

    def __init__(self, builder: Builder, whole: Allowance, effort: BuildEffort) -> None:
        self._builder, self._scaled, self._effort = builder, builder.scaled, effort
        self._left, self._room = whole.copy(), builder.scaled.headroom or 0
        self._reserved: Counter[int] = Counter()
        self._last: tuple[LayerRequest, list[int]] | None = None
        self._below: PlacedPattern | None = None
        self._layers: list[PlacedPattern] = []

    def assemble(
        self, body: Sequence[LayerRequest], top: PlacedPattern | None = None, *, reserve: bool = False
    ) -> Steps[Load]:
        """The requested layers, then the best top layer. `reserve` keeps each pattern's boxes for it."""
        if reserve:
            self._reserved = Load(self._scaled, filter(None, [*(each.pattern for each in body), top])).counts
        for done, request in enumerate(body):
            if reserve and request.pattern:
                self._reserved.subtract(request.pattern.counts)
            yield from self.add_layer(request, depth=len(body) - done)
            yield
        for number in range(1 + tuning.EXTRA_TOPS):
            if not (yield from self._add_top(None if number else top)):
                break
        return self.offer()

    def offer(self) -> Load:
        self._builder.front.offer(load := Load(self._scaled, self._layers))
        return load

    def add_layer(self, request: LayerRequest, depth: int) -> Steps[None]:
        """Adds a layer that `depth` more may lie on, if it can."""
        scaled, left, below, kept = self._scaled, self._left, self._below, request.pattern
        if request.height > self._room or len(self._layers) == scaled.max_layers:
            return
        types = scaled.sturdy(scaled.by_height.get(request.height, ()), depth)
        pattern = None
        if below and self._last == (request, types) and left.allowed(below.counts) == below.counts:
            pattern = below
        elif kept and not request.rework and kept.layers_above >= depth and left.trim(kept) is kept:
            seated = yield from self._builder.seat(kept, below)
            pattern = seated if seated.area == kept.area else None
        if not pattern:
            allowance = left.part(types, self._reserved)
            pattern = yield from self._builder.layer(allowance, below, kept, self._effort)
        if self._put(pattern):
            self._last = request, types

    def _add_top(self, start: PlacedPattern | None) -> Steps[bool]:
        """Adds a layer of any boxes that fit under the height limit, if it can."""
        if len(self._layers) == self._scaled.max_layers or any(
            pattern.layers_above < depth for depth, pattern in enumerate(reversed(self._layers), 1)
        ):
            return False
        allowance = self._left.part(self._scaled.top_types(self._room))
        return self._put((yield from self._builder.layer(allowance, self._below, start, self._effort)))

    def _put(self, pattern: PlacedPattern) -> bool:
        if pattern:
            self._layers.append(pattern)
            self._below, self._room = pattern, self._room - pattern.height
            for box, count in pattern.counts.items():
                self._left.take(box, count)
        return bool(pattern)
