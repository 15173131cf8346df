"""The table, and the plot of fill against time."""

from statistics import mean, median

import numpy as np

NATIVE, CHROMIUM = "dplp", "dplp in Chromium"
PEERS = {"PackingSolver box": "box", "PackingSolver boxstacks": "boxstacks"}
STYLES = dict(
    zip(
        (NATIVE, CHROMIUM, *PEERS),
        (("#0072b2", "-"), ("#0072b2", "--"), ("#d55e00", "-"), ("#777777", "-")),
        strict=True,
    )
)
HEADER = (
    "| Orders | Solver | Packed | Valid | Pallets | Mean fill | Against dplp | Dispersion | First after |\n"
    "|---|---|--:|--:|--:|--:|--:|--:|--:|"
)


def rows(suite, outcomes):
    """A solver's figures are over the orders that it packed, and are set against ours on the same orders."""
    for solver, results in outcomes.items():
        packed = [outcome for outcome in results if outcome]
        cells = [suite, solver, f"{len(packed)} of {len(results)}"]
        if packed:
            cells += [
                sum(outcome.valid for outcome in packed),
                sum(outcome.pallets for outcome in packed),
                f"{mean(outcome.fill for outcome in packed):.1%}",
                _against(results, outcomes[NATIVE]) if solver != NATIVE and NATIVE in outcomes else "",
                sum(outcome.dispersion for outcome in packed),
                f"{median(outcome.trace[0][0] for outcome in packed) * 1000:,.0f} ms",
            ]
        yield f"| {' | '.join(map(str, [*cells, *[''] * (9 - len(cells))]))} |"


def _against(results, native):
    pairs = [(theirs, ours) for theirs, ours in zip(results, native, strict=True) if theirs]
    pallets = sum(theirs.pallets - ours.pallets for theirs, ours in pairs)
    return f"{pallets:+} pallets, {100 * mean(theirs.fill - ours.fill for theirs, ours in pairs):+.1f} points"


def plot(suites, path):
    """An order counts as 0 until the solver has a complete shipment for it."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(1 + 2.4 * max(len(suites), 3), 3.4), layout="constrained")
    panels = figure.subplots(1, len(suites), sharey=True, squeeze=False)[0]
    everything = [outcome for suite in suites.values() for results in suite.values() for outcome in results]
    times = np.geomspace(0.01, 1.3 * max(outcome.trace[-1][0] for outcome in everything if outcome), 300)
    for panel, (suite, outcomes) in zip(panels, suites.items(), strict=True):
        for solver, results in outcomes.items():
            fills = [
                100 * mean(outcome.fill_by(when) if outcome else 0 for outcome in results) for when in times
            ]
            colour, line = STYLES[solver]
            panel.step(times, fills, line, where="post", color=colour, label=solver)
        panel.set(title=suite, xscale="log", xlabel="seconds")
        panel.grid(color="#e5e5e5")
        panel.spines[["top", "right"]].set_visible(False)
    panels[0].set(ylabel="mean fill, %", ylim=(0, 100))
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4, frameon=False)
    figure.savefig(path, dpi=110)
