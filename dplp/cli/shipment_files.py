"""Output names that stand for several files: one for each order, or a drawing for each load."""

import re
from argparse import Namespace
from collections.abc import Iterable, Mapping

from ..errors import InputError
from ..exporting.exports import export
from ..exporting.shipment_facts import pallets_named
from ..shipment import Shipment
from .output import csv_style, require_writable, save

ORDER, PALLET = "{order}", "{pallet}"
LONGEST_STEM = 50
#: Windows takes these for devices, whatever the extension.
_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


def check_patterns(files: Mapping[str, str]) -> None:
    for pattern, kind in files.items():
        if PALLET in pattern and kind != "drawing":
            raise InputError(f"Can't write {pattern}: only a drawing is written for each {PALLET}.")


def order_stems(names: Iterable[str]) -> dict[str, str]:
    """Each order's part of a file name. It names no folder, and no two differ only by case."""
    stems, taken = {}, set()
    for name in names:
        plain = re.sub(r"[^\w-]+", "_", name)[:LONGEST_STEM] or "order"
        stem, number = plain, 1
        while stem.casefold() in taken or _DEVICE.fullmatch(stem):
            stem = f"{plain}_{(number := number + 1)}"
        stems[name] = stem
        taken.add(stem.casefold())
    return stems


def save_shipment(pattern: str, kind: str, shipment: Shipment, arguments: Namespace) -> None:
    loads: dict[str, int | None] = {pattern: None}
    if PALLET in pattern:
        numbers = (named.replace("–", "-") for named in pallets_named(shipment))
        loads = {pattern.replace(PALLET, named): index for index, named in enumerate(numbers)}
    for path, load in loads.items():
        require_writable(path, arguments.file)
        save(path, export(kind, shipment, load=load, **csv_style(arguments)))
