"""The three uses of the beam: more value, a proof, and the same boxes in fewer blocks."""

from collections.abc import Sequence
from dataclasses import replace

from ...searching.steps import Steps
from .. import Layer
from .beam import BeamRuns, Run
from .context import SearchContext
from .pieces import Piece, pieces_of

_TIDY_MOVES = 150


class CountingSearch:
    def __init__(self, shop: SearchContext) -> None:
        self._shop, self._keeper = shop, shop.keeper
        self._beams: dict[int, BeamRuns] = {}

    def reach(self, goal: int, run: Run) -> Steps[None]:
        """Looks for layouts worth at least the goal."""
        beams = yield from self._beams_for(self._shop.pieces)
        best = self._keeper.best
        levels = len(best.blocks) if best else len(self._shop.problem.kinds)
        for blocks in (yield from beams.run(run, goal, max(8, levels))):
            yield from self._shop.consider(blocks, _TIDY_MOVES)

    def prove(self, pieces: Sequence[Piece], width: int) -> Steps[None]:
        """Tries every layout, and gives up as soon as more than `width` states could still win."""
        beams = yield from self._beams_for(pieces)
        value = self._keeper.value
        layouts, covered = yield from beams.exhaust(width, value + 1, counted=self._shop.limited)
        for blocks in layouts:
            yield from self._shop.consider(blocks, _TIDY_MOVES)
        if covered:
            self._keeper.tighten(max([value, *map(self._shop.value, layouts)]))

    def repack(self, layer: Layer, run: Run) -> Steps[None]:
        """Packs exactly the layer's boxes anew."""
        kinds = zip(self._shop.problem.kinds, layer.counts, strict=True)
        problem = replace(
            self._shop.problem, kinds=tuple(kind._replace(most=n, least=n) for kind, n in kinds)
        )
        pieces = pieces_of(problem)
        beams = BeamRuns(problem, layer.value, pieces, (yield from self._shop.sides(pieces)))
        for blocks in (yield from beams.run(run, layer.value, max(8, len(layer.blocks)))):
            yield from self._shop.consider(blocks, _TIDY_MOVES)

    def _beams_for(self, pieces: Sequence[Piece]) -> Steps[BeamRuns]:
        """The pieces are all of them, or the undominated ones, so their number tells which."""
        if len(pieces) not in self._beams:
            sides = yield from self._shop.sides(pieces)
            self._beams[len(pieces)] = BeamRuns(self._shop.problem, self._keeper.bound, pieces, sides)
        return self._beams[len(pieces)]
