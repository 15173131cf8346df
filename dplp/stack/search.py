"""A load of many layers: the engine's best layers, a knapsack of them, and then walks that improve it."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from ..layer import Effort
from ..searching.steps import Steps, in_turn
from .bounds.layer_counts import best_layer_counts
from .bounds.volume import Bounds
from .build.assemble import LayerRequest, assemble
from .build.builder import BuildEffort, Builder
from .build.layer_search import LayerSearch
from .build.pool import Pool
from .improve.walk import Walks
from .model.allowance import Allowance, whole_allowance
from .model.load import Load, LoadFront
from .model.placed_pattern import PlacedPattern
from .model.scaled_problem import ScaledProblem
from .start.choose_layers import choose_layers, from_layer_counts, in_order, minimums_first, promising_heights
from .start.pricing import priced_allowances
from .start.repeat import windows

MOST_STUDIES = 16
MOST_POLISHED = 6
LAYER_COUNTS_BUILT = 4
#: Steps without a gain, for each type, after which the walks give up; and for how many types at most.
PATIENCE = 6_000
MOST_PATIENT = 12
TIDY_PATIENCE = 1_200
#: Each round walks with one part in so many of the patience, and then calls the engine with this effort.
ROUNDS = (32, Effort.QUICK), (16, Effort.NORMAL), (4, Effort.NORMAL), (1, Effort.FULL)


def search_stack(scaled: ScaledProblem, front: LoadFront, bounds: Bounds) -> Steps[None]:
    """Overhang gains something only if the bare deck can't do as well, so the two are searched in turn."""
    pool, bare = Pool(), scaled.within(0, 0)
    searches = [StackSearch(scaled, front, bounds, pool, holds_all=True)]
    if (
        bare is not scaled
        and bare.stock
        and all(bare.stock.get(box, 0) >= n for box, n in scaled.minimums.items())
    ):
        searches.insert(0, StackSearch(bare, front, Bounds(bare), pool, holds_all=False))
    yield from in_turn(*(search.run() for search in searches))


class StackSearch:
    """`holds_all` says that every valid load is within this grid's reach, so that its bounds are true."""

    def __init__(
        self, scaled: ScaledProblem, front: LoadFront, bounds: Bounds, pool: Pool, *, holds_all: bool
    ) -> None:
        self._scaled, self._shared, self._bounds, self._holds_all = scaled, front, bounds, holds_all
        self._front = LoadFront(front.bound, front.max_dispersion)
        self._builder = Builder(scaled, pool)
        self._whole = whole_allowance(scaled, front.max_dispersion)
        self._studied: dict[tuple[int, ...], tuple[LayerSearch, int]] = {}
        self._patience = PATIENCE * min(len(scaled.stock), MOST_PATIENT)
        self._gains = 0
        self._layer_counts_are_few = True
        for load in front.entries if holds_all else ():
            self._front.offer(load)
            for pattern in load.uses:
                pool.add(pattern)

    def run(self) -> Steps[None]:
        if len(self._scaled.stock) == 1:
            yield from self._until(self._is_lowest, self._one_type())
            return
        allowances = yield from priced_allowances(self._whole, self._bounds)
        walks = Walks(self._builder, allowances, self._front, self._offer)
        yield from self._until(lambda: self._front.proven, self._seek_value(allowances, walks))
        yield from self._until(lambda: False, self._tidy(allowances, walks))

    def repair(self) -> Steps[None]:
        """Only the walks: for where the engine's layers lack their support or their minimums."""
        walks = Walks(self._builder, [self._whole], self._front, self._offer)
        yield from self._wander(walks, self._patience // 2)

    def _until(self, is_done: Callable[[], bool], stage: Steps[None]) -> Steps[None]:
        """A stage also ends once it is proven that there is no load, or that this grid has not the best."""
        front, shared = self._front, self._shared
        for _ in stage:
            outdone = self._holds_all and shared.proven and shared.value > front.value
            if is_done() or outdone or shared.bound < 0 or front.bound < max(shared.value, 0):
                return
            yield

    def _one_type(self) -> Steps[None]:
        """Like layers always hold each other, so the best layer decides."""
        yield from choose_layers(self._builder, self._whole, BuildEffort(patterns=1, fills=1), self._offer)
        yield from self._shared.pause_for_engine()
        yield from self._study(list(self._scaled.stock), Effort.FULL)
        if max(self._scaled.overhang) > 0 or not self._front.entries:
            yield from self.repair()

    def _is_lowest(self) -> bool:
        """Whether a load of one type is at its bound, grouped, and in as few layers as can hold it."""
        if not self._front.entries or not self._front.complete:
            return False
        best = self._front.entries[0]
        return all((len(best.layers) - 1) * self._bounds.per_layer[box] < n for box, n in best.counts.items())

    def _seek_value(self, allowances: list[Allowance], walks: Walks) -> Steps[None]:
        if not self._front.entries:
            self._offer((yield from minimums_first(self._builder, self._whole)))
        for allowance in reversed(allowances):
            yield from choose_layers(self._builder, allowance, BuildEffort(patterns=2, fills=1), self._offer)
        yield from self._plan_with_engine(allowances)
        yield from self._bound_by_layer_counts(walks)
        for layer_counts in walks.candidates[:LAYER_COUNTS_BUILT]:
            for strictly in (True, False):
                self._offer(
                    (
                        yield from from_layer_counts(
                            self._builder,
                            allowances[-1],
                            layer_counts,
                            BuildEffort(patterns=2, fills=1, spread=strictly),
                            strictly=strictly,
                        )
                    )
                )
        for share, effort in ROUNDS:
            yield from self._wander(walks, self._patience // share)
            yield from self._polish(min(effort, Effort.NORMAL))
            for types in self._types_in_use():
                yield from self._study(types, effort)
            yield from self._bound_by_layer_counts(walks)
        yield from self._wander(walks, self._patience // 4)

    def _tidy(self, allowances: list[Allowance], walks: Walks) -> Steps[None]:
        """At the bound, a short search for a load of the same value that is better grouped, or lower."""
        if self._front.proven:
            if not self._studied:
                yield from self._plan_with_engine(allowances[-1:])
            if not self._front.complete:
                yield from self._polish(Effort.QUICK)
            yield from self._wander(walks, TIDY_PATIENCE)
        for number in range(MOST_POLISHED):
            if (load := self._front.leader) and number < len(load.uses):
                yield from self._simplify(load, load.uses.most_common()[number][0])

    def _simplify(self, load: Load, model: PlacedPattern) -> Steps[None]:
        """Tries one pattern for all layers of its height, and like layers together, the heavy ones low."""
        *body, top = load.layers
        alike = [model if pattern.height == model.height else pattern for pattern in body]
        for patterns in (
            alike,
            in_order(self._scaled, alike, 1),
            in_order(self._scaled, body, 1),
            in_order(self._scaled, body),
        ):
            requests = [LayerRequest(pattern.height, pattern) for pattern in patterns]
            self._offer(
                (
                    yield from assemble(
                        self._builder, self._whole, requests, top, BuildEffort(patterns=1, fills=1)
                    )
                )
            )

    def _plan_with_engine(self, allowances: list[Allowance]) -> Steps[None]:
        yield from self._shared.pause_for_engine()
        groups = [self._scaled.by_height[height] for height in promising_heights(self._whole)[:MOST_STUDIES]]
        alone = [[box] for types in groups if len(types) > 1 for box in types]
        for types in alone[:MOST_STUDIES] + groups:
            yield from self._study(types, Effort.QUICK)
        for allowance in reversed(allowances):
            yield from choose_layers(
                self._builder,
                allowance,
                BuildEffort(patterns=2, fills=1, engine=True, spread=True),
                self._offer,
            )

    def _offer(self, load: Load) -> None:
        front = self._front
        rival = front.best_within(load.dispersion) or front.nearest
        self._shared.offer(load)
        if (front.offer(load) or load is front.nearest) and (not rival or load.merit > rival.merit):
            self._gains += 1

    def _wander(self, walks: Walks, patience: int) -> Steps[None]:
        """Walks until so many steps bring no gain. At the bound only tidiness is left to gain."""
        idle = 0
        while idle < (min(patience, TIDY_PATIENCE) if self._front.proven else patience):
            gains = self._gains
            for _ in walks.take_turn():
                idle += 1
                yield
            idle = idle if self._gains == gains else idle // 2

    def _choices(self, load: Load, index: int) -> list[int]:
        """The types that a layer of a load could hold, as the other layers are."""
        scaled, pattern = self._scaled, load.layers[index]
        if depth := len(load.layers) - 1 - index:
            return [box for box in scaled.by_height[pattern.height] if scaled.layers_above[box] >= depth]
        room = (scaled.headroom or 0) - load.height + pattern.height
        return [box for box in scaled.stock if scaled.heights[box] <= room]

    def _types_in_use(self) -> list[list[int]]:
        """The choices of the best load's layers, the most used first."""
        load = self._front.leader
        uses = (
            Counter(tuple(self._choices(load, index)) for index in range(len(load.layers))[-50:])
            if load
            else Counter()
        )
        return [list(types) for types, _ in uses.most_common(MOST_POLISHED)]

    def _study(self, types: list[int], effort: Effort) -> Steps[None]:
        """The engine's best layer of these types from the whole stock, and its bound on any such layer."""
        scaled, pool, key = self._scaled, self._builder.pool, tuple(sorted(types))
        stock = {box: scaled.stock[box] for box in types}
        allowance = Allowance(
            scaled, stock, self._whole.prices, {}, scaled.max_weight, self._front.max_dispersion
        )
        receive = partial(self._receive, effort)
        if key not in self._studied:
            for narrowed in windows(scaled)[2:5]:
                yield from LayerSearch(allowance, narrowed.reach, exact=True).improve(Effort.QUICK, receive)
            self._studied[key] = LayerSearch(allowance, scaled.reach, exact=True), -1
        search, spent = self._studied[key]
        if spent >= effort:
            return
        self._studied[key], known = (search, effort), None
        for pattern in pool.best_for(allowance, 1):
            search.seed(allowance.trim(pattern))
        for _ in search.improve(effort, receive):
            if effort == Effort.FULL and known != (known := search.front.bound):
                yield from self._learn(types, search.front.bound)
            yield
        if known != search.front.bound:
            yield from self._learn(types, search.front.bound)

    def _learn(self, types: list[int], bound: int) -> Steps[None]:
        self._bounds.learn(types, bound)
        self._tighten((yield from self._bounds.of_load()))

    def _bound_by_layer_counts(self, walks: Walks) -> Steps[None]:
        """They give a bound, and new starts for the walks."""
        if self._layer_counts_are_few:
            bound, walks.candidates = yield from best_layer_counts(self._bounds, self._front.value)
            self._layer_counts_are_few = bound is not None
            self._tighten(self._front.bound if bound is None else bound)

    def _tighten(self, bound: int) -> None:
        self._front.tighten(bound)
        if self._holds_all:
            self._shared.tighten(self._front.bound)

    def _receive(self, effort: Effort, pattern: PlacedPattern) -> Steps[None]:
        """A hard-won layer is put to use at once: every layer of its height chooses again."""
        self._builder.pool.add(pattern)
        if len(self._scaled.stock) == 1:
            yield from choose_layers(
                self._builder, self._whole, BuildEffort(patterns=1, fills=0), self._offer
            )
        elif effort > Effort.QUICK and (load := self._front.leader):
            body = [
                LayerRequest(old.height, old, rework=old.height == pattern.height) for old in load.layers[:-1]
            ]
            self._offer(
                (
                    yield from assemble(
                        self._builder,
                        self._whole,
                        body,
                        load.layers[-1],
                        BuildEffort(spread=True),
                        reserve=True,
                    )
                )
            )

    def _polish(self, effort: Effort) -> Steps[None]:
        """The engine on each layer of the best load, top first, with its own boxes and those left over."""
        for number in range(MOST_POLISHED):
            if not (load := self._front.leader) or number >= len(load.uses):
                return
            pattern = list(dict.fromkeys(reversed(load.layers)))[number]
            index = load.layers.index(pattern)
            allowance = self._whole.part(self._choices(load, index), load.counts - Counter(pattern.counts))
            if allowance.stock == pattern.counts and not pattern.dispersion:
                continue
            below = load.layers[index - 1] if index else None
            window = (
                below.outline if below and below.area * 4 < self._scaled.room * 3 else self._builder.usable
            )
            meets_needs = all(pattern.counts.get(box, 0) >= need for box, need in allowance.needs.items())
            search = LayerSearch(allowance, window, exact=meets_needs)
            search.seed(pattern)
            yield from search.improve(effort, partial(self._substitute, load, pattern))

    def _substitute(self, load: Load, old: PlacedPattern, new: PlacedPattern) -> Steps[None]:
        self._builder.pool.add(new)
        *body, top = (new if pattern == old else pattern for pattern in load.layers)
        requests = [LayerRequest(pattern.height, pattern) for pattern in body]
        self._offer(
            (yield from assemble(self._builder, self._whole, requests, top, BuildEffort(spread=True)))
        )
