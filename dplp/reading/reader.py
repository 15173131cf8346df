"""The one reader behind `dplp.read`, the command line and the page."""

import gc
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ..decimals import describe
from ..errors import Fault, InputError
from ..problem import Box, Pallet, Problem
from .box_list import BoxList
from .formats.opening import OpenedFile, open_file
from .formats.source import Source, load, name_of
from .options import Options, options_of
from .raw_pallet import RawPallet, raw_pallet_of, with_units
from .raw_problem import Catalogue, RawProblem
from .rows.row_reader import RawBox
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
    return read_raw(source, pallet, options).problem()


def read_catalogue(source: Source, pallet: str | Pallet | None = None, **options: Any) -> Catalogue:
    """Reads like `read`, but each row gives its own box or its own error."""
    with collector_paused():
        return read_raw(source, pallet, options_of(**options), for_each=True).catalogue()


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pauses garbage collection, which would scan a large file's objects many times and find nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def read_raw(
    source: Source, pallet: str | Pallet | None, options: Options, for_each: bool = False
) -> RawProblem:
    unused = NOT_FOR_EACH if for_each else ()
    raw_pallet = None if pallet is None else raw_pallet_of(pallet)
    opened = open_file(load(source), name_of(source), options.sheet, options.encoding)
    if opened.document is not None:
        return raw_from_document(opened, raw_pallet, options, unused)
    raw_pallet = raw_pallet or RawPallet()
    return raw_from_table(
        BoxList(opened.table, options, raw_pallet.unit, raw_pallet.weight_unit, unused),
        raw_pallet,
        not for_each,
    )


def raw_from_table(box_list: BoxList, raw_pallet: RawPallet, one_problem: bool = True) -> RawProblem:
    if box_list.faults:
        raise InputError.of(box_list.faults)
    if one_problem:
        box_list.require_few_types()
    entries = box_list.read_entries()
    return RawProblem(
        raw_pallet, entries, box_list.notes, box_list.faults, box_list.choice.columns, box_list.unit_assumed
    )


def raw_from_document(
    opened: OpenedFile, raw_pallet: RawPallet | None, options: Options, unused: Collection[str] = ()
) -> RawProblem:
    document: Any = opened.document
    notes = list(opened.table.notes)
    if "layouts" in document and isinstance(document.get("problem"), dict):
        document = document["problem"]
        notes.append("The file is a result. Its problem was read, and its layouts were not.")
    boxes, own_pallet = document.get("boxes"), document.get("pallet")
    top_level = _check_top_level(
        document, has_pallet=raw_pallet is not None or (isinstance(own_pallet, dict) and bool(own_pallet))
    )
    if len(boxes) > MAX_ROWS:
        raise too_many_rows()
    unit, weight_unit = top_level.unit, top_level.weight_unit
    if raw_pallet is None:
        raw_pallet = RawPallet(with_units(own_pallet, unit, weight_unit), unit, weight_unit)
    elif isinstance(own_pallet, dict) and (
        dropped := sorted(own_pallet.keys() - {"length", "width", "height"})
    ):
        notes.append(f"The pallet given replaces the file's, along with its {', '.join(dropped)}.")
    if options.unit or options.weight_unit or options.columns or options.decimal:
        notes.append(f"The file is a problem document in {unit}, so the options for tables were not used.")
    entries = []
    for position, box in enumerate(boxes, 1):
        entries.append(entry := RawBox(None, f"Box {position}"))
        if isinstance(box, dict) and isinstance(name := box.get("name"), str) and name.strip():
            entry.name = name
            entry.fields = with_units(
                {key: given for key, given in box.items() if key not in unused}, unit, weight_unit
            )
        else:
            entry.faults = _nameless_faults(box, position)
    return RawProblem(
        raw_pallet, entries, notes, weight_unit=weight_unit if document.get("weight_unit") else None
    )


def _check_top_level(document: dict[str, Any], has_pallet: bool) -> Problem:
    """Checks the document's top-level fields. The pallet and boxes wait, as flags may change them."""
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
