from collections import Counter

from dplp.layer import BoxType, LayerProblem, dispersion
from dplp.layer.hatefi import fill_pallet
from dplp.searching.steps import finish


def laid(length, width, *types, **limits):
    offers = []
    finish(fill_pallet(LayerProblem(length, width, types, **limits), offers.append))
    return offers[-1]


def counts(blocks):
    return dict(Counter(block.box for block in blocks for _ in range(block.boxes)))


def test_the_hole_in_a_pinwheel_is_filled():
    blocks = laid(5, 5, BoxType(3, 2, 100), BoxType(1, 1, 1))
    assert counts(blocks) == {0: 4, 1: 1}
    assert (blocks[-1].x, blocks[-1].y) == (2, 2)


def test_the_staircase_is_filled_across_its_steps():
    # Two strips end at 8 and 9 of 11; only a rectangle across both steps holds the 7 × 2 box.
    assert counts(
        laid(11, 7, BoxType(8, 4, 100, rotate=False), BoxType(9, 3, 70, rotate=False), BoxType(7, 2, 9))
    ) == {0: 1, 1: 1, 2: 1}


def test_a_pallet_wider_than_long_keeps_fixed_boxes_as_they_are():
    assert {(block.dx, block.dy) for block in laid(7, 20, BoxType(3, 2, 1, rotate=False))} == {(3, 2)}


def test_strips_of_one_type_stay_together():
    assert dispersion(laid(12, 11, BoxType(4, 3, 12), BoxType(6, 5, 31))) == 0


def test_stock_and_weight_are_never_passed():
    blocks = laid(12, 8, BoxType(4, 2, 9, quantity=5, weight=1), BoxType(2, 2, 1, weight=2), max_weight=12)
    assert counts(blocks) == {0: 5, 1: 3}
