import pytest

from dplp.layer import BoxType, LayerProblem
from dplp.layer.engine.lshapes import LShapes
from dplp.layer.engine.pieces import pieces_of
from dplp.layer.engine.pinwheels import Pinwheels, every_cell
from dplp.searching.steps import finish
from tests.layer.engine import plain
from tests.layer.engine.cases import checked_value, filled_table, problems

GAINS = [LayerProblem(5, 5, (BoxType(3, 2, 1),)), LayerProblem(7, 7, (BoxType(4, 3, 13), BoxType(5, 2, 9)))]


@pytest.mark.parametrize("problem", GAINS + list(problems(12, sides=(6, 9), seed=3)))
def test_l_shapes_match_their_plain_twin(problem):
    table = filled_table(problem)
    before = checked_value(problem, table.blocks())
    finish(LShapes(table).search(passes=10))
    after = checked_value(problem, table.blocks())
    assert after == plain.best_by_l_shapes(pieces_of(problem), problem.length, problem.width)
    assert problem not in GAINS or after > before


@pytest.mark.parametrize(("sides", "box", "count"), [((43, 26), (7, 3), 53), ((49, 28), (8, 3), 57)])
def test_l_shapes_find_the_box_that_pinwheels_miss(sides, box, count):
    problem = LayerProblem(*sides, (BoxType(*box, 1),))
    table = filled_table(problem)
    finish(every_cell(Pinwheels(table), budget=10**12))
    assert checked_value(problem, table.blocks()) == count - 1
    finish(LShapes(table).search(passes=3))
    assert checked_value(problem, table.blocks()) == count
