"""Work that can pause. Every long computation is a generator that yields often and returns its answer."""

from collections.abc import Generator, Iterator
from typing import TypeAlias, TypeVar

Answer = TypeVar("Answer")
Steps: TypeAlias = Generator[None, None, Answer]


def finish(steps: Steps[Answer]) -> Answer:
    """Runs the steps to their end, without a pause."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        answer: Answer = end.value
        return answer


def in_turn(*searches: Iterator[None]) -> Steps[None]:
    """Gives each search one step in turn, until all have ended."""
    running = list(searches)
    while running:
        running = [search for search in running if next(search, False) is None]
        yield
