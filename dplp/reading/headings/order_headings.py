"""Headings about a row's order and group, and about how its box may be handled."""

from dataclasses import replace

from ...messages import Message
from ..text.cell_words import yes_or_no
from ..text.spelling import Unit
from .heading import GroupRank, Heading
from .words import roles_of

_LABEL = {"number", "key", "name", "filler"}
_ABOUT_BOX = {"filler", "may", "item", "box", "case", "each", "per"}
#: Each role that makes a yes-or-no column, and its field.
_SWITCHES = {
    "upright": "upright",
    "tip": "upright",
    "rotate": "rotate",
    "fragile": "fragile",
    "stackable": "stackable",
}
_LOAD = {"max_load", "load", "top", "stackable", "weight", "most"}
_ANSWERS = ((True, False), (False, True))
_LIMITS = {"limit", "capacity", "strength"}


def _words_outside(words: list[str], roles: set[str]) -> tuple[str, ...]:
    return tuple(word for word in words if not roles_of(word) & roles and word not in ")]")


def order_heading(heading: Heading, words: list[str]) -> Heading | None:
    """Order no. and Sales order are the order. Order date, Order line and To order are not."""
    roles = {role for word in words for role in roles_of(word)}
    if not roles & {"an_order", "shipment"} or {"to", "ordered", "ship"} & {*words}:
        return None
    unknown = _words_outside(words, {"an_order", "shipment", "customer", *_LABEL})
    if unknown and ("number" not in roles or any(roles_of(word) - {"qualifier"} for word in unknown)):
        return None
    rank = ("an_order" not in roles) * 2 + ("customer" in roles)
    return replace(heading, field="order", rank=rank, unit=None, unknown=unknown)


def group_heading(heading: Heading, words: list[str]) -> Heading | None:
    """A Product group or a Category sorts a catalogue, and doesn't keep boxes off one pallet."""
    if "reference" in words or "ref" in words or "sku" in words:
        return None  # the customer's own code for a product
    for rank in (GroupRank.TEMPERATURE, GroupRank.CUSTOMER, GroupRank.GROUP):
        role = rank.name.lower()
        if role in heading.roles and not _words_outside(words, {role, "group", "zone", *_LABEL}):
            return replace(heading, field="group", rank=rank, unknown=())
    return None


def load_heading(heading: Heading, words: list[str], units: list[Unit]) -> Heading | None:
    """Max load, Max stack weight and Load on top. Max weight alone is the limit of a box's contents."""
    roles = heading.roles
    limits = bool(roles & {"most", "may"} or _LIMITS & {*words})
    on_top = bool(roles & {"top", "stackable"})
    weighs = "weight" in roles or any(not unit.is_length for unit in units)
    if not (
        "max_load" in roles
        or ("load" in roles and (limits or on_top))
        or (weighs and on_top and (limits or "top" in roles))
    ):
        return None
    unknown = tuple(word for word in _words_outside(words, _LOAD | _ABOUT_BOX) if word not in _LIMITS)
    refusal = Message("reading.not_about_one_box") if "carrier" in roles else ""
    unit = units[0] if units and not units[0].is_length else None
    return replace(heading, field="max_load", unit=unit, unknown=unknown, refusal=refusal)


def switch_heading(heading: Heading, words: list[str]) -> Heading | None:
    role = next((role for role in _SWITCHES if role in heading.roles), None)
    # The Turkish tip is a type, and a Stack height is a measure.
    if role is None or words == ["tip"] or heading.roles & {"height", "weight", "quantity", "most"}:
        return None
    if len(words) > 3 and words[-2] == "/" and (yes_or_no(words[-3]), yes_or_no(words[-1])) in _ANSWERS:
        words = words[:-3]  # Stackable (yes/no)
    negated = any("not" in roles_of(word) for word in words) != (role == "tip")
    unknown = _words_outside(words, {role, "not", "top", *_ABOUT_BOX})
    return replace(heading, field=_SWITCHES[role], negated=negated, unknown=unknown)
