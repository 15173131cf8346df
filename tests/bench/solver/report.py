"""The table and the plot. Values are shares of the best that any solver reached, or that the file gave."""

from statistics import mean, median

import numpy as np

from tests.bench.plotting import plot_against_time

STYLES = {
    "best": ("#0072b2", "-"),
    "best, in Chromium": ("#0072b2", "--"),
    "PackingSolver": ("#d55e00", "-"),
    "hatefi": ("#009e73", "-"),
    "rectpack": ("#777777", "-"),
}


def table(family, outcomes, references):
    yield f"\n| {family} | Mean value | Worst | At the best | Proven | Dispersion | Median time |"
    yield "|---|--:|--:|--:|--:|--:|--:|"
    for solver, results in outcomes.items():
        shares = [result.value / best for result, best in zip(results, references, strict=True)]
        cells = (
            solver,
            f"{mean(shares):.2%}",
            f"{min(shares):.1%}",
            f"{sum(share > 1 - 1e-9 for share in shares)} of {len(shares)}",
            sum(result.proven for result in results) if solver.startswith(("best", "hatefi")) else "–",
            sum(result.dispersion for result in results),
            f"{median(result.seconds for result in results) * 1000:,.0f} ms",
        )
        yield f"| {' | '.join(map(str, cells))} |"


def plot(families, time_limit, path):
    """A problem counts as 0 until the solver has a layout for it."""
    times = np.geomspace(0.001, time_limit * 2.5, 300)

    def curve(results, references):
        values = np.array([[result.value_by(when) for result in results] for when in times])
        return 100 * (values / references).mean(axis=1)

    curves = {
        family: {solver: curve(results, references) for solver, results in outcomes.items()}
        for family, (outcomes, references) in families.items()
    }
    plot_against_time(path, times, curves, STYLES, ylabel="mean value, % of the best", ylim=(90, 100.3))
