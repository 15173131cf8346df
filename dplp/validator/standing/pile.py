"""All that decides whether a load stands."""

from collections.abc import Sequence
from typing import NamedTuple

from ...searching.steps import Steps
from ..contacts import Contact
from ..plane import BOXES_PER_STEP, Rectangle


class Pile(NamedTuple):
    """Each list has the boxes in building order."""

    footprints: Sequence[Rectangle]
    contacts: Sequence[list[Contact]]
    weights: Sequence[float]

    def with_margin(self, share: float) -> Steps["Pile"]:
        """The same boxes, with this share cut off each edge of every contact."""
        contacts = []
        for index, under in enumerate(self.contacts):
            contacts.append([(support, _inner(patch, share), area) for support, patch, area in under])
            if index % BOXES_PER_STEP == 0:
                yield
        return self._replace(contacts=contacts)


def _inner(patch: Rectangle, share: float) -> Rectangle:
    left, bottom, right, top = patch
    along, across = int(share * (right - left)), int(share * (top - bottom))
    return left + along, bottom + across, right - along, top - across
