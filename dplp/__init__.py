"""A pallet planner. What this module exports is public; everything else is private."""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import InputError, NoAnswer
from .problem import Box, Pallet, Problem
from .result import Layout, Pattern, Placement, Result
from .shipment import Load, PlacedBox, Shipment
from .solving import search, solve
from .validator import CheckFailed, check

__all__ = [
    "Box",
    "CheckFailed",
    "InputError",
    "Layout",
    "Load",
    "NoAnswer",
    "Pallet",
    "Pattern",
    "PlacedBox",
    "Placement",
    "Problem",
    "Result",
    "Shipment",
    "check",
    "each",
    "read",
    "search",
    "solve",
]

if TYPE_CHECKING:
    from .catalogue import each
    from .reading.reader import read
else:
    # Loaded on first use: they are half of the package's import time, which the page pays at each start.
    _LATE = {"each": ".catalogue", "read": ".reading.reader"}

    def __getattr__(name: str) -> object:
        if name not in _LATE:
            raise AttributeError(f"module 'dplp' has no attribute {name!r}")
        return getattr(import_module(_LATE[name], __name__), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *_LATE})
