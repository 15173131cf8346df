"""Each bound on a case where it is the one that proves the load. Exhaustive search tests that they hold."""

import pytest

from dplp import Box, Pallet, Problem
from dplp.searching.steps import finish
from dplp.stack.bounds.layer_counts import bound_by_layer_counts
from dplp.stack.bounds.volume import Bounds
from dplp.stack.model.scaled_problem import ScaledProblem


def bounds_for(limits, *changes):
    """Boxes of which six make a layer."""
    boxes = [
        Box(str(n), 400, 400, **{"height": 100, "weight": 1} | pattern) for n, pattern in enumerate(changes)
    ]
    return Bounds(ScaledProblem.of(Problem(Pallet(1200, 800, **limits), boxes)))


@pytest.mark.parametrize(
    ("limits", "changes", "bound"),
    [
        ({"max_height": 350}, [{"value": 1}], 18),
        ({"max_height": 300}, [{"value": 9, "quantity": 4}, {"value": 1}], 50),
        ({"max_height": 300}, [{"value": 9}, {"value": 1, "minimum": 8}], 98),
        ({"max_height": 900, "max_weight": 11}, [{"value": 7, "weight": 4}, {"value": 5, "weight": 3}], 19),
        ({"max_height": 300}, [{"value": 9, "max_layers_above": 0}, {"value": 1}], 66),
        ({"max_height": 500}, [{"value": 4, "height": 300}, {"value": 2, "height": 200}], 36),
    ],
)
def test_the_cheap_bounds(limits, changes, bound):
    assert finish(bounds_for(limits, *changes).of_load()) == bound


def test_layer_counts_do_not_let_the_top_use_the_stock_again():
    # Only two layers fit: 6 dear boxes under the 7th and 5 cheap ones.
    types = {"value": 9, "quantity": 7}, {"value": 1, "height": 110}, {"value": 1, "height": 290}
    bounds = bounds_for({"max_height": 290}, *types)
    bound = finish(bound_by_layer_counts(bounds, known=-1))
    assert bound == 68 < finish(bounds.of_load())


def test_layer_counts_prove_that_minimums_of_three_heights_need_more_than_two_layers():
    bounds = bounds_for(
        {"max_height": 250}, *({"value": 1, "height": box, "minimum": 4} for box in (100, 110, 120))
    )
    assert finish(bound_by_layer_counts(bounds, known=-1)) == -1 < finish(bounds.of_load())
