"""What is nearly possible: small changes to a problem that gain boxes, each shown by a checked result."""

from .search import HintSearch, hints

__all__ = ["HintSearch", "hints"]
