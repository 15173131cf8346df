"""The main journey behind a stock nginx, in Chromium and in Firefox, and then again without it."""

import pytest

import dplp
from tests.browser.hosts.firefox import firefox
from tests.browser.hosts.nginx import nginx
from tests.browser.hosts.webkit import webkit

pytestmark = pytest.mark.hosts

# Waits for elements, through shadow roots, and acts on the first. One script serves both browsers.
FIND = """async ([selector, text, count, action]) => {
    const within = (root) => [...root.querySelectorAll('*')].flatMap((element) => [
        ...(element.matches(selector) && element.textContent.includes(text) ? [element] : []),
        ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
    for (let tries = 0; tries < 1200; tries++) {
        const found = within(document);
        if (count ? found.length === count : found.length) return void found[0][action]?.();
        await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const shown = document.querySelector('dplp-planner').shadowRoot?.textContent;
    throw new Error(`No ${selector} ${text} in: ${shown}`);
}"""

SOLVE = "() => document.querySelector('dplp-planner').solve({ time_limit: null })"


@pytest.fixture(params=["chromium", "firefox", "webkit"])
def tab(request):
    if request.param == "chromium":
        yield request.getfixturevalue("new_context")(service_workers="allow").new_page()
    else:
        with {"firefox": firefox, "webkit": webkit}[request.param]() as tab:
            yield tab


def find(tab, selector, text="", count=None, action=None):
    tab.evaluate(FIND, [selector, text, count, action])


def plan_and_build(tab, name):
    find(tab, "button", "New", action="click")
    find(tab, "[aria-label='Name of box 1']:focus")
    for field, text in {"Name": name, "Length": "310", "Width": "230"}.items():
        find(tab, f"[aria-label='{field} of box 1']", action="focus")
        tab.keyboard.type(text)
    find(tab, f"[data-box={name}]", count=12)

    result = tab.evaluate(SOLVE)
    native = dplp.solve(dplp.Problem.from_dict(result["problem"]), time_limit=None)
    assert result["layouts"] == native.to_dict()["layouts"]

    find(tab, "button", "Floor view", action="click")
    find(tab, "button", "Next", action="click")
    find(tab, "p", "Box 2 of 12")
    find(tab, "button", "Exit", action="click")
    find(tab, "dplp-planner:not([building])")


def test_the_main_journey(tab, site):
    with nginx(site) as url:
        tab.goto(url)
        find(tab, "[data-box]")
        plan_and_build(tab, "Online")
        find(tab, "span", "Ready offline")
    tab.goto(url + "index.html")
    plan_and_build(tab, "Offline")
