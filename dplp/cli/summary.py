"""A result in a few lines for a person."""

from collections.abc import Iterator

from ..claims import claim_for
from ..decimals import to_text
from ..problem import Problem
from ..reading.table import some
from ..result import Layout, Pattern, Result
from ..shipment import Shipment
from .terminal import figure, table


def verdict(result: Result, index: int = 0) -> str:
    claim = claim_for(result.problem, result.layouts[index].value, result.upper_bound)
    return claim[0].lower() + claim[1:]


def summarise(result: Result, index: int = 0) -> str:
    problem, layout = result.problem, result.layouts[index]
    total, layers, pallet = sum(layout.counts.values()), len(layout.layers), problem.pallet
    headline = (
        f"{total:,} box{'es' * (total != 1)} in {layers:,} layer{'s' * (layers != 1)} on "
        f"{to_text(pallet.length)} × {to_text(pallet.width)} {problem.unit}: {verdict(result, index)}"
    )
    parts = [headline, _boxes(problem, layout), table(list(_facts(result, layout)), left=(0, 1))]
    if others := [_alternative(problem, other, n) for n, other in enumerate(result.layouts) if n != index]:
        parts.append("\n".join(others))
    return "\n\n".join(parts)


def _boxes(problem: Problem, layout: Layout) -> str:
    rows = [["Box", f"Size ({problem.unit})", "Count", "Left over" if layout.left_over else ""]]
    placed = [box for box in problem.boxes if layout.counts.get(box.name) or box.quantity]
    for box in placed:
        sizes = " × ".join(to_text(side) for side in (box.length, box.width, box.height) if side)
        left = (
            "" if box.quantity is None or not layout.left_over else f"{layout.left_over.get(box.name, 0):,}"
        )
        rows.append([box.name, sizes, f"{layout.counts.get(box.name, 0):,}", left])
    return table(rows, left=(0, 1))


def _value(problem: Problem, layout: Layout) -> str:
    power = "²" if all(box.upright for box in problem.boxes) else "³"
    return figure(layout.value) + (
        f" {problem.unit}{power} of boxes" if problem.boxes[0].value is None else ""
    )


def grouping(extra: int) -> str:
    return f"{extra} extra group{'s' * (extra > 1)}" if extra else "each type kept together"


def _facts(result: Result, layout: Layout) -> Iterator[list[str]]:
    problem = result.problem
    for index, pattern in enumerate(layout.patterns[:10]):
        layers = [number for number, used in enumerate(layout.layers, 1) if used == index]
        count = len(pattern.placements)
        covers = f"{count:,} box{'es' * (count != 1)}, {pattern.coverage:.1%} coverage"
        covers += _side_up(problem, pattern)
        yield [f"Layer{'s' * (len(layers) > 1)} {some(layers, 4)}", covers]
    if len(layout.patterns) > 10:
        yield ["…", f"{len(layout.patterns) - 10} more patterns"]
    yield ["Value", _value(problem, layout)]
    yield ["Grouping", f"{grouping(layout.dispersion)} (dispersion {layout.dispersion})"]
    yield from _measures(result, layout)
    if layout.centre_of_gravity:
        place = ", ".join(
            f"{axis} {at:.4g}" for axis, at in zip("xyz", layout.centre_of_gravity, strict=False)
        )
        yield ["Centre of gravity", f"{place} {problem.unit}"]
    yield ["Search", search_time(result)]


def search_time(answer: Result | Shipment) -> str:
    endings = {"time_limit": ", stopped by --time-limit", "cancelled": ", interrupted"}
    return f"{answer.seconds:.2f} s{endings.get(answer.stopped or '', '')}"


def _side_up(problem: Problem, pattern: Pattern) -> str:
    heights = {box.name: box.height for box in problem.boxes}
    turned = [at.dz for at in pattern.placements if at.dz and at.dz != heights[at.box]]
    if not turned:
        return ""
    which = "on their sides" if len(turned) == len(pattern.placements) else f"{len(turned):,} on their sides"
    return f", {which} ({figure(max(turned))} {problem.unit} high)"


def _measures(result: Result, layout: Layout) -> Iterator[list[str]]:
    problem, (fill, size, gross_weight) = result.problem, result.measures(layout)
    if fill is not None:
        yield ["Fill", f"{fill:.1%} of the load's volume"]
    sides = " × ".join(figure(side) for side in size if side is not None)
    yield [
        "Outer size",
        f"{sides} {problem.unit}{' with the deck' * bool(layout.height and problem.pallet.height)}",
    ]
    if layout.weight is not None:
        yield ["Weight", f"{figure(layout.weight)} {problem.weight_unit} without the pallet"]
    if gross_weight is not None and problem.pallet.weight:
        yield ["Gross weight", f"{figure(gross_weight)} {problem.weight_unit}"]


def _alternative(problem: Problem, layout: Layout, index: int) -> str:
    return f"--layout {index + 1} has value {_value(problem, layout)}, with {grouping(layout.dispersion)}."
