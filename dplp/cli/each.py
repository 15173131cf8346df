"""`dplp each`."""

import os
import signal
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager

from ..catalogue import each
from ..entry import Entry, table_of
from ..errors import InputError
from ..exporting.exports import to_csv, to_json_text
from ..formats import CATALOGUE
from ..problem import Problem
from ..reading.raw_problem import Catalogue, CatalogueRow
from ..reading.reader import collector_paused
from ..reading.text.numbers import typed_count
from . import INTERRUPTED
from .flags import parsed, read_input, time_limit
from .output import kind_for, print_data, save
from .terminal import BAD_INPUT, NO_ANSWER, figure, progress, show, table, tell

Planned = list[tuple[CatalogueRow, Entry]]


def run(arguments: Namespace) -> int:
    files = {
        path: kind_for(path, {".csv": "csv", ".json": "json"}, arguments.file) for path in arguments.output
    }
    with collector_paused():
        catalogue = read_input(arguments, for_each=True).catalogue()
    for note in catalogue.notes:
        tell("note", note)
    if catalogue.pallet.max_height is None:
        tell("note", "There is no --max-height, so each pallet has one layer.")
    planned = _plan(catalogue, arguments)
    whole = len(planned) == len(catalogue.rows)
    if not whole:
        tell(
            "stopped",
            f"Interrupted after {len(planned):,} of {len(catalogue.rows):,} rows. No file was written.",
        )
    for path, kind in files.items() if whole else ():
        save(path, _as_text(kind, catalogue, planned, arguments.semicolons))
    if arguments.json or arguments.csv:
        print_data(_as_text("json" if arguments.json else "csv", catalogue, planned, arguments.semicolons))
    elif not files or not whole:
        show(_as_table(catalogue, planned))
    failed = [(row, entry) for row, entry in planned if entry.error]
    if failed:
        row, entry = failed[0]
        cause = (entry.error or "").split("\n")[0]
        first = cause if cause.startswith("Row ") else f"Row {row.number}: {cause}"
        tell(
            "error",
            f"{len(failed):,} of {len(planned):,} rows have no answer. The first: {first}",
        )
    bad_input = any(_is_bad(catalogue, row) for row, _ in failed)
    return INTERRUPTED if not whole else BAD_INPUT if bad_input else NO_ANSWER if failed else 0


def _is_bad(catalogue: Catalogue, row: CatalogueRow) -> bool:
    """Tells bad input from a sound box that doesn't fit."""
    if isinstance(row.box, InputError):
        return True
    try:
        Problem(catalogue.pallet, [row.box])
    except InputError:
        return True
    return False


@contextmanager
def _pool(jobs: int) -> Iterator[Executor | None]:
    if jobs == 1:
        yield None
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import active_children

    # Ctrl-C reaches every process of the terminal. Only this one should act on it.
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        yield pool
    except KeyboardInterrupt:
        for worker in active_children():  # without a time limit, a row in hand may take very long
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _jobs(arguments: Namespace) -> int:
    if arguments.jobs is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        return min(cores, 61) if os.name == "nt" else cores  # Windows allows a pool no more
    if (jobs := parsed("jobs", arguments.jobs, typed_count)) < 1:
        raise InputError(f"--jobs must be 1 or more, not {jobs}.")
    return jobs


def _plan(catalogue: Catalogue, arguments: Namespace) -> Planned:
    planned: Planned = []
    rows, limit = catalogue.rows, time_limit(arguments.time_limit)
    bar = "{n:,} of {total:,} rows |{bar}| {remaining} left"
    try:
        with _pool(min(_jobs(arguments), len(rows))) as pool, progress(len(rows), bar) as move:
            entries = each(catalogue, method=arguments.method, time_limit=limit, executor=pool)
            for pair in zip(rows, entries, strict=True):
                planned.append(pair)
                move(len(planned), "")
    except KeyboardInterrupt:
        if not planned:
            raise
    except BrokenExecutor:
        raise OSError(
            "A worker process was ended from outside, perhaps for lack of memory. Try --jobs 1"
        ) from None
    return planned


def _as_text(kind: str, catalogue: Catalogue, planned: Planned, semicolons: bool) -> str:
    records = [{"row": row.number} | entry.to_dict() for row, entry in planned]
    units = {"unit": catalogue.unit, "weight_unit": catalogue.weight_unit}
    if kind == "csv":
        return to_csv(table_of(records, **units), semicolons)
    frame = {"format": CATALOGUE.number, **units, "pallet": catalogue.pallet.to_dict()}
    return to_json_text(frame | {"rows": records, "notes": list(catalogue.notes)})


def _as_table(catalogue: Catalogue, planned: Planned) -> str:
    height, weight = f"Height ({catalogue.unit})", f"Weight ({catalogue.weight_unit})"
    lines = [["Row", "Box", "Ti", "Hi", "Total", "Coverage", height, weight, "Proven best"]]
    for row, entry in planned:
        cells = [entry.error or ""]
        if not entry.error:
            cells = [
                *(f"{count:,}" for count in (entry.ti, entry.hi, entry.total)),
                f"{entry.coverage:.1%}",
                *("" if amount is None else figure(amount) for amount in (entry.height, entry.weight)),
                "yes" if entry.optimal else "no",
            ]
        lines.append([str(row.number), row.name if len(row.name) <= 40 else f"{row.name[:39]}…", *cells])
    return table(lines, left=(1, 8))
