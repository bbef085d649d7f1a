"""A list as a spreadsheet."""

import io
import re
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.http import FileResponse
from django.utils import timezone

from forms_tables.exporting.worksheets import GENERAL, Cell, Look, Worksheet, width_of
from forms_tables.exporting.writing import FORMATS
from inspections.common.components import roc
from inspections.common.lists.columns import Column, is_number, read

_HEADING, _WORDS, _NUMBER = Look(fill="#DDE6F0", bold=True, wrap=True), Look(wrap=True), Look(align="right")
_WIDEST = 60
_LONGEST_NAME = 31  # Excel's limit, in UTF-16 units


def _cell(column: Column, row: Any) -> Cell:
    value = read(row, column.value)
    text = column.text(value)
    if not is_number(value):
        return Cell(text, _WORDS, words=not isinstance(value, date))
    places = text.partition(".")[2] if isinstance(value, Decimal) else ""
    return Cell(text, _NUMBER, f"0.{'0' * len(places)}" if places else GENERAL)


def spreadsheet(name: object, columns: Sequence[Column], rows: Iterable[Any], extension: str) -> FileResponse:
    lines = [{n: Cell(str(column.label), _HEADING, words=True) for n, column in enumerate(columns)}]
    lines += [{n: _cell(column, row) for n, column in enumerate(columns)} for row in rows]
    widths = [min(_WIDEST, max(width_of(line[n].text) for line in lines) + 3) for n in range(len(columns))]
    title = " ".join(re.findall(r"\w+", str(name)))
    tab = title.encode("utf-16-le")[: 2 * _LONGEST_NAME].decode("utf-16-le", "ignore").strip()
    written = FORMATS[extension].write([Worksheet(tab, widths, lines, headings=range(1))])
    return FileResponse(
        io.BytesIO(written),
        as_attachment=True,
        filename=f"{title}-{roc(timezone.localdate()).replace('/', '')}.{extension}",
        content_type=FORMATS[extension].media_type,
    )
