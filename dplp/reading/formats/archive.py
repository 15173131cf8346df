"""The ZIP archive that holds the parts of an XLSX or ODS workbook, and the XML in those parts."""

import io
import re
import zipfile
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import IO, cast
from urllib.parse import unquote
from xml.etree.ElementTree import Element, XMLPullParser, fromstring

from ...errors import InputError
from ...messages import Message
from ..table import MAX_ROWS, SPARE_ROWS, too_many_rows
from .workbook import LAST_ROW

MAX_UNPACKED = 100 * 2**20
#: A part that is parsed whole takes many times its size in memory.
MAX_WHOLE_PART = 8 * 2**20
#: A row's XML is held until the row ends. This is several times what Excel's widest row needs.
_MAX_HELD_BYTES = 4 * 2**20
#: An emptied element still takes some memory.
_MAX_ELEMENTS = 2_000_000


class Archive:
    """Finds a part whatever the case and the slashes of its path, as Excel does."""

    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        # zipfile never yields more than a member's declared size, so the sum can be trusted.
        if sum(part.file_size for part in self._zip.infolist()) > MAX_UNPACKED:
            raise InputError(Message("reading.unpacks_too_large", megabytes=MAX_UNPACKED >> 20))
        self._parts = {_plain_path(part.filename): part for part in self._zip.infolist()}

    def __contains__(self, path: str) -> bool:
        return _plain_path(path) in self._parts

    def open(self, path: str) -> IO[bytes]:
        if path not in self:
            raise ValueError(f"it lacks {path}")
        return self._zip.open(self._parts[_plain_path(path)])

    def parse(self, path: str) -> Element:
        with self.open(path) as part:
            data = part.read(MAX_WHOLE_PART + 1)
        if len(data) > MAX_WHOLE_PART:
            raise InputError(Message("reading.part_too_large", part=path))
        return fromstring(data.lstrip())

    def skim(self, path: str, row_tag: bytes, has_value: re.Pattern[bytes], root: bytes) -> None:
        """Refuses a sheet that has too many rows or no end, far sooner than parsing it would."""
        count, with_blanks, tail = 0, 0, b""
        with self.open(path) as part:
            while chunk := part.read(2**20):
                count += sum(map(bool, map(has_value.search, chunk.split(b"</%b>" % row_tag)[:-1])))
                with_blanks += chunk.count(b"<" + row_tag)
                if count > MAX_ROWS + SPARE_ROWS or with_blanks > LAST_ROW + SPARE_ROWS:
                    raise too_many_rows()
                tail = (tail + chunk[-1000:])[-1000:]
        if count > 1000 and root + b">" not in tail:
            raise ValueError(Message("reading.table_never_ends"))


def _plain_path(path: str) -> str:
    return unquote(path).replace("\\", "/").lstrip("/").lower()


def tag_of(element: Element) -> str:
    """Without its namespace, which differs between writers and in Strict Open XML."""
    return _local_name(element.tag)


@lru_cache(maxsize=256)
def _local_name(name: str) -> str:
    return name.rpartition("}")[2]


def attributes_of(element: Element) -> dict[str, str]:
    return {_local_name(name): text for name, text in element.items()}


def stream(xml: IO[bytes], tags: Collection[str]) -> Iterator[Element]:
    """Yields each element with one of these tags once it is whole, and then empties it."""
    parser: XMLPullParser[Element] = XMLPullParser()
    held = count = 0
    with xml:
        while chunk := xml.read(2**16):
            if (held := held + len(chunk)) > _MAX_HELD_BYTES or count > _MAX_ELEMENTS:
                raise ValueError("it has more parts than a sheet can")
            parser.feed(chunk)
            for _, element in cast(Iterator[tuple[str, Element]], parser.read_events()):
                if _local_name(element.tag) in tags:
                    yield element
                    element.clear()
                    held, count = 0, count + 1
        parser.close()
