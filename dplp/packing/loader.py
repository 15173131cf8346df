"""Loads one pallet from a stock of boxes."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..searching.steps import Steps
from .beam.base import state_after
from .beam.block_table import BlockTable
from .beam.blocks import grid_blocks, layer_block
from .beam.catalogue import Catalogue
from .beam.search import Aim, Beam
from .cartons import Cartons
from .model import MOST_BOXES, Limits, ScaledOrder, Stock
from .pile import Pile, Placed, Run
from .ranking import cost_of
from .report import Reporter
from .style import Style, preferences, weights_for
from .tuning import MOST_BLOCKS, MOST_STATE_BLOCKS, SCATTER_COST

#: With boxes left behind only their value counts, and a low or tidy load merely breaks ties.
TIE_BREAK = 1e-6


class Base(NamedTuple):
    """A pile to build on, from the height `floor` up."""

    pile: Pile
    floor: int = 0


class Loader:
    def __init__(self, order: ScaledOrder, ordered: Stock, reporter: Reporter) -> None:
        self._order, self._ordered = order, ordered
        self.cartons = Cartons(order, reporter)
        self._tables: dict[int, BlockTable] = {}
        self._beam_work = 0

    @property
    def work(self) -> int:
        """A count of the effort spent, about in proportion to the time."""
        return self._beam_work + self.cartons.work

    def plan_layers(self, thorough: bool) -> Steps[None]:
        """From now on, a whole interlocked layer is one move for each type that has the boxes for it."""
        self.cartons.thorough = thorough
        for box, quantity in self._ordered.items():
            if layers := (yield from self.cartons.full_layers(box, quantity)):
                self._tabulate(box, layers)
                yield

    def load(self, stock: Stock, style: Style, base: Base) -> Steps[Pile]:
        """The base with the best that was found to go on it.

        If the whole stock fits, that is the lowest load found. Otherwise it is the fullest.
        """
        stock = Counter({box: count for box, count in stock.items() if count > 0 and self._order.shapes[box]})
        if not stock:
            return base.pile
        piles = []
        if len(stock) == 1 and not base.pile:
            [(box, quantity)] = stock.items()
            piles.append((yield from self.cartons.pile(box, quantity, style.limits)))
        if not (style.is_first and any(piles)):
            piles.append((yield from self._search(stock, style, base)))
        best = min(piles, key=lambda pile: (-pile.counts.total(), cost_of(self._order, pile)))
        return best or self._alone(stock, style.limits)

    def _search(self, stock: Stock, style: Style, base: Base) -> Steps[Pile]:
        order = self._order
        worth, pull = preferences(order, stock, style)
        stock = yield from self._shortlist(stock, pull)
        catalogue = Catalogue(order, stock, self._tables, weights_for(order, stock, style), pull)
        tidiness = 1 if style.by_value is None else TIE_BREAK
        aim = Aim(
            worth=np.array([worth[box] for box in catalogue.boxes]) * catalogue.scale**3,
            height_cost=tidiness * style.height_cost * catalogue.room_area,
            scatter_cost=tidiness * SCATTER_COST * order.room * catalogue.scale**3,
        )
        width = min(style.width, MOST_STATE_BLOCKS // len(catalogue.type) + 1)
        beam = Beam(catalogue, (yield from state_after(catalogue, *base)), style.limits, aim, width)
        runs = yield from beam.run()
        self._beam_work += beam.work + len(base.pile.runs)
        return replace(base.pile, runs=base.pile.runs + runs) if runs else base.pile

    def _shortlist(self, stock: Stock, pull: Mapping[int, float]) -> Steps[Stock]:
        """Of very many types, only enough for a good choice. Those of like height make level layers."""
        order, blocks, volume = self._order, 0, 0
        shortlist: Stock = Counter()
        for box in sorted(stock, key=lambda box: (-round(pull[box], 1), -order.heights[box], box)):
            if blocks > MOST_BLOCKS and volume > 2 * order.room:
                break
            if box not in self._tables:
                self._tabulate(box, ())
                yield
            # One more than can fit, so that a full pallet is not taken for the whole stock.
            shortlist[box] = min(stock[box], order.room // order.types[box].volume + 1, MOST_BOXES)
            blocks += len(self._tables[box].blocks)
            volume += shortlist[box] * order.types[box].volume
        return shortlist

    def _tabulate(self, box: int, layers: Iterable[Run]) -> None:
        blocks = grid_blocks(self._order, box, self._ordered[box])
        blocks += dict.fromkeys(layer_block(self._order, layer) for layer in layers)
        self._tables[box] = BlockTable.of(self._order, blocks)

    def _alone(self, stock: Stock, limits: Limits) -> Pile:
        """One box in the middle of the deck, for when it overhangs by more than the beam dares."""
        order = self._order
        for box in stock:
            for dx, dy, dz in filter(order.rests_on_deck, order.shapes[box]):
                if dz <= limits.height:
                    x, y = (order.length - dx) // 2, (order.width - dy) // 2
                    return Pile(((Placed(box, x, y, 0, dx, dy, dz),),))
        return Pile()
