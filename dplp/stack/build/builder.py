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
class BuildEffort:
    """How a new layer is sought: among so many known patterns and greedy fills, and from the engine."""

    patterns: int = 2
    fills: int = 2
    engine: bool = False
    #: Whether the layer below may be spread out, if that lets it carry more.
    spread: bool = False


class Builder:
    def __init__(self, scaled: ScaledProblem, pool: Pool) -> None:
        self.scaled, self.pool = scaled, pool
        self.rng = Random(0)
        self._seats: dict[tuple[PlacedPattern, PlacedPattern | None], PlacedPattern] = {}
        self._answers: dict[object, list[PlacedPattern]] = {}
        self.usable = windows(scaled)[0].reach

    def layer(
        self,
        allowance: Allowance,
        below: PlacedPattern | None,
        start: PlacedPattern | None,
        effort: BuildEffort,
    ) -> Steps[PlacedPattern]:
        """The best layer found on the one below, or on the deck. It may be empty."""
        scaled, best = self.scaled, PlacedPattern(self.scaled, ())
        if not allowance.stock:
            return best

        def merit(pattern: PlacedPattern) -> tuple[int, ...]:
            return allowance.score(pattern.counts), -pattern.dispersion, -pattern.overhangs if pattern else 0

        everything = allowance.score(allowance.allowed(allowance.stock))
        known = [start] if start else []
        if effort.engine:
            known += yield from self._from_engine(allowance, below)
        if effort.patterns:
            known += [below] if below and any(box in allowance.stock for box in below.counts) else []
            known += self.pool.best_for(allowance, effort.patterns)
        for candidate in [*dict.fromkeys(known), *[None] * effort.fills]:
            if candidate:
                pattern = yield from self.seat(allowance.trim(candidate), below)
                pattern = pattern.grouped(allowance.max_dispersion)
            else:
                pattern = yield from self._fill(allowance, below, (), self._window(allowance, below))
            if any(
                allowance.stock[box] > pattern.counts.get(box, 0)
                and pattern.area + scaled.areas[box] <= scaled.room
                for box in allowance.stock
            ) and (candidate or below):
                pattern = yield from self._fill(allowance, below, pattern.blocks, scaled.reach)
            if merit(pattern) > merit(best):
                best = pattern
                if merit(best) >= (everything, 0, 0):
                    break
        return best

    def _from_engine(self, allowance: Allowance, below: PlacedPattern | None) -> Steps[list[PlacedPattern]]:
        """Its best layer for the whole deck or, by chance, for the outline of the layer below."""
        scaled = self.scaled
        window = (
            below.outline
            if below and self.rng.random() * scaled.room > below.area - scaled.room // 4
            else self.usable
        )
        stock = tuple(
            (box, min(count, scaled.room // scaled.areas[box])) for box, count in allowance.stock.items()
        )
        prices = tuple(allowance.gain(box, count) for box, count in stock)
        weight = allowance.spare_weight
        if weight is not None:
            weight = min(weight, sum(scaled.types[box].weight * count for box, count in stock))
        key = stock, prices, weight, window.length, window.width, allowance.max_dispersion
        if key not in self._answers:
            search = LayerSearch(allowance, window, exact=False)
            yield from search.improve(Effort.QUICK)
            self._answers[key] = [search.lift(layer.blocks) for layer in search.front.entries[:1]]
            for pattern in self._answers[key]:
                self.pool.add(pattern)
        return self._answers[key]

    def seat(self, pattern: PlacedPattern, below: PlacedPattern | None) -> Steps[PlacedPattern]:
        if (pattern, below) not in self._seats:
            if len(self._seats) > MOST_SEATS_KEPT:
                self._seats.clear()
            self._seats[pattern, below] = yield from seat(
                self.scaled, pattern, below.blocks if below else self.scaled.deck
            )
        return self._seats[pattern, below]

    def _fill(
        self, allowance: Allowance, below: PlacedPattern | None, placed: Iterable[Block], window: Rect
    ) -> Steps[PlacedPattern]:
        """The filler works from one corner, so it is given any one of the four mirror images."""
        scaled, (in_x, in_y) = self.scaled, self.rng.choice(MIRRORS)
        under = mirror(scaled, below.blocks if below else scaled.deck, in_x, in_y)
        left, bottom, right, top = window
        left, right = (scaled.length - right, scaled.length - left) if in_x else (left, right)
        bottom, top = (scaled.width - top, scaled.width - bottom) if in_y else (bottom, top)
        placed = mirror(scaled, placed, in_x, in_y)
        blocks = yield from fill(allowance, under, Rect(left, bottom, right, top), placed, self.rng)
        return PlacedPattern(scaled, mirror(scaled, blocks, in_x, in_y))

    def _window(self, allowance: Allowance, below: PlacedPattern | None) -> Rect:
        """What lies below, and by chance some of the way that a box could reach out over its edges."""
        scaled, rng = self.scaled, self.rng
        needed, whole = scaled.support
        if not needed:
            return scaled.reach
        box_type = scaled.types[rng.choice(list(allowance.stock))]
        under = below.outline if below else Rect(0, 0, scaled.length, scaled.width)
        give = [
            (rng.choice(box_type[:2]) - scaled.gap)
            * (whole - needed)
            * rng.choice((0, 1, 1, 2))
            // (2 * whole)
            for _ in range(2)
        ]
        return Rect(
            max(under.left - give[0], scaled.reach.left),
            max(under.bottom - give[1], scaled.reach.bottom),
            min(under.right + 2 * give[0], scaled.reach.right),
            min(under.top + 2 * give[1], scaled.reach.top),
        )
