"""Why a sound problem has no answer."""

from ..decimals import to_text
from ..errors import FAULTS_SHOWN, Fault, InputError, NoAnswer
from ..problem import Problem
from ..stack.bounds.volume import box_volume, load_volume
from ..stack.model.load import LoadFront
from ..stack.model.scaled_problem import ScaledProblem
from .notes import listing, obstacle


def refuse_impossible(problem: Problem, grid: ScaledProblem) -> None:
    """Raises NoAnswer where arithmetic alone proves that there is no load."""
    blocked = [kind for kind in grid.minimums if kind in grid.obstacles]
    if blocked or not grid.stock:
        kinds = blocked or sorted(grid.obstacles)
        causes = [
            f"{problem.boxes[kind].name} {obstacle(problem, grid, kind)}." for kind in kinds[:FAULTS_SHOWN]
        ]
        more = [f"… and {len(kinds) - FAULTS_SHOWN} more."] * (len(kinds) > FAULTS_SHOWN)
        opening = "The minimums can't be met." if blocked else "No box fits."
        raise NoAnswer(" ".join([opening, *causes, *more]), True, _names(problem, kinds))
    least = grid.minimums
    weight = sum(grid.kinds[kind].weight * count for kind, count in least.items())
    if grid.max_weight is not None and weight > grid.max_weight:
        total, limit = (to_text(grid.weight_scale.decimal(it)) for it in (weight, grid.max_weight))
        cause = f"they weigh {total} {problem.weight_unit}, and the limit is {limit} {problem.weight_unit}"
        raise _impossible(problem, [kind for kind in least if grid.kinds[kind].weight], cause)
    if over := [kind for kind, count in least.items() if count > grid.stock[kind]]:
        most = listing([f"{grid.stock[kind]:,} of {problem.boxes[kind].name}" for kind in over])
        raise _impossible(problem, over, f"there is room for no more than {most}")
    if sum(box_volume(grid, kind) * count for kind, count in least.items()) > load_volume(grid):
        raise _impossible(problem, list(least), "together they need more room than the pallet has")
    area = 0
    for kind in (by_strength := sorted(least, key=grid.layers_above.__getitem__)):
        area += grid.areas[kind] * least[kind]
        if area > grid.room * min(grid.max_layers, grid.layers_above[kind] + 1):
            fragile = by_strength[: by_strength.index(kind) + 1]
            raise _impossible(
                problem, sorted(fragile), "they don't all fit in the layers in which they may lie"
            )


def not_found(problem: Problem, grid: ScaledProblem, front: LoadFront, method: str, ended: bool) -> Exception:
    """The error for a search that has no load to show."""
    if front.bound < 0:
        return _impossible(problem, list(grid.minimums), "no arrangement holds them all")
    short = list(front.nearest.missing if front.nearest else grid.minimums)
    if method == "hatefi" and short:
        message = "minimum is not met by method hatefi, which can't keep room for a box. Use method best."
        return InputError.of(
            Fault(f"Box {problem.boxes[it].name!r}: {message}", it, "minimum") for it in short
        )
    names = _names(problem, short or list(grid.stock))
    what = f"meets the minimum for {listing(names)}" if short else f"supports {listing(names)}"
    if front.max_dispersion is not None:
        what += f" with dispersion at most {front.max_dispersion}"
    ending = (
        "That is not proven impossible."
        if ended
        else "That is not proven impossible: more time may find one."
    )
    return NoAnswer(f"No load was found{'' if ended else ' in time'} that {what}. {ending}", False, names)


def _impossible(problem: Problem, kinds: list[int], cause: str) -> NoAnswer:
    asked = listing([f"{problem.boxes[kind].minimum:,} of {problem.boxes[kind].name}" for kind in kinds])
    return NoAnswer(
        f"The minimums ({asked}) can't be met: {cause}. This is proven.", True, _names(problem, kinds)
    )


def _names(problem: Problem, kinds: list[int]) -> list[str]:
    return [problem.boxes[kind].name for kind in kinds]
