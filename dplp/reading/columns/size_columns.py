"""Chooses one set of sizes where a table has several, such as a unit's, a case's and a pallet's."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ..headings.parse_heading import Level
from ..table import looks_like_sizes, some
from .choice import LENGTHS, Column, ColumnChoice


class _SetKey(NamedTuple):
    """What the headings of one set of sizes share. The set whose key sorts first is the box's."""

    has_unknown_words: bool
    level: Level
    unknown_words: tuple[str, ...]


def place_depth(sides: Iterable[str]) -> str | None:
    """Depth is whichever side has no other name: the length for GS1, the height in L × W × D."""
    present = set(sides)
    return next((side for side in ("length", "width", "height") if side not in present), None)


def choose_sizes(choice: ColumnChoice, options: list[Column]) -> bool:
    """Takes the outermost set. Returns whether the table also has sizes of what is inside it."""
    sets: dict[_SetKey, list[Column]] = defaultdict(list)
    for column in sorted(options, key=lambda column: column.heading.rank):
        heading = column.heading
        if heading.field != "size" or len(options) == 1 or any(map(looks_like_sizes, choice.cells(column))):
            sets[_SetKey(bool(heading.unknown), heading.level, heading.unknown)].append(column)
    whole = sorted(key for key, columns in sets.items() if _has_footprint(columns))
    filled = [key for key in whole if any(map(choice.has_numbers, sets[key]))] or whole
    chosen = list(sets[filled[0]]) if filled else []
    # A side that stands alone completes the set: Box length, Box width, Height.
    for key in sorted(sets.keys() - set(whole)):
        widest = Level.ITEM if len(whole) == 1 and whole[0].level == Level.PLAIN else Level.PLAIN
        if not whole or (not key.has_unknown_words and key.level <= widest):
            present = {column.heading.field for column in chosen}
            chosen += [column for column in sets[key] if column.heading.field not in present]
    _take_sides(choice, chosen)
    taken = [column for name, column in choice.columns.items() if name in LENGTHS]
    doubtful = any(column.heading.unknown or column.heading.level == Level.INNER for column in chosen)
    if (len(whole) > 1 or doubtful) and choice.named.keys().isdisjoint(LENGTHS):
        choice.notes.append(f"The sizes of a box were taken from columns {some(taken)}.")
    return len({key.level for key in whole}) > 1 and filled[0].level < Level.ITEM


def _has_footprint(columns: list[Column]) -> bool:
    fields = {column.heading.field for column in columns}
    return "size" in fields or len(fields & {"length", "width", "depth"}) >= 2


def _take_sides(choice: ColumnChoice, columns: list[Column]) -> None:
    best: dict[str, list[Column]] = {}
    for column in sorted(columns, key=lambda column: not choice.has_numbers(column)):
        equals = best.setdefault(column.heading.field, [])
        if not equals or equals[0].heading.rank == column.heading.rank:
            equals.append(column)
    depths = best.pop("depth", [])
    sides = {*best, *choice.columns}
    in_one_cell = "size" in choice.columns or (
        "size" in best and len(sides & {"length", "width"}) + bool(depths) < 2
    )
    if depths and not in_one_cell and (side := place_depth(sides)):
        best[side] = depths
        if side != "length" and side not in choice.named:
            choice.notes.append(f"Column {depths[0]} was taken as the {side}.")
    for name in ("size", "height") if in_one_cell else ("length", "width", "height"):
        choice.take(name, best.get(name, []))
