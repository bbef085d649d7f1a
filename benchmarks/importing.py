"""Importing a dossier of table 3 from one workbook, our own export of it, beside openpyxl only reading its cells.

Reading goes from the file's bytes to checked sheets, and includes starting the process that opens the workbook.
The preview also stores the file, places and judges each sheet, and stores what it shows. Confirming saves a revision
and an audit entry for each sheet, and queues its judging. Those two go through the services, on SQLite.
"""

import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import openpyxl  # type: ignore[import-untyped]

from benchmarks._scaling import ABOUT, processor_seconds, tenfold
from benchmarks._sheets import CHANNELS, LINE_UP, SHEETS, as_file, leaks, points
from benchmarks.measuring import Figure, in_child, in_turns
from forms_tables.importing.reading import read_sheets
from forms_tables.tables.normalising import Normalised
from forms_tables.tables.problems import MOST_ROWS

_A_POINT_FOR, _POINTS_ANYWAY = 12_500, 5  # subscribers


def read(file: bytes) -> list[Normalised]:
    return read_sheets(file, "")


def _openpyxl(file: bytes, *, read_only: bool) -> list[object]:
    return [list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(file), read_only, data_only=True)]


def _open(file: bytes) -> None:
    from forms_tables.importing.unpacking import unpack

    unpack(file, "xlsx")


def _through_services(file: bytes, sheets: int, times: int) -> tuple[float, float]:
    """The processor seconds of the preview and of confirming, each time into a new dossier of so many points."""
    from benchmarks._site import install

    with TemporaryDirectory() as folder:
        install(Path(folder), "")
        from catv_inspect.demo.cast import MIXED_SYSTEM, assemble
        from catv_inspect.demo.walking import Walker
        from inspections.accounts.models import Party
        from inspections.common.queue import run_due
        from inspections.transfers.confirming import confirm_upload
        from inspections.transfers.imports import start_upload

        cast, previews, confirmations = assemble(), [], []
        facts = {"subscribers": _A_POINT_FOR * (sheets - _POINTS_ANYWAY), "analog": LINE_UP, "digital": []}
        for number in range(times):
            system = cast.add_system(f"第{number}系統（虛構）", MIXED_SYSTEM | facts)
            dossier = Walker.start(cast, system, "self_inspection").dossier(Party.OPERATOR)
            start = partial(start_upload, actor=cast.engineer, target=dossier, name="readings.xlsx", content=file)
            previews.append(processor_seconds(start) + processor_seconds(run_due))
            confirm = partial(confirm_upload, actor=cast.engineer, upload=dossier.uploads.get(), reading=1)
            confirmations.append(processor_seconds(confirm))
            if (saved := dossier.sheets.filter(table="3", version=1).count()) != sheets:
                raise RuntimeError(f"{saved} of {sheets} sheets were imported")
        return median(previews), median(confirmations)


def measure() -> Iterator[Figure]:
    file, large = as_file(points(SHEETS), "xlsx"), as_file(points(10 * SHEETS), "xlsx")
    work = f"import {SHEETS} sheets of {CHANNELS} channels"
    ours, usual, streamed = in_turns(
        5, partial(read, file), partial(_openpyxl, file, read_only=False), partial(_openpyxl, file, read_only=True)
    )
    yield Figure(f"{work}: read and check", ours, usual, "openpyxl", 1)
    yield Figure(f"{work}: read and check", ours, streamed, "openpyxl, `read_only`")
    preview, confirm = in_child(_through_services, file, SHEETS, 3).value
    usual = median(processor_seconds(partial(_openpyxl, file, read_only=False)) for _ in range(3))
    yield Figure(f"{work}: upload to preview", preview, usual, "openpyxl", unit="CPU s")
    yield Figure(f"{work}: preview and confirm", preview + confirm, usual, "openpyxl", unit="CPU s")

    work = f"import {10 * SHEETS} sheets"
    yield from tenfold(f"{work}: read and check", read, file, large)
    yield from tenfold(f"{work}: the opening process", _open, file, large)
    whole = sum(in_child(_through_services, large, 10 * SHEETS, 1).value)
    yield Figure(f"{work}: preview and confirm", whole, 10 * (preview + confirm), "ten times a tenth", ABOUT, "CPU s")
    small, large = (as_file(leaks(rows), "csv") for rows in (MOST_ROWS // 10, MOST_ROWS))
    yield from tenfold(f"import a CSV of {MOST_ROWS:,} leaks: read and check", read, small, large)
