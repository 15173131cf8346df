"""A layout as a standalone SVG: each pattern to scale from above, with labels, dimensions and a legend."""

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from html import escape

from ..decimals import to_text
from ..problem import Problem
from ..reading.table import some
from ..result import Layout, Placement

#: Paul Tol's light scheme, which colour-blind eyes tell apart. The page uses the same.
COLOURS = ("#77AADD", "#EE8866", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33", "#AAAA00", "#DDDDDD")
INK, FAINT, DECK = "#1B1F27", "#5A6270", "#EFE6D6"
MARGIN, PANEL_SIDE, LEGEND_LINE = 32, 560, 24
#: Around a pattern: its title above, and its dimensions to the left and below.
ABOVE, LEFT, BELOW = 30, 30, 56
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def draw(problem: Problem, layout: Layout) -> str:
    pallet = problem.pallet
    reach = [max(float(overhang), 0) for overhang in (pallet.overhang_length, pallet.overhang_width)]
    extent = float(pallet.length) + 2 * reach[0], float(pallet.width) + 2 * reach[1]
    scale = PANEL_SIDE / max(extent)
    cell_width, cell_height = LEFT + max(extent[0] * scale, 300) + MARGIN, ABOVE + extent[1] * scale + BELOW
    across = min(len(layout.patterns), 2)
    width = max(MARGIN + across * cell_width, 2 * MARGIN + LEFT + PANEL_SIDE)
    title = f"{_boxes(sum(layout.counts.values()))} on {_size(problem, pallet.length, pallet.width)}"
    parts = [
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" fill="#FFFFFF"/>',
        _text(MARGIN, 44, title, 20, 'font-weight="600"'),
        _text(MARGIN, 66, " · ".join(_facts(problem, layout)), 13, f'fill="{FAINT}"'),
    ]
    for index in range(len(layout.patterns)):
        row, column = divmod(index, across)
        x, y = MARGIN + LEFT + column * cell_width, 92 + ABOVE + row * cell_height
        parts += [
            f'<g transform="translate({x:.1f} {y:.1f})">',
            *_panel(problem, layout, index, scale, reach),
            "</g>",
        ]
    top = 92 + -(-len(layout.patterns) // across) * cell_height
    legend = list(_legend(problem, layout, top, width))
    height = top + len(legend) * LEGEND_LINE + MARGIN / 2
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" role="img" fill="{INK}" '
        'font-family="system-ui, Segoe UI, Helvetica, Arial, sans-serif">'
    )
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', opening, *parts, *legend, "</svg>\n"])


def _facts(problem: Problem, layout: Layout) -> Iterator[str]:
    yield f"{len(layout.layers):,} layer{'s' * (len(layout.layers) != 1)}"
    if problem.boxes[0].value is not None:
        yield f"value {to_text(layout.value)}"
    if layout.height is not None:
        yield f"{to_text(layout.height)} {problem.unit} high"
    if layout.weight is not None:
        yield f"{float(layout.weight):.6g} {problem.weight_unit}"


def _panel(problem: Problem, layout: Layout, index: int, scale: float, reach: list[float]) -> Iterator[str]:
    pattern, pallet = layout.patterns[index], problem.pallet
    layers = [number for number, used in enumerate(layout.layers, 1) if used == index]
    heading = f"Layer{'s' * (len(layers) > 1)} {some(layers, 5)}: {_boxes(len(pattern.placements))}"
    yield _text(0, -12, f"{heading}, {pattern.coverage:.1%} covered", 14, 'font-weight="600"')
    left, top = reach[0] * scale, reach[1] * scale
    length, width = float(pallet.length) * scale, float(pallet.width) * scale
    deck = f'x="{left:.2f}" y="{top:.2f}" width="{length:.2f}" height="{width:.2f}"'
    yield f'<rect {deck} fill="{DECK}" stroke="{FAINT}"/>'
    numbers = {box.name: number for number, box in enumerate(problem.boxes)}
    for placement in pattern.placements:
        yield _box(placement, numbers[placement.box], scale, left, top)
    if left or top:
        yield f'<rect {deck} fill="none" stroke="{INK}" stroke-dasharray="6 4"/>'
    line = 2 * top + width + 12
    yield (
        f'<path d="M{left:.1f} {line - 4:.1f}v8m0-4h{length:.1f}m0-4v8'
        f'M-16 {top:.1f}h8m-4 0v{width:.1f}m-4 0h8" fill="none" stroke="{FAINT}"/>'
    )
    centred = f'text-anchor="middle" fill="{FAINT}"'
    yield _text(left + length / 2, line + 16, _size(problem, pallet.length), 12, centred)
    yield _text(-top - width / 2, -19, _size(problem, pallet.width), 12, f'{centred} transform="rotate(-90)"')


def _box(placement: Placement, number: int, scale: float, left: float, top: float) -> str:
    """Labelled with its name where that fits, else with its number in the legend."""
    x, y = left + float(placement.x) * scale, top + float(placement.y) * scale
    dx, dy = float(placement.dx) * scale, float(placement.dy) * scale
    name = _escaped(placement.box)
    shape = (
        f'<rect data-box="{name}" x="{x:.2f}" y="{y:.2f}" width="{dx:.2f}" height="{dy:.2f}" '
        f'fill="{COLOURS[number % len(COLOURS)]}" stroke="{INK}" '
        f'stroke-width="{min(1, dx / 12, dy / 12):.2f}"><title>{name}</title></rect>'
    )
    for label, upright, smallest in (
        (placement.box, True, 10),
        (placement.box, False, 10),
        (str(number + 1), True, 5),
    ):
        along, across = (dx, dy) if upright else (dy, dx)
        size = min(15, across * 0.7, along * 0.88 / _ems(label))
        if size >= smallest:
            middle = x + dx / 2, y + dy / 2
            turn = "" if upright else f' transform="rotate(-90 {middle[0]:.1f} {middle[1]:.1f})"'
            return shape + _text(
                middle[0], middle[1] + size * 0.35, label, size, f'text-anchor="middle"{turn}'
            )
    return shape


def _legend(problem: Problem, layout: Layout, top: float, width: float) -> Iterator[str]:
    used = [(number, box) for number, box in enumerate(problem.boxes) if layout.counts.get(box.name)]
    sizes_at = min(width - 250, 480)
    for line, (number, box) in enumerate(used):
        y = top + line * LEGEND_LINE
        name = box.name[:100]
        while _ems(name) * 13 > sizes_at - MARGIN - 110:
            name = name[:-2] + "…"
        sizes = _size(problem, box.length, box.width, *([box.height] if box.height else []))
        yield (
            f'<rect x="{MARGIN}" y="{y:.1f}" width="30" height="18" fill="{COLOURS[number % len(COLOURS)]}" '
            f'stroke="{INK}"/>'
            + _text(MARGIN + 15, y + 13, str(number + 1), 11, 'text-anchor="middle"')
            + _text(MARGIN + 92, y + 14, f"{layout.counts[box.name]:,} ×", 13, 'text-anchor="end"')
            + _text(MARGIN + 100, y + 14, name, 13, 'font-weight="600"')
            + _text(sizes_at, y + 14, sizes, 13, f'fill="{FAINT}"')
        )


def _ems(text: str) -> float:
    """About how wide the text is, in units of its font size."""
    wide = (unicodedata.east_asian_width(letter) in "WF" or letter in "MWmw" for letter in text)
    return sum(
        1 if is_wide else 0.7 if letter.isupper() else 0.6 for is_wide, letter in zip(wide, text, strict=True)
    )


def _escaped(text: str) -> str:
    safe = escape(_NOT_XML.sub("\ufffd", text))
    return re.sub(r"[\t\n\r]", lambda space: f"&#{ord(space[0])};", safe)


def _text(x: float, y: float, text: str, size: float, attributes: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size:.3g}" {attributes}>{_escaped(text)}</text>'


def _size(problem: Problem, *sides: Decimal) -> str:
    return f"{' × '.join(map(to_text, sides))} {problem.unit}"


def _boxes(count: int) -> str:
    return f"{count:,} box{'es' * (count != 1)}"
