"""How a file would be read, column by column, for a person to check and correct."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..errors import Fault, InputError
from ..messages import Message
from ..problem import Box
from .box_list import BoxList
from .columns.choice import listed
from .formats.opening import OpenedFile
from .headings.heading import QuantityRank
from .headings.side_order import USUAL
from .likely_job import Job, ListFacts, likely_job
from .options import Options
from .preview_grid import grid_of
from .raw_pallet import RawPallet
from .raw_problem import RawProblem, in_order
from .reader import raw_from_document, raw_from_table
from .table import Row, looks_like_sizes, looks_numeric, rows_named


@dataclass
class Preview:
    """`problem` is a document, or None while there are faults. `skippable` counts the rows with faults."""

    job: Job = "fill"
    problem: dict[str, Any] | None = None
    #: Each order's name, own notes, and problem or fault, where there are several to pack.
    #: A bad one spoils no other: `problem` is the first that is sound.
    orders: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    columns: list[dict[str, Any]] = field(default_factory=list)
    rows: list[dict[str, Any]] = field(default_factory=list)
    more_rows: int = 0
    skippable: int = 0
    row_count: int = 0
    has_quantities: bool = False
    has_heights: bool = False
    has_values: bool = False
    #: The column numbers that were guessed for length, width and height.
    size_offer: dict[str, int] | None = None

    def choose_job(self, facts: ListFacts, wanted: Job | None) -> None:
        self.job, self.row_count = wanted or likely_job(facts), facts.row_count
        self.has_quantities, self.has_heights = facts.has_quantities, facts.has_heights
        self.has_values = facts.has_values

    def fill_from(self, raw: RawProblem) -> None:
        self.problem, self.orders, self.faults = None, [], []
        try:
            if self.job == "each":
                self.problem, self.notes = _catalogue_document(raw), [*raw.notes, *raw.hint]
            elif self.job == "pack" and len(orders := raw.orders()) > 1:
                self.orders = [self._order(name, order) for name, order in orders.items()]
                self.problem = next((order["problem"] for order in self.orders if order["problem"]), None)
                self.notes = [*raw.notes, *raw.hint]
            else:
                problem = raw.problem()
                self.problem, self.notes = problem.to_dict(), list(problem.notes)
        except InputError as error:
            self.faults = list(error.faults)

    def _order(self, name: str, raw: RawProblem) -> dict[str, Any]:
        try:
            problem = raw.problem()
        except InputError as error:
            self.faults += [in_order(name, fault) for fault in error.faults if fault.message not in raw.hint]
            return {"name": name, "problem": None, "notes": [], "fault": error.faults[0].message}
        own_notes = [note for note in problem.notes[len(raw.notes) :] if note not in raw.hint]
        return {"name": name, "problem": problem.to_dict(), "notes": own_notes}


def preview_of(
    opened: OpenedFile, pallet: RawPallet, unit: str, options: Options, skip_bad_rows: bool, job: Job | None
) -> Preview:
    """`pallet` is for a file without one, and `unit` for sizes without a unit."""
    preview = Preview()
    if opened.document is not None:
        has_pallet = not opened.document.keys().isdisjoint(("pallet", "problem"))
        raw = raw_from_document(opened, None if has_pallet else pallet, options)
        of_answer: Job | None = (
            "pack" if "loads" in opened.document else "fill" if "layouts" in opened.document else None
        )
        preview.choose_job(_document_facts(raw), job or of_answer)
        preview.fill_from(raw)
        return preview
    box_list = _guessing_box_list(preview, opened, options, unit, pallet.weight_unit)
    preview.choose_job(_table_facts(box_list), job)
    preview.notes = box_list.notes
    try:
        raw = raw_from_table(box_list, pallet, is_catalogue=preview.job == "each")
    except InputError as error:
        return replace(preview, faults=list(error.faults), **grid_of(box_list, list(error.faults)))
    preview.has_quantities |= raw.counts_rows
    _drop_limits_without_data(raw)
    preview.fill_from(raw)
    marked, bad_rows = preview.faults, {fault.row for fault in preview.faults}
    if None not in bad_rows and len(bad_rows) < len(raw.entries):
        preview.skippable = len(bad_rows)
    if skip_bad_rows and preview.skippable:
        raw.entries = [entry for entry in raw.entries if entry.row not in bad_rows]
        raw.notes.append(Message("reading.rows_left_out", rows=rows_named(sorted(filter(None, bad_rows)))))
        preview.fill_from(raw)
    return replace(preview, **grid_of(box_list, [*marked, *preview.faults]))


def _table_facts(box_list: BoxList) -> ListFacts:
    columns = box_list.choice.columns
    is_stock = "quantity" in columns and columns["quantity"].heading.rank == QuantityRank.STOCK
    return ListFacts(
        row_count=len(box_list.rows),
        type_count=box_list.count_types(),
        has_orders="order" in columns,
        has_quantities="quantity" in columns,
        has_heights=box_list.has_heights(),
        has_values="value" in columns,
        is_stock=is_stock or "minimum" in columns,
    )


def _document_facts(raw: RawProblem) -> ListFacts:
    """A document's values and minimums were set on purpose, and only filling a pallet uses them."""
    boxes = [entry.fields for entry in raw.entries]
    has_values = any("value" in box for box in boxes)
    return ListFacts(
        row_count=len(boxes),
        type_count=len(boxes),
        has_orders=False,
        has_quantities=any("quantity" in box for box in boxes),
        has_heights=all("height" in box for box in boxes) and "max_height" in raw.pallet.fields,
        has_values=has_values,
        is_stock=has_values or any("minimum" in box or "quantity" not in box for box in boxes),
    )


def _catalogue_document(raw: RawProblem) -> dict[str, Any]:
    """Like a problem document, but with any number of boxes, whose names may repeat."""
    boxes = [row.box for row in raw.catalogue().rows]
    if faults := [fault for box in boxes if isinstance(box, InputError) for fault in box.faults]:
        raise InputError.of(faults)
    return raw.document_without_boxes() | {"boxes": [box.to_dict() for box in boxes if isinstance(box, Box)]}


def _guessing_box_list(
    preview: Preview, opened: OpenedFile, options: Options, unit: str, weight_unit: str
) -> BoxList:
    """Only the preview guesses columns, since a person checks it before importing."""
    box_list = BoxList(opened.table, options, unit, weight_unit)
    if not box_list.header.headings and not options.columns and (guess := _guess_columns(box_list.rows)):
        note = Message("reading.no_header_guess")
    elif box_list.size_offer and options.columns.keys().isdisjoint(USUAL):
        guess = {side: column.position + 1 for side, column in zip(USUAL, box_list.size_offer, strict=True)}
        preview.size_offer = guess
        note = Message("reading.sizes_guessed", columns=listed(box_list.size_offer))
    else:
        return box_list
    guessed = replace(options, columns={**options.columns, **guess})
    box_list = BoxList(opened.table, guessed, unit, weight_unit)
    box_list.notes.append(note)
    return box_list


def _guess_columns(rows: list[Row]) -> dict[str, int]:
    cells = list(enumerate(rows[0].cells, 1)) if rows else []
    guess = dict(zip(["size"], (n for n, cell in cells if looks_like_sizes(cell)), strict=False))
    numeric = [n for n, cell in cells if looks_numeric(cell)]
    if cells and (not looks_numeric(cells[0][1]) or len(numeric) > 3 or cells[0][1].startswith("00")):
        guess = {"name": 1} | guess
    if "size" not in guess:
        numeric = [n for n in numeric if n != guess.get("name")]
        guess |= dict(zip(USUAL, numeric, strict=False))
    return guess if len(set(guess.values())) == len(guess) else {}


def _drop_limits_without_data(raw: RawProblem) -> None:
    """Removes the pallet's height or weight limit if the list lacks that data, so that it can be imported."""
    for limit, name in (("max_height", "height"), ("max_weight", "weight")):
        if limit in raw.pallet.fields and not any(name in entry.fields for entry in raw.entries):
            raw.pallet = replace(
                raw.pallet, fields={key: given for key, given in raw.pallet.fields.items() if key != limit}
            )
            raw.notes.append(Message("reading.limit_removed", measure=name))
