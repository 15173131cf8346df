import pytest

from tests.reading.helpers import RICE, TEA, boxes, notes, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        "name,length,width\rTea,400,300\rRice,575,195",
        "sep=;\r\nname;length;width\r\nTea;400;300\r\nRice;575;195\r\n\x1a",
        '\ufeff"sep=^"\nname^length^width\nTea^400^300\nRice^575^195',
        "Stock, by site, by week, by day\n\nname;Länge, mm;Breite, mm\nTea;400,0;300,0\nRice;575,0;195,0",
        ",,,,\n,name,length,,width,\n,Tea,400,,300,\n   \n,Rice,575,,195,\n",
        '"name", "length", "width"\n"Tea" , 400, 300\n"Rice", "575", 195',
        "```\n| name | length | width |\n|:--|--:|---|\n| Tea | 400 | 300 |\n| Rice | 575 | 195 |\n```",
        '# Exported: today\nname\tlength\twidth\tnote\nTea\t400\t300\t"a, b;\nc"\n'
        '# checked\nRice\t575\t195\t12" tall',
        "name,length,width\nTea\0\0\0,400,300\nRice\0\0,575,195,\n",
        "نام،طول،عرض\nTea،۴۰۰،۳۰۰\nRice،۵۷۵،۱۹۵",
        "[name],[length],[width]\nTea,400,300\nRice,575,195",
    ],
)
def test_dialects(text):
    assert boxes(text) == [TEA, RICE]


def test_an_unquoted_decimal_comma_shifts_no_column_unseen():
    assert "Row 2: it has 4 cells" in refusal("name,length,width\nTea,365,5,245\nRice,575,195")
    assert "Row 2: it has 5 cells" in refusal(
        "name,length,width,note\nTea,365,5,245,\nRice,575,195,dry\nA,1,2,"
    )


def test_a_stray_quote_swallows_no_row():
    assert "Row 2: a quote" in refusal('name,length,width\n"Tea,400,300\n"Rice,575,195\n')


def test_a_file_that_ends_within_a_row_gets_a_note():
    assert "cut off" in notes("name,length,width,height\nTea,400,300,250\nRice,575,19")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"name,length,width\n", "no boxes"),
        (b"Dear Sir\nPlease find the list attached\n", "not a table"),
        (b"%PDF-1.7 ...", "PDF"),
        (bytes(range(256)) * 9, "not a table"),
        (b"<html><table><tr><td>1", "XLSX"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "save it as XLSX"),
        (b"x" * 500_000, "not a table"),
        (b"," * 500_000 + b"x", "not a table"),
    ],
    ids=lambda case: case if isinstance(case, str) else "",
)
def test_what_is_no_table_is_refused(content, words):
    assert words in refusal(content)


def test_two_lone_quotes_are_inch_or_ditto_marks_and_enclose_nothing():
    inches = read('name;length;width;unit;qty\nTea;16;12;";3\nRice;20;8;";5\n', "gma").to_dict()["boxes"]
    assert [(box["name"], box["quantity"]) for box in inches] == [("Tea", 3), ("Rice", 5)]
    assert boxes('name,length,width,note\nTea,400,300,"\nRice,575,195,"\n') == [TEA, RICE]


def test_a_stray_quote_that_a_later_inch_mark_closes_is_refused():
    assert "Row 2: a quote" in refusal('name,length,width\n"Tea,400,300\nPizza 12",300,300\n')


def test_a_cell_may_span_lines_that_hold_separators():
    assert boxes('name,length,width,note\nTea,400,300,"bays\n1, 2, 3"\nRice,575,195,\n') == [TEA, RICE]


def test_rows_that_were_never_split_are_refused_with_the_cause():
    assert "Row 2 is all one cell" in refusal('name,length,width,height\n"Tea,400,300,250"\n')
