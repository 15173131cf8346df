"""What each box of a growing load can still carry. A box hands weight to its supports by contact area."""

from collections import defaultdict
from collections.abc import Iterable
from math import inf
from typing import NamedTuple

from ...searching.steps import Steps
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import ScaledProblem
from .contacts import contacts

#: Shares are floats, so a limit that is met exactly may seem passed. The validator allows more than this.
ROUNDING = 1 + 1e-11


class _Run(NamedTuple):
    """Like layers in columns. Each list has an entry for each column, whose lowest box is what counts."""

    pattern: PlacedPattern
    spare: list[float]
    #: Each support in the run below, and its share of the weight.
    supports: list[list[tuple[int, float]]]


class Burden:
    def __init__(self, scaled: ScaledProblem) -> None:
        self._scaled = scaled
        self._runs: list[_Run] = []

    def add(self, pattern: PlacedPattern) -> Steps[set[int]]:
        """Adds a layer that crushes nothing. If it would, returns the numbers of boxes to leave out of it."""
        scaled, runs = self._scaled, self._runs
        types = [block.box for block in pattern.blocks for _ in range(block.boxes)]
        in_columns = bool(runs) and runs[-1].pattern == pattern
        supports = [[(number, 1.0)] if in_columns else [] for number in range(len(types))]
        if runs and not in_columns:
            touching = yield from contacts(pattern.footprints, runs[-1].pattern.blocks, scaled.gap)
            for number, touches in enumerate(touching):
                resting = sum(patch.area for _, patch in touches)
                supports[number] = [(support, patch.area / resting) for support, patch in touches]
        weights = {number: float(scaled.types[box].weight) for number, box in enumerate(types)}
        if not (yield from _press(runs, weights, supports)):
            trial, refused = [run._replace(spare=list(run.spare)) for run in runs], set()
            for number, weight in weights.items():
                if not (yield from _press(trial, {number: weight}, supports)):
                    refused.add(number)
            return refused or {0}
        if not in_columns:
            limits = (scaled.max_loads[box] for box in types)
            runs.append(
                _Run(pattern, [inf if most is None else most * ROUNDING for most in limits], supports)
            )
        return set()

    def bears(self, layers: Iterable[PlacedPattern]) -> Steps[bool]:
        for pattern in layers:
            if (yield from self.add(pattern)):
                return False
        return True

    def types_with_less_spare(self, weight: int) -> set[int]:
        """Those of which some box can't carry this much more."""
        return {
            box
            for pattern, spare, _ in self._runs
            for number, box in enumerate(block.box for block in pattern.blocks for _ in range(block.boxes))
            if spare[number] < weight
        }


def _press(
    runs: list[_Run], weights: dict[int, float], supports: list[list[tuple[int, float]]]
) -> Steps[bool]:
    """Hands new boxes' weights down through every run, unless that would crush a box."""
    pressed = []
    for run in reversed(runs):
        handed: defaultdict[int, float] = defaultdict(float)
        for number, weight in weights.items():
            for support, share in supports[number]:
                handed[support] += weight * share
        if any(weight > run.spare[number] for number, weight in handed.items()):
            return False
        pressed.append((run.spare, handed))
        weights, supports = handed, run.supports
        if len(handed) > 100 or len(pressed) % 50 == 0:
            yield
    for spare, handed in pressed:
        for number, weight in handed.items():
            spare[number] -= weight
    return True
