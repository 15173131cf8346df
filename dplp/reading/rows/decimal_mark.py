"""Decides from the whole table whether 1.200 is twelve hundred, or one and a fifth."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction

from ...errors import InputError
from ...messages import Message, Quoted
from ..columns.choice import COUNTS, NUMBERS, ColumnChoice
from ..table import Row, StoredNumber
from ..text.numbers import BadNumber, WrittenNumber, readings, split_sizes, take_apart
from ..text.spelling import Unit, is_persian, unit_named

#: In millimetres. No box is longer, so 575.000 mm has a decimal point whatever the file's language.
LONGEST_BOX = 25_000
#: In millimetres. 1.200 mm is more likely 1200 than a box below this size, even in a comma-separated file.
SHORTEST_BOX = 10

_NAMES = {".": ".", "point": ".", "dot": ".", "period": ".", ",": ",", "comma": ","}


def mark_named(name: object) -> str:
    if not isinstance(name, str) or name.lower() not in _NAMES:
        raise InputError(Message("reading.bad_decimal", given=Quoted(name)))
    return _NAMES[name.lower()]


def numbers_in(cells: Iterable[str], field: str = "") -> Iterator[WrittenNumber]:
    """The numbers that were written as text and are more than digits, each once."""
    for cell in dict.fromkeys(
        text for text in cells if text and not isinstance(text, StoredNumber) and not text.isdecimal()
    ):
        for _, part in split_sizes(cell) if field == "size" else [("", cell)]:
            try:
                yield take_apart(part)
            except BadNumber:
                continue


def decide_marks(
    rows: Sequence[Row], choice: ColumnChoice, units: Mapping[str, Unit], separator: str
) -> tuple[dict[str, str | None], list[str]]:
    """Each field's decimal mark (None if unknown), and a note if the numbers alone did not settle it."""
    columns = {name: column for name, column in choice.columns.items() if name in NUMBERS}
    numbers = {
        name: list(numbers_in((row.cell(column.position) for row in rows), name))
        for name, column in columns.items()
    }
    shown = {name: _marks_shown(numbers[name]) for name in columns}
    anywhere = set().union(*shown.values())
    notes: list[str] = []
    doubted = [name for name in columns if any(map(_in_doubt, numbers[name]))]
    if doubted and not anywhere:
        possible = (
            marks for name in doubted for marks in _marks_by_row(rows, choice, name, units, separator)
        )
        anywhere = _marks_in_other_columns(rows, choice) or {".", ","}.intersection(*possible)
        if len(anywhere) == 1:
            example = min(number.figures for number in numbers[doubted[0]] if _in_doubt(number))
            mark = "point" if "." in anywhere else "comma"
            notes.append(Message("reading.decimal_decided", example=example, mark=mark))
    # Where the file uses both marks, each column has only itself to go by.
    settled = {name: anywhere if len(anywhere) == 1 else shown[name] for name in columns}
    return {name: min(marks) if len(marks) == 1 else None for name, marks in settled.items()}, notes


def _marks_shown(numbers: Iterable[WrittenNumber]) -> set[str]:
    """The marks of the numbers that can be read in one way only, such as 4,2 and 1,200.50."""
    return {mark for number in numbers if len(found := readings(number.figures)) == 1 for mark in found}


def _in_doubt(number: WrittenNumber) -> bool:
    return len(set(readings(number.figures).values())) > 1


def _marks_in_other_columns(rows: Sequence[Row], choice: ColumnChoice) -> set[str]:
    """A point counts only in a column that measures something: 1.10 may be a position, and 3.5 a version."""
    marks: set[str] = set()
    for position, heading in choice.unused():
        shown = _marks_shown(numbers_in(row.cell(position) for row in rows[:1000]))
        measures = (
            heading.field not in ("", "name") or heading.unit or heading.roles & {"elsewhere", "related"}
        )
        marks |= shown if measures else shown - {"."}
    return marks


def _marks_by_row(
    rows: Sequence[Row], choice: ColumnChoice, name: str, units: Mapping[str, Unit], separator: str
) -> Iterator[set[str]]:
    position, unit_column = choice.columns[name].position, choice.units.get(name)
    cells = {(row.cell(position), row.cell(unit_column.position) if unit_column else "") for row in rows}
    persian = is_persian(choice.columns[name].heading.text)
    for cell, unit_cell in cells:
        numbers = [number._replace(persian=persian) for number in numbers_in([cell], name)]
        unit = (
            next((number.unit for number in numbers if number.unit), None)
            or unit_named(unit_cell)
            or units.get(name)
        )
        yield from (_marks_possible(number, name, unit, separator) for number in numbers if _in_doubt(number))


def _marks_possible(number: WrittenNumber, field: str, unit: Unit | None, separator: str) -> set[str]:
    """The marks that give an ambiguous number a plausible value for its field."""
    found = readings(number.figures)
    if field in COUNTS:
        return {mark for mark, amount in found.items() if amount.denominator == 1}
    if unit and unit.is_length:
        scale = unit.metric
        found = {mark: amount * scale for mark, amount in found.items() if amount * scale <= LONGEST_BOX}
        if separator == "," and found.get(".", 0) >= SHORTEST_BOX:
            return {"."}
        return set(found) or {".", ","}
    # Programs that separate with commas write a decimal point, but people put thousands in grams.
    plain_point = separator == "," and "." in number.figures and not (unit and unit.factor < Fraction(1, 100))
    # Persian has decimal marks of its own, so its comma parts thousands.
    grouped = number.currency in ("$", "£") or (number.persian and "," in number.figures)
    return {"."} if plain_point or grouped else {".", ","}
