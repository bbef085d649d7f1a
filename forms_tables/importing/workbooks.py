"""Workbooks: xlsx, xls and ods.

They are opened in a process of their own. calamine lays a worksheet out in full, so a small file with one far-off cell
asks for gigabytes, and Rust ends the whole process when it cannot have them.
"""

import io
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from forms_tables.importing.grids import MOST_UNPACKED, UNKNOWN_KIND, Grid, Line
from forms_tables.tables.problems import SheetError
from forms_tables.text import Text

_MOST_SECONDS = 60
_DAMAGED = Text("活頁簿已損毀或不完整，請重新存檔", "The workbook is damaged or cut short: save it again")
_TOO_HEAVY = Text(
    "活頁簿已損毀，或使用範圍過大；請把表格複製到新的活頁簿",
    "The workbook is damaged, or its used range is too large: copy the table to a new workbook",
)


def _kind_of(data: bytes) -> str:
    """From the archive's directory alone, so that nothing is unpacked before its size is known."""
    if not data.startswith(b"PK"):
        return "xls"
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            sizes = [(member.filename, member.file_size) for member in archive.infolist()]
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise SheetError(_DAMAGED) from None
    if sum(size for _, size in sizes) > MOST_UNPACKED:
        limit = Text("檔案解壓縮後超過 {n} MB 的上限", "Unpacked, the file is over the limit of {n} MB")
        raise SheetError(limit.format(n=MOST_UNPACKED >> 20))
    for name, _ in sizes:
        if kind := {"xl/workbook.xml": "xlsx", "content.xml": "ods"}.get(name):
            return kind
    raise SheetError(UNKNOWN_KIND)


def read_grids(data: bytes) -> list[Grid]:
    command = [sys.executable, "-P", "-m", "forms_tables.importing.unpacking", _kind_of(data)]
    path = os.pathsep.join([str(Path(__file__).parents[2]), *filter(None, sys.path)])
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=_MOST_SECONDS, env={**os.environ, "PYTHONPATH": path}
        )
    except subprocess.TimeoutExpired:
        raise SheetError(_TOO_HEAVY) from None
    if done.returncode == 1:
        # Python's own status for a fault, such as a missing library: the file is not to blame.
        raise RuntimeError(done.stderr.decode(errors="replace"))
    if done.returncode:
        raise SheetError(_TOO_HEAVY)
    answer = json.loads(done.stdout)
    if "error" in answer:
        raise SheetError(Text(**answer["error"]) if answer["error"] else _DAMAGED)
    return [
        Grid(
            [Line(*line) for line in sheet["lines"]],
            sheet["name"],
            hidden=sheet["hidden"],
            merged=frozenset((line, column) for line, column in sheet["merged"]),
        )
        for sheet in answer["sheets"]
    ]
