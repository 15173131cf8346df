"""The knapsacks behind the choice of layers and the bounds, in exact integers."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple, TypeAlias

from ...searching.steps import Steps
from .. import tuning


class Item(NamedTuple):
    key: int
    size: int
    value: int
    quantity: int


#: The last item taken and how often, and the choice that it was added to.
Choice: TypeAlias = "tuple[int, int, Choice] | None"
State: TypeAlias = tuple[int, int, Choice]


def densest_first(items: Iterable[Item]) -> list[Item]:
    """The items worth taking. The shift is wide enough to tell any two ratios apart."""
    useful = [item for item in items if item.value > 0 and item.quantity > 0]
    shift = 2 * max((item.size.bit_length() for item in useful), default=0)
    return sorted(useful, key=lambda item: (item.size > 0, -((item.value << shift) // (item.size or 1))))


def fractional_knapsack(ranked: Sequence[Item], room: int) -> tuple[int, dict[int, int]]:
    """The value if the last item could be cut to fit, which is a bound, and the whole items taken."""
    total, counts = 0, {}
    for key, size, value, most in ranked:
        if size * most > room:
            counts[key] = room // size
            return total + value * room // size, counts
        counts[key] = most
        room -= size * most
        total += value * most
    return total, counts


def integer_knapsack(items: Iterable[Item], room: int) -> tuple[int, dict[int, int]]:
    """A bound, and the best whole counts found by branch and bound. They agree unless it was cut short."""
    ranked = densest_first(items)
    sizes = [0, *accumulate(item.size * item.quantity for item in ranked)]
    values = [0, *accumulate(item.value * item.quantity for item in ranked)]

    def relaxed(first: int, left: int) -> int:
        end = bisect_right(sizes, sizes[first] + left, first) - 1
        rest = left - sizes[end] + sizes[first]
        cut = ranked[end].value * rest // ranked[end].size if end < len(ranked) else 0
        return values[end] - values[first] + cut

    taken: list[int] = []
    best, best_taken, left, total = -1, taken, room, 0
    for _ in range(tuning.KNAPSACK_NODES + len(ranked)):
        if len(taken) < len(ranked):
            _, size, value, most = ranked[len(taken)]
            count = min(most, left // size) if size else most
        else:
            if total > best:
                best, best_taken = total, list(taken)
            count = -1
        while count < 0 or total + count * value + relaxed(len(taken) + 1, left - count * size) <= best:
            if not taken:
                return best, {item.key: count for item, count in zip(ranked, best_taken, strict=True)}
            count = taken.pop()
            _, size, value, _ = ranked[len(taken)]
            left, total, count = left + count * size, total - count * value, count - 1
        taken.append(count)
        left, total = left - count * size, total + count * value
    return relaxed(0, room), {item.key: count for item, count in zip(ranked, best_taken, strict=True)}


def frontier(items: Iterable[Item], room: int, *, optimistic: bool) -> Steps[list[State]]:
    """Each (size, value, choice) that is worth more than every smaller one, so the best for any room.

    Past a limit, neighbours merge. An optimistic merge keeps a bound true; the other keeps choices real.
    """
    states: list[State] = [(0, 0, None)]
    for key, size, value, most in items:
        left, times = min(most, room // size), 1
        while left:
            times = min(times, left)
            step, gain = times * size, times * value
            grown = [(at + step, worth + gain, (key, times, how)) for at, worth, how in states]
            merged, states = sorted([*states, *grown], key=lambda state: (state[0], -state[1])), []
            for state in merged:
                if state[0] <= room and (not states or state[1] > states[-1][1]):
                    states.append(state)
            if len(states) > tuning.KNAPSACK_STATES:
                pairs = zip(states[1::2], [*states[2::2], states[-1]], strict=False)
                states[1:] = [(low[0], high[1], None) if optimistic else high for low, high in pairs]
            left, times = left - times, 2 * times
            yield
    return states


def best_state(states: Sequence[State], room: int) -> State:
    return states[bisect_right(states, room, key=lambda state: state[0]) - 1]


def chosen(choice: Choice) -> list[int]:
    """Each item's key, as often as it was taken."""
    keys: list[int] = []
    while choice:
        key, times, choice = choice
        keys += [key] * times
    return keys
