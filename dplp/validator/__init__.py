"""The judge of results. It reads only the public types, and shares no geometry with any search."""

from itertools import pairwise

from ..decimals import describe, to_text
from ..errors import InputError
from ..result import Result
from ..searching.steps import finish
from .layout import CheckFailed, check_layout, differ

__all__ = ["CheckFailed", "check", "check_claims", "check_layout"]


def check(result: Result) -> None:
    """Raises CheckFailed if a layout breaks a rule of its problem, or if the result misreports itself."""
    if not isinstance(result, Result):
        raise InputError(f"result must be a dplp.Result, not {describe(result)}. See Result.from_dict.")
    for number, layout in enumerate(result.layouts, 1):
        try:
            finish(check_layout(result.problem, layout))
        except CheckFailed as fault:
            raise CheckFailed(f"Layout {number}: {fault}") from None
    check_claims(result)


def check_claims(result: Result) -> None:
    """What a result says beyond its layouts: their order, the bound and the proof."""
    if not result.layouts:
        raise CheckFailed("The result has no layout.")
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
