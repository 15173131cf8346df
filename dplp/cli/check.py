"""`dplp check`."""

from argparse import Namespace
from typing import Any

from ..decimals import describe
from ..documents import TEXT, Reader, list_of, object_of
from ..errors import InputError
from ..formats import ORDERS
from ..reading.formats.documents import parse_json
from ..reading.formats.encoding import decode
from ..reading.formats.source import load
from ..result import Result
from ..shipment import Shipment
from ..validator import CheckFailed, check
from .source import source_of
from .terminal import NO_ANSWER, show, tell

#: An answer lists every placement, so it can be far larger than its box list.
MAX_ANSWER_BYTES = 100 * 2**20

_ORDER: Reader[dict[str, Any]] = object_of(
    dict,
    {"name": lambda name, _: name, "error": TEXT, "shipment": lambda entry, _: Shipment.from_dict(entry)},
    optional=["error", "shipment"],
)
_ORDERS: Reader[dict[str, Any]] = object_of(
    dict, {"orders": list_of(_ORDER), "notes": list_of(TEXT)}, optional=["notes"]
)


def run(arguments: Namespace) -> int:
    text, _ = decode(load(source_of(arguments.file), MAX_ANSWER_BYTES))
    try:
        checked = _checked(parse_json(text))
    except CheckFailed as fault:
        tell("check failed", str(fault))
        return NO_ANSWER
    show(f"Valid: {checked} checked against every rule of the problem.")
    return 0


def _checked(document: Any) -> str:
    """What was checked, such as "2 loads"."""
    fields = document.keys() if isinstance(document, dict) else ()
    if "orders" in fields:
        return _counted(_check_orders(document), "shipment")
    if "loads" in fields:
        check(shipment := Shipment.from_dict(document))
        return _counted(len(shipment.loads), "load")
    if "boxes" in fields and "layouts" not in fields:
        raise InputError(
            "This is a problem, not a result. Make one with dplp solve or dplp pack, and -o OUT.json."
        )
    check(result := Result.from_dict(document))
    return _counted(len(result.layouts), "layout")


def _check_orders(document: object) -> int:
    """An order that has an error in place of a shipment claims nothing, so it passes."""
    packed = [order for order in _ORDERS(ORDERS.open(document), "document")["orders"] if "shipment" in order]
    if not packed:
        raise InputError("None of the orders has a shipment to check.")
    for order in packed:
        try:
            check(order["shipment"])
        except CheckFailed as fault:
            raise CheckFailed(f"Order {describe(order['name'])}: {fault}") from None
    return len(packed)


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
