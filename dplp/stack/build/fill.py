"""A quick, greedy layer that knows what it rests on. The engine packs tighter, but only into a rectangle.

Blocks go one by one into the corner of a maximal empty rectangle (Parreño and others, 2008).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from heapq import heapify, heappop, heappush
from random import Random

from ...layer import Block, dispersion
from ...searching.steps import Steps
from .. import tuning
from ..geometry.support import held_parts, holds, touching
from ..model.allowance import Allowance
from ..model.placed_pattern import first_boxes
from ..model.rect import Rect


def fill(
    allowance: Allowance,
    below: Sequence[Block],
    window: Rect,
    placed: Sequence[Block] = (),
    rng: Random | None = None,
    *,
    whole_types: bool = False,
) -> Steps[list[Block]]:
    """Adds supported boxes to those placed, inside the window. With `rng`, no two calls choose alike.

    With `whole_types`, all the boxes of a type go in at once or not at all.
    """
    blocks = list(placed)
    # Boxes that must ship mostly go in first and alone, or a large block of one could crowd out the others.
    needs = allowance.needs
    needs_first = any(needs.values()) and (not rng or len(needs) > 8 or rng.random() < 0.5)
    for needs_only in (True, False) if needs_first else (False,):
        left = allowance.copy()
        for block in blocks:
            left.take(block.box, block.boxes)
        if needs_only:
            left.stock = {box: min(need, left.stock.get(box, 0)) for box, need in left.needs.items()}
        if any(left.available(box) > 0 for box in left.stock):
            yield from _Filler(left, below, blocks, rng, whole_types).run(window)
    return blocks


@dataclass
class _Filler:
    allowance: Allowance
    below: Sequence[Block]
    blocks: list[Block]
    rng: Random | None
    whole_types: bool

    def _draw_preferences(self, room: int) -> None:
        """`rent` is the price of area. Waste pays all of it, and boxes the percentage `charged`."""
        allowance, rng, areas = self.allowance, self.rng, self.allowance.scaled.areas
        types = [box for box in allowance.stock if allowance.available(box) > 0]
        noise, bulk = (rng.choice((0, 5, 15, 40)), rng.choice((0, 0, 30, 100))) if rng else (0, 20)
        largest = max(areas[box] for box in types)
        # In hundredths. Large boxes are favoured at times, since small ones are easier to place late.
        luck = {box: int(rng.random() * noise) if rng else 0 for box in types}
        self.favour = {box: 100 + bulk * areas[box] // largest + luck[box] for box in types}
        self.types = sorted(types, key=lambda box: -(allowance.gain(box, 1) * self.favour[box] // areas[box]))
        for box in self.types:
            self.rent = allowance.prices[box] * 100 // areas[box]
            if (room := room - allowance.stock[box] * areas[box]) <= 0:
                break
        self.charged = rng.choice((0, 50, 80, 95)) if rng else 50

    def run(self, window: Rect) -> Steps[None]:
        self.scaled = self.allowance.scaled
        self.dispersion = 0 if self.allowance.max_dispersion is None else dispersion(self.blocks)
        self._draw_preferences(window.length * window.width)
        along, across = self.rng.choice(((1, 1), (1, 1000), (1000, 1))) if self.rng else (1, 1)
        narrowest, spaces = min(min(self.scaled.types[box][:2]) for box in self.types), [window]
        for block in self.blocks:
            spaces = _carve(spaces, block, narrowest)
            if len(spaces) > 10:
                yield
        while spaces and self.types:
            space = min(spaces, key=lambda rect: rect.left * along + rect.bottom * across)
            if not (chosen := (yield from self._choose(space))):
                spaces.remove(space)
            elif self.allowance.max_dispersion is not None:
                self.dispersion += self._splits(chosen)
            for block in chosen:
                self.allowance.take(block.box, block.boxes)
                self.blocks.append(block)
                spaces = _carve(spaces, block, narrowest)
            if chosen and self.allowance.available(chosen[0].box) <= 0:
                self.types.remove(chosen[0].box)
            yield

    def _choose(self, space: Rect) -> Steps[list[Block]]:
        """The best block for a space. Support costs most to judge, so it is judged best first."""
        heap: list[tuple[int, int, Block, int, list[Block] | None]] = [
            (-score, serial, frame, count, None)
            for serial, (score, frame, count) in enumerate(self._frames(space))
        ]
        near = touching(space.as_block(), self.below) if heap else []
        if not near:
            return []
        heapify(heap)
        starts: dict[tuple[int, int], tuple[int, int] | None] = {}
        trials = 0
        while heap:
            negative, serial, frame, count, parts = heappop(heap)
            if parts:
                return parts
            if trials >= tuning.FILL_TRIALS:
                continue
            if (extent := (frame.dx, frame.dy)) not in starts:
                starts[extent] = self._start(space, frame.dx, frame.dy, near)
            if start := starts[extent]:
                trials += 1
                if parts := self._realise(frame.at(*start), count, space, near):
                    kept = sum(part.boxes for part in parts)
                    loss = abs(negative) * (count - kept) // count
                    heappush(heap, (negative + loss, serial, frame, kept, parts))
            if len(near) > 10:
                yield
        return []

    def _frames(self, space: Rect) -> Iterator[tuple[int, Block, int]]:
        """Each (score, frame, boxes) worth a look. A frame's last column or row may be part empty."""
        scaled, allowance, length, width = self.scaled, self.allowance, space.length, space.width
        fitting: list[tuple[int, int, list[tuple[int, int]]]] = []
        for box in self.types:
            if scaled.areas[box] <= length * width and (extents := scaled.types[box].extents(length, width)):
                stock = allowance.available(box)
                if self.whole_types:
                    extents = [(dx, dy) for dx, dy in extents if (length // dx) * (width // dy) >= stock]
                if stock > 0 and extents:
                    fitting.append((box, stock, extents))
                if len(fitting) == tuning.FILL_TYPES:
                    break
        sides = [extent for _, _, extents in fitting for extent in extents][: tuning.FILL_SIDES]
        waste_x: dict[int, int] = {}
        waste_y: dict[int, int] = {}
        for box, stock, extents in fitting:
            need = allowance.needs.get(box, 0)
            for dx, dy in extents:
                for columns, rows in self._shapes(length // dx, width // dy, stock, need):
                    count, long, wide = min(stock, columns * rows), columns * dx, rows * dy
                    if self.whole_types and count < stock:
                        continue
                    if long not in waste_x:
                        waste_x[long] = min([(length - long) % side[0] for side in sides])
                    if wide not in waste_y:
                        waste_y[wide] = min([(width - wide) % side[1] for side in sides])
                    waste = waste_x[long] * wide + waste_y[wide] * long + (long * wide - count * dx * dy) // 4
                    cost = self.rent * (waste + count * dx * dy * self.charged // 100)
                    score = allowance.gain(box, count) * self.favour[box] - cost
                    if self.rng:
                        score += abs(score) * int(self.rng.random() * 20) // 100
                    yield score, Block(box, 0, 0, dx, dy, columns, rows), count

    def _shapes(self, columns: int, rows: int, stock: int, need: int) -> dict[tuple[int, int], None]:
        shapes = [(columns, rows)] if stock >= columns * rows else []
        for count in (stock, need):
            if 0 < count < columns * rows:
                wide, tall = min(columns, count), min(rows, count)
                shapes += (wide, count // wide), (wide, -(-count // wide))
                shapes += (count // tall, tall), (-(-count // tall), tall)
        if self.rng:
            wide, tall = 1 + int(self.rng.random() * columns), 1 + int(self.rng.random() * rows)
            shapes.append((min(wide, stock), min(rows, -(-stock // wide))))
            shapes.append((min(columns, -(-stock // tall)), min(tall, stock)))
        return dict.fromkeys(shapes)

    def _start(self, space: Rect, dx: int, dy: int, near: list[Block]) -> tuple[int, int] | None:
        """The place nearest the space's corner at which one box has its support."""
        scaled = self.scaled
        if holds(scaled, space.left, space.bottom, dx, dy, near):
            return space.left, space.bottom
        give_x, give_y = scaled.give(dx), scaled.give(dy)
        left, bottom, right, top = space
        places = {
            (min(max(x - back_x, left), right - dx), min(max(y - back_y, bottom), top - dy)): None
            for _, x, y, *_ in near[: tuning.FILL_EDGES]
            for back_x, back_y in ((give_x // 2, give_y // 2), (give_x, 0), (0, give_y), (0, 0))
        }
        return next((place for place in sorted(places, key=sum) if holds(scaled, *place, dx, dy, near)), None)

    def _realise(self, frame: Block, count: int, space: Rect, near: list[Block]) -> list[Block]:
        """The frame's boxes that fit the space and are held, unless they would split their type too far."""
        box, x, y, dx, dy, columns, rows = frame
        columns, rows = min(columns, (space.right - x) // dx), min(rows, (space.top - y) // dy)
        frame, count = Block(box, x, y, dx, dy, columns, rows), min(count, columns * rows)
        if columns * rows - count < rows:
            blocks = first_boxes(frame, count)
        else:
            blocks = [block.transposed() for block in first_boxes(frame.transposed(), count)]
        parts = [part for block in blocks for part in held_parts(self.scaled, block, near)]
        most = self.allowance.max_dispersion
        return parts if most is None or self.dispersion + self._splits(parts) <= most else []

    def _splits(self, parts: list[Block]) -> int:
        """What these blocks of one type would add to the dispersion."""
        alike = [block for block in self.blocks if block.box == parts[0].box] if parts else []
        return dispersion(alike + parts) - dispersion(alike)


def _carve(spaces: list[Rect], block: Block, narrowest: int) -> list[Rect]:
    """The maximal empty rectangles, once the block is in."""
    x, y, far_x, far_y = block.x, block.y, block.right, block.top
    kept, pieces = [], []
    for space in spaces:
        left, bottom, right, top = space
        if left >= far_x or right <= x or bottom >= far_y or top <= y:
            kept.append(space)
            continue
        if x - left >= narrowest:
            pieces.append(Rect(left, bottom, x, top))
        if right - far_x >= narrowest:
            pieces.append(Rect(far_x, bottom, right, top))
        if y - bottom >= narrowest:
            pieces.append(Rect(left, bottom, right, y))
        if top - far_y >= narrowest:
            pieces.append(Rect(left, far_y, right, top))
    for piece in sorted(pieces, key=lambda rect: -rect.length - rect.width):
        if not any(other.encloses(piece) for other in kept):
            kept.append(piece)
    if len(kept) > tuning.FILL_SPACES:
        kept = sorted(kept, key=lambda rect: -rect.length * rect.width)[: tuning.FILL_SPACES]
    return kept
