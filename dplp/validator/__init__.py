"""The judge of results and shipments. It reads only the public types, and shares no search's geometry."""

from itertools import pairwise
from typing import get_args

from ..decimals import describe, to_text
from ..errors import InputError
from ..result import Method, Result
from ..searching.steps import finish
from ..shipment import Shipment
from .failures import CheckFailed, Unstable, differ
from .layout import check_layout
from .load import check_load, checked_load
from .rules import check_seconds
from .shipment import check_shipment_claims, shipment_fill

__all__ = [
    "CheckFailed",
    "Unstable",
    "check",
    "check_claims",
    "check_layout",
    "check_load",
    "check_shipment_claims",
    "checked_load",
    "shipment_fill",
]


def check(result: Result | Shipment) -> None:
    """Raises CheckFailed if a result or a shipment breaks a rule of its problem, or misreports itself.

    If its only fault is a load that tips, the error is the subclass Unstable.
    """
    if isinstance(result, Result):
        part, checks = "Layout", [check_layout(result.problem, layout) for layout in result.layouts]
    elif isinstance(result, Shipment):
        part, checks = "Load", [check_load(result.problem, load) for load in result.loads]
    else:
        raise InputError(
            f"result must be a dplp.Result or a dplp.Shipment, not {describe(result)}. "
            "See Result.from_dict and Shipment.from_dict."
        )
    unstable = None
    for number, steps in enumerate(checks, 1):
        try:
            finish(steps)
        except Unstable as fault:
            unstable = unstable or Unstable(f"{part} {number}: {fault}")
        except CheckFailed as fault:
            raise CheckFailed(f"{part} {number}: {fault}") from None
    if isinstance(result, Result):
        check_claims(result)
    else:
        finish(check_shipment_claims(result))
    if unstable:
        raise unstable


def check_claims(result: Result) -> None:
    """What a result says beyond its layouts: their order, the bound and the proof."""
    if not result.layouts:
        raise CheckFailed("The result has no layout.")
    if result.method not in get_args(Method):
        raise CheckFailed(f"method is {describe(result.method)}, which is not a method of dplp.")
    check_seconds(result.seconds)
    for number, (earlier, later) in enumerate(pairwise(result.layouts), 2):
        if later.value > earlier.value or later.dispersion >= earlier.dispersion:
            raise CheckFailed(f"Layout {number} must have less value and less dispersion than the last.")
        if later.value == earlier.value:
            raise CheckFailed(f"Layout {number} is as valuable as the last and better grouped.")
    value, bound = result.best.value, result.upper_bound
    if bound < value:
        raise CheckFailed(f"upper_bound is {to_text(bound)}, under the value of {to_text(value)}.")
    if result.optimal and differ(bound, value):
        raise CheckFailed(f"optimal is true, but {to_text(value)} is under the bound of {to_text(bound)}.")
    if result.stopped == "optimal" and not result.optimal:
        raise CheckFailed("stopped is 'optimal', but optimal is false.")
