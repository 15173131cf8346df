"""Gets a file's bytes, and turns away what is too large or no table at all."""

import os
from typing import IO, TypeAlias

from ...errors import InputError
from ...messages import Message

MAX_BYTES = 10 * 2**20

Source: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]

#: The cures that several errors end in.
SAVE_AS = Message("reading.save_as")
FORMATS_READ = Message("reading.formats_read")
_OTHER_FORMATS = {
    b"%PDF-": "pdf",
    b"\x89PNG": "picture",
    b"\xff\xd8\xff": "picture",
    b"GIF89a": "picture",
    b"\x1f\x8b": "compressed",
    b"{\\rtf": "text",
    b"SQLite format 3\0": "database",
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
            raise InputError(Message("reading.bad_source", kind=type(source).__name__))
        data = data.encode() if isinstance(data, str) else data
    except InputError:
        raise
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(
            Message("reading.unreadable", file=name_of(source)[-200:] or "-", cause=str(cause))
        ) from None
    if len(data) > limit:
        raise InputError(Message("reading.too_large", megabytes=limit >> 20))
    return data


def name_of(source: Source) -> str:
    return os.fspath(source) if isinstance(source, str | os.PathLike) else ""


def refuse_other_formats(data: bytes) -> None:
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise not_a_table(kind)


def not_a_table(kind: str) -> InputError:
    return InputError(Message("reading.not_a_table", kind=kind, cure=FORMATS_READ))
