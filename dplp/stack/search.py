"""A load of many layers: the engine's best layers, a knapsack of them, and then walks that improve it."""

from collections import Counter
from collections.abc import Callable
from functools import partial

from ..layer import Effort
from ..searching.steps import Steps, in_turn
from .bounds.layer_counts import best_skeletons
from .bounds.volume import Bounds
from .build.assemble import Wish, assemble
from .build.builder import Builder, Care
from .build.layer_search import LayerSearch
from .build.pool import Pool
from .improve.walk import Walks
from .model.allowance import Allowance, whole_order
from .model.load import Load, LoadFront
from .model.placed_pattern import PlacedPattern
from .model.scaled_problem import ScaledProblem
from .start.choose_layers import from_skeleton, in_order, minimums_first, plan, promising_heights
from .start.pricing import orders_for
from .start.repeat import windows

MOST_STUDIES = 16
MOST_POLISHED = 6
SKELETONS_BUILT = 4
#: Steps without a gain, for each kind, after which the walks give up; and for how many kinds at most.
PATIENCE = 6_000
MOST_PATIENT = 12
TIDY_PATIENCE = 1_200
#: Each round walks with one part in so many of the patience, and then calls the engine with this effort.
ROUNDS = (32, Effort.QUICK), (16, Effort.NORMAL), (4, Effort.NORMAL), (1, Effort.FULL)


def search_stack(grid: ScaledProblem, front: LoadFront, bounds: Bounds) -> Steps[None]:
    """Overhang gains something only if the bare deck can't do as well, so the two are searched in turn."""
    pool, bare = Pool(), grid.within(0, 0)
    searches = [StackSearch(grid, front, bounds, pool, holds_all=True)]
    if bare is not grid and bare.stock and all(bare.stock.get(it, 0) >= n for it, n in grid.minimums.items()):
        searches.insert(0, StackSearch(bare, front, Bounds(bare), pool, holds_all=False))
    yield from in_turn(*(search.run() for search in searches))


class StackSearch:
    """`holds_all` says that every valid load is within this grid's reach, so that its bounds are true."""

    def __init__(
        self, grid: ScaledProblem, front: LoadFront, bounds: Bounds, pool: Pool, *, holds_all: bool
    ) -> None:
        self._grid, self._shared, self._bounds, self._holds_all = grid, front, bounds, holds_all
        self._front = LoadFront(front.bound, front.max_dispersion)
        self._builder = Builder(grid, pool)
        self._whole = whole_order(grid, front.max_dispersion)
        self._studied: dict[tuple[int, ...], tuple[LayerSearch, int]] = {}
        self._patience = PATIENCE * min(len(grid.stock), MOST_PATIENT)
        self._gains = 0
        self._skeletons_are_few = True
        for load in front.loads if holds_all else ():
            self._front.offer(load)
            for tier in load.uses:
                pool.add(tier)

    def run(self) -> Steps[None]:
        if len(self._grid.stock) == 1:
            yield from self._until(self._is_lowest, self._one_kind())
            return
        orders = yield from orders_for(self._whole, self._bounds)
        walks = Walks(self._builder, orders, self._front, self._offer)
        yield from self._until(lambda: self._front.proven, self._seek_value(orders, walks))
        yield from self._until(lambda: False, self._tidy(orders, walks))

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

    def _one_kind(self) -> Steps[None]:
        """Like layers always hold each other, so the best layer decides."""
        yield from plan(self._builder, self._whole, Care(1, 1), self._offer)
        yield from self._shared.pause_for_engine()
        yield from self._study(list(self._grid.stock), Effort.FULL)
        if max(self._grid.overhang) > 0 or not self._front.loads:
            yield from self.repair()

    def _is_lowest(self) -> bool:
        """Whether a load of one kind is at its bound, grouped, and in as few layers as can hold it."""
        if not self._front.loads or not self._front.complete:
            return False
        best = self._front.loads[0]
        return all((len(best.tiers) - 1) * self._bounds.per_layer[it] < n for it, n in best.counts.items())

    def _seek_value(self, orders: list[Allowance], walks: Walks) -> Steps[None]:
        if not self._front.loads:
            self._offer((yield from minimums_first(self._builder, self._whole)))
        for order in reversed(orders):
            yield from plan(self._builder, order, Care(2, 1), self._offer)
        yield from self._plan_with_engine(orders)
        yield from self._weigh_skeletons(walks)
        for skeleton in walks.skeletons[:SKELETONS_BUILT]:
            for strictly in (True, False):
                self._offer(
                    (
                        yield from from_skeleton(
                            self._builder,
                            orders[-1],
                            skeleton,
                            Care(2, 1, spread=strictly),
                            strictly=strictly,
                        )
                    )
                )
        for share, effort in ROUNDS:
            yield from self._wander(walks, self._patience // share)
            yield from self._polish(min(effort, Effort.NORMAL))
            for kinds in self._kinds_in_use():
                yield from self._study(kinds, effort)
            yield from self._weigh_skeletons(walks)
        yield from self._wander(walks, self._patience // 4)

    def _tidy(self, orders: list[Allowance], walks: Walks) -> Steps[None]:
        """At the bound, a short search for a load of the same value that is better grouped, or lower."""
        if self._front.proven:
            if not self._studied:
                yield from self._plan_with_engine(orders[-1:])
            if not self._front.complete:
                yield from self._polish(Effort.QUICK)
            yield from self._wander(walks, TIDY_PATIENCE)
        for number in range(MOST_POLISHED):
            if (load := self._front.leader) and number < len(load.uses):
                yield from self._simplify(load, load.uses.most_common()[number][0])

    def _simplify(self, load: Load, model: PlacedPattern) -> Steps[None]:
        """Tries one pattern for all layers of its height, and like layers together, the heavy ones low."""
        *body, top = load.tiers
        alike = [model if tier.height == model.height else tier for tier in body]
        for tiers in (
            alike,
            in_order(self._grid, alike, 1),
            in_order(self._grid, body, 1),
            in_order(self._grid, body),
        ):
            wishes = [Wish(tier.height, tier) for tier in tiers]
            self._offer((yield from assemble(self._builder, self._whole, wishes, top, Care(1, 1))))

    def _plan_with_engine(self, orders: list[Allowance]) -> Steps[None]:
        yield from self._shared.pause_for_engine()
        groups = [self._grid.by_height[it] for it in promising_heights(self._whole)[:MOST_STUDIES]]
        alone = [[kind] for kinds in groups if len(kinds) > 1 for kind in kinds]
        for kinds in alone[:MOST_STUDIES] + groups:
            yield from self._study(kinds, Effort.QUICK)
        for order in reversed(orders):
            yield from plan(self._builder, order, Care(2, 1, engine=True, spread=True), self._offer)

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
        """The kinds that a layer of a load could hold, as the other layers are."""
        grid, tier = self._grid, load.tiers[index]
        if depth := len(load.tiers) - 1 - index:
            return [kind for kind in grid.by_height[tier.height] if grid.layers_above[kind] >= depth]
        room = (grid.headroom or 0) - load.height + tier.height
        return [kind for kind in grid.stock if grid.heights[kind] <= room]

    def _kinds_in_use(self) -> list[list[int]]:
        """The choices of the best load's layers, the most used first."""
        load = self._front.leader
        uses = (
            Counter(tuple(self._choices(load, index)) for index in range(len(load.tiers))[-50:])
            if load
            else Counter()
        )
        return [list(kinds) for kinds, _ in uses.most_common(MOST_POLISHED)]

    def _study(self, kinds: list[int], effort: Effort) -> Steps[None]:
        """The engine's best layer of these kinds from the whole stock, and its bound on any such layer."""
        grid, pool, key = self._grid, self._builder.pool, tuple(sorted(kinds))
        stock = {kind: grid.stock[kind] for kind in kinds}
        order = Allowance(grid, stock, self._whole.prices, {}, grid.max_weight, self._front.max_dispersion)
        receive = partial(self._receive, effort)
        if key not in self._studied:
            for narrowed in windows(grid)[2:5]:
                yield from LayerSearch(order, narrowed.reach, exact=True).improve(Effort.QUICK, receive)
            self._studied[key] = LayerSearch(order, grid.reach, exact=True), -1
        job, spent = self._studied[key]
        if spent >= effort:
            return
        self._studied[key], known = (job, effort), None
        for tier in pool.best_for(order, 1):
            job.seed(order.trim(tier))
        for _ in job.improve(effort, receive):
            if effort == Effort.FULL and known != (known := job.keeper.bound):
                yield from self._learn(kinds, job.keeper.bound)
            yield
        if known != job.keeper.bound:
            yield from self._learn(kinds, job.keeper.bound)

    def _learn(self, kinds: list[int], bound: int) -> Steps[None]:
        self._bounds.learn(kinds, bound)
        self._tighten((yield from self._bounds.of_load()))

    def _weigh_skeletons(self, walks: Walks) -> Steps[None]:
        """They give a bound, and new starts for the walks."""
        if self._skeletons_are_few:
            bound, walks.skeletons = yield from best_skeletons(self._bounds, self._front.value)
            self._skeletons_are_few = bound is not None
            self._tighten(self._front.bound if bound is None else bound)

    def _tighten(self, bound: int) -> None:
        self._front.tighten(bound)
        if self._holds_all:
            self._shared.tighten(self._front.bound)

    def _receive(self, effort: Effort, tier: PlacedPattern) -> Steps[None]:
        """A hard-won layer is put to use at once: every layer of its height chooses again."""
        self._builder.pool.add(tier)
        if len(self._grid.stock) == 1:
            yield from plan(self._builder, self._whole, Care(1, 0), self._offer)
        elif effort > Effort.QUICK and (load := self._front.leader):
            body = [Wish(it.height, it, rework=it.height == tier.height) for it in load.tiers[:-1]]
            self._offer(
                (
                    yield from assemble(
                        self._builder, self._whole, body, load.tiers[-1], Care(spread=True), reserve=True
                    )
                )
            )

    def _polish(self, effort: Effort) -> Steps[None]:
        """The engine on each layer of the best load, top first, with its own boxes and those left over."""
        for number in range(MOST_POLISHED):
            if not (load := self._front.leader) or number >= len(load.uses):
                return
            tier = list(dict.fromkeys(reversed(load.tiers)))[number]
            index = load.tiers.index(tier)
            order = self._whole.part(self._choices(load, index), load.counts - Counter(tier.counts))
            if order.stock == tier.counts and not tier.dispersion:
                continue
            below = load.tiers[index - 1] if index else None
            window = below.outline if below and below.area * 4 < self._grid.room * 3 else self._builder.usable
            meets_needs = all(tier.counts.get(kind, 0) >= need for kind, need in order.needs.items())
            job = LayerSearch(order, window, exact=meets_needs)
            job.seed(tier)
            yield from job.improve(effort, partial(self._substitute, load, tier))

    def _substitute(self, load: Load, old: PlacedPattern, new: PlacedPattern) -> Steps[None]:
        self._builder.pool.add(new)
        *body, top = (new if tier == old else tier for tier in load.tiers)
        wishes = [Wish(tier.height, tier) for tier in body]
        self._offer((yield from assemble(self._builder, self._whole, wishes, top, Care(spread=True))))
