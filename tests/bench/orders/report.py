"""The table, and the plot of fill against time."""

from statistics import mean, median

import numpy as np

from tests.bench.plotting import plot_against_time

NATIVE, CHROMIUM = "dplp", "dplp in Chromium"
PEERS = {"PackingSolver box": "box", "PackingSolver boxstacks": "boxstacks"}
STYLES = {
    NATIVE: ("#0072b2", "-"),
    CHROMIUM: ("#0072b2", "--"),
    "PackingSolver box": ("#d55e00", "-"),
    "PackingSolver boxstacks": ("#777777", "-"),
}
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
    everything = [outcome for suite in suites.values() for results in suite.values() for outcome in results]
    times = np.geomspace(0.01, 1.3 * max(outcome.trace[-1][0] for outcome in everything if outcome), 300)

    def curve(results):
        return [100 * mean(outcome.fill_by(when) if outcome else 0 for outcome in results) for when in times]

    curves = {
        suite: {solver: curve(results) for solver, results in outcomes.items()}
        for suite, outcomes in suites.items()
    }
    plot_against_time(path, times, curves, STYLES, ylabel="mean fill, %", ylim=(0, 100))
