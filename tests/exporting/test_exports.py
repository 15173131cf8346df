import csv
import io
import json
from xml.etree import ElementTree

import pytest

import dplp
from dplp.exporting.exports import export

NAMES = ["=1+1", '<b>Thé</b> & "Co"\x07']


@pytest.fixture(scope="module")
def result():
    boxes = [dplp.Box(name, 400.5, 300, height=250, quantity=5) for name in NAMES]
    return dplp.solve(dplp.Problem(dplp.Pallet(1210, 810, height=144, max_height=700), boxes))


def test_placements_list_every_box_for_a_spreadsheet(result):
    text = export("placements", result)
    rows = list(csv.DictReader(io.StringIO(text.encode().decode("utf-8-sig"), newline="")))
    assert text.startswith("\ufeff") and len(rows) == 10
    assert {row["box"] for row in rows} == {"'=1+1", NAMES[1]}
    assert {(row["layer"], row["z"]) for row in rows} == {("1", "144"), ("2", "394")}
    first = result.best.patterns[result.best.layers[0]].placements[0]
    assert [rows[0][key] for key in ("x", "y", "dx")] == [str(first.x), str(first.y), str(first.dx)]


def test_semicolons_come_with_decimal_commas(result):
    assert "'=1+1;400,5;300;250;5\r\n" in export("boxes", result, semicolons=True)


def test_three_decimals_read_back_without_doubt():
    problem = dplp.Problem(dplp.Pallet(48, 40), [dplp.Box("A", 9.625, 10, weight=1.125)], "in", "lb")
    for semicolons in (False, True):
        text = export("boxes", dplp.solve(problem, method="hatefi"), semicolons=semicolons)
        assert dplp.read(text.encode(), "48x40in") == problem


def test_the_drawing_is_xml_with_each_box_once_and_names_as_text(result):
    root = ElementTree.fromstring(export("drawing", result))
    drawn = [element for element in root.iter() if "data-box" in element.attrib]
    placements = [placement for pattern in result.best.patterns for placement in pattern.placements]
    assert [it.get("data-box") for it in drawn] == [it.box.replace("\x07", "\ufffd") for it in placements]
    for element, placement in zip(drawn, placements, strict=True):
        shape = float(element.get("width")) / float(element.get("height"))
        assert shape == pytest.approx(float(placement.dx / placement.dy), rel=1e-3)
    assert root.find(".//{*}b") is None
    assert "1210 mm" in "".join(root.itertext())


def test_documents_read_back(result):
    assert dplp.read(export("problem", result).encode()) == result.problem
    assert json.loads(export("result", result)) == result.to_dict()
