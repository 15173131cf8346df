import random
from fractions import Fraction
from itertools import pairwise

import pytest

from dplp.searching.steps import finish
from dplp.validator import Unstable, checked_load
from tests.validator.loads import problem_of, solids, staircase


def stands(boxes, weights=None):
    try:
        finish(checked_load(problem_of(boxes, weights), boxes))
    except Unstable:
        return False
    return True


def test_a_staircase_tips_though_each_box_has_enough_support():
    boxes = staircase(6, shift=110)
    with pytest.raises(Unstable, match=r"once box 4, 'B4' at \(330, 0, 750\), is set down, the load tips"):
        finish(checked_load(problem_of(boxes, min_support=0.7), boxes))
    assert stands(boxes[:3])


POST, PLANK = (0, 0, 0, 200, 100, 100), (0, 0, 100, 400, 100, 20)
INNER, OUTER = (0, 0, 120, 100, 100, 100), (300, 0, 120, 100, 100, 100)


def test_a_counterweight_holds_only_if_it_is_heavy_enough_and_comes_first():
    assert stands(solids(POST, PLANK, INNER, OUTER), [1, 1, 10, 10])
    assert not stands(solids(POST, PLANK, INNER, OUTER), [1, 1, 10, 10.01])
    assert not stands(solids(POST, PLANK, OUTER, INNER), [1, 1, 10, 10])


def test_a_centre_must_be_among_the_supports_on_both_axes_at_once():
    posts = (0, 0, 0, 400, 50, 100), (0, 50, 0, 50, 350, 100)
    assert stands(solids(*posts, (0, 0, 100, 400, 400, 20)))
    assert not stands(solids(*posts, (0, 0, 100, 460, 460, 20)))


def tower_stands(boxes, weights):
    """A plain rule that holds for single towers: above each joint, the common centre is over the contact."""
    for count in range(2, len(boxes) + 1):
        for joint, (lower, upper) in enumerate(pairwise(boxes[:count]), 1):
            above = list(zip(boxes[joint:count], weights[joint:count], strict=True))
            for at, size in ((1, 4), (2, 5)):
                moment = sum(weight * Fraction(box[at] + box[size] / 2) for box, weight in above)
                centre = moment / sum(weight for _, weight in above)
                ends = lower[at] + lower[size], upper[at] + upper[size]
                if not max(lower[at], upper[at]) <= centre <= min(ends):
                    return False
    return True


def test_random_towers_stand_exactly_when_the_plain_rule_says_so():
    rng, verdicts = random.Random(0), []
    for _ in range(200):
        places = [(rng.randrange(0, 200, 10), rng.randrange(0, 130, 10)) for _ in range(rng.randint(3, 7))]
        boxes = solids(*((x, y, 50 * level, 300, 220, 50) for level, (x, y) in enumerate(places)))
        weights = [rng.choice([1, 2, 20]) for _ in boxes]
        verdicts.append(tower_stands(boxes, weights))
        assert stands(boxes, weights) == verdicts[-1], (boxes, weights)
    assert 40 < sum(verdicts) < 160


def test_a_load_that_only_just_balances_fails_with_a_margin():
    boxes = staircase(4, shift=95)
    problem = problem_of(boxes)
    finish(checked_load(problem, boxes))
    with pytest.raises(Unstable):
        finish(checked_load(problem, boxes, margin=0.1))
