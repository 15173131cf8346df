"""Every rule of a problem, and every figure that a layout reports, in exact arithmetic."""

from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from ..decimals import describe, to_text
from ..problem import Box, Pallet, Problem
from ..problem.limits import MAX_LAYERS
from ..result import Layout, Pattern, Placement
from ..searching.steps import Steps
from .plane import BOXES_PER_STEP, Collision, Rectangle, count_clusters, resting_areas

#: A document's numbers pass through floats, so reported figures may be this far out. Geometry may not.
ROUNDING = Fraction(1, 10**12)


class CheckFailed(ValueError):
    """A result breaks a rule of its problem, or misreports itself."""


class _Ruler(dict[Decimal, int]):
    """Each length as a whole number of the finest step that any of them needs."""

    def __init__(self, lengths: Iterable[Decimal]) -> None:
        ratios = {length: length.as_integer_ratio() for length in lengths}
        self.scale = lcm(*(below for _, below in ratios.values()))
        super().__init__({length: above * self.scale // below for length, (above, below) in ratios.items()})


class _Measured(NamedTuple):
    rectangles: list[Rectangle]
    counts: Counter[str]


def differ(reported: Decimal | float, true: Decimal | Fraction) -> bool:
    return reported != true and abs(Fraction(reported) - Fraction(true)) > abs(Fraction(true)) * ROUNDING


def check_layout(problem: Problem, layout: Layout) -> Steps[None]:
    pallet, boxes = problem.pallet, {box.name: box for box in problem.boxes}
    _check_layer_list(pallet, layout)
    lengths = {pallet.length, pallet.width, pallet.overhang_length, pallet.overhang_width, pallet.gap}
    for pattern in layout.patterns:
        lengths.update(*((it.x, it.y, it.dx, it.dy) for it in pattern.placements))
        yield
    ruler = _Ruler(lengths)
    measured = []
    for number, pattern in enumerate(layout.patterns, 1):
        try:
            measured.append((yield from _check_pattern(pallet, boxes, pattern, ruler)))
        except CheckFailed as fault:
            raise CheckFailed(f"in pattern {number}, {fault}") from None
    yield from _check_support(pallet, layout, measured, ruler)
    tops = yield from _check_stacking(pallet, boxes, layout, measured)
    counts: Counter[str] = Counter()
    for index, times in Counter(layout.layers).items():
        counts.update({name: count * times for name, count in measured[index].counts.items()})
        yield
    _check_counts(problem, layout, counts)
    weight = _check_figures(problem, layout, counts, tops[-1])
    if layout.centre_of_gravity is not None:
        yield from _check_centre(boxes, layout, [float(top) for top in tops], weight)


def _check_layer_list(pallet: Pallet, layout: Layout) -> None:
    if not layout.layers or set(layout.layers) != set(range(len(layout.patterns))):
        raise CheckFailed("layers must use each of the patterns, and nothing else.")
    if len(layout.layers) > 1 and pallet.max_height is None:
        raise CheckFailed("there are several layers, but the pallet has no max_height.")
    if len(layout.layers) > MAX_LAYERS:
        raise CheckFailed(f"there are {len(layout.layers):,} layers, and the limit is {MAX_LAYERS:,}.")


def _named(placement: Placement) -> str:
    return f"{describe(placement.box)} at ({to_text(placement.x)}, {to_text(placement.y)})"


def _check_pattern(
    pallet: Pallet, boxes: Mapping[str, Box], pattern: Pattern, ruler: _Ruler
) -> Steps[_Measured]:
    placements = pattern.placements
    if not placements:
        raise CheckFailed("there is no box.")
    for placement in {(it.box, it.dx, it.dy, it.rotated): it for it in placements}.values():
        _check_extent(boxes.get(placement.box), placement)
    rectangles = [
        (x := ruler[it.x], y := ruler[it.y], x + ruler[it.dx], y + ruler[it.dy]) for it in placements
    ]
    yield
    length, width = ruler[pallet.length], ruler[pallet.width]
    past_x, past_y = ruler[pallet.overhang_length], ruler[pallet.overhang_width]
    covered = 0
    for placement, (left, bottom, right, top) in zip(placements, rectangles, strict=True):
        if left < -past_x or bottom < -past_y or right > length + past_x or top > width + past_y:
            raise CheckFailed(f"{_named(placement)} leaves the space allowed on the pallet.")
        covered += (right - left) * (top - bottom)
    names = [it.box for it in placements]
    try:
        clusters = yield from count_clusters(rectangles, names, ruler[pallet.gap])
    except Collision as collision:
        one, other = (_named(placements[index]) for index in collision.args)
        wrong = f"are less than the gap of {to_text(pallet.gap)} apart" if pallet.gap else "overlap"
        raise CheckFailed(f"{one} and {other} {wrong}.") from None
    counts = Counter(names)
    if pattern.dispersion != clusters - len(counts):
        raise CheckFailed(f"dispersion is {clusters - len(counts)}, not {pattern.dispersion}.")
    if abs(pattern.coverage - covered / (length * width)) > 1e-6 * max(1, pattern.coverage):
        raise CheckFailed(f"coverage is {covered / (length * width)}, not {pattern.coverage}.")
    return _Measured(rectangles, counts)


def _check_extent(box: Box | None, placement: Placement) -> None:
    if box is None:
        raise CheckFailed(f"{_named(placement)} is not a box of the problem.")
    extent = (placement.dy, placement.dx) if placement.rotated else (placement.dx, placement.dy)
    if extent != (box.length, box.width):
        turn = "rotated" if placement.rotated else "not rotated"
        raise CheckFailed(
            f"{_named(placement)} is {to_text(box.length)} × {to_text(box.width)}, but is placed as "
            f"{to_text(placement.dx)} × {to_text(placement.dy)}, {turn}."
        )
    if placement.rotated and not box.rotate:
        raise CheckFailed(f"{_named(placement)} is rotated, which that box does not allow.")


def _check_support(pallet: Pallet, layout: Layout, measured: list[_Measured], ruler: _Ruler) -> Steps[None]:
    needed, whole = pallet.min_support.as_integer_ratio()
    length, width = ruler[pallet.length], ruler[pallet.width]
    done = set()
    for number, (lower, upper) in enumerate(zip((None, *layout.layers), layout.layers, strict=False), 1):
        if lower == upper or (lower, upper) in done or not needed:
            continue
        done.add((lower, upper))
        below = [(0, 0, length, width)] if lower is None else measured[lower].rectangles
        above = measured[upper].rectangles
        for index, resting in enumerate(resting_areas(above, below)):
            left, bottom, right, top = above[index]
            if resting * whole < needed * (area := (right - left) * (top - bottom)):
                raise CheckFailed(
                    f"in layer {number}, {_named(layout.patterns[upper].placements[index])} rests on "
                    f"{1000 * resting // area / 10}% of its area, and min_support is {pallet.min_support}."
                )
            if index % BOXES_PER_STEP == 0:
                yield


def _check_stacking(
    pallet: Pallet, boxes: Mapping[str, Box], layout: Layout, measured: list[_Measured]
) -> Steps[list[Fraction]]:
    """Returns the level of the deck and of each layer's top."""
    tops = [Fraction(pallet.height)]
    heights: dict[int, Fraction] = {}
    for number, index in enumerate(layout.layers, 1):
        # A pattern's lowest use has the most layers above it, so that is the one to judge.
        if index not in heights:
            above = len(layout.layers) - number
            used = [boxes[name] for name in measured[index].counts]
            if above and len({box.height for box in used}) > 1:
                raise CheckFailed(f"layer {number} has boxes of several heights, but is not the top layer.")
            for box in used:
                if box.max_layers_above is not None and above > box.max_layers_above:
                    raise CheckFailed(
                        f"{describe(box.name)} in layer {number} has {above} above it, and its "
                        f"max_layers_above is {box.max_layers_above}."
                    )
            heights[index] = Fraction(max(box.height or 0 for box in used))
            yield
        tops.append(tops[-1] + heights[index])
    if pallet.max_height is not None and tops[-1] > pallet.max_height:
        raise CheckFailed(f"the load is {float(tops[-1])} high, and max_height is {pallet.max_height}.")
    return tops


def _check_counts(problem: Problem, layout: Layout, counts: Counter[str]) -> None:
    for name in [*counts, *layout.counts]:
        if layout.counts.get(name, 0) != counts[name]:
            raise CheckFailed(
                f"there are {counts[name]} of {describe(name)}, not {layout.counts.get(name, 0)}."
            )
    left_over = {}
    for box in problem.boxes:
        count = counts[box.name]
        if count < box.minimum:
            raise CheckFailed(f"there are {count} of {describe(box.name)}, and its minimum is {box.minimum}.")
        if box.quantity is not None:
            if count > box.quantity:
                raise CheckFailed(
                    f"there are {count} of {describe(box.name)}, over its quantity {box.quantity}."
                )
            left_over[box.name] = box.quantity - count
    if layout.left_over is not None:
        for name in [*left_over, *layout.left_over]:
            if (said := layout.left_over.get(name, 0)) != (true := left_over.get(name, 0)):
                raise CheckFailed(f"left_over of {describe(name)} is {true}, not {said}.")


def _check_figures(problem: Problem, layout: Layout, counts: Counter[str], height: Fraction) -> Fraction:
    """Returns the load's weight."""
    used = [(box, counts[box.name]) for box in problem.boxes if counts[box.name]]
    value = sum((Fraction(box.worth) * count for box, count in used), Fraction(0))
    weight = sum((Fraction(box.weight) * count for box, count in used if box.weight), Fraction(0))
    if problem.pallet.max_weight is not None and weight > problem.pallet.max_weight:
        raise CheckFailed(f"the load weighs {float(weight)}, and max_weight is {problem.pallet.max_weight}.")
    for field, true in (("value", value), ("height", height), ("weight", weight)):
        if (reported := getattr(layout, field)) is not None and differ(reported, true):
            raise CheckFailed(f"{field} is {float(true)}, not {to_text(reported)}.")
    if layout.dispersion != (worst := max(pattern.dispersion for pattern in layout.patterns)):
        raise CheckFailed(f"dispersion is {worst}, not {layout.dispersion}.")
    return weight


def _check_centre(
    boxes: Mapping[str, Box], layout: Layout, levels: list[float], weight: Fraction
) -> Steps[None]:
    if not weight or len(layout.centre_of_gravity or ()) != 3:
        raise CheckFailed("centre_of_gravity must be [x, y, z], and needs boxes with weights.")
    shares = {name: float(boxes[name].weight or 0) / float(weight) for name in layout.counts if name in boxes}
    floors: dict[int, list[float]] = {}
    for index, level in zip(layout.layers, levels, strict=False):
        floors.setdefault(index, []).append(level)
    x = y = z = size = 0.0
    for index, pattern in enumerate(layout.patterns):
        floor = sum(floors[index]) / len(floors[index])
        for done, it in enumerate(pattern.placements):
            share = shares[it.box] * len(floors[index])
            x += share * (float(it.x) + (dx := float(it.dx)) / 2)
            y += share * (float(it.y) + (dy := float(it.dy)) / 2)
            z += share * (floor + float(boxes[it.box].height or 0) / 2)
            size += share * (dx + dy)
            if done % BOXES_PER_STEP == 0:
                yield
    for axis, reported, true in zip("xyz", layout.centre_of_gravity or (), (x, y, z), strict=True):
        if abs(reported - true) > 1e-6 * (abs(true) + size):
            raise CheckFailed(f"the centre of gravity's {axis} is {true}, not {reported}.")
