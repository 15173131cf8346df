"""The input file, read as the flags say."""

import re
import sys
from argparse import Namespace

from ..decimals import describe
from ..errors import InputError
from ..reading.formats.source import Source
from ..reading.options import options_of
from ..reading.raw_problem import RawProblem
from ..reading.reader import read_raw
from .field_flags import apply_flags


def source_of(file: str) -> Source:
    if file != "-":
        return file
    if sys.stdin is None:
        raise InputError("There is no standard input to read.")
    return getattr(sys.stdin, "buffer", sys.stdin)


def read_input(arguments: Namespace, for_each: bool = False) -> RawProblem:
    options = options_of(
        arguments.unit,
        arguments.weight_unit,
        arguments.decimal,
        arguments.encoding,
        arguments.sheet,
        _columns(arguments.column),
        order=None if for_each else arguments.order,
    )
    raw = read_raw(source_of(arguments.file), arguments.pallet, options, for_each)
    apply_flags(raw, arguments)
    return raw


def _columns(pairs: list[str]) -> dict[str, str | None]:
    columns = {}
    for pair in (pair for text in pairs for pair in re.split(r",\s*(?=\w+=)", text)):
        name, equals, column = pair.partition("=")
        if not equals:
            raise InputError(f"--column takes FIELD=COLUMN, such as length=B, not {describe(pair)}.")
        columns[name.strip().lower().replace("-", "_")] = column or None
    return columns
