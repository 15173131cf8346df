"""The second objective: less dispersion at each value, down to one cluster of each kind."""

from collections import Counter
from collections.abc import Sequence

from ...searching.steps import Steps
from .. import Block, Layer
from ..clusters import cluster_labels
from .context import SearchContext
from .pinwheels import Pinwheels
from .rearrange import parted, rearrange
from .repair import repaired
from .table import CutTable

_WALK = 400


def scattered(shop: SearchContext) -> bool:
    best = shop.keeper.best
    return best is not None and best.dispersion > 0


def polish(shop: SearchContext, moves: int) -> Steps[None]:
    """Rearranges each layout of the front, and tries it without its stray clusters."""
    keeper = shop.keeper
    for rank in range(min(3, len(keeper.front))):
        for walk in range(-(-moves // (1 + 2 * rank) // _WALK)):
            if rank < len(keeper.front) and keeper.front[rank].dispersion:
                blocks = keeper.front[rank].blocks
                start = parted(blocks, shop.chance) if walk % 2 else blocks
                yield from rearrange(keeper, start, min(moves, _WALK), shop.chance)
    for layer in keeper.front[-3:]:
        strays = _strays(shop, layer)
        for count in {1, len(strays)} if strays else ():
            dropped = {index for cluster in strays[:count] for index in cluster}
            yield from _refill(
                shop, [block for i, block in enumerate(layer.blocks) if i not in dropped], moves
            )


def other_cuts(shop: SearchContext, table: CutTable, tries: int, moves: int) -> Steps[None]:
    """Other layouts from the table: by other cuts of equal value, and by the next best pinwheels."""
    for _ in range(tries):
        if scattered(shop):
            yield from shop.consider(table.blocks(chance=shop.chance), moves)
    if scattered(shop) and table.scores.size < 100_000:
        wheels = Pinwheels(table)
        floor = max(table.score_of(shop.keeper.value_at(0)), int(table.scores[table.whole] * 0.97))
        found = yield from wheels.search(*table.whole, floor, keep=tries)
        for cuts in found.cuts.T.tolist():
            yield from shop.consider(table.blocks(wheels.parts(*table.whole, cuts), shop.chance), moves)


def _strays(shop: SearchContext, layer: Layer) -> list[list[int]]:
    """The blocks of each cluster but its kind's largest, the cluster of least value first."""
    clusters: dict[int, list[int]] = {}
    boxes: Counter[int] = Counter()
    for index, label in enumerate(cluster_labels(layer.blocks)):
        clusters.setdefault(label, []).append(index)
        boxes[label] += layer.blocks[index].boxes
    largest = {layer.blocks[label].kind: label for label, _ in reversed(boxes.most_common())}
    strays = [cluster for label, cluster in clusters.items() if label not in largest.values()]
    return sorted(strays, key=lambda cluster: shop.value([layer.blocks[index] for index in cluster]))


def _refill(shop: SearchContext, blocks: Sequence[Block], moves: int) -> Steps[None]:
    """Offers a layout as it is, and with its spaces given to kinds that it doesn't hold yet."""
    shop.keeper.offer(blocks)
    present = {block.kind for block in blocks}
    filled = yield from repaired(shop.problem, [p for p in shop.pieces if p.kind not in present], blocks)
    if len(filled) > len(blocks):
        yield from shop.consider(filled, moves // 8)
