"""The numbers that steer the search for a shipment. docs/orders.md says how they were found."""

from typing import NamedTuple

# Rounds

#: The beam's width for the first shipment, and in the rounds that follow.
FIRST_WIDTH = 3
WIDTHS = (16, 50, 140, 300)
#: The search ends after so many rounds at the last width without a gain.
IDLE_ROUNDS = 2
#: From the round of this width, layers of one carton get the layer search's slower stages.
THOROUGH_FROM = 50
#: The work spent on a few pallets at a time, and the width used there, as shares of the last round's.
REWORK_SHARE = 0.5
REWORK_WIDTH = 0.6
#: With more different loads than this, packing all anew takes long, so a few at a time come first.
MANY_LOADS = 12
#: How many pallets are packed again at once: one of these, at random.
PILES_REWORKED = (1, 2, 2, 2, 3)
#: How often the emptiest pallet is among them.
EMPTIEST_SHARE = 0.6
#: A pallet is taken down to a share of its height in this range.
CUTS = (0.1, 0.9)
#: How often `even` halves its range of heights in a round.
EVEN_STEPS = 5
#: Steps in flat layers for each of the free search, which takes about four times as long.
LAYERED_STEPS = 6
LAYERED_STEPS_LEADING = 32
#: An order with no more heights than this is tried in flat layers too, if that could save its second pallet.
FEW_HEIGHTS = 3
#: Work is counted in states of a beam's step. A step, and a pallet of one carton, cost this much besides.
STEP_OVERHEAD = 8
CARTON_WORK = 100

# What makes a load better, as shares of the height limit

#: For each further cluster of a type.
SCATTER_COST = 0.002
OVERHANG_COST = 0.01
#: For a centre of gravity at the very top.
HEAVY_HIGH_COST = 0.1
#: A load in flat layers, or one that a packer has in hand, gives way only to one that is this much lower.
ORDERED_BONUS = 0.03

# Styles

#: A pallet of one carton is set aside if it takes this share of the room or of the weight limit.
FULL_ENOUGH = 0.8
#: A layer of one carton is one move if it covers this share of the deck.
LAYER_COVER = 0.8
#: Boxes that take less than this share of a pallet are tried on top of the last before they get their own.
STRAGGLERS = 0.12
#: They are tried from this share of its height up.
STRAGGLERS_FROM = 0.6
#: `Style.height_cost`: the usual one, and the most that is drawn.
HEIGHT_COST = 0.1
MOST_HEIGHT_COST = 0.8
#: The shares of their volume by which valuable, dense and awkward boxes are favoured.
VALUE_PULL = 1.0
WEIGHT_PULL = 0.15
EARLIER_PULL = 0.2
#: No box counts as more than this many times as dense, or as valuable, as the others.
MOST_RATIO = 3
#: The spread of the logarithm of each weight, from one attempt to the next.
JITTER = 0.3

# The beam

#: Grids of each shape of a type, the boxes in one grid, and the blocks of all types in one search.
BLOCKS_OF_A_SHAPE = 8
MOST_IN_A_BLOCK = 200
MOST_BLOCKS = 1200
#: The most states times blocks in a step, which keeps the pauses close together.
MOST_STATE_BLOCKS = 100_000
#: Flat boxes go in columns of up to one part in so many of the height limit, and no higher than wide.
COLUMN_PARTS = 12
#: What each stage of a step passes on, for each state of the beam. A narrow beam counts as this much wider.
OPENINGS_A_STATE = 5
FITS_A_STATE = 24
FINALISTS_A_STATE = 2
SPARE_STATES = 3
#: A box's centre keeps this share of its side from the edge of what holds it, and more if it is tall, so that
#: it stands on a slope of TILT.
LEAST_MARGIN = 0.08
MOST_MARGIN = 0.3
TILT = 0.1
#: A load must stand with this share cut off each edge of every contact.
CONTACT_MARGIN = 0.05
#: The share of a box's top that is expected to be covered, among which its spare load is shared out.
USUAL_COVER = 0.85


class Weights(NamedTuple):
    """The terms of a move's cost, beside the empty room that it leaves under the floor, which has weight 1.

    Lengths are in terms of the order's typical box.
    """

    #: An empty part of a plane is charged for this height, or this share of the height to come if less.
    void: float
    void_share: float
    #: Rewards for each side that faces the deck's edge, a box, a box of level top, or a like box.
    edge_facing: float
    facing: float
    level: float
    like: float
    #: The distance at which facing fades to nothing.
    fade: float
    #: The cost of facing a box whose top is off by up to `ledge_height`.
    ledge: float
    ledge_height: float
    #: The share of those rewards that a block gets for the joints within it.
    joint: float
    #: Rewards for any volume, and more for boxes that are broad or tall.
    volume: float
    bulk: float
    tall: float
    #: Rewards for area that bridges a joint below, and that reaches over a hole.
    bridge: float
    overhang: float
    #: Costs of leaving a strip too narrow for any box: beside a block, or under the height limit.
    sliver: float
    ceiling: float
    #: The cost of standing out over the height at which the order could end.
    overshoot: float
    #: Costs of starting another cluster of a type, and of leaving a type half placed.
    new_cluster: float
    open_type: float
    #: Costs of heavy boxes high up, and of weak ones low down.
    heavy_low: float
    weak_low: float
    #: The share of its side by which a box is trusted to bear weight past its supports. See beam/seating.py.
    counterweight: float
    #: The same terms as they are guessed before a spot is chosen.
    guess_level: float
    guess_like: float
    guess_snug: float
    guess_side: float
    guess_overhang: float


#: With at least this many boxes of each type on average, an order has the weights of BULK.
BULK_FROM = 4
ASSORTED = Weights(
    void=0.517,
    void_share=0.804,
    edge_facing=0.135,
    facing=0.126,
    level=0.083,
    like=0.077,
    fade=0.353,
    ledge=0.026,
    ledge_height=0.557,
    joint=0.423,
    volume=0.066,
    bulk=0.12,
    tall=0.016,
    bridge=0.01,
    overhang=0.145,
    sliver=0.117,
    ceiling=0.244,
    overshoot=0.426,
    new_cluster=-0.003,
    open_type=0.017,
    heavy_low=0.25,
    weak_low=0.15,
    counterweight=0.1,
    guess_level=0.054,
    guess_like=0.049,
    guess_snug=0.118,
    guess_side=0.112,
    guess_overhang=0.222,
)
BULK = Weights(
    void=1.173,
    void_share=0.886,
    edge_facing=0.123,
    facing=0.103,
    level=0.066,
    like=0.094,
    fade=0.417,
    ledge=0.014,
    ledge_height=1.087,
    joint=0.189,
    volume=0.228,
    bulk=0.131,
    tall=0.048,
    bridge=0.01,
    overhang=-0.05,
    sliver=0.094,
    ceiling=-0.032,
    overshoot=0.439,
    new_cluster=0.018,
    open_type=0.045,
    heavy_low=0.25,
    weak_low=0.247,
    counterweight=0.1,
    guess_level=0.033,
    guess_like=0.021,
    guess_snug=0.1,
    guess_side=0.141,
    guess_overhang=0.402,
)
