"""A whole load, and the one funnel that every candidate passes through."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property, reduce
from itertools import groupby

from ...searching.steps import Steps
from .placed_pattern import PlacedPattern, enclosing
from .scaled_problem import ScaledProblem


class Load:
    """Tiers, bottom first. Whoever builds one sees to stock, height, weight and support."""

    def __init__(self, grid: ScaledProblem, tiers: Iterable[PlacedPattern]) -> None:
        self.grid = grid
        self.tiers = tuple(tiers)
        self.uses = Counter(self.tiers)
        self.counts: Counter[int] = Counter()
        self.value = self.weight = self.height = self.dispersion = 0
        for tier, times in self.uses.items():
            for kind, count in tier.counts.items():
                self.counts[kind] += count * times
            self.value += tier.value * times
            self.weight += tier.weight * times
            self.height += tier.height * times
            self.dispersion = max(self.dispersion, tier.dispersion)

    @cached_property
    def missing(self) -> dict[int, int]:
        """How far each unmet minimum is from being met."""
        minimums = self.grid.minimums.items()
        return {kind: least - self.counts[kind] for kind, least in minimums if self.counts[kind] < least}

    @cached_property
    def shortfall(self) -> int:
        grid = self.grid
        return sum(
            count * grid.areas[kind] * (grid.heights[kind] or 1) for kind, count in self.missing.items()
        )

    @property
    def merit(self) -> tuple[int, ...]:
        """The part of the rank that is worth a longer search."""
        return self.rank[:6]

    @cached_property
    def rank(self) -> tuple[int, ...]:
        """More is better. After value and grouping: no overhang, low, few patterns, heavy low, tidy."""
        if not self.tiers:
            return -self.shortfall, -1
        grid = self.grid
        moment = level = 0
        for tier in self.tiers:
            moment += tier.weight * (2 * level + tier.height)
            level += tier.height
        whole = reduce(enclosing, (tier.outline for tier in self.uses))
        worthless = [it for it in self.counts if not grid.kinds[it].value and grid.kinds[it].most is not None]
        return (
            -self.shortfall,
            self.value,
            -self.dispersion,
            sum(self.counts[kind] for kind in worthless),
            -(whole.length > grid.length) - (whole.width > grid.width),
            -self.height if grid.headroom is not None else 0,
            -len(self.uses),
            -moment if len(self.tiers) > 1 else 0,
            -sum(1 for _ in groupby(self.tiers)),
            -(whole.length + whole.width) // max(1, min(grid.length, grid.width) // 10_000),
        )


class LoadFront:
    """`loads` is most value first; each later one has strictly less value and less dispersion.

    `bound` holds for every load of the problem. `nearest` is the load that came closest to the minimums.
    """

    def __init__(self, bound: int, max_dispersion: int | None) -> None:
        self.loads: list[Load] = []
        self.bound = bound
        self.max_dispersion = max_dispersion
        self.nearest: Load | None = None
        self.revision = 0
        self.engine_is_next = False

    @property
    def value(self) -> int:
        return self.loads[0].value if self.loads else -1

    @property
    def leader(self) -> Load | None:
        return self.loads[0] if self.loads else self.nearest

    @property
    def proven(self) -> bool:
        return self.value >= self.bound

    @property
    def complete(self) -> bool:
        """Neither value nor grouping can improve."""
        return self.proven and (not self.loads or self.loads[0].dispersion == 0)

    def best_within(self, most_dispersion: int | None) -> Load | None:
        fitting = (it for it in self.loads if most_dispersion is None or it.dispersion <= most_dispersion)
        return next(fitting, None)

    def pause_for_engine(self) -> Steps[None]:
        """Lets the best so far be shown before NumPy is imported, which a browser may still be loading."""
        self.engine_is_next = True
        yield
        self.engine_is_next = False

    def tighten(self, bound: int) -> None:
        if bound < self.bound:
            self.bound = bound
            self.revision += 1

    def offer(self, load: Load) -> bool:
        if not load.tiers or (self.max_dispersion is not None and load.dispersion > self.max_dispersion):
            return False
        if load.missing:
            if self.nearest is None or load.rank > self.nearest.rank:
                self.nearest = load
            return False
        rival = self.best_within(load.dispersion)
        if rival and (rival.value > load.value or rival.rank >= load.rank):
            return False
        others = [it for it in self.loads if it.value > load.value or it.dispersion < load.dispersion]
        self.loads = sorted([*others, load], key=lambda it: -it.value)
        self.revision += 1
        return True
