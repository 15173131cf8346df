"""What a user would otherwise wonder about: boxes left out, and the limit that was reached."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from ..decimals import EXACT, to_text
from ..problem import Problem
from ..result import Layout
from ..stack.model.load import Load
from ..stack.model.scaled_problem import ScaledProblem

MOST_LISTED = 30


def listing(parts: Sequence[str]) -> str:
    if len(parts) > MOST_LISTED:
        parts = [*parts[: MOST_LISTED - 1], f"{len(parts) - MOST_LISTED + 1} more types"]
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))


def obstacle(problem: Problem, scaled: ScaledProblem, index: int) -> str:
    """Why no load can hold a box. It completes the sentence "<box> …"."""
    box, pallet, unit = problem.boxes[index], problem.pallet, problem.unit
    size = f"{to_text(box.length)} × {to_text(box.width)} {unit}"
    match scaled.obstacles[index]:
        case "quantity":
            return "has a quantity of 0"
        case "size":
            length = EXACT.fma(2, pallet.overhang_length, pallet.length)
            width = EXACT.fma(2, pallet.overhang_width, pallet.width)
            turned = box.width <= length and box.length <= width
            advice = " unless it may be rotated" if turned else ""
            space = f"{to_text(length)} × {to_text(width)} {unit}"
            return f"is {size} and does not fit in the pallet's {space}{advice}"
        case "height":
            room = scaled.height_scale.decimal(scaled.headroom or 0)
            return f"is {_amount(box.height, unit)} high, and the height limit leaves {_amount(room, unit)}"
        case "weight":
            weight, limit = (
                _amount(box.weight, problem.weight_unit),
                _amount(pallet.max_weight, problem.weight_unit),
            )
            return f"weighs {weight}, and the limit for the whole load is {limit}"
        case "support":
            deck = f"{to_text(pallet.length)} × {to_text(pallet.width)} {unit}"
            share = to_text(EXACT.multiply(pallet.min_support, 100))
            return f"is {size}, so less than {share}% of it would rest on the {deck} deck"


def notes(
    problem: Problem, scaled: ScaledProblem, load: Load, layout: Layout, method: str
) -> tuple[str, ...]:
    waiting = [box for box in scaled.stock if scaled.types[box].quantity != load.counts[box]]
    return (
        *problem.notes,
        *_left_out(problem, scaled),
        *_left_behind(problem, scaled, load, waiting),
        *(_limit_reached(problem, scaled, load, waiting, method) if waiting else ()),
        *_options_unused(problem, layout),
    )


def _amount(number: Decimal | None, unit: str) -> str:
    return f"{to_text(number or Decimal(0))} {unit}"


def _left_out(problem: Problem, scaled: ScaledProblem) -> Iterator[str]:
    """An order may list many boxes that aren't wanted this time, so those share one note."""
    unwanted = [problem.boxes[box].name for box, cause in scaled.obstacles.items() if cause == "quantity"]
    if len(unwanted) > 1:
        yield f"{listing(unwanted)} were left out: they have a quantity of 0."
    for box, cause in scaled.obstacles.items():
        if cause != "quantity" or len(unwanted) == 1:
            yield f"{problem.boxes[box].name} was left out: it {obstacle(problem, scaled, box)}."


def _left_behind(problem: Problem, scaled: ScaledProblem, load: Load, waiting: list[int]) -> Iterator[str]:
    boxes = [(problem.boxes[index], load.counts[index]) for index in waiting]
    if over := [
        f"{box.quantity - count:,} of {box.name}" for box, count in boxes if box.quantity is not None
    ]:
        yield f"Left over for another pallet: {listing(over)}."
    if unused := [box.name for box, count in boxes if box.quantity is None and not count]:
        them = "them" if len(unused) > 1 else "it"
        yield f"Not used: {listing(unused)}. No better load was found with {them}. Set a minimum to insist."


def _limit_reached(
    problem: Problem, scaled: ScaledProblem, load: Load, waiting: list[int], method: str
) -> Iterator[str]:
    pallet, unit, layers = problem.pallet, problem.unit, len(load.layers)
    stack = f"The stack ends at {layers:,} layer{'s' * (layers > 1)}"
    lowest = min(scaled.heights[box] for box in waiting)
    if (
        scaled.max_weight is not None
        and load.weight + min(scaled.types[box].weight for box in waiting) > scaled.max_weight
    ):
        yield f"The weight limit of {_amount(pallet.max_weight, problem.weight_unit)} allows no further box."
    elif scaled.headroom is None:
        if any(scaled.heights):
            yield "This is one layer, as the pallet has no height limit. Give one to stack."
    elif load.height + lowest > scaled.headroom:
        yield f"{stack}: another would pass the height limit of {_amount(pallet.max_height, unit)}."
    elif full := [
        problem.boxes[box].name
        for depth, pattern in enumerate(reversed(load.layers))
        if pattern.layers_above <= depth
        for box in pattern.counts
        if scaled.layers_above[box] == depth
    ]:
        yield f"{stack}: no more layers may lie above {listing(full)}."
    elif method == "hatefi":
        yield f"{stack}: the paper's method only repeats one layer, and what is left makes no other."
    elif not load.layers[-1].layers_above:
        yield f"{stack}: the top one has boxes of several heights, so nothing can lie on it."
    else:
        yield f"{stack}: no way was found to support the boxes that are left, within the limits."


def _options_unused(problem: Problem, layout: Layout) -> Iterator[str]:
    pallet = problem.pallet
    if max(pallet.overhang_length, pallet.overhang_width) > 0 and all(
        min(placement.x, placement.y) >= 0
        and EXACT.add(placement.x, placement.dx) <= pallet.length
        and EXACT.add(placement.y, placement.dy) <= pallet.width
        for pattern in layout.patterns
        for placement in pattern.placements
    ):
        yield "The overhang is not used, as it gained nothing."
    if pallet.interlock and any(
        a == b == c for a, b, c in zip(*(layout.layers[n:] for n in range(3)), strict=False)
    ):
        yield "Like layers stand in columns: no mirrored or turned copy bridges their joints with support."
