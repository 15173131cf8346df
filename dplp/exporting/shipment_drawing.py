"""A shipment as a standalone SVG to build from: each load whole, and then stage by stage from above."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby

from ..problem import Problem
from ..shipment import PlacedBox, Shipment
from . import svg
from .corner_view import CornerView
from .svg import BOLD, INK, LEGEND_LINE, MARGIN, MUTED
from .top_view import TopView
from .view import LoadView, view_of

ACROSS, PANEL_SIDE, CORNER_VIEW_SIDE, CONTENT_TOP, STEP_LINE = 3, 360, 520, 92, 18
CELL_WIDTH = PANEL_SIDE + MARGIN
WIDTH = MARGIN + ACROSS * CELL_WIDTH
#: How many earlier boxes are drawn under a stage, for each of its own. It keeps a large load's file small.
EARLIER_PER_BOX = 40
EARLIER = 'fill="#F4F5F7" stroke="#B4BAC4"'
HOW_TO_READ = (
    "Build in the order of the numbers. Each stage is seen from above, with the dot at the far corner."
)


def pallets_named(shipment: Shipment) -> list[str]:
    """For each load, the numbers of its pallets: "3", or "1–2" for two copies."""
    lasts = accumulate(load.copies for load in shipment.loads)
    return [
        str(last) if load.copies == 1 else f"{last - load.copies + 1}–{last}"
        for load, last in zip(shipment.loads, lasts, strict=True)
    ]


def draw_shipment(shipment: Shipment, only: int | None = None) -> str:
    """Every load, one under the other, or `only` the load of that index."""
    problem, pallet = shipment.problem, shipment.problem.pallet
    deck = svg.size(problem, pallet.length, pallet.width)
    parts: list[str] = []
    top = 0.0
    for index, (load, numbers) in enumerate(zip(shipment.loads, pallets_named(shipment), strict=True)):
        if only not in (None, index):
            continue
        view, several = view_of(problem, load), load.copies > 1
        held = svg.boxes(len(load.placements)) + " each" * several
        title = f"Pallet{'s' * several} {numbers} of {shipment.pallets}: {held} on {deck}"
        group = next(box.group for box in problem.boxes if box.name == load.placements[0].box)
        facts = [*svg.height_and_weight(view), f"{load.fill:.1%} filled", *([group] if group else [])]
        body, height = _load(view, f"load{index}")
        rule = [f'<path d="M0 0H{WIDTH}" stroke="{INK}"/>'] if top else []
        parts += svg.moved(0, top, [*rule, *svg.heading(title, facts), *body])
        top += height
    return svg.document(
        f"{shipment.pallets} pallet{'s' * (shipment.pallets > 1)} of {deck}", WIDTH, top, parts
    )


def _load(view: LoadView, key: str) -> tuple[list[str], float]:
    corner_view = CornerView(view, CORNER_VIEW_SIDE, key)
    legend_left = 2 * MARGIN + CORNER_VIEW_SIDE
    legend = svg.legend(view, sizes_at=WIDTH - legend_left - 200, numbered=False)
    parts = svg.moved(MARGIN + (CORNER_VIEW_SIDE - corner_view.width) / 2, CONTENT_TOP, corner_view.parts())
    parts += svg.moved(legend_left, CONTENT_TOP, legend)
    top = CONTENT_TOP + max(corner_view.height, len(legend) * LEGEND_LINE) + MARGIN
    parts.append(svg.text(MARGIN, top, HOW_TO_READ, 13, MUTED))
    panels = list(_stages(view))
    for first in range(0, len(panels), ACROSS):
        row = panels[first : first + ACROSS]
        for column, (panel, _) in enumerate(row):
            parts += svg.moved(MARGIN + column * CELL_WIDTH, top + 44, panel)
        top += 44 + max(height for _, height in row)
    return parts, top + MARGIN


def _stages(view: LoadView) -> Iterator[tuple[list[str], float]]:
    """Each stage's panel and its height: the new boxes over the earlier ones, and their list."""
    top_view, numbers = TopView(view.problem, PANEL_SIDE), svg.type_numbers(view.problem)
    earlier: list[str] = []
    for number, (boxes, _) in enumerate(view.stages, 1):
        drawn, first = earlier[-EARLIER_PER_BOX * len(boxes) :], len(earlier) + 1
        for step, box in enumerate(boxes, first):
            drawn.append(top_view.box(box, f'fill="{svg.colour(numbers[box.box])}" stroke="{INK}"'))
            drawn.append(top_view.label(box, f"{step}. {box.box}", str(step)))
        lines = list(_steps(view.problem, boxes, first))
        panel = [
            svg.text(0, -12, f"Stage {number}: {svg.boxes(len(boxes))}", 14, BOLD),
            *top_view.on_deck(drawn),
            top_view.origin(),
            *(
                part
                for at, line in enumerate(lines, 1)
                for part in svg.moved(0, top_view.height + at * STEP_LINE, [line])
            ),
        ]
        yield panel, top_view.height + len(lines) * STEP_LINE
        earlier += [top_view.box(box, EARLIER) for box in boxes]


def _steps(problem: Problem, boxes: Sequence[PlacedBox], step: int) -> Iterator[str]:
    """A line for each run of like boxes. One that may lie on any side says which is up."""
    any_side = {box.name for box in problem.boxes if not box.upright}
    for (name, height), run in groupby(boxes, lambda box: (box.box, box.dz)):
        count = len(list(run))
        steps = str(step) if count == 1 else f"{step}–{step + count - 1}"
        up = f", {svg.size(problem, height)} side up" if name in any_side else ""
        what = f"{count} × {svg.shortened(name, 20 - svg.ems(up))}{up}"
        yield svg.text(0, 0, steps, 12, BOLD) + svg.text(max(64, 12 * svg.ems(steps) + 8), 0, what, 12)
        step += count
