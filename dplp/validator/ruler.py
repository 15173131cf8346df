"""Decimal lengths as whole numbers, so that geometry is exact."""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from math import floor, lcm


class Ruler(dict[Decimal, int]):
    """Each length as a whole number of the finest step that any of them needs."""

    def __init__(self, lengths: Iterable[Decimal]) -> None:
        ratios = {length: length.as_integer_ratio() for length in lengths}
        self.scale = lcm(*(below for _, below in ratios.values()))
        super().__init__({length: above * self.scale // below for length, (above, below) in ratios.items()})

    def steps_within(self, limit: Decimal) -> int:
        return floor(Fraction(limit) * self.scale)
