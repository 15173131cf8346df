import pytest

from tests.reading.helpers import boxes, refusal


@pytest.mark.parametrize(
    ("table", "field", "number"),
    [
        ("name;length;width;weight\nA;1.100;800;4,2", "length", 1100),
        ("name;length;width;Volumen (m³)\nA;1.100;800;0,25", "length", 1100),
        ("name;size;weight\nA;1.100 x 800 x 250;4,2", "length", 1100),
        ("name;length;width;qty\nA;1.100;800;1.500", "length", 1100),
        ("name;length (m);width (m)\nA;1.100;0.8", "length", 1100),
        ("name;length (m);width (m)\nA;1,100;1", "length", 1100),
        ("name;length;width;weight\nA;400.000;300.000;1.250", "weight", 1.25),
        ("name;length (in);width (in)\nA;9.625;10", "length", 244.475),
        ("name,length,width,weight\nA,400,300,1.250", "weight", 1.25),
        ('name,length,width,weight\nA,"1,100",300,1.5', "length", 1100),
        ('name,length,width,weight\nA,400,300,"1,5"', "weight", 1.5),
        ('name,length,width,value\nA,400,300,"$1,250"', "value", 1250),
        ("name;length;width;weight\nA;400.5;300;1,250\nB;400;300;4,2", "weight", 1.25),
    ],
)
def test_the_whole_file_decides(table, field, number):
    assert boxes(table)[0][field] == number


@pytest.mark.parametrize(
    "table",
    [
        "name;length;width\nA;1.200;800",
        "name,length,width\nA,1.200,800",
        "name\tlength\twidth\nA\t1,200\t800",
        "name;length;width;weight\nA;400;300;1.250",
        'name,length,width,weight\nA,400,300,"1,250"',
        "name,length,width,weight (g)\nA,400,300,1.250",
        "name;length;width;qty\nA;400;300;12.000",
        "Pos;name;length;width;date\n1.1;2.5;1.200;800;01.02.2024",
        "name;length;width;weight\nA;1.200;800.5;4,2",
    ],
)
def test_doubt_is_refused_and_names_the_option(table):
    message = refusal(table)
    assert "--decimal" in message and "Row 2" in message


def test_the_option_settles_it():
    table = "name;length;width\nA;1.100;800"
    assert boxes(table, decimal=",")[0]["length"] == 1100
    assert boxes(table, decimal="point")[0]["length"] == 1.1
    assert "'4,2'" in refusal("name;length;width\nA;4,2;800", decimal=".")
    assert "point or comma" in refusal(table, decimal=";")


def test_a_comma_in_a_persian_price_parts_thousands():
    assert boxes("نام;طول;عرض;قیمت\nTea;400;300;۹۰۰,۰۰۰")[0]["value"] == 900_000
