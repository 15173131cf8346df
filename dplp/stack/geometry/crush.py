"""What the boxes of a load carry. Each hands weight to its supports in proportion to contact area."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from math import inf
from typing import NamedTuple, TypeAlias

from ...searching.steps import Steps
from ..model.placed_pattern import PlacedPattern
from .contacts import contacts

#: Shares are floats, so a limit that is met exactly may seem passed. The validator allows more than this.
ROUNDING = 1 + 1e-11

#: For each box of a layer, the number of each support below and its share of the weight.
Supports: TypeAlias = list[list[tuple[int, float]]]


def least_spare(layers: Sequence[PlacedPattern]) -> Steps[dict[int, float]]:
    """For each type, the least that any of its boxes could still carry. It is negative if one is crushed."""
    runs = [(pattern, len(list(run))) for pattern, run in groupby(layers)]
    least: dict[int, float] = {}
    carried: defaultdict[int, float] = defaultdict(float)
    for index, (pattern, times) in reversed(list(enumerate(runs))):
        pressing = {}
        for number, (box, weight, limit) in enumerate(_boxes(pattern)):
            pressing[number] = carried[number] + times * weight
            least[box] = min(least.get(box, inf), limit - carried[number] - (times - 1) * weight)
        carried = _handed_down(
            pressing, (yield from _supports(pattern, runs[index - 1][0] if index else None))
        )
        yield
    return least


class _Run(NamedTuple):
    """Like layers in columns. `spare` is what the lowest box of each column can still carry."""

    pattern: PlacedPattern
    spare: list[float]
    supports: Supports


class Burden:
    """Follows a load as it grows."""

    def __init__(self) -> None:
        self._runs: list[_Run] = []

    def add(self, pattern: PlacedPattern) -> Steps[set[int]]:
        """Adds a layer that crushes nothing. If it would, returns the numbers of boxes to leave out of it."""
        runs, boxes = self._runs, _boxes(pattern)
        below = runs[-1].pattern if runs else None
        supports = yield from _supports(pattern, below)
        weights = {number: weight for number, (_, weight, _) in enumerate(boxes)}
        if not (yield from _press(runs, weights, supports)):
            trial, refused = [run._replace(spare=list(run.spare)) for run in runs], set()
            for number, weight in weights.items():
                if not (yield from _press(trial, {number: weight}, supports)):
                    refused.add(number)
            # Summed in another order, the floats may just pass one by one. Some box must still go.
            return refused or {0}
        if pattern != below:
            runs.append(_Run(pattern, [limit for _, _, limit in boxes], supports))
        return set()


def _boxes(pattern: PlacedPattern) -> list[tuple[int, float, float]]:
    """Each box's type, weight and limit, in the order of its footprints."""
    scaled, boxes = pattern.scaled, []
    for block in pattern.blocks:
        limit, weight = scaled.max_loads[block.box], float(scaled.types[block.box].weight)
        boxes += [(block.box, weight, inf if limit is None else limit * ROUNDING)] * block.boxes
    return boxes


def _supports(pattern: PlacedPattern, below: PlacedPattern | None) -> Steps[Supports]:
    if not below or below == pattern:
        return [[(number, 1.0)] if below else [] for number in range(pattern.boxes)]
    supports = []
    for touches in (yield from contacts(pattern.footprints, below.blocks, pattern.scaled.gap)):
        resting = sum(patch.area for _, patch in touches)
        supports.append([(support, patch.area / resting) for support, patch in touches])
    return supports


def _handed_down(weights: dict[int, float], supports: Supports) -> defaultdict[int, float]:
    handed: defaultdict[int, float] = defaultdict(float)
    for number, weight in weights.items():
        for support, share in supports[number]:
            handed[support] += weight * share
    return handed


def _press(runs: list[_Run], weights: dict[int, float], supports: Supports) -> Steps[bool]:
    """Hands new boxes' weights down through every run, unless that would crush a box."""
    pressed = []
    for run in reversed(runs):
        weights, supports = _handed_down(weights, supports), run.supports
        if any(weight > run.spare[number] for number, weight in weights.items()):
            return False
        pressed.append((run.spare, weights))
        if len(weights) > 100 or len(pressed) % 50 == 0:
            yield
    for spare, handed in pressed:
        for number, weight in handed.items():
            spare[number] -= weight
    return True
