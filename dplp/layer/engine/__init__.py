"""The search for one layer, on NumPy. docs/engine.md describes its stages."""

from collections.abc import Iterator, Sequence
from math import gcd

from .. import Block, BoxType, Effort, LayerFront, LayerProblem
from .stages import Stages

__all__ = ["improve"]


def improve(keeper: LayerFront, effort: Effort = Effort.FULL) -> Iterator[None]:
    """Improves the keeper's front and bound, in steps of a few milliseconds that are the same every time."""
    problem = keeper.problem
    # The stages see one form of the problem, so the unit of value and the way the deck lies change nothing.
    turned = _shape(problem, turned=True) > _shape(problem, turned=False)
    unit = gcd(*(kind.value for kind in problem.kinds)) or 1

    def turn(blocks: Sequence[Block]) -> Sequence[Block]:
        return [block.transposed() for block in blocks] if turned else blocks

    def settle(blocks: Sequence[Block]) -> Sequence[Block] | None:
        return turn(keeper.settle(turn(blocks)) or ()) if keeper.settle else blocks

    inner = LayerFront(_standard_form(problem, turned, unit), settle if keeper.settle else None)
    inner.tighten(keeper.bound // unit)
    for layer in keeper.front:
        inner.offer(turn(layer.blocks))
    passed_on = set(inner.front)

    def pass_on() -> None:
        keeper.tighten(inner.bound * unit)
        for layer in inner.front:
            if layer not in passed_on:
                passed_on.add(layer)
                keeper.offer(turn(layer.blocks))

    revision = inner.revision
    steps = Stages(inner, groups_first=problem.max_dispersion is not None).run(effort)
    for _ in steps:
        if inner.revision != revision:
            revision = inner.revision
            pass_on()
        if inner.complete:
            break
        yield
    pass_on()


def _shape(problem: LayerProblem, turned: bool) -> tuple[int, list[tuple[int, int]]]:
    fixed = [(kind.width if turned else kind.length, kind.value) for kind in problem.kinds if not kind.rotate]
    return problem.width if turned else problem.length, fixed


def _standard_form(problem: LayerProblem, turned: bool, unit: int) -> LayerProblem:
    """The problem with values in their common unit, and without the limits that can't be reached."""
    deck, limit = problem.length * problem.width, problem.max_weight
    kinds, heaviest = [], 0
    for kind in problem.kinds:
        fitting = deck // (kind.length * kind.width)
        most = fitting if kind.most is None else min(kind.most, fitting)
        if limit is not None and kind.weight:
            most = min(most, limit // kind.weight)
        if most:
            heaviest = max(heaviest, -(-kind.weight * deck // (kind.length * kind.width)))
        sizes = (kind.width, kind.length) if turned else (kind.length, kind.width)
        length, width = sorted(sizes, reverse=True) if kind.rotate else sizes
        stock = None if most == fitting else most
        kinds.append(BoxType(length, width, kind.value // unit, kind.rotate, stock, kind.least, kind.weight))
    all_stock = sum(
        kind.weight * (deck // (kind.length * kind.width) if kind.most is None else kind.most)
        for kind in kinds
    )
    binds = limit is not None and min(heaviest, all_stock) > limit
    sides = (problem.width, problem.length) if turned else (problem.length, problem.width)
    return LayerProblem(*sides, tuple(kinds), limit if binds else None)
