"""Good patterns that were found once, kept for any later layer that they suit."""

from heapq import nlargest

from ..model.allowance import Allowance
from ..model.placed_pattern import PlacedPattern

MOST_PER_HEIGHT = 40


class Pool:
    def __init__(self) -> None:
        self._by_height: dict[int, dict[PlacedPattern, None]] = {}

    def add(self, tier: PlacedPattern) -> None:
        tiers = self._by_height.setdefault(tier.height, {})
        for rival in [it for it in tiers if it.counts.keys() == tier.counts.keys()]:
            if _outdoes(rival, tier):
                return
            if _outdoes(tier, rival):
                del tiers[rival]
        tiers[tier] = None
        if len(tiers) > MOST_PER_HEIGHT:
            # The best pattern of one kind alone is the most widely useful, so mixed ones go first.
            del tiers[min(tiers, key=lambda it: (len(it.counts) == 1, it.area))]

    def best_for(self, order: Allowance, count: int) -> list[PlacedPattern]:
        """Those that are worth most once cut down to the order."""
        reach, most_dispersion = order.grid.reach, order.max_dispersion
        tiers = [
            tier
            for height in dict.fromkeys(order.grid.heights[kind] for kind in order.stock)
            for tier in self._by_height.get(height, ())
            if tier.outline.length <= reach.length
            and tier.outline.width <= reach.width
            and (most_dispersion is None or tier.dispersion <= most_dispersion)
            and any(kind in order.stock for kind in tier.counts)
        ]
        return nlargest(count, tiers, key=lambda it: (order.score(order.allowed(it.counts)), -it.dispersion))


def _outdoes(tier: PlacedPattern, other: PlacedPattern) -> bool:
    """A smaller outline counts too: it may rest on what the other does not."""
    return (
        tier.dispersion <= other.dispersion
        and all(tier.counts[kind] >= count for kind, count in other.counts.items())
        and (
            not tier.overhangs
            or (tier.outline.length <= other.outline.length and tier.outline.width <= other.outline.width)
        )
    )
