"""A piece is a type of box in one of its orientations."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...searching.steps import Steps
from .. import LayerProblem


class Piece(NamedTuple):
    box: int
    dx: int
    dy: int
    value: int


def pieces_of(problem: LayerProblem) -> list[Piece]:
    """Every piece that can be placed, the most valuable for its area first, then the largest."""
    pieces = [
        Piece(index, dx, dy, box_type.value)
        for index, box_type in enumerate(problem.types)
        if box_type.quantity != 0
        for dx, dy in box_type.extents(problem.length, problem.width)
    ]
    # An integer key, as sorting a thousand fractions would take most of a step.
    shift = 2 * (problem.length * problem.width).bit_length()
    return sorted(pieces, key=lambda p: (-((p.value << shift) // (p.dx * p.dy)), -p.dx * p.dy, -p.dx))


def undominated(pieces: Sequence[Piece]) -> Steps[list[Piece]]:
    """Without each piece whose place a block of another fills for at least as much. Needs endless stock."""
    dx = np.array([piece.dx for piece in pieces], np.int64)
    dy = np.array([piece.dy for piece in pieces], np.int64)
    kept = []
    # Only a piece that is at least as dense can dominate. Floats shortlist, and integers decide.
    top = max(piece.value for piece in pieces) or 1
    worth = np.array([piece.value / top for piece in pieces])
    for index, piece in enumerate(pieces):
        filled = worth * (piece.dx // dx) * (piece.dy // dy)
        rivals = np.flatnonzero(filled >= worth[index] * (1 - 1e-9)).tolist()
        if piece.value and not any(_replaces(pieces[rival], piece, rival < index) for rival in rivals):
            kept.append(piece)
        if index % 128 == 127:
            yield
    return kept


def _replaces(rival: Piece, piece: Piece, wins_ties: bool) -> bool:
    filled = rival.value * (piece.dx // rival.dx) * (piece.dy // rival.dy)
    return filled > piece.value or (filled == piece.value and (wins_ties or rival[1:] != piece[1:]))
