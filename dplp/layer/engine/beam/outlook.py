"""How well an empty rectangle is likely to be filled, by the cut table with each box less its price."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....searching.steps import Steps
from ..arrays import Floats
from ..pieces import Piece, undominated
from ..points import Axis, Side
from ..table import SCORE_PER_VALUE, CutTable
from .stock_arrays import StockArrays

_MOST_POINTS = 900
_DECK_VALUE = 1 << 20


class Outlook(NamedTuple):
    """`shortfall[i, j]` is what the rectangle `xs.points[i]` by `ys.points[j]` loses against `density`."""

    xs: Axis
    ys: Axis
    #: Their points as shares of the deck's sides.
    shares: tuple[Floats, Floats]
    #: Whether the axes are the full raster.
    exact: bool
    density: float
    shortfall: Floats


def look_ahead(
    stock: StockArrays, pieces: Sequence[Piece], sides: tuple[Side, Side], points: int
) -> Steps[Outlook]:
    """`points` is the side of the cut table. The outlook's own axes are finer."""
    net = np.maximum(stock.values - stock.prices, 0.05 * stock.values)
    density = float((net / stock.areas)[[piece.box for piece in pieces]].max() or 1)
    worths = np.maximum(1, np.where(stock.minimum > 0, stock.areas, net / density) * _DECK_VALUE).tolist()
    pieces = yield from undominated([piece._replace(value=int(worths[piece.box])) for piece in pieces])
    table = CutTable(pieces, *(side.axis(points) for side in sides))
    yield from table.fill()
    fine = min(_MOST_POINTS, 16 * points)
    xs, ys = (side.axis(fine) for side in sides)
    # Between the table's points, a rectangle is taken to be as well filled as the next one down.
    missing = 1 - table.scores / np.maximum(table.densest_fill(), SCORE_PER_VALUE)
    missing = missing[table.xs.floor(xs.points)][:, table.ys.floor(ys.points)]
    shares = xs.points / sides[0].room, ys.points / sides[1].room
    shortfall = (missing * np.outer(shares[0] * density, shares[1])).astype(np.float32)
    return Outlook(xs, ys, shares, all(side.fits_in(fine) for side in sides), density, shortfall)
