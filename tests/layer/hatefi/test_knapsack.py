from random import Random

from dplp.layer.hatefi.knapsack import best_strips
from dplp.searching.steps import finish


def test_useful_numbers_give_what_every_integer_gives():
    rng = Random(1)
    for _ in range(300):
        widths = [rng.randint(3, 40) for _ in range(rng.randint(1, 6))]
        values, room = [width * 10 + rng.randint(-25, 25) for width in widths], rng.randint(1, 150)
        best = [0]
        for width in range(1, room + 1):
            best.append(
                max([0, *(best[width - w] + v for w, v in zip(widths, values, strict=True) if w <= width)])
            )
        chosen = finish(best_strips(widths, values, room))
        assert sum(widths[index] for index in chosen) <= room
        assert sum(values[index] for index in chosen) == best[room]


def test_millions_of_useful_numbers_are_thinned_at_little_cost():
    widths = Random(2).sample(range(20_000_000, 90_000_000), 30)
    chosen = finish(best_strips(widths, widths, 10**9))
    assert 0.9999 * 10**9 < sum(widths[index] for index in chosen) <= 10**9
