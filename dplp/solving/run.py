"""`solve` and `search`: their options, and the flat-layer search set against the clock."""

import time
from collections.abc import Iterator

from ..errors import Fault, InputError
from ..messages import Listing, Message, Quoted
from ..problem import Problem
from ..problem.problem import require_problem
from ..problem.rules import checked, count
from ..result import Result
from ..searching import run
from .flat_layers import FlatLayers
from .methods import METHODS

__all__ = ["METHODS", "Search", "check_options", "search", "solve"]


def check_options(method: object, time_limit: object, max_dispersion: object) -> tuple[float, int | None]:
    """The time limit in seconds, and the most dispersion. Raises InputError for a bad option."""
    if not isinstance(method, str) or method not in METHODS:
        message = Message(
            "problem.not_either", field="method", choices=Listing(METHODS, "or"), given=Quoted(method)
        )
        raise InputError.of([Fault(message, field="method")])
    seconds = run.seconds_of(time_limit)
    return seconds, None if max_dispersion is None else checked(count, max_dispersion, "max_dispersion")


class Search(run.Search[Result]):
    def __init__(
        self,
        problem: Problem,
        method: str = "best",
        time_limit: float | None = 2,
        max_dispersion: int | None = None,
        clock: run.Clock = time.perf_counter,
    ) -> None:
        require_problem(problem)
        seconds, max_dispersion = check_options(method, time_limit, max_dispersion)
        started = clock()
        super().__init__(FlatLayers(problem, method, max_dispersion), seconds, clock, started)


def solve(
    problem: Problem, method: str = "best", time_limit: float | None = 2, max_dispersion: int | None = None
) -> Result:
    """The best loads found within the time limit, in seconds. With None, the search runs to its end."""
    return Search(problem, method, time_limit, max_dispersion).finish()


def search(
    problem: Problem, method: str = "best", time_limit: float | None = 2, max_dispersion: int | None = None
) -> Iterator[Result]:
    """The same search as `solve`, with a result whenever it improves. Only the last has `stopped` set."""
    return Search(problem, method, time_limit, max_dispersion).answers()
