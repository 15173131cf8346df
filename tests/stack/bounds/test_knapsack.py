from itertools import product
from random import Random

from dplp.searching.steps import finish
from dplp.stack import tuning
from dplp.stack.bounds.knapsack import (
    Item,
    best_state,
    chosen,
    densest_first,
    fractional_knapsack,
    frontier,
    integer_knapsack,
)


def cases(least_size):
    rng = Random(5)
    for _ in range(200):
        items = [
            Item(key, rng.randint(least_size, 20), rng.randint(0, 30), rng.randint(0, 4)) for key in range(4)
        ]
        room = rng.randint(0, 90)
        choices = (
            dict(enumerate(counts)) for counts in product(*(range(item.quantity + 1) for item in items))
        )
        yield (
            items,
            room,
            max(value for size, value in (totals(items, box) for box in choices) if size <= room),
        )


def totals(items, counts):
    assert all(count <= items[key].quantity for key, count in counts.items())
    return tuple(sum(items[key][field] * count for key, count in counts.items()) for field in (1, 2))


def test_pick_finds_the_best_and_pour_bounds_it():
    for items, room, best in cases(0):
        bound, counts = integer_knapsack(items, room)
        size, value = totals(items, counts)
        assert size <= room
        assert value == bound == best <= fractional_knapsack(densest_first(items), room)[0]


def test_a_pick_that_is_cut_short_still_bounds(monkeypatch):
    monkeypatch.setattr(tuning, "KNAPSACK_NODES", 1)
    for items, room, best in cases(0):
        bound, counts = integer_knapsack(items, room)
        assert totals(items, counts)[1] <= best <= bound


def test_the_frontier_holds_the_best_choice():
    for items, room, best in cases(1):
        size, value, choice = best_state(finish(frontier(items, room + 9, optimistic=False)), room)
        keys = chosen(choice)
        assert totals(items, {key: keys.count(key) for key in keys}) == (size, value)
        assert value == best


def test_a_thinned_frontier_errs_only_on_the_side_asked_for(monkeypatch):
    monkeypatch.setattr(tuning, "KNAPSACK_STATES", 3)
    for items, room, best in cases(1):
        low, high = (
            best_state(finish(frontier(items, room + 9, optimistic=box)), room)[1] for box in (False, True)
        )
        assert low <= best <= high
