"""The floor view, on a tablet where Python never arrives."""

import pytest
from playwright.sync_api import expect

from tests.browser.samples import link, on_its_side, solved, two_heights, two_layers
from tests.browser.using import Keyboard, button

TABLET = {"viewport": {"width": 800, "height": 1280}, "has_touch": True}
COUNT_LOCKS = """window.locks = 0;
if (navigator.wakeLock) navigator.wakeLock.request = async () => (locks++, {release: async () => locks--});"""
# As WebKit does after a reload.
REFUSE_UNTIL_TAPPED = """const grant = navigator.wakeLock?.request;
if (grant) navigator.wakeLock.request = () => Promise.reject(new DOMException('', 'NotAllowedError'));
addEventListener('pointerdown', () => navigator.wakeLock.request = grant);"""
INDEXES = """(boxes, state) => boxes.flatMap((box, index) => box.classList.contains(state) ? [index] : [])"""
OUTLINES = """boxes => boxes.map(box => box.getBBox()).map(({x, y, width}) => [x, y, x + width])"""


@pytest.fixture(scope="module")
def plan():
    return link(solved(two_layers()))


def expect_place(page, box, layer):
    expect(page.get_by_text(f"Box {box} of 10, layer {layer} of 2")).to_be_visible()


def in_state(page, state):
    return page.locator("[data-box]").evaluate_all(INDEXES, state)


def test_a_partial_layer_shows_the_boxes_that_it_rests_on_from_any_side(visit):
    page = visit(link(solved(two_heights(), time_limit=0.3)), **TABLET)
    button(page, "Floor view").tap()
    button(page, "By layer").tap()
    expect(page.locator(".beneath")).to_have_count(0)
    button(page, "Next").tap()
    button(page, "Turn view").tap()
    assert page.locator(".beneath").get_attribute("d").count("M") == 6
    deck, beneath = page.locator(".floor :is(.deck, .beneath)").evaluate_all(OUTLINES)
    assert beneath == pytest.approx(deck, abs=0.1)


def test_a_two_layer_pallet_by_touch_with_a_reload_half_way(visit, plan):
    page = visit(plan, COUNT_LOCKS, **TABLET)
    button(page, "Floor view").tap()
    for step in range(20):
        layer, box = divmod(step, 10)
        if step == 13:
            before = in_state(page, "next")
            page.reload()
            expect_place(page, 4, 2)
            assert in_state(page, "next") == before
        expect_place(page, box + 1, layer + 1)
        assert len(in_state(page, "placed")) == box
        button(page, "Next").tap()
    expect(page.get_by_text("Pallet complete")).to_be_visible()
    expect(page.locator("dplp-planner")).to_have_attribute("building", "")
    assert page.evaluate("locks") == 1

    button(page, "Back").tap()
    expect_place(page, 10, 2)
    button(page, "Exit").tap()
    expect(page.locator("dplp-planner")).not_to_have_attribute("building", "")
    assert page.evaluate("locks") == 0


def test_a_pedal_or_the_keyboard_alone(visit, plan):
    page, keyboard = visit(plan), Keyboard()
    keyboard.press(button(page, "Floor view"))
    expect_place(page, 1, 1)
    for key, box in [("Enter", 2), ("Space", 3), ("PageDown", 4), ("ArrowRight", 5), ("PageUp", 4)]:
        page.keyboard.press(key)
        expect_place(page, box, 1)
    for _ in range(3):  # a foot left on the pedal
        page.keyboard.down("Enter")
    page.keyboard.up("Enter")
    expect_place(page, 5, 1)

    button(page, "Turn view").click()
    page.keyboard.press("Enter")
    expect_place(page, 6, 1)

    keyboard.press(button(page, "By layer"))
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("heading", name="Layer 2 of 2")).to_be_visible()
    page.keyboard.press("Escape")
    expect(button(page, "Floor view")).to_be_focused()


def test_turning_keeps_the_placed_boxes_and_a_new_tab_finds_the_place(visit, plan, site_url):
    page = visit(plan)
    button(page, "Floor view").click()
    for _ in range(3):
        button(page, "Next").click()
    down = in_state(page, "placed")
    button(page, "Turn view").click()
    assert in_state(page, "placed") == down
    upcoming = in_state(page, "next")

    # A new tab has none of this tab's own storage, as after a flat battery.
    restarted = page.context.new_page()
    restarted.goto(site_url)
    expect_place(restarted, 4, 1)
    assert (in_state(restarted, "placed"), in_state(restarted, "next")) == (down, upcoming)


def test_a_wake_lock_that_was_refused_is_asked_for_again_at_the_next_step(visit, plan):
    page = visit(plan, COUNT_LOCKS + REFUSE_UNTIL_TAPPED, **TABLET)
    button(page, "Floor view").tap()
    page.reload()
    expect_place(page, 1, 1)
    assert page.evaluate("locks") == 0
    for box in (2, 3):
        button(page, "Next").tap()
        expect_place(page, box, 1)
        assert page.evaluate("locks") == 1


def test_the_floor_and_the_sheet_say_which_side_is_up(visit):
    page = visit(link(solved(on_its_side())))
    button(page, "Floor view").click()
    expect(page.locator(".lying")).to_have_text("On its side, 600 × 400 mm face up")
    expect(page.locator(".floor .solid.next .arrow")).to_have_count(1)
    page.emulate_media(media="print")
    expect(page.locator(".patterns figure")).to_contain_text("On its side, 600 × 400 mm face up")
