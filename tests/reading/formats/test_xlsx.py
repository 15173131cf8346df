import datetime
import io
import zipfile

import pytest

from tests.reading.helpers import RICE, TEA, boxes, notes, refusal, workbook

HEADER = ["SKU", "Length", "Width"]
ROWS = [HEADER, ["Tea", 400, 300], ["Rice", 575, 195]]


def edited(data, part, old, new):
    """The workbook as another program would have written one of its parts."""
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as copy,
    ):
        assert old in source.read(part)
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return file.getvalue()


def formatted(**formats):
    def change(sheet):
        for cell, code in formats.items():
            sheet[cell].number_format = code

    return change


def test_stored_numbers_are_never_in_doubt_and_lose_their_noise():
    rows = [
        [*HEADER, "Weight"],
        ["Tea", "400,0 ", 0.1 * 3 * 1000, 1.125],
        ["Rice", 575.0000000000001, 195, "4,2"],
    ]
    assert boxes(workbook(rows)) == [TEA | {"weight": 1.125}, RICE | {"weight": 4.2}]
    assert "--decimal" in refusal(workbook([HEADER, ["Tea", "1.200", 300.5]]))


def test_formats_give_leading_zeros_and_units():
    rows = [HEADER, [417, 40, 0.3], [4006381333931, 10, 300], [417, 400, 300]]
    change = formatted(
        A2="000000", B2='0.0\\ "cm"', C2='0.00" m"', B3='0\\"', C3='#,##0.00 "mm"', A4="00\\-0000"
    )
    assert [list(box.values()) for box in boxes(workbook(rows, change))] == [
        ["000417", 400, 300],
        ["4006381333931", 254, 300],
        ["00-0417", 400, 300],
    ]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (datetime.date(2024, 3, 4), "is a date"),
        ("=20*20", "never calculated"),
        ("#REF!", "error"),
        (True, "number"),
    ],
)
def test_cells_that_only_pass_for_numbers_are_refused(cell, cause):
    message = refusal(workbook([[*HEADER, "Qty"], ["Tea", 400, 300, cell]]))
    assert "Row 2, column D" in message and cause in message


def test_a_formula_counts_by_its_stored_result_unless_that_is_a_stand_in():
    data = workbook([[*HEADER, "Qty"], ["Tea", 400, 300, "=3*4"]])
    empty = (
        b"<v />"
        if b"<v />" in zipfile.ZipFile(io.BytesIO(data)).read("xl/worksheets/sheet1.xml")
        else b"<v></v>"
    )
    assert boxes(edited(data, "xl/worksheets/sheet1.xml", empty, b"<v>12</v>"))[0]["quantity"] == 12
    assert "never calculated" in refusal(edited(data, "xl/worksheets/sheet1.xml", empty, b"<v>0</v>"))


def test_an_uncalculated_name_is_refused_but_a_total_is_skipped():
    assert "never calculated" in refusal(workbook([HEADER, ['="T"&"ea"', 400, 300]]))
    assert boxes(workbook([*ROWS, ["Total", "=SUM(B2:B3)", "=SUM(C2:C3)"]])) == [TEA, RICE]


def test_merged_cells():
    def merge(*areas):
        return lambda sheet: [sheet.merge_cells(area) for area in areas]

    rows = [
        ["SKU", "Carton (cm)", None, "Pallet", None],
        [None, "L", "W", "Height", "Qty"],
        ["Tea", 40, 30, 150, 2],
    ]
    rows = [[*row, weight] for row, weight in zip(rows, (None, "Weight", 5), strict=True)]
    assert boxes(workbook(rows, merge("A1:A2", "B1:C1", "D1:E1"))) == [TEA | {"weight": 5}]
    rows = [[*HEADER, "Qty"], ["Tea", 400, 300, 2], ["Rice", None, 195, 3]]
    assert boxes(workbook(rows, merge("B2:B3")))[1]["length"] == 400
    assert "merged" in refusal(workbook(rows, merge("B2:B3", "D2:D3")))
    rows = [[*HEADER, "Qty", "Remark"], ["Tea", 400, 300, 2, "green"], [None, None, None, None, "loose"]]
    assert boxes(workbook(rows, merge("A2:A3", "B2:B3", "C2:C3", "D2:D3"))) == [TEA | {"quantity": 2}]


def test_the_sheet_with_the_boxes_is_found_or_named():
    def add_sheets(cover):
        for title, rows in (("Old", ROWS[:2]), ("Example", ROWS[:2]), ("Cartons", ROWS), ("More", ROWS[::2])):
            sheet = cover.parent.create_sheet(title)
            sheet.sheet_state = "hidden" if title == "Old" else "visible"
            for row in rows:
                sheet.append(row)

    data = workbook([["Carton sizes"], ["Week", 12]], add_sheets)
    assert boxes(data) == [TEA, RICE]
    assert "'Cartons'" in notes(data) and "'More'" in notes(data)
    assert boxes(data, sheet="more") == [RICE]
    assert "Cartons" in refusal(data, sheet="Boxes")


def test_hidden_rows_are_read_with_a_note():
    data = workbook(ROWS, lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    assert boxes(data) == [TEA, RICE]
    assert "hides row 3" in notes(data)


def test_a_wrong_extent_or_odd_styles_lose_nothing():
    data = edited(workbook(ROWS), "xl/worksheets/sheet1.xml", b'ref="A1:C3"', b'ref="A1"')
    assert boxes(edited(data, "xl/styles.xml", b"<patternFill", b'<patternFill odd="1"')) == [TEA, RICE]


def test_a_small_workbook_that_unpacks_past_the_limit_is_refused():
    file = io.BytesIO(workbook(ROWS))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", bytes(101 * 2**20))
    assert "100 MB" in refusal(file.getvalue())


def test_other_archives_are_named():
    for member, words in (("content.xml", "ODS"), ("boxes.csv", "archive")):
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            archive.writestr(member, "")
        assert words in refusal(file.getvalue())


def test_a_section_title_merged_across_the_sizes_is_skipped():
    rows = [["name", "length", "width"], ["Tea", 400, 300], ["Dry goods"], ["Rice", 575, 195]]
    book = workbook(rows, lambda sheet: sheet.merge_cells("A3:C3"))
    assert boxes(book) == [TEA, RICE]
    assert "Skipped row 3" in notes(book)


def test_too_many_rows_are_refused_before_any_is_parsed():
    source, file = zipfile.ZipFile(io.BytesIO(workbook([["length", "width"]]))), io.BytesIO()
    rows = b"<sheetData><not xml" + b"<row><c><v>1</v></c></row>" * 101_000
    with zipfile.ZipFile(file, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(b"<sheetData>", rows))
    assert "more than 100,000 rows" in refusal(file.getvalue())
