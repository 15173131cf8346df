from decimal import Decimal

import pytest

from dplp.messages import FieldName, Length, Listing, Message, Percent, Weight, to_data
from dplp.messages.recognise import recognise
from dplp.messages.templates import all_keys, parts_of
from tests.messages.test_templates import values_in

NAMES = ["Tea", "400 mm", "Salt, pepper and oil", "Rice was left out: it is", "12"]


def counted(count, name):
    return Message("solving.count_of", count=count, box=name)


@pytest.mark.parametrize("name", NAMES)
def test_a_note_gets_its_key_and_typed_values_back_whatever_a_box_is_called(name):
    size, deck = Length((Decimal("8.3"), 4), "in"), Length((48, 40), "in")
    notes = [
        Message("solving.unsupported", box=name, left_out="yes", size=size, share=Percent(0.7), deck=deck),
        Message(
            "solving.left_over", boxes=Listing([counted(1200, name), counted(1, "Tea"), counted(2, name)])
        ),
        Message("solving.not_used", boxes=Listing([name, "Tea"]), count=2),
        Message("solving.ends_at_height", layers=1, limit=Length(1800, "mm")),
        Message("warning.over_rating", weight=Weight(2000.5, "kg"), rating=Weight(1500, "kg"), pallet=name),
        Message("problem.box_rounded", field=FieldName("width"), box=name, given=0.25, rounded=0.3),
    ]
    for note in notes:
        assert to_data(recognise(str(note), NAMES)) == to_data(note)


def test_the_english_of_every_kind_of_note_is_recognised():
    keys = [key for key in all_keys() if key.startswith(("solving.", "warning.", "packing."))]
    notes = [Message(key, **{name: 7 for name, _ in values_in(parts_of(key))}) for key in keys]
    sentences = [note for note in notes if note.endswith(".") and not note.key.endswith(".page")]
    assert len(sentences) > 20
    assert [recognise(str(note)).key for note in sentences] == [note.key for note in sentences]


@pytest.mark.parametrize("text", ["", "Box lids go on top.", "3 of them", "{count}", "Not used: " * 5_000])
def test_other_text_stays_as_it_is(text):
    assert to_data(recognise(text)) == {"text": text.strip()}
