"""`dplp solve`."""

import sys
import time
from argparse import Namespace
from contextlib import suppress

from ..errors import InputError, NoAnswer
from ..exporting.exports import RESULT_KINDS, export
from ..problem import Problem
from ..reading.text.numbers import typed_count
from ..result import Result
from .flags import parsed, read_input, time_limit
from .output import kind_for, print_data, require_writable, save
from .summary import summarise
from .terminal import NO_ANSWER, progress, show, tell, tell_note

_BY_EXTENSION = {".svg": "drawing", ".csv": "placements", ".json": "result"}
MOST_HINT_SECONDS = 2


def run(arguments: Namespace) -> int:
    printed, files = _plan_output(arguments)
    layout = parsed("layout", arguments.layout, typed_count) - 1
    problem = read_input(arguments).problem()
    for note in problem.notes:  # now, as a wrong unit is often why there is no answer
        tell("note", note)
    limit, most = time_limit(arguments.time_limit), arguments.max_dispersion
    most = None if most is None else parsed("max_dispersion", most, typed_count)
    with_hints = printed == "summary" and not arguments.no_hints
    try:
        result = _search(problem, arguments.method, limit, most)
    except NoAnswer as error:
        tell("no answer", str(error))
        if with_hints:
            _tell_hints(problem, limit, most)
        return NO_ANSWER
    for note in result.notes:
        if note not in problem.notes:
            tell_note(note)
    if not 0 <= layout < len(result.layouts):
        raise InputError(f"There is no --layout {layout + 1}: the result has {len(result.layouts)}.")
    for path, kind in files.items():
        save(path, export(kind, result, layout, arguments.semicolons))
    if printed == "summary":
        show(summarise(result, layout))
    else:
        print_data(export(printed, result, layout, arguments.semicolons))
    if with_hints and result.stopped not in ("cancelled", None):
        _tell_hints(result, limit, most)
    return 0


def _tell_hints(subject: Result | Problem, limit: float | None, max_dispersion: int | None) -> None:
    """Once the answer is out, with the time that the search left unused, or else a quarter as much again."""
    from ..hinting import hints

    seconds = MOST_HINT_SECONDS if limit is None else limit
    if isinstance(subject, Result):
        seconds = max(seconds - subject.seconds, seconds / 4)
    sys.stdout.flush()
    with suppress(KeyboardInterrupt):
        for hint in hints(subject, min(seconds, MOST_HINT_SECONDS), max_dispersion):
            tell("hint", hint.text)


def _plan_output(arguments: Namespace) -> tuple[str, dict[str, str]]:
    """What to print, and what to write to each file."""
    if arguments.format in RESULT_KINDS and len(arguments.output) == 1 and arguments.output != ["-"]:
        require_writable(arguments.output[0], arguments.file)
        return "summary", {arguments.output[0]: arguments.format}
    files = {path: kind_for(path, _BY_EXTENSION, arguments.file) for path in arguments.output if path != "-"}
    return arguments.format or ("result" if arguments.json or "-" in arguments.output else "summary"), files


def _search(problem: Problem, method: str, limit: float | None, max_dispersion: int | None) -> Result:
    from ..solving import Search

    search = Search(problem, method, limit, max_dispersion)
    start, latest, caption = time.perf_counter(), None, "Searching"
    try:
        with progress(
            limit, "{desc} |{bar}| {n:.1f} s" if limit else "{desc}, {n:.0f} s (Ctrl-C stops)"
        ) as move:
            while not search.done:
                if result := search.step():
                    latest, caption = result, f"{sum(result.best.counts.values()):,} boxes so far"
                move(time.perf_counter() - start, caption)
    except KeyboardInterrupt:
        if (latest := search.cancel() or latest) is None:
            raise
        tell("stopped", "Interrupted. This is the best load so far.")
    assert latest is not None  # a search ends with a result or with NoAnswer
    return latest
