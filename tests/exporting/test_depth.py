import random

from dplp.exporting.depth import painting_order
from tests.validator.loads import solids


def depth_at(box, x, y):
    """Where the line of sight through (x, y, 0) leaves the box, towards the eye. None if it misses."""
    starts = [float(box.x) - x, float(box.y) - y, float(box.z)]
    leaves = min(start + float(size) for start, size in zip(starts, box[4:], strict=True))
    return leaves if max(starts) < leaves else None


def assert_the_nearest_box_shows_everywhere(boxes):
    order = painting_order(boxes)
    assert sorted(order) == list(range(len(boxes)))
    # Corners are whole numbers, so these points meet every triangle into which the outlines cut the picture.
    for x, y in ((x + u, y + 1 - u) for x in range(-8, 8) for y in range(-8, 8) for u in (0.3, 0.7)):
        hit = {index: depth for index, box in enumerate(boxes) if (depth := depth_at(box, x, y)) is not None}
        painted = [index for index, cut_by in order.items() if index in hit and not hit.keys() & cut_by]
        assert painted[-1:] == sorted(hit, key=hit.get)[-1:]
    return order


def test_three_boxes_that_hide_each_other_in_a_ring():
    ring = solids((0, 1, 0, 3, 1, 1), (0, 0, 1, 1, 3, 1), (1, 0, 0, 1, 1, 3))
    assert any(assert_the_nearest_box_shows_everywhere(ring).values())


def test_random_heaps():
    rng = random.Random(0)
    for _ in range(12):
        heap = []
        for _ in range(40):
            box = [rng.randint(0, 4) for _ in range(3)] + [rng.choice([1, 1, 2, 4]) for _ in range(3)]
            if all(
                any(
                    box[axis] + box[axis + 3] <= old[axis] or old[axis] + old[axis + 3] <= box[axis]
                    for axis in range(3)
                )
                for old in heap
            ):
                heap.append(box)
        assert_the_nearest_box_shows_everywhere(solids(*heap))
