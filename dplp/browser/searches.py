"""Searches that the page advances one step at a time."""

import time
from typing import Any

from ..errors import InputError
from ..messages import to_data
from ..problem import Problem
from ..solving import Search

__all__ = ["cancel", "drop", "start", "step"]

OPTIONS = ("method", "time_limit", "max_dispersion")

# Steps with nothing new are run together for this long, to save trips to the page.
TURN_SECONDS = 0.02


class Stopwatch:
    """A clock that runs only inside `with`, so that a search isn't charged for the turns of others."""

    def __init__(self) -> None:
        self._elapsed = 0.0
        self._started: float | None = None

    def __call__(self) -> float:
        return self._elapsed + (0 if self._started is None else time.perf_counter() - self._started)

    def __enter__(self) -> None:
        self._started = time.perf_counter()

    def __exit__(self, *_: object) -> None:
        self._elapsed, self._started = self(), None


_running: dict[int, tuple[Search, Stopwatch]] = {}


def start(key: int, problem: Any, options: dict[str, Any]) -> None:
    for name in options:
        if name not in OPTIONS:
            raise InputError(f"Unknown option {name!r}. The options are {', '.join(OPTIONS)}.")
    clock = Stopwatch()
    with clock:
        _running[key] = Search(Problem.from_dict(problem), **options, clock=clock), clock


def step(key: int) -> dict[str, Any]:
    """One turn: the next result if there is one, and whether the search can't go on without NumPy."""
    search, clock = _running[key]
    turn_end = clock() + TURN_SECONDS
    with clock:
        result = search.step()
        while not (result or search.needs_numpy or search.done) and clock() < turn_end:
            result = search.step()
    said = [to_data(note) for note in result.notes] if result else []
    return {"result": result and result.to_dict(), "said": said, "needs_numpy": search.needs_numpy}


def cancel(key: int) -> dict[str, Any] | None:
    """The best so far. None if there is no layout yet, or if the search never started."""
    result = _running[key][0].cancel() if key in _running else None
    return result.to_dict() if result else None


def drop(key: int) -> None:
    _running.pop(key, None)
