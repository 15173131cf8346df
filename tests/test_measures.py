from dplp import Box, Pallet
from tests.solving.helpers import solve


def test_the_outer_size_counts_overhang_and_deck_and_the_gross_weight_the_pallet():
    pallet = Pallet(1200, 800, height=100, max_height=650, overhang_length=50, weight=25)
    result = solve(pallet, Box("Tea", 620, 350, height=250, weight=10, rotate=False))
    assert result.best.counts == {"Tea": 8}
    assert result.measures() == (1240 * 700 / (1200 * 800), (1240, 800, 600), 105)


def test_what_needs_heights_or_weights_is_none_without_them():
    assert solve(Pallet(1200, 800), Box("Tea", 400, 300)).measures() == (None, (1200, 800, None), None)
