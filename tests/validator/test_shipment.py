import pytest

import dplp
from dplp.searching.steps import finish
from dplp.validator import checked_load
from tests.validator.documents import SHIPMENT, changed
from tests.validator.loads import problem_of, solids

PALLET, BOXES, PLACED = "problem.pallet", "problem.boxes", "loads.0.placements"
TEA, OIL, RICE, SALT = SHIPMENT["loads"][0]["placements"]


def check(changes):
    return dplp.check(dplp.Shipment.from_dict(changed(SHIPMENT, changes)))


def test_a_shipment_exactly_at_every_limit_passes():
    assert check({}) is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({f"{PLACED}.1.x": 400.001}, r"Load 1: box 2, 'Oil' at \(400.001, 0, 100\), leaves the space"),
        ({f"{PLACED}.0.y": -1}, "box 1, .* leaves the space"),
        ({f"{PALLET}.overhang_length": -1}, "box 1, .* leaves the space"),
        ({f"{PALLET}.max_height": 449.9}, "box 4, .* over the max_height"),
        ({f"{PALLET}.max_height": None}, "no max_height"),
        ({f"{PALLET}.max_weight": 43.9}, "the load weighs 44"),
        ({f"{PALLET}.gap": 0.5}, "box 2, .* less than the gap of 0.5 from box 1"),
        ({f"{PLACED}.1.x": 399.999}, "box 2, .* is in or under box 1"),
        ({f"{PLACED}.0.z": 99}, "box 1, .* below the top of the deck"),
        ({f"{PALLET}.min_support": 0, PLACED: [TEA, RICE, OIL, SALT]}, "box 3, .* is in or under box 2"),
        ({PLACED: [TEA, OIL, SALT, RICE]}, "box 3, .* floats"),
        ({f"{PLACED}.2.z": 300.001}, "box 3, .* floats"),
        ({f"{PALLET}.support_tolerance": 9.9}, "box 3, .* rests on 50.0%"),
        ({f"{PLACED}.3.x": 400.3}, "box 4, .* rests on 99.9%"),
        ({f"{PALLET}.overhang_length": 40, f"{PLACED}.0.x": -40}, "box 1, .* rests on 90.0%"),
        ({f"{BOXES}.0.max_load": 11.99}, "box 1, .* carries 12, and its max_load is 11.99"),
        ({f"{BOXES}.1.max_load": 11.99}, "box 2, .* carries 12"),
        ({f"{BOXES}.0.max_layers_above": 1}, "box 1, .* has 2 above it"),
        ({f"{BOXES}.3.upright": True}, "box 4, .* is placed as 300 × 200 × 50"),
        (
            {f"{BOXES}.2.length": 200, f"{BOXES}.2.width": 600, f"{BOXES}.2.rotate": False},
            "box 3, .* not allow",
        ),
        ({f"{PLACED}.3.dz": 49}, "box 4, .* not allow"),
        ({f"{PLACED}.3.box": "Soap"}, "'Soap' .* is not a box of the problem"),
        ({f"{BOXES}.1.group": "chilled"}, "'Tea' and 'Oil' are of different groups"),
        ({PLACED: []}, "there is no box"),
        ({"loads.0.counts.Tea": 2}, "there are 1 of 'Tea', not 2"),
        ({"loads.0.height": 350}, "height is 450"),
        ({"loads.0.weight": 40}, "weight is 44"),
        ({"loads.0.fill": 0.9}, "Load 1: fill is 0.825"),
        ({"loads.0.dispersion": 1}, "dispersion is 0, not 1"),
        ({"loads.0.centre_of_gravity.0": 401}, "centre of gravity's x is 400"),
        ({"loads.0.copies": 0}, "no copies"),
        ({"loads.0.copies": 1}, "there are 1 of 'Tea', and its minimum is 2"),
        ({"loads.0.copies": 3}, "there are 3 of 'Tea', over its quantity 2"),
        ({"left_over.Salt": 2}, "left_over of 'Salt' is 3, not 2"),
        ({"missing.Salt": 4}, "4 of 'Salt' are missing"),
        ({"pallets": 1}, "pallets is 2, not 1"),
        ({"least_pallets": 3}, "least_pallets is 3"),
        ({"least_pallets": 1, "stopped": "optimal"}, "stopped is 'optimal'"),
        ({"fill": 0.9}, "In the shipment, fill is 0.825"),
        ({"seconds": -1}, "negative"),
    ],
)
def test_each_broken_rule_and_false_figure_is_named(changes, words):
    with pytest.raises(dplp.CheckFailed, match=words):
        check(changes)


def test_a_support_that_another_covers_does_not_count():
    """The top box is within the tolerance of the wide one, which lies under the narrow one."""
    boxes = solids((0, 0, 0, 100, 10, 10), (0, 0, 10, 60, 10, 1), (0, 0, 11, 100, 10, 10))
    with pytest.raises(dplp.CheckFailed, match="box 3, .* rests on 60.0%"):
        finish(checked_load(problem_of(boxes, min_support=0.7, support_tolerance=2), boxes))


@pytest.mark.parametrize(
    ("second", "dispersion"), [((13, 0), 0), ((13.1, 0), 1), ((11, 9.9), 0), ((11, 10), 1), ((0, 13), 0)]
)
def test_like_boxes_are_joined_where_they_face_each_other_across_gap_and_tolerance(second, dispersion):
    boxes = [box._replace(box="Tea") for box in solids((0, 0, 0, 10, 10, 10), (*second, 0, 10, 10, 10))]
    problem = problem_of(boxes[:1], gap=1, support_tolerance=2)
    assert finish(checked_load(problem, boxes)).dispersion == dispersion


def test_a_large_load_is_checked_in_many_short_steps():
    cells = [(x, y, z) for z in range(5) for y in range(20) for x in range(20)]
    boxes = [
        box._replace(box="Tin") for box in solids(*((9 * x, 9 * y, 9 * z, 9, 9, 9) for x, y, z in cells))
    ]
    steps = sum(1 for _ in checked_load(problem_of(boxes[:1]), boxes))
    assert steps > len(boxes) / 100
