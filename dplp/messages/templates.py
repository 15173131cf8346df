"""The English templates, in the part of ICU MessageFormat that the page formats too.

    {name}
    {count, plural, =0 {no box} one {# box} other {# boxes}}
    {side, select, length {at each end} other {on each side}}

There is no escape: a template holds no brace of its own, and no apostrophe before a brace.
"""

import json
import pkgutil
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

#: Text, or a value's name with its cases, of which a plain `{name}` has none.
Part: TypeAlias = str | tuple[str, dict[str, list["Part"]]]


@cache
def templates_of(area: str) -> dict[str, str]:
    templates: dict[str, str] = json.loads(pkgutil.get_data(__package__, f"en/{area}.json") or b"")
    return templates


def all_keys() -> list[str]:
    areas = sorted(path.stem for path in Path(__file__).with_name("en").glob("*.json"))
    return [f"{area}.{name}" for area in areas for name in templates_of(area)]


def names_in(key: str) -> set[str]:
    """The names of the values that a template uses."""
    return _names(parts_of(key))


def _names(parts: list[Part]) -> set[str]:
    values = [part for part in parts if not isinstance(part, str)]
    return {name for name, _ in values}.union(
        *(_names(case) for _, cases in values for case in cases.values())
    )


def has_template(key: str) -> bool:
    area, _, name = key.partition(".")
    return name in templates_of(area)


@cache
def parts_of(key: str) -> list[Part]:
    area, _, name = key.partition(".")
    return parse(templates_of(area)[name])


def parse(template: str) -> list[Part]:
    return _parse(re.split(r"([{}])", template)[::-1], None)


def _parse(tokens: list[str], counted: str | None) -> list[Part]:
    """Takes tokens off the end, up to a closing brace. `counted` names the value that # stands for."""
    parts: list[Part] = []
    while tokens and (token := tokens.pop()) != "}":
        if token == "{":
            parts.append(_parse_value(tokens))
        elif counted and "#" in token:
            before, *others = token.split("#")
            parts.append(before)
            for text in others:
                parts += [(counted, {}), text]
        else:
            parts.append(token)
    return parts


def _parse_value(tokens: list[str]) -> Part:
    name, *choice = (word.strip() for word in tokens.pop().split(","))
    kind, case = choice or ("", "")
    cases = {}
    while tokens.pop() == "{":
        cases[case] = _parse(tokens, name if kind == "plural" else None)
        case = tokens.pop().strip()
    return name, cases


def fill(parts: list[Part], values: Mapping[str, Any]) -> str:
    pieces = []
    for part in parts:
        if isinstance(part, str):
            pieces.append(part)
            continue
        name, cases = part
        value = values[name]
        pieces.append(fill(cases[_case(cases, value)], values) if cases else english(value))
    return "".join(pieces)


def english(value: object) -> str:
    return f"{value:,}" if isinstance(value, int) else str(value)


def _case(cases: Mapping[str, object], value: object) -> str:
    fitting = [value] if isinstance(value, str) else [f"={value}", "one" if value == 1 else "other"]
    return next((case for case in fitting if case in cases), "other")
