"""From states and their moves to the states that follow."""

from typing import NamedTuple

import numpy as np

from .arrays import Array, by_owner, compacted
from .catalogue import Catalogue
from .seating import Columns, Seats
from .spaces import cut_spaces
from .states import BARE_AREA, LEFT, RIGHT, SPARE_LOAD, TOP, States, blank_solid


class Moves(NamedTuple):
    state: Array
    outline: Array  # [side, move]
    top: Array
    floor: Array


def set_down(
    catalogue: Catalogue,
    states: States,
    moves: Moves,
    columns: Columns,
    seats: Seats,
    chosen: Array,
    limit: int,
) -> tuple[Array, Array | None, Array]:
    """The solids, strength and spaces after each chosen move. `chosen` is sorted."""
    number = np.full(len(moves.state), -1, np.intp)
    number[chosen] = np.arange(len(chosen))
    child = number[columns.move]
    new = np.flatnonzero(child >= 0)
    parent, floor, blank = moves.state[chosen], moves.floor[chosen], blank_solid(catalogue)
    added = by_owner(seats.solids.take(new, axis=1), child[new], len(chosen), blank)
    solids = np.concatenate((states.solids.take(parent, axis=2), added), axis=1)
    # A box may sink below the floor by the tolerance, and its supports may be as much lower again.
    keep = (solids[TOP] >= floor - 2 * catalogue.order.tolerance) & (solids[RIGHT] > solids[LEFT])

    strength = None
    if states.strength is not None and seats.contacts is not None and seats.spare_load is not None:
        strength = states.strength.take(parent, axis=2)
        column, solid, taken, area = (part[child[seats.contacts[0]] >= 0] for part in seats.contacts)
        np.subtract.at(strength[SPARE_LOAD], (solid, child[column]), taken)
        np.subtract.at(strength[BARE_AREA], (solid, child[column]), area)
        length, width = catalogue.rough(columns.outline[2:] - columns.outline[:2])
        own = np.stack((seats.spare_load, length * width)).take(new, axis=1)
        strength = np.concatenate((strength, by_owner(own, child[new], len(chosen), np.zeros(2))), axis=1)
        strength = np.maximum(compacted(strength, keep, np.zeros(2)), 0)

    spaces = states.spaces.take(parent, axis=2)
    spaces = cut_spaces(
        catalogue, spaces, moves.outline.take(chosen, axis=1), moves.top[chosen], floor, limit
    )
    return compacted(solids, keep, blank), strength, spaces
