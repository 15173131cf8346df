from decimal import Decimal

import pytest

from dplp import Box, Pallet, Problem
from dplp.claims import claim_for

LAYER, STACK = Pallet(1200, 800), Pallet(1200, 800, max_height=1000)
FLAT, TEA = Box("Tea", 400, 300, value=2), Box("Tea", 400, 300, value=2, height=250)
ANY_SIDE = Box("Rice", 300, 200, value=3, height=100, upright=False)


@pytest.mark.parametrize(
    ("pallet", "boxes", "bound", "claim"),
    [
        (LAYER, [FLAT], 100, "Best possible"),
        (LAYER, [TEA], 100, "Best possible with boxes upright"),
        (STACK, [TEA], 100, "Best possible in flat layers, with boxes upright"),
        (STACK, [ANY_SIDE], 100, "Best possible in flat layers"),
        (STACK, [TEA, ANY_SIDE], 100, "Best possible in flat layers, with boxes upright where they must be"),
        (LAYER, [FLAT], 104, "At most 2 more boxes could fit"),
        (LAYER, [FLAT, ANY_SIDE], "103.11", "At most 3.2% more could fit"),
        (LAYER, [FLAT, ANY_SIDE], 125, "At most 25% more could fit"),
        (STACK, [TEA], 188, "Best found; not proven the best possible"),
    ],
)
def test_a_claim_names_its_conditions_and_measures_the_gap_from_the_load(pallet, boxes, bound, claim):
    assert claim_for(Problem(pallet, boxes), Decimal(100), Decimal(bound)) == claim
