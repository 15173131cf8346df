"""Ruin and rebuild: change a load, build it again, and go on from the outcome unless it is much worse."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import cycle

from ...searching.steps import Steps
from ..bounds.layer_counts import LayerCounts
from ..build.assemble import assemble
from ..build.builder import BuildEffort, Builder
from ..model.allowance import Allowance
from ..model.load import Load, LoadFront
from ..start.choose_layers import choose_layers, from_layer_counts
from .moves import LoadEdit

MOVES_IN_TURN = 20
#: A walk goes on from a load that is at most this many thousandths under its best.
TOLERANCES = 0, 0, 5, 15, 40
BUILD_EFFORTS = (
    *(
        BuildEffort(patterns=2, fills=1),
        BuildEffort(patterns=1, fills=2),
        BuildEffort(patterns=1, fills=1),
        BuildEffort(patterns=1, fills=1),
        BuildEffort(patterns=0, fills=1),
        BuildEffort(patterns=0, fills=1),
        BuildEffort(patterns=0, fills=2),
    )
    * 3,
    BuildEffort(patterns=1, fills=0, engine=True),
)
#: Changes drawn for one move, until one looks worth building.
EDITS_DRAWN = 6
#: A scout starts afresh after so many turns without a gain, or when under this percentage of the best load.
SCOUT_PATIENCE = 2
SCOUT_RANGE = 93


class Walk:
    """A seeded walk among the loads with at most one dispersion."""

    def __init__(
        self, builder: Builder, allowances: Sequence[Allowance], offer: Callable[[Load], object]
    ) -> None:
        self._builder, self._allowances, self._offer = builder, allowances, offer
        self.best = self._current = Load(builder.scaled, ())
        self.idle_turns = 0

    def adopt(self, load: Load | None) -> None:
        if load and load.rank > self.best.rank:
            if load.rank[:2] > self.best.rank[:2]:
                self.idle_turns = 0
            self.best = self._current = load

    def restart(self, candidates: Sequence[LayerCounts]) -> Steps[None]:
        """Forgets its loads, and takes up a new plan."""
        self.best = self._current = Load(self._builder.scaled, ())
        builder, allowance, rng = self._builder, self._any_allowance(), self._builder.rng
        if candidates and rng.random() < 0.6:
            layer_counts, strictly = rng.choice(candidates), rng.random() < 0.5
            self.adopt(
                (
                    yield from from_layer_counts(
                        builder, allowance, layer_counts, BuildEffort(patterns=1, fills=1), strictly=strictly
                    )
                )
            )
        else:
            yield from choose_layers(
                builder, allowance, BuildEffort(patterns=1, fills=1), self.adopt, at_random=True
            )
        self._offer(self.best)

    def take_turn(self, to_regroup: Load | None = None) -> Steps[None]:
        builder, rng = self._builder, self._builder.rng
        tolerance, self.idle_turns = rng.choice(TOLERANCES), self.idle_turns + 1
        if rng.random() < 0.25 or not self._is_near(self._current, tolerance):
            self._current = self.best
        for number in range(MOVES_IN_TURN):
            if to_regroup and not number:
                edit = LoadEdit(builder.scaled, to_regroup, rng)
            else:
                edit = yield from self._promising_edit()
            allowance, effort = (
                self._any_allowance(),
                replace(rng.choice(BUILD_EFFORTS), spread=rng.random() < 0.25),
            )
            load = yield from assemble(
                builder,
                allowance,
                edit.body,
                edit.top,
                effort,
                reserve=rng.random() < 0.5,
                for_top=edit.for_top,
            )
            self._offer(load)
            self.adopt(load)
            changed = load.value != self._current.value
            if load.rank[:3] >= self._current.rank[:3] or (changed and self._is_near(load, tolerance)):
                self._current = load
            yield

    def _promising_edit(self) -> Steps[LoadEdit]:
        current = self._current
        for _ in range(EDITS_DRAWN):
            edit = LoadEdit(self._builder.scaled, current, self._builder.rng)
            edit.change()
            if current.shortfall or edit.promise() >= current.value:
                break
            yield
        return edit

    def _is_near(self, load: Load, tolerance: int) -> bool:
        if self.best.shortfall:
            return load.shortfall * 1000 <= self.best.shortfall * (1000 + 20 * tolerance)
        return not load.shortfall and load.value * 1000 >= self.best.value * (1000 - tolerance)

    def _any_allowance(self) -> Allowance:
        rng = self._builder.rng
        allowance = rng.choice(self._allowances)
        if rng.random() < 0.3:
            return replace(
                allowance,
                prices=[price * (60 + int(rng.random() * 80)) // 100 + 1 for price in allowance.prices],
            )
        return allowance


class Walks:
    """Takes turns: for value near the best load, for value from new plans, and for less dispersion."""

    def __init__(
        self,
        builder: Builder,
        allowances: Sequence[Allowance],
        front: LoadFront,
        offer: Callable[[Load], object],
    ) -> None:
        self._builder, self._allowances, self._front, self._offer = builder, allowances, front, offer
        self._by_dispersion: dict[int | None, Walk] = {}
        self.candidates: Sequence[LayerCounts] = ()
        self._scout = Walk(builder, allowances, offer)
        self._turns = cycle(
            ("near", "far", "near", "far", "grouped", "near", "far", "near", "far", "grouped", "closer")
        )

    def take_turn(self) -> Steps[None]:
        front, turn = self._front, next(self._turns)
        dispersion = front.entries[0].dispersion if front.entries else 0
        if dispersion and (turn == "grouped" or (front.proven and turn == "near")):
            yield from self._walk_within(0)
        elif dispersion and (turn == "closer" or front.proven):
            yield from self._walk_within(dispersion - 1)
        elif turn == "far" and self._builder.scaled.max_layers > 1:
            scout = self._scout
            too_far = scout.best.value * 100 < front.value * SCOUT_RANGE
            if too_far or scout.idle_turns >= SCOUT_PATIENCE or not scout.best.layers:
                yield from scout.restart(self.candidates)
            yield from scout.take_turn()
        else:
            yield from self._walk_within(0 if front.complete else front.max_dispersion)

    def _walk_within(self, most: int | None) -> Steps[None]:
        if most not in self._by_dispersion:
            allowances = [replace(allowance, max_dispersion=most) for allowance in self._allowances]
            self._by_dispersion[most] = Walk(self._builder, allowances, self._offer)
        walk, leader = self._by_dispersion[most], self._front.leader
        too_dispersed = leader and most is not None and leader.dispersion > most
        walk.adopt(self._front.best_within(most) if too_dispersed else leader)
        yield from walk.take_turn(leader if too_dispersed else None)
