"""Floors on value and ceilings on the bound, on a clock that counts steps. Each names a stage that it needs.

A change to the search may move a single order by a percent or two either way. Judge it by `bench loads`
first, and then choose a seed on which the stage still shows.
"""

import pytest

from dplp import Box, Pallet, Problem
from dplp.solving import Search
from tests.solving.helpers import counting_clock, solve
from tests.stack.orders import seeded_order

#: The stage, the order's family and seed, the steps, the least value and the highest bound.
ORDERS = [
    ("the bound by layer counts", "order", 0, 2_500, 1_010, 1_060),
    ("the walks", "order", 3, 4_000, 1_112, 1_220),
    ("the engine's first layers", "few heights", 1, 3_500, 1_006, 1_100),
    ("choosing layers with the engine", "few heights", 3, 2_500, 860, 950),
    ("the engine's later rounds", "endless", 2, 9_000, 1_790, 1_865),
    ("a price on weight", "heavy", 8, 700, 1_320, 1_610),
    ("picking by weight", "heavy", 9, 700, 1_049, 1_050),
    ("choosing layers by greedy fills", "must ship", 2, 1_200, 3_350_000, 3_730_000),
    ("the minimums first", "must ship", 7, 250, 970, 1_265),
    ("the greedy stack", "many types", 0, 1_000, 14_000_000, 24_700_000),
    ("the upright search", "any side", 0, 3_000, 1_270, 1_400),
    ("the walks under load limits", "load limits", 1, 2_500, 980, 1_100),
]


@pytest.mark.parametrize(
    ("family", "seed", "steps", "floor", "ceiling"), [pytest.param(*row, id=stage) for stage, *row in ORDERS]
)
def test_value_and_bound(family, seed, steps, floor, ceiling):
    order = seeded_order(family, seed)
    result = solve(order.pallet, *order.boxes, steps=steps)
    assert floor <= result.best.value <= result.upper_bound <= ceiling


def test_at_the_bound_a_walk_finds_a_lower_and_grouped_load():
    order = seeded_order("must ship", 7)
    result = solve(order.pallet, *order.boxes, steps=9_000)
    assert (result.optimal, result.best.dispersion) == (True, 0)
    assert result.best.height <= 1564


def test_one_box_is_stacked_again_with_the_engines_layers():
    carton = Box("a", 280, 125, 1, height=290, upright=False)
    assert solve(Pallet(1200, 800, max_height=1650), carton, steps=3_000).best.value >= 141


def test_a_walk_finds_boxes_that_share_their_weight_where_columns_would_crush():
    carton = Box("a", 470, 270, 1, height=200, weight=10, max_load=15)
    result = solve(Pallet(1200, 800, max_height=900), carton, steps=1_500)
    assert (result.best.value > 12, result.layouts[-1].dispersion) == (True, 0)


def test_one_layer_meets_its_minimums_before_numpy_is_needed():
    boxes = Box("Dear", 400, 400, 10), Box("Must", 400, 200, 1, minimum=3)
    search, shown = Search(Problem(Pallet(1200, 800), boxes), clock=counting_clock()), []
    while not search.needs_numpy and not search.done:
        shown += filter(None, [search.step()])
    assert shown[-1].best.counts["Must"] >= 3


def test_one_layer_stays_upright_where_only_the_engine_finds_room_for_that():
    box = Box("a", 7, 3, height=1, quantity=53, upright=False)
    (pattern,) = solve(Pallet(43, 26), box, steps=5_000).best.patterns
    assert [at.dz for at in pattern.placements] == [1] * 53


def test_a_partial_top_layer_is_centred():
    best = solve(Pallet(1200, 800, max_height=600), Box("a", 400, 400, height=200, quantity=13)).best
    (box,) = best.patterns[best.layers[-1]].placements
    assert (box.x, box.y) == (400, 200)
