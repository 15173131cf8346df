"""JSON records to a table, whose header is their keys and whose first row is number 1."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from ...errors import InputError
from ...messages import Figure, Message, Quoted
from ..headings.parse_heading import parse_heading
from ..table import MAX_ROWS, BadCell, StoredNumber, Table, too_many_rows
from ..text.names import trim

_MOST_KEYS = 500


def records_table(records: Sequence[Any]) -> Table:
    """Takes a list of objects, or a list of rows."""
    if len(records) > MAX_ROWS + 1:
        raise too_many_rows()
    table = Table()
    if all(isinstance(record, list) for record in records):
        for number, record in enumerate(records, 1):
            table.add(number, [cell_of(entry) for entry in record])
        return table
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict):
            raise InputError(Message("reading.not_an_object", number=Figure(number), given=Quoted(record)))
    flat = [flatten(record) for record in records]
    keys = list(dict.fromkeys(key for record in flat for key in record))
    if len(keys) > _MOST_KEYS:
        raise InputError(Message("reading.json_too_many_keys", count=len(keys)))
    table.add(0, [str(cell_of(key)) for key in keys])
    for number, record in enumerate(flat, 1):
        table.add(number, [cell_of(record.get(key)) for key in keys])
    return table


def flatten(record: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """Joins the keys of nested objects, and turns "size": [400, 300, 250] into one cell."""
    flat: dict[str, Any] = {}
    for key, entry in record.items():
        if isinstance(entry, dict):
            flat |= flatten(entry, f"{prefix}{key} ")
        elif is_sizes(entry) and parse_heading(key).field == "size":
            flat[prefix + key] = StoredNumber(" x ".join(map(str, entry)))
        else:
            flat[prefix + key] = entry
    return flat


def is_sizes(entry: object) -> bool:
    return (
        isinstance(entry, list) and len(entry) in (2, 3) and all(isinstance(n, int | Decimal) for n in entry)
    )


def cell_of(entry: object) -> str:
    if isinstance(entry, StoredNumber):
        return entry
    if entry is None or isinstance(entry, str):
        return trim(entry or "").encode(errors="replace").decode()
    if isinstance(entry, bool):
        return str(entry).lower()
    if isinstance(entry, int | Decimal):
        return StoredNumber(entry)
    return BadCell.because("[…]", Message("reading.cell_is_list"))
