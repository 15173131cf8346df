import pytest

import dplp
from dplp import Box, Pallet, Problem


@pytest.mark.parametrize(
    ("pallet", "units", "weight", "warning"),
    [
        (Pallet(1200, 800, height=144), ("mm", "kg"), 1500, None),
        (Pallet(1200, 800, height=144), ("mm", "kg"), 1501, "EPAL 1) is rated for 1500 kg"),
        (Pallet(120, 80, height=14.4), ("cm", "lb"), 3400, "3400 lb, but this pallet"),
        (Pallet(1219.2, 1016, height=139.7), ("mm", "kg"), 1200, "GMA) is rated for 2500 lb"),
        (Pallet(1200, 800), ("mm", "kg"), 2000, None),
        (Pallet(1200, 800), ("mm", "kg"), 246_886, "strongest standard pallet is rated for only 2000 kg"),
    ],
)
def test_a_load_over_the_pallets_rating_gets_a_warning(pallet, units, weight, warning):
    result = dplp.solve(Problem(pallet, [Box("Lead", 40, 30, weight=weight, quantity=1)], *units))
    assert [warning in note for note in result.notes] == ([True] if warning else [])
