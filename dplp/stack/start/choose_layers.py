"""A first load: the best layers of each height from its own stock, then a knapsack of layers."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

from ...searching.steps import Steps
from ..bounds.knapsack import Item, best_state, chosen, densest_first, fractional_knapsack, frontier
from ..bounds.layer_counts import LayerCounts
from ..bounds.volume import Bounds
from ..build.assemble import LayerRequest, assemble, pile_up
from ..build.builder import BuildEffort, Builder
from ..build.pool import Pool
from ..model.allowance import Allowance, whole_allowance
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


def relaxed(allowance: Allowance, room: int) -> int:
    """What the order's boxes would score in this area, if they could be poured."""
    areas = allowance.scaled.areas
    items = [Item(box, areas[box], allowance.prices[box], stock) for box, stock in allowance.stock.items()]
    items += [
        Item(box, areas[box], allowance.gain(box, 1), need)
        for box, need in allowance.needs.items()
        if box in allowance.stock
    ]
    return fractional_knapsack(densest_first(items), room)[0]


def promising_heights(whole: Allowance) -> list[int]:
    """The heights whose first layer gives most for the room that it takes."""
    scaled = whole.scaled
    promise = {
        height: relaxed(whole.part(types), scaled.room) // height
        for height, types in scaled.by_height.items()
        if height
    }
    return sorted(promise, key=lambda height: -promise[height])


def minimums_first(builder: Builder, whole: Allowance) -> Steps[Load]:
    """As few layers as the minimums need, the fuller ones lower. It is the quickest way to a valid load."""
    scaled = builder.scaled
    areas: Counter[int] = Counter()
    for box, least in scaled.minimums.items():
        areas[scaled.heights[box]] += least * scaled.areas[box]
    body: list[LayerRequest] = []
    on_top = 0
    for height, area in reversed(areas.most_common()):
        layers, rest = divmod(area, scaled.room * 3 // 4)
        fits_on_top = (on_top := on_top + rest) <= scaled.room // 2
        body[:0] = [LayerRequest(height)] * (layers + (not fits_on_top))
    return (yield from assemble(builder, whole, body, None, BuildEffort(patterns=1, fills=1)))


def greedy_stack(bounds: Bounds, front: LoadFront) -> Steps[None]:
    """One fill for each layer, in the heights that promise most. With many types, a plan takes a second."""
    scaled, items = bounds.scaled, []
    room = scaled.headroom or 0
    for height, types in scaled.by_height.items():
        full_layers = sum(scaled.stock[box] * scaled.areas[box] for box in types) // scaled.room
        gains = yield from bounds.layer_gains(types, min(full_layers, room // height, scaled.max_layers - 1))
        items += [Item(0, height, gain, 1) for gain in gains]
    room -= min(scaled.by_height)
    heights = []
    for item in densest_first(items):
        if item.size <= room:
            heights.append(item.size)
            room -= item.size
    if len(heights) <= MOST_GREEDY_LAYERS:
        whole = whole_allowance(scaled, front.max_dispersion)
        yield from pile_up(Builder(scaled, Pool()), whole, heights, front.offer)


def from_layer_counts(
    builder: Builder, whole: Allowance, layer_counts: LayerCounts, effort: BuildEffort, *, strictly: bool
) -> Steps[Load]:
    """New layers of the skeleton's heights. Built `strictly`, they take only the boxes poured into it."""
    scaled, depth = builder.scaled, sum(layer_counts.layers.values())
    layers: list[tuple[int, int, int]] = []
    for height, count in layer_counts.layers.items():
        # From the top down: the most fragile boxes first, and the part layer before the full ones.
        types = sorted(
            (box for box in scaled.by_height[height] if layer_counts.flat.get(box)),
            key=scaled.layers_above.__getitem__,
        )
        ends = list(accumulate(layer_counts.flat[box] for box in types))
        full = scaled.room * FULL_LAYER // 100
        for start in range(ends[-1] if ends else 0, 0, -full)[:count]:
            weakest = types[bisect_right(ends, max(0, start - full))]
            layers.append((min(depth, scaled.layers_above[weakest]), min(start, full), height))
    body = [LayerRequest(height) for _, _, height in sorted(layers, key=lambda layer: (-layer[0], -layer[1]))]
    if strictly:
        areas = {box: layer_counts.flat.get(box, 0) + layer_counts.on_top.get(box, 0) for box in scaled.stock}
        whole = replace(
            whole,
            stock={box: min(scaled.stock[box], -(-area // scaled.areas[box])) for box, area in areas.items()},
        )
    return (yield from assemble(builder, whole, body, None, effort))


def choose_layers(
    builder: Builder,
    whole: Allowance,
    effort: BuildEffort,
    offer: Callable[[Load], object],
    *,
    at_random: bool = False,
) -> Steps[None]:
    """With `at_random` it builds one plan, from blurred scores, as a new start for a walk."""
    scaled, headroom = builder.scaled, builder.scaled.headroom or 0
    patterns: list[PlacedPattern] = []
    items: list[Item] = []
    for number, height in enumerate(promising_heights(whole)):
        bar = _bar(items, headroom * SURPLUS // 100)
        if number >= MOST_HEIGHTS and bar:
            break
        for pattern, score, times in (yield from _layers_of(builder, whole, height, effort, bar * height)):
            items.append(Item(len(patterns), height, score, times))
            patterns.append(pattern)
    heights = list(scaled.by_height)
    tops = sorted({*heights[:: -(-len(heights) // MOST_TOPS)], heights[-1]})
    coverages = LEAST_COVERAGES
    if at_random:
        rng = builder.rng
        items = [item._replace(value=item.value * rng.randint(80, 120) // 100) for item in items]
        coverages, tops = (rng.choice(coverages),), [rng.choice(tops)]
    built: list[list[int]] = []
    for least in coverages:
        full = [item for item in items if patterns[item.key].area * 100 >= least * scaled.room]
        states = yield from frontier(full, headroom, optimistic=False)
        promise: dict[tuple[int, ...], int] = {}
        for top in tops:
            size, score, choice = best_state(states, headroom - top)
            keys = tuple(chosen(choice))
            promise[keys] = score + _top_score(whole, [patterns[key] for key in keys], headroom - size)
            yield
        for keys in sorted(promise, key=lambda keys: -promise[keys])[:PLANS_BUILT]:
            if list(keys) not in built:
                built.append(list(keys))
                body = [
                    LayerRequest(pattern.height, pattern)
                    for pattern in in_order(scaled, [patterns[key] for key in keys])
                ]
                offer((yield from assemble(builder, whole, body, None, effort)))


def _bar(items: list[Item], height: int) -> int:
    """The score for its height under which a layer is not needed to reach this height, or 0."""
    for item in densest_first(items):
        if (height := height - item.size * item.quantity) <= 0:
            return item.value // item.size
    return 0


def _layers_of(
    builder: Builder, whole: Allowance, height: int, effort: BuildEffort, bar: int
) -> Steps[list[tuple[PlacedPattern, int, int]]]:
    """Each (pattern, score, times) in turn as the stock is used up, down to the first under the bar.

    The nth is made of boxes that can bear n layers.
    """
    scaled, left = builder.scaled, whole.part(builder.scaled.by_height[height])
    layers: list[tuple[PlacedPattern, int, int]] = []
    most, depth = min((scaled.headroom or 0) // height, scaled.max_layers - 1), 1
    while depth <= most and (
        len(layers) < PATTERNS_PER_HEIGHT or sum(layer[0].boxes for layer in layers) < FEW_BOXES
    ):
        left = left.part(box for box in left.stock if scaled.layers_above[box] >= depth)
        if not (pattern := (yield from builder.layer(left, None, None, effort))):
            break
        builder.pool.add(pattern)
        score, times = left.score(pattern.counts), 0
        while depth <= min(most, pattern.layers_above) and left.score(left.allowed(pattern.counts)) == score:
            for box, count in pattern.counts.items():
                left.take(box, count)
            depth, times = depth + 1, times + 1
            if len(pattern.counts) > 10:
                yield
        layers.append((pattern, score, times))
        if score < bar:
            break
    return layers


def _top_score(whole: Allowance, body: Sequence[PlacedPattern], room: int) -> int:
    """A guess at the top layer: what is left, poured over nine tenths of the smallest layer."""
    scaled = whole.scaled
    used: Counter[int] = Counter()
    for pattern, times in Counter(body).items():
        used.update({box: count * times for box, count in pattern.counts.items()})
    allowance = whole.part((box for box in scaled.stock if scaled.heights[box] <= room), used)
    return relaxed(allowance, min([scaled.room, *(pattern.area for pattern in body)]) * 9 // 10)


def in_order(
    scaled: ScaledProblem, patterns: Iterable[PlacedPattern], coverage_steps: int = 10
) -> list[PlacedPattern]:
    """Bottom first: fuller, then heavier, and each no lower than its boxes can bear under a top layer."""
    uses = Counter(patterns)
    waiting = sorted(
        uses,
        key=lambda pattern: (
            -(pattern.area * coverage_steps // (scaled.room + 1)),
            -pattern.weight,
            -pattern.area,
        ),
    )
    ordered = []
    for depth in range(min(uses.total(), scaled.max_layers - 1), 0, -1):
        if pattern := next((pattern for pattern in waiting if pattern.layers_above >= depth), None):
            ordered.append(pattern)
            uses[pattern] -= 1
            if not uses[pattern]:
                waiting.remove(pattern)
    return ordered
