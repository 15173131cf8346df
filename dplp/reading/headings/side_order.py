"""The order of the sides in a heading such as "Medidas (Al x An x Pr)", however they are shortened."""

import re

from ..text.spelling import UNITS, fold
from ..text.vocabulary import ROLES

SIDES = ("length", "width", "height", "depth")
USUAL = SIDES[:3]
#: The order of a heading that names three sides and leaves open which is the height.
UNCLEAR = ("?", "?", "?")

_SIDE = r"""([^\W\d_xх]{1,12})\.?((?: ?\(?(?:[cm]m|in)\b\)?| ?["”″])?)"""
_THREE = re.compile(
    rf"(?<![^\W\d_]){_SIDE} ?(?P<by>[xх×*/]) ?{_SIDE} ?(?P=by) ?{_SIDE}(?![^\W\d_])", re.IGNORECASE
)
_SIDE_OF = {word: side for word, roles in ROLES.items() for side in SIDES if side in roles}
#: The initials of the sides in Russian, Czech and Portuguese, which mean something only together.
_INITIALS = (
    {"д": "length", "ш": "width", "в": "height", "г": "depth"},
    {"d": "length", "š": "width", "v": "height", "h": "depth"},
    {"c": "length", "l": "width", "a": "height"},
)


def take_order(text: str) -> tuple[str, tuple[str, ...]]:
    """The heading with the word "size" in place of its three sides, and their order if it has them."""
    if not (match := _THREE.search(text)):
        return text, ()
    words, units = match.group(1, 4, 6), match.group(2, 5, 7)
    # In French, L is the length and l the width.
    sides = ["width" if word == "l" and "L" in words else _side(fold(word)) for word in words]
    for initials in _INITIALS:
        if len({word.lower() for word in words} & initials.keys()) == 3:
            sides = [initials[word.lower()] for word in words]
    known = [side for side in sides if side]
    others = [fold(word) for word, side in zip(words, sides, strict=True) if not side]
    # A slash also parts a word from its translation or its unit.
    too_few = len(known) < (2 if match["by"] == "/" else 1)
    if too_few or len(set(known)) < len(known) or any(len(word) > 3 or word in UNITS for word in others):
        return text, ()
    return f"{text[: match.start()]} size {' '.join(units)} {text[match.end() :]}", _completed(sides)


def _side(word: str) -> str:
    """The side that a word or its start names: Al is alto. Lar gives none, as it may be largo or largeur."""
    if word in _SIDE_OF or len(word) < 2:
        return _SIDE_OF.get(word, "")
    sides = {side for whole, side in _SIDE_OF.items() if whole.startswith(word)}
    return sides.pop() if len(sides) == 1 else ""


def _completed(sides: list[str]) -> tuple[str, ...]:
    """L x A x P is unclear: A is the width in Spanish, and the height in Italian."""
    if "height" in sides:
        return fill_in(sides, ("width", "length") if "depth" in sides else USUAL)
    if "width" in sides and sides.count("") < 2:
        return fill_in(sides, ("height",))
    return USUAL if all(side in ("", usual) for side, usual in zip(sides, USUAL, strict=True)) else UNCLEAR


def fill_in(sides: list[str], order: tuple[str, ...]) -> tuple[str, ...]:
    """Gives each unnamed side the next of `order` that no other has."""
    spare = (side for side in order if side not in sides)
    return tuple(side or next(spare) for side in sides)
