"""The order of the stages, cheapest first, and how much work each gets.

Work is counted in array elements, never in seconds, so a search that ends by itself always ends alike.
A million is about 20 ms of a beam, or 3 ms of pinwheels.
"""

from ...searching.steps import Steps
from .. import Effort, LayerFront
from . import grouping
from .beam import Run, Taste
from .bounds.relaxation import MOST_PIECES, Relaxation
from .context import SearchContext
from .counting import CountingSearch
from .unlimited import UnlimitedSearch

_M = 1_000_000

#: Tastes that fail on different problems. Those that make the fewest blocks come first.
_PLAIN = Taste(scatter=0.002)
_BOLD = Taste(trust=0.9, thrift=0.5, scatter=0.002, duty=0.05)
_PATIENT = Taste(trust=0.98, thrift=0.95, doubt=0.3, scatter=0.0005, duty=0.2)
_DUTIFUL = Taste(trust=0.8, duty=8)
_TIDY = Taste(trust=0.97, scatter=0.006)
_STRICT = Taste(scatter=0.05)
_REPACK = Taste(trust=0.97, scatter=0.01, duty=0)


class Stages:
    def __init__(self, keeper: LayerFront, groups_first: bool) -> None:
        self._keeper, self._groups_first = keeper, groups_first
        self._shop = SearchContext(keeper)
        self._tables = UnlimitedSearch(self._shop)
        self._counting = CountingSearch(self._shop)
        self._front_at_last_round: list[tuple[int, int]] = []

    def run(self, effort: Effort) -> Steps[None]:
        placeable = {piece.kind for piece in self._shop.pieces}
        if any(kind.least and index not in placeable for index, kind in enumerate(self._shop.problem.kinds)):
            self._keeper.tighten(-1)
        elif placeable:
            for stage in (self._quick, self._normal, self._full)[: effort + 1]:
                yield from stage()

    def _quick(self) -> Steps[None]:
        yield from self._tables.start()
        yield from self._tables.refine(points=40)
        yield from self._tables.pinwheel()
        if self._shop.limited:
            yield from self._seek(Run(24, 100, _M // 16, _PLAIN, keep=1))
        if not self._keeper.front:
            yield from self._seek(Run(24, 100, _M // 4, _DUTIFUL, keep=1))
        yield from grouping.polish(self._shop, moves=40)
        if self._groups_first and grouping.scattered(self._shop):
            yield from self._counting.reach(self._keeper.value_at(0) + 1, Run(24, 100, _M // 8, _STRICT))

    def _normal(self) -> Steps[None]:
        yield from self._tables.refine(points=150)
        yield from self._tables.pinwheel()
        if self._tables.one_size:
            yield from self._tables.nest_pinwheels(budget=25 * _M)
        yield from self._seek(Run(100, 300, 2 * _M, _PLAIN), tidy=True)
        yield from self._bound()
        yield from self._prove(width=400)
        yield from self._group(scale=1)

    def _full(self) -> Steps[None]:
        yield from self._tables.refine(points=300)
        if self._tables.one_size:
            yield from self._nested()
        yield from self._seek(Run(100, 300, 6 * _M, _BOLD), tidy=True)
        yield from self._group(scale=3)
        yield from self._prove(width=8000)
        yield from self._tables.refine(points=800)
        yield from self._seek(Run(200, 600, 15 * _M, _PLAIN), tidy=True)
        yield from self._group(scale=6)
        yield from self._seek(Run(200, 600, 20 * _M, _BOLD), tidy=True)
        yield from self._tables.nest_for_a_large_gain(budget=100 * _M)
        yield from self._prove(width=40_000)
        # From here on a gain is a few hundredths of a percent, and usually costs a cluster or two.
        yield from self._seek(Run(200, 300, 20 * _M, _PATIENT))
        yield from self._tables.nest_pinwheels(budget=100 * _M)
        yield from self._group(scale=8)
        yield from self._tables.refine(points=1300)
        yield from self._nested()
        if not self._keeper.front:
            yield from self._seek(Run(200, 300, 30 * _M, _DUTIFUL))
        yield from self._seek(Run(200, 1200, 150 * _M, _PLAIN))
        yield from self._seek(Run(200, 0, 100 * _M, Taste()))
        yield from self._group(scale=32)

    def _nested(self) -> Steps[None]:
        yield from self._tables.nest_pinwheels(budget=1000 * _M)
        yield from self._tables.l_shapes()

    def _seek(self, run: Run, tidy: bool = False) -> Steps[None]:
        """With endless stock the tables come close, so early beams skip small gains that would scatter."""
        if tidy and not self._shop.limited:
            run = run._replace(taste=run.taste._replace(tidy=True))
        if not self._keeper.proven:
            yield from self._counting.reach(self._keeper.value + 1, run)

    def _bound(self) -> Steps[None]:
        shop = self._shop
        pieces = shop.pieces if shop.limited else self._tables.pieces
        if not self._keeper.proven and not shop.one_kind and len(pieces) <= MOST_PIECES:
            along, across = yield from shop.sides(pieces)
            yield from Relaxation(shop.problem, pieces, along.length, across.length).tighten(self._keeper)

    def _prove(self, width: int) -> Steps[None]:
        if not self._keeper.proven:
            yield from self._counting.prove(
                self._shop.pieces if self._shop.limited else self._tables.pieces, width
            )

    def _group(self, scale: int) -> Steps[None]:
        """One round of grouping. Once the value is proven, a round that gains nothing is the last."""
        shop, keeper = self._shop, self._keeper
        front = [(layer.value, layer.dispersion) for layer in keeper.front]
        if keeper.proven and front == self._front_at_last_round:
            return
        self._front_at_last_round = front
        if self._tables.table and not shop.limited:
            yield from grouping.other_cuts(shop, self._tables.table, tries=2 * scale, moves=100)
        if keeper.best and grouping.scattered(shop):
            yield from self._counting.repack(
                keeper.best, Run(60, 300, scale * _M // 2, _REPACK, keep=3 * scale)
            )
        for taste in (_STRICT, _TIDY):
            if grouping.scattered(shop):
                yield from self._counting.reach(keeper.value_at(0) + 1, Run(100, 400, scale * _M // 2, taste))
        yield from grouping.polish(shop, moves=200 * scale)
