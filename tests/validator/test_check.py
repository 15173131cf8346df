import pytest

import dplp
from tests.validator.documents import changed


def box(name, x, y, dx=400, dy=200, rotated=False):
    return {"box": name, "x": x, "y": y, "dx": dx, "dy": dy, "rotated": rotated}


#: Two teas side by side, under one tea and one lower box of rice. Small enough to check by hand.
SOUND = {
    "format": 1,
    "problem": {
        "pallet": {"length": 800, "width": 400, "height": 100, "max_height": 500, "max_weight": 40},
        "boxes": [
            {
                "name": "Tea",
                "length": 400,
                "width": 200,
                "value": 2,
                "height": 200,
                "weight": 10,
                "quantity": 5,
            },
            {
                "name": "Rice",
                "length": 400,
                "width": 200,
                "value": 1,
                "height": 100,
                "weight": 10,
                "minimum": 1,
            },
        ],
    },
    "method": "best",
    "layouts": [
        {
            "value": 7,
            "dispersion": 0,
            "counts": {"Tea": 3, "Rice": 1},
            "layers": [0, 1],
            "patterns": [
                {"dispersion": 0, "coverage": 0.5, "placements": [box("Tea", 0, 0), box("Tea", 400, 0)]},
                {"dispersion": 0, "coverage": 0.5, "placements": [box("Tea", 0, 0), box("Rice", 400, 60)]},
            ],
            "left_over": {"Tea": 2},
            "height": 500,
            "weight": 40,
            "centre_of_gravity": [400, 115, 287.5],
        }
    ],
    "upper_bound": 7,
    "optimal": True,
    "stopped": "optimal",
    "seconds": 0.1,
    "notes": [],
}
LOWER, UPPER = "layouts.0.patterns.0", "layouts.0.patterns.1"


def checked(changes):
    return dplp.check(dplp.Result.from_dict(changed(SOUND, changes)))


def test_a_load_exactly_at_every_limit_passes():
    assert checked({}) is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {f"{LOWER}.placements.1.x": 399.999},
            r"pattern 1, 'Tea' at \(0, 0\) and 'Tea' at \(399.999, 0\) overlap",
        ),
        ({f"{LOWER}.placements.1.x": 400.001}, "leaves the space"),
        ({f"{LOWER}.placements.0.y": -1}, "leaves the space"),
        ({"problem.pallet.overhang_length": -1}, "leaves the space"),
        ({"problem.pallet.gap": 1}, "less than the gap of 1 apart"),
        ({f"{LOWER}.placements.1.dx": 399}, "is placed as 399 × 200"),
        ({f"{LOWER}.placements.1.rotated": True}, "is placed as 400 × 200, rotated"),
        (
            {f"{LOWER}.placements.1": box("Tea", 400, 0, 200, 400, True), "problem.boxes.0.rotate": False},
            "not allow",
        ),
        ({f"{LOWER}.placements.1.box": "Salt"}, "'Salt' .* is not a box of the problem"),
        ({f"{LOWER}.placements": []}, "there is no box"),
        ({f"{LOWER}.placements.1.y": 200}, "pattern 1, dispersion is 1, not 0"),
        ({f"{LOWER}.coverage": 0.6}, "coverage is 0.5"),
        ({f"{UPPER}.placements.1.y": 60.001}, "in layer 2, 'Rice' .* rests on 69.9%"),
        ({"problem.pallet.overhang_width": 99, f"{LOWER}.placements.1.y": -61}, "in layer 1, 'Tea' .* 69.5%"),
        (
            {"layouts.0.layers": [1, 0], "problem.pallet.min_support": 0},
            "layer 1 has boxes of several heights",
        ),
        ({"layouts.0.layers": [0]}, "must use each of the patterns"),
        ({"layouts.0.layers": [0, 1, 2]}, "must use each of the patterns"),
        ({"problem.pallet.max_height": None}, "no max_height"),
        ({"problem.pallet.max_height": 499.9}, "the load is 500.0 high"),
        ({"problem.pallet.max_weight": 39.9}, "the load weighs 40.0"),
        ({"problem.boxes.0.max_layers_above": 0}, "'Tea' in layer 1 has 1 above it"),
        ({"problem.boxes.0.quantity": 2}, "over its quantity 2"),
        ({"problem.boxes.1.minimum": 2}, "its minimum is 2"),
        ({"layouts.0.counts.Tea": 4}, "there are 3 of 'Tea', not 4"),
        ({"layouts.0.left_over.Tea": 1}, "left_over of 'Tea' is 2"),
        ({"layouts.0.left_over": None}, "left_over is missing"),
        ({"seconds": -0.1}, "seconds is -0.1, which is negative"),
        ({"method": "quick"}, "method is 'quick'"),
        ({"layouts.0.value": 7.01}, "value is 7.0"),
        ({"layouts.0.height": 400}, "height is 500"),
        ({"layouts.0.weight": 30}, "weight is 40"),
        ({"layouts.0.dispersion": 1}, "dispersion is 0, not 1"),
        ({"layouts.0.centre_of_gravity.2": 187.5}, "centre of gravity's z is 287.5"),
        ({"upper_bound": 6}, "upper_bound is 6, under the value of 7"),
        ({"upper_bound": 8}, "optimal is true, but 7 is under the bound of 8"),
        ({"optimal": False}, "stopped is 'optimal', but optimal is false"),
        ({"layouts": SOUND["layouts"] * 2}, "Layout 2 must have less value and less dispersion"),
    ],
)
def test_each_broken_rule_and_false_figure_is_named(changes, words):
    with pytest.raises(dplp.CheckFailed, match=words):
        checked(changes)


@pytest.mark.parametrize(("row", "index"), [("AABBCCDD", 0), ("ABCABCDC", 4)])
def test_the_papers_two_examples_of_dispersion(row, index):
    """Four types in 1, 1, 1 and 1 clusters, and in 2, 2, 3 and 1."""
    boxes = [dplp.Box(name, 1, 1) for name in "ABCD"]
    placements = [box(name, x, 0, 1, 1) for x, name in enumerate(row)]

    def claiming(dispersion):
        pattern = {"dispersion": dispersion, "coverage": 1, "placements": placements}
        counts = {name: row.count(name) for name in row}
        layout = {
            "value": 8,
            "dispersion": dispersion,
            "counts": counts,
            "layers": [0],
            "patterns": [pattern],
        }
        return {
            "problem": dplp.Problem(dplp.Pallet(8, 1), boxes).to_dict(),
            "layouts": [layout],
            "upper_bound": 8,
        }

    checked(claiming(index))
    with pytest.raises(dplp.CheckFailed, match=f"dispersion is {index}, not"):
        checked(claiming(index + 1))
