import random

import pytest

from dplp.layer import BoxType, LayerProblem
from dplp.layer.engine.pieces import pieces_of
from tests.layer.engine import plain
from tests.layer.engine.cases import checked_value, filled_table, problems


@pytest.mark.parametrize("problem", list(problems(30, sides=(9, 32), sizes=(2, 9))))
def test_the_table_matches_its_plain_twin(problem):
    sides = problem.length, problem.width
    expected = plain.best_by_cuts(pieces_of(problem), *sides)(*sides)
    table = filled_table(problem)
    assert checked_value(problem, table.blocks()) == expected
    assert checked_value(problem, table.blocks(rng=random.Random(1))) == expected


def test_ties_go_to_the_fewest_blocks():
    problem = LayerProblem(12, 12, (BoxType(4, 2, 8), BoxType(3, 2, 6), BoxType(6, 4, 24)))
    assert len(filled_table(problem).blocks()) == 1


@pytest.mark.parametrize("scale", [1, 10**6, 10**15, 10**60])
def test_values_of_any_scale_do_not_overflow(scale):
    problem = LayerProblem(22, 16, (BoxType(5, 3, 7 * scale + 1),))
    assert checked_value(problem, filled_table(problem).blocks()) == 22 * (7 * scale + 1)


def test_a_thinned_table_still_gives_a_valid_and_full_layout():
    types = tuple(BoxType(a, b, a * b) for a, b in [(123_457, 98_765), (211_003, 150_001), (87_119, 301_777)])
    problem = LayerProblem(1_200_000, 800_000, types)
    assert checked_value(problem, filled_table(problem, points=24).blocks()) > 0.95 * 1_200_000 * 800_000
