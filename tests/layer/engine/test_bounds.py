from itertools import combinations, product

import pytest

from dplp.layer import BoxType, LayerFront, LayerProblem
from dplp.layer.engine.bounds.one_box import most_boxes
from dplp.layer.engine.bounds.relaxation import Relaxation
from dplp.layer.engine.pieces import pieces_of
from dplp.searching.steps import finish
from tests.layer.engine.cases import problems, sides_of
from tests.layer.engine.plain import exhaustive


def relaxed_bound(problem):
    front = LayerFront(problem)
    along, across = sides_of(problem)
    finish(Relaxation(problem, pieces_of(problem), along.length, across.length).tighten(front))
    return front.bound


def test_the_bound_for_one_box_is_the_true_optimum_on_small_decks():
    for (short, long), length, width in product(combinations(range(2, 6), 2), range(5, 11), range(5, 9)):
        best = exhaustive(LayerProblem(length, width, (BoxType(long, short, 1),)))
        assert most_boxes(length, width, long, short) == best


@pytest.mark.parametrize(
    ("sizes", "count"), [((1200, 1000, 386, 204), 14), ((1200, 1000, 127, 93), 100), ((153, 100, 24, 7), 90)]
)
def test_the_bound_for_one_box_meets_known_layouts(sizes, count):
    assert most_boxes(*sizes) == count


@pytest.mark.parametrize("stock", [False, True])
def test_the_relaxation_is_never_under_the_optimum_and_often_under_the_area(stock):
    tighter = 0
    for problem in problems(60, sides=(5, 8), stock=stock, seed=4):
        bound = relaxed_bound(problem)
        assert max(bound, -1) >= exhaustive(problem)
        tighter += bound < LayerFront(problem).bound
    assert tighter >= 20


def test_the_relaxation_proves_that_minimums_cannot_be_met():
    # By area they fit, but no row and no column holds two of them.
    assert relaxed_bound(LayerProblem(10, 10, (BoxType(6, 6, 1, minimum=1), BoxType(7, 5, 1, minimum=1)))) < 0


def test_fine_sizes_are_rounded_to_the_safe_side():
    types = tuple(BoxType(100_000 + 1_237 * step, 100_000, 1) for step in range(12))
    assert 96 <= relaxed_bound(LayerProblem(1_200_000, 800_000, types)) <= 97
