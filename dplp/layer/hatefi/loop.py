"""The paper's loop: take an empty rectangle, run the three phases in it, and repeat until none is left."""

from collections.abc import Callable, Sequence

from ...searching.steps import Steps
from .. import Block, LayerProblem
from .staircase import best_tiling
from .stock import Stock
from .strips import Space, Strip


def fill_pallet(problem: LayerProblem, offer: Callable[[Sequence[Block]], object]) -> Steps[None]:
    """Offers the layout as it grows. It honours quantities and `max_weight`, but not minimums."""
    stock = Stock(problem)
    blocks: list[Block] = []
    empty = [Space(0, 0, problem.length, problem.width)]
    offered = 0
    while empty:
        space = empty.pop()
        length, width = max(space.length, space.width), min(space.length, space.width)
        turned = space.width > space.length
        strips = yield from stock.take(length, width, turned)
        if not strips:
            continue
        laid, holes, corners = _stack(strips, length, width)
        for block in laid:
            block = block.transposed() if turned else block
            blocks.append(block.at(space.x + block.x, space.y + block.y))
        if len(blocks) >= 2 * offered:
            offered = len(blocks)
            offer(tuple(blocks))
            yield
        tiles = yield from best_tiling(corners, length, width, stock.payoff(turned))
        for x, y, dx, dy in holes + tiles:
            empty.append(
                Space(space.x + y, space.y + x, dy, dx) if turned else Space(space.x + x, space.y + y, dx, dy)
            )
    if len(blocks) > offered:
        offer(tuple(blocks))


def _stack(
    strips: list[Strip], length: int, width: int
) -> tuple[list[Block], list[Space], list[tuple[int, int]]]:
    """Lays strips longest first. Returns their blocks, their holes and the corners of the staircase."""
    blocks: list[Block] = []
    holes: list[Space] = []
    corners: list[tuple[int, int]] = []
    y, reached = 0, length
    for strip in _in_order(strips):
        if strip.length < reached:
            reached = strip.length
            corners.append((reached, y))
        for block in strip.blocks:
            if blocks and (last := blocks[-1])._replace(y=last.top, rows=block.rows) == block.at(
                block.x, y + block.y
            ):
                blocks[-1] = last._replace(rows=last.rows + block.rows)
            else:
                blocks.append(block.at(block.x, y + block.y))
        holes += [hole._replace(y=y + hole.y) for hole in strip.holes]
        y += strip.width
    if y < width:
        corners.append((0, y))
    return blocks, holes, corners


def _in_order(strips: list[Strip]) -> list[Strip]:
    """Longest first. Among equals, a type goes next to its longer strips, or else to its shorter ones."""
    longest: dict[int, int] = {}
    shortest: dict[int, int] = {}
    for strip in sorted(strips, key=lambda strip: strip.length):
        longest[strip.box] = strip.length
        shortest.setdefault(strip.box, strip.length)
    return sorted(
        strips,
        key=lambda strip: (-strip.length, -longest[strip.box], -shortest[strip.box], strip.box, strip.width),
    )
