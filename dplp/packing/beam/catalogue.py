"""The blocks of one search as arrays, with what each costs wherever it goes."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..model import ScaledOrder, Stock
from ..tuning import MOST_RATIO, Weights
from .arrays import SHORT, Array, exact_type, starts_of
from .block_table import BlockTable, span_of
from .blocks import Block


class Catalogue:
    """Exact lengths decide what is allowed. Rough ones, in float32, only rank the moves.

    Types are numbered as in `boxes`. Costs are volumes, in rough units. `pull` has, for each type, the share
    of its volume by which it is favoured.
    """

    def __init__(
        self,
        order: ScaledOrder,
        stock: Stock,
        tables: Mapping[int, BlockTable],
        weights: Weights,
        pull: Mapping[int, float],
    ) -> None:
        self.order, self.weights, self.boxes = order, weights, sorted(stock)
        span = span_of(order)
        self.exact = exact_type(span)
        self.scale = 1.0 if span < SHORT else 0.5 ** (span // SHORT).bit_length()
        types = [order.types[box] for box in self.boxes]
        self.stock = np.array([stock[box] for box in self.boxes], np.int32)
        self.has_crush = any(box.max_load is not None for box in order.types)
        self.has_fragile = any(box.max_layers_above is not None for box in order.types)
        self._take_blocks([tables[box] for box in self.boxes])
        heaviest = max(SHORT, order.heaviest_load)
        mass_type = exact_type(heaviest)
        self.mass = np.array([box.weight for box in types], mass_type)[self.type] * self.count
        self.rough_mass = self.mass.astype(np.float64)

        volumes = np.array([box.volume * self.scale**3 for box in types])
        self.volume = volumes[self.type] * self.count
        self.stock_volume = float(volumes @ self.stock)
        self.lowest = np.array([order.heights[box] * self.scale for box in self.boxes])
        self.room_area = order.reach[0] * order.reach[1] * self.scale**2
        self.narrowest, self.flattest = self.size[:2].min(axis=1), self.size[2].min()
        self.tolerance = order.tolerance * self.scale
        # The costs are in terms of a typical box of the order, so they suit any unit and any deck.
        share = volumes * self.stock / self.stock_volume
        self.typical_height = float(share @ self.lowest)
        self.typical_side = float(share @ np.sqrt(volumes / self.lowest))
        self.typical_volume = self.typical_side**2 * self.typical_height
        self.density = float(order.weight_of(stock)) / self.stock_volume
        ratio = self.rough_mass / self.volume / self.density if self.density else 1
        self.excess_weight = ((np.minimum(ratio, MOST_RATIO) - 1) * self.volume).astype(np.float32)
        self.own_cost = self._own_costs(np.array([pull.get(box, 0.0) for box in self.boxes]))

    def rough(self, lengths: Array) -> Array:
        return lengths if lengths.dtype == np.float32 else (lengths * self.scale).astype(np.float32)

    def block(self, number: int) -> Block:
        return self._tables[int(self.type[number])].blocks[int(self._place_in_table[number])]

    def _take_blocks(self, tables: Sequence[BlockTable]) -> None:
        """Those for which there is stock."""
        sizes = np.array([len(table.blocks) for table in tables], np.intp)
        types = np.repeat(np.arange(len(tables)), sizes)
        figures = np.concatenate([table.figures for table in tables], axis=1)
        kept = np.flatnonzero(figures[0] <= self.stock[types])
        count, columns, tiers, area, joints, self.bears, self.layers_above, self.mark = figures.take(kept, 1)
        self._tables, self.type = tables, types[kept]
        self._place_in_table = kept - starts_of(sizes)[self.type]
        self.count, self.tiers = count.astype(np.int32), tiers.astype(np.int32)
        self.size = np.concatenate([table.size for table in tables], axis=1).take(kept, axis=1)
        self.rough_size, self._joints = self.rough(self.size), joints * self.scale
        self.columns, self.first_column = columns.astype(np.intp), starts_of(figures[1])[kept]
        self.footprints = np.ascontiguousarray(np.concatenate([table.footprints for table in tables], axis=1))
        self.support_needed = np.concatenate([table.support_needed for table in tables])
        self.area = (area * self.scale**2).astype(np.float32)
        share, whole = self.order.min_support
        self.area_needed = self.area * np.float32(0.9999 * share / whole)

    def _own_costs(self, pull: Array) -> Array:
        """Broad and tall boxes are best placed early. A block earns for its joints as single boxes would."""
        weights, side, height = self.weights, self.typical_side, self.typical_height
        dz = self.rough_size[2].astype(np.float64)
        joined = self._joints * side * (weights.facing * dz + (weights.level + weights.like) * height)
        bulk, tallness = np.log(self.area / self.columns / side**2), np.log(dz / self.tiers / height)
        share = weights.volume + pull[self.type] + weights.bulk * bulk + weights.tall * tallness
        return np.asarray(-weights.joint * joined - share * self.volume, np.float32)
