"""Numbers as people write them: either decimal mark, grouped digits, fractions, units and currency signs."""

import math
import re
import unicodedata
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ...decimals import EXACT, PORTABLE, tidy
from ...messages import Message
from ...units import KILOGRAMS, to_kilograms, to_millimetres
from .spelling import UNITS, Unit, is_currency, unit_named

LONGEST = 60  # characters; no number is longer, and the patterns below stay quick
INEXACT_PLACES = 4  # where a number such as 5 1/3 is rounded
_EXACT_DIGITS = Context(prec=14)
#: Spreadsheets leave noise in the last digits: 575.0000000000001 is 575, and must not round up.
_NOISY_DIGITS = Context(prec=12)


class BadNumber(ValueError):
    """The text is no number of the kind asked for. `cause` completes a sentence about that text."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause


class AmbiguousNumber(BadNumber):
    """The text is a number with either decimal mark, but not the same one."""


class Measure(NamedTuple):
    """An amount in one of the units that problem documents allow."""

    amount: Decimal
    unit: str

    @property
    def metric(self) -> Decimal:
        """In mm or kg."""
        return _metric(*self)


@lru_cache(maxsize=8192)
def _metric(amount: Decimal, unit: str) -> Decimal:
    return (to_kilograms if unit in KILOGRAMS else to_millimetres)(amount, unit)


class WrittenNumber(NamedTuple):
    """A number taken apart. Its figures are in ASCII, but for the Arabic decimal mark."""

    figures: str
    negative: bool = False
    unit: Unit | None = None
    currency: str = ""
    persian: bool = False


_NOT_A_NUMBER = Message("reading.not_a_number")
_SIGNS = str.maketrans("−–‐‑，．／＋－،٬’⁄∕", "----,./+-,''//")
_PARTS = re.compile(r"([-+]?) ?([^\d.,٫+-]*?|[A-Za-z]+\.) ?([-+]?)([.,٫]?\d(?:[\d.,٫'/⁄ +eE-]*\d)?)(.*)")
_FEET_AND_INCHES = re.compile(r"""(\d+) ?(?:'|′|ft\.?)[ -]*(\d[\d./⁄ -]*?) ?("|''|″|”|in\.?)""")
_POUNDS_AND_OUNCES = re.compile(
    r"(\d+) ?(?:lbs?|pounds?)\.?,? ?(\d[\d./⁄ ]*?) ?(?:oz|ounces?)\.?", re.IGNORECASE
)
_FRACTION = re.compile(r"(?:(\d+)(?: | ?- ?))?(\d+) ?([/⁄]) ?(\d+)")
#: Sizes that have their letters need no sign between them: L40 W30 H25.
_TIMES = re.compile(
    r"\s*(?:[x×*✕✖хＸｘ＊]|\bby\b|در)\s*|(?<=[\d\"m])[ ,;]+(?=[lwhdbtp][ :=.]*\d)", re.IGNORECASE
)
_LABELLED = re.compile(r"\(?([lwhdbtp])\)?[ :=.]*(\d.*)|(.*[\d\"”″ m])\(?([lwhdb])\)?", re.IGNORECASE)
_EXPONENT = re.compile(r"(\d+(?:[.,]\d*)?)[eE]([-+]?\d{1,2})")
_DECIMALS = {
    mark: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}(?P<by>[{other} '])(?:\d{{3}}(?P=by))*\d{{3}}|[1-9]\d?(?:,\d\d)+,\d{{3}})"
        rf"(?:[{mark}٫](?P<part>\d+))?"
    )
    for mark, other in (".,", ",.")
}


def _plain_letter(letter: str) -> str:
    if letter.isdecimal():
        return str(unicodedata.decimal(letter))
    if unicodedata.decomposition(letter).startswith("<fraction>"):
        return " " + unicodedata.normalize("NFKD", letter)
    return "" if unicodedata.category(letter) == "Cf" else letter.translate(_SIGNS)


@lru_cache(maxsize=4096)
def take_apart(text: str) -> WrittenNumber:
    """Separates a number's figures from its sign, unit and currency."""
    if len(text) > LONGEST:
        raise BadNumber(_NOT_A_NUMBER)
    persian = any("\u0660" <= letter <= "\u06f9" and letter.isdecimal() for letter in text)
    plain = " ".join((text if text.isascii() else "".join(map(_plain_letter, text))).split())
    for pattern, times, small in ((_FEET_AND_INCHES, 12, UNITS["in"]), (_POUNDS_AND_OUNCES, 16, UNITS["oz"])):
        if both := pattern.fullmatch(plain):
            whole, rest = divmod(times * int(both[1]) + amount_of(WrittenNumber(both[2]), ".", small), 1)
            return WrittenNumber(f"{whole} {rest}" if rest else str(whole), unit=small)
    parts = _PARTS.fullmatch(plain)
    if not parts or (parts[1] and parts[3]):
        raise BadNumber(_NOT_A_NUMBER)
    before, after = parts[2].strip(), re.sub(r"^[.,]-{0,2}", "", parts[5]).strip()  # 12,- is a round price
    unit = unit_named(after) if after else None
    currency = before or ("" if unit else after)
    if (before and after) or (currency and not is_currency(currency)):
        raise BadNumber(_NOT_A_NUMBER)
    return WrittenNumber(parts[4], "-" in (parts[1], parts[3]), unit, currency, persian)


def split_sizes(text: str) -> list[tuple[str, str]]:
    """The parts of 40 x 30 x 25 cm, each after its side's letter if it has one, as in W30 x L40."""
    parts = []
    for part in _TIMES.split(text[:200].strip("()[] ") if text.startswith(("(", "[")) else text[:200]):
        labelled = None if part.lower().endswith(("lb", "yd")) else _LABELLED.fullmatch(part)
        parts.append((labelled[1] or labelled[4], labelled[2] or labelled[3]) if labelled else ("", part))
    return parts


@lru_cache(maxsize=4096)
def readings(figures: str) -> dict[str, Fraction]:
    """Returns the value of the figures under each decimal mark that they can have."""
    if power := _EXPONENT.fullmatch(figures):
        value = Fraction(power[1].replace(",", ".")) * Fraction(10) ** int(power[2])
        return {mark: value for mark, other in (".,", ",.") if other not in figures}
    found = {}
    for mark, pattern in _DECIMALS.items():
        if (match := pattern.fullmatch(figures)) and mark not in match[1]:
            part = match["part"] or ""
            found[mark] = Fraction(int(re.sub(r"\D", "", match[1]) + part), 10 ** len(part))
    return found


def _slashed(written: WrittenNumber, unit: Unit | None) -> Fraction:
    match = _FRACTION.fullmatch(written.figures)
    if not match:
        raise BadNumber(_NOT_A_NUMBER)
    whole, above, slash, below = match.groups()
    imperial = unit is not None and unit.base in ("in", "lb")
    if written.persian and slash == "/" and not whole and not (unit and unit.base == "in"):
        return Fraction(f"{above}.{below}")
    if slash == "/" and not imperial:
        raise BadNumber(Message("reading.slash"))
    if int(above) >= int(below):
        raise BadNumber(Message("reading.improper_fraction"))
    return int(whole or 0) + Fraction(int(above), int(below))


def amount_of(written: WrittenNumber, decimal: str | None, unit: Unit | None = None) -> Fraction:
    """Returns the number's exact value. `decimal` is the mark that settles a number such as 1.200."""
    sign = -1 if written.negative else 1
    if "/" in written.figures or "⁄" in written.figures:
        return sign * _slashed(written, unit)
    found = readings(written.figures)
    if not found:
        raise BadNumber(_NOT_A_NUMBER)
    if decimal in found:
        return sign * found[decimal]
    low, high = min(found.values()), max(found.values())
    if low != high:
        raise AmbiguousNumber(Message("reading.ambiguous_number", low=to_decimal(low), high=to_decimal(high)))
    return sign * low


def roughly(written: WrittenNumber, decimal: str = ".") -> Fraction:
    """The number's size for a comparison, whatever is in doubt about it; 0 if it has none."""
    try:
        return abs(amount_of(written._replace(persian=False), decimal, UNITS["in"]))
    except BadNumber:
        return Fraction(0)


def to_decimal(amount: Fraction, round_up: bool = True) -> Decimal:
    """Returns the amount exactly where a decimal can, else rounded in the direction that is safe."""
    if amount.denominator == 1:
        return Decimal(amount.numerator)
    for context in (_EXACT_DIGITS, _NOISY_DIGITS):
        short = context.divide(amount.numerator, amount.denominator).normalize(context)
        if short == amount or len(short.as_tuple().digits) < _NOISY_DIGITS.prec - 2:
            return tidy(short)
    rounded = (math.ceil if round_up else math.floor)(amount * 10**INEXACT_PLACES)
    return tidy(Decimal(rounded).scaleb(-INEXACT_PLACES, EXACT))


def measure_of(written: WrittenNumber, decimal: str | None, unit: Unit, round_up: bool = True) -> Measure:
    """Returns a length or a weight, in the number's own unit if it has one, else in `unit`."""
    own = written.unit or unit
    if written.currency or own.is_length != unit.is_length:
        raise BadNumber(Message("reading.not_a_length" if unit.is_length else "reading.not_a_weight"))
    return Measure(to_decimal(amount_of(written, decimal, own) * own.factor, round_up), own.base)


def value_of(written: WrittenNumber, decimal: str | None) -> Decimal:
    """Returns a number that has no unit, though it may have a currency. It is never rounded."""
    if written.unit:
        raise BadNumber(Message("reading.unwanted_unit", unit=written.unit.symbol))
    amount = amount_of(written, decimal)
    if amount.denominator == 1:
        return Decimal(amount.numerator)
    return tidy(PORTABLE.divide(amount.numerator, amount.denominator))


def count_of(written: WrittenNumber, decimal: str | None) -> int:
    amount = value_of(written, decimal)
    if written.currency or amount != amount.to_integral_value():
        raise BadNumber(Message("reading.not_whole"))
    return int(amount)


def _typed(text: str) -> tuple[WrittenNumber, str | None]:
    """One typed number has no file around it: a point is a decimal mark, and only 1,200 is in doubt."""
    written = take_apart(text)
    return written, None if "," in written.figures else "."


def typed_measure(text: str, unit: str, round_up: bool = True) -> Measure:
    """Reads a length or a weight from a field or a flag. Round a box up, and a pallet or a limit down."""
    return measure_of(*_typed(text), UNITS[unit], round_up)


def typed_number(text: str) -> Decimal:
    return value_of(*_typed(text))


def typed_count(text: str) -> int:
    written = take_apart(text)
    whole = [mark for mark, amount in readings(written.figures).items() if amount.denominator == 1]
    return count_of(written, whole[0] if len(whole) == 1 else None)


def typed_share(text: str) -> Decimal:
    """Reads 70% or 0.7."""
    figures, percent = re.subn(r"\s*[%٪]\s*$", "", text)
    return EXACT.divide(typed_number(figures), 100 if percent else 1)
