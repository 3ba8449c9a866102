import io
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl

SHEET = "xl/worksheets/sheet1.xml"


def workbook(rows, title="Sheet", adjust=None):
    book = openpyxl.Workbook()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    if adjust:
        adjust(book.active)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def with_part(content, name, change):
    """The workbook with one of its XML files changed."""
    file = io.BytesIO()
    with (
        ZipFile(io.BytesIO(content)) as old,
        ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for part in old.namelist():
            new.writestr(part, change(old.read(part)) if part == name else old.read(part))
    return file.getvalue()
