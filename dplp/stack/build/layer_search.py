"""The door from a load to the one-layer methods, which see only a rectangle and the types for it."""

from collections.abc import Callable, Sequence
from math import gcd

from ...layer import Block, BoxType, Effort, Layer, LayerFront, LayerProblem
from ...layer.hatefi import fill_pallet
from ...searching.steps import Steps
from ..model.allowance import Allowance
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import Rect

#: Prices are scaled up for the filler; the engine wants them small.
PRICE_BITS = 24
#: Boxes that cover at most this percentage of a rectangle nearly always fit in it.
SURE_TO_FIT = 70


class LayerSearch:
    """An order for a rectangle, in the coarsest unit that keeps its sizes whole. Layers come back centred.

    With `exact`, the order's needs are minimums and its types keep their true values, so that the front's
    bound is one on value. Otherwise the order's prices stand in for values.
    """

    def __init__(self, allowance: Allowance, window: Rect, *, exact: bool) -> None:
        length, width = window.length, window.width
        scaled = self.scaled = allowance.scaled
        self._indices = [box for box in allowance.stock if allowance.available(box) > 0]
        self._unit = unit = gcd(*(side for box in self._indices for side in scaled.types[box][:2])) or 1
        # Needs that might be more than one layer holds are only a reason to prefer those boxes.
        needed = sum(scaled.areas[box] * need for box, need in allowance.needs.items())
        needs = allowance.needs if exact or needed * 100 <= length * width * SURE_TO_FIT else {}
        if exact:
            values = [scaled.types[box].value for box in self._indices]
        else:
            values = [allowance.prices[box] if needs else allowance.gain(box, 1) for box in self._indices]
        common = 1 if exact else max(gcd(*values), max(values, default=0) >> PRICE_BITS, 1)
        types = []
        for index, value in zip(self._indices, values, strict=True):
            box_type, stock = scaled.types[index], allowance.available(index)
            most = stock if stock < length * width // scaled.areas[index] else None
            least = needs.get(index, 0)
            types.append(
                BoxType(
                    box_type.length // unit,
                    box_type.width // unit,
                    value // common,
                    box_type.rotate,
                    most,
                    least,
                    box_type.weight,
                )
            )
        weight = allowance.spare_weight
        if weight is not None:
            weight += sum(scaled.types[box].weight * allowance.needs.get(box, 0) for box in self._indices)
        length, width = length // unit, width // unit
        if weight is not None and not _could_exceed(types, length * width, weight):
            weight = None
        self.front = LayerFront(LayerProblem(length, width, tuple(types), weight, allowance.max_dispersion))
        self._passed_on: list[Layer] = []

    def lift(self, blocks: Sequence[Block]) -> PlacedPattern:
        unit = self._unit
        pattern = PlacedPattern(
            self.scaled,
            (
                Block(self._indices[box], x * unit, y * unit, dx * unit, dy * unit, columns, rows)
                for box, x, y, dx, dy, columns, rows in blocks
            ),
        )
        return pattern.moved(*pattern.to_centre())

    def seed(self, pattern: PlacedPattern) -> None:
        """Gives the front a known layer to beat, if that layer is one of its problem's."""
        if not pattern:
            return
        problem, unit, (left, bottom, _, _) = self.front.problem, self._unit, pattern.outline
        places = {index: place for place, index in enumerate(self._indices)}
        if pattern.outline.length > problem.length * unit or pattern.outline.width > problem.width * unit:
            return
        if all(box in places for box in pattern.counts):
            self.front.offer(
                [
                    Block(
                        places[box],
                        (x - left) // unit,
                        (y - bottom) // unit,
                        dx // unit,
                        dy // unit,
                        columns,
                        rows,
                    )
                    for box, x, y, dx, dy, columns, rows in pattern.blocks
                ]
            )
            self._passed_on = list(self.front.entries)

    def paper(self, receive: Callable[[PlacedPattern], Steps[None]]) -> Steps[None]:
        """Runs the paper's method, and passes on its layer as it grows."""
        grown: list[Sequence[Block]] = []
        for _ in fill_pallet(self.front.problem, grown.append):
            if grown:
                yield from receive(self.lift(grown.pop()))
            yield
        if grown:
            yield from receive(self.lift(grown.pop()))

    def improve(
        self, effort: Effort, receive: Callable[[PlacedPattern], Steps[None]] | None = None
    ) -> Steps[None]:
        """Runs the engine, and passes on each layer that joins the front."""
        from ...layer.engine import improve  # imports NumPy, which the first layout must not wait for

        if self._indices:
            for _ in improve(self.front, effort):
                yield from self._pass_on(receive)
                yield
            yield from self._pass_on(receive)

    def _pass_on(self, receive: Callable[[PlacedPattern], Steps[None]] | None) -> Steps[None]:
        earlier, self._passed_on = self._passed_on, list(self.front.entries)
        for layer in self._passed_on:
            if receive and not any(layer is known for known in earlier):
                yield from receive(self.lift(layer.blocks))


def _could_exceed(types: Sequence[BoxType], room: int, weight: int) -> bool:
    """False only if no layer can weigh more. The engine is faster and stronger without a weight limit."""
    in_stock = sum(
        (room if box_type.quantity is None else box_type.quantity) * box_type.weight for box_type in types
    )
    return in_stock > weight and any(
        room * box_type.weight > weight * box_type.length * box_type.width for box_type in types
    )
