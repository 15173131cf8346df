"""Why a sound problem has no answer."""

from ..decimals import to_text
from ..errors import FAULTS_SHOWN, Fault, InputError, NoAnswer
from ..messages import FieldName, Message
from ..problem import Problem
from ..problem.parts import owner_of
from ..problem.record import fault_of
from ..stack.bounds.volume import box_volume, load_volume
from ..stack.model.load import LoadFront
from ..stack.model.scaled_problem import ScaledProblem
from .notes import listing, obstacle


def refuse_unhonoured(problem: Problem) -> None:
    """Raises InputError for a field that flat layers would have to ignore."""
    boxes = [(index, box) for index, box in enumerate(problem.boxes) if box.quantity != 0]
    several_groups = len({box.group for _, box in boxes}) > 1
    faults = []
    for index, box in boxes:
        used = {
            "upright": not box.upright,
            "max_load": box.max_load is not None,
            "group": several_groups and box.group is not None,
        }
        for field in filter(used.get, used):
            message = Message("solving.not_honoured", field=FieldName(field))
            faults.append(fault_of(owner_of(box.name), message, field, index))
    if faults:
        raise InputError.of(faults)


def refuse_impossible(problem: Problem, scaled: ScaledProblem) -> None:
    """Raises NoAnswer where arithmetic alone proves that there is no load."""
    blocked = [box for box in scaled.minimums if box in scaled.obstacles]
    if blocked or not scaled.stock:
        types = blocked or sorted(scaled.obstacles)
        causes = [
            f"{problem.boxes[box].name} {obstacle(problem, scaled, box)}." for box in types[:FAULTS_SHOWN]
        ]
        more = [f"… and {len(types) - FAULTS_SHOWN} more."] * (len(types) > FAULTS_SHOWN)
        opening = "The minimums can't be met." if blocked else "No box fits."
        raise NoAnswer(" ".join([opening, *causes, *more]), True, _names(problem, types))
    least = scaled.minimums
    weight = sum(scaled.types[box].weight * count for box, count in least.items())
    if scaled.max_weight is not None and weight > scaled.max_weight:
        total, limit = (
            to_text(scaled.weight_scale.decimal(amount)) for amount in (weight, scaled.max_weight)
        )
        cause = f"they weigh {total} {problem.weight_unit}, and the limit is {limit} {problem.weight_unit}"
        raise _impossible(problem, [box for box in least if scaled.types[box].weight], cause)
    if over := [box for box, count in least.items() if count > scaled.stock[box]]:
        most = listing([f"{scaled.stock[box]:,} of {problem.boxes[box].name}" for box in over])
        raise _impossible(problem, over, f"there is room for no more than {most}")
    if sum(box_volume(scaled, box) * count for box, count in least.items()) > load_volume(scaled):
        raise _impossible(problem, list(least), "together they need more room than the pallet has")
    area = 0
    for box in (by_strength := sorted(least, key=scaled.layers_above.__getitem__)):
        area += scaled.areas[box] * least[box]
        if area > scaled.room * min(scaled.max_layers, scaled.layers_above[box] + 1):
            fragile = by_strength[: by_strength.index(box) + 1]
            raise _impossible(
                problem, sorted(fragile), "they don't all fit in the layers in which they may lie"
            )


def not_found(
    problem: Problem, scaled: ScaledProblem, front: LoadFront, method: str, ended: bool
) -> Exception:
    """The error for a search that has no load to show."""
    if front.bound < 0:
        return _impossible(problem, list(scaled.minimums), "no arrangement holds them all")
    short = list(front.nearest.missing if front.nearest else scaled.minimums)
    if method == "hatefi" and short:
        message = "minimum is not met by method hatefi, which can't keep room for a box. Use method best."
        return InputError.of(
            Fault(f"Box {problem.boxes[box].name!r}: {message}", box, "minimum") for box in short
        )
    names = _names(problem, short or list(scaled.stock))
    what = f"meets the minimum for {listing(names)}" if short else f"supports {listing(names)}"
    if front.max_dispersion is not None:
        what += f" with dispersion at most {front.max_dispersion}"
    ending = (
        "That is not proven impossible."
        if ended
        else "That is not proven impossible: more time may find one."
    )
    return NoAnswer(f"No load was found{'' if ended else ' in time'} that {what}. {ending}", False, names)


def _impossible(problem: Problem, types: list[int], cause: str) -> NoAnswer:
    asked = listing([f"{problem.boxes[box].minimum:,} of {problem.boxes[box].name}" for box in types])
    return NoAnswer(
        f"The minimums ({asked}) can't be met: {cause}. This is proven.", True, _names(problem, types)
    )


def _names(problem: Problem, types: list[int]) -> list[str]:
    return [problem.boxes[box].name for box in types]
