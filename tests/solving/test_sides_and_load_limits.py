"""Properties of seeded problems with `upright: false` and `max_load`. `solve` here checks every result."""

import random

import dplp
from dplp import Box, Pallet, Problem
from tests.solving.exhaustive_carrying import best_value
from tests.solving.helpers import solve


def cartons(draw, types, **fields):
    return [
        Box(
            f"B{number}",
            draw.randint(180, 520),
            draw.randint(150, 400),
            height=draw.randint(120, 420),
            weight=draw.randint(2, 15),
            max_load=draw.choice((None, None, draw.randint(0, 60))),
            **fields,
        )
        for number in range(types)
    ]


def test_mixed_loads_with_the_new_fields_are_valid():
    on_sides = 0
    for seed in range(12):
        draw = random.Random(seed)
        pallet = Pallet(1200, 800, height=144, max_height=draw.randint(700, 1500), gap=draw.choice((0, 5)))
        boxes = [
            box.replace(upright=draw.random() < 0.4, quantity=draw.choice((None, draw.randint(1, 20))))
            for box in cartons(draw, draw.randint(1, 4))
        ]
        result = solve(pallet, *boxes, steps=500)
        heights = {box.name: box.height for box in boxes}
        placements = [at for pattern in result.best.patterns for at in pattern.placements]
        on_sides += any(at.dz not in (None, heights[at.box]) for at in placements)
    assert on_sides > 3


def test_allowing_sides_never_lowers_the_count():
    gains = []
    for seed in range(15):
        draw = random.Random(seed)
        pallet = Pallet(1200, draw.choice((800, 1000)), max_height=draw.randint(600, 1600))
        (box,) = cartons(draw, 1, value=1)
        upright, free = (solve(pallet, box.replace(upright=up), steps=2_000) for up in (True, False))
        gains.append(free.best.value - upright.best.value)
    assert min(gains) >= 0 and sum(map(bool, gains)) > 5


def test_exhaustive_search_confirms_the_bound():
    met = 0
    for seed in range(60):
        draw = random.Random(seed)
        pallet = Pallet(*draw.choice(((3, 1), (4, 1), (2, 2))), max_height=draw.randint(2, 4), min_support=1)
        boxes = [
            Box(
                f"B{number}",
                *draw.choice(((2, 1), (2, 1), (3, 1), (2, 2))),
                height=draw.randint(1, 3),
                weight=draw.randint(1, 3),
                upright=draw.random() < 0.3,
                max_load=draw.choice((None, 0, 1, 2, 4)),
                quantity=draw.choice((None, 2, 5)),
            )
            for number in range(draw.randint(1, 2))
        ]
        known = best_value(Problem(pallet, boxes))
        try:
            result = solve(pallet, *boxes, steps=1_000)
        except dplp.NoAnswer:
            assert known == 0, seed
            continue
        assert known <= result.upper_bound, seed
        met += result.best.value >= known
    assert met > 45
