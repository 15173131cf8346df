"""Making one layer of a load: from known patterns, greedy fills and the engine."""

from collections.abc import Iterable
from dataclasses import dataclass
from random import Random

from ...layer import Block, Effort
from ...searching.steps import Steps
from ..geometry.seat import MIRRORS, seat
from ..model.allowance import Allowance
from ..model.placed_pattern import PlacedPattern, mirror
from ..model.scaled_problem import Rect, ScaledProblem
from ..start.repeat import windows
from .fill import fill
from .layer_search import LayerSearch
from .pool import Pool

MOST_SEATS_KEPT = 20_000


@dataclass(frozen=True)
class Care:
    """How a new layer is sought: among so many known patterns and greedy fills, and from the engine."""

    patterns: int = 2
    fills: int = 2
    engine: bool = False
    #: Whether the layer below may be spread out, if that lets it carry more.
    spread: bool = False


class Builder:
    def __init__(self, grid: ScaledProblem, pool: Pool) -> None:
        self.grid, self.pool = grid, pool
        self.chance = Random(0)
        self._seats: dict[tuple[PlacedPattern, PlacedPattern | None], PlacedPattern] = {}
        self._answers: dict[object, list[PlacedPattern]] = {}
        self.usable = windows(grid)[0].reach

    def layer(
        self, order: Allowance, below: PlacedPattern | None, start: PlacedPattern | None, care: Care
    ) -> Steps[PlacedPattern]:
        """The best layer found on the one below, or on the deck. It may be empty."""
        grid, best = self.grid, PlacedPattern(self.grid, ())
        if not order.stock:
            return best

        def merit(tier: PlacedPattern) -> tuple[int, ...]:
            return order.score(tier.counts), -tier.dispersion, -tier.overhangs if tier else 0

        everything = order.score(order.allowed(order.stock))
        known = [start] if start else []
        if care.engine:
            known += yield from self._from_engine(order, below)
        if care.patterns:
            known += [below] if below and any(kind in order.stock for kind in below.counts) else []
            known += self.pool.best_for(order, care.patterns)
        for candidate in [*dict.fromkeys(known), *[None] * care.fills]:
            if candidate:
                tier = yield from self.seat(order.trim(candidate), below)
                tier = tier.grouped(order.max_dispersion)
            else:
                tier = yield from self._fill(order, below, (), self._window(order, below))
            if any(
                order.stock[kind] > tier.counts.get(kind, 0) and tier.area + grid.areas[kind] <= grid.room
                for kind in order.stock
            ) and (candidate or below):
                tier = yield from self._fill(order, below, tier.blocks, grid.reach)
            if merit(tier) > merit(best):
                best = tier
                if merit(best) >= (everything, 0, 0):
                    break
        return best

    def _from_engine(self, order: Allowance, below: PlacedPattern | None) -> Steps[list[PlacedPattern]]:
        """Its best layer for the whole deck or, by chance, for the outline of the layer below."""
        grid = self.grid
        window = (
            below.outline
            if below and self.chance.random() * grid.room > below.area - grid.room // 4
            else self.usable
        )
        stock = tuple((it, min(count, grid.room // grid.areas[it])) for it, count in order.stock.items())
        prices = tuple(order.gain(kind, count) for kind, count in stock)
        weight = order.spare_weight
        if weight is not None:
            weight = min(weight, sum(grid.kinds[kind].weight * count for kind, count in stock))
        key = stock, prices, weight, window.length, window.width, order.max_dispersion
        if key not in self._answers:
            job = LayerSearch(order, window, exact=False)
            yield from job.improve(Effort.QUICK)
            self._answers[key] = [job.lift(layer.blocks) for layer in job.keeper.front[:1]]
            for tier in self._answers[key]:
                self.pool.add(tier)
        return self._answers[key]

    def seat(self, tier: PlacedPattern, below: PlacedPattern | None) -> Steps[PlacedPattern]:
        if (tier, below) not in self._seats:
            if len(self._seats) > MOST_SEATS_KEPT:
                self._seats.clear()
            self._seats[tier, below] = yield from seat(
                self.grid, tier, below.blocks if below else self.grid.deck
            )
        return self._seats[tier, below]

    def _fill(
        self, order: Allowance, below: PlacedPattern | None, placed: Iterable[Block], window: Rect
    ) -> Steps[PlacedPattern]:
        """The filler works from one corner, so it is given any one of the four mirror images."""
        grid, (in_x, in_y) = self.grid, self.chance.choice(MIRRORS)
        under = mirror(grid, below.blocks if below else grid.deck, in_x, in_y)
        left, bottom, right, top = window
        left, right = (grid.length - right, grid.length - left) if in_x else (left, right)
        bottom, top = (grid.width - top, grid.width - bottom) if in_y else (bottom, top)
        placed = mirror(grid, placed, in_x, in_y)
        blocks = yield from fill(order, under, Rect(left, bottom, right, top), placed, self.chance)
        return PlacedPattern(grid, mirror(grid, blocks, in_x, in_y))

    def _window(self, order: Allowance, below: PlacedPattern | None) -> Rect:
        """What lies below, and by chance some of the way that a box could reach out over its edges."""
        grid, chance = self.grid, self.chance
        needed, whole = grid.support
        if not needed:
            return grid.reach
        kind = grid.kinds[chance.choice(list(order.stock))]
        under = below.outline if below else Rect(0, 0, grid.length, grid.width)
        give = [
            (chance.choice(kind[:2]) - grid.gap)
            * (whole - needed)
            * chance.choice((0, 1, 1, 2))
            // (2 * whole)
            for _ in range(2)
        ]
        return Rect(
            max(under.left - give[0], grid.reach.left),
            max(under.bottom - give[1], grid.reach.bottom),
            min(under.right + 2 * give[0], grid.reach.right),
            min(under.top + 2 * give[1], grid.reach.top),
        )
