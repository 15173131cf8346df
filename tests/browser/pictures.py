"""Takes the pictures in docs/images from a fresh build: `.venv/bin/python -m tests.browser.pictures`."""

from playwright.sync_api import expect, sync_playwright

from build_steps import site as site_builder
from build_steps.shell import ROOT
from tests.browser.driving import (
    PATIENCE_MS,
    launch_chromium,
    solve,
    wait_for_python,
    wait_until_ready_offline,
)
from tests.browser.hosting import Host
from tests.browser.samples import box, problem
from tests.browser.using import button, wait_for_answer

IMAGES = ROOT / "docs/images"
MIXED_HEIGHTS = problem(
    box("Coffee", 400, 300, height=250, weight=8, quantity=11),
    box("Tea", 300, 200, height=170, weight=3.5, quantity=21),
    box("Cereal", 590, 390, height=420, weight=5, quantity=3),
    box("Pasta", 390, 260, height=210, weight=6, quantity=13),
    height=144,
    max_height=1350,
)


def picture_the_jobs(page):
    page.screenshot(path=IMAGES / "planner.png")
    for job, name in [("A pallet for each box", "catalogue"), ("Pack an order", "order")]:
        button(page, job).click()
        wait_for_answer(page)
        page.mouse.move(0, 0)
        page.screenshot(path=IMAGES / f"{name}.png")


def picture_the_floor(page):
    button(page, "Floor view").click()
    for _ in range(30):
        button(page, "Next").click()
    page.screenshot(path=IMAGES / "floor.png", scale="css")
    button(page, "Exit").click()


def picture_the_sheet(page):
    window = page.viewport_size
    page.set_viewport_size({"width": 760, "height": 960})
    page.emulate_media(media="print")
    page.locator(".sheet .load").first.screenshot(path=IMAGES / "sheet.png", scale="css")
    page.emulate_media(media="screen")
    page.set_viewport_size(window)


def picture_the_free_stack(page):
    solve(page, MIXED_HEIGHTS)
    page.get_by_role("radio", name="Free stack").check()
    wait_for_answer(page)
    page.locator(".answer").screenshot(path=IMAGES / "choices.png", scale="css")


def main():
    expect.set_options(timeout=PATIENCE_MS)
    with Host(site_builder.build()) as host, sync_playwright() as playwright:
        window = {"viewport": {"width": 1360, "height": 850}, "device_scale_factor": 1.5}
        page = launch_chromium(playwright).new_context(**window, locale="en-GB").new_page()
        page.goto(host.url)
        wait_for_python(page)
        wait_until_ready_offline(page)
        for take in (picture_the_jobs, picture_the_floor, picture_the_sheet, picture_the_free_stack):
            take(page)
    print(f"The pictures are in {IMAGES}")


if __name__ == "__main__":
    main()
