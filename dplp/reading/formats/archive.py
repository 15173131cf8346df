"""The ZIP archive that holds the parts of an XLSX or ODS workbook, and the XML in those parts."""

import io
import zipfile
from collections.abc import Collection, Iterator
from typing import IO
from urllib.parse import unquote
from xml.etree.ElementTree import Element, fromstring, iterparse

from ...errors import InputError
from ...messages import Message

MAX_UNPACKED = 100 * 2**20
#: A part that is parsed whole takes many times its size in memory.
MAX_WHOLE_PART = 8 * 2**20
#: A row's XML is held until the row ends. This is several times what Excel's widest row needs.
_MAX_HELD_ELEMENTS = 200_000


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

    def chunks(self, path: str) -> Iterator[bytes]:
        with self.open(path) as part:
            while chunk := part.read(2**20):
                yield chunk


def _plain_path(path: str) -> str:
    return unquote(path).replace("\\", "/").lstrip("/").lower()


def tag_of(element: Element) -> str:
    """Without its namespace, which differs between writers and in Strict Open XML."""
    return element.tag.rpartition("}")[2]


def attributes_of(element: Element) -> dict[str, str]:
    return {name.rpartition("}")[2]: text for name, text in element.items()}


def stream(xml: IO[bytes], tags: Collection[str], openers: Collection[str] = ()) -> Iterator[Element]:
    """Yields each element in `tags` once it is whole, and then frees it.

    An element in `openers` is yielded at its start, with only its attributes.
    """
    held = 0
    parents: list[Element] = []
    with xml:
        for event, element in iterparse(xml, ("start", "end")):
            if event == "start":
                parents.append(element)
                if (held := held + 1) > _MAX_HELD_ELEMENTS:
                    raise ValueError("a row is too long")
                if openers and tag_of(element) in openers:
                    yield element
                continue
            parents.pop()
            if tag_of(element) in tags:
                yield element
                held = 0
                if parents:
                    del parents[-1][:]
