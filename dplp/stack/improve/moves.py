"""Changes to a load. Each only says what is wished for; the builder then repairs whatever lies above."""

from collections import Counter
from collections.abc import Callable
from random import Random

from ..bounds.knapsack import Item, densest_first, fractional_knapsack
from ..build.assemble import LayerRequest
from ..geometry.spread import spread
from ..model.load import Load
from ..model.placed_pattern import PlacedPattern, first_boxes
from ..model.scaled_problem import ScaledProblem
from ..start.choose_layers import in_order

#: The percentage of the deck that a new layer is hoped to cover.
TIGHTEST = 97


class LoadEdit:
    """A load taken apart: the wishes for its body, bottom first, and its top layer."""

    def __init__(self, scaled: ScaledProblem, load: Load, rng: Random) -> None:
        self.scaled, self.load, self.rng = scaled, load, rng
        self.body = [LayerRequest(pattern.height, pattern) for pattern in load.layers[:-1]]
        self.top = load.layers[-1] if load.layers else None
        #: Boxes that no new layer of the body may take, as they are meant for the top.
        self.for_top: dict[int, int] = {}

    def change(self) -> None:
        moves: tuple[Move, ...] = MOVES if self.body else MOVES_OF_ONE_LAYER
        moves += (_lift_needs,) * bool(self.scaled.minimums)
        self.rng.choice(moves if self.scaled.max_layers > 1 else (_new_top, _thin_top))(self)
        if self.rng.random() < 0.15:
            self.body = [request._replace(rework=True) for request in self.body]

    def any_layer(self) -> int:
        """The higher of two, since the layers near the top are the partial ones."""
        return max(self.rng.randrange(len(self.body)), self.rng.randrange(len(self.body)))

    def few(self, most: int) -> int:
        """Mostly 1, but at times any number up to `most`."""
        return 1 + self.rng.randrange(max(1, self.rng.choice((1, 1, 1, min(3, most), most))))

    def any_height(self) -> int:
        """The better of two heights: the one whose boxes are missed, or else are left over in more value."""
        scaled, counts = self.scaled, self.load.counts

        def promise(box: int) -> tuple[bool, int]:
            left = min(scaled.stock[box] - counts[box], scaled.room // scaled.areas[box])
            return box in self.load.missing, left * scaled.types[box].value * scaled.room // scaled.heights[
                box
            ]

        types = list(scaled.stock)
        return scaled.heights[max((self.rng.choice(types) for _ in range(self.few(4) + 1)), key=promise)]

    def room(self) -> int:
        return (self.scaled.headroom or 0) - sum(request.height for request in self.body)

    def promise(self) -> int:
        """A generous guess at the value of the load once built, to spare the building of hopeless ones."""
        scaled, left, total = self.scaled, dict(self.scaled.stock), 0
        new: Counter[int] = Counter()
        for request, times in Counter(self.body).items():
            if request.pattern and not request.rework:
                total += request.pattern.value * times
                for box, count in request.pattern.counts.items():
                    left[box] -= count * times
            else:
                new[request.height] += times
        room = self.room()
        tightest = max([scaled.room * TIGHTEST // 100, *(pattern.area for pattern in self.load.uses)])
        on_top = [box for box in left if scaled.headroom is None or scaled.heights[box] <= room]
        tops = 1 + any(2 * scaled.heights[box] <= room for box in on_top if left[box] > 0)
        for types, layers in [
            *((scaled.by_height[height], times) for height, times in new.items()),
            (on_top, tops),
        ]:
            items = (Item(box, scaled.areas[box], scaled.types[box].value, left[box]) for box in types)
            value, counts = fractional_knapsack(densest_first(items), layers * tightest)
            total += value
            for box, count in counts.items():
                left[box] -= count
        return total

    def rework_above(self, index: int) -> None:
        """The next layer, or at times the next few, may make use of what has changed."""
        for above in range(index + 1, min(index + self.rng.choice((2, 2, 6)), len(self.body))):
            self.body[above] = self.body[above]._replace(rework=True)


def _insert(edit: LoadEdit) -> None:
    """New layers of one height, for which others make way."""
    scaled, rng, body = edit.scaled, edit.rng, edit.body
    height = edit.any_height()
    times = edit.few((scaled.headroom or 0) // height - 1)
    top = rng.choice((edit.top.height if edit.top else 0, edit.any_height(), min(scaled.by_height)))
    excess = times * height + top - edit.room()
    while body and (excess > 0 or len(body) + times >= scaled.max_layers):
        index = min(edit.any_layer(), edit.any_layer(), key=lambda at: _yield(body[at]))
        excess -= body.pop(index).height
    index = rng.choice((len(body), rng.randint(0, len(body)), rng.randint(0, len(body))))
    body[index:index] = [LayerRequest(height)] * times


def _yield(request: LayerRequest) -> int:
    return (request.pattern.value << 32) // request.height if request.pattern else 0


def _remove(edit: LoadEdit) -> None:
    index = edit.any_layer()
    del edit.body[max(0, index + 1 - edit.few(index + 1)) : index + 1]
    if edit.rng.random() < 0.5:
        edit.rework_above(min(index, len(edit.body)) - 1)
    while edit.rng.random() < 0.6 and (height := edit.any_height()) < edit.room():
        at = edit.rng.choice((min(index, len(edit.body)), len(edit.body)))
        edit.body[at:at] = [LayerRequest(height)] * edit.few(edit.room() // height - 1)


def _renew(edit: LoadEdit) -> None:
    """One layer from nothing, or all from there up, or all of one height."""
    index, body = edit.any_layer(), edit.body
    alike = [at for at, request in enumerate(body) if request.height == body[index].height]
    for at in edit.rng.choice(([index], [index], list(range(index, len(body))), alike, alike[-2:])):
        body[at] = LayerRequest(body[at].height)
    edit.rework_above(index)


def _reorder(edit: LoadEdit) -> None:
    request = edit.body.pop(edit.any_layer())
    edit.body.insert(edit.rng.randint(0, len(edit.body)), request._replace(rework=edit.rng.random() < 0.5))


def _sort(edit: LoadEdit) -> None:
    patterns = [
        *(request.pattern for request in edit.body if request.pattern),
        *([edit.top] if edit.top else []),
    ]
    ordered = in_order(edit.scaled, patterns[:-1], edit.rng.choice((1, 4, 10, 100)))
    if patterns[-1].layers_above and edit.rng.random() < 0.5:
        *ordered, edit.top = sorted(
            patterns, key=lambda pattern: (-min(pattern.layers_above, len(patterns)), -pattern.weight)
        )
    edit.body = [LayerRequest(pattern.height, pattern) for pattern in ordered]


def _thin(edit: LoadEdit) -> None:
    """Boxes leave a layer, or each of its copies: for others to take their place, or to go higher up."""
    if pattern := edit.body[index := edit.any_layer()].pattern:
        thinner = LayerRequest(pattern.height, _thinned(edit, pattern), edit.rng.random() < 0.6)
        every = edit.rng.random() < 0.3
        edit.body = [
            thinner if at == index or (every and request.pattern == pattern) else request
            for at, request in enumerate(edit.body)
        ]
        edit.rework_above(index)


def _copy(edit: LoadEdit) -> None:
    """One layer's pattern for all the layers of its height, as far as the stock goes."""
    model = edit.body[edit.any_layer()]
    edit.body = [model if request.height == model.height else request for request in edit.body]


def _even_out(edit: LoadEdit) -> None:
    """One height's boxes are shared equally among its layers, or among one more: 8, 8, 4 become 7, 7, 6."""
    scaled, body = edit.scaled, edit.body
    height = body[edit.any_layer()].height
    places = [index for index, request in enumerate(body) if request.height == height]
    patterns = [pattern for index in places if (pattern := body[index].pattern)]
    layers = len(places) + (edit.room() > height and edit.rng.random() < 0.5)
    model, up = max(patterns, key=lambda pattern: pattern.area), edit.rng.randrange(2) * (layers - 1)
    share = model.keeping({box: (scaled.stock[box] + up) // layers for box in model.counts})
    edit.body = [*body[: places[0]], *[LayerRequest(height, share)] * layers]
    edit.body += [request._replace(rework=True) for request in body[places[0] :] if request.height != height]


def _thin_top(edit: LoadEdit) -> None:
    edit.top = edit.top and _thinned(edit, edit.top)


def _thinned(edit: LoadEdit, pattern: PlacedPattern) -> PlacedPattern:
    rng, blocks = edit.rng, list(pattern.blocks)
    for _ in range(rng.randint(1, 3)):
        if blocks:
            block = blocks.pop(rng.randrange(len(blocks)))
            blocks += first_boxes(block, block.boxes - rng.choice((edit.few(block.boxes), block.boxes)))
    return PlacedPattern(edit.scaled, blocks)


def _new_top(edit: LoadEdit) -> None:
    edit.top = None


def _lift_needs(edit: LoadEdit) -> None:
    """A minimum is met in the lowest layer that can hold it. This leaves one to the top layer instead."""
    box = edit.rng.choice(list(edit.scaled.minimums))
    edit.for_top, edit.top = {box: edit.scaled.minimums[box]}, None
    edit.body = [
        LayerRequest(request.height) if request.pattern and box in request.pattern.counts else request
        for request in edit.body
    ]


def _bury_top(edit: LoadEdit) -> None:
    """The top layer's boxes of one height become a layer of the body."""
    if edit.top:
        height = edit.scaled.heights[edit.rng.choice(list(edit.top.counts))]
        edit.body.insert(len(edit.body) - edit.rng.randint(0, min(2, len(edit.body))), LayerRequest(height))
        edit.top = None


def _spread(edit: LoadEdit) -> None:
    """A partial layer's boxes move apart, to carry more. That costs grouping, so it lasts only if it pays."""
    scaled, rng, index = edit.scaled, edit.rng, edit.any_layer()
    if pattern := edit.body[index].pattern:
        below = edit.body[index - 1].pattern if index else None
        over = below.outline if below and rng.random() < 0.5 else scaled.within(0, 0).reach
        edit.body[index] = LayerRequest(pattern.height, spread(pattern, over, rng))
        edit.rework_above(index)


Move = Callable[[LoadEdit], None]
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
