"""The search for a shipment: a quick one first, then rounds with an ever wider beam.

Each round packs all the pallets anew, and then the tops of a few at a time.
"""

from collections import Counter
from itertools import chain, repeat
from random import Random

from ..searching.steps import Steps
from .filler import Filler
from .job import BestPacking, Job
from .pile import Packing, boxes_of
from .rework import Rework
from .style import Style, first_style, varied
from .tuning import FIRST_WIDTH, IDLE_ROUNDS, MANY_LOADS, REWORK_SHARE, THOROUGH_FROM, VALUE_PULL, WIDTHS


class OrderSearch:
    def __init__(self, job: Job, best: BestPacking, filler: Filler) -> None:
        self._job, self._order, self._best, self._filler = job, job.order, best, filler
        self._groups, self._rng = job.order.by_group(job.stock), Random(0)
        self._rework = Rework(job, best, filler, self._rng)

    def first_packing(self) -> Steps[None]:
        style = first_style(self._order)
        if self._job.max_pallets is not None:
            yield from self._pack_anew(style)
            return
        packing: Packing = Counter()
        for stock in self._groups.values():
            packing += yield from self._filler.fill(stock, style, None)
        self._best.start_from(packing)

    def improve(self) -> Steps[None]:
        """Ends once the widest beam has stopped gaining, or nothing is left to gain."""
        filler, last_width, idle = self._filler, FIRST_WIDTH, 0
        if max(self._order.overhang) > 0:
            yield from self._pack_anew(Style(self._order.limits, FIRST_WIDTH, may_overhang=False))
        yield from filler.plan_layers(thorough=False)
        if len(self._best.packing) > MANY_LOADS:
            yield from self._rework.run(WIDTHS[0], filler.work)
        for width in chain(WIDTHS, repeat(WIDTHS[-1])):
            revision, style = self._best.revision, Style(self._order.limits, width)
            if width == THOROUGH_FROM:
                yield from filler.plan_layers(thorough=True)
            started = filler.work
            yield from self._pack_anew(varied(style, self._rng) if width == last_width else style)
            # After the narrowest beam, a wider one gains more than reworking does.
            if width > WIDTHS[0]:
                yield from self._rework.run(width, REWORK_SHARE * (filler.work - started))
            last_width = width
            idle = idle + 1 if width == WIDTHS[-1] and self._best.revision == revision else 0
            if idle == IDLE_ROUNDS or (width >= THOROUGH_FROM and all(map(self._is_settled, self._groups))):
                return

    def _is_settled(self, group: str | None) -> bool:
        """Whether it is all one carton, or one load as low as its tallest box, with like boxes together."""
        order, stock, packing = self._order, self._groups[group], self._best.of_group(group)
        if len(stock) == 1:
            return True
        if packing.total() != 1 or boxes_of(packing) != stock:
            return False
        [pile] = packing
        is_lowest = pile.height == max(order.heights[box] for box in stock)
        return is_lowest and not pile.scatter(order.gap + order.tolerance)

    def _pack_anew(self, style: Style) -> Steps[None]:
        best, most = self._best, self._job.max_pallets
        if most is None or not best.left:
            for group in self._groups:
                yield from self._rework.whole_group(group, style)
            return
        may_all_fit = sum(map(self._order.use_of, self._groups.values())) <= most
        for by_value in (None, VALUE_PULL) if may_all_fit else (VALUE_PULL,):
            if best.left:
                packing = yield from self._most_value(style._replace(by_value=by_value), most)
                yield from best.offer(best.packing, packing)

    def _most_value(self, style: Style, most: int) -> Steps[Packing]:
        """Each group as if it had all the pallets; then those with minimums, and the most valuable others."""
        order = self._order
        minimums = Counter[int]() if style.by_value is None and self._best.revision else self._job.minimums
        candidates: Packing = Counter()
        for stock in self._groups.values():
            candidates += yield from self._filler.fill(stock, style, most, minimums=minimums & stock)
        chosen: Packing = Counter()
        for pile, copies in candidates.items():
            needed = max(-(-minimums[box] // count) for box, count in pile.counts.items())
            chosen[pile] = min(copies, needed, most - chosen.total())
            minimums = minimums - boxes_of(Counter({pile: chosen[pile]}))
        for pile in sorted(candidates, key=lambda pile: -order.value_of(pile.counts)):
            chosen[pile] += min(candidates[pile] - chosen[pile], most - chosen.total())
        return +chosen
