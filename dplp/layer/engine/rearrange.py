"""Brings like boxes together without changing which boxes there are.

A region is a set of blocks whose outline no other block enters. It can be mirrored in place, turned,
swapped with another or slid, and a seeded walk over those moves looks for the least dispersion.
"""

import random
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ...searching.steps import Steps
from .. import Block, LayerFront

#: left, bottom, right, top. Entry `axis` is the low edge and `axis + 2` the high one.
Rect: TypeAlias = tuple[int, int, int, int]

_MOST_BLOCKS = 250


class Arrangement(NamedTuple):
    rects: list[Rect]
    turned: frozenset[int]


def rearrange(front: LayerFront, blocks: Sequence[Block], moves: int, rng: random.Random) -> Steps[None]:
    """Offers the front each better arrangement that it meets. Many blocks get fewer moves."""
    if len(blocks) > _MOST_BLOCKS:
        return
    walk = _Walk(front, blocks, rng)
    start = now = Arrangement([(b.x, b.y, b.right, b.top) for b in blocks], frozenset())
    first = cost, least = walk.measure(now.rects)
    value = sum(front.problem.types[block.box].value * block.boxes for block in blocks)
    effort = 20 + len(blocks) + sum(len(group) ** 2 for group in walk.groups) // 4
    stuck = 0
    for move in range(moves * 60 // max(60, effort)):
        if least == 0 or front.value_at(0) >= value:
            return
        if move % (1 + 3000 // effort) == 0:
            yield
        if (stuck := stuck + 1) > 30 * len(blocks):
            now, cost, stuck = start, first[0], 0
        slides = rng.random() < 0.25
        moved = walk.slid(now) if slides else walk.shuffled(now)
        if moved is None:
            continue
        new_cost, index = walk.measure(moved.rects)
        # Sliding locks blocks into each other, which leaves fewer regions, so it must pay at once.
        if new_cost < cost or (not slides and new_cost <= cost + 1.2 * rng.random() ** 8):
            now, cost = moved, new_cost
            if index < least:
                least, stuck = index, 0
                front.offer(joined(walk.blocks(now)))


def joined(blocks: Sequence[Block]) -> list[Block]:
    """The same boxes, with neighbouring blocks that form one grid made one."""
    blocks = list(blocks)
    for _ in range(4):
        by_end: dict[tuple[int, ...], Block] = {}
        for block in sorted(blocks, key=lambda block: block.x):
            row = block.box, block.y, block.dx, block.dy, block.rows
            if before := by_end.pop((*row, block.x), None):
                block = before._replace(columns=before.columns + block.columns)
            by_end[*row, block.right] = block
        blocks = [block.transposed() for block in by_end.values()]
    return blocks


def parted(blocks: Sequence[Block], rng: random.Random) -> list[Block]:
    """The same boxes, with one block cut in two, so that its halves can go their own ways."""
    whole = rng.choices(blocks, [block.boxes - 0.99 for block in blocks])[0]
    turned = rng.random() * (whole.columns + whole.rows - 2) >= whole.columns - 1
    block = whole.transposed() if turned else whole
    if block.columns == 1:
        return list(blocks)
    first = block._replace(columns=rng.choice((1, block.columns - 1, block.columns // 2)))
    halves = first, block._replace(x=first.right, columns=block.columns - first.columns)
    return [
        *(other for other in blocks if other != whole),
        *(h.transposed() if turned else h for h in halves),
    ]


class _Walk:
    def __init__(self, front: LayerFront, blocks: Sequence[Block], rng: random.Random) -> None:
        self._blocks, self._rng = blocks, rng
        self._deck = front.problem.length, front.problem.width
        self._fixed = {i for i, block in enumerate(blocks) if not front.problem.types[block.box].rotate}
        by_type = defaultdict(list)
        for index, block in enumerate(blocks):
            by_type[block.box].append(index)
        self.groups = [group for group in by_type.values() if len(group) > 1]

    def blocks(self, arrangement: Arrangement) -> list[Block]:
        return [
            (block.transposed() if index in arrangement.turned else block).at(rect[0], rect[1])
            for index, (block, rect) in enumerate(zip(self._blocks, arrangement.rects, strict=True))
        ]

    def measure(self, rects: list[Rect]) -> tuple[float, int]:
        """A cost that also falls as clusters come closer, and the dispersion: a spanning tree per type."""
        breaks = distance = 0
        for group in self.groups:
            left, bottom, right, top = rects[group[0]]
            waiting = [rects[index] for index in group[1:]]
            gaps = [1 << 70] * len(waiting)
            while waiting:
                for index, (x0, y0, x1, y1) in enumerate(waiting):
                    along = x0 - right if x0 > left else left - x1
                    across = y0 - top if y0 > bottom else bottom - y1
                    apart = across if along < 0 else along if across < 0 else along + across + 1
                    if apart < gaps[index]:
                        gaps[index] = apart
                nearest = gaps.index(min(gaps))
                left, bottom, right, top = waiting.pop(nearest)
                if gap := gaps.pop(nearest):
                    breaks += 1
                    distance += gap
        return 0.7 * breaks + 1.2 * distance / (self._deck[0] + self._deck[1]), breaks

    def shuffled(self, now: Arrangement) -> Arrangement | None:
        roll, rects = self._rng.random(), list(now.rects)
        members, outline = self._region(rects, alone=0.5 if roll >= 0.6 else 0)
        if roll < 0.6:
            if not 1 < len(members) < len(rects):
                return None
            sum_x, sum_y = outline[0] + outline[2], outline[1] + outline[3]
            for index in members:
                x0, y0, x1, y1 = rects[index]
                x0, x1 = (sum_x - x1, sum_x - x0) if roll < 0.35 else (x0, x1)
                y0, y1 = (sum_y - y1, sum_y - y0) if roll > 0.25 else (y0, y1)
                rects[index] = x0, y0, x1, y1
            return Arrangement(rects, now.turned)
        turned: set[int] = set()
        others, other_outline = self._region(rects, alone=0.5) if roll < 0.95 else (members, outline)
        if others is not members and not set(members).isdisjoint(others):
            return None
        corner = self._rng.getrandbits(2)
        for group, source, goal in ((members, outline, other_outline), (others, other_outline, outline)):
            dx, dy = source[2] - source[0], source[3] - source[1]
            upright = goal[2] - goal[0] < goal[3] - goal[1]
            turn = (others is members or (dx < dy) != upright) and self._fixed.isdisjoint(group)
            dx, dy = (dy, dx) if turn else (dx, dy)
            x, y = goal[2] - dx if corner & 1 else goal[0], goal[3] - dy if corner & 2 else goal[1]
            if x < 0 or y < 0 or x + dx > self._deck[0] or y + dy > self._deck[1]:
                return None
            for index in group:
                x0, y0, x1, y1 = (edge - source[k % 2] for k, edge in enumerate(now.rects[index]))
                rects[index] = (x + y0, y + x0, x + y1, y + x1) if turn else (x + x0, y + y0, x + x1, y + y1)
            if turn:
                turned.update(group)
        return None if _collide(rects, {*members, *others}) else Arrangement(rects, now.turned ^ turned)

    def slid(self, now: Arrangement) -> Arrangement | None:
        """One block goes towards a like one and pushes what is in its way, then the other does the same."""
        one, other = self._rng.sample(self._rng.choice(self.groups), 2)
        rects = list(now.rects)
        for axis in self._rng.sample((0, 1), 2):
            for mover, goal in ((one, other), (other, one)):
                ahead, behind = (
                    rects[goal][axis] - rects[mover][axis + 2],
                    rects[mover][axis] - rects[goal][axis + 2],
                )
                if max(ahead, behind) < 0:
                    break
                side = 1 - axis
                level = (
                    rects[mover][side] < rects[goal][side + 2] and rects[goal][side] < rects[mover][side + 2]
                )
                # Blocks that are apart on both axes must first pass each other on one, or only corners meet.
                step = max(ahead, behind) + (0 if level else 1)
                if step * 4 > self._deck[axis]:
                    return None
                _push(rects, mover, axis, step if ahead >= 0 else -step, self._deck[axis])
        return None if rects == now.rects else Arrangement(rects, now.turned)

    def _region(self, rects: list[Rect], alone: float) -> tuple[list[int], Rect]:
        """One block, or the least region around it and another that is more likely near than far."""
        rng = self._rng
        first = int(rng.random() * len(rects))
        left, bottom, right, top = rects[first]
        if rng.random() < alone:
            return [first], rects[first]
        spans = []
        for _ in range(1 + int(rng.random() * len(rects) / 2)):
            x0, y0, x1, y1 = rects[(first + 1 + int(rng.random() * (len(rects) - 1))) % len(rects)]
            x0, y0, x1, y1 = min(x0, left), min(y0, bottom), max(x1, right), max(y1, top)
            spans.append(((x1 - x0) * (y1 - y0), x0, y0, x1, y1))
        _, left, bottom, right, top = min(spans)
        while True:
            members, outline = [], (left, bottom, right, top)
            for index, (x0, y0, x1, y1) in enumerate(rects):
                if x0 < right and left < x1 and y0 < top and bottom < y1:
                    members.append(index)
                    if x0 < left or y0 < bottom or x1 > right or y1 > top:
                        left, bottom, right, top = (
                            min(x0, left),
                            min(y0, bottom),
                            max(x1, right),
                            max(y1, top),
                        )
            if outline == (left, bottom, right, top):
                return members, outline


def _collide(rects: list[Rect], moved: set[int]) -> bool:
    for index in moved:
        left, bottom, right, top = rects[index]
        for other, (x0, y0, x1, y1) in enumerate(rects):
            if x0 < right and left < x1 and y0 < top and bottom < y1 and other != index:
                return True
    return False


def _push(rects: list[Rect], mover: int, axis: int, step: int, wall: int) -> None:
    """Moves a block by up to `step`, and with it those in its way, until one of them meets the wall."""
    sign, side = (1 if step > 0 else -1), 1 - axis
    back, front = (axis, axis + 2) if step > 0 else (axis + 2, axis)
    slack, step = {mover: 0}, abs(step)  # how far the mover goes before each block starts to move
    for index in sorted(range(len(rects)), key=lambda index: sign * rects[index][back]):
        rect = rects[index]
        gaps = [
            waited + gap
            for pusher, waited in slack.items()
            if rects[pusher][side] < rect[side + 2] and rect[side] < rects[pusher][side + 2]
            if (gap := sign * (rect[back] - rects[pusher][front])) >= 0
        ]
        if gaps and min(gaps) < step:
            slack[index] = min(gaps)
        if index in slack:
            step = min(step, slack[index] + (wall - rect[front] if sign > 0 else rect[front]))
    for index, waited in slack.items():
        shift = sign * max(0, step - waited)
        x0, y0, x1, y1 = rects[index]
        rects[index] = (x0, y0 + shift, x1, y1 + shift) if axis else (x0 + shift, y0, x1 + shift, y1)
