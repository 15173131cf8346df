"""How large and how fine a problem may be."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import TypeVar

from ..decimals import EXACT, tidy
from ..errors import Fault
from ..messages import FieldName, Message, Quoted
from .parts import Box, Pallet

MAX_TYPES = 500
MAX_LAYERS = 1_000
MAX_BOXES_IN_LAYER = 5_000
#: Overhang may stretch the count, which is taken on the bare deck, but not without end.
MAX_BOXES_WITH_OVERHANG = 4 * MAX_BOXES_IN_LAYER
#: Digits kept in a footprint, counted from the deck's first. Every position then fits a JSON number exactly.
FOOTPRINT_DIGITS = 13

Part = TypeVar("Part", Box, Pallet)


def size_faults(pallet: Pallet, boxes: Sequence[Box]) -> Iterator[Fault]:
    """Whether a layer could hold too many upright boxes, or the load too many layers."""
    present = [(index, box) for index, box in enumerate(boxes) if box.quantity != 0]
    if not present:
        return
    footprints = [(box.area, box.quantity) for _, box in present]
    rooms = {
        MAX_BOXES_IN_LAYER: EXACT.multiply(pallet.length, pallet.width),
        MAX_BOXES_WITH_OVERHANG: EXACT.multiply(*pallet.reach),
    }
    if (count := next((n for most, room in rooms.items() if (n := _fill(room, footprints)) > most), 0)) > 0:
        index, box = min(present, key=lambda entry: entry[1].area)
        message = Message(
            "problem.too_many_in_layer",
            count=count,
            limit=MAX_BOXES_IN_LAYER,
            box=Quoted(box.name),
            length=box.length,
            width=box.width,
        )
        yield Fault(message, index, "length")
    heights = [(box.height, box.quantity) for _, box in present if box.height]
    if pallet.max_height is not None:
        layers = _fill(EXACT.subtract(pallet.max_height, pallet.height), heights)
        if layers > MAX_LAYERS:
            index, box = min(present, key=lambda entry: entry[1].height or 0)
            field, name = FieldName("max_height"), Quoted(box.name)
            message = Message(
                "problem.too_many_layers", count=layers, limit=MAX_LAYERS, field=field, box=name
            )
            yield Fault(message, index, "height")


def round_footprints(pallet: Pallet, boxes: Sequence[Box]) -> tuple[Pallet, list[Box], list[str]]:
    """Rounds sizes that are finer than a document can hold, always to the safe side, with a note."""
    longest = max(pallet.length, pallet.width, *pallet.reach)
    step = Decimal(1).scaleb(longest.adjusted() + 1 - FOOTPRINT_DIGITS, EXACT)
    notes: list[str] = []

    def rounded(part: Part, fields: Iterable[str]) -> Part:
        for field in fields:
            size = getattr(part, field)
            rounding = ROUND_CEILING if part._FIELDS[field].rounds_up else ROUND_FLOOR
            if (safe := size.quantize(step, rounding, EXACT)) != size:
                change = {"field": FieldName(field), "given": size, "rounded": safe}
                if isinstance(part, Box):
                    notes.append(Message("problem.box_rounded", box=part.name, **change))
                else:
                    notes.append(Message("problem.pallet_rounded", **change))
                part = part.replace(**{field: tidy(safe)})
        return part

    sides = ("length", "width")
    pallet = rounded(pallet, (*sides, "overhang_length", "overhang_width", "gap"))
    return pallet, [rounded(box, sides if box.upright else (*sides, "height")) for box in boxes], notes


def _fill(room: Decimal, sizes: Iterable[tuple[Decimal, int | None]]) -> int:
    """How many things fill the room, the smallest first, each up to its quantity."""
    total = 0
    for size, quantity in sorted(sizes, key=lambda entry: entry[0]):
        fitting = int(EXACT.divide_int(room, size))
        taken = fitting if quantity is None else min(fitting, quantity)
        room = EXACT.fma(-taken, size, room)
        total += taken
    return total
