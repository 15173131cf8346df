"""One row of a catalogue: a full pallet of one box, in a few figures."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Self

from .decimals import to_json
from .messages import Length, Listing, Message
from .problem import Box
from .result import Result

#: Programs may count a table's columns, so a new one goes last.
_COLUMNS = (
    *("row", "name", "ti", "hi", "total", "coverage", "height", "weight", "optimal", "error", "notes"),
    *("unit", "weight_unit", "upper_bound", "fill", "outer_length", "outer_width", "gross_weight"),
)


@dataclass(frozen=True)
class Entry:
    """`ti` boxes in the fullest layer, and `hi` layers. A bad row has only a name and `error`."""

    name: str
    ti: int | None = None
    hi: int | None = None
    total: int | None = None
    coverage: float | None = None
    height: Decimal | None = None
    weight: Decimal | None = None
    optimal: bool | None = None
    error: str | None = None
    notes: tuple[str, ...] = ()
    upper_bound: int | None = None
    fill: float | None = None
    size: tuple[Decimal, Decimal, Decimal | None] | None = None
    gross_weight: Decimal | None = None

    @classmethod
    def of(cls, result: Result) -> Self:
        """From the result for one `endless` box."""
        layout, name = result.best, result.problem.boxes[0].name
        fullest = max(layout.patterns, key=lambda pattern: len(pattern.placements))
        return cls(
            name=name,
            ti=len(fullest.placements),
            hi=len(layout.layers),
            total=layout.counts[name],
            coverage=fullest.coverage,
            height=layout.height,
            weight=layout.weight,
            optimal=result.optimal,
            notes=(*result.notes, *_sides_note(result)),
            upper_bound=int(result.upper_bound),
            **result.measures()._asdict(),
        )

    def to_dict(self) -> dict[str, Any]:
        return {name: _plain(field) for name, field in vars(self).items()}


def endless(box: Box) -> Box:
    """The box in endless supply and worth 1, so that a load's value is its count."""
    return box.replace(value=1, quantity=None, minimum=None)


def table_of(records: Iterable[Mapping[str, Any]], unit: str, weight_unit: str) -> list[list[object]]:
    """A header and a line for each entry's document, to which the caller has added its `row`."""
    lines: list[list[object]] = [list(_COLUMNS)]
    for record in records:
        length, width, _ = record.get("size") or (None, None, None)
        cells = {
            **record,
            "notes": " ".join(record.get("notes", ())),
            "unit": unit,
            "weight_unit": weight_unit,
        }
        cells |= {"outer_length": length, "outer_width": width}
        lines.append([cells.get(column) for column in _COLUMNS])
    return lines


def _sides_note(result: Result) -> Iterator[str]:
    """Ti and Hi alone don't tell how to build a load in which a box lies on its side."""
    layout, problem = result.best, result.problem
    patterns = [layout.patterns[index].placements for index in layout.layers]
    kinds = Counter((len(boxes), max(box.dz or 0 for box in boxes)) for boxes in patterns)
    if any(height and height != problem.boxes[0].height for _, height in kinds):
        layers = (
            Message("catalogue.layers_of", layers=layers, count=count, height=Length(height, problem.unit))
            for (count, height), layers in kinds.items()
        )
        yield Message("catalogue.on_sides", layers=Listing(layers))


def _plain(field: object) -> object:
    if isinstance(field, tuple):
        return list(map(_plain, field))
    if isinstance(field, Decimal):
        return to_json(field)
    return str(field) if isinstance(field, str) else field
