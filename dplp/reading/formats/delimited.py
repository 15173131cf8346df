"""CSV, TSV and pasted cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice

from ...errors import Fault, InputError
from ...messages import Figure, Message
from ..headings.find_header import HEADER_WITHIN, find_header
from ..table import MAX_COLUMNS, Table, looks_numeric
from ..text.names import GUARD, trim
from .source import FORMATS_READ

SEPARATORS = "\t;,|،؛"

_SEPARATOR_LINE = re.compile(r'\s*"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n]|\Z)', re.IGNORECASE)
#: The rules and fences around a table in a report or in Markdown.
_RULE = re.compile(r"[-=+:]{3,}|`{3}\w*|:-+:?|-+:")
#: How exports make Excel keep leading zeros.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def read_delimited(text: str) -> Table:
    if hint := _SEPARATOR_LINE.match(text):
        blanked = "\n" * hint[0].count("\n") + text[hint.end() :]
        return _split(blanked, hint[1] if hint[1] != '"' else ",")
    sample = text[:200_000]
    return _split(text, max(SEPARATORS, key=lambda separator: _fitness(sample, separator)))


def _fitness(sample: str, separator: str) -> tuple[bool, int, float, int]:
    """A separator is right if it gives a header that we know, and rows as wide as that header."""
    table = Table(separator=separator)
    try:
        records = filter(any, csv.reader(io.StringIO(sample, newline=""), delimiter=separator))
        for number, record in enumerate(islice(records, HEADER_WITHIN), 1):
            table.fields[number] = len(record)
            table.add(number, [_cell(text) for text in record[:500]])
    except csv.Error:
        pass
    header = find_header(table)
    widths = Counter(table.fields[row.number] for row in table.rows[header.first_row :])
    width, count = max(widths.items(), key=lambda pair: (pair[0] > 1, pair[1]), default=(0, 0))
    known = sum(bool(heading.field) and not heading.unknown for heading in header.headings)
    return header.recognised and width > 1, known, count / widths.total() if width > 1 else 0, width


@lru_cache(maxsize=8192)
def _cell(text: str) -> str:
    if text.startswith(GUARD):
        return text
    text = trim(text)
    return match[1] if text.startswith('="') and (match := _TEXT_FORMULA.fullmatch(text)) else text


def _split(text: str, separator: str) -> Table:
    try:
        return _collect(_strict_records(text, separator), separator)
    except csv.Error:
        pass
    try:
        return _collect(_line_records(text, separator), separator)
    except csv.Error:
        raise InputError(Message("reading.enormous_cell", cure=FORMATS_READ)) from None


def _strict_records(text: str, separator: str) -> Iterator[list[str]]:
    lines, last = io.StringIO(text, newline=""), 0
    records = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    for record in records:
        if records.line_num > last + 1 and _holds_rows(record, separator):
            raise csv.Error("stray quotes")
        last = records.line_num
        yield record


def _holds_rows(record: list[str], separator: str) -> bool:
    """Two inch or ditto marks pass for the quotes around one cell, which then swallows the rows between."""
    lines = [line.split(separator) for line in separator.join(record).splitlines()]
    return sum(len(cells) == len(record) and sum(map(looks_numeric, cells)) > 1 for cells in lines) > 1


def _line_records(text: str, separator: str) -> Iterator[list[str]]:
    """For files with sloppy quotes. No cell may span lines, or a stray quote would swallow whole rows."""
    for number, line in enumerate(io.StringIO(text, newline=None), 1):
        cells = line.split(separator)
        # A quote that is a whole cell is an inch or ditto mark, unless the file is cut off there.
        if not line.endswith('"') and all(cell.strip() == '"' for cell in cells if cell.lstrip()[:1] == '"'):
            yield cells
            continue
        records = csv.reader([line, "end"], delimiter=separator, skipinitialspace=True)
        record = next(records)
        if records.line_num > 1:
            message = Message("reading.open_quote", row=Figure(number))
            raise InputError.of([Fault(message, row=number)])
        yield record


def _collect(records: Iterator[list[str]], separator: str) -> Table:
    table = Table(separator=separator)
    for number, record in enumerate(records, 1):
        if not any(record):
            continue
        if len(record) > MAX_COLUMNS:
            raise InputError(
                Message("reading.enormous_row", row=Figure(number), cells=len(record), cure=FORMATS_READ)
            )
        cells = list(map(_cell, record))
        if not all(_RULE.fullmatch(cell) for cell in cells if cell):
            table.fields[number] = len(record)
            table.add(number, cells)
    return table
