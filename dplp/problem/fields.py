"""The table of fields. Checking, units, the reader, the flags, the exports and the page all follow it.

A new field needs a line here, and its attribute and argument in `parts.py`.
Then run `python -m build_steps.fields`, which writes the page's copy.
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Literal, NamedTuple, TypeAlias

from ..decimals import to_decimal
from .rules import count, label, not_negative, positive, share, switch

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


PALLET_FIELDS: Mapping[str, Field] = {
    "length": Field("length", positive, required=True),
    "width": Field("length", positive, required=True),
    "overhang_length": Field("length", to_decimal, Decimal(0)),
    "overhang_width": Field("length", to_decimal, Decimal(0)),
    "gap": Field("length", not_negative, Decimal(0), rounds_up=True),
    "height": Field("length", not_negative, Decimal(0), rounds_up=True),
    "max_height": Field("length", positive),
    "max_weight": Field("weight", positive),
    "min_support": Field("share", share, Decimal("0.7")),
    "interlock": Field("switch", switch, True),
    "support_tolerance": Field("length", not_negative),  # Its default depends on the unit: see Problem.
    "weight": Field("weight", not_negative, Decimal(0), rounds_up=True),
}

BOX_FIELDS: Mapping[str, Field] = {
    "name": Field("text", label, required=True),
    "length": Field("length", positive, required=True, rounds_up=True),
    "width": Field("length", positive, required=True, rounds_up=True),
    "value": Field("number", not_negative),
    "rotate": Field("switch", switch, True),
    "quantity": Field("count", count),
    "minimum": Field("count", count, 0),
    "height": Field("length", positive, rounds_up=True),
    "weight": Field("weight", not_negative, rounds_up=True),
    "max_layers_above": Field("count", count),
    "upright": Field("switch", switch, True),
    "max_load": Field("weight", not_negative),
    "group": Field("text", label),
}


def names_of(fields: Mapping[str, Field], *kinds: Kind) -> tuple[str, ...]:
    return tuple(name for name, field in fields.items() if field.kind in kinds)
