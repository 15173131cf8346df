"""Fills pallets one after another from the boxes of one group."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..searching.steps import Steps
from .flat_layers import carton_pile
from .loader import Loader
from .model import Limits, ScaledOrder, Stock
from .pile import Packing, Pile, Placed, boxes_of, copies_within
from .ranking import cost_of
from .style import Style
from .tuning import CARTON_WORK, LAYER_COVER


class Base(NamedTuple):
    """A pile to build on, from the height `floor` up."""

    pile: Pile
    floor: int = 0


class Filler:
    def __init__(self, order: ScaledOrder, ordered: Stock) -> None:
        self._order, self._ordered = order, ordered
        inside = order.without_overhang()
        self._loaders = {True: Loader(order, ordered)}
        self._loaders[False] = self._loaders[True] if inside is order else Loader(inside, ordered)
        self._carton_piles: dict[tuple[object, ...], Pile] = {}
        self._thorough = False
        self._own_work = 0

    @property
    def work(self) -> int:
        return self._own_work + sum(loader.work for loader in set(self._loaders.values()))

    def plan_layers(self, thorough: bool) -> Steps[None]:
        """From now on, a whole interlocked layer is one move for each type that has the boxes for it."""
        self._thorough = thorough
        for loader in dict.fromkeys(self._loaders.values()):
            order = loader.order
            for box, quantity in self._ordered.items():
                if not order.shapes[box]:
                    continue
                cover = order.types[box].volume / order.heights[box] / (order.length * order.width)
                if quantity * cover >= LAYER_COVER:
                    pile = yield from self._carton_pile(order, box, quantity, order.limits)
                    layers = (
                        run
                        for run in pile.runs
                        if len(run) * run[0].dx * run[0].dy >= LAYER_COVER * order.length * order.width
                    )
                    loader.add_layers(box, layers)
                    yield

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
            return (yield from self._top_up(packing, stock - added, style, most))
        packing, stock = Counter[Pile](), +stock
        for number, base in enumerate(bases):
            pile = yield from self._load(stock, self._share(style, stock, most, bases[number:], number), base)
            stock -= pile.counts - base.pile.counts
            packing[pile] += bool(pile)
        return (yield from self._add_pallets(+packing, stock, style, most))

    def _top_up(self, packing: Packing, stock: Stock, style: Style, most: int | None) -> Steps[Packing]:
        topped: Packing = Counter()
        for pile, waiting in packing.items():
            while waiting:
                fuller = yield from self._load(stock, style, Base(pile))
                added = fuller.counts - pile.counts
                copies = min([waiting, *(stock[box] // count for box, count in added.items())])
                topped[fuller] += copies
                stock, waiting = stock - _times(added, copies), waiting - copies
        return (yield from self._add_pallets(topped, stock, style, most))

    def _add_pallets(self, packing: Packing, stock: Stock, style: Style, most: int | None) -> Steps[Packing]:
        pallets = packing.total()
        full = (
            []
            if style.by_value is not None or style.share_weight
            else (yield from self._full_pallets(stock, style))
        )
        while stock and (most is None or pallets < most):
            own = self._share(style, stock, most, (), pallets)
            pile = (
                full.pop()
                if full
                else (yield from self._load(stock, own, Base(Pile()))) or self._alone(stock, own.limits)
            )
            if not pile:
                break
            copies = (
                copies_within(pile, stock)
                if most is None
                else min(copies_within(pile, stock), most - pallets)
            )
            if style.share_weight and most is not None:
                # Only so many that the other pallets can still have a box less each.
                weight, heaviest = self._order.weight_of(pile.counts), self._heaviest(stock)
                spare = self._order.weight_of(stock) - (most - pallets) * (weight - heaviest)
                copies = max(1, min(copies, spare // max(1, heaviest)))
            packing[pile] += copies
            stock, pallets = stock - _times(pile.counts, copies), pallets + copies
        return packing

    def _share(self, style: Style, stock: Stock, most: int | None, bases: Iterable[Base], done: int) -> Style:
        """The style for the next pallet. Its share of the weight is rounded up to a whole box."""
        if not style.share_weight or most is None or not stock:
            return style
        weight = self._order.weight_of(stock) + sum(self._order.weight_of(base.pile.counts) for base in bases)
        share = max(0, -(-weight // (most - done)) + self._heaviest(stock) - 1)
        limit = share if style.limits.weight is None else min(share, style.limits.weight)
        return style._replace(limits=style.limits._replace(weight=limit))

    def _heaviest(self, stock: Stock) -> int:
        return max(self._order.types[box].weight for box in stock)

    def _full_pallets(self, stock: Stock, style: Style) -> Steps[list[Pile]]:
        order, piles = self._loaders[style.may_overhang].order, []
        for box, quantity in stock.items():
            if order.use_of(Counter({box: quantity})) >= style.full_enough:
                pile = yield from self._carton_pile(order, box, order.most_on_a_pallet(box), style.limits)
                if pile and pile.counts[box] <= quantity and order.use_of(pile.counts) >= style.full_enough:
                    piles.append(pile)
        return piles[::-1]

    def _load(self, stock: Stock, style: Style, base: Base) -> Steps[Pile]:
        """For one carton on a bare deck, layers and the beam both try."""
        loader, piles = self._loaders[style.may_overhang], []
        if len(stock) == 1 and not base.pile:
            [(box, quantity)] = stock.items()
            piles.append((yield from self._carton_pile(loader.order, box, quantity, style.limits)))
        if style.width > 1 or not any(piles):
            piles.append((yield from loader.load(stock, style, *base)))
        return min(piles, key=lambda pile: (-pile.counts.total(), cost_of(self._order, pile)))

    def _carton_pile(self, order: ScaledOrder, box: int, quantity: int, limits: Limits) -> Steps[Pile]:
        weight, quantity = order.types[box].weight, min(quantity, order.most_on_a_pallet(box))
        if weight and limits.weight is not None:
            quantity = min(quantity, limits.weight // weight)
        key = order, box, quantity, limits.height, self._thorough
        if key not in self._carton_piles:
            self._carton_piles[key] = yield from carton_pile(
                order, box, quantity, limits.height, self._thorough
            )
            self._own_work += CARTON_WORK
        return self._carton_piles[key]

    def _alone(self, stock: Stock, limits: Limits) -> Pile:
        """One box in the middle of the deck, for when it overhangs by more than the beam dares."""
        order = self._order
        for box in stock:
            for dx, dy, dz in filter(order.rests_on_deck, order.shapes[box]):
                if dz <= limits.height:
                    return Pile(
                        ((Placed(box, (order.length - dx) // 2, (order.width - dy) // 2, 0, dx, dy, dz),),)
                    )
        return Pile()


def _times(stock: Stock, factor: int) -> Stock:
    return Counter({box: count * factor for box, count in stock.items()})
