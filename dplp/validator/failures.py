"""How a check fails, and how far out a reported figure may be."""

from decimal import Decimal
from fractions import Fraction

#: A document's numbers pass through floats, so reported figures may be this far out. Geometry may not.
ROUNDING = Fraction(1, 10**12)


class CheckFailed(ValueError):
    """A result or a shipment breaks a rule of its problem, or misreports itself."""


class Unstable(CheckFailed):
    """A load would tip while it is built. Raised only when every other rule holds."""


def differ(reported: Decimal | float, true: Decimal | Fraction) -> bool:
    return reported != true and abs(Fraction(reported) - Fraction(true)) > abs(Fraction(true)) * ROUNDING
