"""Phases I and II for one rectangle, on the boxes and the weight that are left."""

from collections.abc import Callable, Iterator
from itertools import islice

from ...searching.steps import Steps
from .. import LayerProblem
from .knapsack import best_strips
from .strips import Strip, strips_of

TYPES_PER_STEP = 32
#: With limited stock a rectangle is solved many times, so it considers only so many types at once.
TYPES_IN_STOCK = 20


class Stock:
    """A `turned` rectangle has its longer side across the pallet, which matters if a box may not rotate."""

    def __init__(self, problem: LayerProblem) -> None:
        types = self._types = problem.types
        areas = [box_type.length * box_type.width for box_type in types]
        room = problem.length * problem.width
        self._left = [
            room // area if box_type.quantity is None else box_type.quantity
            for box_type, area in zip(types, areas, strict=True)
        ]
        self._weight = problem.max_weight
        self._limited = self._weight is not None or any(box_type.quantity is not None for box_type in types)
        self._order = list(range(len(types)))
        if self._limited:
            self._order.sort(
                key=lambda box: (-((types[box].value << 128) // areas[box]), -self._left[box] * areas[box])
            )
        self._narrowest = min((min(box_type.length, box_type.width) for box_type in types), default=0)
        self._payoffs: dict[tuple[int, int, bool], int] = {}

    def take(self, length: int, width: int, turned: bool) -> Steps[list[Strip]]:
        """The strips to lay. The knapsack assumes endless stock, so the rest may be solved anew."""
        laid: list[Strip] = []
        while chosen := (yield from self._choose(length, width, turned)):
            before = len(laid)
            for strip in chosen:
                if strip.boxes <= self._available(strip.box):
                    laid.append(strip)
                    width -= strip.width
                    self._left[strip.box] -= strip.boxes
                    if self._weight is not None:
                        self._weight -= strip.boxes * self._types[strip.box].weight
            if self._limited:
                self._payoffs.clear()
            if len(laid) - before == len(chosen):
                break
        return laid

    def payoff(self, turned: bool) -> Callable[[int, int], Steps[int]]:
        """The paper's R: the value that phases I and II reach in a candidate rectangle."""

        def value_in(dx: int, dy: int) -> Steps[int]:
            if (key := (max(dx, dy), min(dx, dy), turned != (dy > dx))) not in self._payoffs:
                self._payoffs[key] = sum(map(self._value, (yield from self._choose(*key))))
            return self._payoffs[key]

        return value_in

    def _available(self, index: int) -> int:
        left, each = self._left[index], self._types[index].weight
        return min(left, self._weight // each) if self._weight is not None and each else left

    def _choose(self, length: int, width: int, turned: bool) -> Steps[list[Strip]]:
        if width < self._narrowest:
            return []
        strips: list[Strip] = []
        for number, made in enumerate(
            islice(self._strips(length, width, turned), TYPES_IN_STOCK if self._limited else None)
        ):
            strips += made
            if number % TYPES_PER_STEP == 0:
                yield
        # The 1 lets a box of no value take room that nothing else wants.
        values = [self._value(strip) * 2**16 or 1 for strip in strips]
        return [
            strips[index]
            for index in (yield from best_strips([strip.width for strip in strips], values, width))
        ]

    def _strips(self, length: int, width: int, turned: bool) -> Iterator[list[Strip]]:
        for index in self._order:
            box_type = self._types[index]
            if min(box_type.length, box_type.width) <= width and (left := self._available(index)) > 0:
                extents = (
                    [extent[::-1] for extent in box_type.extents(width, length)]
                    if turned
                    else box_type.extents(length, width)
                )
                if extents:
                    yield strips_of(index, extents, length, width, left)

    def _value(self, strip: Strip) -> int:
        return strip.boxes * self._types[strip.box].value
