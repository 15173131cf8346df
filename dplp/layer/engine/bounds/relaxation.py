"""The bound from rows and columns (Scheithauer, 1999).

Every line across a layout meets a row of boxes that fits the side. Give each piece a price in rows and a
price in columns; then no layout is worth more than the dearest row and the dearest column, plus what the
prices leave uncovered. A linear program finds good prices, and integers alone decide the bound.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....searching.steps import Steps
from ... import LayerFront, LayerProblem
from ..arrays import Floats
from ..pieces import Piece
from .rows import Rows
from .simplex import Tableau

MOST_PIECES = 130
_ONE = 1 << 40
_ROUNDS = 60
_ROWS_A_ROUND = 6
#: What the program pays for a box that must ship, in whole decks.
_MUST_SHIP = 64


class Scale(NamedTuple):
    """A size for each piece along one side, such that every row that fits still fits in `capacity`."""

    sizes: Sequence[int]
    capacity: int


class Relaxation:
    def __init__(self, problem: LayerProblem, pieces: Sequence[Piece], length: int, width: int) -> None:
        self.problem, self.pieces = problem, pieces
        #: Along x and along y: the true sizes, then those that each run finds.
        self.scales = [Scale([p.dx for p in pieces], length)], [Scale([p.dy for p in pieces], width)]
        self._sides = [Rows(scales[0].capacity, scales[0].sizes) for scales in self.scales]
        self._most = {}
        for piece in pieces:
            most, fitting = problem.types[piece.box].quantity, length * width // (piece.dx * piece.dy)
            self._most[piece.box] = fitting if most is None else min(most, fitting)

    def tighten(self, front: LayerFront) -> Steps[None]:
        """One run of column generation. A further run starts from the scales of the last, and may gain."""
        if not all(side.usable for side in self._sides) or front.bound <= 0:
            return
        count, unit = len(self.pieces), front.bound
        crossing = self.scales[1][-1], self.scales[0][-1]
        tableau = self._program(crossing, unit)
        best: tuple[int, list[Scale]] | None = None
        for _ in range(_ROUNDS):
            yield from tableau.solve()
            prices = (np.nan_to_num(tableau.prices).clip(0, 1 << 14) * _ONE).astype(np.int64)
            scales, columns = [], []
            for axis, side in enumerate(self._sides):
                span = slice(axis * count, (axis + 1) * count)
                dearest, rows = side.best(prices[span], _ROWS_A_ROUND)
                scales.append(Scale(prices[span].tolist(), dearest))
                column = np.zeros((len(prices), rows.shape[1]))
                column[span], column[2 * count + axis] = -rows, 1
                gains = (rows * prices[span, None]).sum(axis=0) - prices[2 * count + axis]
                columns.append(column[:, gains > _ONE >> 20])
            bound = self._verify(scales, crossing, int(prices[2 * count + 2]), unit)
            if best is None or bound < best[0]:
                best = bound, scales
                front.tighten(bound)
            new = np.concatenate(columns, axis=1)
            if front.proven or not new.size:
                break
            tableau.add(new, np.zeros(new.shape[1]))
            yield
        for known, scale in zip(self.scales, best[1] if best else (), strict=False):
            if scale.capacity:
                known.append(scale)

    def _program(self, crossing: tuple[Scale, Scale], unit: int) -> Tableau:
        """Rows of the program: each piece in rows, each in columns, the two sides, weight, then stock."""
        problem, count = self.problem, len(self.pieces)
        limits = [0.0] * (2 * count) + [1.0, 1.0, 1.0]
        stock_rows: dict[tuple[int, bool], int] = {}
        entries: list[tuple[float, dict[int, float]]] = []
        for index, piece in enumerate(self.pieces):
            box_type = problem.types[piece.box]
            entry = {axis * count + index: s.sizes[index] / s.capacity for axis, s in enumerate(crossing)}
            if problem.max_weight:
                entry[2 * count + 2] = box_type.weight / problem.max_weight
            for limit, must in ((box_type.quantity, False), (box_type.minimum or None, True)):
                if limit is not None:
                    if (piece.box, must) not in stock_rows:
                        stock_rows[piece.box, must] = len(limits)
                        limits.append(min(limit, self._most[piece.box]))
                    entry = entry | {stock_rows[piece.box, must]: 1.0}
                if limit is not None or not must:
                    entries.append((piece.value / unit + must * _MUST_SHIP, entry))
        columns: Floats = np.zeros((len(limits), len(entries)))
        for column, (_, entry) in enumerate(entries):
            columns[list(entry), column] = list(entry.values())
        tableau = Tableau(np.array(limits))
        tableau.add(columns, np.array([cost for cost, _ in entries]))
        return tableau

    def _verify(self, prices: list[Scale], crossing: tuple[Scale, Scale], per_load: int, unit: int) -> int:
        """The bound that any prices give, exactly. Amounts are in 1 / `whole` of a unit of value."""
        problem = self.problem
        (rows, columns), (heights, widths), load = prices, crossing, problem.max_weight or 1
        per_load = per_load if problem.max_weight else 0
        deck = heights.capacity * widths.capacity
        whole = _ONE * deck * load
        uncovered: dict[int, int] = {}
        for index, piece in enumerate(self.pieces):
            in_rows = rows.sizes[index] * heights.sizes[index] * widths.capacity
            in_columns = columns.sizes[index] * widths.sizes[index] * heights.capacity
            price = (in_rows + in_columns) * load + per_load * problem.types[piece.box].weight * deck
            left = piece.value * whole - price * unit
            uncovered[piece.box] = max(left, uncovered.get(piece.box, left))
        total = (rows.capacity + columns.capacity + per_load) * deck * load * unit
        for box, left in uncovered.items():
            total += left * (self._most[box] if left > 0 else problem.types[box].minimum)
        return total // whole
