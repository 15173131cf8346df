"""The numbers that steer the search for a shipment. docs/orders.md says how they were found."""

from typing import NamedTuple

BLOCKS_OF_A_SHAPE = 8
MOST_IN_A_BLOCK = 200
LOWEST_MOVE = 12
SLENDEREST = 1
SPACES_A_STATE = 5
FITS_A_STATE = 24
FINALISTS_A_STATE = 2
SPARE_STATES = 3
STEP_OVERHEAD = 8
MOST_BLOCKS = 1200
WIDTHS = (4, 12, 32, 80, 200)
IDLE_ROUNDS = 2
SCATTER_COST = 0.002
OVERHANG_COST = 0.01
HEAVY_HIGH_COST = 0.02
ORDERED_BONUS = 0.03
HEIGHT_COST = 0.5
VALUE_PULL = 1.0
MINIMUM_PULL = 3.0
WEIGHT_PULL = 0.15
LEADER_STEPS = 4
JITTER = 0.3
EVEN_STEPS = 6
REWORK_SHARE = 1.0
REWORK_WIDTH = 0.4
THOROUGH_FROM = 32
CARTON_WORK = 100
FULL_ENOUGH = 0.8
LAYER_COVER = 0.8
TILT = 0.1
LEAST_MARGIN = 0.08
MOST_MARGIN = 0.3
USUAL_COVER = 0.85


class Weights(NamedTuple):
    fade: float = 0.36
    facing: float = 0.1
    level: float = 0.045
    ledge: float = 0.015
    ledge_height: float = 0.45
    like: float = 0.05
    edge: float = 0.007
    edge_facing: float = 0.1
    bridge: float = 0.02
    volume: float = 0.0
    footprint: float = 0.0
    bulk: float = 0.0
    side: float = 0.0
    tall: float = 0.0
    joint: float = 1.0
    move: float = 0.0
    sliver: float = 0.2
    overhang: float = 0.0
    new_cluster: float = 0.1
    open_type: float = 0.02
    on_like: float = 0.0
    overshoot: float = 0.5
    target: float = 1.0
    ceiling: float = 0.5
    heavy_low: float = 0.02
    weak_low: float = 0.3
    unsteady: float = 0.0
    guess_level: float = 0.05
    guess_like: float = 0.05
    guess_snug: float = 0.1
    guess_side: float = 0.1
    guess_overhang: float = 0.2
