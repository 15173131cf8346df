"""How a file would be read, column by column, for a person to check and correct."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import FAULTS_SHOWN, Fault, InputError
from ..problem import Problem
from .box_list import BoxList
from .columns.choice import MEASURES
from .formats.opening import OpenedFile
from .options import Options
from .raw_pallet import RawPallet
from .raw_problem import RawProblem
from .reader import raw_from_document, raw_from_table
from .table import Row, column_letters, looks_like_sizes, looks_numeric, rows_named

ROWS_SHOWN, COLUMNS_SHOWN, LONGEST_CELL = 50, 60, 80


@dataclass
class Preview:
    """`problem` is None while there are faults. `skippable` counts the rows that those faults are in."""

    problem: Problem | None = None
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    columns: list[dict[str, Any]] = field(default_factory=list)
    rows: list[dict[str, Any]] = field(default_factory=list)
    more_rows: int = 0
    skippable: int = 0


def preview_of(
    opened: OpenedFile, pallet: RawPallet, unit: str, options: Options, skip_bad_rows: bool
) -> Preview:
    """`pallet` is for a file without a pallet, and `unit` for sizes without a unit."""
    if opened.document is not None:
        raw = raw_from_document(opened, None if "pallet" in opened.document else pallet, options)
        return Preview(problem := raw.problem(), list(problem.notes))
    box_list = BoxList(opened.table, options, unit, pallet.weight_unit)
    if not box_list.header.headings and not options.columns and (guess := _guess_columns(box_list.rows)):
        box_list = BoxList(opened.table, replace(options, columns=guess), unit, pallet.weight_unit)
        box_list.notes.append("There is no header, so the columns are a guess from their order. Check them.")
    preview = Preview(notes=box_list.notes)
    marked: list[Fault] = []
    try:
        raw = raw_from_table(box_list, pallet)
        _drop_limits_without_data(raw)
        marked = _faults_of(raw)
        bad_rows = {fault.row for fault in marked}
        if None not in bad_rows and len(bad_rows) < len(raw.entries):
            preview.skippable = len(bad_rows)
        if skip_bad_rows and preview.skippable:
            raw.entries = [entry for entry in raw.entries if entry.row not in bad_rows]
            raw.notes.append(f"Left out {rows_named(sorted(filter(None, bad_rows)))}, which had errors.")
        preview.problem = raw.problem()
        preview.notes = list(preview.problem.notes)
    except InputError as error:
        preview.faults = list(error.faults)
    _show_table(preview, box_list, [*marked, *preview.faults])
    return preview


def _faults_of(raw: RawProblem) -> list[Fault]:
    try:
        raw.problem()
    except InputError as error:
        return list(error.faults)
    return []


def _guess_columns(rows: list[Row]) -> dict[str, int]:
    """Guesses columns from their order. Only the preview does, since a person checks it before importing."""
    cells = list(enumerate(rows[0].cells, 1)) if rows else []
    guess = dict(zip(["size"], (n for n, cell in cells if looks_like_sizes(cell)), strict=False))
    numeric = [n for n, cell in cells if looks_numeric(cell)]
    if cells and (not looks_numeric(cells[0][1]) or len(numeric) > 3 or cells[0][1].startswith("00")):
        guess = {"name": 1} | guess
    if "size" not in guess:
        numeric = [n for n in numeric if n != guess.get("name")]
        guess |= dict(zip(("length", "width", "height"), numeric, strict=False))
    return guess if len(set(guess.values())) == len(guess) else {}


def _drop_limits_without_data(raw: RawProblem) -> None:
    """Removes the pallet's height or weight limit if the list lacks that data, so that it can be imported."""
    for limit, name in (("max_height", "height"), ("max_weight", "weight")):
        if limit in raw.pallet.fields and not any(name in entry.fields for entry in raw.entries):
            raw.pallet = replace(
                raw.pallet, fields={k: v for k, v in raw.pallet.fields.items() if k != limit}
            )
            raw.notes.append(f"The list has no {name}s, so the pallet's {name} limit was removed.")


def _show_table(preview: Preview, box_list: BoxList, faults: list[Fault]) -> None:
    causes = {(fault.row, fault.column): fault.message for fault in reversed(faults)}
    bad_rows = set(sorted({fault.row for fault in faults if fault.row})[:FAULTS_SHOWN])
    every_row = box_list.table.rows[box_list.header.first_row :]
    rows = every_row[:ROWS_SHOWN] + [row for row in every_row[ROWS_SHOWN:] if row.number in bad_rows]
    headings = [heading.text for heading in box_list.header.headings]
    holds = {column.position: name for name, column in box_list.choice.columns.items()}
    for name, column in box_list.choice.units.items():
        holds[column.position] = "weight_unit" if name == "weight" else "unit"
    filled = {n for cells in (headings, *(row.cells for row in rows)) for n, cell in enumerate(cells) if cell}
    positions = sorted({*sorted(filled)[:COLUMNS_SHOWN], *holds})
    preview.columns = [
        {
            "number": position + 1,
            "letter": column_letters(position),
            "heading": headings[position][:LONGEST_CELL] if position < len(headings) else "",
            "field": holds.get(position),
            "unit": _unit_of(box_list, holds.get(position, "")),
        }
        for position in positions
    ]
    read = {row.number for row in box_list.rows}
    preview.rows = [
        {
            "number": row.number,
            "skipped": row.number not in read,
            "fault": causes.get((row.number, None)),
            "cells": [
                {"text": row.cell(n)[:LONGEST_CELL], "fault": causes.get((row.number, column_letters(n)))}
                for n in positions
            ],
        }
        for row in rows
    ]
    preview.more_rows = len(every_row) - len(rows)


def _unit_of(box_list: BoxList, name: str) -> str | None:
    """The unit of a column, or None where its rows give their own."""
    if name not in MEASURES or name in box_list.choice.units or box_list.cells_have_units(name):
        return None
    return (box_list.stated.get(name) or box_list.assumed[name]).symbol
