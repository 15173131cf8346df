"""JSON as other programs write it."""

import json

import pytest

import dplp
from tests.reading.helpers import RICE, TEA, boxes, notes, refusal

TEA_SIZES, RICE_SIZES = {"length": 400, "width": 300}, {"length": 575, "width": 195}
SHAPES = {
    "keyed by name": {"Tea": TEA_SIZES, "Rice": RICE_SIZES},
    "keyed by position": {"items": {"1": TEA, "2": RICE}},
    "keyed lists": {"Tea": [400, 300], "Rice": [575, 195]},
    "beside a container": {"container": {"length": 5900, "width": 2350}, "cargo": [TEA, RICE]},
    "sizes in a part": [{"sku": "Tea", "dimensions": TEA_SIZES}, {"sku": "Rice", "dimensions": RICE_SIZES}],
    "columns": {"name": ["Tea", "Rice"], "length": [400, 575], "width": [300, 195]},
    "a unit for all": {
        "unit": "cm",
        "items": [{"id": "Tea", "l": 40, "w": 30}, {"id": "Rice", "l": 57.5, "w": 19.5}],
    },
}


@pytest.mark.parametrize("shape", SHAPES)
def test_boxes_are_found(shape):
    assert boxes(json.dumps(SHAPES[shape])) == [TEA, RICE]


def test_one_box_keeps_its_own_name():
    text = json.dumps({"box": TEA, "pallet": {"length": 1000, "width": 900}})
    assert boxes(text) == [TEA] and "'pallet'" in notes(text)


@pytest.mark.parametrize(
    "root",
    [
        {"orders": [{"id": "A", "items": [TEA, TEA, RICE]}, {"id": "B", "items": [TEA]}]},
        {"A": {"item_sequence": {"1": TEA, "2": TEA, "3": RICE}}, "B": {"item_sequence": {"1": TEA}}},
    ],
)
def test_lists_in_orders_stay_apart(root):
    orders = dplp.read_orders(json.dumps(root).encode(), "epal1")
    counts = {name: [box.quantity for box in order.boxes] for name, order in orders.items()}
    assert counts == {"A": [2, 1], "B": [1]}


def test_lines_comments_and_trailing_commas():
    assert boxes(f"{json.dumps(TEA)}\n{json.dumps(RICE)}\n") == [TEA, RICE]
    odd = TEA | {"name": "a//b,]"}
    assert boxes(f"// stock\n[{json.dumps(odd)},\n]") == [odd]
    assert "line 1" in refusal(f'{{"boxes": [{json.dumps(TEA)},]}}')
