"""Changes to a load. Each only says what is wished for; the builder then repairs whatever lies above."""

from collections import Counter
from collections.abc import Callable
from random import Random

from ..bounds.knapsack import Item, densest_first, pour
from ..build.assemble import Wish
from ..geometry.spread import spread
from ..model.load import Load
from ..model.placed_pattern import PlacedPattern, first_boxes
from ..model.scaled_problem import ScaledProblem
from ..start.choose_layers import in_order

#: The percentage of the deck that a new layer is hoped to cover.
TIGHTEST = 97


class Draft:
    """A load taken apart: the wishes for its body, bottom first, and its top layer."""

    def __init__(self, grid: ScaledProblem, load: Load, chance: Random) -> None:
        self.grid, self.load, self.chance = grid, load, chance
        self.body = [Wish(tier.height, tier) for tier in load.tiers[:-1]]
        self.top = load.tiers[-1] if load.tiers else None
        #: Boxes that no new layer of the body may take, as they are meant for the top.
        self.for_top: dict[int, int] = {}

    def change(self) -> None:
        moves: tuple[Move, ...] = MOVES if self.body else MOVES_OF_ONE_LAYER
        moves += (_lift_needs,) * bool(self.grid.minimums)
        self.chance.choice(moves if self.grid.max_layers > 1 else (_new_top, _thin_top))(self)
        if self.chance.random() < 0.15:
            self.body = [wish._replace(rework=True) for wish in self.body]

    def any_layer(self) -> int:
        """The higher of two, since the layers near the top are the partial ones."""
        return max(self.chance.randrange(len(self.body)), self.chance.randrange(len(self.body)))

    def few(self, most: int) -> int:
        """Mostly 1, but at times any number up to `most`."""
        return 1 + self.chance.randrange(max(1, self.chance.choice((1, 1, 1, min(3, most), most))))

    def any_height(self) -> int:
        """The better of two heights: the one whose boxes are missed, or else are left over in more value."""
        grid, counts = self.grid, self.load.counts

        def promise(kind: int) -> tuple[bool, int]:
            left = min(grid.stock[kind] - counts[kind], grid.room // grid.areas[kind])
            return kind in self.load.missing, left * grid.kinds[kind].value * grid.room // grid.heights[kind]

        kinds = list(grid.stock)
        return grid.heights[max((self.chance.choice(kinds) for _ in range(self.few(4) + 1)), key=promise)]

    def room(self) -> int:
        return (self.grid.headroom or 0) - sum(wish.height for wish in self.body)

    def promise(self) -> int:
        """A generous guess at the value of the load once built, to spare the building of hopeless ones."""
        grid, left, total = self.grid, dict(self.grid.stock), 0
        new: Counter[int] = Counter()
        for wish, times in Counter(self.body).items():
            if wish.tier and not wish.rework:
                total += wish.tier.value * times
                for kind, count in wish.tier.counts.items():
                    left[kind] -= count * times
            else:
                new[wish.height] += times
        room = self.room()
        tightest = max([grid.room * TIGHTEST // 100, *(tier.area for tier in self.load.uses)])
        on_top = [kind for kind in left if grid.headroom is None or grid.heights[kind] <= room]
        tops = 1 + any(2 * grid.heights[kind] <= room for kind in on_top if left[kind] > 0)
        for kinds, layers in [
            *((grid.by_height[height], times) for height, times in new.items()),
            (on_top, tops),
        ]:
            items = (Item(kind, grid.areas[kind], grid.kinds[kind].value, left[kind]) for kind in kinds)
            value, counts = pour(densest_first(items), layers * tightest)
            total += value
            for kind, count in counts.items():
                left[kind] -= count
        return total

    def rework_above(self, index: int) -> None:
        """The next layer, or at times the next few, may make use of what has changed."""
        for above in range(index + 1, min(index + self.chance.choice((2, 2, 6)), len(self.body))):
            self.body[above] = self.body[above]._replace(rework=True)


def _insert(draft: Draft) -> None:
    """New layers of one height, for which others make way."""
    grid, chance, body = draft.grid, draft.chance, draft.body
    height = draft.any_height()
    times = draft.few((grid.headroom or 0) // height - 1)
    top = chance.choice((draft.top.height if draft.top else 0, draft.any_height(), min(grid.by_height)))
    excess = times * height + top - draft.room()
    while body and (excess > 0 or len(body) + times >= grid.max_layers):
        index = min(draft.any_layer(), draft.any_layer(), key=lambda it: _yield(body[it]))
        excess -= body.pop(index).height
    index = chance.choice((len(body), chance.randint(0, len(body)), chance.randint(0, len(body))))
    body[index:index] = [Wish(height)] * times


def _yield(wish: Wish) -> int:
    return (wish.tier.value << 32) // wish.height if wish.tier else 0


def _remove(draft: Draft) -> None:
    index = draft.any_layer()
    del draft.body[max(0, index + 1 - draft.few(index + 1)) : index + 1]
    if draft.chance.random() < 0.5:
        draft.rework_above(min(index, len(draft.body)) - 1)
    while draft.chance.random() < 0.6 and (height := draft.any_height()) < draft.room():
        at = draft.chance.choice((min(index, len(draft.body)), len(draft.body)))
        draft.body[at:at] = [Wish(height)] * draft.few(draft.room() // height - 1)


def _renew(draft: Draft) -> None:
    """One layer from nothing, or all from there up, or all of one height."""
    index, body = draft.any_layer(), draft.body
    alike = [at for at, wish in enumerate(body) if wish.height == body[index].height]
    for at in draft.chance.choice(([index], [index], list(range(index, len(body))), alike, alike[-2:])):
        body[at] = Wish(body[at].height)
    draft.rework_above(index)


def _reorder(draft: Draft) -> None:
    wish = draft.body.pop(draft.any_layer())
    draft.body.insert(
        draft.chance.randint(0, len(draft.body)), wish._replace(rework=draft.chance.random() < 0.5)
    )


def _sort(draft: Draft) -> None:
    tiers = [*(wish.tier for wish in draft.body if wish.tier), *([draft.top] if draft.top else [])]
    ordered = in_order(draft.grid, tiers[:-1], draft.chance.choice((1, 4, 10, 100)))
    if tiers[-1].layers_above and draft.chance.random() < 0.5:
        *ordered, draft.top = sorted(tiers, key=lambda it: (-min(it.layers_above, len(tiers)), -it.weight))
    draft.body = [Wish(tier.height, tier) for tier in ordered]


def _thin(draft: Draft) -> None:
    """Boxes leave a layer, or each of its copies: for others to take their place, or to go higher up."""
    if tier := draft.body[index := draft.any_layer()].tier:
        thinner = Wish(tier.height, _thinned(draft, tier), draft.chance.random() < 0.6)
        every = draft.chance.random() < 0.3
        draft.body = [
            thinner if at == index or (every and it.tier == tier) else it for at, it in enumerate(draft.body)
        ]
        draft.rework_above(index)


def _copy(draft: Draft) -> None:
    """One layer's pattern for all the layers of its height, as far as the stock goes."""
    model = draft.body[draft.any_layer()]
    draft.body = [model if wish.height == model.height else wish for wish in draft.body]


def _even_out(draft: Draft) -> None:
    """One height's boxes are shared equally among its layers, or among one more: 8, 8, 4 become 7, 7, 6."""
    grid, body = draft.grid, draft.body
    height = body[draft.any_layer()].height
    places = [index for index, wish in enumerate(body) if wish.height == height]
    tiers = [tier for index in places if (tier := body[index].tier)]
    layers = len(places) + (draft.room() > height and draft.chance.random() < 0.5)
    model, up = max(tiers, key=lambda tier: tier.area), draft.chance.randrange(2) * (layers - 1)
    share = model.keeping({kind: (grid.stock[kind] + up) // layers for kind in model.counts})
    draft.body = [*body[: places[0]], *[Wish(height, share)] * layers]
    draft.body += [wish._replace(rework=True) for wish in body[places[0] :] if wish.height != height]


def _thin_top(draft: Draft) -> None:
    draft.top = draft.top and _thinned(draft, draft.top)


def _thinned(draft: Draft, tier: PlacedPattern) -> PlacedPattern:
    chance, blocks = draft.chance, list(tier.blocks)
    for _ in range(chance.randint(1, 3)):
        if blocks:
            block = blocks.pop(chance.randrange(len(blocks)))
            blocks += first_boxes(block, block.boxes - chance.choice((draft.few(block.boxes), block.boxes)))
    return PlacedPattern(draft.grid, blocks)


def _new_top(draft: Draft) -> None:
    draft.top = None


def _lift_needs(draft: Draft) -> None:
    """A minimum is met in the lowest layer that can hold it. This leaves one to the top layer instead."""
    kind = draft.chance.choice(list(draft.grid.minimums))
    draft.for_top, draft.top = {kind: draft.grid.minimums[kind]}, None
    draft.body = [Wish(it.height) if it.tier and kind in it.tier.counts else it for it in draft.body]


def _bury_top(draft: Draft) -> None:
    """The top layer's boxes of one height become a layer of the body."""
    if draft.top:
        height = draft.grid.heights[draft.chance.choice(list(draft.top.counts))]
        draft.body.insert(len(draft.body) - draft.chance.randint(0, min(2, len(draft.body))), Wish(height))
        draft.top = None


def _spread(draft: Draft) -> None:
    """A partial layer's boxes move apart, to carry more. That costs grouping, so it lasts only if it pays."""
    grid, chance, index = draft.grid, draft.chance, draft.any_layer()
    if tier := draft.body[index].tier:
        below = draft.body[index - 1].tier if index else None
        over = below.outline if below and chance.random() < 0.5 else grid.within(0, 0).reach
        draft.body[index] = Wish(tier.height, spread(tier, over, chance))
        draft.rework_above(index)


Move = Callable[[Draft], None]
#: Each move, as often as it is to be drawn.
MOVES_OF_ONE_LAYER: tuple[Move, ...] = (_insert, _insert, _bury_top, _new_top, _thin_top)
MOVES = (
    *MOVES_OF_ONE_LAYER,
    _insert,
    _sort,
    _copy,
    _even_out,
    _renew,
    *(_remove, _renew, _reorder, _thin, _spread) * 2,
)
