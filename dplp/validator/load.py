"""Every rule of a valid load, and every figure that a shipment's load reports."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from math import isclose

from ..decimals import EXACT, tidy, to_text
from ..problem import Box, Problem
from ..searching.steps import Steps
from ..shipment import Load, PlacedBox
from .contacts import DECK, Contact, hand_down
from .failures import CheckFailed, differ
from .plane import BOXES_PER_STEP
from .rules import check_centre, check_counts, check_one_group, checked_weight, crushed, masses, most_carried
from .space import Space, checked_contacts, dispersion, named
from .standing import Pile, check_standing


def checked_load(
    problem: Problem, placements: Sequence[PlacedBox], copies: int = 1, margin: float = 0
) -> Steps[Load]:
    """The load of these boxes with its true figures, once it keeps every rule.

    With a `margin` it must stand with room to spare: that share of a contact, at each edge, takes no force.
    """
    load, pile = yield from _measure(problem, placements)
    pile = (yield from pile.with_margin(margin)) if margin else pile
    yield from check_standing(pile, lambda index: named(placements, index))
    return replace(load, copies=copies)


def check_load(problem: Problem, load: Load) -> Steps[None]:
    true, pile = yield from _measure(problem, load.placements)
    check_counts(load.counts, true.counts)
    if differ(load.height, true.height):
        raise CheckFailed(f"height is {to_text(true.height)}, not {to_text(load.height)}.")
    if load.weight is not None and (true.weight is None or differ(load.weight, true.weight)):
        raise CheckFailed(
            f"weight is {'unknown' if true.weight is None else true.weight}, not {load.weight}."
        )
    check_fill(load.fill, true.fill)
    if load.dispersion != true.dispersion:
        raise CheckFailed(f"dispersion is {true.dispersion}, not {load.dispersion}.")
    if load.centre_of_gravity is not None:
        check_centre(load.centre_of_gravity, true.centre_of_gravity, float(problem.pallet.length))
    yield from check_standing(pile, lambda index: named(load.placements, index))


def check_fill(reported: float, true: float) -> None:
    if not isclose(reported, true, rel_tol=1e-6):
        raise CheckFailed(f"fill is {true}, not {reported}.")


def fill_of(problem: Problem, counts: Mapping[str, int], height_above_deck: Decimal) -> float:
    volume = Decimal(0)
    for box in problem.boxes:
        if box.name in counts:
            volume = EXACT.fma(box.volume, counts[box.name], volume)
    room = EXACT.multiply(EXACT.multiply(problem.pallet.length, problem.pallet.width), height_above_deck)
    return float(EXACT.divide(volume, room))


def _measure(problem: Problem, placements: Sequence[PlacedBox]) -> Steps[tuple[Load, Pile]]:
    """Checks all but whether the load stands."""
    if not placements:
        raise CheckFailed("there is no box.")
    if problem.pallet.max_height is None:
        raise CheckFailed("the pallet has no max_height.")
    boxes = yield from _checked_types(problem, placements)
    check_one_group(boxes.values())
    held = Counter([placement.box for placement in placements])
    counts = {name: held[name] for name in boxes}
    weight = checked_weight(problem, counts)
    space = yield from Space.of(problem, placements)
    contacts = yield from checked_contacts(space)
    mass = masses(problem, boxes.values())
    pile = Pile(space.footprints, contacts, [mass[placement.box] for placement in placements])
    if any(box.max_load is not None or box.max_layers_above is not None for box in boxes.values()):
        yield from _check_carrying(boxes, placements, contacts)
    highest = placements[space.tops.index(max(space.tops))]
    height = tidy(EXACT.add(highest.z, highest.dz))
    has_weights = all(box.weight is not None for box in boxes.values())
    load = Load(
        copies=1,
        counts=counts,
        height=height,
        fill=fill_of(problem, counts, EXACT.subtract(height, problem.pallet.height)),
        dispersion=(yield from dispersion(space)),
        placements=tuple(placements),
        weight=tidy(weight) if has_weights else None,
        centre_of_gravity=(yield from _centre(space, boxes, weight)) if has_weights and weight else None,
    )
    return load, pile


def _checked_types(problem: Problem, placements: Sequence[PlacedBox]) -> Steps[dict[str, Box]]:
    """The types on the load, in the problem's order, once each box has a shape that its type allows."""
    boxes = {box.name: box for box in problem.boxes}
    seen = set()
    for index, (name, _, _, _, dx, dy, dz) in enumerate(placements):
        if (shaped := (name, dx, dy, dz)) not in seen:
            seen.add(shaped)
            if name not in boxes:
                raise CheckFailed(f"{named(placements, index)} is not a box of the problem.")
            if (dx, dy, dz) not in boxes[name].shapes:
                extent = " × ".join(map(to_text, (dx, dy, dz)))
                raise CheckFailed(
                    f"{named(placements, index)} is placed as {extent}, which that box does not allow."
                )
        if index % BOXES_PER_STEP == 0:
            yield
    used = {shaped[0] for shaped in seen}
    return {name: box for name, box in boxes.items() if name in used}


def _check_carrying(
    boxes: Mapping[str, Box], placements: Sequence[PlacedBox], contacts: list[list[Contact]]
) -> Steps[None]:
    """From the last box down: what each carries, and the longest chain of boxes on it."""
    weights = {name: float(box.weight or 0) for name, box in boxes.items()}
    limits = {name: most_carried(box) for name, box in boxes.items()}
    carried, chains = [0.0] * len(placements), [0] * len(placements)
    for index in reversed(range(len(placements))):
        box = boxes[placements[index].box]
        if carried[index] > limits[box.name]:
            raise crushed(box, named(placements, index), carried[index])
        if box.max_layers_above is not None and chains[index] > box.max_layers_above:
            raise CheckFailed(
                f"{named(placements, index)} has {chains[index]} above it, and its max_layers_above is "
                f"{box.max_layers_above}."
            )
        hand_down(carried[index] + weights[box.name], contacts[index], carried)
        for support, _, _ in contacts[index]:
            if support != DECK and chains[support] <= chains[index]:
                chains[support] = chains[index] + 1
        if index % BOXES_PER_STEP == 0:
            yield


def _centre(space: Space, boxes: Mapping[str, Box], weight: Decimal) -> Steps[tuple[float, ...]]:
    shares = {name: float(box.weight or 0) / float(weight) for name, box in boxes.items()}
    x = y = z = 0.0
    for index, (left, bottom, right, top) in enumerate(space.footprints):
        share = shares[space.placements[index].box]
        x += share * (left + right)
        y += share * (bottom + top)
        z += share * (space.undersides[index] + space.tops[index])
        if index % BOXES_PER_STEP == 0:
            yield
    return tuple(float(f"{doubled / (2 * space.ruler.scale):.12g}") for doubled in (x, y, z))
