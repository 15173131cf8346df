"""Bytes to text. Unicode is detected; a legacy code page is chosen only if the others give nonsense."""

import codecs
import re

from ...errors import InputError
from ...messages import Figure, Listing, Message, Quoted
from ..headings.words import split_compound
from ..text.spelling import fold
from .source import not_a_table

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE = 50_000
_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœšž"
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"
#: The letters that real words use in each one-byte code page. Spaces separate languages.
_LATIN = {
    "cp1252": _WESTERN,
    "cp1250": "ąćęłńóśźż áäčďéěíľĺňóôŕřšťúůýž áéíóöőúüű čćđšž ăâîşţ",
    "cp1254": "âçğıîöşûüİ",
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
}
_OTHER_SCRIPTS = {
    "cp1251": _CYRILLIC,
    "cp1253": "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώ",
    "cp1255": "".join(map(chr, range(0x5D0, 0x5EB))),
    "cp1256": "".join(map(chr, range(0x621, 0x64B))) + "پچژکگ",
    "cp866": _CYRILLIC,
}
#: The byte pairs of each two-byte code page's punctuation and everyday characters.
_TWO_BYTE = {
    "gbk": rb"[\xa1\xa3\xa8\xb0-\xd7][\xa1-\xfe]",
    "cp932": rb"[\x81-\x83\x88-\x98][\x40-\xfc]",
    "cp949": rb"[\xa1\xa3\xb0-\xc8][\xa1-\xfe]",
    "cp950": rb"[\xa1\xa4-\xc6][\x40-\xfe]",
}
_RARE = ("cp850", "mac_roman", "cp866")
CODE_PAGES = (*_LATIN, *_OTHER_SCRIPTS, *_TWO_BYTE)
_PUNCTUATION = "\xa0×’‘“”„«»–—…´·•€£¥§°®©™±¼½¾µºªØø№،؛؟\u200c\u200e\u200f"
_WORDS = re.compile(rf"[^\x00-@\[-`{{-\x7f{_PUNCTUATION}]+")
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """Returns the text, and a note if its encoding was a guess."""
    mark, marked = next((pair for pair in _MARKS if data.startswith(pair[0])), (b"", None))
    data = data[len(mark) :]
    notes: list[str] = []
    known = marked or encoding or _unmarked_utf16(data)
    try:
        text = data.decode(known or "utf-8")
    except UnicodeDecodeError as error:
        if known and marked != "utf-8":
            line = data[: error.start].count(b"\n") + 1
            raise InputError(Message("reading.wrong_encoding", encoding=known, line=Figure(line))) from None
        _require_text(data[:_SAMPLE].decode("latin-1"))
        text, guess = _guess(data)
        notes.append(Message("reading.encoding_guessed", encoding=guess))
    except (LookupError, ValueError, TypeError):
        raise InputError(Message("reading.unknown_encoding", name=Quoted(encoding))) from None
    _require_text(text[:_SAMPLE])
    return text.lstrip("\ufeff").rstrip("\x1a\0"), notes


def _require_text(sample: str) -> None:
    # Fixed-width exports pad their fields with NUL, which is no sign of a binary file.
    unpadded = re.sub(r"(?<=[^\0])\0+", "", sample)
    if len(_CONTROLS.findall(unpadded)) > 3 + len(unpadded) // 25:
        raise not_a_table("binary")


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:2000:2], data[1:2000:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 5 + 4 * others.count(0):
            return encoding
    return None


def _guess(data: bytes) -> tuple[str, str]:
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE]
    if _is_mostly_utf8(sample):
        return _patched(data), Message("reading.mixed_encoding")
    texts = {}
    for page in CODE_PAGES:
        try:
            data.decode(page)
            texts[page] = sample.decode(page, "ignore")
        except (UnicodeDecodeError, LookupError):  # browsers' Python may lack a page
            continue
    known = {page: _known_words(text) for page, text in texts.items()}
    pages = [page for page in texts if known[page] == max(known.values())]
    odd = {page: _oddness(page, texts[page], sample) for page in pages}
    pages = [page for page in pages if odd[page] == min(odd.values())]
    pages = [page for page in pages if page not in _RARE] or pages
    if pages and (known[pages[0]] or odd[pages[0]] <= 0.2 or (pages[0] == "cp1252" and _is_sparse(sample))):
        if len({texts[page] for page in pages}) == 1 or pages[0] == "cp1252":
            return data.decode(pages[0]), pages[0]
        if likeliest := _by_language(sample, pages):
            return data.decode(likeliest), likeliest
    tried = [
        Message("reading.encoding_gives", encoding=page, word=Quoted(_first_word(texts[page])))
        for page in pages[:4]
    ]
    raise InputError(Message("reading.encoding_unclear", count=len(tried), tried=Listing(tried, "comma")))


def _patched(data: bytes) -> str:
    stray = re.compile("[\udc80-\udcff]")
    text = data.decode("utf-8", "surrogateescape")
    return stray.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def _is_mostly_utf8(sample: bytes) -> bool:
    """Two-byte code pages form valid UTF-8 now and then by chance, but not Latin words."""
    valid = sum(not letter.isascii() for letter in sample.decode("utf-8", "ignore"))
    stray = sample.decode("utf-8", "replace").count("\ufffd")
    return valid > 8 * stray or (valid > 0 and _oddness("cp1252", _patched(sample), sample) == 0)


def _is_sparse(sample: bytes) -> bool:
    return not re.search(rb"[\x80-\xff]{3}", sample)


def _foreign_words(text: str) -> list[str]:
    return [word for word in _WORDS.findall(text) if not word.isascii()]


def _first_word(text: str) -> str:
    return next(iter(_foreign_words(text)), text)[:20]


def _known_words(text: str) -> int:
    """Counts the words of headers, which only the right code page spells right."""
    words = (word for word in _foreign_words(text[:2000]) if len(word) > 2 or word >= "\u4e00")
    return sum(len(word) <= 30 and bool(split_compound(fold(word))) for word in words)


def _oddness(page: str, text: str, sample: bytes) -> float:
    """The share of the text that no language would write."""
    if page in _TWO_BYTE:
        pairs = re.findall(rb"[\x80-\xff].?", sample)
        lone = not re.search(rb"[\x80-\xff].[\x80-\xff]|(?<![A-Za-z])[\x80-\xff]{2}(?![A-Za-z])", sample)
        return 1 if lone else sum(not re.fullmatch(_TWO_BYTE[page], pair) for pair in pairs) / len(pairs)
    words = _foreign_words(text)
    languages = (_LATIN.get(page) or _OTHER_SCRIPTS[page]).split()
    odd = min(sum(not _is_word(word, letters, page in _LATIN) for word in words) for letters in languages)
    return odd / max(len(words), 1)


def _is_word(word: str, letters: str, latin: bool) -> bool:
    word = word.rstrip("²³") if word[0].isascii() else word
    foreign = [letter for letter in word if not letter.isascii()]
    if not all(letter in letters or letter.lower() in letters for letter in foreign):
        return False
    if word[1:] != word[1:].lower() and not word.replace("ß", "").isupper():
        return False
    if latin:
        return len(foreign) < len(word) or len(word) == 1
    return len(foreign) == len(word) and not re.search("[ςךםןףץ].", word)


def _by_language(sample: bytes, pages: list[str]) -> str | None:
    """The page whose letter frequencies are clearly the most like a language's."""
    from charset_normalizer import from_bytes

    likeness = {
        page: max((match.coherence for match in from_bytes(sample, cp_isolation=[page])), default=0)
        for page in pages
    }
    second, best = sorted(pages, key=likeness.__getitem__)[-2:]
    return best if likeness[best] >= likeness[second] + 0.15 else None
