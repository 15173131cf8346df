"""A problem is a pallet and its box types: frozen, validated when made, and written as a document."""

from .parts import Box, Pallet
from .problem import Problem

__all__ = ["Box", "Pallet", "Problem"]
