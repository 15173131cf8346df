"""The tables of a web page, which business systems often save as .xls. As in Excel, they form one sheet."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from ...errors import InputError
from ...messages import Message
from ..table import MAX_COLUMNS, MAX_ROWS, SPARE_ROWS, Table, too_many_rows
from .number_formats import shown_number_cell
from .source import not_a_table
from .workbook import Area, damaged, put_cell, refusing_damage, spread_merged, text_cell

_NOT_SHOWN = ("script", "style", "title", "xml")
_NEW_LINE = ("br", "p", "div", "li", "h1", "h2", "h3", "h4", "caption")
_SPACES = re.compile("[ \t\r\n]+")
_HIDDEN = re.compile(r"display\s*:\s*none", re.IGNORECASE)
#: A browser's limit for colspan.
_WIDEST_CELL = 1_000
#: About what a table has that fills the largest file.
_MOST_TAGS = 2_000_000


def read_web_page(text: str) -> Table:
    lowered = text.lower()
    if "<table" not in lowered:
        raise not_a_table("page")
    if lowered.count("<tr") > MAX_ROWS + SPARE_ROWS:
        raise too_many_rows()
    if text.count("<") > _MOST_TAGS:
        raise InputError(Message("reading.part_too_large", part="HTML"))
    if not re.search("</(table|body|html)", lowered[max(lowered.rfind("<tr"), lowered.rfind("<table")) :]):
        raise damaged("HTML", Message("reading.table_never_ends"))
    with refusing_damage("HTML"):
        parser = _TableParser()
        parser.feed(text)
        parser.close()
        parser.end_row()
        spread_merged(parser.table, parser.merges)
    return parser.table


@dataclass
class _OpenCell:
    attributes: dict[str, str | None]
    texts: list[str] = field(default_factory=list)


class _TableParser(HTMLParser):
    """End tags are optional in HTML, so a cell or a row also ends where the next one starts."""

    def __init__(self) -> None:
        super().__init__()
        self.table = Table()
        self.merges: list[Area] = []
        self._number, self._column = 1, 0
        self._cells: list[str] = []
        self._cell: _OpenCell | None = None
        self._loose_text: list[str] = []
        #: For each column, the last row that a cell from above reaches down to.
        self._covered_to: dict[int, int] = {}
        self._in_row = self._in_unseen_text = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th"):
            self._end_cell()
            self._cell, self._in_row = _OpenCell(dict(attrs)), True
        elif tag in ("tr", "table"):
            self.end_row()
            self._in_row = tag == "tr"
            if self._in_row and _is_hidden(dict(attrs)):
                self.table.hidden_rows.add(self._number)
        elif tag in _NEW_LINE and self._cell:
            self._cell.texts.append(" ")
        elif tag in _NEW_LINE and not self._in_row:
            self.end_row()
        self._in_unseen_text = tag in _NOT_SHOWN

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._end_cell()
        elif tag in ("tr", "table"):
            self.end_row()
            if tag == "table":
                self._covered_to.clear()
        self._in_unseen_text = False

    def handle_data(self, data: str) -> None:
        if not self._in_unseen_text and (self._cell or not self._in_row):
            (self._cell.texts if self._cell else self._loose_text).append(data)

    def _end_cell(self) -> None:
        if not self._cell:
            return
        attributes, shown = self._cell.attributes, _SPACES.sub(" ", "".join(self._cell.texts))
        while self._covered_to.get(self._column, 0) >= self._number:
            self._column += 1
        if self._column >= MAX_COLUMNS:
            raise ValueError("it has more columns than a sheet can")
        if not attributes:
            put_cell(self._cells, self._column, text_cell(shown.strip()))
            self._cell, self._column = None, self._column + 1
            return
        across, down = min(_span(attributes, "colspan"), _WIDEST_CELL), _span(attributes, "rowspan")
        area = Area(self._number, self._number + down - 1, self._column, self._column + across - 1)
        if down > 1:
            self._covered_to.update(dict.fromkeys(range(area.left, area.right + 1), area.bottom))
        if cell := text_cell(shown.strip()):
            # Excel and LibreOffice keep the unrounded number in an attribute.
            stored = attributes.get("x:num") or attributes.get("sdval")
            put_cell(self._cells, self._column, shown_number_cell(stored, cell) if stored else cell)
            if down > 1 or across > 1:
                self.merges.append(area)
            if _is_hidden(attributes):
                self.table.hidden_columns.add(self._column)
        self._cell, self._column = None, area.right + 1

    def end_row(self) -> None:
        """Text between tables, such as a title that gives the unit, is a row of one cell."""
        self._end_cell()
        if title := text_cell(" ".join("".join(self._loose_text).split())[:1000]):
            self.table.add(self._number, [title])
            self._number += 1
        if self._in_row:
            self.table.add(self._number, self._cells)
            self._number += 1
        self._cells, self._loose_text, self._column, self._in_row = [], [], 0, False


def _span(attributes: dict[str, str | None], name: str) -> int:
    text = (attributes.get(name) or "").strip()[:7]
    return max(int(text), 1) if text.isdecimal() else 1


def _is_hidden(attributes: dict[str, str | None]) -> bool:
    return "hidden" in attributes or bool(_HIDDEN.search(attributes.get("style") or ""))
