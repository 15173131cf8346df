"""Which blocks are worth trying in which spaces. This is a cheap guess; spots.py weighs the few that pass."""

from typing import NamedTuple

import numpy as np

from ..model import Limits
from ..tuning import FITS_A_STATE, SPACES_A_STATE
from .arrays import Array, least, marked
from .catalogue import Catalogue
from .states import (
    BACK,
    BOTTOM,
    FRONT,
    IS_OPEN,
    LAYERS_ABOVE,
    LEFT,
    PLANE,
    RIGHT,
    SPARE_LOAD,
    TOP,
    TYPE,
    States,
)

HEIGHT_BINS = 48


class Openings(NamedTuple):
    """Spaces that have something to stand on."""

    state: Array
    flat: Array  # where it is among the spaces of all states
    space: Array  # [field, opening]
    ground: Array  # [side, opening]: the outline of its supports
    area: Array  # of its supports
    waste: Array  # given up by raising the floor to its plane
    solids: Array  # [field, solid, opening], rough
    contact: Array  # [solid, opening]: the area that each offers


class Fits(NamedTuple):
    opening: Array
    block: Array
    cost: Array  # all that doesn't depend on the spot, with the state's own cost
    overshoot: Array  # ranks the move, but is not handed on


def find_openings(catalogue: Catalogue, states: States, count: int) -> Openings:
    """The open spaces that waste least. Those that can't support any block are closed for good."""
    rough, tolerance = catalogue.rough, catalogue.order.tolerance * catalogue.scale
    state, flat = marked(states.spaces[IS_OPEN] > 0)
    space = states.spaces.reshape(len(states.spaces), -1).take(flat, axis=1)
    all_solids = np.concatenate(
        (rough(states.solids[:TYPE]), states.solids[TYPE : LAYERS_ABOVE + 1].astype(np.float32))
    )
    solids, rect = all_solids[: TOP + 1].take(state, axis=2), rough(space[: PLANE + 1])
    along = np.minimum(solids[RIGHT], rect[RIGHT]) - np.maximum(solids[LEFT], rect[LEFT])
    across = np.minimum(solids[FRONT], rect[FRONT]) - np.maximum(solids[BACK], rect[BACK])
    contact = along * across
    contact *= (along > 0) & (across > 0) & (solids[TOP] >= rect[PLANE] - tolerance)
    if catalogue.has_fragile:
        contact *= (all_solids[LAYERS_ABOVE] > 0).take(state, axis=1)
    area = contact.sum(axis=0)
    held = (area >= catalogue.area_needed.min()) & (area > 0)
    states.spaces[IS_OPEN].reshape(-1)[flat[~held]] = 0

    held = np.flatnonzero(held)
    owner, plane, floor = state[held], rect[PLANE, held], rough(states.floor)
    footprint = (all_solids[RIGHT] - all_solids[LEFT]) * (all_solids[FRONT] - all_solids[BACK])
    base = np.maximum(all_solids[BOTTOM], floor).take(owner, axis=1)
    filled = np.maximum(np.minimum(solids[TOP].take(held, axis=1), plane) - base, 0)
    waste = (plane - floor[owner]) * catalogue.room_area - (filled * footprint.take(owner, axis=1)).sum(
        axis=0
    )
    best = least(states.cost[owner] + waste, count * SPACES_A_STATE)
    chosen = held[best]

    state, space, contact = state[chosen], space.take(chosen, axis=1), contact.take(chosen, axis=1)
    sides, supports = states.solids[: FRONT + 1].take(state, axis=2), contact > 0
    low = np.where(supports, sides[:2], space[2:4, None]).min(axis=1)
    high = np.where(supports, sides[2:], space[:2, None]).max(axis=1)
    ground = np.concatenate((np.maximum(low, space[:2]), np.minimum(high, space[2:4])))
    solids = all_solids.take(state, axis=2)
    return Openings(state, flat[chosen], space, ground, area[chosen], waste[best], solids, contact)


def find_fits(catalogue: Catalogue, states: States, openings: Openings, limits: Limits, count: int) -> Fits:
    possible = _possible(catalogue, states, openings, limits)
    states.spaces[IS_OPEN].reshape(-1)[openings.flat[~possible.any(axis=1)]] = 0
    opening, block = np.divmod(np.flatnonzero(possible), possible.shape[1])
    rect, ground = catalogue.rough(openings.space[: PLANE + 1]), catalogue.rough(openings.ground)
    length, width, dz = catalogue.rough_size.take(block, axis=1)
    covered = np.minimum(length, (ground[RIGHT] - ground[LEFT])[opening])
    covered *= np.minimum(width, (ground[FRONT] - ground[BACK])[opening])
    covered = np.minimum(covered, openings.area[opening])
    held = np.flatnonzero(covered >= catalogue.area_needed[block])
    opening, block, covered = opening[held], block[held], covered[held]
    length, width, dz = length[held], width[held], dz[held]

    weights, side, height = catalogue.weights, catalogue.typical_side, catalogue.typical_height
    base = states.cost[openings.state] + openings.waste
    cost = (base - states.cost.min()).astype(np.float32)[opening] + catalogue.own_cost[block]
    plane = rect[PLANE][opening]
    cost += _cost_of_height(catalogue, block, plane, dz, limits)
    overshoot = _overshoot(catalogue, states, openings, opening, plane + dz, limits)

    fade = weights.fade * side
    spare_x, spare_y = (
        (rect[RIGHT] - rect[LEFT])[opening] - length,
        (rect[FRONT] - rect[BACK])[opening] - width,
    )
    narrow_x, narrow_y = (least_side * catalogue.scale for least_side in catalogue.narrowest)
    cost += (
        weights.sliver
        * dz
        * (spare_x * (spare_x < narrow_x) * width + spare_y * (spare_y < narrow_y) * length)
    )
    snug = np.maximum(fade - spare_x, 0) * width + np.maximum(fade - spare_y, 0) * length
    level, like = _neighbours(catalogue, openings, rect, ground)
    step = catalogue.rough_size[2].max() / (HEIGHT_BINS - 2)
    bins = (catalogue.rough_size[2] / step + 0.5).astype(np.intp)
    company = weights.guess_level * level.reshape(-1)[opening * HEIGHT_BINS + bins[block]]
    company += weights.guess_like * like.reshape(-1)[opening * like.shape[1] + catalogue.type[block]]
    guess = cost + overshoot - catalogue.snug_guess[block] - company * (length + width) * (side * height / 2)
    guess -= snug * dz * (weights.guess_snug * side / fade)
    guess += np.maximum(catalogue.area[block] - covered, 0) * (weights.guess_overhang * height)
    best = least(guess, count * FITS_A_STATE)
    return Fits(opening[best], block[best], cost[best], overshoot[best])


def _possible(catalogue: Catalogue, states: States, openings: Openings, limits: Limits) -> Array:
    """[opening, block]: whether the stock, the size of the space and the limits allow it."""
    in_stock = states.stock.take(catalogue.type, axis=1) >= catalogue.count
    if limits.weight is not None:
        in_stock &= catalogue.mass <= (limits.weight - states.mass)[:, None]
    space, (length, width, dz) = openings.space[:, :, None], catalogue.size
    possible: Array = in_stock.take(openings.state, axis=0)
    possible &= length <= space[RIGHT] - space[LEFT]
    possible &= width <= space[FRONT] - space[BACK]
    possible &= dz <= limits.height - space[PLANE]
    possible &= catalogue.area_needed <= openings.area[:, None]
    if states.strength is not None:
        strongest = states.strength[SPARE_LOAD].take(openings.state, axis=1) * (openings.contact > 0)
        possible &= catalogue.rough_mass <= 1.0001 * strongest.sum(axis=0)[:, None]
    return possible


def _cost_of_height(catalogue: Catalogue, block: Array, plane: Array, dz: Array, limits: Limits) -> Array:
    """Room that a block shuts off above itself, as it ends near the limit or bears little; and its weight."""
    weights, area = catalogue.weights, catalogue.area[block]
    above = limits.height * catalogue.scale - plane - dz
    cost: Array = weights.ceiling * area * above * (above < catalogue.typical_height)
    if catalogue.density:
        excess = (
            np.clip(catalogue.rough_mass / catalogue.density / catalogue.volume, 0, 3) - 1
        ) * catalogue.volume
        top = min(limits.height * catalogue.scale, catalogue.stock_volume / catalogue.room_area)
        cost += weights.heavy_low * excess.astype(np.float32)[block] * (2 * plane / top - 1)
    return cost


def _overshoot(
    catalogue: Catalogue, states: States, openings: Openings, opening: Array, top: Array, limits: Limits
) -> Array:
    """If all that is left could fit on this pallet: the volume by which its top must pass a level one."""
    weights, state = catalogue.weights, openings.state
    if catalogue.stock_volume > catalogue.room_area * limits.height * catalogue.scale:
        return np.zeros_like(top)
    level = (
        weights.target * catalogue.stock_volume + states.taken[state] + openings.waste
    ) / catalogue.room_area
    tallest = (catalogue.lowest * (states.stock > 0)).max(axis=1)[state]
    reached = np.maximum(
        catalogue.rough(states.height)[state], catalogue.rough(openings.space[PLANE]) + tallest
    )
    reached = np.maximum(reached, level).astype(np.float32)
    excess: Array = np.maximum(reached[opening], top) - level.astype(np.float32)[opening]
    return excess * (weights.overshoot * catalogue.room_area)


def _neighbours(catalogue: Catalogue, openings: Openings, rect: Array, ground: Array) -> tuple[Array, Array]:
    """[opening, height] and [opening, type]: whether a solid beside it is so high, or of that type."""
    solids, reach = openings.solids, catalogue.order.gap * catalogue.scale + 0.1 * catalogue.typical_side
    tolerance = catalogue.order.tolerance * catalogue.scale
    close = (solids[LEFT] <= ground[RIGHT] + reach) & (solids[RIGHT] >= ground[LEFT] - reach)
    close &= (solids[BACK] <= ground[FRONT] + reach) & (solids[FRONT] >= ground[BACK] - reach)
    close &= (solids[TOP] >= rect[PLANE] - tolerance) & (solids[TYPE] >= 0)
    solid, opening = close.nonzero()
    like = np.zeros((len(openings.state), len(catalogue.stock)), np.float32)
    like[opening, solids[TYPE][solid, opening].astype(np.intp)] = 1

    level = np.zeros((len(openings.state), HEIGHT_BINS), np.float32)
    step = catalogue.rough_size[2].max() / (HEIGHT_BINS - 2)
    rise = solids[TOP][solid, opening] - rect[PLANE][opening]
    for offset in (-tolerance / 2, 0, tolerance / 2):
        level[opening, np.clip((rise + offset) / step + 0.5, 0, HEIGHT_BINS - 1).astype(np.intp)] = 1
    return level, like
