"""The rules and figures that a layout and a shipment's load have in common."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from ..decimals import EXACT, describe, to_text
from ..problem import Box, Problem
from .failures import CheckFailed

#: What a box carries is a sum of floats, which may pass its max_load by this factor.
LOAD_ROUNDING = 1 + 1e-9


def check_one_group(boxes: Iterable[Box]) -> None:
    first, *others = boxes
    for box in others:
        if box.group != first.group:
            raise CheckFailed(f"{describe(first.name)} and {describe(box.name)} are of different groups.")


def checked_weight(problem: Problem, counts: Mapping[str, int]) -> Decimal:
    """A box without a weight adds none."""
    weight, limit = Decimal(0), problem.pallet.max_weight
    for box in problem.boxes:
        if box.weight and box.name in counts:
            weight = EXACT.fma(box.weight, counts[box.name], weight)
    if limit is not None and weight > limit:
        raise CheckFailed(f"the load weighs {float(weight)}, and max_weight is {limit}.")
    return weight


def masses(problem: Problem, boxes: Iterable[Box]) -> dict[str, float]:
    """The weights by which a load stands or tips. Unless every box has one, all are equally dense."""
    if all(box.weight is not None for box in problem.boxes):
        return {box.name: float(box.weight or 0) for box in boxes}
    return {box.name: float(box.volume or box.area) for box in boxes}


def most_carried(box: Box) -> float:
    return float("inf") if box.max_load is None else float(box.max_load) * LOAD_ROUNDING


def crushed(box: Box, place: str, carried: float) -> CheckFailed:
    return CheckFailed(
        f"{place} carries {carried:.6g}, and its max_load is {to_text(box.max_load or Decimal(0))}."
    )


def check_support_share(share: Decimal, resting: int, area: int, place: str) -> None:
    if Fraction(resting, area) < share:
        raise CheckFailed(
            f"{place} rests on {1000 * resting // area / 10}% of its area, and min_support is {share}."
        )


def check_counts(reported: Mapping[str, int], counts: Mapping[str, int]) -> None:
    for name in [*counts, *reported]:
        if (said := reported.get(name, 0)) != (true := counts.get(name, 0)):
            raise CheckFailed(f"there are {true} of {describe(name)}, not {said}.")


def checked_left_over(problem: Problem, counts: Mapping[str, int]) -> dict[str, int]:
    """What is left of each quantity, once no count is under its minimum or over its quantity."""
    left_over = {}
    for box in problem.boxes:
        count, name = counts.get(box.name, 0), describe(box.name)
        if count < box.minimum:
            raise CheckFailed(f"there are {count} of {name}, and its minimum is {box.minimum}.")
        if box.quantity is not None:
            if count > box.quantity:
                raise CheckFailed(f"there are {count} of {name}, over its quantity {box.quantity}.")
            left_over[box.name] = box.quantity - count
    return left_over


def check_left_over(reported: Mapping[str, int], left_over: Mapping[str, int]) -> None:
    for name in [*left_over, *reported]:
        if (said := reported.get(name, 0)) != (true := left_over.get(name, 0)):
            raise CheckFailed(f"left_over of {describe(name)} is {true}, not {said}.")


def check_seconds(seconds: float) -> None:
    if seconds < 0:
        raise CheckFailed(f"seconds is {seconds}, which is negative.")


def check_centre(reported: Sequence[float], centre: Sequence[float] | None, size: float) -> None:
    """`size` is a length on the scale of the load, which sets how far out a coordinate near 0 may be."""
    if centre is None or len(reported) != 3:
        raise CheckFailed("centre_of_gravity must be [x, y, z], and needs boxes with weights.")
    for axis, said, true in zip("xyz", reported, centre, strict=True):
        if not abs(said - true) <= 1e-6 * (abs(true) + size):
            raise CheckFailed(f"the centre of gravity's {axis} is {true}, not {said}.")
