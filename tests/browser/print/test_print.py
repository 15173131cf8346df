"""The print sheet."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.samples import box, link, problem, solved, two_layers
from tests.browser.using import button


def pages(page, paper):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper)))


def four_patterns():
    boxes = [box(f"Kind {n}", 400, 400, height=100 + 10 * n, weight=3, quantity=6) for n in range(4)]
    return problem(*boxes, max_height=1500)


def many_types():
    return problem(*(box(f"Article {n}", 200, 160, quantity=1) for n in range(30)))


def long_names():
    name = "Extra virgin olive oil, 12 × 750 ml, export carton"
    return problem(*(box(f"{name} {n}", 400, 200, height=200, weight=9.5, quantity=1) for n in range(12)))


def upright():
    return problem(box("Tea", 400, 300), length=800, width=1200)


@pytest.mark.parametrize("sample", [two_layers, four_patterns, many_types, long_names, upright])
def test_the_sheet_is_one_page_and_has_every_pattern_and_box(visit, sample):
    result = solved(sample(), time_limit=0.5)
    layout = result["layouts"][0]
    page = visit(link(result, "Dock 4"))
    assert (pages(page, "A4"), pages(page, "Letter")) == (1, 1)

    page.emulate_media(media="print")
    sheet = page.locator(".sheet")
    expect(sheet.get_by_role("heading")).to_have_text("Dock 4")
    expect(sheet.locator(".patterns figure")).to_have_count(len(layout["patterns"]))
    expect(sheet.locator("tbody bdi")).to_have_text(list(layout["counts"]))
    expect(sheet.locator(".stack")).to_be_visible()
    expect(page.locator(".editor")).to_be_hidden()


def test_patterns_that_need_a_second_page_are_drawn_large(visit):
    kinds = (box(f"Article {n}", 400, 400, height=100 + 10 * (n // 6), quantity=1) for n in range(30))
    result = solved(problem(*kinds, max_height=1000), time_limit=0.5)
    assert len(result["layouts"][0]["patterns"]) == 5
    page = visit(link(result))
    assert pages(page, "Letter") == 2
    page.emulate_media(media="print")
    assert page.locator(".sheet .deck").last.bounding_box()["width"] > 250


def test_the_print_button_prints_the_example_on_one_page(visit, hands):
    page = visit(script="window.print = () => window.printed = true", color_scheme="dark")
    hands.press(button(page, "Print"))
    assert page.evaluate("printed")
    assert pages(page, "Letter") == 1
    expect(page.locator(".sheet")).to_have_count(0)
