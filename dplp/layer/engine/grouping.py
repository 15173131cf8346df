"""The second objective: less dispersion at each value, down to one cluster of each type."""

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


def scattered(context: SearchContext) -> bool:
    best = context.front.best
    return best is not None and best.dispersion > 0


def polish(context: SearchContext, moves: int) -> Steps[None]:
    """Rearranges each layout of the front, and tries it without its stray clusters."""
    front = context.front
    for rank in range(min(3, len(front.entries))):
        for walk in range(-(-moves // (1 + 2 * rank) // _WALK)):
            if rank < len(front.entries) and front.entries[rank].dispersion:
                blocks = front.entries[rank].blocks
                start = parted(blocks, context.rng) if walk % 2 else blocks
                yield from rearrange(front, start, min(moves, _WALK), context.rng)
    for layer in front.entries[-3:]:
        strays = _strays(context, layer)
        for count in {1, len(strays)} if strays else ():
            dropped = {index for cluster in strays[:count] for index in cluster}
            yield from _refill(
                context, [block for i, block in enumerate(layer.blocks) if i not in dropped], moves
            )


def other_cuts(context: SearchContext, table: CutTable, tries: int, moves: int) -> Steps[None]:
    """Other layouts from the table: by other cuts of equal value, and by the next best pinwheels."""
    for _ in range(tries):
        if scattered(context):
            yield from context.consider(table.blocks(rng=context.rng), moves)
    if scattered(context) and table.scores.size < 100_000:
        wheels = Pinwheels(table)
        floor = max(table.score_of(context.front.value_at(0)), int(table.scores[table.whole] * 0.97))
        found = yield from wheels.search(*table.whole, floor, keep=tries)
        for cuts in found.cuts.T.tolist():
            yield from context.consider(table.blocks(wheels.parts(*table.whole, cuts), context.rng), moves)


def _strays(context: SearchContext, layer: Layer) -> list[list[int]]:
    """The blocks of each cluster but its type's largest, the cluster of least value first."""
    clusters: dict[int, list[int]] = {}
    boxes: Counter[int] = Counter()
    for index, label in enumerate(cluster_labels(layer.blocks)):
        clusters.setdefault(label, []).append(index)
        boxes[label] += layer.blocks[index].boxes
    largest = {layer.blocks[label].box: label for label, _ in reversed(boxes.most_common())}
    strays = [cluster for label, cluster in clusters.items() if label not in largest.values()]
    return sorted(strays, key=lambda cluster: context.value([layer.blocks[index] for index in cluster]))


def _refill(context: SearchContext, blocks: Sequence[Block], moves: int) -> Steps[None]:
    """Offers a layout as it is, and with its spaces given to types that it doesn't hold yet."""
    context.front.offer(blocks)
    present = {block.box for block in blocks}
    filled = yield from repaired(context.problem, [p for p in context.pieces if p.box not in present], blocks)
    if len(filled) > len(blocks):
        yield from context.consider(filled, moves // 8)
