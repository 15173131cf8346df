"""Problems and files for the tests of the runtime."""

import io

import openpyxl


def workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Name", "Length (mm)", "Width (mm)"])
    book.active.append(["Café", 400, 300])
    book.save(file)
    return file.getvalue()


def upload(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def problem(pallet, *boxes):
    """From a pallet's (length, width) and boxes' (length, width), each perhaps with a dict of more."""

    def fields(length, width, more=None):
        return {"length": length, "width": width, **(more or {})}

    named = [{"name": chr(ord("A") + index), **fields(*box)} for index, box in enumerate(boxes)]
    return {"format": 1, "unit": "mm", "pallet": fields(*pallet), "boxes": named}


TEN_BOXES = problem((1200, 1000), (400, 300))
EIGHT_BOXES = problem((1200, 800), (400, 300))
THREE_PALLETS = problem((1200, 800, {"max_height": 500}), (400, 300, {"height": 250, "quantity": 40}))

# So many odd sizes that the search goes on for as long as it is allowed.
ENDLESS = problem(
    (1200, 1000),
    *[
        (101 + 37 * n % 211, 83 + 53 * n % 127, {"value": 900 + 71 * n % 400, "quantity": 3})
        for n in range(20)
    ],
)
