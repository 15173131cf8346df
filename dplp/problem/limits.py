"""How large and how fine a problem may be."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import TypeVar

from ..decimals import EXACT, tidy
from ..errors import Fault
from ..messages import FieldName, Length, Message, Quoted
from .box import Box
from .pallet import Pallet

MAX_TYPES = 500
MAX_LAYERS = 1_000
MAX_BOXES_IN_LAYER = 5_000
#: Overhang may stretch the count, which is taken on the bare deck, but not without end.
MAX_BOXES_WITH_OVERHANG = 4 * MAX_BOXES_IN_LAYER
#: Digits kept in a size, counted from the load's first. Every position then fits a JSON number exactly.
POSITION_DIGITS = 13

Part = TypeVar("Part", Box, Pallet)


def size_faults(pallet: Pallet, boxes: Sequence[Box], unit: str) -> Iterator[Fault]:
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
            size=Length((box.length, box.width), unit),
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
    """Rounds the sizes that can lie along the deck."""
    rounding, sides = _Rounding(max(pallet.length, pallet.width, *pallet.reach)), ("length", "width")
    pallet = rounding.of(pallet, (*sides, "overhang_length", "overhang_width", "gap"))
    boxes = [rounding.of(box, sides if box.upright else (*sides, "height")) for box in boxes]
    return pallet, boxes, rounding.notes


def round_heights(pallet: Pallet, boxes: Sequence[Box]) -> tuple[Pallet, list[Box], list[str]]:
    """Rounds the sizes that can be stacked. Without a height limit nothing is."""
    if pallet.max_height is None:
        return pallet, list(boxes), []
    rounding = _Rounding(pallet.max_height)
    pallet = rounding.of(pallet, ("height", "max_height"))
    boxes = [rounding.of(box, ("height",) if box.upright else ("length", "width", "height")) for box in boxes]
    return pallet, boxes, rounding.notes


class _Rounding:
    """Rounds sizes that are finer than a document can hold, always to the safe side, with a note."""

    def __init__(self, longest: Decimal) -> None:
        self._step = Decimal(1).scaleb(longest.adjusted() + 1 - POSITION_DIGITS, EXACT)
        self.notes: list[str] = []

    def of(self, part: Part, fields: Iterable[str]) -> Part:
        for field in fields:
            size = getattr(part, field)
            way = ROUND_CEILING if part._FIELDS[field].rounds_up else ROUND_FLOOR
            if (safe := size.quantize(self._step, way, EXACT)) != size:
                change = {"field": FieldName(field), "given": size, "rounded": safe}
                if isinstance(part, Box):
                    self.notes.append(Message("problem.box_rounded", box=part.name, **change))
                else:
                    self.notes.append(Message("problem.pallet_rounded", **change))
                part = part.replace(**{field: tidy(safe)})
        return part


def _fill(room: Decimal, sizes: Iterable[tuple[Decimal, int | None]]) -> int:
    """How many things fill the room, the smallest first, each up to its quantity."""
    total = 0
    for size, quantity in sorted(sizes, key=lambda entry: entry[0]):
        fitting = int(EXACT.divide_int(room, size))
        taken = fitting if quantity is None else min(fitting, quantity)
        room = EXACT.fma(-taken, size, room)
        total += taken
    return total
