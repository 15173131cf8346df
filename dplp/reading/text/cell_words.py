"""The words that cells hold in place of numbers, and that mark rows and sheets as no boxes."""

from .spelling import fold

#: The label of a row of totals. An underscore stands for a space.
TOTALS = frozenset(
    phrase.replace("_", " ")
    for phrase in fold(
        "total totals subtotal sub_total grand_total sum average summe gesamt gesamtsumme insgesamt "
        "zwischensumme ergebnis gesamtergebnis somme totaux sous_total total_général totales suma totale "
        "totaal summa totalt i_alt razem celkem toplam итого всего 合计 总计 小计 合計 小計 합계 جمع جمع_کل "
        "مجموع المجموع"
    ).split()
)
#: Words that tell a remark or a footer from the name of a box without sizes.
REMARKS = frozenset(
    fold(
        "page end report exported export generated printed created note notes source rows records "
        "confidential seite ende stand erstellt gedruckt hinweis fin página nota"
    ).split()
)
#: Sheets with such a name hold someone else's boxes.
SAMPLE_SHEETS = ("example", "sample", "instruction", "beispiel", "exemple", "ejemplo", "pallets", "paletten")

TICKS = frozenset("x✓✔☑√○◯〇")
YES = TICKS | frozenset(
    fold(
        "true t yes y 1 ja j wahr oui o vrai sí s verdadero vero sim verdadeiro waar sant sann sand tak "
        "prawda ano pravda evet doğru да истина 是 可 可以 有 はい あり 예 네 가능 بله بلی آری دارد نعم"
    ).split()
)
NO = frozenset(
    fold(
        "false f no n 0 × ✗ ✘ ☐ nein falsch non faux falso não nee onwaar nej nei falskt usann falsk nie "
        "fałsz ne nepravda hayır yanlış нет ложь 否 不 不可 不可以 不是 无 無 いいえ なし 아니오 아니요 불가 "
        "خیر نه ندارد لا"
    ).split()
)
#: What exports write for a value that they don't have.
NOTHING = frozenset(["-", "--", "–", "—", "null", "\\n", "none"])
#: What a column of limits holds where there is none.
NO_LIMIT = frozenset(
    fold(
        "unlimited inf infinity ∞ n/a unbegrenzt illimité illimitée ilimitado ilimitada illimitato onbeperkt "
        "obegränsad ubegrenset ubegrænset neomezeno sınırsız 不限 无限制 無制限 무제한 نامحدود"
    ).split()
)


def is_blank(cell: str) -> bool:
    return not cell or cell.lower() in NOTHING


def yes_or_no(cell: str) -> bool | None:
    word = fold(cell).removesuffix(".0")
    return True if word in YES else False if word in NO else None
