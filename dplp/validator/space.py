"""A load's boxes in three dimensions and whole numbers: what each rests on, and which face each other."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple, Self

from ..decimals import EXACT, describe, to_text
from ..problem import Problem
from ..searching.steps import Steps
from ..shipment import PlacedBox
from .contacts import DECK, Contact, contact
from .failures import CheckFailed
from .plane import BOXES_PER_STEP, Rectangle
from .ruler import Ruler
from .rules import check_support_share
from .spans import Spans, members

#: Between two pauses, counting a box and each of its neighbours that is looked at.
VISITS_PER_STEP = 400


def named(placements: Sequence[PlacedBox], index: int) -> str:
    name, *corner = placements[index][:4]
    return f"box {index + 1}, {describe(name)} at ({', '.join(to_text(Decimal(at)) for at in corner)}),"


class Space(NamedTuple):
    problem: Problem
    placements: Sequence[PlacedBox]
    ruler: Ruler
    footprints: list[Rectangle]
    undersides: list[int]
    tops: list[int]
    along: Spans
    across: Spans
    upwards: Spans

    @classmethod
    def of(cls, problem: Problem, placements: Sequence[PlacedBox]) -> Steps[Self]:
        pallet = problem.pallet
        lengths = {pallet.length, pallet.width, pallet.overhang_length, pallet.overhang_width}
        lengths |= {pallet.gap, pallet.height}
        batches = [placements[at : at + BOXES_PER_STEP] for at in range(0, len(placements), BOXES_PER_STEP)]
        for batch in batches:
            lengths.update(*(placement[1:] for placement in batch))
            yield
        ruler = Ruler(lengths)
        footprints: list[Rectangle] = []
        undersides, tops = [], []
        for batch in batches:
            for _, x, y, z, dx, dy, dz in batch:
                footprints.append(
                    (left := ruler[x], bottom := ruler[y], left + ruler[dx], bottom + ruler[dy])
                )
                undersides.append(underside := ruler[z])
                tops.append(underside + ruler[dz])
            yield
        along = yield from Spans.of([box[0] for box in footprints], [box[2] for box in footprints])
        across = yield from Spans.of([box[1] for box in footprints], [box[3] for box in footprints])
        upwards = yield from Spans.of(undersides, tops)
        return cls(problem, placements, ruler, footprints, undersides, tops, along, across, upwards)

    def failure(self, index: int, fault: str) -> CheckFailed:
        return CheckFailed(f"{named(self.placements, index)} {fault}.")


def checked_contacts(space: Space) -> Steps[list[list[Contact]]]:
    """Each box's supports, once its place, its turn in the building order and its support are right."""
    pallet, ruler, footprints, tops = space.problem.pallet, space.ruler, space.footprints, space.tops
    length, width, deck_top = ruler[pallet.length], ruler[pallet.width], ruler[pallet.height]
    past_x, past_y = ruler[pallet.overhang_length], ruler[pallet.overhang_width]
    ceiling = ruler.steps_within(pallet.max_height or Decimal(0))
    tolerance = ruler.steps_within(space.problem.support_tolerance)
    needed, whole = pallet.min_support.as_integer_ratio()
    along, across, upwards = space.along.crossing, space.across.crossing, space.upwards.crossing
    all_contacts, visits = [], 0
    for index, (footprint, underside) in enumerate(zip(footprints, space.undersides, strict=True)):
        left, bottom, right, top = footprint
        if left < -past_x or bottom < -past_y or right > length + past_x or top > width + past_y:
            raise space.failure(index, "leaves the space allowed on the pallet")
        if tops[index] > ceiling:
            raise space.failure(index, f"reaches over the max_height of {pallet.max_height}")
        if underside < deck_top:
            raise space.failure(index, "is below the top of the deck")
        earlier = (1 << index) - 1
        near = (
            along(left, right) & across(bottom, top) & upwards(underside - tolerance - 1, ceiling) & earlier
        )
        contacts, levels = [], set()
        for other in members(near):
            if tops[other] > underside:
                raise space.failure(index, f"is in or under box {other + 1}, which is set down before it")
            if found := contact(other, footprint, footprints[other]):
                contacts.append(found)
                levels.add(tops[other])
        if underside - deck_top <= tolerance and (found := contact(DECK, footprint, (0, 0, length, width))):
            contacts.append(found)
            levels.add(deck_top)
        if underside not in levels:
            raise space.failure(index, "floats: it does not lie on the highest thing under it")
        visits += 1 + len(contacts)
        if len(levels) > 1:
            contacts = [found for found in contacts if not _is_covered(space, found[0], near)]
        resting, area = sum([found[2] for found in contacts]), (right - left) * (top - bottom)
        if resting * whole < needed * area:
            check_support_share(pallet.min_support, resting, area, named(space.placements, index))
        if pallet.gap:
            _check_gap(space, index, earlier)
        all_contacts.append(contacts)
        if visits >= VISITS_PER_STEP:
            visits = 0
            yield
    return all_contacts


def _is_covered(space: Space, support: int, others: int) -> bool:
    """Whether one of the others lies over it. Of two boxes that overlap in plan, the later is the higher."""
    pallet, ruler = space.problem.pallet, space.ruler
    deck = 0, 0, ruler[pallet.length], ruler[pallet.width]
    left, bottom, right, top = deck if support == DECK else space.footprints[support]
    return bool(
        (others & space.along.crossing(left, right) & space.across.crossing(bottom, top)) >> support + 1
    )


def _check_gap(space: Space, index: int, earlier: int) -> None:
    gap = space.ruler[space.problem.pallet.gap]
    left, bottom, right, top = space.footprints[index]
    beside = earlier & space.upwards.crossing(space.undersides[index], space.tops[index])
    if (
        near := beside
        & space.along.crossing(left - gap, right + gap)
        & space.across.crossing(bottom - gap, top + gap)
    ):
        least = to_text(space.problem.pallet.gap)
        raise space.failure(index, f"is less than the gap of {least} from box {near.bit_length()}")


def dispersion(space: Space) -> Steps[int]:
    """Clusters less types. Like boxes are joined where they face each other across gap plus tolerance."""
    of_type: dict[str, int] = {}
    for index, placement in enumerate(space.placements):
        of_type[placement.box] = of_type.get(placement.box, 0) | 1 << index
        if index % BOXES_PER_STEP == 0:
            yield
    faced_by, clusters, visits = facing(space), 0, 0
    for unseen in of_type.values():
        while unseen:
            clusters += 1
            waiting = [unseen.bit_length() - 1]
            unseen ^= 1 << waiting[0]
            while waiting and unseen:
                if joined := faced_by(waiting.pop()) & unseen:
                    unseen ^= joined
                    waiting += members(joined)
                if (visits := visits + 1) % VISITS_PER_STEP == 0:
                    yield
    return clusters - len(of_type)


def facing(space: Space) -> Callable[[int], int]:
    """Gives the boxes that overlap a box on two axes, and come within reach of it on the third."""
    problem = space.problem
    reach = 1 + space.ruler.steps_within(EXACT.add(problem.pallet.gap, problem.support_tolerance))
    along, across, upwards = space.along.crossing, space.across.crossing, space.upwards.crossing

    def faced_by(index: int) -> int:
        left, bottom, right, top = space.footprints[index]
        low, high = space.undersides[index], space.tops[index]
        on_x, on_y, on_z = along(left, right), across(bottom, top), upwards(low, high)
        beside = along(left - reach, right + reach) & on_y | across(bottom - reach, top + reach) & on_x
        return beside & on_z | upwards(low - reach, high + reach) & on_x & on_y

    return faced_by
