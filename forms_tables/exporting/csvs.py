"""CSV for Excel: UTF-8 with a byte-order mark, and CRLF."""

import csv
import io
import re
from collections.abc import Sequence

from forms_tables.exporting.worksheets import Cell, Worksheet
from forms_tables.importing.literals import NEXT_WORKSHEET
from forms_tables.tables.values import tidy

# What Excel would turn into a number, a date, a time or a truth value, and save as something else.
_REINTERPRETED = re.compile(
    r"(?i)true|false|(?=.*\d)(?:[\W\de年月日時分秒上下午]|[ap]m|nt"
    r"|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+)+"
)
_SIGNED_NUMBER = re.compile(r"[-+][0-9.]+(E-?[0-9]+)?")


def _text(cell: Cell) -> str:
    plain = tidy(cell.text)
    if cell.words and not cell.text.startswith("'") and len(plain) < 40 and _REINTERPRETED.fullmatch(plain):
        return f"'{cell.text}"
    is_formula = plain.startswith(("=", "+", "-", "@")) and (cell.words or not _SIGNED_NUMBER.fullmatch(cell.text))
    return f"'{cell.text}" if is_formula else cell.text


def write(worksheets: Sequence[Worksheet]) -> bytes:
    out = io.StringIO()
    # With every cell in quotes, no semicolon or tab in someone's text can be taken for the separator.
    writer = csv.writer(out, quoting=csv.QUOTE_ALL, lineterminator="\r\n")
    for worksheet in worksheets:
        if len(worksheets) > 1:
            writer.writerow([NEXT_WORKSHEET, worksheet.name])
        for row in worksheet.rows:
            writer.writerow([_text(row[n]) if n in row else "" for n in range(len(worksheet.widths))])
    return out.getvalue().encode("utf-8-sig")
