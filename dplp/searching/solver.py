"""What a search must offer for `Search` to run it."""

from typing import Protocol, TypeVar

from ..documents import Stopped
from .steps import Steps

Answer = TypeVar("Answer", covariant=True)


class Solver(Protocol[Answer]):
    """It never reads a clock, so the same number of steps always finds the same."""

    def work(self) -> Steps[None]:
        """The search itself. It may raise NoAnswer."""

    @property
    def found(self) -> bool:
        """Whether there is anything to check and show."""

    @property
    def revision(self) -> int:
        """Rises whenever what would be shown changes."""

    @property
    def proven(self) -> bool:
        """Whether the best so far meets the bound."""

    @property
    def numpy_is_next(self) -> bool:
        """True for one pause before NumPy is first imported, as a browser may still be loading it."""

    @property
    def may_give_up(self) -> bool:
        """Whether the time limit ends a search that has found nothing. If not, it goes on until it has."""

    @property
    def slow_to_check(self) -> bool:
        """Whether to check along the way even if nobody watches, as the last check might come too late."""

    def check(self) -> Steps[None]:
        """Builds and validates the best so far. `work` waits meanwhile. It may be abandoned at any pause."""

    @property
    def checked(self) -> bool:
        """Whether `answer` has something to give."""

    def answer(self, stopped: Stopped | None, seconds: float) -> Answer:
        """Made from what was checked last."""

    def failure(self, ended: bool) -> Exception:
        """The error for having found nothing. `ended` is false if the time ran out."""
