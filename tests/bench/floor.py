"""How smoothly a load turns, and how soon the floor view has a new plan when a box is missing."""

import argparse

from playwright.sync_api import expect, sync_playwright

from build_steps import site as site_builder
from tests.bench.page import PAINTED, summary
from tests.browser.driving import PATIENCE_MS, launch_chromium, wait_for_python, without_python
from tests.browser.hosting import Host
from tests.browser.samples import box, link, problem, solved
from tests.browser.shipments import in_building_order, mixed_order, packed_order, shipment_link
from tests.browser.using import button

# The real mouse is down meanwhile, so that these moves are a drag.
TIME_TURNING = f"""async (frame, [x, y, count]) => {{
    {PAINTED}
    const times = [];
    for (let step = 1; step <= count; step++) {{
        const start = performance.now();
        const move = {{pointerId: 1, pointerType: 'mouse', buttons: 1, clientX: x + 13 * step, clientY: y}};
        frame.dispatchEvent(new PointerEvent('pointermove', move));
        await painted();
        times.push(performance.now() - start);
    }}
    return times;
}}"""
TIME_REPLANNING = f"""async choice => {{
    {PAINTED}
    const root = choice.getRootNode(), start = performance.now();
    choice.click();
    do await painted();
    while (!root.querySelector('.floor-notice.missing, .panel .warns'));
    return performance.now() - start;
}}"""


def loads_to_turn():
    """Each with its name and its number of boxes."""
    for boxes, types, largest in [(30, 10, 400), (300, 100, 190), (1200, 40, 115)]:
        shipment = packed_order(mixed_order(boxes, types, largest))
        yield f"Mixed, {types} types", len(shipment["loads"][0]["placements"]), shipment_link(shipment)
    result = solved(problem(box("Tin", 37, 25, height=50), max_height=1000))
    yield "Flat layers", sum(result["layouts"][0]["counts"].values()), link(result)


def opened(browser, url, with_python):
    context = browser.new_context(
        viewport={"width": 1440, "height": 900}, locale="en-GB", service_workers="block"
    )
    context.set_default_timeout(PATIENCE_MS)
    if not with_python:
        without_python(context)
    page = context.new_page()
    page.goto(url)
    if with_python:
        wait_for_python(page)
    return page


def turning_times(page, frames):
    frame = page.locator("dplp-load-viewer .frame")
    frame.hover()
    area, before = frame.bounding_box(), frame.locator(".wood").inner_html()
    page.mouse.down()
    times = frame.evaluate(
        TIME_TURNING, [area["x"] + area["width"] / 2, area["y"] + area["height"] / 2, frames]
    )
    assert frame.locator(".wood").inner_html() != before, "The load did not turn."
    page.mouse.up()
    return times


def replanning_times(page, shipment, places):
    """One box, and then all of its type, missing at each place."""
    times = {"One box": [], "All of a type": []}
    button(page, "Floor view").click()
    for down in range(0, len(in_building_order(shipment)) - 1, len(in_building_order(shipment)) // places):
        page.get_by_label("Boxes placed").fill(str(down))
        for name, choice in zip(times, ("first", "last"), strict=True):
            button(page, "Box missing").click()
            times[name].append(getattr(page.locator(".panel .primary"), choice).evaluate(TIME_REPLANNING))
            button(page.locator(".floor"), "Undo").click()
            expect(page.get_by_text("Back in the plan")).to_be_visible()
    button(page, "Exit").click()
    return times


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--frames", type=int, default=55, help="frames of each turn")
    parser.add_argument(
        "--places", type=int, default=5, help="places in each order at which a box goes missing"
    )
    arguments = parser.parse_args()
    with Host(site_builder.build()) as host, sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        print("| A frame, while a load is dragged round | Boxes | Median | Worst |\n|---|--:|--:|--:|")
        for name, boxes, fragment in loads_to_turn():
            page = opened(browser, host.url + fragment, with_python=False)
            print(f"| {name} | {boxes:,} | {summary(turning_times(page, arguments.frames))} |")

        print("\n| From the tap to the new plan on screen, 100 boxes | Missing | Median | Worst |")
        print("|---|---|--:|--:|")
        for types in (10, 50):
            shipment = packed_order(mixed_order(100, types), time_limit=1)
            page = opened(browser, host.url + shipment_link(shipment), with_python=True)
            for name, times in replanning_times(page, shipment, arguments.places).items():
                print(f"| {types} types on {shipment['pallets']} pallets | {name} | {summary(times)} |")


if __name__ == "__main__":
    main()
