import json
from pathlib import Path

from tests.validator.documents import changed

SAMPLES = Path(__file__).parents[1] / "formats"


def test_check_passes_a_true_result_and_fails_a_changed_one(dplp_command):
    dplp_command("solve boxes.csv --pallet epal1 --max-height 1m -o result.json")
    assert dplp_command("check result.json").status == 0
    result = json.loads(Path("result.json").read_bytes())
    result["problem"]["pallet"]["max_height"] = 500
    Path("tall.json").write_text(json.dumps(result))
    status, out, err = dplp_command("check tall.json")
    assert (status, out) == (1, "") and "check failed" in err


def test_check_refuses_what_is_no_result(dplp_command):
    for text, words in (
        ("{", "line 1"),
        ("[" * 9999, "nested"),
        ('{"boxes": []}', "not a result"),
        ("7", "object"),
        ('{"loads": []}', "missing"),
        ('{"orders": [7]}', "orders[0]"),
        ('{"orders": []}', "None of the orders"),
    ):
        Path("x.json").write_text(text)
        status, _, err = dplp_command("check x.json")
        assert status == 2 and words in err


def test_check_takes_a_shipment_or_the_shipments_of_several_orders(dplp_command):
    for name, path, checked in (
        ("shipment-1.json", "loads.0.placements.0.z", "loads"),
        ("orders-1.json", "orders.0.shipment.loads.0.placements.0.z", "1 shipment"),
    ):
        saved = json.loads((SAMPLES / name).read_bytes())
        Path("sound.json").write_text(json.dumps(saved))
        Path("raised.json").write_text(json.dumps(changed(saved, {path: 145})))
        sound, raised = dplp_command("check sound.json"), dplp_command("check raised.json")
        assert sound.status == 0 and f"{checked} checked" in sound.out
        assert raised.status == 1 and "Load 1: box 1" in raised.err and "floats" in raised.err
    assert "Order '501'" in raised.err
