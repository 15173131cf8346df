import csv
import json
from pathlib import Path

EACH = "each list.csv --pallet epal1 --max-height 1.2m"
HEADER = "name,length,width,height,qty\n"
FROZEN = Path(__file__).parents[1] / "formats" / "each-1.json"


def test_a_bad_row_is_reported_in_its_place(dplp_command):
    Path("list.csv").write_text(HEADER + "Tea,400,300,250,1\nOil,4OO,300,250,\nRice,600,400,500,x\n")
    status, out, err = dplp_command(f"{EACH} --jobs 1")
    _, tea, oil, rice = out.splitlines()
    assert tea.split() == ["2", "Tea", "8", "4", "32", "100.0%", "1,144", "yes"]
    assert "'4OO'" in oil and rice.split()[2:5] == ["4", "2", "8"]
    assert status == 2 and "1 of 3 rows" in err


def test_the_status_tells_no_answer_from_bad_input(dplp_command):
    for row, status in (("Tea,400,300,250", 0), ("Sofa,2000,900,800", 1), ("Flat,400,300,", 2)):
        Path("list.csv").write_text(HEADER + row)
        assert dplp_command(EACH).status == status


def test_several_processes_write_csv_and_json_in_order(dplp_command):
    Path("list.csv").write_text(HEADER + "".join(f"={n},400,300,{100 * n}\n" for n in range(1, 7)))
    assert dplp_command(f"{EACH} --jobs 2 -o a.csv -o a.json").status == 0
    document = json.loads(Path("a.json").read_bytes())
    rows = list(csv.DictReader(Path("a.csv").read_text("utf-8-sig").splitlines()))
    assert [row["hi"] for row in document["rows"]] == [int(row["hi"]) for row in rows] == [10, 5, 3, 2, 2, 1]
    assert rows[0]["name"] == "'=1"
    assert list(rows[0])[:13] == [*list(document["rows"][0])[:11], "unit", "weight_unit"]
    assert [float(rows[0][name]) for name in ("outer_length", "outer_width")] == document["rows"][0]["size"][
        :2
    ]


def test_the_json_keeps_every_field_of_format_1(dplp_command):
    Path("list.csv").write_text(HEADER + "Tea,400,300,250\n")
    document, frozen = json.loads(dplp_command(f"{EACH} --json").out), json.loads(FROZEN.read_bytes())
    for got, kept in ((document["rows"][0], frozen["rows"][0]), (document, frozen)):
        assert kept.keys() <= got.keys()
        assert all(got[key] == kept[key] for key in kept.keys() - {"notes", "rows"})


def test_the_table_comes_with_what_is_proven_and_a_warning_of_heavy_loads(dplp_command):
    Path("list.csv").write_text("name,length,width,height,weight\nTea,400,300,250,5\nLead,400,300,250,50\n")
    err = dplp_command(f"{EACH} --jobs 1").err
    assert "Proven best means the most boxes in flat layers, with boxes upright." in err
    assert "warning: Row 3: A load weighs 1600 kg" in err
