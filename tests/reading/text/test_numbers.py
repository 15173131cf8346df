from decimal import Decimal, localcontext

import pytest

from dplp.reading.text.numbers import BadNumber, typed_count, typed_measure, typed_number, typed_share


@pytest.mark.parametrize(
    ("text", "unit", "amount", "own_unit"),
    [
        ("36,5", "cm", "36.5", "cm"),
        ("9.625", "in", "9.625", "in"),
        ("1 200,5", "mm", "1200.5", "mm"),
        ("1\u202f200", "mm", "1200", "mm"),
        ("1'200.5", "mm", "1200.5", "mm"),
        ("1.200,5", "mm", "1200.5", "mm"),
        ("11½", "in", "11.5", "in"),
        ("9-5/8", "in", "9.625", "in"),
        ('15 3/4"', "mm", "15.75", "in"),
        ("4' 6\"", "mm", "54", "in"),
        ("1.8m", "mm", "1.8", "m"),
        ("4 dm", "mm", "40", "cm"),
        ("۵۷/۵", "cm", "57.5", "cm"),
        ("٣٦٫٥", "cm", "36.5", "cm"),
        ("４００", "mm", "400", "mm"),
        ("4E+02", "mm", "400", "mm"),
        ("−10 mm", "in", "-10", "mm"),
        ("575.0000000000001", "mm", "575", "mm"),
        ("36.49999999999999", "cm", "36.5", "cm"),
        ("500 g", "kg", "0.5", "kg"),
        ("8 oz", "kg", "0.5", "lb"),
    ],
)
def test_measures_are_exact(text, unit, amount, own_unit):
    with localcontext(prec=2):
        assert typed_measure(text, unit) == (Decimal(amount), own_unit)


def test_what_cannot_be_exact_rounds_to_the_safe_side():
    assert typed_measure("5 1/3", "in").amount == Decimal("5.3334")
    assert typed_measure("5.33333333333333333", "in").amount == Decimal("5.3334")
    assert typed_measure("47 1/3", "in", round_up=False).amount == Decimal("47.3333")


@pytest.mark.parametrize(
    "text",
    [
        "",
        "36S",
        "4OO",
        "nan",
        "inf",
        "1.2.3",
        "1,200",
        "40-45",
        "40 30",
        "10²",
        "3/4",
        "5 kg",
        "$5",
        "<40",
        "1_0",
    ],
)
def test_doubtful_lengths_are_refused(text):
    with pytest.raises(BadNumber):
        typed_measure(text, "mm")


@pytest.mark.parametrize("text", ["153/4", "1/0", "3/4/2024"])
def test_a_fraction_must_be_proper(text):
    with pytest.raises(BadNumber):
        typed_measure(text, "in")


def test_prices_counts_and_shares():
    prices = ["$1,200.50", "1.200,50 €", "EUR 1200,5", "Fr. 1'200.50", "1,20,0.5"]
    assert [typed_number(text) for text in prices[:4]] == [Decimal("1200.5")] * 4
    assert typed_number("12,- €") == 12
    assert typed_count("1,200") == 1200
    assert typed_share("70 %") == typed_share("0.7") == Decimal("0.7")
    for parse, text in ((typed_number, prices[4]), (typed_count, "2.5"), (typed_count, "12.000")):
        with pytest.raises(BadNumber):
            parse(text)


@pytest.mark.parametrize(("text", "pounds"), [("1 lb 4 oz", "1.25"), ("2lbs. 0.8 OZ", "2.05")])
def test_pounds_and_ounces_add_up(text, pounds):
    assert typed_measure(text, "kg") == (Decimal(pounds), "lb")
