"""Splits a heading or a title into words of the vocabulary, and takes out its units."""

import re

from ..text.spelling import UNITS, Unit, fold, is_currency
from ..text.vocabulary import ROLES

_TOKENS = re.compile(r"""[^\W\d_]+|\d+|["'#/*×)\]]""")
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
#: Without its ß, the German for sizes is the German for weight.
_GERMAN_SIZES = re.compile(r"maße?\b|masse\b(?=.*([cm]m|x))", re.IGNORECASE)
_DIAMETER_SIGN = re.compile(r"(?<![^\W\d_])[Øø⌀∅Φφ](?![^\W\d_])")
_AXIS = re.compile(r"\b(size|dim|dimension)([xyz])(?![a-z])")
_SIDE, _BY = "([lwhdbtpa])", "(?: ?[x×*/] ?| )?"
_THREE_SIDES = re.compile(rf"(?<![a-z]){_SIDE}{_BY}{_SIDE}{_BY}{_SIDE}(?![a-z])")
_TWO_SIDES = re.compile(rf"(?<![a-z]){_SIDE}x{_SIDE}(?![a-z])")
#: These are units only at the end: "Length in" is in inches, but "Length in mm" isn't.
_ALSO_WORDS = {"in", "to", "t", "po", "#", "'", "m", "g"}
_ANNOUNCES_UNIT = {"size", "length", "width", "height", "weight", "uom", "each", "pieces"}
#: Japanese kana and Chinese characters, of which one may be a word.
_FIRST_IDEOGRAPH = "\u3040"
#: Folding takes Korean syllables apart into two or three of these letters.
_HANGUL = re.compile("[\u1100-\u11ff]")
#: Turkish and Russian sides that are other words unless they stand alone, or before a unit.
_LONE_SIDES = {"en": "width", "д": "length", "ш": "width", "в": "height", "г": "depth"}
_LONE_SIDE = re.compile(rf"^({'|'.join(_LONE_SIDES)})(?=\.?$|\.? ?[,(\[_])")
_ELISION = re.compile(r"\b(d|l|dell)['’](?=[a-z]{3})")


def roles_of(word: str) -> frozenset[str]:
    return ROLES.get(word, frozenset())


def _is_word(word: str) -> bool:
    return word in ROLES or word in UNITS


def split_compound(word: str) -> list[str] | None:
    """Splits Kartonlänge or lengthmm, but only if every piece is a word."""
    shortest = 1 if word >= _FIRST_IDEOGRAPH else 2 if _HANGUL.match(word) else 3
    if _is_word(word) and (len(word) >= shortest or word in ("mm", "cm", "in", "kg", "lb", "no", "nr", "id")):
        return [word]
    for cut in range(len(word) - 1, shortest - 1, -1):
        if word[:cut] in ROLES:
            tail = word[cut:]
            if tail == "s" and "an_order" in ROLES[word[:cut]]:  # Auftrags-Nr.
                return [word[:cut]]
            if rest := split_compound(tail) or (tail[0] in "sn" and split_compound(tail[1:])):
                return [word[:cut], *rest]
    return None


def _split_leniently(word: str) -> list[str]:
    """East Asian headings have no spaces, and end in their main word. An unknown start doesn't hide it."""
    if pieces := split_compound(word):
        return pieces
    shortest = 2 if word >= _FIRST_IDEOGRAPH else 4 if _HANGUL.match(word) else len(word)
    for cut in range(1, len(word) - shortest + 1):
        if word[cut:] in ROLES:
            return [word[:cut], word[cut:]]
    return [word]


def words_of(text: str) -> list[str]:
    text = _CAMEL.sub(" ", _DIAMETER_SIGN.sub(" diameter ", text.replace("№", " # ")))
    folded = fold(_GERMAN_SIZES.sub(" size ", text)).replace("°", "")
    folded = _LONE_SIDE.sub(lambda side: _LONE_SIDES[side[1]], _ELISION.sub(" ", folded))
    folded = _AXIS.sub(r"\1 \2", folded)
    folded = _TWO_SIDES.sub(r"\1 x \2", folded)
    letters = _THREE_SIDES.search(folded)
    if letters and "h" in letters[0] + "h" * (len(letters[0]) > 3) and not _is_word(letters[0]):
        folded = f"{folded[: letters.start()]} size {' x '.join(letters.groups())} {folded[letters.end() :]}"
    tokens, words = _TOKENS.findall(folded), []
    while tokens:
        count = next((n for n in (4, 3, 2) if n <= len(tokens) and _is_word("".join(tokens[:n]))), 1)
        word, tokens = "".join(tokens[:count]), tokens[count:]
        words += [word] if _is_word(word) or len(word) > 30 else _split_leniently(word)
    return words


def take_units(words: list[str]) -> tuple[list[str], list[Unit]]:
    """A heading's units, and its other words without brackets and currencies."""
    rest, units = [], []
    weighs = any("weight" in roles_of(word) for word in words)
    for before, word, after in zip(["", *words], words, [*words[1:], ")"], strict=False):
        closing = after in ")]/" or "uom" in roles_of(after)
        is_depth = word == "t" and not weighs and before != "in"
        if (
            word in UNITS
            and (word not in _ALSO_WORDS or closing)
            and not is_depth
            and (word != "#" or weighs)
        ):
            units.append(UNITS[word])
        elif word not in ")]*×" and not is_currency(word):
            rest.append(word)
    return rest, units


def units_announced(title: str) -> list[Unit]:
    """The cm of "All sizes in cm", but not of "Pallet 120 x 80 cm" or "Pallet in cm: 120 x 80"."""
    words = words_of(title[:300])
    return [
        UNITS[word]
        for before, word, after in zip(words, words[1:], [*words[2:], ")"], strict=False)
        if word in UNITS
        and (before in ("in", "en", "em", "به") or roles_of(before) & _ANNOUNCES_UNIT)
        and not after.isdecimal()
        and (word not in _ALSO_WORDS or (after in ")]" and word not in "'#to"))
    ]
