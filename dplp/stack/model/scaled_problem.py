"""A problem in whole numbers, and the way back to decimals. Gap and overhang are folded in here, once.

Each box, and the deck, is grown by the gap at its far ends. Grown boxes that touch are then one gap apart.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, Self, TypeAlias

from ...layer import Block, BoxType
from ...problem import Problem
from ...problem.limits import MAX_LAYERS
from ...searching.scale import Scale

Obstacle: TypeAlias = Literal["quantity", "size", "height", "weight", "support"]


class Rect(NamedTuple):
    left: int
    bottom: int
    right: int
    top: int

    @property
    def length(self) -> int:
        return self.right - self.left

    @property
    def width(self) -> int:
        return self.top - self.bottom

    def encloses(self, inner: "Rect") -> bool:
        return self[0] <= inner[0] and self[1] <= inner[1] and inner[2] <= self[2] and inner[3] <= self[3]

    def fits(self, other: "Rect") -> bool:
        """Whether the other could be moved inside it."""
        return other.length <= self.length and other.width <= self.width

    def confine(self, inner: "Rect", x: int, y: int) -> tuple[int, int]:
        """The move nearest to (x, y) after which the inner one is inside it."""
        x = min(max(x, self.left - inner.left), self.right - inner.right)
        return x, min(max(y, self.bottom - inner.bottom), self.top - inner.top)

    def as_block(self) -> Block:
        return Block(-1, self.left, self.bottom, self.length, self.width)


@dataclass(frozen=True, eq=False)
class ScaledProblem:
    """`types`, `heights` and `layers_above` follow the problem's boxes. `headroom` is over the deck."""

    length: int
    width: int
    gap: int
    overhang: tuple[int, int]
    types: tuple[BoxType, ...]
    heights: tuple[int, ...]
    layers_above: tuple[int, ...]
    headroom: int | None
    max_weight: int | None
    support: tuple[int, int]
    interlock: bool
    size_scale: Scale
    value_scale: Scale
    height_scale: Scale
    weight_scale: Scale

    @classmethod
    def of(cls, problem: Problem) -> Self:
        pallet, boxes = problem.pallet, problem.boxes
        sizes = [pallet.length, pallet.width, pallet.gap, pallet.overhang_length, pallet.overhang_width]
        # Halves, so that anything can be centred exactly.
        size = Scale.of([*sizes, *(side for box in boxes for side in (box.length, box.width))], finer=2)
        worths = [box.worth for box in boxes]
        value = Scale.of(worths)
        height = Scale.of([pallet.height, pallet.max_height, *(box.height for box in boxes)])
        weight = Scale.of([pallet.max_weight, *(box.weight for box in boxes)])
        length, width, gap, past_x, past_y = map(size.whole, sizes)
        types = tuple(
            BoxType(
                size.whole(box.length) + gap,
                size.whole(box.width) + gap,
                value.whole(worth),
                box.rotate,
                box.quantity,
                box.minimum,
                weight.whole(box.weight),
            )
            for box, worth in zip(boxes, worths, strict=True)
        )
        headroom = height.whole(pallet.max_height) - height.whole(pallet.height)
        above = (box.max_layers_above for box in boxes)
        return cls(
            length=length + gap,
            width=width + gap,
            gap=gap,
            overhang=(past_x, past_y),
            types=types,
            heights=tuple(height.whole(box.height) for box in boxes),
            layers_above=tuple(MAX_LAYERS if most is None else most for most in above),
            headroom=None if pallet.max_height is None else headroom,
            max_weight=None if pallet.max_weight is None else weight.whole(pallet.max_weight),
            support=pallet.min_support.as_integer_ratio(),
            interlock=pallet.interlock,
            size_scale=size,
            value_scale=value,
            height_scale=height,
            weight_scale=weight,
        )

    def within(self, past_x: int, past_y: int) -> Self:
        """The same problem with at most this overhang."""
        overhang = min(past_x, self.overhang[0]), min(past_y, self.overhang[1])
        return self if overhang == self.overhang else replace(self, overhang=overhang)

    @cached_property
    def reach(self) -> Rect:
        """Where boxes may be."""
        past_x, past_y = self.overhang
        return Rect(-past_x, -past_y, self.length + past_x, self.width + past_y)

    @cached_property
    def bare(self) -> Rect:
        """The reach without any overhang."""
        return self.within(0, 0).reach

    def limit_for(self, outline: Rect) -> Rect:
        """Where something may be put: past the deck only along an axis on which it is the larger."""
        along = self.bare if outline.length <= self.bare.length else self.reach
        across = self.bare if outline.width <= self.bare.width else self.reach
        return Rect(along.left, across.bottom, along.right, across.top)

    @cached_property
    def room(self) -> int:
        return self.reach.length * self.reach.width

    @cached_property
    def deck(self) -> tuple[Block, ...]:
        """The deck as if it were a layer of one box, for the first layer to rest on."""
        return (Block(-1, 0, 0, self.length, self.width),)

    @cached_property
    def areas(self) -> tuple[int, ...]:
        return tuple(box_type.length * box_type.width for box_type in self.types)

    def volume(self, box: int) -> int:
        """The room that a box takes: only its area, where a load has one layer."""
        return self.areas[box] * (self.heights[box] if self.max_layers > 1 else 1)

    def volume_of(self, counts: Mapping[int, int]) -> int:
        return sum(self.volume(box) * count for box, count in counts.items())

    def weight_of(self, counts: Mapping[int, int]) -> int:
        return sum(self.types[box].weight * count for box, count in counts.items())

    @cached_property
    def obstacles(self) -> dict[int, Obstacle]:
        """The types of which no load can hold even one, each with the reason."""
        found: dict[int, Obstacle] = {}
        for index, box_type in enumerate(self.types):
            if box_type.quantity == 0:
                found[index] = "quantity"
            elif not box_type.extents(self.reach.length, self.reach.width):
                found[index] = "size"
            elif self.headroom is not None and self.heights[index] > self.headroom:
                found[index] = "height"
            elif self.max_weight is not None and box_type.weight > self.max_weight:
                found[index] = "weight"
        rest = [index for index in range(len(self.types)) if index not in found]
        # A box too large for the deck to hold may still rest on a wider layer of other boxes.
        unheld = [index for index in rest if not self.held_extents(index)] if max(self.overhang) > 0 else []
        if self.headroom is None or len(unheld) == len(rest):
            found.update(dict.fromkeys(unheld, "support"))
        return found

    def give(self, side: int) -> int:
        """How far a box with this side can pass an edge, and keep its support."""
        needed, whole = self.support
        return (side - self.gap) * (whole - needed) // whole

    def held_extents(self, index: int) -> list[tuple[int, int]]:
        """Each (dx, dy) in which one box, centred, has its support from the deck."""
        gap, (needed, whole) = self.gap, self.support
        return [
            (dx, dy)
            for dx, dy in self.types[index].extents(self.reach.length, self.reach.width)
            if (min(dx, self.length) - gap) * (min(dy, self.width) - gap) * whole
            >= (dx - gap) * (dy - gap) * needed
        ]

    @cached_property
    def max_layers(self) -> int:
        usable = [index for index in range(len(self.types)) if index not in self.obstacles]
        if self.headroom is None or not usable:
            return 1
        lowest = min(self.heights[index] for index in usable)
        return min(MAX_LAYERS, self.headroom // lowest, 1 + max(self.layers_above[index] for index in usable))

    @cached_property
    def stock(self) -> dict[int, int]:
        """For each usable type, a number that no load can pass. A quantity beyond it is as good as none."""
        stock = {}
        for index, box_type in enumerate(self.types):
            if index not in self.obstacles:
                most = self.room // self.areas[index] * self.layers_of(index)
                if self.max_weight is not None and box_type.weight:
                    most = min(most, self.max_weight // box_type.weight)
                stock[index] = most if box_type.quantity is None else min(most, box_type.quantity)
        return stock

    def layers_of(self, index: int) -> int:
        """The most layers that can hold a type."""
        if self.headroom is None:
            return 1
        return min(self.max_layers, self.headroom // self.heights[index], self.layers_above[index] + 1)

    @cached_property
    def minimums(self) -> dict[int, int]:
        return {index: box_type.minimum for index, box_type in enumerate(self.types) if box_type.minimum}

    @cached_property
    def by_height(self) -> dict[int, list[int]]:
        """The usable types that may share a layer under another, lowest first."""
        groups: dict[int, list[int]] = {}
        for index in sorted(self.stock, key=self.heights.__getitem__):
            groups.setdefault(self.heights[index], []).append(index)
        return groups

    def top_types(self, room: int) -> list[int]:
        """The types for a top layer that may be so tall."""
        return [box for box in self.stock if self.headroom is None or self.heights[box] <= room]

    def sturdy(self, types: Iterable[int], depth: int) -> list[int]:
        """Those that so many layers may lie above."""
        return [box for box in types if self.layers_above[box] >= depth]
