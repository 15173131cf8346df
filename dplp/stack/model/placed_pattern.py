"""One layer of a load, in its place over the deck."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from ...layer import Block, dispersion
from ...layer.clusters import cluster_labels
from .scaled_problem import Rect, ScaledProblem


class PlacedPattern:
    """Blocks that don't overlap, with their totals. It is never changed, and is false when empty."""

    def __init__(self, scaled: ScaledProblem, blocks: Iterable[Block]) -> None:
        self.scaled = scaled
        self.blocks = tuple(sorted(blocks))
        self._hash = hash(self.blocks)
        self.counts: dict[int, int] = {}
        for block in self.blocks:
            self.counts[block.box] = self.counts.get(block.box, 0) + block.columns * block.rows
        self.value = self.weight = self.area = self.height = 0
        for box, count in self.counts.items():
            self.value += count * scaled.types[box].value
            self.weight += count * scaled.types[box].weight
            self.area += count * scaled.areas[box]
            self.height = max(self.height, scaled.heights[box])

    def __bool__(self) -> bool:
        return bool(self.blocks)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, PlacedPattern) and self.blocks == other.blocks

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def boxes(self) -> int:
        return sum(self.counts.values())

    @cached_property
    def dispersion(self) -> int:
        return dispersion(self.blocks)

    @cached_property
    def layers_above(self) -> int:
        """How many layers may lie on this one."""
        if any(self.scaled.heights[box] != self.height for box in self.counts):
            return 0
        return min(self.scaled.layers_above[box] for box in self.counts)

    @cached_property
    def outline(self) -> Rect:
        return outline(self.blocks)

    @cached_property
    def overhangs(self) -> int:
        """Along how many axes it is larger than the deck."""
        return (self.outline.length > self.scaled.length) + (self.outline.width > self.scaled.width)

    def moved(self, along: int, across: int) -> "PlacedPattern":
        if not along and not across:
            return self
        return PlacedPattern(
            self.scaled, (block.at(block.x + along, block.y + across) for block in self.blocks)
        )

    def to_centre(self) -> tuple[int, int]:
        """The move that centres it on the deck."""
        left, bottom, right, top = self.outline
        return (self.scaled.length - left - right) // 2, (self.scaled.width - bottom - top) // 2

    def mirrored(self, in_x: bool, in_y: bool) -> "PlacedPattern":
        return (
            PlacedPattern(self.scaled, mirror(self.scaled, self.blocks, in_x, in_y)) if in_x or in_y else self
        )

    def turned(self) -> "PlacedPattern | None":
        """A quarter turn about the deck's centre, if every box may turn. It may not fit."""
        scaled = self.scaled
        if not all(
            scaled.types[box].rotate or scaled.types[box].length == scaled.types[box].width
            for box in self.counts
        ):
            return None
        middle, skew = (scaled.length + scaled.width) // 2, (scaled.length - scaled.width) // 2
        return PlacedPattern(
            scaled, (block.transposed().at(middle - block.top, block.x - skew) for block in self.blocks)
        )

    def keeping(self, counts: dict[int, int]) -> "PlacedPattern":
        """At most these counts. The boxes nearest the origin stay."""
        if all(counts.get(box, 0) >= count for box, count in self.counts.items()):
            return self
        left, kept = dict(counts), []
        for block in sorted(self.blocks, key=lambda block: (block.x, block.y)):
            count = min(block.boxes, left.get(block.box, 0))
            left[block.box] = left.get(block.box, 0) - count
            kept += first_boxes(block, count)
        return PlacedPattern(self.scaled, kept)

    def grouped(self, most_dispersion: int | None) -> "PlacedPattern":
        """Without its least valuable stray clusters, down to this dispersion."""
        if most_dispersion is None or self.dispersion <= most_dispersion:
            return self
        labels = cluster_labels(self.blocks)
        sizes: Counter[tuple[int, int]] = Counter()
        for block, label in zip(self.blocks, labels, strict=True):
            sizes[block.box, label] += block.boxes
        main: dict[int, int] = {}
        strays = [
            cluster
            for cluster, _ in sizes.most_common()
            if main.setdefault(cluster[0], cluster[1]) != cluster[1]
        ]
        strays.sort(key=lambda cluster: -sizes[cluster] * self.scaled.types[cluster[0]].value)
        dropped = {label for _, label in strays[most_dispersion:]}
        return PlacedPattern(
            self.scaled,
            (block for block, label in zip(self.blocks, labels, strict=True) if label not in dropped),
        )


def outline(blocks: Iterable[Block]) -> Rect:
    lefts, bottoms, rights, tops = zip(
        *((block.x, block.y, block.right, block.top) for block in blocks), strict=True
    )
    return Rect(min(lefts), min(bottoms), max(rights), max(tops))


def enclosing(one: Rect, other: Rect) -> Rect:
    return Rect(*map(min, one[:2], other[:2]), *map(max, one[2:], other[2:]))


def inside(inner: Rect, outer: Rect) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and inner[2] <= outer[2] and inner[3] <= outer[3]


def mirror(scaled: ScaledProblem, blocks: Iterable[Block], in_x: bool, in_y: bool) -> list[Block]:
    """About the deck's centre, so whatever was in reach stays in reach."""
    return [
        block.at(
            scaled.length - block.right if in_x else block.x, scaled.width - block.top if in_y else block.y
        )
        for block in blocks
    ]


def first_boxes(block: Block, count: int) -> list[Block]:
    """The first boxes of a block, column by column."""
    box, x, y, dx, dy, _, rows = block
    columns, rest = divmod(count, rows)
    parts = Block(box, x, y, dx, dy, columns, rows), Block(box, x + columns * dx, y, dx, dy, 1, rest)
    return [part for part in parts if part.columns and part.rows]


def limit_for(scaled: ScaledProblem, outline: Rect) -> Rect:
    """How far something may be moved: past the deck only along an axis on which it is the larger."""
    bare, reach = scaled.within(0, 0).reach, scaled.reach
    along, across = (
        (bare if outline.length <= bare.length else reach),
        (bare if outline.width <= bare.width else reach),
    )
    return Rect(along.left, across.bottom, along.right, across.top)
