"""Loads one pallet from a stock of boxes. With the beam, this is all of the search that needs NumPy."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from ..searching.steps import Steps
from .beam.base import state_after
from .beam.block_table import BlockTable
from .beam.blocks import grid_blocks, layer_block
from .beam.catalogue import Catalogue
from .beam.search import Aim, Beam
from .model import MOST_BOXES, ScaledOrder, Stock
from .pile import Pile, Run
from .style import Style, preferences
from .tuning import HEIGHT_COST, MOST_BLOCKS, SCATTER_COST


class Loader:
    def __init__(self, order: ScaledOrder, ordered: Stock) -> None:
        self.order, self._ordered = order, ordered
        self._tables: dict[int, BlockTable] = {}
        #: A count of the effort spent, about in proportion to the time.
        self.work = 0

    def add_layers(self, box: int, layers: Iterable[Run]) -> None:
        """Lets the beam set down each of these in one move."""
        blocks = grid_blocks(self.order, box, self._ordered[box])
        blocks += dict.fromkeys(layer_block(self.order, layer) for layer in layers)
        self._tables[box] = BlockTable.of(self.order, blocks)

    def load(self, stock: Stock, style: Style, base: Pile, floor: int = 0) -> Steps[Pile]:
        """The base with the best that was found to go on it, none of it lower than `floor`.

        If the whole stock fits, that is the lowest load found. Otherwise it is the fullest.
        """
        order = self.order
        stock = Counter({box: count for box, count in stock.items() if count > 0 and order.shapes[box]})
        if not stock:
            return base
        worth, pull = preferences(order, stock, style)
        stock = yield from self._shortlist(stock, pull)
        weights = style.weights if order.problem.pallet.interlock else style.weights._replace(bridge=0)
        catalogue = Catalogue(order, stock, self._tables, weights, pull)
        # With boxes left behind, only their value counts, and the rest merely breaks ties.
        tidiness = 1 if style.by_value is None else 1e-6
        aim = Aim(
            worth=np.array([worth[box] for box in catalogue.boxes]) * catalogue.scale**3,
            height_cost=tidiness * HEIGHT_COST * catalogue.room_area,
            scatter_cost=tidiness * SCATTER_COST * order.room * catalogue.scale**3,
        )
        beam = Beam(
            catalogue, (yield from state_after(catalogue, base, floor)), style.limits, aim, style.width
        )
        runs = yield from beam.run()
        self.work += beam.work + len(base.runs)
        return replace(base, runs=base.runs + runs) if runs else base

    def _shortlist(self, stock: Stock, pull: Mapping[int, float]) -> Steps[Stock]:
        """Of very many types, only enough for a good choice. Those of like height make level layers."""
        order, blocks, volume = self.order, 0, 0
        shortlist: Stock = Counter()
        for box in sorted(stock, key=lambda box: (-round(pull[box], 1), -order.heights[box], box)):
            if blocks > MOST_BLOCKS and volume > 2 * order.room:
                break
            if box not in self._tables:
                self.add_layers(box, ())
                yield
            # One more than can fit, so that a full pallet is not taken for the whole stock.
            shortlist[box] = min(stock[box], order.room // order.types[box].volume + 1, MOST_BOXES)
            blocks += len(self._tables[box].blocks)
            volume += shortlist[box] * order.types[box].volume
        return shortlist
