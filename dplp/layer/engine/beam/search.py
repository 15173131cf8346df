"""A beam search over staircases, one block a step. If it never had to leave a state out, it is a proof."""

from typing import NamedTuple

import numpy as np

from ....searching.steps import Steps
from ... import Block
from ..arrays import CHUNK, Floats, Ints, Mask, greatest
from . import corners
from .moves import Moves
from .outlook import Outlook
from .stock_arrays import MARGIN, StockArrays

#: Many steps lead to the same state, so more are worked out than the beam is wide.
_STEPS_PER_STATE = 3
#: A block that touches the last one of its type counts as this much of a further cluster.
_JOINED_REPEAT = 0.1


class RankWeights(NamedTuple):
    """How states are ranked. Amounts are shares of the layer's bound."""

    #: The share of free area's worth that counts. Under 1, a box in place is worth more than its promise.
    free_area: float = 0.95
    #: The share of a scarce box's price that is charged for using it.
    scarcity: float = 0.8
    #: The share of each corner's shortfall that is charged.
    corner_loss: float = 0.2
    #: The charge for a further block of a type that is already placed.
    scatter: float = 0
    #: Whether a layout must reach the goal with that charge paid.
    tidy: bool = False
    #: The reward for placing what must ship, by its share of the deck's area.
    required: float = 0.5


class States(NamedTuple):
    """Arrays over states. `merit` is the rank before corner losses; `repeats` counts scattered blocks."""

    rank: Floats
    merit: Floats
    value: Floats
    repeats: Floats
    corners_x: Ints
    corners_y: Ints
    left: Ints  # [state, type]
    weight: Ints
    key: Ints  # equal for twins
    step: Ints  # [state, 4]: the parent state, the move, and the corner where it went

    def only(self, which: Ints | Mask | slice) -> "States":
        return States._make(column[which] for column in self)


class Beam:
    """Looks for layouts worth at least `goal`. With `counted` false, states differ by their space alone."""

    def __init__(
        self,
        stock: StockArrays,
        outlook: Outlook,
        moves: Moves,
        weights: RankWeights,
        goal: int,
        counted: bool,
    ) -> None:
        self._stock, self._outlook, self._moves, self._weights = stock, outlook, moves, weights
        self._goal = goal / stock.unit - MARGIN / 1000
        self._counted, self._toll = counted, weights.scatter * weights.tidy
        self._x, self._y = outlook.shares
        self._charge = weights.free_area * outlook.density
        self._gains = moves.values - weights.scarcity * stock.prices[moves.types] * moves.boxes
        # A box that must ship is ranked by its area, whatever its value.
        rate = weights.required + outlook.density
        self._rewards = rate * stock.areas + weights.scarcity * stock.prices - stock.values
        due = np.minimum(moves.boxes, stock.minimum[moves.types])
        self._most_gains = self._gains + due * np.maximum(self._rewards, 0)[moves.types]
        self.exhaustive = outlook.exact and stock.exact

    def search(self, width: int, keep: int, must_prove: bool = False) -> Steps[list[list[Block]]]:
        """The `keep` layouts of most value, and the `keep` that are best once scatter is charged."""
        stock, nothing = self._stock, np.zeros(1, np.int64)
        whole = (np.array([[len(axis) - 1]], np.int16) for axis in (self._outlook.xs, self._outlook.ys))
        states = States._make(
            (*np.zeros((4, 1)), *whole, stock.quantity[None], nothing, nothing, np.zeros((1, 4), np.int32))
        )
        history: list[Ints] = []
        ends: list[tuple[float, float, int, int]] = []
        while len(states.rank) and (self.exhaustive or not must_prove):
            steps = yield from self._best_steps(states, _STEPS_PER_STATE * width, must_prove)
            states = yield from self._advance(states, steps, width)
            history.append(states.step)
            owing = (stock.quantity - states.left < stock.minimum).any(axis=1)
            done = ((states.value - self._toll * states.repeats >= self._goal) & ~owing).nonzero()[0]
            value = states.value[done].round(14)
            tidy = value - (self._weights.scatter + 1e-13) * states.repeats[done]
            for end in {*greatest(value, keep).tolist(), *greatest(tidy, keep).tolist()}:
                ends.append((-float(value[end]), -float(tidy[end]), len(history), int(done[end])))
        chosen = sorted(ends)[:keep] + sorted(ends, key=lambda end: end[1:])[:keep]
        return [self._replay(history[:level], end) for _, _, level, end in dict.fromkeys(chosen)]

    def _best_steps(self, states: States, count: int, must_prove: bool) -> Steps[tuple[Floats, Ints]]:
        """The merits of the best steps, and those steps as [step, 4]."""
        merits: list[Floats] = [np.zeros(0)]
        steps: list[Ints] = [np.zeros((0, 4), np.int32)]
        floor = -np.inf
        size = max(1, CHUNK // (len(self._moves.blocks) * states.corners_x.shape[1]))
        for start in range(0, len(states.rank), size):
            merit, step = self._steps(states.only(slice(start, start + size)), floor, count)
            step[:, 0] += start
            merits.append(merit)
            steps.append(step)
            if sum(map(len, merits)) > count * (1 if start + size >= len(states.rank) else 1.5):
                self.exhaustive = False
                if must_prove:
                    return merit[:0], step[:0]
                merit = np.concatenate(merits)
                best = greatest(merit, count)
                merits, steps, floor = [merit[best]], [np.concatenate(steps)[best]], merit[best[-1]]
            yield
        return np.concatenate(merits), np.concatenate(steps)

    def _steps(self, states: States, floor: float, count: int) -> tuple[Floats, Ints]:
        """The steps from some states that can pass the floor and reach the goal."""
        stock, moves = self._stock, self._moves
        state, corner = states.corners_x.nonzero()
        i, j = states.corners_x[state, corner], states.corners_y[state, corner]
        x, y = self._x[states.corners_x], self._y[states.corners_y]
        heights = corners.rises(y)
        slack = states.value + stock.densest * (x * heights).sum(axis=1) - self._goal
        # The sieve sees every pair, so it is kept to a few passes: it knows no stock, and charges a move
        # for its own rectangle alone, which is the least that it takes.
        taken = moves.taken_x[i]  # [corner of a state, move]
        taken *= moves.taken_y[j]
        allowed: Floats
        if floor == -np.inf:
            per_area, gains, allowed = stock.densest, moves.values, slack + 1e-5 * stock.densest
        else:
            per_area, gains, allowed = self._charge, self._most_gains, states.merit - floor
        losses = taken - (gains / per_area).astype(np.float32)
        found = (losses <= (allowed / per_area).astype(np.float32)[state, None]).ravel().nonzero()[0]
        spot, move = np.divmod(found, len(moves.blocks))
        beside = self._box_beside(states, state, i, j)[spot]
        merit = states.merit[state][spot] + self._gains_of(states, state[spot], move, beside)
        rough = merit - self._charge * taken.ravel()[found]
        best = (rough > max(floor, -1e4)).nonzero()[0]
        if len(best) > 3 * count:
            best, self.exhaustive = best[greatest(rough[best], 3 * count)], False
        spot, move = spot[best], move[best]
        state, i, j = state[spot], i[spot], j[spot]
        a, b = self._x[moves.rest_x[i, move]], self._y[moves.rest_y[j, move]]
        beyond = corners.area_beyond(x[state], y[state], heights[state], a, b)
        merit = merit[best] - self._charge * beyond
        kept = (merit > floor) & (stock.densest * beyond - moves.values[move] <= slack[state])
        return merit[kept], np.stack((state, move, i, j), axis=1).astype(np.int32)[kept]

    def _box_beside(self, states: States, state: Ints, i: Ints, j: Ints) -> Ints:
        """For each corner, the type of its state's latest block if that block is one of its walls, or -1."""
        _, move, last_i, last_j = states.step[state].T
        a, b = self._moves.rest_x[last_i, move], self._moves.rest_y[last_j, move]
        touches = ((i == a) & (j > b) & (j <= last_j)) | ((j == b) & (i > a) & (i <= last_i))
        return np.where(touches, self._moves.types[move], -1)

    def _gains_of(self, states: States, state: Ints, move: Ints, box_beside: Ints) -> Floats:
        """What each move adds to its state's merit before its area is charged; −∞ if it is barred."""
        stock, moves = self._stock, self._moves
        box, boxes, gains = moves.types[move], moves.boxes[move], self._gains[move]
        left = states.left.take(state * states.left.shape[1] + box)
        barred = left < boxes
        if self._weights.scatter:
            gains -= self._weights.scatter * self._repeats(left, box, box_beside)
        if stock.minimum.any():
            gains += np.clip(left - (stock.quantity - stock.minimum)[box], 0, boxes) * self._rewards[box]
        if stock.weights.any():
            barred |= moves.weights[move] > stock.weight_limit - states.weight[state]
        return np.where(barred, -np.inf, gains)

    def _repeats(self, left: Ints, box: Ints, box_beside: Ints) -> Floats:
        """How much of a further cluster each block is."""
        return np.where(box == box_beside, _JOINED_REPEAT, left < self._stock.quantity[box])

    def _advance(self, states: States, steps: tuple[Floats, Ints], width: int) -> Steps[States]:
        """The best `width` different states that the steps lead to."""
        size = max(1, CHUNK // (4 * states.corners_x.shape[1] + states.left.shape[1]))
        parts = []
        for start in range(0, max(1, len(steps[0])), size):
            parts.append(
                self._children(states, steps[0][start : start + size], steps[1][start : start + size])
            )
            yield
        children = States._make(map(np.concatenate, zip(*parts, strict=True)))
        fresh = yield from self._without_twins(children)
        self.exhaustive &= len(fresh) <= width
        children = children.only(fresh[greatest(children.rank[fresh], width)])
        used = max(1, np.count_nonzero(children.corners_x.any(axis=0)))
        return children._replace(
            corners_x=children.corners_x[:, :used], corners_y=children.corners_y[:, :used]
        )

    def _children(self, states: States, merit: Floats, step: Ints) -> States:
        stock, moves = self._stock, self._moves
        state, move, i, j = step.T.astype(np.intp)
        old_x, old_y, a, b = (
            states.corners_x[state],
            states.corners_y[state],
            moves.rest_x[i, move],
            moves.rest_y[j, move],
        )
        new_x, new_y = corners.cut(old_x, old_y, a, b, moves.lowest)
        area = (self._x[new_x] * corners.rises(self._y[new_y])).sum(axis=1)
        left, rows, box = states.left[state], np.arange(len(state)), moves.types[move]
        beside = self._box_beside(states, state, i, j)
        repeats = states.repeats[state] + self._repeats(left[rows, box], box, beside)
        left[rows, box] -= moves.boxes[move]
        # Corners that hold nothing are gone too, so the merit is charged for all area lost so far.
        x, y = self._x[old_x], self._y[old_y]
        heights = corners.rises(y)
        before = (x * heights).sum(axis=1) - corners.area_beyond(x, y, heights, self._x[a], self._y[b])
        merit = merit - self._charge * (before - area)
        rank = merit - self._weights.corner_loss * self._outlook.shortfall[new_x, new_y].sum(axis=1)
        value, weight = states.value[state] + moves.values[move], states.weight[state] + moves.weights[move]
        to_come = stock.most_to_come(left, weight, area) if self._counted else stock.densest * area
        children = States(rank, merit, value, repeats, new_x, new_y, left, weight, weight, step)
        children = children.only(value + to_come - self._toll * repeats >= self._goal)
        identity = self._identity(children, slice(None))
        return children._replace(key=(identity * _mixers(identity.shape[1])).sum(axis=1) >> 20)

    def _without_twins(self, states: States) -> Steps[Ints]:
        """The best of states with the same space and stock. Full decks all stay: they group differently."""
        order = np.argsort(-states.rank if self._counted else -states.value, kind="stable")
        yield
        # With its place in the low bits each key is unique, so any sort gives the same order.
        bits = len(order).bit_length()
        order = order[np.sort(states.key[order] << bits | np.arange(len(order))) & (1 << bits) - 1]
        maybe = (states.key[order[1:]] == states.key[order[:-1]]).nonzero()[0]
        yield
        twin = np.zeros(len(order), bool)
        for start in range(0, len(maybe), size := CHUNK // 16):
            place = maybe[start : start + size]
            one, other = (self._identity(states, order[place + step]) for step in (0, 1))
            twin[place + 1] = (one == other).all(axis=1) & ((one[:, 0] > 0) | (self._weights.scatter == 0))
            yield
        kept: Ints = order[~twin]
        return kept

    def _identity(self, states: States, which: Ints | slice) -> Ints:
        columns = (states.corners_x, states.corners_y, states.left)[: 2 + self._counted]
        identity: Ints = np.concatenate([column[which] for column in columns], axis=1)
        return identity

    def _replay(self, history: list[Ints], state: int) -> list[Block]:
        """The staircase is turned half round, so that the layout grows from the origin."""
        xs, ys, blocks = self._outlook.xs.lengths, self._outlook.ys.lengths, []
        for steps in reversed(history):
            state, move, i, j = steps[state].tolist()
            blocks.append(self._moves.blocks[move].at(xs[-1] - xs[i], ys[-1] - ys[j]))
        return blocks


def _mixers(count: int) -> Ints:
    """Unrelated large numbers, whose sums rarely agree."""
    numbers = np.arange(1, count + 1, dtype=np.int64) * 0x2545F4914F6CDD1D
    mixed: Ints = (numbers ^ (numbers >> 29)) * 0x3C79AC492BA7B653
    return mixed
