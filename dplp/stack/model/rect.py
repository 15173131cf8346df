"""A rectangle on the deck's plane."""

from typing import NamedTuple

from ...layer import Block


class Rect(NamedTuple):
    left: int
    bottom: int
    right: int
    top: int

    @property
    def length(self) -> int:
        return self.right - self.left

    @property
    def width(self) -> int:
        return self.top - self.bottom

    @property
    def area(self) -> int:
        return (self.right - self.left) * (self.top - self.bottom)

    def encloses(self, inner: "Rect") -> bool:
        return self[0] <= inner[0] and self[1] <= inner[1] and inner[2] <= self[2] and inner[3] <= self[3]

    def fits(self, other: "Rect") -> bool:
        """Whether the other could be moved inside it."""
        return other.length <= self.length and other.width <= self.width

    def confine(self, inner: "Rect", x: int, y: int) -> tuple[int, int]:
        """The move nearest to (x, y) after which the inner one is inside it."""
        x = min(max(x, self.left - inner.left), self.right - inner.right)
        return x, min(max(y, self.bottom - inner.bottom), self.top - inner.top)

    def as_block(self) -> Block:
        return Block(-1, self.left, self.bottom, self.length, self.width)
