"""A workbook's number formats, as far as they change what a stored number means."""

import math
import re
from datetime import date, timedelta
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from ..table import BadCell, StoredNumber
from ..text.spelling import is_currency, unit_named

_DATE = (
    "is a date; Excel turns entries such as 3/4 or 12.5 into dates, so format the column as numbers "
    "and type it again"
)
#: Built-in date formats of East Asian editions, which openpyxl doesn't list.
_ASIAN_DATES = {*range(27, 37), *range(50, 59)}
_DAY_ZERO = date(1899, 12, 30)
_LITERALS = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([$€£¥])')


class CellFormat(NamedTuple):
    is_date: bool = False
    is_percent: bool = False
    #: A format such as 000000 or 00-0000 gives an article number its leading zeros.
    mask: str = ""
    #: The unit or currency that a format such as 0.0 "cm" shows.
    suffix: str = ""

    def show(self, raw: str) -> str:
        try:
            number = float(raw)
        except ValueError:
            return raw
        if not math.isfinite(number):
            return raw
        if self.is_date:
            day = _DAY_ZERO + timedelta(number) if 0 <= number < 100_000 else raw
            return BadCell.because(str(day), _DATE)
        if self.is_percent:
            return BadCell.because(f"{number * 100:g}%", "is a percentage")
        # Excel shows 15 digits; the rest is the noise of binary fractions.
        text = raw if raw.isdecimal() else f"{number:.15g}"
        if self.mask and text.isdecimal():
            return _masked(text, self.mask)
        return StoredNumber(f"{text} {self.suffix}" if self.suffix else text)


def _masked(digits: str, mask: str) -> str:
    digits = digits.zfill(mask.count("0"))
    if not mask.strip("0"):
        return StoredNumber(digits)
    spare = len(digits) - mask.count("0")
    rest = iter(digits[spare:])
    return digits[:spare] + "".join(next(rest) if place == "0" else place for place in mask)


def read_formats(styles: bytes) -> dict[str, CellFormat]:
    """The format for each style index that cells refer to."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    root = fromstring(styles)
    codes = {**dict.fromkeys(_ASIAN_DATES, "d"), **BUILTIN_FORMATS}
    for custom in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[int(custom.get("numFmtId", 0))] = custom.get("formatCode", "")
    formats = {key: _parse_format(code) for key, code in codes.items()}
    return {
        str(index): formats.get(int(style.get("numFmtId", 0)), CellFormat())
        for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    }


def _parse_format(code: str) -> CellFormat:
    from openpyxl.styles.numbers import is_date_format

    positive = code.split(";")[0].replace('\\"', '"in"')
    literal = "".join("".join(groups) for groups in _LITERALS.findall(positive)).strip()
    pattern = _LITERALS.sub("", positive).strip()
    if unquoted := re.fullmatch(r"[#0.,]+ ?(mm|cm|m|in|kg|g|lb)", pattern):
        return CellFormat(suffix=unquoted[1])
    mask = positive.replace("\\", "").replace('"', "")
    # A trailing comma shows the number in thousands, so the unit is not that of the stored number.
    means_something = literal and (unit_named(literal) or is_currency(literal)) and not pattern.endswith(",")
    return CellFormat(
        is_date=is_date_format(pattern),
        is_percent="%" in pattern,
        mask=mask if re.fullmatch(r"([A-Z]+-?)?0+(-0+)*", mask) and not means_something else "",
        suffix=literal if means_something else "",
    )
