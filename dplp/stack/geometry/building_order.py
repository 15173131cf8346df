"""The order in which a person can set down the blocks of a layer."""

from collections.abc import Sequence

from ...layer import Block
from ...searching.steps import Steps


def building_order(blocks: Sequence[Block]) -> Steps[list[Block]]:
    """From the origin's corner outwards, so that no box has to be lowered behind or between others.

    A block waits for each one with a part that is nearer the origin on both axes. Blocks that don't overlap
    never wait in a circle. Of those that are free to go, one like the last goes first.
    """
    edges = [(block.x, block.y, block.right, block.top) for block in blocks]
    waits: list[int] = []
    followers: list[list[int]] = [[] for _ in blocks]
    for index, (_, _, right, top) in enumerate(edges):
        earlier = [at for at, edge in enumerate(edges) if edge[0] < right and edge[1] < top and at != index]
        waits.append(len(earlier))
        for other in earlier:
            followers[other].append(index)
        if index % 20 == 19:
            yield
    free = [index for index, count in enumerate(waits) if not count]
    ordered: list[Block] = []
    while free:
        box = ordered[-1].box if ordered else None
        index = min(free, key=lambda index: (blocks[index].box != box, blocks[index].y, blocks[index].x))
        free.remove(index)
        ordered.append(blocks[index])
        for follower in followers[index]:
            waits[follower] -= 1
            if not waits[follower]:
                free.append(follower)
        if len(ordered) % 20 == 0:
            yield
    return ordered
