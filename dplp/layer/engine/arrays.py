"""Array types and helpers that give the same answer natively and in WebAssembly."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Ints: TypeAlias = NDArray[np.signedinteger[Any]]
Floats: TypeAlias = NDArray[np.floating[Any]]
Mask: TypeAlias = NDArray[np.bool_]

#: Array elements that a kernel handles in one go: about a millisecond, and still in the processor's cache.
CHUNK = 1 << 17


def distinct(numbers: Ints) -> Ints:
    """Sorted and without repeats. NumPy's own `unique` imports the masked arrays, which is slow."""
    ordered = np.sort(numbers, kind="stable")
    return ordered[np.concatenate(([True], ordered[1:] != ordered[:-1]))] if len(ordered) else ordered


def greatest(scores: Ints | Floats, count: int) -> Ints:
    """Indices of the `count` greatest, best first. Ties go to the earlier one on every machine."""
    if len(scores) <= count:
        return np.argsort(-scores, kind="stable")
    contenders = np.flatnonzero(scores >= np.partition(scores, -count)[-count])
    return contenders[np.argsort(-scores[contenders], kind="stable")[:count]]
