"""The door from a load to the one-layer methods, which see only a rectangle and the types for it."""

from collections.abc import Callable, Sequence
from math import gcd
from typing import TypeAlias

from ...layer import Block, BoxType, Effort, Layer, LayerFront, LayerProblem
from ...layer.hatefi import fill_pallet
from ...searching.steps import Steps
from .. import tuning
from ..model.allowance import Allowance
from ..model.placed_pattern import PlacedPattern
from ..model.rect import Rect

#: Prices are scaled up for the greedy fill, and the engine is faster with small ones.
PRICE_BITS = 24

Receiver: TypeAlias = Callable[[PlacedPattern], Steps[object]]


class LayerSearch:
    """An allowance for a rectangle, in the coarsest unit that keeps sizes whole. Layers come back centred.

    With `exact`, its needs are minimums and its types keep their true values, so that the front's bound is
    one on value. Otherwise its prices stand in for values.
    """

    def __init__(self, allowance: Allowance, window: Rect, *, exact: bool) -> None:
        scaled = self.scaled = allowance.scaled
        area = window.length * window.width
        self._indices = [box for box in allowance.stock if allowance.available(box) > 0]
        self._unit = unit = gcd(*(side for box in self._indices for side in scaled.types[box][:2])) or 1
        # Needs that might be more than one layer holds are only a reason to prefer those boxes.
        needed = sum(scaled.areas[box] * need for box, need in allowance.needs.items())
        needs = allowance.needs if exact or needed * 100 <= area * tuning.SURE_TO_FIT else {}
        if exact:
            values = [scaled.types[box].value for box in self._indices]
        else:
            values = [allowance.prices[box] if needs else allowance.gain(box, 1) for box in self._indices]
        common = 1 if exact else max(gcd(*values), max(values, default=0) >> PRICE_BITS, 1)
        types = []
        for box, value in zip(self._indices, values, strict=True):
            length, width, _, rotate, _, _, weight = scaled.types[box]
            most = stock if (stock := allowance.available(box)) < area // scaled.areas[box] else None
            sides = length // unit, width // unit
            types.append(BoxType(*sides, value // common, rotate, most, needs.get(box, 0), weight))
        limit = allowance.spare_weight
        if limit is not None:
            limit += scaled.weight_of({box: allowance.needs.get(box, 0) for box in self._indices})
        sides = window.length // unit, window.width // unit
        self.front = LayerFront(LayerProblem(*sides, tuple(types), limit, allowance.max_dispersion))
        self._passed_on: list[Layer] = []

    def lift(self, blocks: Sequence[Block]) -> PlacedPattern:
        unit = self._unit
        lifted = (
            Block(self._indices[box], x * unit, y * unit, dx * unit, dy * unit, columns, rows)
            for box, x, y, dx, dy, columns, rows in blocks
        )
        return PlacedPattern(self.scaled, lifted).centred()

    def seed(self, pattern: PlacedPattern) -> None:
        """Gives the front a known layer to beat, if that layer is one of its problem's."""
        problem, unit = self.front.problem, self._unit
        places = {box: place for place, box in enumerate(self._indices)}
        window = Rect(0, 0, problem.length * unit, problem.width * unit)
        if pattern and window.fits(pattern.outline) and pattern.counts.keys() <= places.keys():
            cornered = pattern.moved(-pattern.outline.left, -pattern.outline.bottom)
            lowered = [
                Block(places[box], x // unit, y // unit, dx // unit, dy // unit, columns, rows)
                for box, x, y, dx, dy, columns, rows in cornered.blocks
            ]
            self.front.offer(lowered)
            self._passed_on = list(self.front.entries)

    def paper(self, receive: Receiver) -> Steps[None]:
        """Runs the paper's method, and passes on its layer as it grows."""
        grown: list[Sequence[Block]] = []
        for _ in fill_pallet(self.front.problem, grown.append):
            if grown:
                yield from receive(self.lift(grown.pop()))
            yield
        if grown:
            yield from receive(self.lift(grown.pop()))

    def improve(self, effort: Effort, receive: Receiver | None = None) -> Steps[None]:
        """Runs the engine, and passes on each layer that joins the front."""
        from ...layer.engine import improve  # imports NumPy, which the first layout must not wait for

        if self._indices:
            for _ in improve(self.front, effort):
                yield from self._pass_on(receive)
                yield
            yield from self._pass_on(receive)

    def _pass_on(self, receive: Receiver | None) -> Steps[None]:
        earlier, self._passed_on = self._passed_on, list(self.front.entries)
        for layer in self._passed_on:
            if receive and not any(layer is known for known in earlier):
                yield from receive(self.lift(layer.blocks))
