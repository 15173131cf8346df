"""Which column names the boxes."""

import pytest

from tests.reading.helpers import boxes


@pytest.mark.parametrize(
    ("header", "one", "other", "names"),
    [
        ("Box", "40", "3", ["40", "3"]),
        ("Box", "40.0", "3.0", ["40", "3"]),
        ("Karton", "40", "3", ["40", "3"]),
        ("Crate style no", "40", "3", ["40", "3"]),
        ("Box;SKU", "40;Tea", "3;Rice", ["Tea", "Rice"]),
        ("id;desc", "K1;Tea", "K2;Rice", ["K1", "K2"]),
        ("No.;Description", "10;Tea", "20;Rice", ["Tea", "Rice"]),
        ("Stok Kodu;Renk", "41;mavi", "42;sarı", ["41", "42"]),
    ],
)
def test_names(header, one, other, names):
    assert [box["name"] for box in boxes(f"{header};L;W\n{one};400;300\n{other};400;200")] == names
