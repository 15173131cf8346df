"""JSON: problem and result documents, and plain lists of records."""

import json
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ...decimals import describe
from ...errors import InputError
from ..table import MAX_ROWS, BadCell, StoredNumber, Table, too_many_rows
from ..text.names import trim

DEEPEST = 32
_START = re.compile(r'\s*(```\w*\s*)?((//|#)[^\r\n]*+\s*+)*+(\{\s*(["\'}/]|\w+\s*:|\Z)|\[\s*([\[{\]]|\Z))')
_STRINGS = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*+"?', re.DOTALL)


def is_json(text: str, file_name: str = "") -> bool:
    return bool(_START.match(text)) or (file_name.lower().endswith(".json") and text.lstrip()[:1] in "{[")


def parse_json(text: str) -> Any:
    """Keeps decimals exact, and refuses a repeated key, which would otherwise hide the first one's value."""
    if fenced := re.match(r"\s*```\w*", text):
        text = "\n" * fenced[0].count("\n") + text[fenced.end() :].rstrip().removesuffix("```")
    if not text.strip():
        raise InputError("The file is empty.")
    _require_shallow(text)
    try:
        return json.loads(
            text, parse_float=_decimal, parse_int=_integer, parse_constant=Decimal, object_pairs_hook=_unique
        )
    except json.JSONDecodeError as error:
        cause = (
            "it ends too soon" if error.pos >= len(text.rstrip()) else error.msg.removesuffix(" at").lower()
        )
        raise InputError(
            f"The JSON is broken at line {error.lineno}, column {error.colno}: {cause}."
        ) from None


def _require_shallow(text: str) -> None:
    """Checked before parsing, as in a browser too deep a recursion ends Python for good."""
    depth = 0
    for bracket in re.sub(r"[^\[\]{}]+", "", _STRINGS.sub("", text)):
        depth += 1 if bracket in "[{" else -1
        if depth > DEEPEST:
            raise InputError(f"The JSON is nested more than {DEEPEST} levels deep, which no box list is.")


def _decimal(text: str) -> Decimal:
    if len(text) > 200 or re.search(r"[eE][-+]?0*[1-9]\d{4}", text):
        raise InputError(f"The JSON has a number that is too long or too large: {text[:20]}….")
    return Decimal(text)


def _integer(text: str) -> int:
    return int(text if len(text) < 20 else _decimal(text))


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key, entry in pairs:
        if key in entries:
            raise InputError(f"The JSON gives the field {describe(key)} twice in one object.")
        entries[key] = entry
    return entries


def records_table(records: list[Any]) -> Table:
    """A list of objects, whose keys are the header and whose first is row 1; or a list of rows."""
    if len(records) > MAX_ROWS + 1:
        raise too_many_rows()
    table = Table()
    if all(isinstance(record, list) for record in records):
        for number, record in enumerate(records, 1):
            table.add(number, [_cell(entry) for entry in record])
        return table
    for number, record in enumerate(records, 1):
        if not isinstance(record, Mapping):
            raise InputError(f"Box {number} must be an object, not {describe(record)}.")
    flat = [_flatten(record) for record in records]
    keys = list(dict.fromkeys(key for record in flat for key in record))
    if len(keys) > 500:
        raise InputError(f"The JSON's records have {len(keys):,} different fields, so they are no box list.")
    table.add(0, [str(_cell(key)) for key in keys])
    for number, record in enumerate(flat, 1):
        table.add(number, [_cell(record.get(key)) for key in keys])
    return table


def _flatten(record: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, entry in record.items():
        flat |= _flatten(entry, f"{prefix}{key} ") if isinstance(entry, Mapping) else {prefix + key: entry}
    return flat


def _cell(entry: object) -> str:
    if entry is None or isinstance(entry, str):
        return trim(entry or "").encode(errors="replace").decode()
    if isinstance(entry, bool):
        return str(entry).lower()
    if isinstance(entry, int | Decimal):
        return StoredNumber(entry)
    return BadCell.because("[…]", "is a list, not a number")
