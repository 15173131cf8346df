"""Random lists in random dialects read back equal, and damage only ever raises InputError."""

import contextlib
import csv
import io
import json
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

import dplp
from dplp.exporting.exports import to_csv
from dplp.exporting.rows import box_rows
from tests.reading.helpers import read, workbook

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
HEADINGS = {
    "name": ["name", "SKU", "Artikel-Nr.", "Référence", "Producto", "MATNR"],
    "length": ["length", "L", "Länge", "Longueur", "Largo", "std_case_length"],
    "width": ["width", "W", "Breite", "Largeur", "Ancho", "std_case_width"],
    "height": ["height", "H", "Höhe", "Hauteur", "Alto", "std_case_height"],
    "weight": ["weight", "Gross weight", "Gewicht", "Poids", "Peso", "BRGEW"],
    "quantity": ["quantity", "Qty", "Menge", "Quantité", "Cantidad", "Number of boxes"],
    "value": ["value", "Price", "Preis", "Prix", "Precio", "Value"],
}
MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}


def decimals(low, high, places):
    return st.integers(low * 10**places, high * 10**places).map(lambda n: Decimal(n).scaleb(-places))


NUMBERS = {
    **dict.fromkeys(("length", "width", "height"), decimals(100, 1500, 1)),
    "weight": decimals(1, 50, 2),
    "quantity": st.integers(0, 5000),
    "value": decimals(0, 3000, 2),
}


@st.composite
def box_lists(draw, names):
    fields = ["length", "width", *draw(st.lists(st.sampled_from(list(NUMBERS)[2:]), unique=True))]
    chosen = draw(st.lists(names, min_size=1, max_size=5, unique=True))
    return [{"name": name} | {field: draw(NUMBERS[field]) for field in fields} for name in chosen]


@st.composite
def saved(draw, boxes):
    """The list as some program in some country would save it."""
    flip, pick = lambda: draw(st.booleans()), lambda *options: draw(st.sampled_from(options))
    language, unit, unit_place = pick(*range(6)), pick(*MILLIMETRES), pick("heading", "cell", "column", "row")
    marks, grouped, is_workbook = pick(".,", ",.", ", ", ".'"), flip(), pick(False, False, False, True)
    fields = draw(st.permutations([*boxes[0], "other", "empty", *["unit"] * (unit_place == "column")]))
    sides = ("length", "width", "height")

    def heading(field):
        text = (
            HEADINGS[field][language]
            if field in HEADINGS
            else {"other": "Colour", "unit": "UOM"}.get(field, "")
        )
        text = pick(str, str.upper, str.lower)(text)
        return text + (
            pick(" ({})", " [{}]", "_{}", " in {}").format(unit)
            * (field in sides and unit_place == "heading")
        )

    def cell(box, field):
        if field not in NUMBERS:
            return {"name": box["name"], "other": "red; blue, green", "unit": unit.upper()}.get(field, "")
        number = Decimal(box[field]) / MILLIMETRES[unit] if field in sides else Decimal(box[field])
        suffix = f" {unit}" * (field in sides and unit_place == "cell")
        if is_workbook and not suffix:
            return float(number)
        places = {"mm": 1, "cm": 2, "m": 4}[unit] if field in sides else 0 if field == "quantity" else 2
        text = f"{number:{',' * (grouped and not is_workbook)}.{places}f}".translate(
            str.maketrans(".,", marks)
        )
        return text + suffix + " €" * (field == "value" and grouped)

    rows = [[heading(field) for field in fields]]
    rows += [[unit * (field in sides) for field in fields]] * (unit_place == "row")
    for box in boxes:
        rows += [[cell(box, field) for field in fields], *[[]] * pick(0, 0, 1)]
    rows = [["Stock list, week 12"], []] * flip() + rows
    rows += [["Total" * (field == "name") for field in fields]] * flip()
    if is_workbook:
        return workbook(rows)
    text, separator = io.StringIO(), pick(*",;\t|")
    ending, quoting = pick("\n", "\r\n", "\r"), pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
    text.write(f"sep={separator}{ending}" * flip())
    csv.writer(text, delimiter=separator, lineterminator=ending, quoting=quoting).writerows(rows)
    return text.getvalue().encode(pick("utf-8", "utf-8-sig", "utf-16", "cp1252"))


NAMES = st.from_regex(r"""(0\d{3}|Thé|Müsli|Tea)([ -][A-Z0-9,;|"']{1,4})?""", fullmatch=True).filter(
    lambda name: name[1:4].isascii() or name[0] != "0"
)


@seeded
@given(st.data())
def test_random_lists_in_random_dialects_read_back_equal(data):
    boxes = data.draw(box_lists(NAMES))
    assert list(read(data.draw(saved(boxes))).boxes) == [dplp.Box(**box) for box in boxes]


TRICKY = st.sampled_from(
    ["=1+1", "'=1", "-5", "@a", "Total", " a ", "a\nb", "# a", "name", "007", "7.0", '="1"', "---", "'"]
)


@seeded
@given(box_lists((TRICKY | st.text(min_size=1, max_size=8)).filter(str.strip)), st.booleans(), st.booleans())
def test_an_exported_list_reads_back_with_the_names_it_had(boxes, inches, semicolons):
    unit, pallet = ("in", "4800x4000in") if inches else ("mm", "1200x800")
    problem = dplp.Problem(dplp.Pallet(1200, 800), [dplp.Box(**box) for box in boxes], unit)
    text = to_csv(box_rows(problem), semicolons)
    assert read(text, pallet).boxes == problem.boxes
    cells = csv.reader(io.StringIO(text, newline=""), delimiter=";" if semicolons else ",")
    assert not any(row[0].lstrip().startswith(tuple("=+-@")) for row in cells)


ROWS = [
    ["Artikel", "Maße (cm)", "Gewicht", "Menge"],
    ["Müsli", "36,5x24 1/2x3", "1.200", 8],
    ["Summe", "", 4.2, 8],
]
SAMPLES = [
    workbook(ROWS, lambda sheet: sheet.merge_cells("A2:A3")),
    "\r\n".join(";".join(f'"{cell}"' for cell in row) for row in ROWS).encode("utf-16"),
    "Titel\nSKU;L;B;Einheit\n;cm;cm\nMüsli;36,5;24½;in\nSumme;36,5;1".encode("cp1252"),
    json.dumps(
        {"pallet": {"length": 9, "width": 9}, "boxes": [{"name": "é", "length": 1.5, "width": 2}]}
    ).encode(),
]


def survives(data):
    with contextlib.suppress(dplp.InputError):
        assert read(data).boxes


def test_files_cut_off_anywhere_raise_only_input_error():
    for sample in SAMPLES:
        for end in range(0, len(sample), 1 + len(sample) // 300):
            survives(sample[:end])


@settings(seeded, max_examples=500)
@given(st.sampled_from([b"", *SAMPLES]), st.floats(0, 1), st.integers(0, 8), st.binary(max_size=60))
def test_random_bytes_raise_only_input_error(sample, where, removed, noise):
    at = int(where * len(sample))
    survives(sample[:at] + noise + sample[at + removed :])
