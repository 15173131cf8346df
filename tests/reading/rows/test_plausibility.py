"""Weights without a unit, judged by the density that they give."""

import pytest

from tests.reading.helpers import boxes, notes


def table(*weights, sizes="400;300;250", heading="Weight"):
    return f"SKU;L;W;H;{heading}\n" + "".join(f"B{n};{sizes};{weight}\n" for n, weight in enumerate(weights))


@pytest.mark.parametrize(
    ("content", "kilograms", "words"),
    [
        (table(5200, 11800, 300), [5.2, 11.8, 0.3], "in grams"),
        (table(400, 500, 900), [0.4, 0.5, 0.9], "in grams"),
        (table(15.7, 15, sizes="200;100;100"), [15.7, 15], "in kg"),
        (table(5, 6, 5200), [5, 6, 5200], "row 4 come out denser"),
        (table(400, 500), [400, 500], "Are their weights in grams"),
        (table(5200, heading="Weight (kg)"), [5200], "denser than any metal"),
        (table(5, sizes="40;30;25"), [5], "centimetres"),
        (table(20, sizes="100;50;50"), [0.02], "Or are the sizes in centimetres"),
    ],
    ids=["grams", "light", "steel", "one typo", "in doubt", "stated", "small sizes", "either"],
)
def test_weights(content, kilograms, words):
    assert [box["weight"] for box in boxes(content)] == kilograms
    assert words in notes(content)


@pytest.mark.parametrize("heading", ["Weight", "Weight (g)"])
@pytest.mark.parametrize("load", [80, 80000])
def test_a_maximum_load_beside_grams(heading, load):
    (box,) = boxes(table(f"5200;{load}", heading=f"{heading};Max load"))
    assert (box["weight"], box["max_load"]) == (5.2, 80)


def test_the_users_unit_holds():
    assert boxes(table(5200), weight_unit="kg")[0]["weight"] == 5200


def test_sizes_with_their_own_unit_get_no_note():
    assert notes("SKU;L;W\nTea;40 cm;30 cm") == ""
    assert "in row 3," in notes("SKU;L;W\nTea;40 cm;30 cm\nRice;575;195")
