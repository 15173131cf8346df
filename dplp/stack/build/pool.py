"""Good patterns that were found once, kept for any later layer that they suit."""

from heapq import nlargest

from .. import tuning
from ..model.allowance import Allowance
from ..model.placed_pattern import PlacedPattern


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
        if len(patterns) > tuning.POOL_PER_HEIGHT:
            # The best pattern of one type alone is the most widely useful, so mixed ones go first.
            del patterns[min(patterns, key=lambda pattern: (len(pattern.counts) == 1, pattern.area))]

    def best_for(self, allowance: Allowance, count: int) -> list[PlacedPattern]:
        """Those that are worth most once cut down to the allowance."""
        scaled, most_dispersion = allowance.scaled, allowance.max_dispersion
        scores = {
            pattern: (allowance.score(allowance.allowed(pattern.counts)), -pattern.dispersion)
            for height in dict.fromkeys(scaled.heights[box] for box in allowance.stock)
            for pattern in self._by_height.get(height, ())
            if scaled.reach.fits(pattern.outline)
            and (most_dispersion is None or pattern.dispersion <= most_dispersion)
            and any(box in allowance.stock for box in pattern.counts)
        }
        return nlargest(count, scores, key=scores.__getitem__)


def _outdoes(pattern: PlacedPattern, other: PlacedPattern) -> bool:
    """Where there is overhang, a smaller outline counts too: it may rest on what the other does not."""
    has_all = all(pattern.counts[box] >= count for box, count in other.counts.items())
    is_no_wider = not pattern.overhangs or other.outline.fits(pattern.outline)
    return has_all and is_no_wider and pattern.dispersion <= other.dispersion
