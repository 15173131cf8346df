"""`Search` with a solver that only counts, on a clock that ticks once a reading."""

import pytest

from dplp import NoAnswer
from dplp.searching.run import Search
from tests.solving.helpers import counting_clock


class Counter:
    """Finds its first answer after so many steps, and a better one with each step after that."""

    proven = numpy_is_next = False

    def __init__(self, first_after, check_steps=1, may_give_up=False, slow_to_check=False):
        self.first_after, self.check_steps = first_after, check_steps
        self.may_give_up, self.slow_to_check = may_give_up, slow_to_check
        self.revision = self.checked = 0

    @property
    def found(self):
        return self.revision > 0

    def work(self):
        yield from [None] * self.first_after
        while True:
            self.revision += 1
            yield

    def check(self):
        yield from [None] * self.check_steps
        self.checked = self.revision

    def answer(self, stopped, seconds):
        return self.checked, stopped, seconds

    def failure(self, ended):
        return NoAnswer(f"ended: {ended}")


def test_the_first_answer_is_finished_and_checked_even_past_the_limit():
    best, stopped, seconds = Search(Counter(2000, check_steps=500), 1, counting_clock()).finish()
    assert (best, stopped) == (1, "time_limit")
    assert seconds > 2.5


def test_a_solver_that_may_give_up_fails_soon_after_the_limit():
    clock = counting_clock()
    with pytest.raises(NoAnswer, match="ended: False"):
        Search(Counter(2000, may_give_up=True), 1, clock).finish()
    assert clock() < 1.1


def test_slow_checks_are_spread_over_the_run_so_that_a_late_answer_is_ready_in_time():
    solver = Counter(0, check_steps=300, slow_to_check=True)
    best, _, seconds = Search(solver, 5, counting_clock()).finish()
    assert seconds < 5.1
    assert best > 0.8 * solver.revision


def test_a_stall_past_the_limit_still_leaves_time_to_check_what_was_found():
    ticking, stalled = counting_clock(), 0
    solver = Counter(0, check_steps=20)
    search = Search(solver, 1, lambda: ticking() + stalled)
    while not search.step():
        pass
    search.step()
    assert solver.checked < solver.revision
    stalled = 5
    assert search.finish()[:2] == (solver.revision, "time_limit")


def test_a_step_stays_short_while_a_long_check_runs():
    clock = counting_clock()
    search = Search(Counter(0, check_steps=300), 5, clock)
    assert (search.step(), clock() < 0.03) == (None, True)
    assert next(search.answers())[:2] == (1, None)
