import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest

import dplp
from dplp import Box, Pallet, Problem
from dplp.solving import Search, report
from dplp.stack.model.placed_pattern import PlacedPattern
from tests.solving.helpers import counting_clock

EASY = Problem(Pallet(1200, 1000), [Box("a", 413, 313)], notes=["Read in mm."])
HARD = Problem(
    Pallet(1200, 800, max_height=1500),
    [Box(f"B{n}", 251 + 41 * n, 163 + 29 * n, height=170 + 45 * (n % 3), quantity=17 - n) for n in range(7)],
)


def all_results(run):
    results = []
    while not run.done:
        results += filter(None, [run.step()])
    return results


def test_results_improve_and_only_the_last_has_stopped():
    results = all_results(Search(HARD, time_limit=2, clock=counting_clock()))
    assert [result.stopped for result in results] == [None] * (len(results) - 1) + ["time_limit"]
    assert results[0].best.value < results[-1].best.value
    for earlier, later in pairwise(results):
        assert earlier.best.value <= later.best.value <= later.upper_bound <= earlier.upper_bound
        dplp.check(earlier)


def test_search_ends_with_what_solve_returns():
    last, solved = list(dplp.search(EASY, time_limit=None))[-1], dplp.solve(EASY, time_limit=None)
    assert (last.layouts, last.stopped, last.notes) == (solved.layouts, "optimal", ("Read in mm.",))


def test_the_time_limit_is_kept_by_the_given_clock():
    assert 1 <= Search(HARD, time_limit=1, clock=counting_clock()).finish().seconds <= 1.2


def test_a_load_too_large_to_check_in_time_gives_way_to_the_last_one_checked():
    boxes = [Box(f"B{n}", 17 + n, 12, height=2 + n, quantity=30_000) for n in range(9)]
    result = Search(
        Problem(Pallet(1200, 800, max_height=900), boxes), time_limit=1, clock=counting_clock()
    ).finish()
    assert result.seconds <= 1.2
    dplp.check(result)


@pytest.mark.parametrize("time_limit", [0.5, 2])
def test_a_large_load_that_follows_small_ones_does_not_pass_the_limit(time_limit):
    boxes = [Box(f"B{n}", 30 + n, 25, height=100, quantity=300) for n in range(25)]
    problem = Problem(Pallet(1200, 800, max_height=800), boxes)
    assert Search(problem, time_limit=time_limit, clock=counting_clock()).finish().seconds <= time_limit + 0.2


def test_cancel_keeps_the_best_so_far():
    run = Search(HARD, time_limit=None, clock=counting_clock())
    seen = [result for _ in range(40) if (result := run.step())]
    result = run.cancel()
    assert (result.stopped, run.done, run.step()) == ("cancelled", True, None)
    assert result.best.value >= seen[-1].best.value


def test_cancel_before_any_layout_gives_none():
    run = Search(HARD)
    assert (run.cancel(), run.done) == (None, True)


def test_cancel_still_answers_after_an_interrupt_inside_a_step(monkeypatch):
    run = Search(HARD, time_limit=None, clock=counting_clock())
    while not run.step():
        pass

    def interrupt(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(PlacedPattern, "__init__", interrupt)
        with pytest.raises(KeyboardInterrupt):
            all_results(run)
    assert run.cancel().stopped == "cancelled"


def test_a_faulty_layout_is_never_shown(monkeypatch):
    def twice(blocks):
        yield
        return blocks * 2

    monkeypatch.setattr(report, "building_order", twice)
    with pytest.raises(dplp.CheckFailed, match="overlap"):
        dplp.solve(EASY, "hatefi")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"method": "fast"}, "method must be best or hatefi, not 'fast'"),
        ({"time_limit": -1}, "time_limit must be 0 or more"),
        ({"time_limit": float("nan")}, "time_limit must be a finite number"),
        ({"max_dispersion": 0.5}, "max_dispersion must be a whole number"),
    ],
)
def test_a_bad_option_is_refused_before_any_search(options, words):
    with pytest.raises(dplp.InputError, match=words):
        dplp.search(EASY, **options)


def test_a_document_in_place_of_a_problem_is_refused_with_the_cure():
    with pytest.raises(dplp.InputError, match="Problem.from_dict"):
        dplp.solve(EASY.to_dict())


def test_so_is_a_document_in_place_of_a_result():
    with pytest.raises(dplp.InputError, match="from_dict"):
        dplp.check(dplp.solve(EASY).to_dict())


def test_even_the_first_bound_is_no_more_than_the_deck():
    boxes = [dplp.Box("a", 400, 300), dplp.Box("b", 600, 400), dplp.Box("c", 300, 200)]
    result = dplp.solve(dplp.Problem(dplp.Pallet(1200, 800), boxes), time_limit=0)
    assert result.upper_bound == 1200 * 800


def test_the_papers_layout_is_returned_before_numpy_is_imported():
    script = """
import sys, dplp
from dplp.solving import Search
problem = dplp.Problem(dplp.Pallet(1200, 1000), [dplp.Box("a", 413, 313, 1)])
paper, run = dplp.solve(problem, "hatefi"), Search(problem, time_limit=None)
while not run.needs_numpy:
    first = run.step() or globals().get("first")
print(paper.best.value, first.best.value, "numpy" in sys.modules, run.finish().best.value)
"""
    root = Path(dplp.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True) == "7 7 False 8\n"
