"""Where a box rests on another, and how weight goes down through those places."""

from typing import TypeAlias

from .plane import Rectangle

#: In place of a support's index.
DECK = -1
#: A support's index, the rectangle that it shares with the box, and that rectangle's area.
Contact: TypeAlias = tuple[int, Rectangle, int]


def contact(support: int, one: Rectangle, other: Rectangle) -> Contact | None:
    """None if the two share no area. Written without min and max, whose calls would double its time."""
    left, bottom, right, top = one
    other_left, other_bottom, other_right, other_top = other
    left = left if left > other_left else other_left
    bottom = bottom if bottom > other_bottom else other_bottom
    right = right if right < other_right else other_right
    top = top if top < other_top else other_top
    if left >= right or bottom >= top:
        return None
    return support, (left, bottom, right, top), (right - left) * (top - bottom)


def hand_down(weight: float, contacts: list[Contact], carried: list[float]) -> None:
    """Adds the weight to what the supports carry, in proportion to contact area."""
    resting = sum([area for _, _, area in contacts])
    for support, _, area in contacts:
        if support != DECK:
            carried[support] += weight * (area / resting)
