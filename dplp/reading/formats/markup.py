"""Tells apart the kinds of XML and HTML that hold tables, and opens them."""

import codecs
import io
import re

from ...messages import Message
from ..table import MAX_ROWS, SPARE_ROWS, Table, too_many_rows
from .encoding import decode
from .source import not_a_table
from .workbook import Workbook, damaged, refusing_damage

_MARKUP = re.compile(
    r"\s*(<(\?xml|!doctype|!--|html|table|meta|head|body|style|div|center|h[1-4]|p|br|svg|(\w+:)?workbook)"
    r"(?!\w)|MIME-Version:)",
    re.IGNORECASE,
)
_CHARSET = re.compile(
    rb"""<(?:meta[^>]{0,200}charset|\?xml[^>]{0,50}encoding)\s*=\s*["']?([\w-]{1,30})""", re.IGNORECASE
)
_TOP = 4_000


def is_markup(text: str) -> bool:
    return bool(_MARKUP.match(text))


def declared_encoding(data: bytes) -> str | None:
    """The code page that a page names for itself, unless its bytes show otherwise."""
    if not is_markup(data[:_TOP].decode("latin-1")) or not (match := _CHARSET.search(data[:_TOP])):
        return None
    try:
        name = codecs.lookup(match[1].decode()).name
        # As in browsers, these names stand for the larger code pages that contain them.
        name = {"iso8859-1": "cp1252", "gb2312": "gbk", "shift_jis": "cp932", "euc_kr": "cp949"}.get(
            name, name
        )
        is_utf8 = len(data.decode("utf-8", "ignore").encode()) == len(data)
        return None if is_utf8 or name.startswith("utf") or not data.decode(name) else name
    except (LookupError, ValueError):
        return None


def open_markup(text: str, encoding: str | None) -> Workbook | Table:
    from .web_page import read_web_page

    top = text[:_TOP]
    if top.lstrip().lower().startswith("mime-version:"):
        return read_web_page(_pages_in_archive(text, encoding))
    if re.search(r"<(html|table|body)(?![\w:])", top, re.IGNORECASE) and not re.search(
        r"<(\w+:)?Workbook\b", top
    ):
        return read_web_page(text)
    if re.search(r"<(\w+:)?Workbook\b|<office:document\b", top):
        return _open_xml_workbook(text)
    if top.lstrip().startswith(("<?xml", "<svg")):
        raise not_a_table("xml")
    return read_web_page(text)


def _open_xml_workbook(text: str) -> Workbook:
    from .excel_xml import ExcelXmlWorkbook
    from .ods import OdsWorkbook

    if text.count("Row>") + text.count("table-row>") > 2 * (MAX_ROWS + SPARE_ROWS):
        raise too_many_rows()
    if not text.rstrip().endswith(("Workbook>", "document>")):
        raise damaged("XML", Message("reading.table_never_ends"))
    # The text is already decoded, so its declaration of an encoding no longer holds.
    content = io.BytesIO(re.sub(r"\A\s*<\?xml [^>]*>", "", text).encode(errors="replace"))
    with refusing_damage("XML"):
        return OdsWorkbook(content) if "<office:document" in text[:_TOP] else ExcelXmlWorkbook(content)


def _pages_in_archive(text: str, encoding: str | None) -> str:
    """The HTML in a single-file web page (MHTML), which is what SAP exports as a spreadsheet."""
    from email import message_from_string

    pages = []
    with refusing_damage("MHTML"):
        for part in message_from_string(text.lstrip()).walk():
            if part.get_content_type() == "text/html":
                if not (page := str(part.get_payload())).isascii() or not part["Content-Transfer-Encoding"]:
                    pages.append(page)
                elif isinstance(data := part.get_payload(decode=True), bytes):
                    pages.append(decode(data, encoding or declared_encoding(data))[0])
    return "\n".join(pages)
