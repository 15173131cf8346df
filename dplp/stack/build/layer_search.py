"""The door from a load to the one-layer methods, which see only a rectangle and the kinds for it."""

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

    With `exact`, the order's needs are minimums and its kinds keep their true values, so that the keeper's
    bound is one on value. Otherwise the order's prices stand in for values.
    """

    def __init__(self, order: Allowance, window: Rect, *, exact: bool) -> None:
        length, width = window.length, window.width
        grid = self.grid = order.grid
        self._indices = [kind for kind in order.stock if order.available(kind) > 0]
        self._unit = unit = gcd(*(side for kind in self._indices for side in grid.kinds[kind][:2])) or 1
        # Needs that might be more than one layer holds are only a reason to prefer those boxes.
        needed = sum(grid.areas[kind] * need for kind, need in order.needs.items())
        needs = order.needs if exact or needed * 100 <= length * width * SURE_TO_FIT else {}
        if exact:
            values = [grid.kinds[kind].value for kind in self._indices]
        else:
            values = [order.prices[kind] if needs else order.gain(kind, 1) for kind in self._indices]
        common = 1 if exact else max(gcd(*values), max(values, default=0) >> PRICE_BITS, 1)
        kinds = []
        for index, value in zip(self._indices, values, strict=True):
            kind, stock = grid.kinds[index], order.available(index)
            most = stock if stock < length * width // grid.areas[index] else None
            least = needs.get(index, 0)
            kinds.append(
                BoxType(
                    kind.length // unit,
                    kind.width // unit,
                    value // common,
                    kind.rotate,
                    most,
                    least,
                    kind.weight,
                )
            )
        weight = order.spare_weight
        if weight is not None:
            weight += sum(grid.kinds[kind].weight * order.needs.get(kind, 0) for kind in self._indices)
        length, width = length // unit, width // unit
        if weight is not None and not _could_exceed(kinds, length * width, weight):
            weight = None
        self.keeper = LayerFront(LayerProblem(length, width, tuple(kinds), weight, order.max_dispersion))
        self._passed_on: list[Layer] = []

    def lift(self, blocks: Sequence[Block]) -> PlacedPattern:
        unit = self._unit
        tier = PlacedPattern(
            self.grid,
            (
                Block(self._indices[kind], x * unit, y * unit, dx * unit, dy * unit, columns, rows)
                for kind, x, y, dx, dy, columns, rows in blocks
            ),
        )
        return tier.moved(*tier.to_centre())

    def seed(self, tier: PlacedPattern) -> None:
        """Gives the keeper a known layer to beat, if that layer is one of its problem's."""
        if not tier:
            return
        problem, unit, (left, bottom, _, _) = self.keeper.problem, self._unit, tier.outline
        places = {index: place for place, index in enumerate(self._indices)}
        if tier.outline.length > problem.length * unit or tier.outline.width > problem.width * unit:
            return
        if all(kind in places for kind in tier.counts):
            self.keeper.offer(
                [
                    Block(
                        places[kind],
                        (x - left) // unit,
                        (y - bottom) // unit,
                        dx // unit,
                        dy // unit,
                        columns,
                        rows,
                    )
                    for kind, x, y, dx, dy, columns, rows in tier.blocks
                ]
            )
            self._passed_on = list(self.keeper.front)

    def paper(self, receive: Callable[[PlacedPattern], Steps[None]]) -> Steps[None]:
        """Runs the paper's method, and passes on its layer as it grows."""
        grown: list[Sequence[Block]] = []
        for _ in fill_pallet(self.keeper.problem, grown.append):
            if grown:
                yield from receive(self.lift(grown.pop()))
            yield
        if grown:
            yield from receive(self.lift(grown.pop()))

    def improve(
        self, effort: Effort, receive: Callable[[PlacedPattern], Steps[None]] | None = None
    ) -> Steps[None]:
        """Runs the engine, and passes on each layer that joins the keeper's front."""
        from ...layer.engine import improve  # imports NumPy, which the first layout must not wait for

        if self._indices:
            for _ in improve(self.keeper, effort):
                yield from self._pass_on(receive)
                yield
            yield from self._pass_on(receive)

    def _pass_on(self, receive: Callable[[PlacedPattern], Steps[None]] | None) -> Steps[None]:
        earlier, self._passed_on = self._passed_on, list(self.keeper.front)
        for layer in self._passed_on:
            if receive and not any(layer is known for known in earlier):
                yield from receive(self.lift(layer.blocks))


def _could_exceed(kinds: Sequence[BoxType], room: int, weight: int) -> bool:
    """False only if no layer can weigh more. The engine is faster and stronger without a weight limit."""
    in_stock = sum((room if kind.most is None else kind.most) * kind.weight for kind in kinds)
    return in_stock > weight and any(room * kind.weight > weight * kind.length * kind.width for kind in kinds)
