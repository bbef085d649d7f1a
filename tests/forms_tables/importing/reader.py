import io
from pathlib import Path

import pytest
from openpyxl import Workbook

from forms_tables.importing.reading import read_sheets
from forms_tables.tables.problems import SheetError

SAMPLES = Path(__file__).parents[2] / "data" / "samples"


def read_all(content, table=None, **options):
    return read_sheets(content.encode() if isinstance(content, str) else content, "pasted.txt", table=table, **options)


def read(content, table=None, **options):
    (only,) = read_all(content, table, **options)
    return only


def rows(content, table=None, **options):
    return [{k: v for k, v in row.items() if k != "as_typed"} for row in read(content, table, **options).sheet["rows"]]


def header(content, table=None, **options):
    return read(content, table, **options).sheet["header"]


def notes(content, table=None, **options):
    return "\n".join(note.en for sheet in read_all(content, table, **options) for note in sheet.notes)


def refusal(content, table=None, **options):
    with pytest.raises(SheetError) as caught:
        read_all(content, table, **options)
    assert all(problem.message.zh != problem.message.en for problem in caught.value.problems)
    return caught.value.message.en


def workbook(sheets, change=lambda book: None):
    book = Workbook()
    book.remove(book.active)
    for name, lines in sheets.items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    change(book)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
