"""Building a load from the deck up, out of layers to keep and layers to make anew."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...searching.steps import Steps
from ..geometry.spread import spread
from ..model.allowance import Allowance
from ..model.load import Load
from ..model.placed_pattern import PlacedPattern
from .builder import BuildEffort, Builder

#: How often a top layer that could carry another is given one.
EXTRA_TOPS = 3
#: When a layer finds no support, so many of the next ones are tried in its place.
LOOK_AHEAD = 3
SPREADS = 4


class LayerRequest(NamedTuple):
    """A layer of one height. Its pattern stays as it is if it can, unless `rework` asks for a better one."""

    height: int
    pattern: PlacedPattern | None = None
    rework: bool = False


def assemble(
    builder: Builder,
    whole: Allowance,
    body: Sequence[LayerRequest],
    top: PlacedPattern | None,
    effort: BuildEffort,
    *,
    reserve: bool = False,
    for_top: Mapping[int, int] | None = None,
) -> Steps[Load]:
    """The wished layers, then the best top layer.

    A new layer leaves the boxes that are `for_top` alone, and with `reserve` those of every higher pattern.
    """
    pile = _Pile(builder, whole, effort)
    pile.reserved.update(for_top)
    if reserve:
        for pattern, times in Counter([*(request.pattern for request in body), top]).items():
            pile.reserved.update(
                {box: count * times for box, count in pattern.counts.items()} if pattern else {}
            )
    waiting = list(reversed(body))
    while waiting:
        request = yield from pile.next_request(waiting)
        if reserve and request.pattern:
            pile.reserved.subtract(request.pattern.counts)
        yield from pile.add_layer(request, depth=len(waiting) + 1)
        yield
    pile.reserved.clear()
    for _ in range(1 + EXTRA_TOPS):
        if not (yield from pile.add_top(top)):
            break
        top = None
    return Load(builder.scaled, pile.layers)


def pile_up(
    builder: Builder, whole: Allowance, heights: Sequence[int], offer: Callable[[Load], object]
) -> Steps[None]:
    """One greedy fill for each height, and for a top layer. The load is offered as it grows."""
    pile = _Pile(builder, whole, BuildEffort(patterns=0, fills=1))
    for done, height in enumerate(heights):
        yield from pile.add_layer(LayerRequest(height), depth=len(heights) - done)
        offer(Load(builder.scaled, pile.layers))
        yield
    yield from pile.add_top(None)
    offer(Load(builder.scaled, pile.layers))


class _Pile:
    def __init__(self, builder: Builder, whole: Allowance, effort: BuildEffort) -> None:
        self._builder, self._scaled, self._effort = builder, builder.scaled, effort
        self._left, self._room = whole.copy(), builder.scaled.headroom or 0
        self._last: tuple[LayerRequest, list[int]] | None = None
        self.layers: list[PlacedPattern] = []
        self.reserved: Counter[int] = Counter()

    @property
    def _below(self) -> PlacedPattern | None:
        return self.layers[-1] if self.layers else None

    def next_request(self, waiting: list[LayerRequest]) -> Steps[LayerRequest]:
        """Takes the next one, or a later one that is about as full if only that has its support."""
        first = waiting[-1].pattern
        if (
            first
            and self._last
            and self._last[0] != waiting[-1]
            and not (yield from self._whole_on_top(first))
        ):
            for back, request in enumerate(waiting[-2 : -2 - LOOK_AHEAD : -1], 2):
                pattern = request.pattern
                fit = pattern and pattern.area * 10 >= first.area * 9 and pattern.layers_above >= len(waiting)
                if pattern and fit and (yield from self._whole_on_top(pattern)):
                    return waiting.pop(-back)
        return waiting.pop()

    def add_layer(self, request: LayerRequest, depth: int) -> Steps[None]:
        scaled, left, below, kept = self._scaled, self._left, self._below, request.pattern
        if request.height > self._room or len(self.layers) == scaled.max_layers:
            return
        types = [box for box in scaled.by_height.get(request.height, ()) if scaled.layers_above[box] >= depth]
        pattern = None
        if below and self._last == (request, types) and left.allowed(below.counts) == below.counts:
            pattern = below
        elif kept and not request.rework and kept.layers_above >= depth and left.trim(kept) is kept:
            pattern = yield from self._whole_on_top(kept)
        if pattern := pattern or (yield from self._new_layer(left.part(types, self.reserved), kept)):
            self._last = request, types
            self._put(pattern)

    def add_top(self, start: PlacedPattern | None) -> Steps[bool]:
        """Adds a layer of any boxes that fit under the height limit, if it can."""
        scaled = self._scaled
        if len(self.layers) == scaled.max_layers or any(
            pattern.layers_above < depth for depth, pattern in enumerate(reversed(self.layers), 1)
        ):
            return False
        types = (box for box in scaled.stock if scaled.headroom is None or scaled.heights[box] <= self._room)
        if pattern := (yield from self._new_layer(self._left.part(types), start)):
            self._put(pattern)
        return bool(pattern)

    def _whole_on_top(self, pattern: PlacedPattern) -> Steps[PlacedPattern | None]:
        seated = yield from self._builder.seat(pattern, self._below)
        return seated if seated.area == pattern.area else None

    def _new_layer(self, allowance: Allowance, start: PlacedPattern | None) -> Steps[PlacedPattern]:
        builder, below, effort = self._builder, self._below, self._effort
        pattern = yield from builder.layer(allowance, below, start, effort)
        if (
            not (below and effort.spread and allowance.max_dispersion is None)
            or pattern.counts == allowance.stock
        ):
            return pattern
        # The layer that could be had if support were no matter: is there a way to spread out under it?
        hopes = [
            allowance.trim(pattern)
            for pattern in [*filter(None, [start]), *builder.pool.best_for(allowance, 1)]
        ]
        hope = max(hopes, key=lambda pattern: allowance.score(pattern.counts), default=pattern)
        reachable = allowance.score(hope.counts) > allowance.score(pattern.counts)
        for _ in range(SPREADS if reachable else 1):
            if wider := (yield from self._spread_out(below)):
                if reachable:
                    other = yield from builder.seat(hope, wider)
                else:
                    other = yield from builder.layer(allowance, wider, start, replace(effort, engine=False))
                if allowance.score(other.counts) > allowance.score(pattern.counts):
                    self.layers[-1], pattern = wider, other
                    if other.area == hope.area:
                        break
        return pattern

    def _spread_out(self, highest: PlacedPattern) -> Steps[PlacedPattern | None]:
        """The highest pattern with its boxes further apart, if it keeps its own support."""
        builder, scaled = self._builder, self._scaled
        under = self.layers[-2] if len(self.layers) > 1 else None
        over = under.outline if under and under.area * 4 < scaled.room * 3 else scaled.within(0, 0).reach
        wider = yield from builder.seat(spread(highest, over, builder.rng), under)
        return wider if wider.area == highest.area and wider != highest else None

    def _put(self, pattern: PlacedPattern) -> None:
        self.layers.append(pattern)
        self._room -= pattern.height
        for box, count in pattern.counts.items():
            self._left.take(box, count)
