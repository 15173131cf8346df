"""A first load: the best layers of each height from its own stock, then a knapsack of layers."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

from ...searching.steps import Steps
from ..bounds.knapsack import Item, best_state, chosen, densest_first, frontier, pour
from ..bounds.layer_counts import Skeleton
from ..bounds.volume import Bounds
from ..build.assemble import Wish, assemble, pile_up
from ..build.builder import Builder, Care
from ..build.pool import Pool
from ..model.allowance import Allowance, whole_order
from ..model.load import Load, LoadFront
from ..model.placed_pattern import PlacedPattern
from ..model.scaled_problem import ScaledProblem

MOST_HEIGHTS = 24
#: Each height gets so many different layers, and more while they hold few boxes in all.
PATTERNS_PER_HEIGHT = 12
FEW_BOXES = 3_000
MOST_TOPS = 8
#: The knapsack is given layers for this percentage of the height, before poorer ones are passed over.
SURPLUS = 150
#: The percentage of the deck that a full layer is expected to cover.
FULL_LAYER = 90
PLANS_BUILT = 2
#: With more layers than this, repeating a pattern gains faster than filling each anew.
MOST_GREEDY_LAYERS = 60
#: A thin layer starves those above it of support, so plans are also made without any under these percentages.
LEAST_COVERAGES: tuple[int, ...] = 70, 45, 0


def poured(order: Allowance, room: int) -> int:
    """What the order's boxes would score in this area, if they could be poured."""
    areas = order.grid.areas
    items = [Item(kind, areas[kind], order.prices[kind], stock) for kind, stock in order.stock.items()]
    items += [
        Item(it, areas[it], order.gain(it, 1), need) for it, need in order.needs.items() if it in order.stock
    ]
    return pour(densest_first(items), room)[0]


def promising_heights(whole: Allowance) -> list[int]:
    """The heights whose first layer gives most for the room that it takes."""
    grid = whole.grid
    promise = {it: poured(whole.part(kinds), grid.room) // it for it, kinds in grid.by_height.items() if it}
    return sorted(promise, key=lambda height: -promise[height])


def minimums_first(builder: Builder, whole: Allowance) -> Steps[Load]:
    """As few layers as the minimums need, the fuller ones lower. It is the quickest way to a valid load."""
    grid = builder.grid
    areas: Counter[int] = Counter()
    for kind, least in grid.minimums.items():
        areas[grid.heights[kind]] += least * grid.areas[kind]
    body: list[Wish] = []
    on_top = 0
    for height, area in reversed(areas.most_common()):
        layers, rest = divmod(area, grid.room * 3 // 4)
        fits_on_top = (on_top := on_top + rest) <= grid.room // 2
        body[:0] = [Wish(height)] * (layers + (not fits_on_top))
    return (yield from assemble(builder, whole, body, None, Care(1, 1)))


def greedy_stack(bounds: Bounds, front: LoadFront) -> Steps[None]:
    """One fill for each layer, in the heights that promise most. With many kinds, a plan takes a second."""
    grid, items = bounds.grid, []
    room = grid.headroom or 0
    for height, kinds in grid.by_height.items():
        full_layers = sum(grid.stock[kind] * grid.areas[kind] for kind in kinds) // grid.room
        gains = yield from bounds.layer_gains(kinds, min(full_layers, room // height, grid.max_layers - 1))
        items += [Item(0, height, gain, 1) for gain in gains]
    room -= min(grid.by_height)
    heights = []
    for item in densest_first(items):
        if item.size <= room:
            heights.append(item.size)
            room -= item.size
    if len(heights) <= MOST_GREEDY_LAYERS:
        whole = whole_order(grid, front.max_dispersion)
        yield from pile_up(Builder(grid, Pool()), whole, heights, front.offer)


def from_skeleton(
    builder: Builder, whole: Allowance, skeleton: Skeleton, care: Care, *, strictly: bool
) -> Steps[Load]:
    """New layers of the skeleton's heights. Built `strictly`, they take only the boxes poured into it."""
    grid, depth = builder.grid, sum(skeleton.layers.values())
    layers: list[tuple[int, int, int]] = []
    for height, count in skeleton.layers.items():
        # From the top down: the most fragile boxes first, and the part layer before the full ones.
        kinds = sorted(
            (it for it in grid.by_height[height] if skeleton.flat.get(it)), key=grid.layers_above.__getitem__
        )
        ends = list(accumulate(skeleton.flat[kind] for kind in kinds))
        full = grid.room * FULL_LAYER // 100
        for start in range(ends[-1] if ends else 0, 0, -full)[:count]:
            weakest = kinds[bisect_right(ends, max(0, start - full))]
            layers.append((min(depth, grid.layers_above[weakest]), min(start, full), height))
    body = [Wish(height) for _, _, height in sorted(layers, key=lambda it: (-it[0], -it[1]))]
    if strictly:
        areas = {kind: skeleton.flat.get(kind, 0) + skeleton.on_top.get(kind, 0) for kind in grid.stock}
        whole = replace(
            whole,
            stock={kind: min(grid.stock[kind], -(-area // grid.areas[kind])) for kind, area in areas.items()},
        )
    return (yield from assemble(builder, whole, body, None, care))


def plan(
    builder: Builder,
    whole: Allowance,
    care: Care,
    offer: Callable[[Load], object],
    *,
    at_random: bool = False,
) -> Steps[None]:
    """With `at_random` it builds one plan, from blurred scores, as a new start for a walk."""
    grid, headroom = builder.grid, builder.grid.headroom or 0
    tiers: list[PlacedPattern] = []
    items: list[Item] = []
    for number, height in enumerate(promising_heights(whole)):
        bar = _bar(items, headroom * SURPLUS // 100)
        if number >= MOST_HEIGHTS and bar:
            break
        for tier, score, times in (yield from _layers_of(builder, whole, height, care, bar * height)):
            items.append(Item(len(tiers), height, score, times))
            tiers.append(tier)
    heights = list(grid.by_height)
    tops = sorted({*heights[:: -(-len(heights) // MOST_TOPS)], heights[-1]})
    coverages = LEAST_COVERAGES
    if at_random:
        chance = builder.chance
        items = [item._replace(value=item.value * chance.randint(80, 120) // 100) for item in items]
        coverages, tops = (chance.choice(coverages),), [chance.choice(tops)]
    built: list[list[int]] = []
    for least in coverages:
        full = [item for item in items if tiers[item.key].area * 100 >= least * grid.room]
        states = yield from frontier(full, headroom, optimistic=False)
        promise: dict[tuple[int, ...], int] = {}
        for top in tops:
            size, score, choice = best_state(states, headroom - top)
            keys = tuple(chosen(choice))
            promise[keys] = score + _top_score(whole, [tiers[key] for key in keys], headroom - size)
            yield
        for keys in sorted(promise, key=lambda it: -promise[it])[:PLANS_BUILT]:
            if list(keys) not in built:
                built.append(list(keys))
                body = [Wish(tier.height, tier) for tier in in_order(grid, [tiers[key] for key in keys])]
                offer((yield from assemble(builder, whole, body, None, care)))


def _bar(items: list[Item], height: int) -> int:
    """The score for its height under which a layer is not needed to reach this height, or 0."""
    for item in densest_first(items):
        if (height := height - item.size * item.most) <= 0:
            return item.value // item.size
    return 0


def _layers_of(
    builder: Builder, whole: Allowance, height: int, care: Care, bar: int
) -> Steps[list[tuple[PlacedPattern, int, int]]]:
    """Each (tier, score, times) in turn as the stock is used up, down to the first that scores under the bar.

    The nth is made of boxes that can bear n layers.
    """
    grid, left = builder.grid, whole.part(builder.grid.by_height[height])
    layers: list[tuple[PlacedPattern, int, int]] = []
    most, depth = min((grid.headroom or 0) // height, grid.max_layers - 1), 1
    while depth <= most and (
        len(layers) < PATTERNS_PER_HEIGHT or sum(it[0].boxes for it in layers) < FEW_BOXES
    ):
        left = left.part(kind for kind in left.stock if grid.layers_above[kind] >= depth)
        if not (tier := (yield from builder.layer(left, None, None, care))):
            break
        builder.pool.add(tier)
        score, times = left.score(tier.counts), 0
        while depth <= min(most, tier.layers_above) and left.score(left.allowed(tier.counts)) == score:
            for kind, count in tier.counts.items():
                left.take(kind, count)
            depth, times = depth + 1, times + 1
            if len(tier.counts) > 10:
                yield
        layers.append((tier, score, times))
        if score < bar:
            break
    return layers


def _top_score(whole: Allowance, body: Sequence[PlacedPattern], room: int) -> int:
    """A guess at the top layer: what is left, poured over nine tenths of the smallest layer."""
    grid = whole.grid
    used: Counter[int] = Counter()
    for tier, times in Counter(body).items():
        used.update({kind: count * times for kind, count in tier.counts.items()})
    order = whole.part((kind for kind in grid.stock if grid.heights[kind] <= room), used)
    return poured(order, min([grid.room, *(tier.area for tier in body)]) * 9 // 10)


def in_order(
    grid: ScaledProblem, tiers: Iterable[PlacedPattern], coverage_steps: int = 10
) -> list[PlacedPattern]:
    """Bottom first: fuller, then heavier, and each no lower than its boxes can bear under a top layer."""
    uses = Counter(tiers)
    waiting = sorted(
        uses, key=lambda it: (-(it.area * coverage_steps // (grid.room + 1)), -it.weight, -it.area)
    )
    ordered = []
    for depth in range(min(uses.total(), grid.max_layers - 1), 0, -1):
        if tier := next((it for it in waiting if it.layers_above >= depth), None):
            ordered.append(tier)
            uses[tier] -= 1
            if not uses[tier]:
                waiting.remove(tier)
    return ordered
