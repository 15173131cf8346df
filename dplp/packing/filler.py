"""Fills pallets one after another from the boxes of one group."""

from collections import Counter
from collections.abc import Sequence

from ..searching.steps import Steps
from .loader import Base, Loader
from .model import ScaledOrder, Stock
from .pile import Packing, Pile, boxes_of, copies_within
from .report import Reporter
from .style import Style
from .tuning import STRAGGLERS, STRAGGLERS_FROM


class Filler:
    def __init__(self, order: ScaledOrder, ordered: Stock, reporter: Reporter) -> None:
        self._order, inside = order, order.without_overhang()
        self._loaders = [Loader(variant, ordered, reporter) for variant in dict.fromkeys((inside, order))]

    @property
    def work(self) -> int:
        return sum(loader.work for loader in self._loaders)

    def plan_layers(self, thorough: bool) -> Steps[None]:
        for loader in self._loaders:
            yield from loader.plan_layers(thorough)

    def fill(
        self,
        stock: Stock,
        style: Style,
        most: int | None,
        bases: Sequence[Base] = (),
        minimums: Stock | None = None,
    ) -> Steps[Packing]:
        """At most `most` pallets, the bases among them. What doesn't go on them is left out."""
        if minimums and style.minimums_first and minimums != stock:
            packing = yield from self.fill(minimums & stock, style._replace(by_value=None), most, bases)
            added = boxes_of(packing) - boxes_of(Counter(base.pile for base in bases))
            packing, stock = yield from self._top_up(packing, stock - added, style)
            return (yield from self._add_pallets(packing, stock, style, most))
        packing, stock = Counter[Pile](), +stock
        for number, base in enumerate(bases):
            to_share = stock + boxes_of(Counter(later.pile for later in bases[number:]))
            pile = yield from self._loader(style).load(
                stock, self._shared(style, to_share, most, number), base
            )
            stock -= pile.counts - base.pile.counts
            packing[pile] += bool(pile)
        return (yield from self._add_pallets(+packing, stock, style, most))

    def _loader(self, style: Style) -> Loader:
        return self._loaders[-1 if style.may_overhang else 0]

    def _top_up(
        self, packing: Packing, stock: Stock, style: Style, from_share: float = 0
    ) -> Steps[tuple[Packing, Stock]]:
        """The same pallets with more boxes, from that share of their height up; and what is then left."""
        topped: Packing = Counter()
        for pile, waiting in packing.items():
            while waiting:
                fuller = yield from self._loader(style).load(
                    stock, style, Base(pile, int(from_share * pile.height))
                )
                added = fuller.counts - pile.counts
                copies = min([waiting, *(stock[box] // count for box, count in added.items())])
                topped[fuller] += copies
                stock, waiting = stock - _times(added, copies), waiting - copies
        return topped, stock

    def _add_pallets(self, packing: Packing, stock: Stock, style: Style, most: int | None) -> Steps[Packing]:
        loader, pallets, full = self._loader(style), packing.total(), list[Pile]()
        if style.by_value is None and not style.share_weight:
            full = yield from loader.cartons.full_pallets(stock, style.limits, style.full_enough)
        while stock:
            if packing and style.by_value is None and self._order.use_of(stock) < STRAGGLERS:
                # The beam never looks back under its floor, where a few last boxes may well fit.
                last = Counter([next(reversed(packing))])
                topped, left = yield from self._top_up(last, stock, style, STRAGGLERS_FROM)
                if not left:
                    return packing - last + topped
            if pallets == most:
                break
            own = self._shared(style, stock, most, pallets)
            pile = full.pop(0) if full else (yield from loader.load(stock, own, Base(Pile())))
            if not pile:
                break
            copies = copies_within(pile, stock)
            if most is not None:
                copies = min(
                    copies,
                    self._even_copies(pile, stock, most - pallets) if style.share_weight else most - pallets,
                )
            packing[pile] += copies
            stock, pallets = stock - _times(pile.counts, copies), pallets + copies
        return packing

    def _shared(self, style: Style, stock: Stock, most: int | None, done: int) -> Style:
        """The style for the next pallet. Its share of the weight is rounded up to a whole box."""
        if not style.share_weight or most is None or not stock:
            return style
        share = max(0, -(-self._order.weight_of(stock) // (most - done)) + self._heaviest(stock) - 1)
        limit = share if style.limits.weight is None else min(share, style.limits.weight)
        return style._replace(limits=style.limits._replace(weight=limit))

    def _even_copies(self, pile: Pile, stock: Stock, pallets: int) -> int:
        """Only so many that each of the other pallets can still come within a box of it."""
        heaviest = self._heaviest(stock)
        spare = self._order.weight_of(stock) - pallets * (self._order.weight_of(pile.counts) - heaviest)
        return max(1, min(pallets, spare // max(1, heaviest)))

    def _heaviest(self, stock: Stock) -> int:
        return max(self._order.types[box].weight for box in stock)


def _times(stock: Stock, factor: int) -> Stock:
    return Counter({box: count * factor for box, count in stock.items()})
