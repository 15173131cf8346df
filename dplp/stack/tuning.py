"""The numbers that steer the search. They trade time against value; no rule or bound rests on them."""

from ..layer import Effort

# The first loads
#: With more types than this, each greedy fill is slow and a plan takes a second.
MANY_TYPES = 20
#: The paper's method runs alone for this many steps, divided by the number of types.
PAPER_HEAD_START = 30_000
PAPER_TRIALS = 24
#: The rectangles into which a small order is packed, as percentages of its boxes' area.
COMPACT_SIZES = 100, 105, 111, 118, 126, 135, 150, 170, 200, 250, 330, 500
#: With more layers than this, repeating a pattern gains faster than filling each anew.
MOST_GREEDY_LAYERS = 60

# Choosing layers
#: The percentage of the deck that a full layer is expected to cover.
FULL_LAYER = 90
MOST_HEIGHTS = 24
#: Each height gets this many different layers, and more while they hold few boxes in all.
PATTERNS_PER_HEIGHT, FEW_BOXES = 12, 3_000
#: Once there are layers for this percentage of the height, poorer ones are passed over.
SURPLUS_LAYERS = 150
TOP_HEIGHTS_TRIED, CHOICES_BUILT = 8, 2
#: A sparse layer supports little, so layers are also chosen from those that cover these percentages.
LEAST_COVERAGES = 70, 45, 0
#: For one box: the most layers on a side other than the main one, and how many choices are built.
MOST_ODD_LAYERS, SIDE_CHOICES = 10, 8

# Building
#: How often a top layer that could carry another is given one.
EXTRA_TOPS = 3
POOL_PER_HEIGHT, MOST_SEATS_KEPT = 40, 20_000
#: Boxes that cover at most this percentage of a rectangle nearly always fit in it.
SURE_TO_FIT = 70
#: For each empty space, a greedy fill looks at this many types, blocks, box sides and edges below.
FILL_TYPES, FILL_TRIALS, FILL_SIDES, FILL_EDGES = 10, 12, 8, 6
FILL_SPACES = 120

# Improving
#: How many sets of types the engine gets at first, and in each later round.
FIRST_ENGINE_RUNS, LATER_ENGINE_RUNS = 16, 6
#: The steps without a gain after which the walks end: for each type, for how many types, and at the bound.
PATIENCE, MOST_PATIENT_TYPES, TIDY_PATIENCE = 6_000, 12, 1_200
#: (divisor, effort): walk until patience / divisor steps gain nothing, then run the engine.
ROUNDS = (32, Effort.QUICK), (16, Effort.NORMAL), (4, Effort.NORMAL), (1, Effort.FULL)
MOVES_IN_TURN = 20
#: A walk goes on from a load that is at most one of these thousandths under its best.
TOLERANCES = 0, 0, 5, 15, 40
#: (known patterns, greedy fills) that a move tries for each new layer.
LAYER_TRIES = (2, 1), (1, 2), (1, 1), (1, 1), (0, 1), (0, 1), (0, 2)
#: The chances that a move calls the engine, blurs the prices, and reworks every layer.
ENGINE_CHANCE, BLUR_CHANCE, REWORK_CHANCE = 0.045, 0.3, 0.15
#: The chance that a turn starts again from the best load.
RETURN_CHANCE = 0.25
#: Spreading may make a block of every box, which only pays while there are few.
MOST_BOXES_SPREAD = 60

# Standing and interlock
#: The shortcut by solid columns compares every two patterns, so it is for loads with few.
FEW_PATTERNS = 5
#: The most boxes whose weight is followed down to the deck, and how many more for the sake of interlock.
MOST_BOXES_FOLLOWED, INTERLOCK_BOXES_FOLLOWED = 60_000, 1_500
#: A box bridges a joint if this percentage of its support is not on the box that holds most of it.
LEAST_BRIDGE = 20
BRIDGING_SAMPLE = 120
#: How many other patterns of as many boxes are tried, how many with each other, and how many of the pairs.
EQUAL_PATTERNS, CROSSED_PATTERNS, PAIRS_TRIED = 9, 3, 8
#: Blocks are slid within a pattern that has at most so many.
MOST_SLID = 10
#: Balance and the width of the base are compared in these parts of the deck, to ignore small differences.
BALANCE_GRADES, BASE_GRADES = 16, 8

# Bounds. Past these limits on work, a bound is looser or left out.
KNAPSACK_NODES, KNAPSACK_STATES = 2_000, 400
BOUND_TOPS, BOUND_LAYERS = 12, 20_000
LAYER_COUNTS_WORK, PRICE_HALVINGS = 60_000, 12
