import json
import random

import pytest

import dplp
from dplp import Box, Pallet, Problem
from dplp.hinting import HintSearch
from dplp.searching.steps import finish
from tests.solving.helpers import counting_clock, solve


def hints(pallet, *boxes, unit=None, steps=3_000):
    """The answer, or None for a refusal, and its hints."""
    try:
        result = solve(pallet, *boxes, unit=unit, steps=steps)
    except dplp.NoAnswer:
        result = None
    search = HintSearch(result or Problem(pallet, boxes, unit), steps * 2e-4, clock=counting_clock(1e-4))
    finish(search.work)
    return result, search.found


def texts(*arguments, **options):
    return [str(hint) for hint in hints(*arguments, **options)[1]]


def test_a_little_overhang_and_a_little_height_are_named_with_their_gains():
    found = texts(Pallet(1200, 800, max_height=1488), Box("Tea", 400, 267, height=250, rotate=False))
    assert "15 more boxes (3 more a layer) with 1 mm of overhang on each side." in found
    assert "6 more boxes, in another layer, with 12 mm more height (1500 mm overall)." in found
    assert "10 more boxes (2 more a layer) if the box may be turned." in found


def test_a_refusal_gets_the_least_overhang_that_is_enough():
    result, (hint,) = hints(Pallet(1200, 1000), Box("Tea", 450, 310, minimum=8))
    assert (result, hint.text) == (None, "There is a load of 8 boxes with 5 mm of overhang at each end.")
    with pytest.raises(dplp.NoAnswer):
        solve(Pallet(1200, 1000, overhang_length=4), Box("Tea", 450, 310, minimum=8))


def test_overhang_is_asked_for_at_both_ends_and_sides_only_where_neither_is_enough():
    _, (hint,) = hints(Pallet(48, 40), Box("Sheet", 48.2, 41), unit="in")
    assert hint.changes["pallet"] == {"overhang_length": 0.125, "overhang_width": 0.5}


def test_a_margin_is_narrowed():
    pallet = Pallet(1200, 800, overhang_length=-20, overhang_width=-20)
    assert texts(pallet, Box("Tea", 390, 760)) == ["1 more box with a margin of only 15 mm at each end."]


@pytest.mark.parametrize(
    "box",
    [Box("Fills it", 400, 400), Box("Far too long", 1300, 900), Box("All placed", 400, 267, quantity=8)],
)
def test_there_is_no_hint_where_no_small_change_gains(box):
    assert texts(Pallet(1200, 800), box) == []


def test_a_problem_that_has_an_answer_is_solved_first():
    (hint,) = dplp.hints(Problem(Pallet(1200, 800), [Box("Tea", 400, 267)]), time_limit=None)
    assert (hint.kind, hint.gain, hint.result.best.counts) == ("overhang", 1, {"Tea": 9})


def test_a_document_in_place_of_a_result_is_bad_input():
    with pytest.raises(dplp.InputError, match="not an object"):
        dplp.hints({"layouts": []})


def seeded_problem(seed):
    draw = random.Random(seed)
    pallet = Pallet(600, 400, max_height=draw.choice((None, 390, 500)), gap=draw.choice((0, 0, 3)))
    boxes = [
        Box(
            f"B{number}",
            draw.randint(140, 320),
            draw.randint(125, 210),
            height=draw.choice((130, 170, 200)),
            weight=draw.randint(1, 9),
            rotate=draw.random() < 0.7,
            quantity=draw.choice((None, None, 9)),
            minimum=draw.choice((0, 0, 0, 5)),
        )
        for number in range(draw.choice((1, 1, 2)))
    ]
    return pallet, boxes


def test_every_hint_when_applied_gives_what_it_promised():
    kinds = set()
    for seed in range(14):
        pallet, boxes = seeded_problem(seed)
        result, found = hints(pallet, *boxes, steps=400)
        before = sum(result.best.counts.values()) if result else 0
        for hint in (json.loads(json.dumps(hint.to_dict())) for hint in found):
            kinds.add(hint["kind"])
            changes, promised = hint["changes"], dplp.Result.from_dict(hint["result"])
            changed = [box.replace(**changes["boxes"].get(box.name, {})) for box in boxes]
            assert promised.problem == Problem(pallet.replace(**changes["pallet"]), changed)
            dplp.check(promised)
            assert sum(promised.best.counts.values()) == before + hint["gain"] > before
            assert solve(promised.problem.pallet, *changed, steps=800).best.value >= promised.best.value
    assert kinds == {"overhang", "height", "turn", "side"}


def test_a_carton_gains_on_its_side():
    found = texts(Pallet(48, 40, height=5.5, max_height=60), Box("Tea", 15.75, 11.5, height=9.25), unit="in")
    assert "8 more boxes if the box may lie on its side." in found
