"""A whole load, and the one funnel that every candidate passes through."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property, reduce
from itertools import groupby

from ...searching.front import Front
from ...searching.steps import Steps
from .placed_pattern import PlacedPattern, enclosing
from .scaled_problem import ScaledProblem


class Load:
    """Patterns, bottom first. Whoever builds one sees to stock, height, weight and support."""

    def __init__(self, scaled: ScaledProblem, patterns: Iterable[PlacedPattern]) -> None:
        self.scaled = scaled
        self.layers = tuple(patterns)
        self.uses = Counter(self.layers)
        self.counts: Counter[int] = Counter()
        self.value = self.weight = self.height = self.dispersion = 0
        for pattern, times in self.uses.items():
            for box, count in pattern.counts.items():
                self.counts[box] += count * times
            self.value += pattern.value * times
            self.weight += pattern.weight * times
            self.height += pattern.height * times
            self.dispersion = max(self.dispersion, pattern.dispersion)

    @cached_property
    def missing(self) -> dict[int, int]:
        """How far each unmet minimum is from being met."""
        minimums = self.scaled.minimums.items()
        return {box: least - self.counts[box] for box, least in minimums if self.counts[box] < least}

    @cached_property
    def shortfall(self) -> int:
        scaled = self.scaled
        return sum(
            count * scaled.areas[box] * (scaled.heights[box] or 1) for box, count in self.missing.items()
        )

    @property
    def merit(self) -> tuple[int, ...]:
        """The part of the rank that is worth a longer search."""
        return self.rank[:6]

    @cached_property
    def rank(self) -> tuple[int, ...]:
        """More is better. After value and grouping: no overhang, low, few patterns, heavy low, tidy."""
        if not self.layers:
            return -self.shortfall, -1
        scaled = self.scaled
        moment = level = 0
        for pattern in self.layers:
            moment += pattern.weight * (2 * level + pattern.height)
            level += pattern.height
        whole = reduce(enclosing, (pattern.outline for pattern in self.uses))
        worthless = [
            box
            for box in self.counts
            if not scaled.types[box].value and scaled.types[box].quantity is not None
        ]
        return (
            -self.shortfall,
            self.value,
            -self.dispersion,
            sum(self.counts[box] for box in worthless),
            -(whole.length > scaled.length) - (whole.width > scaled.width),
            -self.height if scaled.headroom is not None else 0,
            -len(self.uses),
            -moment if len(self.layers) > 1 else 0,
            -sum(1 for _ in groupby(self.layers)),
            -(whole.length + whole.width) // max(1, min(scaled.length, scaled.width) // 10_000),
        )


class LoadFront(Front[Load]):
    """`nearest` is the load that came closest to the minimums, of those that miss one."""

    def __init__(self, bound: int, max_dispersion: int | None) -> None:
        super().__init__(bound, max_dispersion)
        self.nearest: Load | None = None
        self.engine_is_next = False

    @property
    def leader(self) -> Load | None:
        return self.best or self.nearest

    def pause_for_engine(self) -> Steps[None]:
        """Lets the best so far be shown before NumPy is imported, which a browser may still be loading."""
        self.engine_is_next = True
        yield
        self.engine_is_next = False

    def offer(self, load: Load) -> bool:
        if not load.layers or (self.max_dispersion is not None and load.dispersion > self.max_dispersion):
            return False
        if load.missing:
            if self.nearest is None or load.rank > self.nearest.rank:
                self.nearest = load
            return False
        return self.add(load)
