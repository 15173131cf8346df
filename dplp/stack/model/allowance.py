"""What one layer may take, and what each box is worth to it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from .placed_pattern import PlacedPattern
from .scaled_problem import ScaledProblem


def value_prices(grid: ScaledProblem) -> list[int]:
    """Values, scaled so that a price per area is a fine enough integer. Floats would differ by platform."""
    scale = max(grid.areas) << 20
    return [kind.value * scale or 1 for kind in grid.kinds]


def area_prices(grid: ScaledProblem) -> list[int]:
    """For when everything is to go on the pallet anyway, and a fuller layer is all that counts."""
    return [area << 20 for area in grid.areas]


@dataclass
class Allowance:
    """`needs` are unmet minimums. Their weight is set aside already, so `spare_weight` is for the others."""

    grid: ScaledProblem
    stock: dict[int, int]
    prices: Sequence[int]
    needs: dict[int, int] = field(default_factory=dict)
    spare_weight: int | None = None
    max_dispersion: int | None = None

    @cached_property
    def _urgency(self) -> int:
        """A price for area at which the smallest box that must ship outweighs a whole layer of others."""
        areas = self.grid.areas
        best_price = max(self.prices[kind] // areas[kind] + 1 for kind in [*self.stock, *self.needs])
        return best_price * (2 * self.grid.room // min(areas[kind] for kind in self.needs))

    def available(self, kind: int) -> int:
        count, weight = self.stock.get(kind, 0), self.grid.kinds[kind].weight
        if self.spare_weight is None or not weight:
            return count
        return min(count, self.needs.get(kind, 0) + self.spare_weight // weight)

    def gain(self, kind: int, count: int) -> int:
        gain = count * self.prices[kind]
        if kind in self.needs:
            gain += min(count, self.needs[kind]) * self.grid.areas[kind] * self._urgency
        return gain

    def score(self, counts: dict[int, int]) -> int:
        return sum(self.gain(kind, count) for kind, count in counts.items() if count)

    def take(self, kind: int, count: int) -> None:
        needed = min(count, self.needs.get(kind, 0))
        self.stock[kind] -= count
        if needed:
            self.needs[kind] -= needed
        if self.spare_weight is not None:
            self.spare_weight -= (count - needed) * self.grid.kinds[kind].weight

    def copy(self) -> "Allowance":
        return Allowance(
            self.grid, dict(self.stock), self.prices, dict(self.needs), self.spare_weight, self.max_dispersion
        )

    def part(self, kinds: Iterable[int], reserved: Mapping[int, int] | None = None) -> "Allowance":
        """The order for these kinds alone, after the reserved boxes. Its stock has only what can be taken."""
        rest = self.copy() if reserved else self
        for kind, count in (reserved or {}).items():
            if count > 0 and kind in rest.stock:
                rest.take(kind, min(count, rest.available(kind)))
        stock = {kind: count for kind in kinds if (count := rest.available(kind)) > 0}
        needs = {kind: need for kind, need in rest.needs.items() if need and kind in stock}
        return Allowance(self.grid, stock, self.prices, needs, rest.spare_weight, self.max_dispersion)

    def allowed(self, counts: dict[int, int]) -> dict[int, int]:
        """As many of these boxes as may go; under a weight limit, the best for their weight first."""
        kinds, spare = self.grid.kinds, self.spare_weight
        kept = {kind: min(count, self.stock.get(kind, 0)) for kind, count in counts.items()}
        if spare is not None and sum(count * kinds[kind].weight for kind, count in kept.items()) > spare:
            for kind in sorted(
                kept, key=lambda kind: -(self.prices[kind] << 64) // (kinds[kind].weight or 1)
            ):
                if weight := kinds[kind].weight:
                    needed = min(kept[kind], self.needs.get(kind, 0))
                    kept[kind] = min(kept[kind], needed + spare // weight)
                    spare -= (kept[kind] - needed) * weight
        return kept

    def trim(self, tier: PlacedPattern) -> PlacedPattern:
        return tier.keeping(self.allowed(tier.counts)).grouped(self.max_dispersion)


def whole_order(grid: ScaledProblem, max_dispersion: int | None) -> Allowance:
    """All the stock, minimums and weight of a problem, at true values."""
    needed = sum(grid.kinds[kind].weight * least for kind, least in grid.minimums.items())
    spare = None if grid.max_weight is None else grid.max_weight - needed
    return Allowance(grid, dict(grid.stock), value_prices(grid), dict(grid.minimums), spare, max_dispersion)
