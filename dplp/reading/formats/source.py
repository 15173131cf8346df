"""Gets a file's bytes, and turns away what is too large or no table at all."""

import os
from typing import IO, TypeAlias

from ...errors import InputError

MAX_BYTES = 10 * 2**20

Source: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

SAVE_AS = "Open it in a spreadsheet program and save it as XLSX or CSV."
NO_TABLE = "dplp reads box lists as CSV, TSV, XLSX or JSON."
OLD_EXCEL = f"This is an old Excel file (.xls). {SAVE_AS}"
_OLD_EXCEL_STARTS = (b"\xd0\xcf\x11\xe0", b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00")
_OTHER_FORMATS = {
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF89a": "a picture",
    b"\x1f\x8b": "a compressed file",
    b"{\\rtf": "a text document",
    b"SQLite format 3\0": "a database",
}


def load(source: Source, limit: int = MAX_BYTES) -> bytes:
    """Reads at most one byte past the limit, so an endless stream costs no more than a large file."""
    try:
        if isinstance(source, bytes | bytearray):
            data: bytes | str = bytes(source)
        elif isinstance(source, str | os.PathLike):
            with open(source, "rb") as file:
                data = file.read(limit + 1)
        elif hasattr(source, "read"):
            data = source.read(limit + 1)
        else:
            raise InputError(f"Give a path, an open file or bytes to read, not a {type(source).__name__}.")
        data = data.encode() if isinstance(data, str) else data
    except InputError:
        raise
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Can't read {name_of(source)[-200:] or 'the file'}: {cause}.") from None
    if len(data) > limit:
        raise InputError(f"The file is too large: the limit is {limit >> 20} MB.")
    return data


def name_of(source: Source) -> str:
    return os.fspath(source) if isinstance(source, str | os.PathLike) else ""


def is_workbook(data: bytes) -> bool:
    """Goes by content, as exports often carry the wrong extension. Raises for what can't be a table."""
    if data.startswith(_OLD_EXCEL_STARTS):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError("This workbook is protected by a password. Save a copy without one, as XLSX.")
        raise InputError(OLD_EXCEL)
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"This is {kind}, not a table. {NO_TABLE}")
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))
