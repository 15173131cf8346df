"""From piles to the placements of a document, and back."""

from collections.abc import Iterable
from functools import cache
from itertools import groupby

from ..searching.steps import Steps
from ..shipment import PlacedBox
from .model import ScaledOrder
from .pile import Pile, Placed, Run


def placements_of(
    order: ScaledOrder, runs: Iterable[Run], shift: tuple[int, int] = (0, 0)
) -> Steps[list[PlacedBox]]:
    size, boxes = cache(order.size_scale.decimal), order.problem.boxes
    deck, placements = order.size_scale.whole(order.problem.pallet.height), []
    for run in runs:
        placements += [
            PlacedBox(
                boxes[box].name,
                size(x + shift[0]),
                size(y + shift[1]),
                size(z + deck),
                size(dx),
                size(dy),
                size(dz),
            )
            for box, x, y, z, dx, dy, dz in run
        ]
        yield
    return placements


def pile_of(order: ScaledOrder, placements: Iterable[PlacedBox], fixed: int = 0) -> Steps[Pile]:
    """The same boxes in the same order, of which the first `fixed` can't be taken off."""
    whole, runs, fixed_runs = cache(order.size_scale.whole), [], 0
    deck = whole(order.problem.pallet.height)
    for (name, level, is_fixed), run in groupby(
        enumerate(placements), lambda at: (at[1].box, at[1].z, at[0] < fixed)
    ):
        box, z = order.numbers[name], whole(level) - deck
        runs.append(
            tuple(
                Placed(box, whole(at.x), whole(at.y), z, whole(at.dx), whole(at.dy), whole(at.dz))
                for _, at in run
            )
        )
        fixed_runs += is_fixed
        yield
    return Pile(tuple(runs), ordered=len(runs), fixed=fixed_runs)
