"""The templates against the source that uses them."""

import ast
import json
import re
from pathlib import Path

import dplp
from dplp.messages.templates import parse

PACKAGE = Path(dplp.__file__).parent
TEMPLATES = {
    f"{path.stem}.{name}": template
    for path in (PACKAGE / "messages/en").glob("*.json")
    for name, template in json.loads(path.read_bytes()).items()
}
SOURCES = [path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py")]
AREAS = "|".join({key.partition(".")[0] for key in TEMPLATES})
KEYS_USED = {
    key
    for source in SOURCES
    for key in re.findall(rf'"((?:{AREAS})\.[a-z0-9_]+)"', source)
    if not key.endswith((".json", ".csv", ".svg"))
}


def values_in(parts):
    for part in parts:
        if not isinstance(part, str):
            yield part
            for case in part[1].values():
                yield from values_in(case)


def names_in(key):
    return {name for name, _ in values_in(parse(TEMPLATES[key]))}


def test_every_key_that_is_used_has_a_template():
    assert KEYS_USED - TEMPLATES.keys() == set()


def test_every_template_is_used():
    assert {key.removesuffix(".page") for key in TEMPLATES} - KEYS_USED == set()


def test_a_message_is_given_the_values_that_its_template_names():
    calls = [
        node
        for source in SOURCES
        if "Message(" in source
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "Message"
    ]
    assert calls
    for call in calls:
        given = {keyword.arg for keyword in call.keywords}
        if isinstance(call.args[0], ast.Constant) and None not in given:
            key = call.args[0].value
            assert (
                names_in(key) | (names_in(f"{key}.page") if f"{key}.page" in TEMPLATES else set()) == given
            ), key


def test_templates_mean_the_same_in_full_icu():
    for key, template in TEMPLATES.items():
        assert not re.search("'['{}#]", template), f"{key}: ICU takes this apostrophe as an escape"
        assert template.count("{") == template.count("}"), key
        for name, cases in values_in(parse(template)):
            assert name.isidentifier() and (not cases or "other" in cases), key
