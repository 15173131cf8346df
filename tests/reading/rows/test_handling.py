"""Columns that say how a box may be handled, and with which others it may travel."""

import pytest

from tests.reading.helpers import boxes, notes, refusal

TOP_ONLY = {"max_layers_above": 0}


def handling(heading, *cells):
    rows = "".join(f"B{n};400;300;250;5;{cell}\n" for n, cell in enumerate(cells))
    usual = ("name", "length", "width", "height", "weight")
    found = boxes(f"SKU;L;W;H;Weight (kg);{heading}\n{rows}")
    return [{name: box[name] for name in box if name not in usual} for box in found]


@pytest.mark.parametrize(
    "column",
    [
        "Stackable (Y/N),Y,N", "Stapelbar,ja,nein", "Gerbable,oui,non", "¿Apilable?,sí,no",
        "Sovrapponibile,sì,no", "Empilhável,sim,não", "Kan stables,ja,nej", "Piętrowalny,tak,nie",
        "Stohovatelné,ano,ne", "İstiflenebilir,evet,hayır", "Можно штабелировать,да,нет",
        "是否可堆叠,是,否", "段積み可否,○,×", "적재 가능,예,아니오", "قابل چیدن,بله,خیر",
        "قابل للتكديس,نعم,لا", "Stackable,x,", "Do not stack,,x", "Non gerbable,0,1", "Fragile,false,true",
        "易碎,否,是", "Stacking,Stackable,Not stackable",
    ],
)  # fmt: skip
def test_nothing_goes_on_a_box_that_is_fragile_or_not_stackable(column):
    assert handling(*column.split(",")) == [{}, TOP_ONLY]


@pytest.mark.parametrize(
    ("heading", "cell", "fields"),
    [
        ("May rotate", "no", {"rotate": False}),
        ("No rotation", "yes", {"rotate": False}),
        ("This side up", "no", {"upright": False}),
        ("Kippbar", "ja", {"upright": False}),
        ("Не кантовать", "да", {"upright": True}),
        ("Max load on top", "120", {"max_load": 120}),
        ("Max. Auflast (g)", "1500", {"max_load": 1.5}),
        ("Peso máximo soportado", "80 kg", {"max_load": 80}),
        ("最大承重", "60", {"max_load": 60}),
        ("Max load", "unlimited", {}),
        ("Max weight", "30", {}),
        ("Max pallet load", "900", {}),
        ("Stapelbarkeit", "3", {}),
        ("Fragile;Max load", "yes;10", {"max_load": 10}),
        ("Rotate;Upright", "no;no", {"rotate": False, "upright": True}),
    ],
)
def test_what_a_cell_says(heading, cell, fields):
    assert handling(heading, cell) == [fields]


def test_an_answer_in_doubt_is_an_error():
    table = "SKU;L;W;Stackable\nA;400;300;yes\nB;400;300;maybe\nC;400;300;no"
    assert "Row 3, column D" in refusal(table) and "neither yes nor no" in refusal(table)


def test_a_maximum_load_needs_weights():
    table = "SKU;L;W;Max load\nA;400;300;50\nB;400;300;0"
    assert [box.get("max_layers_above") for box in boxes(table)] == [None, 0]
    assert "no weights" in notes(table)


def test_zones_and_customers_make_groups():
    def groups(heading, *cells):
        return [box.get("group") for box in handling(heading, *cells)]

    assert groups("Temperaturzone", "kühl", "trocken", "") == ["kühl", "trocken", None]
    assert groups("Temp zone;Customer", "cold;A", "cold;B", "dry;B") == ["cold / A", "cold / B", "dry / B"]
    assert groups("Zona de temperatura", "Frío", "frío.", "frío.", "seco") == ["frío."] * 3 + ["seco"]
    assert groups("Customer", "Acme", "Acme") == groups("Product group", "Tea", "Rice") == [None, None]
