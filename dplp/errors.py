"""The two ways in which a request can fail. Each keeps its `message`, as `str` loses the key."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Self

from .messages import Listing, Message

FAULTS_SHOWN = 20


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. `box` is an index into the problem's boxes; `row` counts from 1."""

    message: str
    box: int | None = None
    field: str | None = None
    row: int | None = None
    column: str | None = None


class InputError(ValueError):
    """The input is not a sound problem. `faults` has each cause, with its place."""

    def __init__(self, message: str, faults: Iterable[Fault] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.faults = tuple(faults) or (Fault(message),)

    @classmethod
    def of(cls, faults: Iterable[Fault]) -> Self:
        """One error for several faults, whose message is at most a screenful."""
        faults = tuple(faults)
        lines = [fault.message for fault in faults[:FAULTS_SHOWN]]
        if len(faults) > FAULTS_SHOWN:
            lines.append(Message("common.more", count=len(faults) - FAULTS_SHOWN))
        return cls(
            lines[0] if len(lines) == 1 else Message("common.list", list=Listing(lines, "line")), faults
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.message, self.faults)


class NoAnswer(Exception):
    """The problem is sound but has no load. `proven` says that none exists; `boxes` names those at fault."""

    def __init__(self, message: str, proven: bool = True, boxes: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.proven = proven
        self.boxes = list(boxes)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.message, self.proven, self.boxes)
