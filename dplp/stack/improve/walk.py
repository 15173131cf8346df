"""Ruin and rebuild: change a load, build it again, and go on from the outcome unless it is much worse."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import cycle

from ...searching.steps import Steps
from ..bounds.layer_counts import Skeleton
from ..build.assemble import assemble
from ..build.builder import Builder, Care
from ..model.allowance import Allowance
from ..model.load import Load, LoadFront
from ..start.choose_layers import from_skeleton, plan
from .moves import Draft

MOVES_IN_TURN = 20
#: A walk goes on from a load that is at most this many thousandths under its best.
TOLERANCES = 0, 0, 5, 15, 40
CARES = (
    *(Care(2, 1), Care(1, 2), Care(1, 1), Care(1, 1), Care(0, 1), Care(0, 1), Care(0, 2)) * 3,
    Care(1, 0, True),
)
#: Changes drawn for one move, until one looks worth building.
DRAFTS = 6
#: A scout starts afresh after so many turns without a gain, or when under this percentage of the best load.
SCOUT_PATIENCE = 2
SCOUT_RANGE = 93


class Walk:
    """A seeded walk among the loads with at most one dispersion."""

    def __init__(
        self, builder: Builder, orders: Sequence[Allowance], offer: Callable[[Load], object]
    ) -> None:
        self._builder, self._orders, self._offer = builder, orders, offer
        self.best = self._current = Load(builder.grid, ())
        self.idle_turns = 0

    def adopt(self, load: Load | None) -> None:
        if load and load.rank > self.best.rank:
            if load.rank[:2] > self.best.rank[:2]:
                self.idle_turns = 0
            self.best = self._current = load

    def restart(self, skeletons: Sequence[Skeleton]) -> Steps[None]:
        """Forgets its loads, and takes up a new plan."""
        self.best = self._current = Load(self._builder.grid, ())
        builder, order, chance = self._builder, self._any_order(), self._builder.chance
        if skeletons and chance.random() < 0.6:
            skeleton, strictly = chance.choice(skeletons), chance.random() < 0.5
            self.adopt((yield from from_skeleton(builder, order, skeleton, Care(1, 1), strictly=strictly)))
        else:
            yield from plan(builder, order, Care(1, 1), self.adopt, at_random=True)
        self._offer(self.best)

    def take_turn(self, to_regroup: Load | None = None) -> Steps[None]:
        builder, chance = self._builder, self._builder.chance
        tolerance, self.idle_turns = chance.choice(TOLERANCES), self.idle_turns + 1
        if chance.random() < 0.25 or not self._is_near(self._current, tolerance):
            self._current = self.best
        for number in range(MOVES_IN_TURN):
            if to_regroup and not number:
                draft = Draft(builder.grid, to_regroup, chance)
            else:
                draft = yield from self._hopeful_draft()
            order, care = self._any_order(), replace(chance.choice(CARES), spread=chance.random() < 0.25)
            load = yield from assemble(
                builder,
                order,
                draft.body,
                draft.top,
                care,
                reserve=chance.random() < 0.5,
                for_top=draft.for_top,
            )
            self._offer(load)
            self.adopt(load)
            changed = load.value != self._current.value
            if load.rank[:3] >= self._current.rank[:3] or (changed and self._is_near(load, tolerance)):
                self._current = load
            yield

    def _hopeful_draft(self) -> Steps[Draft]:
        current = self._current
        for _ in range(DRAFTS):
            draft = Draft(self._builder.grid, current, self._builder.chance)
            draft.change()
            if current.shortfall or draft.promise() >= current.value:
                break
            yield
        return draft

    def _is_near(self, load: Load, tolerance: int) -> bool:
        if self.best.shortfall:
            return load.shortfall * 1000 <= self.best.shortfall * (1000 + 20 * tolerance)
        return not load.shortfall and load.value * 1000 >= self.best.value * (1000 - tolerance)

    def _any_order(self) -> Allowance:
        chance = self._builder.chance
        order = chance.choice(self._orders)
        if chance.random() < 0.3:
            return replace(
                order, prices=[it * (60 + int(chance.random() * 80)) // 100 + 1 for it in order.prices]
            )
        return order


class Walks:
    """Takes turns: for value near the best load, for value from new plans, and for less dispersion."""

    def __init__(
        self, builder: Builder, orders: Sequence[Allowance], front: LoadFront, offer: Callable[[Load], object]
    ) -> None:
        self._builder, self._orders, self._front, self._offer = builder, orders, front, offer
        self._by_dispersion: dict[int | None, Walk] = {}
        self.skeletons: Sequence[Skeleton] = ()
        self._scout = Walk(builder, orders, offer)
        self._turns = cycle(
            ("near", "far", "near", "far", "grouped", "near", "far", "near", "far", "grouped", "closer")
        )

    def take_turn(self) -> Steps[None]:
        front, turn = self._front, next(self._turns)
        dispersion = front.loads[0].dispersion if front.loads else 0
        if dispersion and (turn == "grouped" or (front.proven and turn == "near")):
            yield from self._walk_within(0)
        elif dispersion and (turn == "closer" or front.proven):
            yield from self._walk_within(dispersion - 1)
        elif turn == "far" and self._builder.grid.max_layers > 1:
            scout = self._scout
            too_far = scout.best.value * 100 < front.value * SCOUT_RANGE
            if too_far or scout.idle_turns >= SCOUT_PATIENCE or not scout.best.tiers:
                yield from scout.restart(self.skeletons)
            yield from scout.take_turn()
        else:
            yield from self._walk_within(0 if front.complete else front.max_dispersion)

    def _walk_within(self, most: int | None) -> Steps[None]:
        if most not in self._by_dispersion:
            orders = [replace(order, max_dispersion=most) for order in self._orders]
            self._by_dispersion[most] = Walk(self._builder, orders, self._offer)
        walk, leader = self._by_dispersion[most], self._front.leader
        too_dispersed = leader and most is not None and leader.dispersion > most
        walk.adopt(self._front.best_within(most) if too_dispersed else leader)
        yield from walk.take_turn(leader if too_dispersed else None)
