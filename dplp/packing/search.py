"""The search for a shipment: a quick one first, then rounds with an ever wider beam.

Each round packs every group anew, and then spends about as long on packing a few pallets at a time again.
"""

from collections import Counter
from itertools import chain, repeat
from random import Random

from ..searching.steps import Steps
from .filler import Base, Filler
from .job import BestPacking, Job
from .pile import Packing, boxes_of
from .rework import Rework
from .style import Style
from .tuning import EVEN_STEPS, IDLE_ROUNDS, REWORK_SHARE, THOROUGH_FROM, VALUE_PULL, WIDTHS


class OrderSearch:
    def __init__(self, job: Job, best: BestPacking, filler: Filler) -> None:
        self._job, self._best, self._order = job, best, job.order
        self._groups = job.order.by_group(job.stock)
        self._filler = filler
        self._rework = Rework(job, best, self._filler, Random(0))

    def first_packing(self) -> Steps[None]:
        job, style = self._job, Style(self._order.limits)
        if job.max_pallets is not None:
            yield from self._pack_anew(style)
            return
        packing: Packing = Counter()
        for stock in self._groups.values():
            packing += yield from self._filler.fill(stock, style, None)
        self._best.start_from(packing)

    def improve(self) -> Steps[None]:
        """Ends once the widest beam has stopped gaining, or nothing is left to gain."""
        yield from self._filler.plan_layers(thorough=False)
        idle, widths = 0, list[int]()
        for width in chain(WIDTHS, repeat(WIDTHS[-1])):
            if self._is_settled(width) or idle >= IDLE_ROUNDS:
                return
            if width == THOROUGH_FROM:
                yield from self._filler.plan_layers(thorough=True)
            revision, started = self._best.revision, self._filler.work
            yield from self._pack_anew(self._rework.style(width, vary=width in widths))
            if self._job.even:
                for group in self._groups:
                    yield from self._even_out(group, Style(self._order.limits, max(1, width // EVEN_STEPS)))
            yield from self._rework.run(
                width, until=self._filler.work + REWORK_SHARE * (self._filler.work - started)
            )
            idle = idle + 1 if width == WIDTHS[-1] and self._best.revision == revision else 0
            widths.append(width)

    def _is_settled(self, width: int) -> bool:
        """Whether each group is one carton that has had its thorough try, or one load as low as a box."""
        order = self._order
        for group, stock in self._groups.items():
            packing = self._best.of_group(group)
            lowest = max(order.heights[box] for box in stock)
            is_flat = packing.total() == 1 and all(
                pile.height == lowest and not pile.scatter(order.gap + order.tolerance) for pile in packing
            )
            if not (width > THOROUGH_FROM and len(stock) == 1) and not (
                is_flat and not self._best.left and width > WIDTHS[0]
            ):
                return False
        return True

    def _pack_anew(self, style: Style) -> Steps[None]:
        job, best = self._job, self._best
        if job.max_pallets is None:
            for group in self._groups:
                old = best.of_group(group)
                bases = [Base(pile.first(0)) for pile in old if pile.fixed]
                stock = boxes_of(old) - boxes_of(Counter(base.pile for base in bases))
                best.offer(old, (yield from self._filler.fill(stock, style, old.total(), bases)))
            return
        may_all_fit = sum(map(self._order.use_of, self._groups.values())) <= job.max_pallets
        if may_all_fit:
            best.offer(
                best.packing, (yield from self._most_value(style._replace(by_value=None), job.max_pallets))
            )
        if best.left:
            best.offer(
                best.packing,
                (yield from self._most_value(style._replace(by_value=VALUE_PULL), job.max_pallets)),
            )

    def _most_value(self, style: Style, most: int) -> Steps[Packing]:
        """Each group as if it had all the pallets; then those with minimums, and the most valuable others."""
        order, minimums = self._order, self._job.minimums
        candidates: Packing = Counter()
        for stock in self._groups.values():
            candidates += yield from self._filler.fill(stock, style, most, minimums=minimums & stock)
        chosen: Packing = Counter()
        for pile, copies in candidates.items():
            needed = max((-(-minimums[box] // count) for box, count in pile.counts.items()), default=0)
            chosen[pile] = min(copies, needed, most - chosen.total())
            minimums = minimums - boxes_of(Counter({pile: chosen[pile]}))
        for pile in sorted(candidates, key=lambda pile: -order.value_of(pile.counts)):
            chosen[pile] += min(candidates[pile] - chosen[pile], most - chosen.total())
        return +chosen

    def _even_out(self, group: str | None, style: Style) -> Steps[None]:
        """Halves the range of heights under which the same boxes still fit on as many pallets."""
        order, best = self._order, self._best
        stock, pallets = boxes_of(best.of_group(group)), best.of_group(group).total()
        if pallets < 2:
            return
        low = max(
            order.volume_of(stock) * order.headroom // (order.room * pallets),
            *(order.heights[box] for box in stock),
        )
        for step in range(EVEN_STEPS):
            high = max(pile.height for pile in best.of_group(group))
            if step and low >= high:
                return
            height = (low + high) // 2 if step else order.headroom
            for share_weight in (True, False)[: 1 + bool(step)]:
                trial = style._replace(limits=order.limits._replace(height=height), share_weight=share_weight)
                if best.offer(best.of_group(group), (yield from self._filler.fill(stock, trial, pallets))):
                    break
            else:
                low = height + 1 if step else low
