"""Orders that can't be packed as they are given, and boxes that fit on no pallet."""

from collections.abc import Iterator

from ..errors import FAULTS_SHOWN, Fault, InputError, NoAnswer
from ..messages import FieldName, Listing, Message, Quoted
from ..problem import Problem
from ..problem.box import owner_of
from ..problem.problem import require_problem, with_rounded_heights
from ..problem.record import fault_of
from ..solving.obstacles import Obstacle, obstacle_note
from .model import MOST_BOXES, ScaledOrder


def as_order(problem: Problem, max_pallets: int | None) -> Problem:
    """The problem, with one of each box if none has a quantity. Raises InputError if it is no order."""
    require_problem(problem)
    if faults := list(_faults(problem, max_pallets)):
        raise InputError.of(faults)
    problem = with_rounded_heights(problem)
    if max_pallets is not None or problem.boxes[0].quantity is not None:
        return problem
    boxes = [box.replace(quantity=max(1, box.minimum)) for box in problem.boxes]
    return problem.replace(boxes=boxes, notes=(*problem.notes, Message("packing.one_of_each")))


def _faults(problem: Problem, max_pallets: int | None) -> Iterator[Fault]:
    if problem.pallet.max_height is None:
        needed = Message("packing.needs", field=FieldName("max_height"))
        yield fault_of(Message("problem.pallet"), needed, "max_height")
    needs_quantities = max_pallets is None and any(box.quantity is not None for box in problem.boxes)
    for index, box in enumerate(problem.boxes):
        if box.height is None:
            yield fault_of(
                owner_of(box.name), Message("packing.needs", field=FieldName("height")), "height", index
            )
        if needs_quantities and box.quantity is None:
            lacking = Message("packing.needs_quantity", field=FieldName("quantity"))
            yield fault_of(owner_of(box.name), lacking, "quantity", index)
    counts = [box.quantity or box.minimum for box in problem.boxes]
    if sum(counts) > MOST_BOXES:
        index = counts.index(max(counts))
        name, field = Quoted(problem.boxes[index].name), FieldName("quantity")
        message = Message(
            "packing.too_many_boxes",
            count=sum(counts),
            limit=MOST_BOXES,
            box=name,
            field=field,
            most=max(counts),
        )
        yield Fault(message, index, "quantity")


def refuse_endless(order: ScaledOrder) -> None:
    """Raises InputError for an endless supply of a box so small that one load would pass the limit."""
    for index, box in enumerate(order.problem.boxes):
        if box.quantity is None and (most := order.most_on_a_pallet(index)) > MOST_BOXES:
            message = Message(
                "packing.endless_too_many", field=FieldName("quantity"), count=most, limit=MOST_BOXES
            )
            raise InputError.of([fault_of(owner_of(box.name), message, "quantity", index)])


def obstacle(order: ScaledOrder, index: int, left_out: bool = True) -> Message | None:
    """Why a box fits on no pallet, if so. `left_out` words it for a shipment that was made without it."""
    cause = _obstacle(order, index)
    return obstacle_note(order.problem, order.problem.boxes[index], cause, left_out) if cause else None


def _obstacle(order: ScaledOrder, index: int) -> Obstacle | None:
    box_type, shapes = order.types[index], order.shapes[index]
    if not shapes:
        return "height" if all(dz > order.headroom for *_, dz in box_type.shapes) else "size"
    if order.max_weight is not None and box_type.weight > order.max_weight:
        return "weight"
    return None if any(map(order.rests_on_deck, shapes)) else "support"


def refuse_unshippable(order: ScaledOrder, unfit: list[int], anything_fits: bool) -> None:
    """Raises NoAnswer if nothing can ship, or a box with a minimum can't."""
    boxes = order.problem.boxes
    blocked = [index for index in unfit if boxes[index].minimum]
    if anything_fits and not blocked:
        return
    if not (at_fault := blocked or unfit):
        raise NoAnswer(Message("packing.nothing_ordered"), True, [box.name for box in boxes])
    causes = [obstacle(order, index, left_out=False) for index in at_fault[:FAULTS_SHOWN]]
    if len(at_fault) > FAULTS_SHOWN:
        causes.append(Message("common.more", count=len(at_fault) - FAULTS_SHOWN))
    key = "solving.minimums_blocked" if blocked else "solving.no_box_fits"
    raise NoAnswer(
        Message(key, causes=Listing(causes, "space")), True, [boxes[index].name for index in at_fault]
    )
