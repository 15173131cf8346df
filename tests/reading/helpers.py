"""Short ways to read a list and look at the outcome."""

import io

import openpyxl
import pytest

import dplp

TEA = {"name": "Tea", "length": 400, "width": 300}
RICE = {"name": "Rice", "length": 575, "width": 195}


def read(content, pallet="epal1", **options):
    return dplp.read(content.encode() if isinstance(content, str) else content, pallet, **options)


def boxes(content, **options):
    return read(content, **options).to_dict()["boxes"]


def notes(content, **options):
    return " ".join(read(content, **options).notes)


def refusal(content, **options):
    with pytest.raises(dplp.InputError) as caught:
        read(content, **options)
    return str(caught.value)


def workbook(rows, change=None):
    """An XLSX file with these rows, after `change` has had its first sheet."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
