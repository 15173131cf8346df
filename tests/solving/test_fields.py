"""Each optional field, on a case small enough to check by hand."""

from decimal import Decimal
from itertools import combinations

import pytest

import dplp
from dplp import Box, Pallet
from tests.solving.helpers import layers_of, outline, solve


def test_a_minimum_displaces_more_valuable_boxes():
    result = solve(Pallet(1200, 800), Box("Dear", 400, 400, 10), Box("Must", 400, 200, 1, minimum=3))
    assert (result.best.counts, result.optimal) == ({"Dear": 4, "Must": 4}, True)


def test_a_weight_limit_changes_which_boxes_are_best_on_one_layer():
    boxes = Box("Heavy", 400, 400, 10, weight=40), Box("Light", 400, 400, 6, weight=10)
    result = solve(Pallet(1200, 800, max_weight=100), *boxes)
    assert (result.best.counts, result.best.weight, result.optimal) == ({"Heavy": 1, "Light": 5}, 90, True)


def test_a_weight_limit_ends_a_stack_with_a_partial_layer():
    result = solve(
        Pallet(1200, 800, max_height=2000, max_weight=205), Box("a", 400, 300, height=200, weight=10)
    )
    assert [len(layer) for layer in layers_of(result.best)] == [8, 8, 4]
    assert "The weight limit of 205 kg allows no further box." in result.notes


def test_one_odd_box_goes_on_top():
    boxes = (
        Box("a", 400, 300, 1, height=250, quantity=40),
        Box("Odd", 400, 300, 1, height=90, quantity=1, minimum=1),
    )
    result = solve(Pallet(1200, 800, height=144, max_height=1800), *boxes)
    assert (result.best.value, layers_of(result.best)[-1]) == (41, ["Odd"])
    assert (result.best.height, result.best.left_over) == (144 + 5 * 250 + 90, {"a": 0, "Odd": 0})


def test_layers_of_two_heights_fill_the_height_where_one_would_not():
    boxes = Box("a", 400, 300, 5, height=300), Box("b", 600, 400, 6, height=200)
    result = solve(Pallet(1200, 800, max_height=1000), *boxes)
    assert (result.best.counts, result.optimal) == ({"a": 16, "b": 8}, True)
    assert "The stack ends at 4 layers: another would pass the height limit of 1000 mm." in result.notes


def test_the_top_layer_mixes_heights():
    boxes = [
        Box(name, 400, 400, height=height, quantity=n)
        for name, height, n in (("a", 300, 8), ("b", 250, 2), ("c", 120, 2))
    ]
    result = solve(Pallet(1200, 800, max_height=600), *boxes)
    assert [sorted(layer) for layer in layers_of(result.best)] == [list("aaaaaa"), list("aabbcc")]


def test_fragile_boxes_lie_no_deeper_than_they_may():
    boxes = Box("Firm", 400, 400, 1, height=200), Box("Eggs", 400, 400, 3, height=200, max_layers_above=1)
    result = solve(Pallet(1200, 800, max_height=800), *boxes)
    assert [set(layer) for layer in layers_of(result.best)] == [{"Firm"}, {"Firm"}, {"Eggs"}, {"Eggs"}]
    assert result.optimal


def test_a_note_names_the_box_that_ends_the_stack():
    result = solve(Pallet(1200, 800, max_height=800), Box("Eggs", 400, 400, height=100, max_layers_above=1))
    assert "The stack ends at 2 layers: no more layers may lie above Eggs." in result.notes


def test_heavy_layers_go_low_and_the_centre_of_gravity_follows():
    boxes = (
        Box("Light", 400, 400, height=200, weight=1, quantity=6),
        Box("Heavy", 600, 400, height=100, weight=6, quantity=4),
    )
    best = solve(Pallet(1200, 800, height=100, max_height=900), *boxes).best
    assert [set(layer) for layer in layers_of(best)] == [{"Heavy"}, {"Light"}]
    assert best.centre_of_gravity == (600, 400, (24 * 150 + 6 * 300) / 30)


def test_at_equal_value_the_load_is_lower():
    best = solve(Pallet(1200, 1000, max_height=2000), Box("a", 413, 313, height=100, quantity=24)).best
    assert len(best.layers) == 3


def test_a_partial_layer_carries_the_next():
    boxes = [
        Box("a", 400, 400, height=300, quantity=4),
        Box("b", 400, 200, height=200, quantity=6),
        Box("c", 200, 200, height=100, quantity=9, max_layers_above=0),
    ]
    result = solve(Pallet(1200, 800, max_height=600, min_support=1), *boxes)
    assert (result.best.left_over, result.optimal) == ({"a": 0, "b": 0, "c": 0}, True)


def test_layers_are_evened_out_so_that_more_rests_on_them():
    firm = Box("Firm", 400, 300, 12, height=250, quantity=21)
    eggs = Box("Eggs", 400, 300, 20, height=180, max_layers_above=2)
    best = solve(Pallet(1200, 800, max_height=1650, min_support=1), firm, eggs, steps=8_000).best
    assert best.value >= 21 * 12 + 21 * 20


def test_spreading_a_layer_gains_value_and_the_front_keeps_the_grouped_load():
    posts = Box("Post", 200, 200, height=100, quantity=3, minimum=3)
    planks = Box("Plank", 400, 200, height=50, quantity=3, max_layers_above=0)
    result = solve(Pallet(1200, 200, max_height=150, min_support=0.5), posts, planks, steps=6_000)
    assert (result.best.counts, result.optimal) == ({"Post": 3, "Plank": 3}, True)
    assert result.layouts[-1].dispersion == 0 < result.best.dispersion


def test_ten_a_layer_interlock():
    best = solve(Pallet(1200, 1000, max_height=1000), Box("a", 400, 300, height=250)).best
    lower, upper = (pattern.placements for pattern in best.patterns)
    assert (len(lower), len(upper), best.layers) == (10, 10, (0, 1, 0, 1))
    assert not set(lower) & set(upper)


@pytest.mark.parametrize("method", ["best", "hatefi"])
def test_without_interlock_they_stack_in_columns(method):
    pallet = Pallet(1200, 1000, max_height=1000, interlock=False)
    best = solve(pallet, Box("a", 400, 300, height=250), method=method).best
    assert (best.counts, best.layers) == ({"a": 40}, (0, 0, 0, 0))


def test_without_interlock_a_partial_top_stays_on_its_columns():
    best = solve(
        Pallet(1200, 1000, max_height=1000, interlock=False), Box("a", 400, 300, height=250, quantity=33)
    ).best
    assert best.layers == (0, 0, 0, 1)
    assert set(best.patterns[1].placements) < set(best.patterns[0].placements)


def test_a_square_pattern_interlocks_by_a_quarter_turn():
    best = solve(Pallet(1200, 1200, max_height=300), Box("a", 400, 300, height=100)).best
    assert best.layers == (0, 1, 0)


def test_a_plain_grid_gives_way_to_an_equal_layer_that_interlocks():
    pallet, box = Pallet(1200, 800, max_height=300), Box("a", 300, 200, height=100)
    best = solve(pallet, box).best
    assert (best.counts, best.layers) == ({"a": 48}, (0, 1, 0))


def test_equal_layers_share_one_pattern():
    box = Box("a", 400, 300, 1, height=250, quantity=40)
    best = solve(Pallet(1200, 800, max_height=1700), box, box.replace(name="Odd", quantity=1, minimum=1)).best
    assert best.layers == (0, 0, 0, 0, 0, 1)


def test_a_pattern_that_cannot_interlock_says_so():
    result = solve(Pallet(1200, 800, max_height=300), Box("a", 400, 400, height=100))
    assert result.best.layers == (0, 0, 0)
    assert result.notes[-1].startswith("Like layers stand in columns")


@pytest.mark.parametrize("method", ["best", "hatefi"])
def test_slack_is_shared_evenly(method):
    best = solve(Pallet(1201, 850), Box("a", 400, 400), method=method).best
    assert outline(best) == (Decimal("0.5"), 25, Decimal("1200.5"), 825)


@pytest.mark.parametrize("method", ["best", "hatefi"])
@pytest.mark.parametrize("max_height", [None, 300])
def test_overhang_is_used_only_where_it_gains(method, max_height):
    pallet = Pallet(1200, 800, overhang_length=15, overhang_width=10, max_height=max_height)
    assert outline(solve(pallet, Box("a", 410, 205, height=100), method=method).best) == (-15, -10, 1215, 810)
    idle = solve(pallet, Box("a", 402, 290, height=100, quantity=6), method=method)
    left, bottom, right, top = outline(idle.best)
    assert min(left, bottom, 1200 - right, 800 - top) >= 0
    assert "The overhang is not used, as it gained nothing." in idle.notes


def test_overhang_never_leaves_a_box_without_support():
    wide = Pallet(1000, 400, overhang_length=300)
    assert solve(wide, Box("a", 400, 400, 1)).best.value == 3
    assert solve(wide.replace(length=1200, min_support=0.5), Box("a", 400, 400, 1)).best.value == 4
    # A fourth would have a quarter of its area on the deck, and tip.
    assert solve(wide.replace(min_support=0.25), Box("a", 400, 400, 1)).best.value == 3


def test_a_negative_overhang_keeps_a_margin_and_a_gap_does_not():
    assert outline(solve(Pallet(1220, 400, overhang_length=-10), Box("a", 400, 400)).best) == (
        10,
        0,
        1210,
        400,
    )
    assert outline(solve(Pallet(1220, 400, gap=10), Box("a", 400, 400)).best) == (0, 0, 1220, 400)


def test_a_box_that_may_not_rotate_keeps_its_length_along_the_pallets():
    best = solve(Pallet(800, 1200), Box("a", 300, 400, rotate=False)).best
    assert {(box.dx, box.rotated) for box in best.patterns[0].placements} == {(300, False)}
    assert best.counts == {"a": 6}


def test_all_that_fits_comes_back_at_once_grouped_and_compact():
    boxes = [Box(f"B{n}", 200 + 37 * n, 150 + 11 * n, quantity=3 + n) for n in range(6)]
    result = solve(Pallet(50_000, 40_000), *boxes, steps=1_000)
    left, bottom, right, top = outline(result.best)
    assert (result.stopped, result.best.dispersion) == ("optimal", 0)
    assert (right - left) * (top - bottom) < Decimal("1.4") * result.best.value
    assert (left + right, bottom + top) == (50_000, 40_000)


def test_boxes_of_no_value_still_go_where_there_is_room():
    result = solve(Pallet(1200, 800), Box("a", 400, 400, 5, quantity=4), Box("Free", 400, 400, 0, quantity=2))
    assert result.best.counts == {"a": 4, "Free": 2}


def test_max_dispersion_holds_in_every_layer():
    sizes = (415, 210), (410, 235), (250, 385)
    boxes = [Box(f"B{n}", *size, height=180, quantity=20) for n, size in enumerate(sizes)]
    pallet = Pallet(1200, 800, max_height=1000)
    free, grouped = solve(pallet, *boxes, steps=4_000), solve(pallet, *boxes, steps=4_000, max_dispersion=0)
    assert free.layouts[-1].dispersion == 0
    assert [layout.dispersion for layout in grouped.layouts] == [0]
    assert grouped.upper_bound >= free.best.value


def test_each_box_is_set_down_with_nothing_yet_beyond_it():
    placements = (
        solve(Pallet(120, 114), Box("a", 24, 18), Box("b", 10, 6, quantity=9), steps=200)
        .best.patterns[0]
        .placements
    )
    assert len(placements) > 30
    for earlier, later in combinations(placements, 2):
        assert later.x >= earlier.x + earlier.dx or later.y >= earlier.y + earlier.dy


def test_figures_are_reported_only_where_the_problem_has_the_data():
    document = solve(Pallet(1200, 800), Box("a", 400, 400)).best.to_dict()
    assert set(document) == {"value", "dispersion", "counts", "layers", "patterns"}


def test_the_paper_repeats_one_layer_within_stock_and_weight():
    boxes = Box("a", 400, 300, height=200, weight=10, quantity=21), Box("b", 300, 200, height=500, weight=9)
    best = solve(
        Pallet(1200, 800, max_height=900, max_weight=205, interlock=False), *boxes, method="hatefi"
    ).best
    assert (best.counts, best.layers) == ({"a": 20}, (0, 0, 0, 0))


def test_the_paper_refuses_by_name_a_minimum_that_it_misses():
    with pytest.raises(dplp.InputError, match="'Must': minimum is not met by method hatefi") as refusal:
        solve(
            Pallet(1200, 800), Box("Dear", 400, 400, 10), Box("Must", 400, 200, 1, minimum=3), method="hatefi"
        )
    assert [(fault.box, fault.field) for fault in refusal.value.faults] == [(1, "minimum")]
