"""Whether a load stands after every box: whether upward forces within the contacts can balance each box.

Bearing regions show that for nearly all loads, whatever the boxes weigh. A linear program decides the rest.
"""

from collections.abc import Callable

from ...searching.steps import Steps
from ..failures import Unstable
from .bearing import Region, bearing_region, holds_centre, hull
from .pile import Pile

__all__ = ["Pile", "check_standing"]

CONTACTS_PER_STEP = 300


def check_standing(pile: Pile, named: Callable[[int], str]) -> Steps[None]:
    """`named` describes the box of an index."""
    regions: list[Region] = []
    leaning, work = [], 0
    for index, (footprint, contacts) in enumerate(zip(pile.footprints, pile.contacts, strict=True)):
        regions.append(region := bearing_region(contacts, regions))
        if pile.weights[index] and not holds_centre(region, footprint):
            if not holds_centre(hull([patch for _, patch, _ in contacts]), footprint):
                raise Unstable(f"{named(index)} has its centre past its supports, and tips.")
            leaning.append(index)
        if (work := work + 1 + len(contacts)) > CONTACTS_PER_STEP:
            work = 0
            yield
    if not leaning:
        return
    from .forces import first_fall  # It loads NumPy, which a first layout does without.

    if fall := (yield from first_fall(pile, regions, leaning)):
        verdict = "tips" if fall.proven else "is too large to be shown to stand"
        raise Unstable(f"once {named(fall.box)} is set down, the load {verdict}.")
