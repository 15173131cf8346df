"""The page's import preview and its downloads."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..errors import FAULTS_SHOWN, InputError
from ..exporting import exports
from ..reading.columns.choice import FIELDS, LENGTHS
from ..reading.formats.encoding import CODE_PAGES
from ..reading.formats.opening import OpenedFile, open_file
from ..reading.formats.source import load
from ..reading.options import options_of
from ..reading.preview import Preview, preview_of
from ..reading.raw_pallet import RawPallet, with_units
from ..result import Result

__all__ = ["export", "preview"]

_UNITS = {**dict.fromkeys(LENGTHS, ["mm", "cm", "m", "in", "ft"]), "weight": ["kg", "g", "lb", "oz"]}
#: The reader's messages end in the flag that settles a doubt. The preview has a control in its place.
_CURES = {
    "decimal": "Choose the decimal mark.",
    "encoding": "Choose the encoding, or save the file as CSV UTF-8.",
    "sheet": "Choose the sheet to read.",
    "column": "Choose what each column holds.",
    "unit": "Choose its unit.",
    "weight-unit": "Choose its unit.",
}
_FLAG_SENTENCE = re.compile(rf"(?<=[.?] )[A-Z][^.]* --({'|'.join(_CURES)})\b[^.]*\.$")
_FLAG_ASIDE = re.compile(r" \((see )?--[a-z-]+( [a-z]+)?\)")


def preview(
    data: bytes,
    name: str,
    problem: Mapping[str, Any],
    unit: str | None = None,
    skip_bad_rows: bool = False,
    **choices: Any,
) -> dict[str, Any]:
    """The `Preview` of web/files/preview.ts. A table's boxes go on the pallet of `problem`."""
    own_unit = problem.get("unit", "mm")
    weight_unit = problem.get("weight_unit") or ("lb" if (unit or own_unit) == "in" else "kg")
    pallet = RawPallet(
        with_units(problem["pallet"], own_unit, problem.get("weight_unit", "kg")), own_unit, weight_unit
    )
    opened = None
    try:
        options = options_of(**choices)
        opened = _opened(data, name, options.sheet, options.encoding)
        found = preview_of(opened, pallet, unit or own_unit, options, skip_bad_rows)
    except InputError as error:
        found = Preview(faults=list(error.faults))
    messages = [fault.message for fault in found.faults]
    said = " ".join([*messages[:FAULTS_SHOWN], *found.notes])
    return vars(found) | {
        "problem": found.problem and found.problem.to_dict(),
        "notes": [_for_page(note) for note in found.notes],
        "faults": [_for_page(message) for message in messages[:FAULTS_SHOWN]],
        "more_faults": len(messages[FAULTS_SHOWN:]),
        "sheets": opened.sheets if opened else [],
        "sheet": opened and opened.sheet,
        "encodings": CODE_PAGES if "--encoding" in said or choices.get("encoding") else [],
        "asks_decimal": "--decimal" in said or bool(choices.get("decimal")),
        "fields": FIELDS,
        "units": _UNITS,
    }


@lru_cache(maxsize=1)
def _opened(data: bytes, name: str, sheet: str | None, encoding: str | None) -> OpenedFile:
    """Cached, so that correcting a column doesn't unpack the workbook again."""
    return open_file(load(data), name, sheet, encoding)


def _for_page(message: str) -> str:
    return _FLAG_SENTENCE.sub(lambda match: _CURES[match[1]], _FLAG_ASIDE.sub("", message))


def export(kind: str, result: object, layout: int = 0, semicolons: bool = False) -> dict[str, str]:
    text = exports.export(kind, Result.from_dict(result), layout, semicolons)
    return {"text": text, **exports.KINDS[kind]._asdict()}
