import random
from collections import Counter

import pytest

from dplp.layer import Block, BoxType, LayerFront, LayerProblem, dispersion
from dplp.layer.engine.rearrange import joined, parted, rearrange
from dplp.searching.steps import finish
from tests.layer.engine.cases import checked_value


def boxes(blocks):
    return Counter(
        (b.box, b.x + i * b.dx, b.y + j * b.dy, b.dx, b.dy)
        for b in blocks
        for i in range(b.columns)
        for j in range(b.rows)
    )


def rearranged(problem, blocks):
    front = LayerFront(problem)
    front.offer(blocks)
    finish(rearrange(front, blocks, 1000, random.Random(0)))
    assert checked_value(problem, front.best.blocks) == checked_value(problem, blocks)
    return front.best


def test_a_chequerboard_comes_together():
    blocks = [Block((x + y) % 2, x, y, 1, 1) for x in range(3) for y in range(3)]
    assert dispersion(blocks) == 7
    assert rearranged(LayerProblem(3, 3, (BoxType(1, 1, 1), BoxType(1, 1, 2))), blocks).dispersion == 0


def test_blocks_slide_until_they_touch():
    blocks = [Block(0, 0, 0, 10, 10), Block(0, 11, 11, 10, 10)]
    assert rearranged(LayerProblem(21, 21, (BoxType(10, 10, 1),)), blocks).dispersion == 0


@pytest.mark.parametrize("seed", range(25))
def test_no_move_makes_an_overlap_or_turns_a_fixed_box(seed):
    rng = random.Random(seed)
    types = tuple(BoxType(rng.randint(2, 6), rng.randint(2, 6), 1, rotate=index > 0) for index in range(3))
    blocks = []
    for _ in range(200):
        index = rng.randrange(3)
        new = Block(index, rng.randint(0, 14), rng.randint(0, 10), *types[index][:2])
        if all(new.right <= b.x or b.right <= new.x or new.top <= b.y or b.top <= new.y for b in blocks):
            blocks.append(new)
    assert rearranged(LayerProblem(20, 16, types), blocks).dispersion < dispersion(blocks)


def test_parting_and_joining_keep_every_box_in_its_place():
    whole = [Block(0, 0, 0, 3, 2, 4, 3), Block(1, 12, 0, 3, 2, 1, 3)]
    for seed in range(10):
        parts = parted(whole, random.Random(seed))
        assert len(parts) == 3
        assert boxes(parts) == boxes(whole)
        assert sorted(joined(parts)) == whole
