"""Problems that mix all the fields."""

from hypothesis import Phase, given, settings
from hypothesis import strategies as some

import dplp
from dplp import Box, Pallet
from tests.solving.exhaustive import best_value, best_value_in_a_row
from tests.solving.helpers import solve


def maybe(values):
    return some.none() | values


def tenths(low, high):
    return some.integers(low, high).map(lambda number: number / 10)


@some.composite
def box_lists(draw, sides, heights, most_types, max_loads):
    priced, boxes = draw(some.booleans()), []
    for number in range(draw(some.integers(1, most_types))):
        quantity = draw(maybe(some.integers(0, 12)))
        box = Box(
            f"B{number}",
            *draw(sides),
            value=draw(tenths(0, 90)) if priced else None,
            **draw(some.sampled_from(({}, {"rotate": False}, {"upright": False}))),
            max_load=draw(max_loads),
            quantity=quantity,
            minimum=min(draw(some.sampled_from((0, 0, 0, 1, 2, 3))), 3 if quantity is None else quantity),
            height=draw(heights),
            weight=draw(tenths(0, 60)),
            max_layers_above=draw(maybe(some.integers(0, 2))),
        )
        boxes.append(box)
    return boxes


SUPPORTS = some.sampled_from((None, 0, 0.5, 1))
PALLETS = some.builds(
    Pallet,
    tenths(600, 1200),
    tenths(500, 1000),
    overhang_length=maybe(tenths(-50, 200)),
    overhang_width=maybe(tenths(-50, 200)),
    gap=maybe(tenths(0, 30)),
    height=maybe(tenths(0, 150)),
    max_height=some.sampled_from((None, 40, 75.5, 120)),
    max_weight=maybe(tenths(50, 2000)),
    min_support=SUPPORTS,
    interlock=some.booleans(),
)
BOXES = box_lists(
    some.tuples(tenths(150, 700), tenths(120, 500)),
    some.sampled_from((12.5, 20, 31)),
    4,
    maybe(tenths(0, 200)),
)
TINY_PALLETS = some.sampled_from(
    ((3, 3, 0), (4, 2, 0), (5, 2, 0), (3, 2, 0), (2, 2, 1), (3, 1, 1), (5, 2, -1))
).flatmap(
    lambda deck: some.builds(
        Pallet,
        some.just(deck[0]),
        some.just(deck[1]),
        overhang_length=some.just(deck[2]),
        gap=some.sampled_from((0, 0, 0, 1)),
        max_height=some.sampled_from((None, 2, 3, 4, 5)),
        max_weight=maybe(some.integers(3, 30)),
        min_support=some.sampled_from((None, 0.6, 1)),
    )
)
TINY_BOXES = box_lists(
    some.sampled_from(((2, 1), (1, 2), (2, 2), (3, 1), (3, 2), (4, 1))), some.integers(1, 3), 3, some.none()
)


@settings(max_examples=70, derandomize=True, deadline=None, database=None)
@given(PALLETS, BOXES, maybe(some.integers(0, 1)))
def test_every_result_is_valid_and_never_under_the_papers(pallet, boxes, max_dispersion):
    try:
        paper = solve(pallet, *boxes, method="hatefi", max_dispersion=max_dispersion)
    except (dplp.InputError, dplp.NoAnswer):
        paper = None
    try:
        result = solve(pallet, *boxes, steps=700, max_dispersion=max_dispersion)
    except dplp.NoAnswer:
        assert paper is None
        return
    assert max_dispersion is None or result.best.dispersion <= max_dispersion
    if paper:
        assert paper.best.value <= result.best.value <= paper.upper_bound
        assert len(paper.best.patterns) <= 2


@settings(max_examples=90, derandomize=True, deadline=None, database=None)
@given(TINY_PALLETS, TINY_BOXES)
def test_exhaustive_search_confirms_the_bound_the_proof_and_the_value(pallet, boxes):
    known = best_value(dplp.Problem(pallet, boxes))
    try:
        result = solve(pallet, *boxes, steps=1_500)
    except dplp.NoAnswer:
        assert known is None
        return
    # A load off the whole-number positions may be worth more than any on them, but never less.
    assert known is None or known <= result.best.value <= result.upper_bound
    assert result.optimal == (result.best.value == result.upper_bound)


ROW_BOXES = some.lists(
    some.tuples(some.integers(1, 3), some.integers(1, 9), some.integers(1, 4), maybe(some.integers(0, 8))),
    min_size=1,
    max_size=2,
)


@settings(max_examples=25)
@given(ROW_BOXES)
def test_exhaustive_search_confirms_the_bound_under_load_limits(rows):
    boxes = [
        Box(f"B{number}", length, 1, value, rotate=False, height=1, weight=weight, max_load=max_load)
        for number, (length, value, weight, max_load) in enumerate(rows)
    ]
    result = solve(Pallet(3, 1, max_height=3, min_support=1), *boxes, steps=400)
    assert best_value_in_a_row(result.problem) <= result.upper_bound


@settings(max_examples=30, phases=[Phase.generate])
@given(
    some.tuples(some.integers(150, 600), some.integers(150, 400), some.integers(100, 400)),
    some.sampled_from((None, 900, 1800)),
    maybe(some.integers(1, 90)),
    some.sampled_from((None, None, 20, 50)),
)
def test_allowing_sides_never_lowers_the_count_and_is_used_only_to_gain(
    sides, max_height, quantity, max_load
):
    length, width, height = sides
    box = Box("a", length, width, 1, height=height, quantity=quantity, weight=10, max_load=max_load)
    pallet = Pallet(1200, 800, height=144, max_height=max_height)
    upright, free = (
        solve(pallet, box.replace(upright=upright), steps=3_000).best for upright in (True, False)
    )
    assert free.value >= upright.value
    if (free.value, free.dispersion) == (upright.value, upright.dispersion):
        assert {at.dz for pattern in free.patterns for at in pattern.placements} == {height}
