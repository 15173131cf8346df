import copy
import json
import pickle
from decimal import Decimal

import pytest

from dplp import InputError, NoAnswer
from dplp.errors import Fault
from dplp.messages import FieldName, Figure, Length, Listing, Message, Percent, Quoted, Weight, to_data
from dplp.messages.templates import fill, parse, templates_of


@pytest.mark.parametrize(
    ("value", "english", "data"),
    [
        ("Tea {x} #", "Tea {x} #", "Tea {x} #"),
        (1200, "1,200", 1200),
        (Figure(1200), "1200", {"figure": 1200}),
        (Decimal("1E+3"), "1000", {"figure": 1000}),
        (Length((Decimal("8.30"), 4), "in"), "8.3 × 4 in", {"length": [8.3, 4], "unit": "in"}),
        (Weight(0.5, "kg"), "0.5 kg", {"weight": 0.5, "unit": "kg"}),
        (Percent(Decimal("0.7")), "70%", {"percent": 0.7}),
        (Quoted("Tea"), "'Tea'", {"quoted": "Tea"}),
        (Quoted(lambda: 0), "a function", "a function"),
        (FieldName("gap"), "gap", {"field": "gap"}),
        (Listing(["a", "b", 3], "or"), "a, b or 3", {"list": ["a", "b", 3], "joint": "or"}),
        (Message("common.more", count=2), "… and 2 more.", {"key": "common.more", "values": {"count": 2}}),
    ],
)
def test_a_value_reads_as_english_reaches_the_page_as_data_and_can_be_copied(value, english, data):
    message = Message("common.list", list=value)
    for same in (message, copy.deepcopy(message), pickle.loads(pickle.dumps(message))):
        assert same == english
        said = json.loads(json.dumps(to_data(same)))
        assert said == {"text": english, "key": "common.list", "values": {"list": data}}


@pytest.mark.parametrize(
    ("count", "side", "text"),
    [(0, "end", "none, #1"), (1, "end", "1 box at the end, #1"), (1200, "top", "1,200 boxes, #1")],
)
def test_plurals_and_choices(count, side, text):
    template = (
        "{n, plural, =0 {none} one {# box{at, select, end { at the {at}} other {}}} other {# boxes}}, #1"
    )
    assert fill(parse(template), {"n": count, "at": side}) == text


def test_plain_text_reaches_the_page_without_a_key():
    assert to_data("As it is.") == {"text": "As it is."}


def test_the_page_gets_its_own_wording_where_there_is_one(monkeypatch):
    monkeypatch.setitem(templates_of("common"), "more.page", "{count} others")
    message = Message("common.list", list=Listing([Message("common.more", count=2)]))
    assert (message, to_data(message)["text"]) == ("… and 2 more.", "2 others")


def test_errors_keep_their_keys_through_pickling():
    message = Message("common.more", count=2)
    for error in (InputError.of([Fault(message)]), NoAnswer(message)):
        copied = pickle.loads(pickle.dumps(error))
        assert (str(copied), copied.message.key) == ("… and 2 more.", "common.more")
