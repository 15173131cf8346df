import pytest

from dplp.layer import BoxType, LayerProblem
from dplp.layer.engine.pieces import pieces_of
from dplp.layer.engine.pinwheels import Pinwheels, every_cell, promising_cells
from dplp.searching.steps import finish
from tests.layer.engine import plain
from tests.layer.engine.cases import checked_value, filled_table, problems

WHEELS_GAIN = [
    LayerProblem(5, 5, (BoxType(3, 2, 1),)),
    LayerProblem(11, 11, (BoxType(7, 4, 28), BoxType(3, 3, 8))),
]


@pytest.mark.parametrize("problem", WHEELS_GAIN + list(problems(30, sides=(12, 22), sizes=(3, 9), seed=1)))
def test_one_pinwheel_matches_its_plain_twin(problem):
    sides = problem.length, problem.width
    cuts = plain.best_by_cuts(pieces_of(problem), *sides)
    table = filled_table(problem)
    finish(Pinwheels(table).improve(*table.whole, table.target))
    assert checked_value(problem, table.blocks()) == max(cuts(*sides), *plain.wheel_values(cuts, *sides))
    assert problem not in WHEELS_GAIN or checked_value(problem, table.blocks()) > cuts(*sides)


@pytest.mark.parametrize("problem", list(problems(12, sides=(10, 14), sizes=(2, 7), seed=2)))
def test_nested_pinwheels_match_their_plain_twin(problem):
    sides = problem.length, problem.width
    table = filled_table(problem)
    finish(every_cell(Pinwheels(table), budget=10**12))
    expected = plain.best_by_cuts(pieces_of(problem), *sides, pinwheels=True)(*sides)
    assert checked_value(problem, table.blocks()) == expected


@pytest.mark.parametrize("search", [every_cell, promising_cells])
def test_a_pinwheel_inside_the_deck_gains_a_box(search):
    problem = LayerProblem(87, 47, (BoxType(7, 6, 1),))
    table = filled_table(problem)
    before = checked_value(problem, table.blocks())
    finish(search(Pinwheels(table), budget=10**12))
    assert before < checked_value(problem, table.blocks()) <= 97
