import dataclasses
import inspect

import pytest

from build_steps import fields
from dplp import Box, Pallet
from dplp.problem import BOX_FIELDS, PALLET_FIELDS


@pytest.mark.parametrize(("record", "table"), [(Box, BOX_FIELDS), (Pallet, PALLET_FIELDS)])
def test_each_field_of_the_table_is_an_attribute_and_an_argument(record, table):
    assert [field.name for field in dataclasses.fields(record)] == list(table)
    assert list(inspect.signature(record).parameters) == list(table)


def test_the_pages_copy_of_the_table_is_current():
    assert fields.TARGET.read_text(encoding="utf-8") == fields.typescript(), "python -m build_steps.fields"
