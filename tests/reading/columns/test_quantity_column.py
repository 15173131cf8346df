"""Columns that count boxes, and those that only look as if they did."""

import pytest

from tests.reading.helpers import boxes


def quantities(heading, one, other):
    return [box.get("quantity") for box in boxes(f"SKU;L;W;{heading}\nA;400;300;{one}\nB;400;200;{other}")]


@pytest.mark.parametrize(
    "heading",
    [
        "Total Case", "#Cases", "Amount", "Nombre", "Demand", "In stock", "Antal kolli", "Liczba sztuk",
        "Koli adedi", "Кол-во мест", "數量", "出荷数", "عدد الكراتين",
    ],
)  # fmt: skip
def test_counts(heading):
    assert quantities(heading, 12, 3) == [12, 3]


@pytest.mark.parametrize(
    "column",
    [
        "In stock?,1,1", "In stock,1,0", "Available,TRUE,FALSE", "Auf Lager,ja,nein", "En stock,1,0",
        "В наличии,да,нет", "Stock code,1041,1042", "Piece ID,12,3", "Max units,12,3", "装箱数,24,12",
        "Amount,12.50,3",
    ],
)  # fmt: skip
def test_no_counts(column):
    assert quantities(*column.split(",")) == [None, None]


def test_a_total_does_not_make_counts_of_answers():
    found = boxes("SKU;In stock?;L;W\nA;1;400;300\nB;1;400;200\nTotal;2")
    assert [box.get("quantity") for box in found] == [None, None]


def test_a_last_box_named_total_keeps_what_only_it_has():
    assert boxes("SKU;L;W;Qty\nTea;400;300\nTotal;500;200;3")[1]["quantity"] == 3


def test_ones_are_counts_under_a_plain_heading():
    assert quantities("Qty", 1, 1) == quantities("Stock", 1, 1) == [1, 1]
