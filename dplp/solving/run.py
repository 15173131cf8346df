"""A search against the clock. The clock decides when to stop and what to show, never what is searched."""

import time
from collections.abc import Callable, Iterator

from ..decimals import describe
from ..errors import Fault, InputError
from ..messages import Listing, Message, Quoted
from ..problem import Problem
from ..problem.rules import checked, count, not_negative
from ..result import Layout, Result, Stopped
from ..searching.steps import Steps
from ..stack.bounds.volume import Bounds
from ..stack.model.load import Load, LoadFront
from ..stack.model.scaled_problem import ScaledProblem
from ..validator import check_claims
from .methods import METHODS
from .notes import notes
from .refusals import not_found, refuse_impossible, refuse_unhonoured
from .report import checked_layout

__all__ = ["METHODS", "Search", "check_options", "search", "solve"]

#: A step starts no new piece of work after this many seconds.
SLICE = 0.015
#: How long after the time limit a first load may still be sought, and the last one checked.
GRACE = 0.08
#: A load with more placements might not be checked within the grace, so those before it are checked too.
MANY_PLACEMENTS = 3_000


def check_options(method: object, time_limit: object, max_dispersion: object) -> tuple[float, int | None]:
    """The time limit in seconds, and the most dispersion. Raises InputError for a bad option."""
    if not isinstance(method, str) or method not in METHODS:
        message = Message(
            "problem.not_either", field="method", choices=Listing(METHODS, "or"), given=Quoted(method)
        )
        raise InputError.of([Fault(message, field="method")])
    endless = time_limit is None or time_limit == float("inf")
    seconds = float("inf") if endless else float(checked(not_negative, time_limit, "time_limit"))
    return seconds, None if max_dispersion is None else checked(count, max_dispersion, "max_dispersion")


def _most_placements(scaled: ScaledProblem) -> int:
    """In all the patterns of a load. One type alone makes only a few patterns."""
    patterns = scaled.max_layers if len(scaled.stock) > 1 else min(3, scaled.max_layers)
    in_a_layer = max((scaled.room // scaled.areas[box] for box in scaled.stock), default=0)
    return min(in_a_layer * patterns, sum(scaled.stock.values()))


class Search:
    """One search, driven in short steps by whoever must stay responsive."""

    def __init__(
        self,
        problem: Problem,
        method: str = "best",
        time_limit: float | None = 2,
        max_dispersion: int | None = None,
        clock: Callable[[], float] = time.perf_counter,
    ) -> None:
        if not isinstance(problem, Problem):
            raise InputError(
                f"problem must be a dplp.Problem, not {describe(problem)}. See Problem.from_dict."
            )
        seconds, max_dispersion = check_options(method, time_limit, max_dispersion)
        refuse_unhonoured(problem)
        self.done = False
        self._problem, self._method, self._clock = problem, method, clock
        self._started = self._next_showing = clock()
        self._deadline = self._started + seconds
        self._scaled = ScaledProblem.of(problem)
        self._front = LoadFront(Bounds(self._scaled).at_a_glance(), max_dispersion)
        self._may_be_large = _most_placements(self._scaled) > MANY_PLACEMENTS
        self._work = self._stages()
        self._stopped: Stopped | None = None
        self._layouts: dict[Load, Layout] = {}
        self._checking: Steps[None] | None = None
        self._checked: list[Load] = []
        self._seen = self._shown = self._front.revision
        self._final: Result | None = None

    @property
    def needs_numpy(self) -> bool:
        """Whether the next step may be the first to import NumPy. All that was found has been returned."""
        front = self._front
        return front.engine_is_next and not self.done and (self._shown == front.revision or not front.entries)

    def step(self) -> Result | None:
        """Works for a moment, and returns a result if it has improved or ended. Raises NoAnswer."""
        if self.done:
            return None
        until = self._clock() + SLICE
        while not self.done:
            self._advance(watched=True)
            if not self.done and not self._checking and self._shown != self._seen and self._checked:
                self._shown = self._seen
                return self._result(None)
            if self._clock() >= until or self.needs_numpy:
                break
        return self._final

    def finish(self) -> Result:
        """Runs to the end, and builds no result on the way."""
        while not self.done:
            self._advance(watched=False)
        assert self._final, "the search was cancelled before any layout, or has raised"
        return self._final

    def cancel(self) -> Result | None:
        """Ends the search with the best so far, or with None before any layout."""
        if not self.done and self._front.entries:
            self._stopped, self._checking = self._stopped or "cancelled", None
            self._deadline = self._clock()
            self.finish()
        self.done = True
        return self._final

    def _stages(self) -> Steps[None]:
        refuse_impossible(self._problem, self._scaled)
        yield from METHODS[self._method](self._scaled, self._front)

    def _advance(self, watched: bool) -> None:
        """One piece of work: of checking, when a changed front is due for it, and else of the search."""
        front, now = self._front, self._clock()
        if not self._stopped and now >= self._deadline and (front.entries or self._gives_up(now)):
            self._stopped = "time_limit"
        try:
            if self._stopped and not front.entries:
                raise not_found(
                    self._problem, self._scaled, front, self._method, self._stopped != "time_limit"
                )
            if not self._checking and (self._stopped or self._is_due(watched, now)):
                self._checking = self._check()
            if not self._checking:
                if next(self._work, False) is False:
                    self._stopped = "optimal" if front.proven else "finished"
            elif self._is_too_late(now) or next(self._checking, False) is False:
                self._checking = None
                if self._stopped:
                    self._final, self.done = self._result(self._stopped), True
        except Exception:
            self.done = True
            raise

    def _gives_up(self, now: float) -> bool:
        return bool(self._scaled.minimums) and now >= self._deadline + GRACE

    def _is_too_late(self, now: float) -> bool:
        """To go on checking. A search that ended by itself owes the same layouts every time, however late."""
        cut_short = self._stopped in ("time_limit", "cancelled")
        return cut_short and bool(self._checked) and now > self._deadline + GRACE

    def _is_due(self, watched: bool, now: float) -> bool:
        front = self._front
        if self._seen == front.revision or not front.entries:
            return False
        if watched:
            return now >= self._next_showing or front.engine_is_next
        return self._may_be_large and now >= self._next_showing

    def _check(self) -> Steps[None]:
        """Builds and checks each layout of the front. The search waits, so the front stands still."""
        started, loads = self._clock(), self._front.entries
        for number, load in enumerate(loads):
            if load not in self._layouts:
                self._layouts[load] = yield from checked_layout(self._problem, self._scaled, load)
            # Should time run out here, the new layouts go with the old ones that they don't outdo.
            older = (
                other
                for other in self._checked
                if other.dispersion < load.dispersion and other.value < load.value
            )
            self._checked = [*loads[: number + 1], *older]
        self._checked, self._seen = list(loads), self._front.revision
        self._layouts = {load: self._layouts[load] for load in loads}
        # Checking gets a quarter of the time, and a last turn before the limit.
        took = (now := self._clock()) - started
        self._next_showing = min(now + 3 * took, max(now + took, self._deadline - 1.5 * took))

    def _result(self, stopped: Stopped | None) -> Result:
        best, layouts = self._checked[0], tuple(self._layouts[load] for load in self._checked)
        result = Result(
            problem=self._problem,
            method=self._method,
            layouts=layouts,
            upper_bound=self._scaled.value_scale.decimal(self._front.bound),
            optimal=best.value == self._front.bound,
            stopped=stopped,
            seconds=round(self._clock() - self._started, 6),
            notes=notes(self._problem, self._scaled, best, layouts[0], self._method),
        )
        check_claims(result)
        return result


def solve(
    problem: Problem, method: str = "best", time_limit: float | None = 2, max_dispersion: int | None = None
) -> Result:
    """The best loads found within the time limit, in seconds. With None, the search runs to its end."""
    return Search(problem, method, time_limit, max_dispersion).finish()


def search(
    problem: Problem, method: str = "best", time_limit: float | None = 2, max_dispersion: int | None = None
) -> Iterator[Result]:
    """The same search as `solve`, with a result whenever it improves. Only the last has `stopped` set."""
    run = Search(problem, method, time_limit, max_dispersion)

    def results() -> Iterator[Result]:
        while not run.done:
            if result := run.step():
                yield result

    return results()
