import pytest

from dplp import InputError
from dplp.formats import Format

THIRD = Format("result", (lambda old: old | {"second": True}, lambda old: old | {"third": True}))


@pytest.mark.parametrize(
    ("document", "added"),
    [({}, ["second", "third"]), ({"format": 2}, ["third"]), ({"format": 3}, [])],
)
def test_a_document_takes_each_upgrade_after_its_own_format(document, added):
    assert list(THIRD.open(document)) == added


@pytest.mark.parametrize(
    ("number", "words"), [(4, "reads format 3. Update"), (0, "no such format"), ("new", "whole number")]
)
def test_a_format_that_is_not_known_is_refused(number, words):
    with pytest.raises(InputError, match=words):
        THIRD.open({"format": number})
