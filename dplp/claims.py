"""What is known of a layout's value, in words that name the conditions under which it holds."""

import math
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

from .messages import Message, Percent
from .problem import Box, Pallet, Problem

#: A bound further above the load than this tells nothing of what could really fit, and is left unsaid.
LOOSEST_GAP = Fraction(1, 4)


def claim_for(problem: Problem, value: Decimal, bound: Decimal) -> Message:
    """The gap is the room above the load, as a share of the load, and is rounded up."""
    conditions = conditions_of(problem.pallet, problem.boxes)
    room = Fraction(bound) - Fraction(value)
    if room <= 0:
        return Message("claim.best", conditions=conditions)
    if room > LOOSEST_GAP * Fraction(value):
        return Message("claim.unproven")
    worths = {problem.worth(box) for box in problem.boxes if box.quantity != 0}
    if len(worths) == 1:
        count = math.ceil(room / Fraction(worths.pop()))
        return Message("claim.boxes_more", count=count, conditions=conditions)
    share = Percent(Decimal(f"{math.ceil(1000 * room / Fraction(value))}e-3"))
    return Message("claim.share_more", share=share, conditions=conditions)


def conditions_of(pallet: Pallet, boxes: Iterable[Box]) -> Message:
    """Flat layers can matter only in a stack, and which side is up only to a box that has a height."""
    upright = {box.upright for box in boxes if box.height is not None and box.quantity != 0}
    return Message(
        "claim.conditions",
        layers="single" if pallet.max_height is None else "flat",
        upright="all" if upright == {True} else "some" if True in upright else "none",
    )
