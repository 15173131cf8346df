"""What the beam can put into a corner: a block of like boxes."""

from collections.abc import Sequence
from math import isqrt
from typing import NamedTuple

import numpy as np

from ....searching.steps import Steps
from ... import Block
from ..arrays import CHUNK, Floats, Ints
from ..pieces import Piece
from ..points import Axis
from .outlook import Outlook
from .stock_arrays import StockArrays

_FEWEST_SHAPES = 4


class Moves(NamedTuple):
    """Arrays over moves."""

    blocks: list[Block]
    types: Ints
    boxes: Ints
    values: Floats
    weights: Ints
    #: [point, move]: the index of what the move leaves of that length, or -1 if it doesn't fit.
    rest_x: Ints
    rest_y: Ints
    #: [point, move]: the share of the deck's side that it uses up, or ∞.
    taken_x: Floats
    taken_y: Floats
    #: For each length, the index of the first height at which any move fits.
    lowest: Ints


def list_moves(stock: StockArrays, pieces: Sequence[Piece], outlook: Outlook, size: int) -> Steps[Moves]:
    """About `size` moves. A size of 0 gives single boxes alone."""
    xs, ys = outlook.xs, outlook.ys
    blocks = _plain_blocks(stock, pieces, xs.lengths[-1], ys.lengths[-1], size)
    types = np.array([block.box for block in blocks], np.intp)
    boxes = np.array([block.boxes for block in blocks], np.int32)
    dx = np.array([block.right for block in blocks], np.int64)
    dy = np.array([block.top for block in blocks], np.int64)
    rest_x, taken_x = yield from _along(xs, outlook.shares[0], dx)
    rest_y, taken_y = yield from _along(ys, outlook.shares[1], dy)
    lowest = np.where(rest_x >= 0, ys.points.searchsorted(dy).astype(np.int16), len(ys)).min(axis=1)
    values, weights = stock.values[types] * boxes, stock.weights[types] * boxes
    return Moves(blocks, types, boxes, values, weights, rest_x, rest_y, taken_x, taken_y, lowest)


def _along(axis: Axis, shares: Floats, extents: Ints) -> Steps[tuple[Ints, Floats]]:
    rests, taken = (
        np.zeros((len(axis), len(extents)), np.int16),
        np.zeros((len(axis), len(extents)), np.float32),
    )
    size = max(1, CHUNK // len(axis))
    for start in range(0, len(extents), size):
        yield
        rest = axis.floor(axis.points - extents[start : start + size, None])
        rests[:, start : start + size] = rest.T
        taken[:, start : start + size] = np.where(rest < 0, np.inf, shares - shares[rest]).T
    return rests, taken


def _plain_blocks(
    stock: StockArrays, pieces: Sequence[Piece], length: int, width: int, size: int
) -> list[Block]:
    """Every block that the stock allows or, if those are too many, a spread of shapes for the best pieces."""
    share = max(_FEWEST_SHAPES, size // len(pieces))
    blocks: list[Block] = []
    for rank, (box, dx, dy, _) in enumerate(pieces):
        most = int(stock.quantity[box])
        columns, rows = min(most, length // dx), min(most, width // dy)
        steps, shapes = 2 * isqrt(share), {(1, 1)}
        while size and (len(blocks) - rank < size or stock.minimum[box]):
            shapes = {(c, r) for c in _spread(columns, steps) for r in _spread(min(rows, most // c), steps)}
            shapes |= {(c, r) for r in _spread(rows, steps) for c in _spread(min(columns, most // r), steps)}
            if len(shapes) <= share or steps <= 2:
                break
            steps -= 1 + steps // 5
        blocks += [Block(box, 0, 0, dx, dy, *shape) for shape in sorted(shapes)]
    return blocks


def _spread(most: int, steps: int) -> Sequence[int]:
    """About `steps` numbers from 1 to `most`, closer together at the low end."""
    if most <= steps:
        return range(1, most + 1)
    return [1 + step + (most - steps) * step**3 // (steps - 1) ** 3 for step in range(steps)]
