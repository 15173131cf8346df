"""Which of three sizes in one cell is which side."""

import pytest

from tests.reading.helpers import RICE, TEA, boxes, refusal

TALL = TEA | {"height": 250}


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Medidas (Al x An x Pr)", "250x300x400"),
        ("Medidas (L x A x A)", "400x300x250"),
        ("Medidas AxLxH", "300x400x250"),
        ("Maße (Hö x Br x Ti)", "250x300x400"),
        ("Dimensions (H x l x L)", "250x300x400"),
        ("Dimensions (Ht x Wd x Dp)", "250x300x400"),
        ("Dimensions (H x Width x Depth)", "250x300x400"),
        ("Size (H cm x W cm x D cm)", "25x30x40"),
        ("Size A x B x C, mm", "400x300x250"),
        ("Size", "H25 x 40 x 30 cm"),
        ("Size", "400 x 250H x 300"),
        ("Size", "H:25 L:40 W:30 cm"),
        ("Taille", "L400 x l300 x H250"),
        ("ابعاد", "۴۰ در ۳۰ در ۲۵ سانت"),
    ],
)
def test_the_heading_or_the_cell_gives_the_order(heading, cell):
    assert boxes(f"Name;{heading}\nTea;{cell}") == [TALL]


def test_an_inch_mark_on_each_side_keeps_their_order():
    assert boxes('Name;Size (H"xW"xD")\nTea;250x300x400', pallet="gma") == [TALL]


def test_a_heading_that_leaves_the_height_open_is_refused():
    assert "leaves the height unclear" in refusal("Name;Size (L x A x P)\nTea;400x250x300")


def test_the_signs_may_have_columns_of_their_own():
    assert boxes("Name;Size;;;;;Qty\nTea;400;x;300;x;250;2") == [TALL | {"quantity": 2}]


def test_a_first_box_with_lettered_sizes_is_not_taken_for_a_header():
    assert boxes("Name;Size\nTea;L400 W300 H250 mm\nRice;575x195") == [TALL, RICE]
    assert "Row 2, column B" in refusal("Name;Length;Width\nTea;L 40 cm;W 30 cm\nRice;575;195")
