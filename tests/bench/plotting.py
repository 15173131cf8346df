"""A figure against time, with a panel for each family of problems and a line for each solver."""

from matplotlib.figure import Figure


def plot_against_time(path, times, families, styles, **y_axis):
    """`families` has each solver's figure at each of the times, and `styles` its colour and line."""
    figure = Figure(figsize=(max(10.8, 2.6 * len(families)), 3.4), layout="constrained")
    panels = figure.subplots(1, len(families), sharey=True, squeeze=False)[0]
    for panel, (family, curves) in zip(panels, families.items(), strict=True):
        for solver, (colour, line) in styles.items():
            if solver in curves:
                panel.step(times, curves[solver], line, where="post", color=colour, label=solver)
        panel.set(title=family, xscale="log", xlabel="seconds")
        panel.grid(color="#e5e5e5")
        panel.spines[["top", "right"]].set_visible(False)
    panels[0].set(**y_axis)
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=5, frameon=False)
    figure.savefig(path, dpi=110)
