"""Every job at every size: nothing out of reach, nothing inaccessible, and names that stay text."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import pack
from tests.browser.samples import box, link, problem, solved, two_layers
from tests.browser.using import (
    accessibility_violations,
    button,
    cell,
    expect_sound,
    shared_link,
    wait_for_answer,
)

#: The last is the first at 200% zoom.
SIZES = [(1440, 900), (1280, 800), (800, 1280), (390, 844), (720, 450)]
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.mark.parametrize("job", ["Pack an order", "Fill a pallet", "A pallet for each box"])
def test_each_job_fits_and_passes_axe_in_light_and_dark(warm_page, job):
    page = warm_page
    button(page, job).click()
    wait_for_answer(page)
    expect(page.locator(".job-line")).to_contain_text("Example")
    for width, height in SIZES:
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate("scrollTo(0, 0)")
        expect(page.get_by_label("Pallet type")).to_be_in_viewport()
        expect(page.locator(".total" if width >= 1000 else ".glance strong")).to_be_in_viewport()
        expect_sound(page, "light", "dark")


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_the_floor_view_fits_and_its_buttons_suit_a_gloved_finger(visit, width, height):
    page = visit(viewport={"width": width, "height": height}, has_touch=width < 1000)
    for job in ("Fill a pallet", "Pack an order"):
        button(page, job).click()
        button(page, "Floor view").click()
        expect(button(page, "Next")).to_be_in_viewport(ratio=1)
        expect_sound(page, "light", "dark")
        targets = page.locator(".floor button:visible").evaluate_all(
            "buttons => buttons.map(button => Math.min(button.offsetWidth, button.offsetHeight))"
        )
        assert min(targets) >= 56, job
        button(page, "Exit").click()


def test_on_a_phone_the_answer_stays_in_sight_and_the_fields_fold_away(visit):
    page = visit(viewport={"width": 390, "height": 844}, has_touch=True)
    button(page, "Pack an order").tap()
    cell(page, "Quantity", 8).focus()
    glance = page.locator(".glance")
    expect(glance).to_be_in_viewport(ratio=1)
    expect(glance).to_contain_text(page.locator(".total").inner_text())

    glance.tap()
    expect(cell(page, "Quantity", 8)).to_be_hidden()
    for part in (button(page, "Floor view"), page.locator(".pallet-cards")):
        expect(part).to_be_in_viewport(ratio=1)
    expect_sound(page, "light")
    glance.tap()
    expect(page.get_by_label("Pallet type")).to_be_in_viewport()


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_the_dialogs_and_the_extra_fields_fit_and_pass_axe_in_light_and_dark(visit, width, height):
    page = visit(viewport={"width": width, "height": height}, has_touch=width < 1000)
    button(page, "Pack an order").click()
    for tool, control in [("Plans", "Save"), ("Share", "Copy link"), ("Export", "Packing list (CSV)")]:
        button(page, tool).click()
        expect(button(page, control)).to_be_in_viewport(ratio=1)
        if tool == "Plans":
            button(page, "Save").click()
            expect(page.locator("button.plan")).to_be_visible()
        expect_sound(page, "light", "dark")
        button(page, "Close").click()
    page.get_by_text("Deck, overhang and stacking").click()
    page.get_by_text("More columns").click()
    expect_sound(page, "light", "dark")


@pytest.mark.parametrize("name", [MARKUP, "__proto__"])
def test_a_name_stays_text_in_every_view(visit, site_url, name):
    def expect_text(selector):
        expect(page.locator(selector).first).to_contain_text(name)
        expect(page.locator("img")).to_have_count(0)

    page = visit(shared_link(visit(link(solved(two_layers(name)), name))).removeprefix(site_url))
    expect(cell(page, "Name", 1)).to_have_value(name)
    expect(page.locator("[data-box]").first).to_have_attribute("data-box", name)
    expect(page.locator(".legend li")).to_contain_text("× 20")
    for selector in (".legend", "svg.layer", ".plan-name"):
        expect_text(selector)

    button(page, "Plans").click()
    button(page, "Save").click()
    expect_text("button.plan")
    button(page, f"Build {name}").click()
    expect_text(".instruction")
    page.emulate_media(media="print")
    expect_text(".sheet h2")
    expect_text(".sheet tbody")


def test_names_and_groups_stay_text_in_an_order(warm_page):
    kinds = [box(name, 600, 400, height=500, quantity=4, group=name) for name in (MARKUP, "__proto__")]
    pack(warm_page, problem(*kinds, max_height=500), time_limit=0, max_pallets=1)
    shown = warm_page.locator(".contents bdi, .left-behind bdi").all_inner_texts()
    assert sorted(shown) == [MARKUP, "__proto__"]
    expect(cell(warm_page, "Group", 1)).to_have_value(MARKUP)
    expect(warm_page.locator("img")).to_have_count(0)
    assert accessibility_violations(warm_page) == []


def test_a_right_to_left_name_reads_from_the_right_and_leaves_its_count_in_place(visit):
    page = visit(link(solved(two_layers("چای (سبز) 2"))))
    for name in (cell(page, "Name", 1), page.locator(".legend bdi")):
        expect(name).to_have_css("direction", "rtl")
    expect(page.locator("text.label").first).to_have_css("unicode-bidi", "plaintext")
    name, count = (page.locator(f".legend {part}").bounding_box() for part in ("bdi", "strong"))
    assert name["x"] < count["x"]
