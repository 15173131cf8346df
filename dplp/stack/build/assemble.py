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
from .builder import Builder, Care

#: How often a top layer that could carry another is given one.
EXTRA_TOPS = 3
#: When a layer finds no support, so many of the next ones are tried in its place.
LOOK_AHEAD = 3
SPREADS = 4


class Wish(NamedTuple):
    """A layer of one height. Its tier stays as it is if it can, unless `rework` asks for a better one."""

    height: int
    tier: PlacedPattern | None = None
    rework: bool = False


def assemble(
    builder: Builder,
    whole: Allowance,
    body: Sequence[Wish],
    top: PlacedPattern | None,
    care: Care,
    *,
    reserve: bool = False,
    for_top: Mapping[int, int] | None = None,
) -> Steps[Load]:
    """The wished layers, then the best top layer.

    A new layer leaves the boxes that are `for_top` alone, and with `reserve` those of every higher tier.
    """
    pile = _Pile(builder, whole, care)
    pile.reserved.update(for_top)
    if reserve:
        for tier, times in Counter([*(wish.tier for wish in body), top]).items():
            pile.reserved.update({kind: count * times for kind, count in tier.counts.items()} if tier else {})
    waiting = list(reversed(body))
    while waiting:
        wish = yield from pile.next_wish(waiting)
        if reserve and wish.tier:
            pile.reserved.subtract(wish.tier.counts)
        yield from pile.grant(wish, depth=len(waiting) + 1)
        yield
    pile.reserved.clear()
    for _ in range(1 + EXTRA_TOPS):
        if not (yield from pile.crown(top)):
            break
        top = None
    return Load(builder.grid, pile.tiers)


def pile_up(
    builder: Builder, whole: Allowance, heights: Sequence[int], offer: Callable[[Load], object]
) -> Steps[None]:
    """One greedy fill for each height, and for a top layer. The load is offered as it grows."""
    pile = _Pile(builder, whole, Care(0, 1))
    for done, height in enumerate(heights):
        yield from pile.grant(Wish(height), depth=len(heights) - done)
        offer(Load(builder.grid, pile.tiers))
        yield
    yield from pile.crown(None)
    offer(Load(builder.grid, pile.tiers))


class _Pile:
    def __init__(self, builder: Builder, whole: Allowance, care: Care) -> None:
        self._builder, self._grid, self._care = builder, builder.grid, care
        self._left, self._room = whole.copy(), builder.grid.headroom or 0
        self._last: tuple[Wish, list[int]] | None = None
        self.tiers: list[PlacedPattern] = []
        self.reserved: Counter[int] = Counter()

    @property
    def _below(self) -> PlacedPattern | None:
        return self.tiers[-1] if self.tiers else None

    def next_wish(self, waiting: list[Wish]) -> Steps[Wish]:
        """Takes the next one, or a later one that is about as full if only that has its support."""
        first = waiting[-1].tier
        if (
            first
            and self._last
            and self._last[0] != waiting[-1]
            and not (yield from self._whole_on_top(first))
        ):
            for back, wish in enumerate(waiting[-2 : -2 - LOOK_AHEAD : -1], 2):
                tier = wish.tier
                fit = tier and tier.area * 10 >= first.area * 9 and tier.layers_above >= len(waiting)
                if tier and fit and (yield from self._whole_on_top(tier)):
                    return waiting.pop(-back)
        return waiting.pop()

    def grant(self, wish: Wish, depth: int) -> Steps[None]:
        grid, left, below, kept = self._grid, self._left, self._below, wish.tier
        if wish.height > self._room or len(self.tiers) == grid.max_layers:
            return
        kinds = [kind for kind in grid.by_height.get(wish.height, ()) if grid.layers_above[kind] >= depth]
        tier = None
        if below and self._last == (wish, kinds) and left.allowed(below.counts) == below.counts:
            tier = below
        elif kept and not wish.rework and kept.layers_above >= depth and left.trim(kept) is kept:
            tier = yield from self._whole_on_top(kept)
        if tier := tier or (yield from self._new_layer(left.part(kinds, self.reserved), kept)):
            self._last = wish, kinds
            self._put(tier)

    def crown(self, start: PlacedPattern | None) -> Steps[bool]:
        """Adds a layer of any boxes that fit under the height limit, if it can."""
        grid = self._grid
        if len(self.tiers) == grid.max_layers or any(
            tier.layers_above < depth for depth, tier in enumerate(reversed(self.tiers), 1)
        ):
            return False
        kinds = (kind for kind in grid.stock if grid.headroom is None or grid.heights[kind] <= self._room)
        if tier := (yield from self._new_layer(self._left.part(kinds), start)):
            self._put(tier)
        return bool(tier)

    def _whole_on_top(self, tier: PlacedPattern) -> Steps[PlacedPattern | None]:
        seated = yield from self._builder.seat(tier, self._below)
        return seated if seated.area == tier.area else None

    def _new_layer(self, order: Allowance, start: PlacedPattern | None) -> Steps[PlacedPattern]:
        builder, below, care = self._builder, self._below, self._care
        tier = yield from builder.layer(order, below, start, care)
        if not (below and care.spread and order.max_dispersion is None) or tier.counts == order.stock:
            return tier
        # The layer that could be had if support were no matter: is there a way to spread out under it?
        hopes = [order.trim(it) for it in [*filter(None, [start]), *builder.pool.best_for(order, 1)]]
        hope = max(hopes, key=lambda it: order.score(it.counts), default=tier)
        reachable = order.score(hope.counts) > order.score(tier.counts)
        for _ in range(SPREADS if reachable else 1):
            if wider := (yield from self._spread_out(below)):
                if reachable:
                    other = yield from builder.seat(hope, wider)
                else:
                    other = yield from builder.layer(order, wider, start, replace(care, engine=False))
                if order.score(other.counts) > order.score(tier.counts):
                    self.tiers[-1], tier = wider, other
                    if other.area == hope.area:
                        break
        return tier

    def _spread_out(self, highest: PlacedPattern) -> Steps[PlacedPattern | None]:
        """The highest tier with its boxes further apart, if it keeps its own support."""
        builder, grid = self._builder, self._grid
        under = self.tiers[-2] if len(self.tiers) > 1 else None
        over = under.outline if under and under.area * 4 < grid.room * 3 else grid.within(0, 0).reach
        wider = yield from builder.seat(spread(highest, over, builder.chance), under)
        return wider if wider.area == highest.area and wider != highest else None

    def _put(self, tier: PlacedPattern) -> None:
        self.tiers.append(tier)
        self._room -= tier.height
        for kind, count in tier.counts.items():
            self._left.take(kind, count)
