"""Convex polygons, as lists of corners in anticlockwise order. One may be flat or empty."""

from typing import TypeAlias

from ..model.rect import Rect

Point: TypeAlias = tuple[float, float]
Polygon: TypeAlias = list[Point]


def polygon_of(rect: Rect) -> Polygon:
    return [
        (rect.left, rect.bottom),
        (rect.right, rect.bottom),
        (rect.right, rect.top),
        (rect.left, rect.top),
    ]


def _turn(start: Point, end: Point, point: Point) -> float:
    """Positive if the point is left of the line from start to end."""
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])


def hull_of(polygons: list[Polygon]) -> Polygon:
    """By Andrew's monotone chain."""
    if len(polygons) == 1:
        return polygons[0]
    points = sorted({point for polygon in polygons for point in polygon})
    hull: Polygon = []
    for half in (points, points[::-1]):
        start = len(hull)
        for point in half:
            while len(hull) > start + 1 and _turn(hull[-2], hull[-1], point) <= 0:
                hull.pop()
            hull.append(point)
        del hull[-1:]
    return hull


def clipped(polygon: Polygon, rect: Rect) -> Polygon:
    """Its part inside the rectangle, cut off one side at a time."""
    for axis, line, sign in ((0, rect.left, 1), (1, rect.bottom, 1), (0, rect.right, -1), (1, rect.top, -1)):
        depths = [sign * (point[axis] - line) for point in polygon]
        if not depths or min(depths) >= 0:
            continue
        kept: Polygon = []
        for index, end in enumerate(polygon):
            start, before, after = polygon[index - 1], depths[index - 1], depths[index]
            if before * after < 0:
                other = start[1 - axis] + (end[1 - axis] - start[1 - axis]) * before / (before - after)
                kept.append((other, line) if axis else (line, other))
            if after >= 0:
                kept.append(end)
        polygon = kept
    return polygon


def has_centre(polygon: Polygon, rect: Rect) -> bool:
    """Whether the rectangle's centre is in the polygon, or on its edge. A flat one holds nothing."""
    centre = (rect.left + rect.right) // 2, (rect.bottom + rect.top) // 2
    turns = [_turn(polygon[index - 1], end, centre) for index, end in enumerate(polygon)]
    return any(turns) and min(turns) >= 0
