"""Every rule of a problem, and every figure that a layout reports, in exact arithmetic."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from ..decimals import describe, to_text
from ..problem import Box, Pallet, Problem
from ..problem.limits import MAX_LAYERS
from ..result import Layout, Pattern, Placement
from ..searching.steps import Steps
from .failures import CheckFailed, differ
from .layers import Layers, named
from .plane import BOXES_PER_STEP, Collision, Rectangle, count_clusters
from .ruler import Ruler
from .rules import (
    check_centre,
    check_counts,
    check_left_over,
    check_one_group,
    checked_left_over,
    checked_weight,
    masses,
)


class _Measured(NamedTuple):
    rectangles: list[Rectangle]
    counts: Counter[str]
    heights: set[Decimal | None]


def check_layout(problem: Problem, layout: Layout) -> Steps[None]:
    pallet, boxes = problem.pallet, {box.name: box for box in problem.boxes}
    _check_layer_list(pallet, layout)
    lengths = {pallet.length, pallet.width, pallet.overhang_length, pallet.overhang_width, pallet.gap}
    for pattern in layout.patterns:
        lengths.update(*((box.x, box.y, box.dx, box.dy) for box in pattern.placements))
        yield
    ruler = Ruler(lengths)
    measured = []
    for number, pattern in enumerate(layout.patterns, 1):
        try:
            measured.append((yield from _check_pattern(pallet, boxes, pattern, ruler)))
        except CheckFailed as fault:
            raise CheckFailed(f"in pattern {number}, {fault}") from None
    deck = 0, 0, ruler[pallet.length], ruler[pallet.width]
    layers = Layers(layout, [pattern.rectangles for pattern in measured], deck)
    yield from layers.check_support(problem)
    tops = yield from _check_stacking(pallet, boxes, layout, measured)
    counts: Counter[str] = Counter()
    for index, times in Counter(layout.layers).items():
        counts.update({name: count * times for name, count in measured[index].counts.items()})
        yield
    check_counts(layout.counts, counts)
    left_over = checked_left_over(problem, counts)
    if layout.left_over is None and left_over:
        raise CheckFailed("left_over is missing, though some boxes have a quantity.")
    check_left_over(layout.left_over or {}, left_over)
    used = {name: boxes[name] for name in counts}
    check_one_group(used.values())
    weight = checked_weight(problem, counts)
    _check_figures(problem, layout, counts, tops[-1], weight)
    if layout.centre_of_gravity is not None:
        centre = (yield from _centre(used, layout, tops, weight)) if weight else None
        check_centre(layout.centre_of_gravity, centre, float(pallet.length))
    if any(box.max_load is not None and box.max_load < weight for box in used.values()):
        yield from layers.check_carrying(used)
    yield from layers.check_standing(masses(problem, used.values()))


def _check_layer_list(pallet: Pallet, layout: Layout) -> None:
    if not layout.layers or set(layout.layers) != set(range(len(layout.patterns))):
        raise CheckFailed("layers must use each of the patterns, and nothing else.")
    if len(layout.layers) > 1 and pallet.max_height is None:
        raise CheckFailed("there are several layers, but the pallet has no max_height.")
    if len(layout.layers) > MAX_LAYERS:
        raise CheckFailed(f"there are {len(layout.layers):,} layers, and the limit is {MAX_LAYERS:,}.")


def _check_pattern(
    pallet: Pallet, boxes: Mapping[str, Box], pattern: Pattern, ruler: Ruler
) -> Steps[_Measured]:
    placements = pattern.placements
    if not placements:
        raise CheckFailed("there is no box.")
    shapes = {(box.box, box.dx, box.dy, box.dz, box.rotated): box for box in placements}.values()
    for placement in shapes:
        _check_extent(boxes.get(placement.box), placement)
    rectangles = [
        (x := ruler[box.x], y := ruler[box.y], x + ruler[box.dx], y + ruler[box.dy]) for box in placements
    ]
    yield
    length, width = ruler[pallet.length], ruler[pallet.width]
    past_x, past_y = ruler[pallet.overhang_length], ruler[pallet.overhang_width]
    covered = 0
    for placement, (left, bottom, right, top) in zip(placements, rectangles, strict=True):
        if left < -past_x or bottom < -past_y or right > length + past_x or top > width + past_y:
            raise CheckFailed(f"{named(placement)} leaves the space allowed on the pallet.")
        covered += (right - left) * (top - bottom)
    names = [placement.box for placement in placements]
    try:
        clusters = yield from count_clusters(rectangles, names, ruler[pallet.gap])
    except Collision as collision:
        one, other = (named(placements[index]) for index in collision.args)
        wrong = f"are less than the gap of {to_text(pallet.gap)} apart" if pallet.gap else "overlap"
        raise CheckFailed(f"{one} and {other} {wrong}.") from None
    counts = Counter(names)
    if pattern.dispersion != clusters - len(counts):
        raise CheckFailed(f"dispersion is {clusters - len(counts)}, not {pattern.dispersion}.")
    if abs(pattern.coverage - covered / (length * width)) > 1e-6 * max(1, pattern.coverage):
        raise CheckFailed(f"coverage is {covered / (length * width)}, not {pattern.coverage}.")
    return _Measured(rectangles, counts, {box.dz or boxes[box.box].height for box in shapes})


def _check_extent(box: Box | None, placement: Placement) -> None:
    if box is None:
        raise CheckFailed(f"{named(placement)} is not a box of the problem.")
    if not box.upright:
        if (placement.dx, placement.dy, placement.dz) not in box.shapes:
            raise CheckFailed(f"{named(placement)} needs dx, dy and dz that are the three sides of that box.")
        return
    if placement.dz is not None and placement.dz != box.height:
        raise CheckFailed(f"{named(placement)} must stay upright, but its dz is {to_text(placement.dz)}.")
    extent = (placement.dy, placement.dx) if placement.rotated else (placement.dx, placement.dy)
    if extent != (box.length, box.width):
        turn = "rotated" if placement.rotated else "not rotated"
        raise CheckFailed(
            f"{named(placement)} is {to_text(box.length)} × {to_text(box.width)}, but is placed as "
            f"{to_text(placement.dx)} × {to_text(placement.dy)}, {turn}."
        )
    if placement.rotated and not box.rotate:
        raise CheckFailed(f"{named(placement)} is rotated, which that box does not allow.")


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
            if above and len(measured[index].heights) > 1:
                raise CheckFailed(f"layer {number} has boxes of several heights, but is not the top layer.")
            for box in used:
                if box.max_layers_above is not None and above > box.max_layers_above:
                    raise CheckFailed(
                        f"{describe(box.name)} in layer {number} has {above} above it, and its "
                        f"max_layers_above is {box.max_layers_above}."
                    )
            heights[index] = Fraction(max(height or 0 for height in measured[index].heights))
            yield
        tops.append(tops[-1] + heights[index])
    if pallet.max_height is not None and tops[-1] > pallet.max_height:
        raise CheckFailed(f"the load is {float(tops[-1])} high, and max_height is {pallet.max_height}.")
    return tops


def _check_figures(
    problem: Problem, layout: Layout, counts: Counter[str], height: Fraction, weight: Decimal
) -> None:
    used = [(box, counts[box.name]) for box in problem.boxes if counts[box.name]]
    value = sum((Fraction(problem.worth(box)) * count for box, count in used), Fraction(0))
    for field, true in (("value", value), ("height", height), ("weight", Fraction(weight))):
        if (reported := getattr(layout, field)) is not None and differ(reported, true):
            raise CheckFailed(f"{field} is {float(true)}, not {to_text(reported)}.")
    if layout.dispersion != (worst := max(pattern.dispersion for pattern in layout.patterns)):
        raise CheckFailed(f"dispersion is {worst}, not {layout.dispersion}.")


def _centre(
    boxes: Mapping[str, Box], layout: Layout, levels: list[Fraction], weight: Decimal
) -> Steps[tuple[float, ...]]:
    shares = {name: float(box.weight or 0) / float(weight) for name, box in boxes.items()}
    floors: dict[int, list[float]] = {}
    for index, level in zip(layout.layers, levels, strict=False):
        floors.setdefault(index, []).append(float(level))
    x = y = z = 0.0
    for index, pattern in enumerate(layout.patterns):
        floor = sum(floors[index]) / len(floors[index])
        for done, placement in enumerate(pattern.placements):
            share = shares[placement.box] * len(floors[index])
            x += share * (float(placement.x) + float(placement.dx) / 2)
            y += share * (float(placement.y) + float(placement.dy) / 2)
            z += share * (floor + float(placement.dz or boxes[placement.box].height or 0) / 2)
            if done % BOXES_PER_STEP == 0:
                yield
    return x, y, z
