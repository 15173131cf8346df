"""An order in whole numbers. One scale serves all three axes, and z counts from the deck."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple, Self, TypeAlias

from ..problem import Problem
from ..searching.scale import Scale
from ..shipment import Load

#: The most boxes in an order.
MOST_BOXES = 100_000

Shape: TypeAlias = tuple[int, int, int]
#: How many boxes there are of each type, by its index in the problem.
Stock: TypeAlias = Counter[int]


class BoxType(NamedTuple):
    """`shapes` has each (dx, dy, dz) in which the box may lie. A limit that isn't given is None.

    Unless every box has a weight, its volume stands in for it.
    """

    shapes: tuple[Shape, ...]
    volume: int
    weight: int
    value: int
    group: str | None
    max_load: int | None
    max_layers_above: int | None


@dataclass(frozen=True, eq=False)
class ScaledOrder:
    problem: Problem
    types: tuple[BoxType, ...]
    length: int
    width: int
    overhang: tuple[int, int]
    gap: int
    headroom: int
    max_weight: int | None
    tolerance: int
    min_support: tuple[int, int]
    size_scale: Scale
    value_scale: Scale

    @classmethod
    def of(cls, problem: Problem, placed: Iterable[Decimal] = ()) -> Self:
        """`placed` has further lengths that must come out whole."""
        pallet, boxes = problem.pallet, problem.boxes
        lengths = [pallet.length, pallet.width, pallet.overhang_length, pallet.overhang_width, pallet.gap]
        sides = [side for box in boxes for side in (box.length, box.width, box.height)]
        heights = [pallet.height, pallet.max_height, problem.support_tolerance]
        # Halves, so that anything can be centred exactly.
        size = Scale.of([*lengths, *sides, *heights, *placed], finer=2)
        weight = Scale.of(
            [pallet.max_weight, *(part for box in boxes for part in (box.weight, box.max_load))]
        )
        length, width, past_x, past_y, gap = map(size.whole, lengths)
        value, weighed = Scale.of(box.value for box in boxes), all(box.weight is not None for box in boxes)
        volumes = [size.whole(box.length) * size.whole(box.width) * size.whole(box.height) for box in boxes]
        types = tuple(
            BoxType(
                tuple(sorted((size.whole(dx), size.whole(dy), size.whole(dz)) for dx, dy, dz in box.shapes)),
                volume,
                weight.whole(box.weight) if weighed else volume,
                volume if box.value is None else value.whole(box.value),
                box.group,
                None if box.max_load is None else weight.whole(box.max_load),
                box.max_layers_above,
            )
            for box, volume in zip(boxes, volumes, strict=True)
        )
        return cls(
            problem=problem,
            types=types,
            length=length,
            width=width,
            overhang=(past_x, past_y),
            gap=gap,
            headroom=size.whole(pallet.max_height) - size.whole(pallet.height),
            max_weight=None if pallet.max_weight is None else weight.whole(pallet.max_weight),
            tolerance=size.whole(problem.support_tolerance),
            min_support=pallet.min_support.as_integer_ratio(),
            size_scale=size,
            value_scale=Scale(size.parts**3) if boxes[0].value is None else value,
        )

    def without_overhang(self) -> Self:
        """The same order within the deck. A margin stays."""
        inside = min(0, self.overhang[0]), min(0, self.overhang[1])
        return self if inside == self.overhang else replace(self, overhang=inside)

    @property
    def reach(self) -> tuple[int, int]:
        """The length and width within which boxes must stay."""
        return self.length + 2 * self.overhang[0], self.width + 2 * self.overhang[1]

    @property
    def limits(self) -> "Limits":
        return Limits(self.headroom, self.max_weight)

    @property
    def room(self) -> int:
        return self.reach[0] * self.reach[1] * self.headroom

    def support_needed(self, dx: int, dy: int) -> int:
        share, whole = self.min_support
        return -(-dx * dy * share // whole)

    @cached_property
    def shapes(self) -> tuple[tuple[Shape, ...], ...]:
        """For each type, its shapes that fit within the limits on size."""
        length, width = self.reach
        return tuple(
            tuple(
                (dx, dy, dz)
                for dx, dy, dz in box.shapes
                if dx <= length and dy <= width and dz <= self.headroom
            )
            for box in self.types
        )

    @cached_property
    def heaviest_load(self) -> int:
        """More than any load, or any limit on one, can weigh."""
        return (self.max_weight or 0) + 2 * MOST_BOXES * max(box.weight for box in self.types)

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {box.name: number for number, box in enumerate(self.problem.boxes)}

    @cached_property
    def heights(self) -> tuple[int, ...]:
        """How high each type is when it lies as flat as it may, or 0 if it fits in no way."""
        return tuple(min((dz for *_, dz in shapes), default=0) for shapes in self.shapes)

    @cached_property
    def thinnest(self) -> int:
        return min(filter(None, self.heights))

    def rests_on_deck(self, shape: Shape) -> bool:
        dx, dy, _ = shape
        return min(dx, self.length) * min(dy, self.width) >= self.support_needed(dx, dy)

    def stock_of(self, counts: Mapping[str, int]) -> Stock:
        return Counter({self.numbers[name]: count for name, count in counts.items()})

    def loaded_on(self, loads: Iterable[Load]) -> Stock:
        stock: Stock = Counter()
        for load in loads:
            stock.update({self.numbers[name]: count * load.copies for name, count in load.counts.items()})
        return stock

    def names_of(self, stock: Stock) -> list[str]:
        return [self.problem.boxes[box].name for box in sorted(stock)]

    def volume_of(self, stock: Stock) -> int:
        return sum(self.types[box].volume * count for box, count in stock.items())

    def weight_of(self, stock: Stock) -> int:
        return sum(self.types[box].weight * count for box, count in stock.items())

    def value_of(self, stock: Stock) -> int:
        return sum(self.types[box].value * count for box, count in stock.items())

    def use_of(self, stock: Stock) -> float:
        """How many pallets' room these boxes take, or how many pallets' weight if that is more."""
        by_weight = self.weight_of(stock) / self.max_weight if self.max_weight else 0
        return max(self.volume_of(stock) / self.room, by_weight)

    def most_on_a_pallet(self, box: int) -> int:
        """By volume and weight alone."""
        box_type = self.types[box]
        most = self.room // box_type.volume
        return min(most, self.max_weight // box_type.weight) if self.max_weight and box_type.weight else most

    def group_of(self, stock: Stock) -> str | None:
        """For boxes that are all of one group."""
        return self.types[next(iter(stock))].group

    def by_group(self, stock: Stock) -> dict[str | None, Stock]:
        groups: dict[str | None, Stock] = {}
        for box in sorted(+stock):
            groups.setdefault(self.types[box].group, Counter())[box] = stock[box]
        return groups


class Limits(NamedTuple):
    """On one load. They may be tighter than the pallet's."""

    height: int
    weight: int | None
