"""The cubic recurrence against the paper's own stage program (18–23)."""

from collections import Counter, defaultdict
from itertools import product
from random import Random

from dplp.layer.hatefi.staircase import best_tiling
from dplp.searching.steps import finish


def stage_program(steps):
    """Every tiling, and each stage's states and decisions.

    Column k, counted from the far end, has rows k and up. A state gives each of the first k columns its last
    free row. A decision (j, row) takes columns j to k, from row k to that row.
    """
    states, decisions = defaultdict(set), defaultdict(set)

    def tilings(state):
        if not (k := len(state)):
            return [()]
        states[k].add(state)
        found = []
        for j in range(k):
            if state[j] == state[-1]:  # (20) and (21)
                decisions[k].add((j, state[-1]))
                following = (*state[:j], *[k - 1] * (k - 1 - j))  # (22)
                found += [(*rest, (j, k, state[-1])) for rest in tilings(following)]
        return found

    found = tilings((steps,) * steps)
    return found, [len(states[k]) for k in sorted(states)], [len(decisions[k]) for k in sorted(decisions)]


def staircase(steps, rng):
    """The lines between columns, from the far end, and between rows, from the bottom."""
    return sorted(rng.sample(range(10**6), steps + 1), reverse=True), sorted(
        rng.sample(range(10**6), steps + 1)
    )


def tile(xs, ys, payoffs):
    def payoff(dx, dy):
        yield
        return payoffs[dx, dy]

    return finish(best_tiling(list(zip(xs[1:], ys, strict=False)), xs[0], ys[-1], payoff))


def test_four_steps_have_the_papers_counts():
    tilings, states, decisions = stage_program(4)
    assert (len(tilings), states, decisions) == (14, [4, 6, 4, 1], [4, 6, 6, 4])
    asked = defaultdict(int)
    tile(*staircase(4, Random(0)), asked)
    assert len(asked) == len({rectangle for tiling in tilings for rectangle in tiling}) == 20


def test_the_recurrence_finds_the_stage_programs_best_tiling():
    rng = Random(3)
    for steps, _ in product(range(1, 7), range(20)):
        xs, ys = staircase(steps, rng)
        payoffs = defaultdict(lambda: rng.randrange(10**9))
        tilings = [
            [(xs[k], ys[k - 1], xs[j] - xs[k], ys[row] - ys[k - 1]) for j, k, row in tiling]
            for tiling in stage_program(steps)[0]
        ]
        best = max(tilings, key=lambda tiling, payoffs=payoffs: sum(payoffs[box[2:]] for box in tiling))
        assert Counter(tile(xs, ys, payoffs)) == Counter(best)
