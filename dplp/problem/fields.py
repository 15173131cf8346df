"""What the tables in `pallet.py` and `box.py` say of a field.

Checking, units, the reader, the flags, the exports and the page all follow those tables. After a change to
one, run `python -m build_steps.fields`, which writes the page's copy.
"""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple, TypeAlias

#: A length or a weight is in the problem's unit. A number has no unit, and a share is from 0 to 1.
Kind: TypeAlias = Literal["text", "length", "weight", "count", "number", "share", "switch"]


class Field(NamedTuple):
    kind: Kind
    rule: Callable[[object], object]
    default: object = None
    required: bool = False
    #: A measure that can't be exact, such as 5 1/3 in, rounds to the safe side: up if it takes room or
    #: adds weight, and down if it is a limit.
    rounds_up: bool = False


def names_of(fields: Mapping[str, Field], *kinds: Kind) -> tuple[str, ...]:
    return tuple(name for name, field in fields.items() if field.kind in kinds)
