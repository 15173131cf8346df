"""What each kind of field accepts. A rule's ValueError completes the sentence "<field> …"."""

import difflib
from collections.abc import Callable, Collection, Iterable, Mapping
from decimal import Decimal
from typing import Any, ClassVar, NamedTuple, Self

from ..decimals import describe, to_decimal, to_json, to_text
from ..errors import Fault, InputError

FORMAT = 1
REQUIRED = object()


def positive(given: object) -> Decimal:
    if (number := to_decimal(given)) <= 0:
        raise ValueError(f"must be more than 0, not {to_text(number)}")
    return number


def not_negative(given: object) -> Decimal:
    if (number := to_decimal(given)) < 0:
        raise ValueError(f"must be 0 or more, not {to_text(number)}")
    return number


def share(given: object) -> Decimal:
    if not 0 <= (number := to_decimal(given)) <= 1:
        raise ValueError(f"must be a share from 0 to 1, not {to_text(number)}")
    return number


def count(given: object) -> int:
    if (number := not_negative(given)) != int(number):
        raise ValueError(f"must be a whole number, not {to_text(number)}")
    return int(number)


def switch(given: object) -> bool:
    if not isinstance(given, bool):
        raise ValueError(f"must be true or false, not {describe(given)}")
    return given


def label(given: object) -> str:
    if not isinstance(given, str):
        raise ValueError(f"must be text, not {describe(given)}")
    if not given.strip():
        raise ValueError("is empty")
    if not given.isascii() and any("\ud800" <= letter <= "\udfff" for letter in given):
        raise ValueError("holds half of a Unicode surrogate pair, which is not text")
    return str(given)


def nearest(word: object, known: Collection[str]) -> str:
    return difflib.get_close_matches(str(word)[:60].lower(), list(known), n=1, cutoff=0)[0]


def unknown_fields(document: Iterable[object], known: Collection[str], owner: str) -> list[Fault]:
    return [
        Fault(
            f"{owner}: unknown field {describe(key)}. Did you mean '{nearest(key, known)}'?", field=str(key)
        )
        for key in document
        if key not in known
    ]


def require_format(document: object, what: str, latest: int = FORMAT) -> Mapping[str, Any]:
    """The document, once it is known to be an object in a format that this version reads."""
    if not isinstance(document, Mapping):
        raise InputError(f"A {what} must be an object, not {describe(document)}.")
    try:
        version = count(document.get("format", latest))
    except ValueError as cause:
        raise InputError.of([Fault(f"The {what}'s format {cause}.", field="format")]) from None
    if version != latest:
        cure = "Update dplp to open it." if version > latest else "There is no such format."
        message = f"This {what} is in format {version}, and this dplp reads format {latest}. {cure}"
        raise InputError.of([Fault(message, field="format")])
    return document


class Field(NamedTuple):
    rule: Callable[[object], object]
    default: object = None


class Record:
    """A frozen set of checked fields that remembers which were given, as its document holds only those."""

    _FIELDS: ClassVar[Mapping[str, Field]]
    _given: tuple[str, ...]

    @classmethod
    def _owner(cls, fields: Mapping[str, object]) -> str:
        return cls.__name__

    def _fill(self, fields: Mapping[str, object], owner: str | None = None) -> None:
        owner = owner or self._owner(fields)
        faults = unknown_fields(fields, self._FIELDS, owner)
        for name, (rule, default) in self._FIELDS.items():
            given = fields.get(name)
            try:
                if given is None and default is REQUIRED:
                    raise ValueError("is missing")
                object.__setattr__(self, name, default if given is None else rule(given))
            except ValueError as cause:
                faults.append(Fault(f"{owner}: {name} {cause}.", field=name))
        if faults := faults or [Fault(f"{owner}: {text}", field=name) for name, text in self._conflicts()]:
            raise InputError.of(faults)
        object.__setattr__(
            self, "_given", tuple(name for name in self._FIELDS if fields.get(name) is not None)
        )

    def _conflicts(self) -> Iterable[tuple[str, str]]:
        """Each field that contradicts another, with the reason."""
        return ()

    @classmethod
    def _from_fields(cls, fields: Mapping[str, object], owner: str | None = None) -> Self:
        record = cls.__new__(cls)
        record._fill(fields, owner)
        return record

    def replace(self, **changes: object) -> Self:
        """A checked copy with some fields changed; None takes a field away."""
        return self._from_fields({name: getattr(self, name) for name in self._given} | changes)

    def to_dict(self) -> dict[str, Any]:
        fields = {name: getattr(self, name) for name in self._given}
        return {name: to_json(it) if isinstance(it, Decimal) else it for name, it in fields.items()}

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={it!r}' for name, it in self.to_dict().items())})"
