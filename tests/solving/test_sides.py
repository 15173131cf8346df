"""Boxes that may lie on any side."""

from collections import Counter

import pytest

import dplp
from dplp import Box, Pallet
from tests.solving.helpers import solve

CARTON = Box("Carton", 15.75, 11.5, height=9.25, upright=False)
GMA = Pallet(48, 40, height=5.5, max_height=60)


def heights_of(layout, name):
    """How many of a box have each extent upwards."""
    return Counter(
        at.dz for index in layout.layers for at in layout.patterns[index].placements if at.box == name
    )


def test_layers_on_different_sides_gain_eight_boxes_and_the_default_value_is_volume():
    result = solve(GMA, CARTON, unit="in")
    assert (result.best.counts, result.stopped) == ({"Carton": 58}, "optimal")
    assert result.best.value == 58 * CARTON.volume
    assert len(heights_of(result.best, "Carton")) == 2


@pytest.mark.parametrize(("quantity", "upright"), [(50, 50), (52, 30), (3, 3)])
def test_a_quantity_counts_every_side_and_as_many_as_can_be_stay_upright(quantity, upright):
    best = solve(GMA, CARTON.replace(quantity=quantity), unit="in").best
    assert (best.counts, best.left_over) == ({"Carton": quantity}, {"Carton": 0})
    assert heights_of(best, "Carton")[CARTON.height] >= upright


def test_a_minimum_counts_every_side():
    assert solve(GMA, CARTON.replace(minimum=58), unit="in").best.counts == {"Carton": 58}
    with pytest.raises(dplp.NoAnswer) as refusal:
        solve(GMA, CARTON.replace(minimum=59), unit="in")
    assert refusal.value.proven


def test_one_layer_stands_boxes_on_end_only_where_that_gains():
    flat = Box("Flat", 400, 400, height=100, upright=False)
    assert heights_of(solve(Pallet(1200, 800), flat).best, "Flat") == {400: 24}
    assert heights_of(solve(Pallet(1200, 800), flat.replace(quantity=6)).best, "Flat") == {100: 6}


def test_a_box_that_is_too_tall_lies_down_among_upright_ones():
    pole = Box("Pole", 200, 200, height=1200, quantity=4, upright=False)
    best = solve(Pallet(1200, 800, max_height=500), pole, Box("a", 400, 400, height=300, quantity=6)).best
    assert (heights_of(best, "Pole"), heights_of(best, "a")) == ({200: 4}, {None: 6})


def test_a_box_that_fits_on_no_side_is_named():
    with pytest.raises(dplp.NoAnswer, match="Pole is 200 × 200 × 1300 mm .* whichever side is up"):
        solve(Pallet(1200, 800, max_height=500), Box("Pole", 200, 200, height=1300, upright=False))


def test_sheets_that_would_be_too_many_on_edge_are_refused():
    with pytest.raises(dplp.InputError, match="5,000"):
        solve(Pallet(1200, 800, max_height=500), Box("Sheet", 100, 100, height=1, upright=False))


def test_the_paper_repeats_a_layer_on_the_best_side():
    best = solve(GMA, CARTON, method="hatefi", unit="in").best
    assert (best.counts["Carton"] >= 50, len(heights_of(best, "Carton"))) == (True, 1)


def test_boxes_of_two_groups_are_refused_by_name():
    with pytest.raises(dplp.InputError, match="'b': group is not honoured"):
        solve(Pallet(1200, 800), Box("a", 400, 400), Box("b", 400, 400, group="chilled"))


def test_minimums_that_only_fit_lying_down_are_met():
    boxes = [Box(name, 400, 400, height=260, minimum=4, upright=False) for name in "ab"]
    assert min(solve(Pallet(1200, 800, max_height=500), *boxes, steps=600).best.counts.values()) >= 4
