"""The words for a box that no load can hold, in flat layers or otherwise."""

from ..decimals import EXACT, tidy
from ..messages import Length, Message, Percent, Weight
from ..problem import Box, Problem
from ..stack.model.scaled_problem import Obstacle

__all__ = ["Obstacle", "obstacle_note"]


def obstacle_note(problem: Problem, box: Box, cause: Obstacle, left_out: bool) -> Message:
    """`left_out` words it for an answer that was made without the box."""
    pallet, unit = problem.pallet, problem.unit
    subject = {"box": box.name, "left_out": "yes" if left_out else "no"}
    size = Length(sides := (box.length, box.width), unit)
    if not box.upright and cause not in ("quantity", "weight"):
        return Message("solving.no_side_fits", **subject, size=Length((*sides, box.height or 0), unit))
    match cause:
        case "quantity":
            return Message("solving.none_wanted", **subject)
        case "size":
            length, width = pallet.reach
            fits_turned = box.width <= length and box.length <= width
            key = "solving.fits_only_turned" if fits_turned else "solving.too_large"
            return Message(key, **subject, size=size, space=Length(pallet.reach, unit))
        case "height":
            room = Length(tidy(EXACT.subtract(pallet.max_height or 0, pallet.height)), unit)
            return Message("solving.too_tall", **subject, height=Length(box.height or 0, unit), room=room)
        case "weight":
            weight, limit = (
                Weight(amount or 0, problem.weight_unit) for amount in (box.weight, pallet.max_weight)
            )
            return Message("solving.too_heavy", **subject, weight=weight, limit=limit)
        case "support":
            deck, share = Length((pallet.length, pallet.width), unit), Percent(pallet.min_support)
            return Message("solving.unsupported", **subject, size=size, share=share, deck=deck)
