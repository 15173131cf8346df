"""A beam search for one pallet's load, a block at each step."""

from typing import NamedTuple

import numpy as np

from ...searching.steps import Steps
from ..model import Limits
from ..pile import Placed, Run
from ..tuning import FINALISTS_A_STATE, SPARE_STATES, STEP_OVERHEAD
from .advance import Moves, set_down
from .arrays import Array, least, starts_of
from .catalogue import Catalogue
from .fits import Fits, Openings, find_fits, find_openings
from .seating import Columns, Seats, seat
from .spots import best_spots
from .states import BOTTOM, IS_OPEN, LAYERS_ABOVE, PLANE, TOP, States

#: Solids times fits that are weighed in one go: a few milliseconds, and within the processor's cache.
CHUNK = 16_000
#: How many columns can be seated in the time that it takes to weigh the spots of one fit.
SEATS_IN_A_FIT = 30


class Aim(NamedTuple):
    """What makes one load better than another. Costs are in the terms of `worth`."""

    worth: Array  # of one box of each type
    height_cost: float
    scatter_cost: float


class Step(NamedTuple):
    """How each state came from one of the step before."""

    parent: Array
    block: Array
    first_column: Array
    columns: Array  # [field, column]: the solids of all the moves that were tried


class Beam:
    def __init__(self, catalogue: Catalogue, start: States, limits: Limits, aim: Aim, width: int) -> None:
        self._catalogue, self._states, self._limits = catalogue, start, limits
        self._aim, self._width = aim, width
        self._steps: list[Step] = []
        self._best: tuple[tuple[bool, float], int, int] | None = None
        self.work = 0

    def run(self) -> Steps[tuple[Run, ...]]:
        """The best load that the beam comes across, without the boxes that it started from."""
        while (self._states.spaces[IS_OPEN] > 0).any():
            yield from self._advance()
            yield
        return self._best_runs()

    def _advance(self) -> Steps[None]:
        catalogue, states, effort = self._catalogue, self._states, self._width + SPARE_STATES
        self.work += effort + STEP_OVERHEAD
        openings = find_openings(catalogue, states, effort)
        if not len(openings.state):
            return
        fits = find_fits(catalogue, states, openings, self._limits, effort)
        chunk = max(16, CHUNK // states.solids.shape[1])
        spots = []
        for first in range(0, len(fits.block), chunk):
            yield
            spots.append(
                best_spots(catalogue, openings, Fits(*(part[first : first + chunk] for part in fits)))
            )
        if spots:
            corners = np.concatenate([spot.corner for spot in spots], axis=1)
            fits = fits._replace(cost=fits.cost + np.concatenate([spot.cost for spot in spots]))
            ranked = self._distinct(openings, fits)
            columns = CHUNK * SEATS_IN_A_FIT // states.solids.shape[1]
            affordable = np.searchsorted(catalogue.columns[fits.block[ranked]].cumsum(), columns)
            batch = max(1, min(effort * FINALISTS_A_STATE, int(affordable)))
            for first in range(0, len(ranked), batch):
                yield
                finalists = ranked[first : first + batch]
                if self._make_moves(
                    openings, Fits(*(part[finalists] for part in fits)), corners[:, finalists]
                ):
                    return
        states.spaces[IS_OPEN].reshape(-1)[openings.flat] = 0

    def _marks(self, openings: Openings, fits: Fits) -> Array:
        plane = self._catalogue.rough(openings.space[PLANE])[fits.opening].astype(np.float64)
        twist = np.sqrt(plane + self._catalogue.typical_height)
        return np.asarray(
            self._states.mark[openings.state[fits.opening]] + self._catalogue.mark[fits.block] * twist
        )

    def _distinct(self, openings: Openings, fits: Fits) -> Array:
        """The fits that have a spot, best first, and only the best of those that lead to like states."""
        rank = fits.cost + fits.overshoot
        ranked = np.argsort(rank, kind="stable")[: np.count_nonzero(rank < np.inf)]
        marks = self._marks(openings, fits)[ranked]
        marks = np.round(marks * (1e6 / self._catalogue.typical_height**0.5))
        by_mark = np.argsort(marks, kind="stable")
        repeats = np.zeros(len(ranked), bool)
        repeats[by_mark[1:]] = marks[by_mark[1:]] == marks[by_mark[:-1]]
        return np.asarray(ranked[~repeats])

    def _make_moves(self, openings: Openings, fits: Fits, corners: Array) -> bool:
        """Goes on to the best states that these moves lead to, if any is allowed."""
        catalogue, states, weights, block = self._catalogue, self._states, self._catalogue.weights, fits.block
        parent = openings.state[fits.opening]
        columns = _columns_of(catalogue, parent, block, corners)
        seats = seat(catalogue, states, columns)
        firsts = starts_of(catalogue.columns[block])
        allowed = np.flatnonzero(np.logical_and.reduceat(seats.allowed, firsts))
        if not len(allowed):
            return False

        types, count = catalogue.type[block], catalogue.count[block]
        begun, left = states.begun[parent, types], states.stock[parent, types] - count
        scattered = begun & ~np.logical_or.reduceat(seats.joined, firsts)
        opened = (left > 0).astype(np.int8) - begun
        top = np.maximum.reduceat(seats.solids[TOP], firsts)
        cost = (
            fits.cost
            + (weights.new_cluster * scattered + weights.open_type * opened) * catalogue.typical_volume
        )
        cost -= np.add.reduceat(seats.bridging, firsts) * (weights.bridge * catalogue.typical_height)
        cost += self._cost_of_weakness(block, seats, firsts, columns)
        chosen = np.sort(allowed[least((cost + fits.overshoot)[allowed], self._width)])

        outline = np.concatenate((corners, corners + catalogue.size[:2].take(block, axis=1)))
        moves = Moves(parent, outline, top, openings.space[PLANE][fits.opening])
        solids, strength, spaces = set_down(
            catalogue, states, moves, columns, seats, chosen, self._limits.height
        )
        parent, block, types, each = parent[chosen], block[chosen], types[chosen], np.arange(len(chosen))
        stock, begun = states.stock[parent], states.begun[parent]
        stock[each, types], begun[each, types] = left[chosen], True
        self._states = States(
            solids=solids,
            strength=strength,
            spaces=spaces,
            stock=stock,
            begun=begun,
            floor=moves.floor[chosen],
            height=np.maximum(states.height[parent], top[chosen]),
            mass=states.mass[parent] + catalogue.mass[block],
            cost=cost[chosen].astype(np.float64),
            taken=states.taken[parent] + openings.waste[fits.opening[chosen]],
            worth=states.worth[parent] + self._aim.worth[types] * count[chosen],
            scatter=states.scatter[parent] + scattered[chosen],
            mark=self._marks(openings, fits)[chosen],
        )
        self._steps.append(Step(parent, block, firsts[chosen], seats.solids[: BOTTOM + 1]))
        self._note_best()
        return True

    def _cost_of_weakness(self, block: Array, seats: Seats, firsts: Array, columns: Columns) -> Array | float:
        """The room over each move that must stay empty, as its boxes could not carry a usual load there."""
        catalogue = self._catalogue
        if not (catalogue.has_crush or catalogue.has_fragile):
            return 0.0
        length, width = catalogue.rough(columns.outline[2:] - columns.outline[:2])
        carried = seats.solids[LAYERS_ABOVE].astype(np.float64) * catalogue.typical_height * length * width
        if seats.spare_load is not None and catalogue.density:
            carried = np.minimum(carried, seats.spare_load / catalogue.density)
        top = min(self._limits.height * catalogue.scale, 1.15 * catalogue.stock_volume / catalogue.room_area)
        room = (top - catalogue.rough(seats.solids[TOP])) * length * width
        return np.asarray(catalogue.weights.weak_low * np.add.reduceat(np.maximum(room - carried, 0), firsts))

    def _note_best(self) -> None:
        states, aim = self._states, self._aim
        heights = self._catalogue.rough(states.height).astype(np.float64)
        merit = states.worth - aim.height_cost * heights - aim.scatter_cost * states.scatter
        complete: Array = states.stock.sum(axis=1) == 0
        if complete.any():
            merit = np.where(
                complete,
                states.worth - self._catalogue.room_area * heights - aim.scatter_cost * states.scatter,
                -np.inf,
            )
        best = int(merit.argmax())
        rank = bool(complete[best]), float(merit[best])
        if self._best is None or rank > self._best[0]:
            self._best = rank, len(self._steps), best
            if complete[best]:
                self._limits = self._limits._replace(height=int(states.height[best]))
        states.spaces[IS_OPEN][:, complete | (states.height > self._limits.height)] = 0

    def _best_runs(self) -> tuple[Run, ...]:
        if self._best is None:
            return ()
        _, depth, state = self._best
        runs: list[Run] = []
        for step in reversed(self._steps[:depth]):
            block, first = self._catalogue.block(step.block[state]), step.first_column[state]
            solids = step.columns[:, first : first + len(block.footprints)].T.tolist()
            runs.append(
                tuple(
                    Placed(block.box, int(left), int(back), int(z) + tier * block.dz, dx, dy, block.dz)
                    for tier in range(block.tiers)
                    for (left, back, *_, z), (_, _, dx, dy) in zip(solids, block.footprints, strict=True)
                )
            )
            state = step.parent[state]
        return tuple(reversed(runs))


def _columns_of(catalogue: Catalogue, parent: Array, block: Array, corners: Array) -> Columns:
    counts = catalogue.columns[block]
    move = np.repeat(np.arange(len(block)), counts)
    column = np.arange(len(move)) + (catalogue.first_column[block] - starts_of(counts))[move]
    footprints, block = catalogue.footprints.take(column, axis=1), block[move]
    low = corners.take(move, axis=1) + footprints[:2]
    return Columns(
        move=move,
        state=parent[move],
        outline=np.concatenate((low, low + footprints[2:])),
        dz=catalogue.size[2][block],
        type=catalogue.type[block],
        tiers=catalogue.tiers[block],
        support_needed=catalogue.support_needed[column],
        weight=catalogue.rough_mass[block] / catalogue.columns[block],
        bears=catalogue.bears[block],
        layers_above=catalogue.layers_above[block],
    )
