from dataclasses import replace
from itertools import islice

import pytest

from dplp.layer import BoxType, Effort, LayerFront, LayerProblem
from dplp.layer.engine import improve
from tests.layer.engine.cases import checked_value, problems, solved
from tests.layer.engine.plain import exhaustive

#: Its best layout is a pinwheel whose like arms lie opposite each other.
SPLIT = LayerProblem(5, 5, (BoxType(3, 2, 10, rotate=False), BoxType(2, 3, 9, rotate=False)))


@pytest.mark.parametrize("stock", [False, True])
def test_value_and_bound_both_meet_exhaustive_search(stock):
    for problem in problems(80, sides=(5, 8), stock=stock, seed=6):
        front = solved(problem)
        assert front.value == max(front.bound, -1) == exhaustive(problem), problem


def test_the_front_runs_from_most_value_to_kept_together():
    assert [(layer.value, layer.dispersion) for layer in solved(SPLIT).entries] == [(38, 2), (29, 0)]


def test_max_dispersion_limits_the_front_but_not_the_bound():
    front = solved(replace(SPLIT, max_dispersion=1))
    assert [(layer.value, layer.dispersion) for layer in front.entries] == [(29, 0)]
    assert front.bound == 38


def test_a_hard_carton_is_solved_proven_and_grouped():
    front = solved(LayerProblem(43, 26, (BoxType(7, 3, 1),)))
    assert (front.value, front.bound, front.best.dispersion) == (53, 53, 0)


def test_a_quantity_that_cannot_be_reached_changes_nothing():
    endless = LayerProblem(1200, 800, (BoxType(290, 170, 493), BoxType(410, 230, 950)))
    million = replace(endless, types=tuple(box_type._replace(quantity=10**6) for box_type in endless.types))
    assert solved(million, Effort.NORMAL).entries == solved(endless, Effort.NORMAL).entries


@pytest.mark.parametrize("owed", [BoxType(2, 2, 1, minimum=3, weight=4), BoxType(7, 2, 1, minimum=1)])
def test_a_minimum_that_is_too_heavy_or_too_long_is_proven_impossible(owed):
    front = solved(LayerProblem(6, 6, (owed, BoxType(3, 2, 1, quantity=1)), max_weight=9))
    assert front.bound < 0 and not front.entries


@pytest.mark.parametrize("most", [None, 2])
def test_hundreds_of_odd_kinds_give_a_full_layer_early(most):
    sizes = [(80_001 + step * 7_919 % 300_000, 80_003 + step * 104_729 % 200_000) for step in range(200)]
    problem = LayerProblem(
        1_200_000, 800_000, tuple(BoxType(a, b, a * b * 10**30 + 1, quantity=most) for a, b in sizes)
    )
    front = LayerFront(problem)
    list(islice(improve(front), 300))
    assert checked_value(problem, front.best.blocks) > 0.97 * front.bound
