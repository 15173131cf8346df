from decimal import Decimal, localcontext

from dplp import Box, Pallet, Problem
from dplp.stack.model.scaled_problem import ScaledProblem
from tests.solving.helpers import solve


def test_gap_and_overhang_are_folded_in_once():
    scaled = ScaledProblem.of(
        Problem(Pallet(120, 80, gap=0.5, overhang_length=1, overhang_width=-2), [Box("a", 8.3, 4)])
    )
    back = scaled.size_scale.decimal
    assert [back(side) for side in scaled.types[0][:2]] == [Decimal("8.8"), Decimal("4.5")]
    assert [back(edge) for edge in scaled.reach] == [-1, 2, Decimal("121.5"), Decimal("78.5")]


def test_stock_is_what_quantity_room_layers_and_weight_allow():
    box = Box("a", 400, 400, height=100, weight=1)
    changes = {"quantity": 5}, {"quantity": 10**9}, {"max_layers_above": 1}, {"weight": 30}, {"quantity": 0}
    boxes = [box.replace(name=str(index), **change) for index, change in enumerate(changes)]
    scaled = ScaledProblem.of(Problem(Pallet(1200, 800, height=50, max_height=500, max_weight=100), boxes))
    assert scaled.stock == {0: 5, 1: 24, 2: 12, 3: 3}


def test_values_of_any_scale_stay_exact():
    boxes = Box("Dear", 400, 400, 1e40, quantity=5), Box("Cheap", 400, 400, 1e-30)
    result = solve(Pallet(1200, 800), *boxes)
    assert (result.best.counts, result.optimal) == ({"Dear": 5, "Cheap": 1}, True)


def test_the_callers_decimal_context_changes_nothing():
    pallet = Pallet(
        1219.2, 1016, gap=1.25, overhang_width=0.125, height=139.7, max_height=900.5, max_weight=333.3
    )
    box = Box("a", 304.8, 231.775, 12.345, height=203.2, weight=7.125)
    usual = solve(pallet, box)
    with localcontext(prec=2):
        assert solve(pallet, box).layouts == usual.layouts
