from dplp.layer import Block, BoxType, LayerFront, LayerProblem
from dplp.layer.engine.pieces import pieces_of
from dplp.layer.engine.repair import repaired
from dplp.searching.steps import finish
from tests.layer.engine.cases import checked_value

FULL_DECK = [Block(0, 0, 0, 2, 2, 3, 3)]


def counts_after_repair(problem):
    blocks = finish(repaired(problem, pieces_of(problem), FULL_DECK))
    checked_value(problem, blocks)
    front = LayerFront(problem)
    front.offer(blocks)
    return front.best.counts


def test_boxes_past_the_stock_give_way_to_others():
    assert counts_after_repair(LayerProblem(6, 6, (BoxType(2, 2, 9, quantity=4), BoxType(2, 1, 1)))) == (
        4,
        10,
    )


def test_weight_is_set_aside_for_what_must_ship():
    types = BoxType(2, 2, 9, weight=10), BoxType(2, 2, 1, minimum=2, weight=20)
    assert counts_after_repair(LayerProblem(6, 6, types, max_weight=75)) == (3, 2)
