"""All that decides whether a load stands."""

from collections.abc import Sequence
from typing import NamedTuple

from ..contacts import Contact
from ..plane import Rectangle


class Pile(NamedTuple):
    """Each list has the boxes in building order."""

    footprints: Sequence[Rectangle]
    contacts: Sequence[list[Contact]]
    weights: Sequence[float]
