"""Takes the pictures in docs/images from a fresh build: `.venv/bin/python -m tests.browser.pictures`."""

from playwright.sync_api import sync_playwright

from build_steps import site as site_builder
from build_steps.shell import ROOT
from tests.browser.driving import launch_chromium, wait_for_python, wait_until_ready_offline
from tests.browser.hosting import Host
from tests.browser.using import button

IMAGES = ROOT / "docs/images"


def take_pictures(page):
    page.screenshot(path=IMAGES / "planner.png")

    page.get_by_label("Compare with the paper’s method").check()
    page.get_by_role("radio", name="The paper’s method").wait_for()
    page.locator(".particulars").screenshot(path=IMAGES / "choices.png")

    button(page, "Floor view").click()
    for _ in range(6):
        button(page, "Next").click()
    page.screenshot(path=IMAGES / "floor.png", scale="css")
    button(page, "Exit").click()

    page.set_viewport_size({"width": 760, "height": 960})
    page.emulate_media(media="print")
    page.locator(".sheet").wait_for()
    page.screenshot(path=IMAGES / "sheet.png", scale="css")


def main():
    with Host(site_builder.build()) as host, sync_playwright() as playwright:
        window = {"viewport": {"width": 1360, "height": 800}, "device_scale_factor": 1.5}
        page = launch_chromium(playwright).new_context(**window).new_page()
        page.goto(host.url)
        wait_for_python(page)
        wait_until_ready_offline(page)
        take_pictures(page)
    print(f"The pictures are in {IMAGES}")


if __name__ == "__main__":
    main()
