"""The process that opens a workbook: its bytes on standard input, and its cells as JSON on standard output."""

import gc
import io
import json
import sys
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from forms_tables.importing.grids import MOST_SHEETS, MOST_UNPACKED, TOO_LONG, TOO_MANY, Line, check_size
from forms_tables.importing.marks import PERCENT, READERS, Marks
from forms_tables.tables.problems import SheetError
from forms_tables.tables.values import visible
from forms_tables.text import Text

_MOST_MEMORY = 1536 * 2**20
_NUMBERS = (float, int)  # but not bool
_TOO_HEAVY = 3  # an exit status
_LOCKED = Text("活頁簿設有密碼，請另存一份沒有密碼的", "The workbook has a password: save a copy without one")


def _as_text(value: object) -> str:
    if type(value) in _NUMBERS:
        return f"{value:.15g}"
    return f"{value:%Y-%m-%d %H:%M:%S}" if isinstance(value, datetime) else visible(str(value)).strip()


def _lines(sheet: CalamineSheet, marks: Marks, so_far: int) -> list[Line]:
    rows = sheet.to_python(skip_empty_area=False)
    for (row, column), mark in marks.cells.items():
        if mark != PERCENT:
            check_size(0, column + 1)
            rows += [[] for _ in range(len(rows), row + 1)]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = mark
        elif row < len(rows) and column < len(rows[row]) and type(rows[row][column]) in _NUMBERS:
            rows[row][column] = f"{Decimal(_as_text(rows[row][column])).scaleb(2):f}%"
    lines = []
    for row, values in enumerate(rows):
        if values.count("") == len(values):
            continue
        cells = list(map(_as_text, values))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            lines.append(Line(row + 1, cells))
            check_size(so_far + len(lines), len(cells))
    return lines


def unpack(data: bytes, kind: str) -> list[dict[str, Any]]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    if len(workbook.sheet_names) > MOST_SHEETS:
        raise SheetError(TOO_MANY)
    all_marks, sheets, count, size = READERS[kind](data), [], 0, 0
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet, marks = workbook.get_sheet_by_name(about.name), all_marks.get(about.name, Marks())
        lines = _lines(sheet, marks, count)
        count += len(lines)
        # One stored string can stand in any number of cells.
        if (size := size + sum(sum(map(len, line.cells)) for line in lines)) > MOST_UNPACKED // 4:
            raise SheetError(TOO_LONG)
        last = lines[-1].number if lines else 0
        merged = [
            (row + 1, left)
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or marks.merged
            for row in range(top + 1, min(bottom + 1, last))
        ]
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append({"name": about.name, "hidden": hidden, "lines": lines, "merged": merged})
    return sheets


def main(kind: str) -> None:
    with suppress(ImportError, ValueError, OSError):  # not every system has these limits
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    gc.disable()  # nothing here makes cycles worth the time that looking for them takes
    answer: dict[str, Any]
    try:
        answer = {"sheets": unpack(sys.stdin.buffer.read(), kind)}
    except SheetError as error:
        answer = {"error": error.message.to_json()}
    except PasswordError:
        answer = {"error": _LOCKED.to_json()}
    except MemoryError:
        sys.exit(_TOO_HEAVY)
    except ImportError:
        raise
    except BaseException as error:  # A damaged file raises almost anything, and a panic in Rust is no `Exception`.
        if "limit exceeded" in str(error):
            sys.exit(_TOO_HEAVY)
        answer = {"error": None}
    sys.stdout.write(json.dumps(answer))


if __name__ == "__main__":
    main(sys.argv[1])
