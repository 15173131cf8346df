"""The dispersion index of blocks, as the searches need it. The validator has its own, on single boxes."""

from collections import defaultdict
from collections.abc import Sequence

from .model import Block


def cluster_labels(blocks: Sequence[Block]) -> list[int]:
    """For each block, a number that it shares with the like blocks that it is joined to."""
    parent = list(range(len(blocks)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = parent[parent[index]]
            index = parent[index]
        return index

    # Only blocks that end and start on one line can share an edge. Keys are (type, axis, line).
    ending: defaultdict[tuple[int, int, int], list[tuple[int, int, int]]] = defaultdict(list)
    for index, (box, x, y, dx, dy, columns, rows) in enumerate(blocks):
        right, top = x + dx * columns, y + dy * rows
        ending[box, 0, right].append((index, y, top))
        ending[box, 1, top].append((index, x, right))
    for index, (box, x, y, dx, dy, columns, rows) in enumerate(blocks):
        for line, start, end in (((box, 0, x), y, y + dy * rows), ((box, 1, y), x, x + dx * columns)):
            for other, other_start, other_end in ending.get(line, ()):
                if start < other_end and other_start < end:
                    parent[root(other)] = root(index)
    return [root(index) for index in range(len(blocks))]


def dispersion(blocks: Sequence[Block]) -> int:
    """Clusters minus the types that are present: equation 24 of the paper."""
    types = len({block.box for block in blocks})
    return 0 if types == len(blocks) else len(set(cluster_labels(blocks))) - types
