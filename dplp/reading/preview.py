"""How a file would be read, column by column, for a person to check and correct."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import FAULTS_SHOWN, Fault, InputError
from ..problem import Problem
from .columns.choice import MEASURES
from .deck import Deck
from .listing import Listing, Options
from .opening import Opened
from .raw_problem import RawProblem
from .reader import document_draft, table_draft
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


def preview_of(opened: Opened, deck: Deck, unit: str, options: Options, skip_bad_rows: bool) -> Preview:
    """`deck` is for a file without a pallet, and `unit` for sizes without a unit."""
    if opened.document is not None:
        draft = document_draft(opened, None if "pallet" in opened.document else deck, options)
        return Preview(problem := draft.problem(), list(problem.notes))
    listing = Listing(opened.table, options, unit, deck.weight_unit)
    if not listing.header.headings and not options.columns and (guess := _guess_columns(listing.rows)):
        listing = Listing(opened.table, replace(options, columns=guess), unit, deck.weight_unit)
        listing.notes.append("There is no header, so the columns are a guess from their order. Check them.")
    preview = Preview(notes=listing.notes)
    marked: list[Fault] = []
    try:
        draft = table_draft(listing, deck)
        _drop_limits_without_data(draft)
        marked = _faults_of(draft)
        bad_rows = {fault.row for fault in marked}
        if None not in bad_rows and len(bad_rows) < len(draft.entries):
            preview.skippable = len(bad_rows)
        if skip_bad_rows and preview.skippable:
            draft.entries = [entry for entry in draft.entries if entry.row not in bad_rows]
            draft.notes.append(f"Left out {rows_named(sorted(filter(None, bad_rows)))}, which had errors.")
        preview.problem = draft.problem()
        preview.notes = list(preview.problem.notes)
    except InputError as error:
        preview.faults = list(error.faults)
    _show_table(preview, listing, [*marked, *preview.faults])
    return preview


def _faults_of(draft: RawProblem) -> list[Fault]:
    try:
        draft.problem()
    except InputError as error:
        return list(error.faults)
    return []


def _guess_columns(rows: list[Row]) -> dict[str, int]:
    """Only a preview may guess, as a person looks before anything is taken over."""
    cells = list(enumerate(rows[0].cells, 1)) if rows else []
    guess = dict(zip(["size"], (n for n, cell in cells if looks_like_sizes(cell)), strict=False))
    numeric = [n for n, cell in cells if looks_numeric(cell)]
    if cells and (not looks_numeric(cells[0][1]) or len(numeric) > 3 or cells[0][1].startswith("00")):
        guess = {"name": 1} | guess
    if "size" not in guess:
        numeric = [n for n in numeric if n != guess.get("name")]
        guess |= dict(zip(("length", "width", "height"), numeric, strict=False))
    return guess if len(set(guess.values())) == len(guess) else {}


def _drop_limits_without_data(draft: RawProblem) -> None:
    """A limit on the pallet on screen must not keep out a list that has no heights or no weights."""
    for limit, name in (("max_height", "height"), ("max_weight", "weight")):
        if limit in draft.deck.fields and not any(name in entry.fields for entry in draft.entries):
            draft.deck = replace(
                draft.deck, fields={k: v for k, v in draft.deck.fields.items() if k != limit}
            )
            draft.notes.append(f"The list has no {name}s, so the pallet's {name} limit was removed.")


def _show_table(preview: Preview, listing: Listing, faults: list[Fault]) -> None:
    causes = {(fault.row, fault.column): fault.message for fault in reversed(faults)}
    bad_rows = set(sorted({fault.row for fault in faults if fault.row})[:FAULTS_SHOWN])
    every_row = listing.table.rows[listing.header.first_row :]
    rows = every_row[:ROWS_SHOWN] + [row for row in every_row[ROWS_SHOWN:] if row.number in bad_rows]
    headings = [heading.text for heading in listing.header.headings]
    holds = {column.position: name for name, column in listing.choice.columns.items()}
    for name, column in listing.choice.units.items():
        holds[column.position] = "weight_unit" if name == "weight" else "unit"
    filled = {n for cells in (headings, *(row.cells for row in rows)) for n, cell in enumerate(cells) if cell}
    positions = sorted({*sorted(filled)[:COLUMNS_SHOWN], *holds})
    preview.columns = [
        {
            "number": position + 1,
            "letter": column_letters(position),
            "heading": headings[position][:LONGEST_CELL] if position < len(headings) else "",
            "field": holds.get(position),
            "unit": _unit_of(listing, holds.get(position, "")),
        }
        for position in positions
    ]
    read = {row.number for row in listing.rows}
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


def _unit_of(listing: Listing, name: str) -> str | None:
    """The unit of a column, or None where its rows give their own."""
    if name not in MEASURES or name in listing.choice.units or listing.cells_have_units(name):
        return None
    return (listing.stated.get(name) or listing.assumed[name]).symbol
