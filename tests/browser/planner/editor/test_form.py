"""The pallet's form and the table's cells, with what a user types into them."""

from playwright.sync_api import expect

from tests.browser.driving import pack, solve
from tests.browser.using import accessibility_violations, button, cell, pallet_field, problem_of

SET_BOXES = """(planner, count) => {
    const boxes = Array.from({length: count}, (_, n) => ({name: `SKU ${n + 1}`, length: 400, width: 300}));
    planner.problem = {pallet: {length: 1200, width: 800}, boxes};
}"""


def test_units_and_the_rated_load_follow_the_chosen_pallet(visit):
    page = visit()
    preset, limit = page.get_by_label("Pallet type"), pallet_field(page, "max_weight")
    button(page, "Limit to the rated load, 1,500 kg").click()
    expect(page.get_by_text("holds only for a load that is spread evenly")).to_be_visible()
    preset.select_option("t11")
    expect(limit).to_have_value("1000")

    preset.select_option("gma")
    expect(page.get_by_label("Unit of length")).to_have_value("in")
    expect(pallet_field(page, "length")).to_have_value("48")
    expect(limit).to_have_value("2500")

    pallet_field(page, "length").fill("40x32")
    expect(pallet_field(page, "width")).to_have_value("32")
    expect(page.get_by_text("the rated load of another pallet: North American, GMA")).to_be_visible()
    preset.select_option("epal6")
    expect(limit).to_have_value("")


def test_a_run_of_sides_fills_three_cells_whether_typed_or_pasted(visit):
    page = visit()
    cell(page, "Length", 1).select_text()
    page.keyboard.type("40x30x25 cm")
    expect(cell(page, "Length", 1)).to_have_value("40x30x25 cm")
    cell(page, "Width", 2).fill("410×310×260")
    for row, texts in ((1, ("40 cm", "30 cm", "25 cm")), (2, ("410", "310", "260"))):
        for field, text in zip(("Length", "Width", "Height"), texts, strict=True):
            expect(cell(page, field, row)).to_have_value(text)


def test_a_long_list_is_drawn_a_page_at_a_time(visit):
    page = visit()
    page.locator("dplp-planner").evaluate(SET_BOXES, 5000)
    expect(page.locator(".boxes tbody")).to_have_count(50)
    button(page, "Next boxes").click()
    expect(page.get_by_text("51–100 of 5,000")).to_be_visible()
    page.get_by_label("Find a box").fill("sku 4321")
    cell(page, "Name", "4,321").fill("Renamed")
    expect(page.locator(".boxes tbody")).to_have_count(1)

    button(page, "Add a box").click()
    expect(cell(page, "Name", "5,001")).to_be_focused()
    page.keyboard.type("Oats")
    expect(cell(page, "Name", "5,001")).to_have_value("Oats")
    names = [box["name"] for box in problem_of(page)["boxes"]]
    assert (len(names), names[4320], names[-1]) == (5001, "Renamed", "Oats")


def test_the_new_fields_and_grouped_digits_reach_the_solver_and_errors_come_back_in_words(warm_page):
    page = warm_page
    carton = {"name": "Tea", "length": 24, "width": 20, "height": 10, "weight": 30}
    solve(page, {"unit": "in", "weight_unit": "lb", "pallet": {"length": 48, "width": 40}, "boxes": [carton]})
    pallet_field(page, "max_weight").fill("2,200")
    page.get_by_text("Deck, overhang and stacking").click()
    pallet_field(page, "weight").fill("۴۵")
    pallet_field(page, "support_tolerance").fill("1/4")
    page.get_by_text("More columns").click()
    page.get_by_role("checkbox", name="Max load The most").check()
    cell(page, "Max load", 1).fill("1,100.5")
    cell(page, "Keep upright", 1).uncheck()
    pallet_field(page, "max_height").fill("60")
    problem = pack(page, time_limit=0.1)["problem"]
    assert problem["boxes"] == [carton | {"max_load": 1100.5, "upright": False, "quantity": 1}]
    pallet = problem["pallet"]
    assert (pallet["max_weight"], pallet["weight"], pallet["support_tolerance"]) == (2200, 45, 0.25)

    cell(page, "Keep upright", 1).check()
    cell(page, "Height", 1).fill("70")
    expect(page.locator(".answer")).to_contain_text("is 70 in high, and the height limit leaves 60 in.")
    page.get_by_label("Unit of length").select_option("mm")
    expect(page.locator(".answer")).to_contain_text("is 1778 mm high, and the height limit leaves 1524 mm.")
    assert accessibility_violations(page) == []
