"""Writes rows of cells as each kind of spreadsheet."""

import io
import zipfile
from html import escape

import xlwt

_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "style")
)


def xls(rows, change=None):
    """An XLS file with these rows, after `change` has had its sheet."""
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Boxes", cell_overwrite_ok=True)
    for number, row in enumerate(rows):
        for index, cell in enumerate(row):
            sheet.write(number, index, cell)
    if change:
        change(sheet)
    book.save(file)
    return file.getvalue()


def ods_cell(cell, attributes="", shown=None):
    kind = '"string"' if isinstance(cell, str) else f'"float" office:value="{cell}"'
    text = escape(shown or str(cell))
    return (
        f"<table:table-cell office:value-type={kind} {attributes}><text:p>{text}</text:p></table:table-cell>"
    )


def ods_row(cells, attributes=""):
    """A cell that starts with < is taken as XML."""
    xml = "".join(cell if str(cell).startswith("<") else ods_cell(cell) for cell in cells)
    return f"<table:table-row {attributes}>{xml}</table:table-row>"


def ods_content(sheet, styles="", root="document-content"):
    body = f'<office:spreadsheet><table:table table:name="Boxes">{sheet}</table:table></office:spreadsheet>'
    inside = f"{styles}<office:body>{body}</office:body>"
    return f'<?xml version="1.0"?><office:{root} {_NAMESPACES}>{inside}</office:{root}>'


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else None)
    return file.getvalue()


def ods_of(sheet, styles=""):
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": mimetype, "content.xml": ods_content(sheet, styles)})


def ods(rows):
    return ods_of("".join(map(ods_row, rows)))


def flat_ods(rows):
    return ods_content("".join(map(ods_row, rows)), root="document").encode()


def web_page(rows):
    lines = ("<tr>" + "".join(f"<td>{escape(str(cell))}</td>" for cell in row) + "</tr>" for row in rows)
    return f"<html><body><table>{''.join(lines)}</table></body></html>".encode()


def excel_xml(rows):
    def cell_xml(cell):
        kind = "String" if isinstance(cell, str) else "Number"
        return f'<Cell><Data ss:Type="{kind}">{escape(str(cell))}</Data></Cell>'

    table = "".join(f"<Row>{''.join(map(cell_xml, row))}</Row>" for row in rows)
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    sheet = f'<Worksheet ss:Name="Boxes"><Table>{table}</Table></Worksheet>'
    return f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">{sheet}</Workbook>'.encode()
