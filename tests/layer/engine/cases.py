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
    chance = random.Random(seed)
    for _ in range(count):
        kinds = []
        for _ in range(chance.randint(1, 3)):
            length, width = chance.randint(*sizes), chance.randint(*sizes)
            kind = BoxType(
                length, width, length * width * chance.choice((9, 10, 10, 11)), chance.random() < 0.8
            )
            if stock:
                most = chance.randint(1, 4)
                least = chance.randint(0, most) if chance.random() < 0.3 else 0
                kind = kind._replace(most=most, least=least, weight=chance.randint(1, 9))
            kinds.append(kind)
        max_weight = chance.randint(9, 30) if stock and chance.random() < 0.4 else None
        yield LayerProblem(chance.randint(*sides), chance.randint(*sides), tuple(kinds), max_weight)


def sides_of(problem):
    pieces = pieces_of(problem)
    return Side(problem.length, [p.dx for p in pieces]), Side(problem.width, [p.dy for p in pieces])


def filled_table(problem, points=1000):
    table = CutTable(pieces_of(problem), *(side.axis(points) for side in sides_of(problem)))
    finish(table.fill())
    return table


def solved(problem, effort=Effort.FULL):
    keeper = LayerFront(problem)
    for _ in improve(keeper, effort):
        pass
    for layer in keeper.front:
        assert checked_value(problem, layer.blocks) == layer.value
    return keeper


def checked_value(problem, blocks):
    """The value of blocks that are true to their kinds, on the deck and clear of each other."""
    for block in blocks:
        kind = problem.kinds[block.kind]
        extent = block.dx, block.dy
        assert extent == (kind.length, kind.width) or (kind.rotate and extent == (kind.width, kind.length))
        assert 0 <= block.x < block.right <= problem.length
        assert 0 <= block.y < block.top <= problem.width
    for a, b in combinations(blocks, 2):
        assert a.right <= b.x or b.right <= a.x or a.top <= b.y or b.top <= a.y
    return sum(problem.kinds[block.kind].value * block.boxes for block in blocks)
