"""Decimals as whole numbers, so that a search is exact, and the way back."""

from collections.abc import Iterable
from decimal import Decimal
from math import lcm
from typing import NamedTuple, Self

from ..decimals import EXACT, tidy


class Scale(NamedTuple):
    """`parts` whole numbers make one of the problem's units."""

    parts: int

    @classmethod
    def of(cls, numbers: Iterable[Decimal | None], finer: int = 1) -> Self:
        return cls(finer * lcm(*(number.as_integer_ratio()[1] for number in numbers if number)))

    def whole(self, number: Decimal | None) -> int:
        above, below = number.as_integer_ratio() if number else (0, 1)
        return above * self.parts // below

    def decimal(self, number: int) -> Decimal:
        return (
            tidy(EXACT.divide(number, self.parts)) if number % self.parts else Decimal(number // self.parts)
        )
