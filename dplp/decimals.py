"""Exact decimals in and out. Nothing here depends on the caller's decimal context."""

import numbers
import re
from decimal import ROUND_HALF_EVEN, Context, Decimal
from typing import TypeAlias

Number: TypeAlias = int | float | Decimal

#: Wide enough that sums and products of accepted numbers never round.
EXACT = Context(prec=1000, rounding=ROUND_HALF_EVEN)
#: A JSON number keeps 15 digits in every reader. A float's further digits are noise: 0.1 + 0.2 means 0.3.
PORTABLE = Context(prec=15, rounding=ROUND_HALF_EVEN)
LARGEST_EXPONENT = 100

_PLAIN = re.compile(r"[+-]?([0-9]{1,200}\.?[0-9]{0,200}|\.[0-9]{1,200})([eE][+-]?[0-9]{1,4})?")


class BadValue(ValueError):
    """A value breaks a rule. The message's key and values lack only the field, which the caller knows."""

    def __init__(self, key: str, **values: object) -> None:
        super().__init__(key)
        self.key, self.values = key, values


def to_decimal(number: object) -> Decimal:
    """The number as its author wrote it. Raises BadValue."""
    if isinstance(number, Decimal):
        exact = number
    elif isinstance(number, numbers.Integral) and not isinstance(number, bool):
        if int(number).bit_length() > 4 * LARGEST_EXPONENT:
            raise BadValue("problem.huge")
        exact = Decimal(int(number))
    elif isinstance(number, numbers.Rational) and not isinstance(number, bool):
        exact = PORTABLE.divide(to_decimal(number.numerator), to_decimal(number.denominator))
    elif isinstance(number, numbers.Real) and not isinstance(number, bool):
        exact = Decimal(str(number))
    elif isinstance(number, str) and _PLAIN.fullmatch(number.strip()):
        exact = Decimal(number.strip())
    else:
        raise BadValue("problem.not_number", given=describe(number))
    if not exact.is_finite():
        raise BadValue("problem.not_finite", given=str(exact))
    if exact and abs(exact.adjusted()) > LARGEST_EXPONENT:
        raise BadValue(
            "problem.too_large" if exact.adjusted() > 0 else "problem.too_small", given=f"{exact:.3E}"
        )
    whole = exact == exact.to_integral_value() and not isinstance(number, float)
    return tidy(exact if whole else PORTABLE.plus(exact))


def tidy(number: Decimal) -> Decimal:
    """The same number without trailing zeros after the point, and without an exponent if it is whole."""
    return Decimal(int(number)) if number == int(number) else number.normalize(EXACT)


def to_json(number: Decimal) -> int | float:
    return int(number) if number == int(number) else float(number)


def to_text(number: Decimal) -> str:
    """Plain digits, never an exponent."""
    return format(tidy(number), "f")


def describe(thing: object) -> str:
    """A short quotation of something that a user gave, for an error message."""
    if thing is None:
        return "null"
    if isinstance(thing, bool):
        return str(thing).lower()
    if isinstance(thing, str):
        return repr(thing if len(thing) <= 60 else thing[:57] + "…")
    if isinstance(thing, int) and thing.bit_length() > 4 * LARGEST_EXPONENT:
        return "a huge number"
    if isinstance(thing, int | float | Decimal):
        return str(thing)[:60]
    return "an object" if isinstance(thing, dict) else f"a {type(thing).__name__}"
