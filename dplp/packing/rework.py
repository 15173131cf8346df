"""Takes the tops off one, two or three pallets, and packs their boxes again in another style."""

from collections import Counter
from math import exp
from random import Random

from ..searching.steps import Steps
from .filler import Base, Filler
from .job import BestPacking, Job
from .pile import Packing, Pile, boxes_of
from .ranking import strain
from .style import Style
from .tuning import JITTER, REWORK_WIDTH, VALUE_PULL, WEIGHT_PULL, Weights


class Rework:
    def __init__(self, job: Job, best: BestPacking, filler: Filler, rng: Random) -> None:
        self._job, self._order, self._best, self._filler, self._rng = job, job.order, best, filler, rng

    def style(self, width: int, vary: bool) -> Style:
        style, rng = Style(self._order.limits, width), self._rng
        if not vary:
            return style
        weighs = self._order.max_weight is not None
        return style._replace(
            weights=Weights(*(weight * exp(rng.gauss(0, JITTER)) for weight in style.weights)),
            by_weight=rng.uniform(-WEIGHT_PULL, WEIGHT_PULL) * weighs,
            may_overhang=rng.random() < 0.75,
            full_enough=rng.uniform(0.6, 1),
            minimums_first=rng.random() < 0.75,
        )

    def run(self, width: int, until: float) -> Steps[None]:
        """Goes on until the filler has done so much work."""
        tries = 0
        while self._best.packing and self._filler.work + tries < until:
            yield from self._try_once(self.style(max(2, round(REWORK_WIDTH * width)), vary=True))
            tries += 1
            yield

    def _try_once(self, style: Style) -> Steps[None]:
        job, order, best, rng = self._job, self._order, self._best, self._rng
        piles = self._choose_piles()
        old: Packing = Counter(piles)
        bases = [self._cut(pile) for pile in piles]
        kept = boxes_of(Counter(base.pile for base in bases))
        stock = boxes_of(old) - kept
        if left := order.by_group(best.left):
            group = order.types[piles[0].runs[0][0].box].group
            if not kept and len(piles) == 1:
                group = rng.choice([group, *left])
            stock = order.by_group(stock).get(group, Counter()) + left.get(group, Counter())
            style = style._replace(by_value=VALUE_PULL * rng.uniform(0, 2))
        elif len(piles) == 1 or job.even:
            tallest = max(pile.height for pile in piles)
            mean = sum(pile.height for pile in piles) // len(piles)
            limits = style.limits._replace(height=rng.randint(mean, tallest))
            style = style._replace(limits=limits, share_weight=len(piles) > 1 and rng.random() < 0.5)
        needed = job.minimums - (best.loaded - boxes_of(old) + kept)
        best.offer(old, (yield from self._filler.fill(stock, style, len(piles), bases, needed & stock)))

    def _choose_piles(self) -> list[Pile]:
        """Of one group, the fullest first. Often the emptiest is among them, as it may be saved."""
        order, best, rng = self._order, self._best, self._rng
        group = order.types[rng.choice(list(best.packing)).runs[0][0].box].group
        packing = best.of_group(group)
        count = min(packing.total(), rng.choice((1, 2, 2, 2, 3)))
        piles = []
        if self._job.even:
            piles.append(max(packing, key=lambda pile: (strain(order, pile), order.weight_of(pile.counts))))
        if len(piles) < count and rng.random() < 0.6 and count > 1:
            piles.append(min(packing - Counter(piles), key=lambda pile: order.use_of(pile.counts)))
        while len(piles) < count:
            piles.append(rng.choice(list(packing - Counter(piles))))
        return sorted(piles, key=lambda pile: (not pile.fixed, -order.use_of(pile.counts)))

    def _cut(self, pile: Pile) -> Base:
        kept = pile.under(max(0.0, self._rng.uniform(-0.3, 0.9)) * pile.height)
        removed = pile.outlines[len(kept.runs) :]
        return Base(kept, 0 if kept.fixed else min((outline.bottom for outline in removed), default=0))
