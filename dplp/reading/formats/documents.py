"""JSON text to objects, with exact numbers."""

import json
import re
from decimal import Decimal
from typing import Any

from ...errors import InputError
from ...messages import Figure, Message, Quoted

DEEPEST = 32
_START = re.compile(r'\s*(```\w*\s*)?((//|#)[^\r\n]*+\s*+)*+(\{\s*(["\'}/]|\w+\s*:|\Z)|\[\s*([\[{\]]|\Z))')
_LINES = re.compile(r"\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*\{")
_NOT_SPACE = re.compile(r"\S")
_STRINGS = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*+"?', re.DOTALL)
_NOT_JSON = re.compile(rf"({_STRINGS.pattern})|//[^\r\n]*|,(?=\s*[\]}}])", re.DOTALL)


def without_comments(text: str) -> str:
    """Blanks out // comments and trailing commas, so that all else keeps its line and column."""
    return _NOT_JSON.sub(lambda match: match[1] or " " * len(match[0]), text)


def is_json(text: str, file_name: str = "") -> bool:
    return bool(_START.match(text)) or (file_name.lower().endswith(".json") and text.lstrip()[:1] in "{[")


def parse_json(text: str) -> Any:
    """Keeps decimals exact, and refuses a repeated key, which would otherwise hide the first one's value."""
    if fenced := re.match(r"\s*```\w*", text):
        text = "\n" * fenced[0].count("\n") + text[fenced.end() :].rstrip().removesuffix("```")
    if not text.strip():
        raise InputError(Message("reading.empty"))
    _require_shallow(text)
    decoder = json.JSONDecoder(
        parse_float=_decimal, parse_int=_integer, parse_constant=Decimal, object_pairs_hook=_unique
    )
    try:
        return _decode_lines(decoder, text) if _LINES.match(text) else decoder.decode(text)
    except json.JSONDecodeError as error:
        ends = error.pos >= len(text.rstrip())
        cause = Message("reading.json_ends") if ends else error.msg.removesuffix(" at").lower()
        line, column = Figure(error.lineno), Figure(error.colno)
        raise InputError(Message("reading.json_broken", line=line, column=column, cause=cause)) from None


def _decode_lines(decoder: json.JSONDecoder, text: str) -> list[Any]:
    """JSON Lines has one object on each line, and no list around them."""
    objects, end = [], 0
    while start := _NOT_SPACE.search(text, end):
        found, end = decoder.raw_decode(text, start.start())
        objects.append(found)
    return objects


def _require_shallow(text: str) -> None:
    """Checked before parsing, as in a browser too deep a recursion ends Python for good."""
    depth = 0
    for bracket in re.sub(r"[^\[\]{}]+", "", _STRINGS.sub("", text)):
        depth += 1 if bracket in "[{" else -1
        if depth > DEEPEST:
            raise InputError(Message("reading.json_too_deep", levels=DEEPEST))


def _decimal(text: str) -> Decimal:
    if len(text) > 200 or re.search(r"[eE][-+]?0*[1-9]\d{4}", text):
        raise InputError(Message("reading.json_number", start=text[:20]))
    return Decimal(text)


def _integer(text: str) -> int:
    return int(text if len(text) < 20 else _decimal(text))


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key, entry in pairs:
        if key in entries:
            raise InputError(Message("reading.json_repeats", key=Quoted(key)))
        entries[key] = entry
    return entries
