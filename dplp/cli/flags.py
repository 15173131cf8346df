"""A flag's text as a number. An error names the flag."""

import re
from collections.abc import Callable
from typing import TypeVar

from ..decimals import describe
from ..errors import InputError
from ..reading.text.numbers import BadNumber, typed_count, typed_number

Parsed = TypeVar("Parsed")
_SECONDS = {"ms": 0.001, "min": 60}


def parsed(flag: str, text: str, parse: Callable[[str], Parsed]) -> Parsed:
    try:
        return parse(text)
    except BadNumber as error:
        raise InputError(f"{flag} {describe(text)} {error}.") from None


def optional_count(flag: str, text: str | None) -> int | None:
    return None if text is None else parsed(flag, text, typed_count)


def time_limit(text: str) -> float | None:
    if text.lower() in ("none", "inf"):
        return None
    figures, suffix = re.split(r"(?=(?:ms|s|min)?$)", text.strip(), maxsplit=1)
    return float(parsed("--time-limit", figures or text, typed_number)) * _SECONDS.get(suffix, 1)
