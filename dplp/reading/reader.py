"""The one reader behind `dplp.read`, the command line and the page."""

import gc
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ..decimals import describe
from ..errors import Fault, InputError
from ..problem import Box, Pallet, Problem
from .deck import Deck, deck_of, with_units
from .listing import Listing, Options
from .opening import Opened, open_file
from .raw_problem import Catalogue, RawProblem
from .rows.decimal_mark import mark_named
from .rows.entries import Entry
from .source import Source, load, name_of
from .spelling import Unit, unit_named
from .table import MAX_ROWS, too_many_rows

#: A full pallet of one box doesn't depend on these, so a bad cell in them spoils no row of a catalogue.
NOT_FOR_EACH = ("value", "quantity", "minimum")


def read(
    source: Source,
    pallet: str | Pallet | None = None,
    *,
    unit: str | None = None,
    weight_unit: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str | int | None] | None = None,
) -> Problem:
    """Reads a box list (CSV, TSV, XLSX) or a JSON document, from a path, an open file or bytes.

    `pallet` is a preset's key, a size such as "48x40in", or a Pallet in mm and kg; it replaces the file's.
    `unit` and `weight_unit` are for numbers that the file gives no unit for. `decimal` is "." or ",".
    `columns` maps a field to its column's heading, letter or number, or to None to leave the field out.
    Every assumption is in the problem's `notes`. Raises InputError, with each bad cell's row and column.
    """
    options = options_of(unit, weight_unit, decimal, encoding, sheet, columns)
    return read_draft(source, pallet, options).problem()


def read_catalogue(source: Source, pallet: str | Pallet | None = None, **options: Any) -> Catalogue:
    """Reads like `read`, but keeps each row apart."""
    with collector_paused():
        return read_draft(source, pallet, options_of(**options), for_each=True).catalogue()


@contextmanager
def collector_paused() -> Iterator[None]:
    """A catalogue is many objects without cycles, which the collector would walk again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def options_of(
    unit: str | None = None,
    weight_unit: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str | int | None] | None = None,
    column_units: Mapping[str, str] | None = None,
) -> Options:
    if columns is not None and not isinstance(columns, Mapping):
        raise InputError(f"columns must map each field to its column, not be {describe(columns)}.")
    return Options(
        None if unit is None else _unit(unit, "unit"),
        None if weight_unit is None else _unit(weight_unit, "weight_unit"),
        None if decimal is None else mark_named(decimal),
        encoding,
        sheet,
        columns or {},
        {name: _unit(symbol, name) for name, symbol in (column_units or {}).items()},
    )


def _unit(text: object, name: str) -> Unit:
    unit, weighs = unit_named(text) if isinstance(text, str) else None, name.startswith("weight")
    if unit is None or unit.is_length == weighs:
        choices = "kg, g, lb or oz" if weighs else "mm, cm, m, in or ft"
        raise InputError(f"{name} must be {choices}, not {describe(text)}.")
    return unit


def read_draft(
    source: Source, pallet: str | Pallet | None, options: Options, for_each: bool = False
) -> RawProblem:
    unused = NOT_FOR_EACH if for_each else ()
    deck = None if pallet is None else deck_of(pallet)
    opened = open_file(load(source), options, name_of(source))
    if opened.document is not None:
        return document_draft(opened, deck, options, unused)
    deck = deck or Deck()
    return table_draft(
        Listing(opened.table, options, deck.unit, deck.weight_unit, unused), deck, not for_each
    )


def table_draft(listing: Listing, deck: Deck, one_problem: bool = True) -> RawProblem:
    if listing.faults:
        raise InputError.of(listing.faults)
    if one_problem:
        listing.require_few_types()
    entries = listing.read_entries()
    return RawProblem(
        deck, entries, listing.notes, listing.faults, listing.choice.columns, listing.unit_assumed
    )


def document_draft(
    opened: Opened, deck: Deck | None, options: Options, unused: Collection[str] = ()
) -> RawProblem:
    document: Any = opened.document
    notes = list(opened.table.notes)
    if "layouts" in document and isinstance(document.get("problem"), dict):
        document = document["problem"]
        notes.append("The file is a result. Its problem was read, and its layouts were not.")
    boxes, own_pallet = document.get("boxes"), document.get("pallet")
    frame = _frame(
        document, has_pallet=deck is not None or (isinstance(own_pallet, dict) and bool(own_pallet))
    )
    if len(boxes) > MAX_ROWS:
        raise too_many_rows()
    unit, weight_unit = frame.unit, frame.weight_unit
    if deck is None:
        deck = Deck(with_units(own_pallet, unit, weight_unit), unit, weight_unit)
    elif isinstance(own_pallet, dict) and (
        dropped := sorted(own_pallet.keys() - {"length", "width", "height"})
    ):
        notes.append(f"The pallet given replaces the file's, along with its {', '.join(dropped)}.")
    if options.unit or options.weight_unit or options.columns or options.decimal:
        notes.append(f"The file is a problem document in {unit}, so the options for tables were not used.")
    entries = []
    for position, box in enumerate(boxes, 1):
        entries.append(entry := Entry(None, f"Box {position}"))
        if isinstance(box, dict) and isinstance(name := box.get("name"), str) and name.strip():
            entry.name = name
            entry.fields = with_units({k: it for k, it in box.items() if k not in unused}, unit, weight_unit)
        else:
            entry.faults = _nameless_faults(box, position)
    return RawProblem(deck, entries, notes, weight_unit=weight_unit if document.get("weight_unit") else None)


def _frame(document: dict[str, Any], has_pallet: bool) -> Problem:
    """Has the problem's own rules judge all but the pallet and the boxes, which flags may yet change."""
    size = {"length": 1, "width": 1}
    stand_ins: dict[str, object] = {"pallet": size} if has_pallet else {}
    if isinstance(document.get("boxes"), list) and document["boxes"]:
        stand_ins["boxes"] = [{"name": "box", **size}]
    return Problem.from_dict(document | stand_ins)


def _nameless_faults(box: object, position: int) -> list[Fault]:
    if not isinstance(box, dict):
        return [Fault(f"Box {position} must be an object, not {describe(box)}.")]
    try:
        Box._from_fields(box, f"Box {position}")
    except InputError as error:
        return list(error.faults)
    return []
