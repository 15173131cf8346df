"""The sweeps against their plain twins, which look at every pair of boxes."""

from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as some

from dplp.searching.steps import finish
from dplp.validator.plane import Collision, count_clusters, resting_areas

BOXES = some.lists(
    some.builds(
        lambda x, y, dx, dy: (x, y, x + dx, y + dy), *[some.integers(-2, 8)] * 2, *[some.integers(1, 4)] * 2
    ),
    min_size=1,
    max_size=30,
)
SEEDED = settings(max_examples=200, derandomize=True, deadline=None, database=None)


def shared(one, other, gap=0):
    return [min(one[axis + 2], other[axis + 2]) + gap - max(one[axis], other[axis]) for axis in (0, 1)]


def apart(boxes, gap=0):
    kept = []
    for box in boxes:
        if all(min(shared(box, other, gap)) <= 0 for other in kept):
            kept.append(box)
    return kept


@SEEDED
@given(BOXES, some.integers(0, 1), some.integers(1, 2))
def test_clusters_are_those_of_boxes_that_share_an_edge(boxes, gap, kinds):
    boxes = apart(boxes, gap)
    names = [str(index % kinds) for index in range(len(boxes))]
    labels = list(range(len(boxes)))
    for one, other in combinations(range(len(boxes)), 2):
        least, most = sorted(shared(boxes[one], boxes[other], gap))
        if names[one] == names[other] and least == 0 < most:
            labels = [labels[one] if label == labels[other] else label for label in labels]
    assert finish(count_clusters(boxes, names, gap)) == len(set(labels))


@SEEDED
@given(BOXES, BOXES, some.integers(0, 1))
def test_any_one_box_too_close_is_found(boxes, extra, gap):
    boxes = [*apart(boxes, gap), extra[0]]
    if apart(boxes, gap) != boxes:
        with pytest.raises(Collision) as collision:
            finish(count_clusters(boxes, "a" * len(boxes), gap))
        assert min(shared(*(boxes[index] for index in collision.value.args), gap)) > 0


@SEEDED
@given(BOXES, BOXES)
def test_resting_areas_add_up_every_overlap(upper, lower):
    lower = apart(lower)
    overlaps = [[shared(box, under) for under in lower] for box in upper]
    assert list(resting_areas(upper, lower)) == [sum(max(x, 0) * max(y, 0) for x, y in it) for it in overlaps]
