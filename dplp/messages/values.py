"""The typed values of a message. `str` gives each in English, and `to_data` gives it to the page.

Beside these, a value may be text, a whole number (a count), or another message.
"""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any, Literal, TypeAlias

from ..decimals import EXACT, Number, describe, to_json, to_text
from .templates import english

Joint: TypeAlias = Literal["and", "or", "comma", "space", "line"]


def _exact(number: Number) -> Decimal:
    return Decimal(str(number))


class Figure:
    """A number in plain digits, such as a row's. A bare `int` is a count, and gets thousands separators."""

    def __init__(self, number: Number) -> None:
        self.number = _exact(number)

    def __str__(self) -> str:
        return to_text(self.number)

    def to_data(self) -> dict[str, Any]:
        return {"figure": to_json(self.number)}


class Length:
    """One length, or the sides of one thing: 400 × 300 mm."""

    def __init__(self, sides: Number | Iterable[Number], unit: str) -> None:
        self.sides = tuple(map(_exact, sides if isinstance(sides, Iterable) else [sides]))
        self.unit = unit

    def __str__(self) -> str:
        return f"{' × '.join(map(to_text, self.sides))} {self.unit}"

    def to_data(self) -> dict[str, Any]:
        return {"length": [to_json(side) for side in self.sides], "unit": self.unit}


class Weight:
    def __init__(self, amount: Number, unit: str) -> None:
        self.amount, self.unit = _exact(amount), unit

    def __str__(self) -> str:
        return f"{to_text(self.amount)} {self.unit}"

    def to_data(self) -> dict[str, Any]:
        return {"weight": to_json(self.amount), "unit": self.unit}


class Percent:
    """A share of 1, shown with all the digits that it was given."""

    def __init__(self, share: Number) -> None:
        self.share = _exact(share)

    def __str__(self) -> str:
        return f"{to_text(EXACT.multiply(self.share, 100))}%"

    def to_data(self) -> dict[str, Any]:
        return {"percent": to_json(self.share)}


class Quoted:
    """Something that a user gave, cut short. Only text gets quotation marks."""

    def __init__(self, thing: object) -> None:
        self._english = describe(thing)
        self._text = (thing if len(thing) <= 60 else thing[:57] + "…") if isinstance(thing, str) else None

    def __str__(self) -> str:
        return self._english

    def to_data(self) -> dict[str, Any] | str:
        return self._english if self._text is None else {"quoted": self._text}


class FieldName:
    """A field or an option by its name in documents. The page shows its label."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __str__(self) -> str:
        return self.name

    def to_data(self) -> dict[str, Any]:
        return {"field": self.name}


class Listing:
    """Values in a row: "a, b and c", "a, b or c", or with only a comma, a space or a new line between."""

    def __init__(self, items: Iterable[object], joint: Joint = "and") -> None:
        self.items, self.joint = tuple(items), joint

    def __str__(self) -> str:
        words = [english(item) for item in self.items]
        if self.joint in ("and", "or"):
            return f" {self.joint} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))
        return {"comma": ", ", "space": " ", "line": "\n"}[self.joint].join(words)

    def converted(self, convert: Callable[[object], object]) -> "Listing":
        return Listing(map(convert, self.items), self.joint)
