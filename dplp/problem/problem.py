"""The problem: the rules that span several boxes, and its document."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from ..decimals import describe
from ..errors import Fault, InputError
from ..units import KILOGRAMS, MILLIMETRES
from .fields import FORMAT, require_format, unknown_fields
from .limits import MAX_TYPES, round_footprints, size_faults
from .parts import Box, Pallet

_DOCUMENT_FIELDS = ("format", "unit", "weight_unit", "pallet", "boxes")


@dataclass(frozen=True, init=False)
class Problem:
    """A pallet and its box types. `notes` are a reader's assumptions, which travel into the result."""

    pallet: Pallet
    boxes: tuple[Box, ...]
    unit: str
    weight_unit: str
    notes: tuple[str, ...] = field(compare=False)
    _weight_unit_given: bool = field(init=False, compare=False, repr=False)

    def __init__(
        self,
        pallet: Pallet,
        boxes: Iterable[Box],
        unit: str | None = None,
        weight_unit: str | None = None,
        *,
        notes: Iterable[str] = (),
    ) -> None:
        if not isinstance(pallet, Pallet):
            raise InputError(f"pallet must be a dplp.Pallet, not {describe(pallet)}.")
        boxes = list(boxes) if isinstance(boxes, Iterable) else [boxes]
        if not all(isinstance(box, Box) for box in boxes):
            raise InputError("boxes must be a list of dplp.Box.")
        _require_count(boxes)
        faults = [*_unit_faults(unit, weight_unit), *_list_faults(pallet, boxes)]
        if faults := faults or list(size_faults(pallet, boxes)):
            raise InputError.of(faults)
        pallet, boxes, roundings = round_footprints(pallet, boxes)
        vars(self).update(
            pallet=pallet,
            boxes=tuple(boxes),
            unit=(unit or "mm").strip().lower(),
            weight_unit=(weight_unit or "kg").strip().lower(),
            notes=(*notes, *roundings),
            _weight_unit_given=weight_unit is not None,
        )

    def replace(self, **changes: Any) -> Self:
        """A checked copy with some of its arguments changed."""
        weight_unit = self.weight_unit if self._weight_unit_given else None
        fields: dict[str, Any] = {name: getattr(self, name) for name in ("pallet", "boxes", "unit", "notes")}
        fields["weight_unit"] = weight_unit
        return type(self)(**(fields | changes))

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "unit": self.unit,
            **({"weight_unit": self.weight_unit} if self._weight_unit_given else {}),
            "pallet": self.pallet.to_dict(),
            "boxes": [box.to_dict() for box in self.boxes],
        }

    @classmethod
    def from_dict(cls, document: object) -> Self:
        """Reads a problem document, and reports all of its faults at once."""
        document = require_format(document, "problem")
        faults = unknown_fields(document, _DOCUMENT_FIELDS, "Problem")
        faults += _unit_faults(document.get("unit"), document.get("weight_unit"))
        pallet, boxes = None, []
        try:
            pallet = Pallet._from_fields(_as_object(document.get("pallet"), "The pallet"))
        except InputError as error:
            faults += error.faults
        entries = document.get("boxes", [])
        if not isinstance(entries, list | tuple):
            raise InputError.of(
                [*faults, Fault(f"boxes must be a list, not {describe(entries)}.", field="boxes")]
            )
        _require_count(entries, faults)
        for index, entry in enumerate(entries):
            try:
                fields = _as_object(entry, f"Box {index + 1}")
                named = isinstance(name := fields.get("name"), str) and name.strip()
                boxes.append(Box._from_fields(fields, None if named else f"Box {index + 1}"))
            except InputError as error:
                faults += [replace(fault, box=index) for fault in error.faults]
        if faults or pallet is None:
            raise InputError.of(faults)
        return cls(pallet, boxes, document.get("unit"), document.get("weight_unit"))


def _as_object(entry: object, owner: str) -> Mapping[str, object]:
    if not isinstance(entry, Mapping):
        cause = "is missing" if entry is None else f"must be an object, not {describe(entry)}"
        raise InputError(f"{owner} {cause}.")
    return entry


def _require_count(boxes: Sequence[object], earlier: Iterable[Fault] = ()) -> None:
    if not 0 < len(boxes) <= MAX_TYPES:
        too_many = f"There are {len(boxes):,} box types, and the limit is {MAX_TYPES}."
        message = too_many if boxes else "There are no boxes. Give at least one."
        raise InputError.of([*earlier, Fault(message, field="boxes")])


def _unit_faults(unit: object, weight_unit: object) -> Iterator[Fault]:
    for name, given, known in (("unit", unit, MILLIMETRES), ("weight_unit", weight_unit, KILOGRAMS)):
        if given is not None and not (isinstance(given, str) and given.strip().lower() in known):
            yield Fault(f"{name} must be one of {', '.join(known)}, not {describe(given)}.", field=name)


def _list_faults(pallet: Pallet, boxes: Sequence[Box]) -> Iterator[Fault]:
    needed = {}
    if any(box.value is not None for box in boxes):
        needed["value"] = "Give a value for all boxes or for none"
    if pallet.max_height is not None:
        needed["height"] = "The pallet's max_height needs the height of every box"
    if pallet.max_weight is not None:
        needed["weight"] = "The pallet's max_weight needs the weight of every box"
    first_with_name: dict[str, int] = {}
    for index, box in enumerate(boxes):
        owner = f"Box {describe(box.name)}"
        if (first := first_with_name.setdefault(box.name, index)) != index:
            yield Fault(f"{owner}: duplicate name, on boxes {first + 1} and {index + 1}.", index, "name")
        for name, reason in needed.items():
            if getattr(box, name) is None:
                yield Fault(f"{owner}: {name} is missing. {reason}.", index, name)
