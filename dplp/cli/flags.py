"""Turns the file and the flags that `solve` and `each` share into a draft of the problem."""

import re
import sys
from argparse import Namespace
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from ..decimals import describe
from ..errors import InputError
from ..problem.rules import nearest
from ..reading.formats.source import Source
from ..reading.options import options_of
from ..reading.raw_pallet import RawPallet
from ..reading.raw_problem import RawProblem
from ..reading.reader import read_raw
from ..reading.rows.raw_box import RawBox
from ..reading.text.numbers import BadNumber, typed_count, typed_measure, typed_number, typed_share

Parsed = TypeVar("Parsed")


def parsed(flag: str, text: str, parse: Callable[[str], Parsed]) -> Parsed:
    try:
        return parse(text)
    except BadNumber as error:
        raise InputError(f"--{flag.replace('_', '-')} {describe(text)} {error}.") from None


def source_of(file: str) -> Source:
    if file != "-":
        return file
    if sys.stdin is None:
        raise InputError("There is no standard input to read.")
    return getattr(sys.stdin, "buffer", sys.stdin)


def time_limit(text: str) -> float | None:
    if text.lower() in ("none", "inf"):
        return None
    figures, suffix = re.split(r"(?=(?:ms|s|min)?$)", text.strip(), maxsplit=1)
    return float(parsed("time_limit", figures or text, typed_number)) * {"ms": 0.001, "min": 60}.get(
        suffix, 1
    )


def read_input(arguments: Namespace, for_each: bool = False) -> RawProblem:
    options = options_of(
        arguments.unit,
        arguments.weight_unit,
        arguments.decimal,
        arguments.encoding,
        arguments.sheet,
        _columns(arguments.column),
    )
    draft = read_raw(source_of(arguments.file), arguments.pallet, options, for_each)
    if draft.pallet.fields:
        _change_pallet(draft.pallet, arguments)
    for name in ("quantity", "minimum", "max_layers_above"):
        # Flags for all boxes go first, so that one for a named box wins wherever it stands.
        for text in sorted(getattr(arguments, name, []), key=lambda text: "=" in text):
            box, _, count = text.rpartition("=")
            _change_boxes(draft, box, name, parsed(name, count, typed_count))
    for box in arguments.no_rotate:
        _change_boxes(draft, box, "rotate", False)
    return draft


def _columns(pairs: list[str]) -> dict[str, str | None]:
    columns = {}
    for pair in (pair for text in pairs for pair in re.split(r",\s*(?=\w+=)", text)):
        name, equals, column = pair.partition("=")
        if not equals:
            raise InputError(f"--column takes FIELD=COLUMN, such as length=B, not {describe(pair)}.")
        columns[name.strip().lower().replace("-", "_")] = column or None
    return columns


def _change_pallet(deck: RawPallet, arguments: Namespace) -> None:
    room = partial(typed_measure, unit=deck.unit, round_up=False)
    size = partial(typed_measure, unit=deck.unit)
    readers: dict[str, Callable[[str], object]] = {
        "overhang": room,
        "overhang_length": room,
        "overhang_width": room,
        "max_height": room,
        "max_weight": partial(typed_measure, unit=deck.weight_unit, round_up=False),
        "height": size,
        "gap": size,
        "min_support": typed_share,
    }
    for flag, parse in readers.items():
        if (text := getattr(arguments, flag)) is not None:
            names = ("overhang_length", "overhang_width") if flag == "overhang" else (flag,)
            deck.fields.update(dict.fromkeys(names, parsed(flag, text, parse)))
    if arguments.interlock is not None:
        deck.fields["interlock"] = arguments.interlock


def _change_boxes(draft: RawProblem, box: str | None, name: str, setting: object) -> None:
    entries: list[RawBox] = [entry for entry in draft.entries if not box or entry.name == box]
    if not entries:
        known = [entry.name for entry in draft.entries[:1000]]
        raise InputError(f"There is no box {describe(box)}. Did you mean {describe(nearest(box, known))}?")
    for entry in entries:
        draft.settings.setdefault(entry.name, {})[name] = setting
