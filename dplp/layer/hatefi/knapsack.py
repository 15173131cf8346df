"""Phase II: how many of each strip to lay across a rectangle (15–17)."""

from collections.abc import Sequence
from typing import TypeAlias

from ...searching.steps import Steps

#: Sizes with many decimals have millions of useful numbers. Past this many, an even sample is kept.
MOST_SUMS = 1_500

#: The last strip taken, and the choice that it was added to.
Choice: TypeAlias = "tuple[int, int, Choice] | None"


def best_strips(widths: Sequence[int], values: Sequence[int], room: int) -> Steps[list[int]]:
    """The index of each strip to lay, repeated as often as it is used.

    The states are Herz's useful numbers: the sums of strip widths that can occur. A sum is kept only if it
    is worth more than every smaller one, and if it could still beat the best.
    """
    order = _undominated(widths, values)
    order.sort(key=lambda index: -((values[index] << 64) // widths[index]))
    sums: list[tuple[int, int, Choice]] = [(0, 0, None)]
    for index in order:
        width, value = widths[index], values[index]
        best = sums[-1]
        sums = [total for total in sums[:-1] if (best[1] - total[1]) * width <= (room - total[0]) * value] + [
            best
        ]
        times = 1
        while times * width <= room:  # doubling reaches every multiple (17)
            step, gain = times * width, times * value
            grown: list[tuple[int, int, Choice]] = [
                (at + step, worth + gain, (index, times, how)) for at, worth, how in sums if at + step <= room
            ]
            sums = _improving(sums + grown)
            times *= 2
            if len(sums) > 100:
                yield
    chosen, choice = [], sums[-1][2]
    while choice:
        index, times, choice = choice
        chosen += [index] * times
    return chosen[::-1]


def _undominated(widths: Sequence[int], values: Sequence[int]) -> list[int]:
    kept: list[int] = []
    for index in sorted(range(len(widths)), key=lambda index: (widths[index], -values[index])):
        if not kept or values[index] > values[kept[-1]]:
            kept.append(index)
    return kept


def _improving(sums: list[tuple[int, int, Choice]]) -> list[tuple[int, int, Choice]]:
    sums.sort(key=lambda total: total[0])
    kept = sums[:1]
    for total in sums:
        if total[1] > kept[-1][1]:
            if total[0] == kept[-1][0]:
                kept.pop()
            kept.append(total)
    return kept if len(kept) <= MOST_SUMS else [*kept[:-1:2], kept[-1]]
