"""How soon an edit is drawn, and how smoothly the page moves with 1,000 boxes in a layer."""

import argparse
import statistics

from playwright.sync_api import sync_playwright

from build_steps import site as site_builder
from tests.browser.driving import PATIENCE_MS, launch_chromium, pack, solve, wait_for_python
from tests.browser.hosting import Host
from tests.browser.samples import box, problem
from tests.browser.using import button, cell

SIZES = [(412, 287, 61), (355, 240, 43), (298, 215, 33), (263, 178, 24), (205, 152, 15)]
FIVE_TYPES = [box(f"Type {n}", length, width, value=value) for n, (length, width, value) in enumerate(SIZES)]
EDITED = {
    "one layer": problem(*FIVE_TYPES),
    "stacked, with stock": problem(
        *(kind | {"height": 240, "quantity": 20} for kind in FIVE_TYPES), height=144, max_height=1400
    ),
}
ORDER = problem(
    *(kind | {"height": 160 + 35 * n, "quantity": 20} for n, kind in enumerate(FIVE_TYPES)),
    height=144,
    max_height=1400,
)
MOVED = {
    "few": problem(box("Carton", 330, 210, height=200), max_height=1000),
    "many": problem(box("Tin", 37, 25, height=200), max_height=1000),
}

# A task that is queued from a frame's callback runs once that frame has been painted.
PAINTED = "const painted = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));"
TIME_NEXT_EDIT = f"""answer => {{
    {PAINTED}
    const next = name => new Promise(done => addEventListener(name, done, {{once: true}}));
    window.latency = next('input').then(async edit => {{
        await next(answer);
        await painted();
        return performance.now() - edit.timeStamp;
    }});
}}"""
TIME_FRAMES = f"""async (planner, [move, count]) => {{
    {PAINTED}
    const find = selector => planner.shadowRoot.querySelector(selector);
    const moves = {{
        scroll: step => scrollTo(0, 8 * step),
        layer: step => find(`.stepper button:${{step % 2 ? 'first' : 'last'}}-of-type`).click(),
        point: step => find('.legend li').dispatchEvent(new Event(step % 2 ? 'blur' : 'focus')),
        box: () => find('.forward').click(),
    }};
    const times = [];
    for (let step = 0; step < count; step++) {{
        const start = performance.now();
        moves[move](step);
        await painted();
        times.push(performance.now() - start);
    }}
    return times;
}}"""
MOVES = {
    "scroll": "Scrolling",
    "layer": "Stepping through layers",
    "point": "Pointing at a type",
    "box": "Next box in the floor view",
}


def edit_latencies(page, document, edits, search=solve, event="dplp-result"):
    """Each edit lands in the search that the last one began, as when someone keeps typing."""
    search(page, document, time_limit=0.2)
    latencies = []
    for edit in range(edits):
        page.evaluate(TIME_NEXT_EDIT, event)
        cell(page, "Length", 1).fill(str(380 + 3 * edit))
        latencies.append(page.evaluate("latency"))
    return latencies


def frame_times(page, document, frames):
    layout = solve(page, document)["layouts"][0]
    times = {}
    for move in MOVES:
        if move == "box":
            button(page, "Floor view").click()
        times[move] = page.locator("dplp-planner").evaluate(TIME_FRAMES, [move, frames])
    button(page, "Exit").click()
    return len(layout["patterns"][0]["placements"]), times


def summary(times):
    return f"{statistics.median(times):.0f} ms | {max(times):.0f} ms"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=30, help="edits, and frames of each movement")
    repeats = parser.parse_args().repeats
    with Host(site_builder.build()) as host, sync_playwright() as playwright:
        # A tablet's width, at which the page is long enough to scroll.
        window = {"width": 960, "height": 768}
        page = launch_chromium(playwright).new_context(viewport=window, service_workers="block").new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.goto(host.url)
        wait_for_python(page)

        print("| From an edit to its first layout on screen, five types | Median | Worst |\n|---|---|---|")
        for name, document in EDITED.items():
            print(f"| {name.capitalize()} | {summary(edit_latencies(page, document, repeats))} |")
        packing = edit_latencies(page, ORDER, repeats, pack, "dplp-shipment")
        print(f"| An order of 100 boxes | {summary(packing)} |")

        (few, light), (many, heavy) = (frame_times(page, document, repeats) for document in MOVED.values())
        print(f"\n| A frame | {few} boxes a layer, median | Worst | {many:,} boxes, median | Worst | Ratio |")
        print("|---|---|---|---|---|---|")
        for move, name in MOVES.items():
            ratio = statistics.median(heavy[move]) / statistics.median(light[move])
            print(f"| {name} | {summary(light[move])} | {summary(heavy[move])} | {ratio:.1f} |")


if __name__ == "__main__":
    main()
