"""What must hold between the answers to related problems, through the public functions."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

import dplp

seeded = settings(max_examples=40, derandomize=True, deadline=None, database=None)
sizes = st.integers(4, 11)
box_rows = st.tuples(sizes, sizes, st.integers(1, 60), st.booleans())
cases = st.tuples(
    st.tuples(st.integers(11, 22), st.integers(11, 18)), st.lists(box_rows, min_size=1, max_size=3)
)


def solve(deck, rows, method="best"):
    boxes = [dplp.Box(f"B{n}", a, b, value, rotate=rotate) for n, (a, b, value, rotate) in enumerate(rows)]
    return dplp.solve(dplp.Problem(dplp.Pallet(*deck), boxes), method=method, time_limit=None)


def value(deck, rows):
    return solve(deck, rows).best.value


@seeded
@given(cases)
def test_the_same_input_gives_the_same_layouts(case):
    assert solve(*case).layouts == solve(*case).layouts


@seeded
@given(cases, box_rows, st.integers(0, 3), st.integers(0, 3))
def test_more_freedom_never_lowers_the_value(case, extra, longer, wider):
    (length, width), rows = case
    before = value(*case)
    assert value((length, width), [(*row[:3], True) for row in rows]) >= before
    assert value((length, width), [*rows, extra]) >= before
    assert value((length + longer, width + wider), rows) >= before


@seeded
@given(cases, st.sampled_from([Decimal("0.001"), Decimal("25.4"), Decimal(1000)]))
def test_scale_and_direction_never_change_the_value(case, scale):
    (length, width), rows = case
    before = value(*case)
    assert (
        value((length * scale, width * scale), [(a * scale, b * scale, *rest) for a, b, *rest in rows])
        == before
    )
    assert value((width, length), [(b, a, *rest) for a, b, *rest in rows]) == before


@seeded
@given(cases)
def test_best_is_never_under_the_paper_and_no_bound_is_under_a_layout(case):
    best, paper = solve(*case), solve(*case, method="hatefi")
    assert paper.best.value <= best.best.value <= min(best.upper_bound, paper.upper_bound)
