"""The styles of an OpenDocument spreadsheet that hide a sheet, or that a condition shows a unit with."""

import re
from xml.etree.ElementTree import Element

from ..text.spelling import unit_named
from .archive import attributes_of, tag_of
from .conditional_formats import Rule, area_of, condition_of

STYLE_TAGS = frozenset({"style", "number-style"})
_SHEET_NAME = re.compile(r"\$?('[^']*'|[^ :.']*)\.")


class OdsStyles:
    def __init__(self) -> None:
        self.hiding: set[str] = set()
        #: The unit that each number style shows, and the number style of each cell style.
        self._units: dict[str, str] = {}
        self._number_styles: dict[str, str] = {}

    def add(self, style: Element) -> None:
        own = attributes_of(style)
        name = own.get("name", "")
        if tag_of(style) == "number-style":
            if unit_named(text := "".join(style.itertext()).strip()):
                self._units[name] = text
        elif any(attributes_of(part).get("display") == "false" for part in style):
            self.hiding.add(name)
        else:
            self._number_styles[own.get("display-name", name)] = own.get("data-style-name", "")

    def rules_in(self, formatting: Element) -> list[Rule]:
        ranges = _SHEET_NAME.sub("", attributes_of(formatting).get("target-range-address", "")).split()
        rules = []
        for priority, own in enumerate(map(attributes_of, formatting)):
            if unit := self._units.get(self._number_styles.get(own.get("apply-style-name", ""), "")):
                test = own.get("value", "").replace("!=", "<>")
                operand = test.lstrip("<=>")
                condition = condition_of(test.removesuffix(operand), operand)
                rules += [Rule(priority, area_of(cells), f'0 "{unit}"', condition) for cells in ranges]
        return rules
