"""What one layer may take, and what each box is worth to it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from .placed_pattern import PlacedPattern
from .scaled_problem import ScaledProblem


@dataclass
class Allowance:
    """`needs` are unmet minimums. Their weight is set aside already, so `spare_weight` is for the others."""

    scaled: ScaledProblem
    stock: dict[int, int]
    prices: Sequence[int]
    needs: dict[int, int] = field(default_factory=dict)
    spare_weight: int | None = None
    max_dispersion: int | None = None

    @cached_property
    def _urgency(self) -> int:
        """A price for area at which the smallest box that must ship outweighs a whole layer of others."""
        areas = self.scaled.areas
        best_price = max(self.prices[box] // areas[box] + 1 for box in [*self.stock, *self.needs])
        return best_price * (2 * self.scaled.room // min(areas[box] for box in self.needs))

    def available(self, box: int) -> int:
        count, weight = self.stock.get(box, 0), self.scaled.types[box].weight
        if self.spare_weight is None or not weight:
            return count
        return min(count, self.needs.get(box, 0) + self.spare_weight // weight)

    def gain(self, box: int, count: int) -> int:
        gain = count * self.prices[box]
        if box in self.needs:
            gain += min(count, self.needs[box]) * self.scaled.areas[box] * self._urgency
        return gain

    def score(self, counts: dict[int, int]) -> int:
        return sum(self.gain(box, count) for box, count in counts.items() if count)

    def take(self, box: int, count: int) -> None:
        needed = min(count, self.needs.get(box, 0))
        for side in self.scaled.sides[self.scaled.box_of[box]]:
            if side in self.stock:
                self.stock[side] -= count
            if side in self.needs:
                self.needs[side] -= needed
        if self.spare_weight is not None:
            self.spare_weight -= (count - needed) * self.scaled.types[box].weight

    def copy(self) -> "Allowance":
        return replace(self, stock=dict(self.stock), needs=dict(self.needs))

    def part(self, types: Iterable[int], reserved: Mapping[int, int] | None = None) -> "Allowance":
        """For these types alone, after the reserved boxes. Its stock has only what can be taken."""
        rest = self.copy() if reserved else self
        for box, count in (reserved or {}).items():
            if count > 0 and (sides := self.scaled.sides.get(self.scaled.box_of[box])):
                rest.take(sides[0], min(count, rest.available(sides[0])))
        stock = {box: count for box in types if (count := rest.available(box)) > 0}
        needs = {box: need for box, need in rest.needs.items() if need and box in stock}
        return Allowance(self.scaled, stock, self.prices, needs, rest.spare_weight, self.max_dispersion)

    def allowed(self, counts: dict[int, int]) -> dict[int, int]:
        """As many of these boxes as may go; under a weight limit, the best for their weight first."""
        types, spare = self.scaled.types, self.spare_weight
        kept = {box: min(count, self.stock.get(box, 0)) for box, count in counts.items()}
        if spare is not None and self.scaled.weight_of(kept) > spare:
            for box in sorted(kept, key=lambda box: -(self.prices[box] << 64) // (types[box].weight or 1)):
                if weight := types[box].weight:
                    needed = min(kept[box], self.needs.get(box, 0))
                    kept[box] = min(kept[box], needed + spare // weight)
                    spare -= (kept[box] - needed) * weight
        return kept

    def trim(self, pattern: PlacedPattern) -> PlacedPattern:
        return pattern.keeping(self.allowed(pattern.counts)).grouped(self.max_dispersion)


def whole_allowance(scaled: ScaledProblem, max_dispersion: int | None) -> Allowance:
    """All the stock, minimums and weight of a problem, at true values."""
    # Prices are scaled up so that a price per area is a fine enough integer. Floats would differ by platform.
    scale = max(scaled.areas) << 20
    prices = [box_type.value * scale or 1 for box_type in scaled.types]
    spare = None if scaled.max_weight is None else scaled.max_weight - scaled.weight_of(scaled.minimums)
    needs = {side: scaled.types[side].minimum for side in scaled.stock if scaled.types[side].minimum}
    return Allowance(scaled, dict(scaled.stock), prices, needs, spare, max_dispersion)


def area_prices(scaled: ScaledProblem) -> list[int]:
    """For when everything is to go on the pallet anyway, and a fuller layer is all that counts."""
    return [scaled.areas[box] << 20 for box in scaled.box_of]
