"""Text files: their encoding, and what parts their cells."""

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from forms_tables.importing.grids import TOO_LONG, UNKNOWN_KIND, Grid, Line, check_size
from forms_tables.importing.headings import is_number
from forms_tables.importing.names import is_name
from forms_tables.importing.remarks import problem_at
from forms_tables.tables.problems import SheetError
from forms_tables.tables.values import visible
from forms_tables.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_SEPARATORS = ("\t", ",", ";", "|", "，")
_DECLARED = re.compile(r'"?sep=([\t,;|])"?(?=[\r\n])', re.IGNORECASE)
_STRAY_NUL = re.compile(r'\0[^\0\s,;|"]')  # not one that pads the end of a cell, as in fixed-width exports
_ROWS_OF_A_WORKSHEET = 2**20  # a spreadsheet may save all of them, blank


def decode(data: bytes) -> tuple[str, list[Text]]:
    """The text, and a note where its encoding was not marked and is not UTF-8."""
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    failures = []
    for encoding in marked or _unmarked(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            failures.append((error.start, encoding))
            continue
        if _STRAY_NUL.search(text) or re.match(r"(?i)\s*(%PDF|<[?!]?[a-z]|\{\\rtf)", text):
            raise SheetError(UNKNOWN_KIND)
        name = {"cp950": "Big5 (cp950)"}.get(encoding, encoding.upper())
        note = Text("檔案以 {name} 編碼讀取", "The file was read as {name}").format(name=name)
        return text, [] if marked or encoding == "utf-8" else [note]
    if b"\0" in data and not marked:
        raise SheetError(UNKNOWN_KIND)
    start, encoding = max(failures)
    cause = Text(
        "有無法辨識的字元編碼，請另存為「CSV UTF-8」",
        "the encoding is not UTF-8, UTF-16 or Big5: save it as “CSV UTF-8”",
    )
    raise SheetError([problem_at(data[:start].decode(encoding, "replace").count("\n") + 1, None, cause)])


def _unmarked(data: bytes) -> list[str]:
    """UTF-16 gives itself away: every digit and separator has a zero byte, always on the same side."""
    even, odd = data[0:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(data[:4000]) // 20):
        return ["utf-16-be" if even > odd else "utf-16-le"]
    return ["utf-8", "cp950"]


def read_grid(text: str) -> Grid:
    if max(text.count("\n"), text.count("\r")) > _ROWS_OF_A_WORKSHEET:
        raise SheetError(TOO_LONG)
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = _find_separator(text[:20_000])
    lines: list[Line] = []
    for line in _split(text, separator):
        lines.append(line)
        check_size(len(lines))
    return Grid(lines, separator=" " if separator == "  " else separator)


def _find_separator(sample: str) -> str:
    """The right separator is the one that brings out headings; counting commas would be fooled by a footnote."""
    found = {separator: _headings_found(sample, separator) for separator in _SEPARATORS}
    if any(found.values()):
        return max(found, key=found.__getitem__)
    # Spaces come last: they also bring headings out of `Channel ID` and `Lock Status`.
    spaced = (spaces for spaces in ("  ", " ") if _headings_found(sample, spaces) > 1)
    in_most_lines = max(",;|", key=lambda separator: sum(separator in line for line in sample.splitlines()))
    return next(spaced, "\t" if "\t" in sample else in_most_lines)


def _headings_found(sample: str, separator: str) -> int:
    most = 0
    # The sample may end inside quotes. A real fault is reported when the whole file is split.
    with suppress(SheetError):
        for line in islice(_split(sample, separator), 60):
            cells = line.filled[:40] if len(line.cells) > 1 else []
            most = max(most, sum(not is_number(cell) and is_name(cell) for cell in cells))
    return most


def _split(text: str, separator: str) -> Iterator[Line]:
    for number, cells in _records(text, separator):
        if not "".join(cells).strip():
            continue
        if len(cells) > 100:
            check_size(0, next(n for n in range(len(cells), 0, -1) if cells[n - 1].strip()))
        cells = [visible(cell).strip() for cell in cells[:1000]]
        if any(cells):
            yield Line(number, cells)


def _is_well_quoted(text: str, separator: str) -> bool:
    """If so, spaces after a quotation mark are part of a cell."""
    try:
        deque(csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True), 0)
    except csv.Error:
        return False
    return True


def _records(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    if not separator.strip(" "):
        gap = re.compile(r"\s{2,}|\t" if separator == "  " else r"\s+")
        for number, line in enumerate(io.StringIO(text, newline=None), 1):
            yield number, gap.split(line.strip(), 1000)
        return
    # Strict, since a quote that is never closed would otherwise swallow the rows below it.
    loose = re.sub(rf'" +(?=[{separator}\r\n]|\Z)', '"', text)
    text = text if loose == text or _is_well_quoted(text, separator) else loose
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    number = 1
    try:
        for cells in reader:
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        cause = Text('引號（"）沒有成對，或儲存格過長', 'a quotation mark (") is out of place, or a cell is too long')
        raise SheetError([problem_at(number, None, cause)]) from None
