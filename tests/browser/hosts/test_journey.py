"""The main journey behind a stock nginx, in three engines, and then again without the server."""

import pytest

import dplp
from build_steps import programs
from tests.browser.driving import PATIENCE_MS
from tests.browser.hosts.firefox import firefox
from tests.browser.hosts.nginx import nginx
from tests.browser.hosts.webkit import webkit

pytestmark = pytest.mark.hosts

# Waits for elements, through shadow roots, and acts on the first. One script serves every browser.
FIND = """async ([selector, text, count, action, patience]) => {
    const within = (root) => [...root.querySelectorAll('*')].flatMap((element) => [
        ...(element.matches(selector) && element.textContent.includes(text) ? [element] : []),
        ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
    for (let tries = 0; tries < patience / 100; tries++) {
        const found = within(document);
        if (count ? found.length === count : found.length) return void found[0][action]?.();
        await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const shown = document.querySelector('dplp-planner').shadowRoot?.textContent.replace(/\\s+/g, ' ');
    throw new Error(`No ${selector} ${text} in: ${shown}`);
}"""

SOLVE = "() => document.querySelector('dplp-planner').solve({ time_limit: null })"

DROP = """(text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'order.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    addEventListener('dplp-shipment', ({ detail }) => (window.shipment = detail));
}"""

# Eight crates fill a Euro pallet.
ORDER = """name,length (mm),width (mm),height (mm),weight (kg),quantity
{name} crate,600,400,800,20,9
Tin,400,300,200,5,4
"""


@pytest.fixture(params=["chromium", "firefox", "webkit"])
def tab(request, monkeypatch):
    monkeypatch.setenv("TZ", "Europe/London")  # The page then starts in millimetres.
    if request.param == "chromium":
        # The whole browser, where the other tests use its headless shell.
        launch = request.getfixturevalue("browser").browser_type.launch
        with launch(executable_path=programs.chromium()) as chromium:
            page = chromium.new_page(timezone_id="Europe/London")
            yield page
            assert page.page_errors() == []
    else:
        with {"firefox": firefox, "webkit": webkit}[request.param]() as tab:
            yield tab


def find(tab, selector, text="", count=None, action=None):
    tab.evaluate(FIND, [selector, text, count, action, 2 * PATIENCE_MS])


def press(tab, *labels):
    for label in labels:
        find(tab, "button:enabled", label, action="click")


def fill_a_pallet(tab, name):
    press(tab, "Fill a pallet", "New")
    find(tab, "[aria-label='Name of box 1']:focus")
    for field, text in {"Name": name, "Length": "310", "Width": "230"}.items():
        find(tab, f"[aria-label='{field} of box 1']", action="focus")
        tab.keyboard.type(text)
    find(tab, f"[data-box={name}]", count=12)

    result = tab.evaluate(SOLVE)
    native = dplp.solve(dplp.Problem.from_dict(result["problem"]), time_limit=None)
    assert result["layouts"] == native.to_dict()["layouts"]

    press(tab, "Floor view", "Next")
    find(tab, "p", "Box 2 of 12")
    press(tab, "Exit")
    find(tab, "dplp-planner:not([building])")


def pack_and_build_an_order(tab, name):
    tab.evaluate(DROP, ORDER.format(name=name))
    press(tab, "Import 2 box types")
    find(tab, "#answer-title", "13 boxes on 2 pallets")
    press(tab, "Floor view")
    shipment = dplp.Shipment.from_dict(tab.evaluate("() => window.shipment"))
    dplp.check(shipment)
    assert sum(load.copies * len(load.placements) for load in shipment.loads) == 13

    press(tab, "Next")
    find(tab, "p", "Pallet 1 of 2, box 2 of")
    press(tab, "Box missing", "Only this one")
    find(tab, "p", "Packed again without 1")
    press(tab, "Exit")
    find(tab, "#answer-title", "12 boxes on")
    press(tab, "Plans", "Save")
    find(tab, "p", "Saved “")
    find(tab, "dialog button[aria-label=Close]", action="click")


def test_the_main_journey(tab, site):
    with nginx(site) as url:
        tab.goto(url)
        find(tab, "[data-box]")
        fill_a_pallet(tab, "Online")
        pack_and_build_an_order(tab, "Online")
        find(tab, "span", "Ready offline")
    tab.goto(url + "index.html")
    find(tab, "#answer-title", "12 boxes on")
    fill_a_pallet(tab, "Offline")
    pack_and_build_an_order(tab, "Offline")
    press(tab, "Plans")
    find(tab, "button.plan", count=2)
