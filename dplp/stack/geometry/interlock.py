"""Choosing how each layer lies on the last, so that its boxes bridge joints and the weight is central."""

from collections.abc import Sequence
from typing import TypeAlias

from ...layer import Block
from ...searching.steps import Steps
from .. import tuning
from ..model.placed_pattern import MIRRORS, PlacedPattern, off_centre
from ..model.scaled_problem import ScaledProblem
from .contacts import contacts
from .equal_patterns import equal_patterns
from .support import rests_on

Pair: TypeAlias = tuple[PlacedPattern, PlacedPattern]


def bridging(pattern: PlacedPattern, below: Sequence[Block]) -> Steps[float]:
    """The share of its boxes that tie two boxes below together. Of many boxes, a sample is measured."""
    count = min(pattern.boxes, tuning.BRIDGING_SAMPLE)
    boxes = [pattern.footprints[number * pattern.boxes // count] for number in range(count)]
    ties = 0
    for touches in (yield from contacts(boxes, below, pattern.scaled.gap)):
        areas = [patch.area for _, patch in touches]
        ties += len(areas) > 1 and (sum(areas) - max(areas)) * 100 >= sum(areas) * tuning.LEAST_BRIDGE
    yield
    return ties / count


def interlocked(
    scaled: ScaledProblem, runs: Sequence[tuple[PlacedPattern, int]]
) -> Steps[list[PlacedPattern]]:
    """Every layer of a load in which each pattern, bottom first, is repeated so many times.

    Each run rests on the one before it, and still does when both are mirrored alike. So there is always a
    way on: columns, and the next run mirrored as this one is.
    """
    placed: list[PlacedPattern] = []
    axes = MIRRORS[0]
    for index, (pattern, count) in enumerate(runs):
        pattern, below = pattern.mirrored(*axes), placed[-1].blocks if placed else scaled.deck
        pairs = (yield from _pairs(pattern)) if count > 1 else []
        for pair in [*pairs, (pattern, pattern)]:
            if not (yield from rests_on(scaled, pair[0].blocks, below)):
                continue
            layers = [*placed, *(pair[layer % 2] for layer in range(count))]
            if index + 1 == len(runs):
                return layers
            if mirrors := (yield from _mirrors_on(layers, runs[index + 1][0])):
                placed, axes = layers, max(mirrors, key=lambda option: (mirrors[option], option == axes))
                break
    return placed


def _mirrors_on(
    layers: list[PlacedPattern], pattern: PlacedPattern
) -> Steps[dict[tuple[bool, bool], tuple[int, float]]]:
    """Each way to mirror a pattern in which the layers hold it, with its merit."""
    merits, below = {}, layers[-1].blocks
    for axes in MIRRORS:
        if (yield from rests_on(pattern.scaled, (image := pattern.mirrored(*axes)).blocks, below)):
            merits[axes] = -off_centre([*layers, image]), (yield from bridging(image, below))
    return merits


def _pairs(pattern: PlacedPattern) -> Steps[list[Pair]]:
    """The best pairs to alternate in place of columns, each in both orders. They hold each other."""
    scaled, few = pattern.scaled, pattern.boxes <= tuning.BRIDGING_SAMPLE
    others = equal_patterns(pattern)[: tuning.EQUAL_PATTERNS if few else 1]
    images = {shape: _images(shape) for shape in (pattern, *others)}
    merits: dict[Pair, tuple[int, float]] = {(pattern, pattern): (-off_centre([pattern]), 0)}
    own = [(shape, image) for shape in images for image in images[shape]]
    # Two different patterns can tie well where neither does with its own image.
    crossed = [(shape, image) for shape in list(images)[: tuning.CROSSED_PATTERNS * few] for _, image in own]
    for lower, upper in dict.fromkeys(own + crossed):
        if (yield from rests_on(scaled, upper.blocks, lower.blocks)) and (
            yield from rests_on(scaled, lower.blocks, upper.blocks)
        ):
            ties = (yield from bridging(upper, lower.blocks)) + (yield from bridging(lower, upper.blocks))
            merits[lower, upper] = -off_centre([lower, upper]), ties
            if merits[lower, upper] == (0, 2):
                break
    better = [pair for pair in merits if merits[pair] > merits[pattern, pattern]]
    better.sort(key=merits.__getitem__, reverse=True)
    return [ordered for pair in better[: tuning.PAIRS_TRIED] for ordered in (pair, (pair[1], pair[0]))]


def _images(pattern: PlacedPattern) -> list[PlacedPattern]:
    """Its mirror images, and those of its quarter turn if that fits."""
    turned, limit = pattern.turned(), pattern.scaled.limit_for(pattern.outline)
    shapes = [pattern, turned] if turned and limit.encloses(turned.outline) else [pattern]
    return list(dict.fromkeys(shape.mirrored(*axes) for shape in shapes for axes in MIRRORS))
