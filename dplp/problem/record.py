"""What a pallet and a box share: fields that are checked against their table when the record is made."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any, ClassVar, Self

from ..decimals import BadValue, to_json
from ..errors import Fault, InputError
from ..messages import FieldName, Message
from .fields import Field
from .rules import explain, unknown_fields


def fault_of(owner: str, fault: str, field: str, box: int | None = None) -> Fault:
    """A fault with its box or pallet in front: Box 'Tea': width is missing."""
    return Fault(Message("problem.owned", owner=owner, fault=fault), box, field)


class Record:
    """A frozen set of checked fields that remembers which were given, as its document holds only those."""

    _FIELDS: ClassVar[Mapping[str, Field]]
    _given: tuple[str, ...]

    @classmethod
    def _owner(cls, fields: Mapping[str, object]) -> str:
        """What an error calls the record."""
        raise NotImplementedError

    def _conflicts(self) -> Iterable[tuple[str, str]]:
        """Each field that contradicts another, with the reason."""
        return ()

    def _fill(self, fields: Mapping[str, object], owner: str | None = None) -> None:
        broken: list[tuple[str, str]] = []
        for name, field in self._FIELDS.items():
            given = fields.get(name)
            try:
                if given is None and field.required:
                    raise BadValue("problem.missing")
                object.__setattr__(self, name, field.default if given is None else field.rule(given))
            except BadValue as cause:
                broken.append((name, explain(cause, FieldName(name))))
        if broken or fields.keys() - self._FIELDS.keys() or (broken := list(self._conflicts())):
            owner = owner or self._owner(fields)
            faults = [fault_of(owner, fault, name) for name, fault in broken]
            raise InputError.of([*unknown_fields(fields, self._FIELDS, owner), *faults])
        object.__setattr__(
            self, "_given", tuple(name for name in self._FIELDS if fields.get(name) is not None)
        )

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
        return {
            name: to_json(value) if isinstance(value, Decimal) else value for name, value in fields.items()
        }

    def __repr__(self) -> str:
        arguments = ", ".join(f"{name}={value!r}" for name, value in self.to_dict().items())
        return f"{type(self).__name__}({arguments})"
