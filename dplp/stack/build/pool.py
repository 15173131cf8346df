"""Good patterns that were found once, kept for any later layer that they suit."""

from heapq import nlargest

from ..model.allowance import Allowance
from ..model.placed_pattern import PlacedPattern

MOST_PER_HEIGHT = 40


class Pool:
    def __init__(self) -> None:
        self._by_height: dict[int, dict[PlacedPattern, None]] = {}

    def add(self, pattern: PlacedPattern) -> None:
        patterns = self._by_height.setdefault(pattern.height, {})
        for rival in [other for other in patterns if other.counts.keys() == pattern.counts.keys()]:
            if _outdoes(rival, pattern):
                return
            if _outdoes(pattern, rival):
                del patterns[rival]
        patterns[pattern] = None
        if len(patterns) > MOST_PER_HEIGHT:
            # The best pattern of one type alone is the most widely useful, so mixed ones go first.
            del patterns[min(patterns, key=lambda pattern: (len(pattern.counts) == 1, pattern.area))]

    def best_for(self, allowance: Allowance, count: int) -> list[PlacedPattern]:
        """Those that are worth most once cut down to the order."""
        reach, most_dispersion = allowance.scaled.reach, allowance.max_dispersion
        patterns = [
            pattern
            for height in dict.fromkeys(allowance.scaled.heights[box] for box in allowance.stock)
            for pattern in self._by_height.get(height, ())
            if pattern.outline.length <= reach.length
            and pattern.outline.width <= reach.width
            and (most_dispersion is None or pattern.dispersion <= most_dispersion)
            and any(box in allowance.stock for box in pattern.counts)
        ]
        return nlargest(
            count,
            patterns,
            key=lambda box_type: (allowance.score(allowance.allowed(box_type.counts)), -box_type.dispersion),
        )


def _outdoes(pattern: PlacedPattern, other: PlacedPattern) -> bool:
    """A smaller outline counts too: it may rest on what the other does not."""
    return (
        pattern.dispersion <= other.dispersion
        and all(pattern.counts[box] >= count for box, count in other.counts.items())
        and (
            not pattern.overhangs
            or (
                pattern.outline.length <= other.outline.length
                and pattern.outline.width <= other.outline.width
            )
        )
    )
