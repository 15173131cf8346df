"""Phase III: cutting what the strips leave into rectangles (18–23).

┌──────────────────┐
│ step 2           │     A step's corner is the lower left of its free band.
├─────┐            │     Going up, corners move left. Each of the T rectangles
│strip│ step 1     │     of a tiling starts at one of the T corners.
├─────┴────┐       │
│strip     │step 0 │
└──────────┴───────┘
"""

from collections.abc import Callable, Sequence

from ...searching.steps import Steps
from .strips import Space


def best_tiling(
    corners: Sequence[tuple[int, int]], right: int, top: int, payoff: Callable[[int, int], Steps[int]]
) -> Steps[list[Space]]:
    """The tiling with the greatest total payoff.

    The paper's stages have 2^T − 1 states. This ranges over the same tilings in cubic time: among steps
    `first` to `end - 1`, one rectangle reaches the far corner, and parts the steps below it from those above.
    """
    rights = [right, *(x for x, _ in corners)]
    tops = [*(y for _, y in corners), top]
    best: dict[tuple[int, int], tuple[int, list[Space]]] = {(at, at): (0, []) for at in range(len(tops))}
    for size in range(1, len(corners) + 1):
        for first in range(len(corners) - size + 1):
            end = first + size
            for step in range(first, end):
                x, y = corners[step]
                space = Space(x, y, rights[first] - x, tops[end] - y)
                below, above = best[first, step], best[step + 1, end]
                total = below[0] + above[0] + (yield from payoff(space.length, space.width))  # (23)
                if step == first or total > best[first, end][0]:
                    best[first, end] = total, [space, *below[1], *above[1]]
            yield
    return best[0, len(corners)][1]
