"""Seeded small problems, and checks that share nothing with the engine."""

import random
from itertools import combinations

from dplp.layer import BoxType, Effort, LayerFront, LayerProblem
from dplp.layer.engine import improve
from dplp.layer.engine.pieces import pieces_of
from dplp.layer.engine.points import Side
from dplp.layer.engine.table import CutTable
from dplp.searching.steps import finish


def problems(count, sides, sizes=(2, 5), stock=False, seed=0):
    rng = random.Random(seed)
    for _ in range(count):
        types = []
        for _ in range(rng.randint(1, 3)):
            length, width = rng.randint(*sizes), rng.randint(*sizes)
            box_type = BoxType(
                length, width, length * width * rng.choice((9, 10, 10, 11)), rng.random() < 0.8
            )
            if stock:
                most = rng.randint(1, 4)
                least = rng.randint(0, most) if rng.random() < 0.3 else 0
                box_type = box_type._replace(quantity=most, minimum=least, weight=rng.randint(1, 9))
            types.append(box_type)
        max_weight = rng.randint(9, 30) if stock and rng.random() < 0.4 else None
        yield LayerProblem(rng.randint(*sides), rng.randint(*sides), tuple(types), max_weight)


def sides_of(problem):
    pieces = pieces_of(problem)
    return Side(problem.length, [p.dx for p in pieces]), Side(problem.width, [p.dy for p in pieces])


def filled_table(problem, points=1000):
    table = CutTable(pieces_of(problem), *(side.axis(points) for side in sides_of(problem)))
    finish(table.fill())
    return table


def solved(problem, effort=Effort.FULL):
    front = LayerFront(problem)
    for _ in improve(front, effort):
        pass
    for layer in front.entries:
        assert checked_value(problem, layer.blocks) == layer.value
    return front


def checked_value(problem, blocks):
    """The value of blocks that are true to their kinds, on the deck and clear of each other."""
    for block in blocks:
        box_type = problem.types[block.box]
        extent = block.dx, block.dy
        assert extent == (box_type.length, box_type.width) or (
            box_type.rotate and extent == (box_type.width, box_type.length)
        )
        assert 0 <= block.x < block.right <= problem.length
        assert 0 <= block.y < block.top <= problem.width
    for a, b in combinations(blocks, 2):
        assert a.right <= b.x or b.right <= a.x or a.top <= b.y or b.top <= a.y
    return sum(problem.types[block.box].value * block.boxes for block in blocks)
