"""Whether a load stands, whatever its boxes weigh.

A box's *bearing region* is where a weight on it can be passed down to the deck: the convex hull of its
supports' regions under it. The load stands if each box has its centre in its region. The validator also
accepts a load that counterweights hold up, which the search does not seek.
"""

from collections.abc import Sequence
from itertools import groupby

from ...searching.steps import Steps
from .. import tuning
from ..model.placed_pattern import PlacedPattern, footprints
from ..model.scaled_problem import ScaledProblem
from .contacts import contacts
from .polygons import Polygon, clipped, has_centre, hull_of, polygon_of
from .support import resting_area


def boxes_to_follow(layers: Sequence[PlacedPattern]) -> int:
    """The work of following weight down to the deck. Like layers in columns count once."""
    return sum(pattern.boxes for pattern, _ in groupby(layers))


class Standing:
    """It keeps the regions of the last load, as the next often begins with the same layers."""

    def __init__(self, scaled: ScaledProblem) -> None:
        self._scaled = scaled
        self._known: list[tuple[PlacedPattern, list[Polygon]]] = []

    def stands(self, layers: Sequence[PlacedPattern], most: int = tuning.MOST_BOXES_FOLLOWED) -> Steps[bool]:
        """False too if showing that it stands would mean following more than `most` boxes."""
        if len(set(layers)) <= tuning.FEW_PATTERNS and (yield from self._is_solid(layers)):
            return True
        return boxes_to_follow(layers) <= most and not (yield from self.tipping(layers))

    def tipping(self, layers: Sequence[PlacedPattern]) -> Steps[set[int]]:
        """The numbers of the boxes that tip, in the lowest layer that has any."""
        scaled, known, same = self._scaled, self._known, 0
        while same < min(len(known), len(layers)) and known[same][0] is layers[same]:
            same += 1
        del known[same:]
        deck = [polygon_of(box) for box in footprints(scaled.deck, scaled.gap)]
        for pattern in layers[same:]:
            below, under = (known[-1][0].blocks, known[-1][1]) if known else (scaled.deck, deck)
            regions, tipping = under, set()
            if pattern.blocks != below:
                regions = []
                for number, touches in enumerate(
                    (yield from contacts(pattern.footprints, below, scaled.gap))
                ):
                    regions.append(hull_of([clipped(under[support], patch) for support, patch in touches]))
                    if not has_centre(regions[number], pattern.footprints[number]):
                        tipping.add(number)
                    if number % 40 == 0:
                        yield
            if tipping:
                return tipping
            known.append((pattern, regions))
        return set()

    def _is_solid(self, layers: Sequence[PlacedPattern]) -> Steps[bool]:
        """A shortcut: if over half of a box is solid down to the deck, its centre is among those parts."""
        for upper, level in {pattern: level for level, pattern in enumerate(layers)}.items():
            lower = [self._scaled.deck, *(pattern.blocks for pattern in set(layers[:level]) - {upper})]
            for number, box in enumerate(upper.footprints):
                hollow = sum(box.area - resting_area(box, blocks, self._scaled.gap) for blocks in lower)
                if 2 * hollow >= box.area:
                    return False
                if number % 100 == 99:
                    yield
        return True
