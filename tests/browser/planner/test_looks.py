"""Every view at every size: nothing out of reach, nothing inaccessible, and names that stay text."""

import pytest
from playwright.sync_api import expect

from tests.browser.samples import link, solved, two_layers
from tests.browser.using import accessibility_violations, button, cell

SIZES = [(1440, 900), (1280, 800), (800, 1280), (390, 844)]
MARKUP = "<img src=x onerror=alert(1)>"
CLIPPED = """elements => elements.filter(element => {
    const {left, right, width} = element.getBoundingClientRect();
    if (width <= 1) return false;
    return left < -1 || right > innerWidth + 1 || element.scrollWidth > element.clientWidth + 1;
}).map(element => element.outerHTML.slice(0, 120))"""
PARTS = "html, dialog, button, input:not([readonly]), select, th, dd, h2, p, li, svg, .screen"


def expect_sound(page):
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        assert page.locator(PARTS).evaluate_all(CLIPPED) == [], scheme
        assert accessibility_violations(page) == [], scheme


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_every_view_fits_and_passes_axe_in_light_and_dark(visit, width, height):
    page = visit(viewport={"width": width, "height": height}, has_touch=width < 1000)
    expect(page.locator("svg.layer")).to_be_in_viewport(ratio=1)
    assert page.locator("svg.stack").bounding_box()["height"] > 150
    expect_sound(page)

    page.get_by_text("Deck, overhang and stacking").click()
    page.get_by_text("More columns").click()
    expect_sound(page)

    button(page, "Plans").click()
    button(page, "Save").click()
    expect(page.locator("button.plan")).to_be_visible()
    expect_sound(page)
    button(page, "Close").click()
    button(page, "Share").click()
    expect(button(page, "Copy link")).to_be_in_viewport(ratio=1)
    expect_sound(page)
    button(page, "Close").click()
    button(page, "Export").click()
    expect(button(page, "Result (JSON)")).to_be_in_viewport(ratio=1)
    expect_sound(page)
    button(page, "Close").click()

    button(page, "Floor view").click()
    expect(button(page, "Next")).to_be_in_viewport(ratio=1)
    expect(page.locator("svg.layer")).to_be_in_viewport(ratio=1)
    expect_sound(page)
    targets = page.locator(".floor button:visible").evaluate_all(
        "buttons => buttons.map(button => Math.min(button.offsetWidth, button.offsetHeight))"
    )
    assert min(targets) >= 56


@pytest.mark.parametrize("name", [MARKUP, "__proto__"])
def test_a_name_stays_text_in_every_view(visit, site_url, name):
    def expect_text(selector):
        expect(page.locator(selector).first).to_contain_text(name)
        expect(page.locator("img")).to_have_count(0)

    sender = visit(link(solved(two_layers(name)), name))
    button(sender, "Share").click()
    page = visit(sender.get_by_label("Link", exact=True).input_value().removeprefix(site_url))
    expect(cell(page, "Name", 1)).to_have_value(name)
    expect(page.locator("[data-box]").first).to_have_attribute("data-box", name)
    expect(page.locator(".legend li")).to_contain_text("× 20")
    for selector in (".legend", "svg.layer", ".plan-name"):
        expect_text(selector)

    button(page, "Plans").click()
    button(page, "Save").click()
    expect_text("button.plan")
    button(page, f"Build {name}").click()
    expect_text(".instruction h2")
    button(page, "By layer").click()
    expect_text(".instruction li")
    page.emulate_media(media="print")
    expect_text(".sheet h2")
    expect_text(".sheet tbody")


def test_a_right_to_left_name_reads_from_the_right_and_leaves_its_count_in_place(visit):
    page = visit(link(solved(two_layers("چای (سبز) 2"))))
    for name in (cell(page, "Name", 1), page.locator(".legend bdi")):
        expect(name).to_have_css("direction", "rtl")
    expect(page.locator("text.label").first).to_have_css("unicode-bidi", "plaintext")
    name, count = (page.locator(f".legend {part}").bounding_box() for part in ("bdi", "strong"))
    assert name["x"] < count["x"]
