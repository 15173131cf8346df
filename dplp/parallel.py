"""Independent tasks, in this process or on any executor, with their answers in order."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Task = TypeVar("Task")
Answer = TypeVar("Answer")

#: The most that an executor is given at a time, so that a long list takes little memory.
BATCHES_IN_FLIGHT = 256


def answers_to(
    work: Callable[[Task], Answer], tasks: Iterable[Task], executor: "Executor | None", batch_size: int = 1
) -> Generator[Answer, None, None]:
    """Quick tasks go in batches, so that sending them costs little. Closing this cancels the rest."""
    return (
        _shared_out(work, iter(tasks), executor, batch_size) if executor else (work(task) for task in tasks)
    )


def _shared_out(
    work: Callable[[Task], Answer], tasks: Iterator[Task], executor: "Executor", batch_size: int
) -> Generator[Answer, None, None]:
    pending: deque[Future[list[Answer]]] = deque()
    try:
        # The first batches are single tasks, so that a short list still reaches every worker.
        while batch := list(islice(tasks, min(batch_size, 1 + len(pending) // 32))):
            pending.append(executor.submit(_work_through, work, batch))
            if len(pending) >= BATCHES_IN_FLIGHT:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def _work_through(work: Callable[[Task], Answer], batch: list[Task]) -> list[Answer]:
    return [work(task) for task in batch]
