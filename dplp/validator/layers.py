"""How flat layers rest on each other: support, crush and standing. Each pair of patterns is seen once."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from ..decimals import describe, to_text
from ..problem import Box, Problem
from ..result import Layout, Placement
from ..searching.steps import Steps
from .contacts import DECK, Contact, contact, hand_down
from .failures import Unstable
from .plane import BOXES_PER_STEP, Rectangle, resting_areas
from .rules import check_support_share, crushed, most_carried
from .spans import Spans, members
from .standing import Pile, check_standing
from .standing.bearing import Region, bearing_region, holds_centre

#: The shortcut by solid columns compares every pair of patterns, so it is for loads with few.
MOST_PATTERNS_FOR_COLUMNS = 5
#: The most boxes that are spelled out one by one, which only a load that needs counterweights calls for.
MOST_BOXES_SPELLED_OUT = 100_000
BOXES_PER_REGION_STEP = 100


def named(placement: Placement) -> str:
    return f"{describe(placement.box)} at ({to_text(placement.x)}, {to_text(placement.y)})"


class Layers:
    """A layer rests on the one directly below it. As a pattern's index, DECK is the deck."""

    def __init__(self, layout: Layout, patterns: Sequence[list[Rectangle]], deck: Rectangle) -> None:
        self._layout, self._layers = layout, layout.layers
        self._patterns = {DECK: [deck], **dict(enumerate(patterns))}
        self._resting: dict[tuple[int, int], list[int]] = {}
        self._contacts: dict[tuple[int, int], list[list[Contact]]] = {}

    def check_support(self, problem: Problem) -> Steps[None]:
        share = problem.pallet.min_support
        needed, whole = share.as_integer_ratio()
        for layer, (lower, upper) in enumerate(zip((DECK, *self._layers), self._layers, strict=False)):
            if lower == upper or (lower, upper) in self._resting or not needed:
                continue
            areas = yield from self._resting_areas(lower, upper)
            for index, (left, bottom, right, top) in enumerate(self._patterns[upper]):
                if areas[index] * whole < needed * (area := (right - left) * (top - bottom)):
                    check_support_share(share, areas[index], area, self._named(layer, index))

    def check_carrying(self, boxes: Mapping[str, Box]) -> Steps[None]:
        """From the top down. Of like layers in columns, only the lowest needs a look."""
        limits = {name: most_carried(box) for name, box in boxes.items()}
        weights = {name: float(box.weight or 0) for name, box in boxes.items()}
        layer, carried = len(self._layers), [0.0] * len(self._patterns[self._layers[-1]])
        for pattern, run in groupby(reversed(self._layers)):
            layer -= (count := len(list(run)))
            lower = self._layers[layer - 1] if layer else DECK
            contacts = yield from self._contacts_on(lower, pattern)
            below = [0.0] * len(self._patterns[lower])
            for index, placement in enumerate(self._layout.patterns[pattern].placements):
                weight = weights[placement.box]
                if (load := carried[index] + (count - 1) * weight) > limits[placement.box]:
                    raise crushed(boxes[placement.box], self._named(layer, index), load)
                hand_down(load + weight, contacts[index], below)
                if index % BOXES_PER_STEP == 0:
                    yield
            carried = below

    def check_standing(self, masses: Mapping[str, float]) -> Steps[None]:
        if len(self._layout.patterns) <= MOST_PATTERNS_FOR_COLUMNS and (yield from self._stands_on_columns()):
            return
        if (yield from self._stands_on_regions()):
            return
        if sum(len(self._patterns[pattern]) for pattern in self._layers) > MOST_BOXES_SPELLED_OUT:
            raise Unstable("the load is too large to be shown to stand.")
        pile, places = yield from self._spelled_out(masses)
        yield from check_standing(pile, lambda index: self._named(*places[index]))

    def _stands_on_columns(self) -> Steps[bool]:
        """Whether over half of each box is solid down to the deck. Its centre is then among those parts."""
        for upper, layer in {pattern: layer for layer, pattern in enumerate(self._layers)}.items():
            areas = [(right - left) * (top - bottom) for left, bottom, right, top in self._patterns[upper]]
            solid = areas
            for lower in {DECK, *self._layers[:layer]} - {upper}:
                resting = yield from self._resting_areas(lower, upper)
                solid = [part - area + rest for part, area, rest in zip(solid, areas, resting, strict=True)]
            if any(2 * part <= area for part, area in zip(solid, areas, strict=True)):
                return False
            yield
        return True

    def _stands_on_regions(self) -> Steps[bool]:
        """Whether each centre is in its bearing region. Once the regions repeat, layers cost nothing."""
        latest: dict[tuple[int, int], tuple[list[Region], list[Region]]] = {}
        below: list[Region] = []
        for lower, upper in zip((DECK, *self._layers), self._layers, strict=False):
            if lower == upper:
                continue
            known_below, regions = latest.get((lower, upper), (None, []))
            if known_below is not below and known_below != below:
                regions = []
                for index, contacts in enumerate((yield from self._contacts_on(lower, upper))):
                    regions.append(bearing_region(contacts, below))
                    if not holds_centre(regions[index], self._patterns[upper][index]):
                        return False
                    if index % BOXES_PER_REGION_STEP == 0:
                        yield
            latest[lower, upper], below = (below, regions), regions
        return True

    def _spelled_out(self, masses: Mapping[str, float]) -> Steps[tuple[Pile, list[tuple[int, int]]]]:
        """Every box of the load, and each one's layer and place in its pattern."""
        footprints: list[Rectangle] = []
        all_contacts: list[list[Contact]] = []
        places: list[tuple[int, int]] = []
        weights = []
        for layer, (lower, upper) in enumerate(zip((DECK, *self._layers), self._layers, strict=False)):
            first_below = len(footprints) - len(self._patterns[lower]) if layer else 0
            for index, contacts in enumerate((yield from self._contacts_on(lower, upper))):
                all_contacts.append(
                    [(first_below + support, patch, area) for support, patch, area in contacts]
                )
                weights.append(masses[self._layout.patterns[upper].placements[index].box])
                places.append((layer, index))
                if index % BOXES_PER_STEP == 0:
                    yield
            footprints += self._patterns[upper]
        return Pile(footprints, all_contacts, weights), places

    def _resting_areas(self, lower: int, upper: int) -> Steps[list[int]]:
        if (lower, upper) not in self._resting:
            areas = []
            for area in resting_areas(self._patterns[upper], self._patterns[lower]):
                areas.append(area)
                if len(areas) % BOXES_PER_STEP == 0:
                    yield
            self._resting[lower, upper] = areas
        return self._resting[lower, upper]

    def _contacts_on(self, lower: int, upper: int) -> Steps[list[list[Contact]]]:
        """For each box of the upper pattern. A support's index is its place in the lower one."""
        if (lower, upper) not in self._contacts:
            below = self._patterns[lower]
            along = yield from Spans.of([box[0] for box in below], [box[2] for box in below])
            across = yield from Spans.of([box[1] for box in below], [box[3] for box in below])
            all_contacts = []
            for index, box in enumerate(self._patterns[upper]):
                under = members(along.crossing(box[0], box[2]) & across.crossing(box[1], box[3]))
                touches = (contact(DECK if lower == DECK else other, box, below[other]) for other in under)
                all_contacts.append([found for found in touches if found])
                if index % BOXES_PER_STEP == 0:
                    yield
            self._contacts[lower, upper] = all_contacts
        return self._contacts[lower, upper]

    def _named(self, layer: int, index: int) -> str:
        return f"in layer {layer + 1}, {named(self._layout.patterns[self._layers[layer]].placements[index])}"
