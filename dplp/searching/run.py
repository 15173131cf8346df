"""A search against the clock. The clock decides when to stop and what to show, never what is searched."""

import time
from collections.abc import Callable, Iterator
from typing import Generic, TypeAlias, TypeVar

from ..documents import Stopped
from ..problem.rules import checked, not_negative
from .solver import Solver
from .steps import Steps

Answer = TypeVar("Answer")
Clock: TypeAlias = Callable[[], float]

#: A step starts no new piece of work after this many seconds.
SLICE = 0.015
#: How long after the time limit a first answer may still be sought, and the last one checked.
GRACE = 0.08


def seconds_of(time_limit: object) -> float:
    """A time limit as a number, which is infinite for None. Raises InputError."""
    if time_limit is None or time_limit == float("inf"):
        return float("inf")
    return float(checked(not_negative, time_limit, "time_limit"))


class Search(Generic[Answer]):
    """One search, driven in short steps by whoever must stay responsive. It shows only what was checked.

    `started` is the clock's reading before the solver was made, where making it counts against the limit.
    """

    def __init__(
        self,
        solver: Solver[Answer],
        seconds: float,
        clock: Clock = time.perf_counter,
        started: float | None = None,
    ) -> None:
        self.done = False
        self._solver, self._clock = solver, clock
        self._started = self._next_check = clock() if started is None else started
        self._deadline = self._started + seconds
        self._work = solver.work()
        self._checking: Steps[None] | None = None
        self._checked_revision = self._shown_revision = solver.revision
        self._stopped: Stopped | None = None
        self._final: Answer | None = None

    @property
    def needs_numpy(self) -> bool:
        """Whether the next step may be the first to import NumPy. All that was found has been returned."""
        solver = self._solver
        all_shown = self._shown_revision == solver.revision or not solver.found
        return solver.numpy_is_next and not self.done and all_shown

    def step(self) -> Answer | None:
        """Works for a moment, and returns an answer if it has improved or ended. Raises NoAnswer."""
        if self.done:
            return None
        until = self._clock() + SLICE
        while not self.done:
            self._advance(watched=True)
            is_new = self._shown_revision != self._checked_revision and self._solver.checked
            if is_new and not self.done and not self._checking:
                self._shown_revision = self._checked_revision
                return self._answer(None)
            if self._clock() >= until or self.needs_numpy:
                break
        return self._final

    def answers(self) -> Iterator[Answer]:
        """Each improvement, and last the final answer."""
        while not self.done:
            if answer := self.step():
                yield answer

    def finish(self) -> Answer:
        """Runs to the end, and builds no answer on the way."""
        while not self.done:
            self._advance(watched=False)
        assert self._final, "the search was cancelled before any answer, or has raised"
        return self._final

    def cancel(self) -> Answer | None:
        """Ends the search with the best so far, or with None if nothing was found yet."""
        if not self.done and self._solver.found:
            self._stopped, self._checking = self._stopped or "cancelled", None
            self._deadline = self._clock()
            self.finish()
        self.done = True
        return self._final

    def _advance(self, watched: bool) -> None:
        """One piece of work: of checking, when a change is due for it, and else of the search."""
        solver, now = self._solver, self._clock()
        if not self._stopped and self._is_time_up(now):
            self._stopped = "time_limit"
            # A stall, such as a slow import, must not use up the time for checking what was found.
            self._deadline = max(self._deadline, now - GRACE / 2)
        try:
            if self._stopped and not solver.found:
                raise solver.failure(self._stopped != "time_limit")
            if not self._checking and (self._stopped or self._is_check_due(watched, now)):
                self._checking = self._check()
            if not self._checking:
                if next(self._work, False) is False:
                    self._stopped = "optimal" if solver.proven else "finished"
            elif self._is_too_late_to_check(now) or next(self._checking, False) is False:
                self._checking = None
                if self._stopped:
                    self._final, self.done = self._answer(self._stopped), True
        except Exception:
            self.done = True
            raise

    def _is_time_up(self, now: float) -> bool:
        if now < self._deadline:
            return False
        return self._solver.found or (self._solver.may_give_up and now >= self._deadline + GRACE)

    def _is_too_late_to_check(self, now: float) -> bool:
        """Never for a search that ended by itself, which owes the same answer every time."""
        cut_short = self._stopped in ("time_limit", "cancelled")
        return cut_short and self._solver.checked and now > self._deadline + GRACE

    def _is_check_due(self, watched: bool, now: float) -> bool:
        solver = self._solver
        if self._checked_revision == solver.revision or not solver.found:
            return False
        if watched:
            return now >= self._next_check or solver.numpy_is_next
        return solver.slow_to_check and now >= self._next_check

    def _check(self) -> Steps[None]:
        started = self._clock()
        yield from self._solver.check()
        self._checked_revision = self._solver.revision
        # Checking gets a quarter of the time, and a last turn before the limit.
        took = (now := self._clock()) - started
        self._next_check = min(now + 3 * took, max(now + took, self._deadline - 1.5 * took))

    def _answer(self, stopped: Stopped | None) -> Answer:
        return self._solver.answer(stopped, round(self._clock() - self._started, 6))
