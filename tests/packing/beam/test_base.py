"""Building on boxes that are down, which may have used up all that their supports bear."""

from collections import Counter

import pytest

from dplp import Box, Pallet, Problem
from dplp.packing.loader import Base, Loader
from dplp.packing.model import ScaledOrder
from dplp.packing.pile import Pile, Placed
from dplp.packing.report import Reporter
from dplp.packing.style import Style
from dplp.searching.steps import finish

SLAB = Box("Slab", 10, 10, height=10, weight=4)


def added_to_column(lowest):
    """How many slabs go on a column of two."""
    pallet = Pallet(10, 10, max_height=100)
    order = ScaledOrder.of(Problem(pallet, [lowest.replace(name="Lowest"), SLAB]))
    side = order.size_scale.whole(10)
    base = Pile(((Placed(0, 0, 0, 0, side, side, side),), (Placed(1, 0, 0, side, side, side, side),)))
    stock = Counter({1: 20})
    pile = finish(
        Loader(order, stock, Reporter(order)).load(stock, Style(order.limits, 4, is_first=True), Base(base))
    )
    assert pile.runs[:2] == base.runs
    return list(pile)[2:]


@pytest.mark.parametrize(
    ("lowest", "count"),
    [
        (SLAB, 8),
        (SLAB.replace(max_load=15), 2),
        (SLAB.replace(max_load=4), 0),
        (SLAB.replace(max_layers_above=2), 1),
    ],
)
def test_the_limits_of_a_buried_box_still_hold(lowest, count):
    assert len(added_to_column(lowest)) == count
