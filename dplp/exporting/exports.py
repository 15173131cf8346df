"""Results and problems as text for other programs. The command line and the page share these."""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from ..decimals import EXACT, to_text
from ..errors import InputError
from ..problem import Problem
from ..reading.text.names import to_cell
from ..result import Layout, Result
from .drawing import draw

#: Without this mark Excel takes UTF-8 for a legacy code page.
BYTE_ORDER_MARK = "\ufeff"


class Kind(NamedTuple):
    extension: str
    media_type: str


KINDS = {
    "placements": Kind(".csv", "text/csv"),
    "boxes": Kind(".csv", "text/csv"),
    "drawing": Kind(".svg", "image/svg+xml"),
    "problem": Kind(".json", "application/json"),
    "result": Kind(".json", "application/json"),
}


def export(kind: str, result: Result, layout: int = 0, semicolons: bool = False) -> str:
    """`layout` counts from 0. `semicolons` writes CSV for an Excel that uses the decimal comma."""
    if not 0 <= layout < len(result.layouts):
        raise InputError(f"There is no layout {layout + 1}: the result has {len(result.layouts)}.")
    if kind == "placements":
        return to_csv(_placement_rows(result.problem, result.layouts[layout]), semicolons)
    if kind == "boxes":
        return boxes_csv(result.problem, semicolons)
    if kind == "drawing":
        return draw(result.problem, result.layouts[layout])
    return to_json_text(result.problem.to_dict() if kind == "problem" else result.to_dict())


def to_json_text(document: object) -> str:
    return json.dumps(document, indent=1, ensure_ascii=False) + "\n"


def to_csv(rows: Iterable[Sequence[object]], semicolons: bool = False) -> str:
    """The first row is the header, whose words are ours and need no guard."""
    text, rows = io.StringIO(), iter(rows)
    writer = csv.writer(text, delimiter=";" if semicolons else ",")
    writer.writerow(next(rows))
    writer.writerows([_cell(entry, semicolons) for entry in row] for row in rows)
    return BYTE_ORDER_MARK + text.getvalue()


def _cell(entry: object, decimal_comma: bool) -> str:
    if isinstance(entry, str):
        return to_cell(entry)
    if entry is None:
        return ""
    if isinstance(entry, bool):
        return "yes" if entry else "no"
    digits = to_text(Decimal(str(entry)))
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", digits):
        digits += "0"  # or a reader might take the point for a thousands separator
    return digits.replace(".", ",") if decimal_comma else digits


def boxes_csv(problem: Problem, semicolons: bool = False) -> str:
    units = dict.fromkeys(("length", "width", "height"), problem.unit) | {"weight": problem.weight_unit}
    order = (*units, "value", "quantity", "minimum", "rotate", "max_layers_above")
    given = [box.to_dict() for box in problem.boxes]
    names = ["name", *(name for name in order if any(name in fields for fields in given))]
    header = [f"{name} ({units[name]})" if name in units else name for name in names]
    rows = (
        [getattr(box, name) if name in fields else None for name in names]
        for box, fields in zip(problem.boxes, given, strict=True)
    )
    return to_csv([header, *rows], semicolons)


def _placement_rows(problem: Problem, layout: Layout) -> Iterator[Sequence[object]]:
    """One row for each box of the load, in the order of building. z is its underside, above the floor."""
    heights = {box.name: box.height for box in problem.boxes}
    yield "layer", "step", "box", "x", "y", "z", "dx", "dy", "dz", "rotated", "unit"
    z = problem.pallet.height
    for layer, index in enumerate(layout.layers, 1):
        placements = layout.patterns[index].placements
        for step, it in enumerate(placements, 1):
            yield layer, step, it.box, it.x, it.y, z, it.dx, it.dy, heights[it.box], it.rotated, problem.unit
        z = EXACT.add(z, max(heights[it.box] or 0 for it in placements))
