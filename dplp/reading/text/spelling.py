"""How people spell units, and the folding that makes spellings comparable."""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from ...units import KILOGRAMS, MILLIMETRES


class Unit(NamedTuple):
    """A unit, as a multiple of one that problem documents allow."""

    symbol: str
    base: str
    factor: Fraction = Fraction(1)

    @property
    def is_length(self) -> bool:
        return self.base not in ("kg", "lb")

    @property
    def metric(self) -> Fraction:
        """In mm or kg."""
        return self.factor * Fraction((MILLIMETRES if self.is_length else KILOGRAMS)[self.base])

    def __hash__(self) -> int:
        return hash(self.symbol)  # asked for each cell, and a fraction's hash is slow


# Arabic forms of Persian letters (code page 1256 has no others), and letters that have no decomposition.
_LETTERS = str.maketrans({"ي": "ی", "ى": "ی", "ك": "ک", "ة": "ه", "ـ": "", "ł": "l", "ø": "o", "ı": "i"})
# Traditional Chinese and Japanese forms of the characters in the vocabulary.
_SIMPLIFIED = str.maketrans(
    "數單単訂編號產稱徑邊戶疊轉寬長淨貨價總裝紙內載溫區組庫規層發",
    "数单单订编号产称径边户叠转宽长净货价总装纸内载温区组库规层发",
)
_INCH_MARKS = re.compile("''|′′|’’|[”“″]")


def fold(text: str) -> str:
    """Returns text without case, accents and invisible characters."""
    if text.isascii():
        return text.lower().replace("''", '"')
    letters = unicodedata.normalize("NFKD", _INCH_MARKS.sub('"', text).casefold())
    letters = letters.translate(_LETTERS).translate(_SIMPLIFIED)
    return "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))


# The three-letter codes are UN/ECE's, which GS1 and SAP use.
_SPELLINGS = {
    Unit("mm", "mm"): "mm mms mmt millimeter millimeters millimetre millimetres milimetro milimetros "
    "millimetri millimetern мм 毫米 میلیمتر میلی مم",
    Unit("cm", "cm"): "cm cms cmt centimeter centimeters centimetre centimetres zentimeter centimetro "
    "centimetros zentimetern centimetri см 厘米 公分 سانتیمتر سانت سانتی سم",
    Unit("dm", "cm", Fraction(10)): "dm dmt decimeter decimeters decimetre decimetres dezimeter",
    Unit("m", "m"): "m mt mts mtr mtrs meter meters metre metres metro metros metri metern м 米 متر",
    Unit("in", "in"): 'in ins inh inch inches " zoll po pouce pouces pulg pulgada pulgadas pollici 英寸 اینچ',
    Unit("ft", "in", Fraction(12)): "ft fot foot feet ' ′ ’",
    Unit("yd", "in", Fraction(36)): "yd yds yrd yard yards",
    Unit(
        "kg", "kg"
    ): "kg kgs kgm kgf kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes kilogramo "
    "kilogramos кг 千克 公斤 کیلوگرم کیلو کغ کجم",
    Unit("g", "kg", Fraction(1, 1000)): "g gr grs gm gms grm gram grams gramm gramme grammes gramo gramos "
    "grammi gramas grama gramy gramů г гр грамм 克 グラム 그램 گرم غرام جرام",
    Unit("mg", "kg", Fraction(1, 10**6)): "mg mgm",
    Unit("t", "kg", Fraction(1000)): "t to tne tonne tonnes tonnen tonelada toneladas تن",
    Unit("lb", "lb"): "lb lbs lbr # pound pounds libra libras 磅 پوند",
    Unit("oz", "lb", Fraction(1, 16)): "oz onz ounce ounces",
}
UNITS = {fold(word): unit for unit, words in _SPELLINGS.items() for word in words.split()}

CURRENCIES = frozenset(
    fold(
        "usd eur euro euros gbp chf cad aud nzd jpy cny rmb inr sek nok dkk pln czk huf mxn brl zar aed irr "
        "rub dollar dollars us$ r$ c$ a$ kr zł kč fr rs руб 元 円 ریال تومان"
    ).split()
)


def unit_named(text: str) -> Unit | None:
    return UNITS.get(text) or UNITS.get(re.sub(r"[\s.()\[\]]", "", fold(text)))


def is_currency(text: str) -> bool:
    return (len(text) == 1 and unicodedata.category(text) == "Sc") or fold(text).rstrip(".") in CURRENCIES


def is_persian(text: str) -> bool:
    return bool(re.search("[\u0600-\u06ff]", text))
