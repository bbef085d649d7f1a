"""`catv-inspect check` on one small file, from the start of its process to the end, beside a bare interpreter."""

import os
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks._sheets import as_file, points
from benchmarks.measuring import Figure, in_turns

ROWS = 10
_BARE = "import json, decimal, csv"
_TARGETS = {"json": 1 / 5, "csv": 1 / 5, "xlsx": None}  # a workbook is opened in a second process


def _run(status: int, *command: str | Path) -> None:
    """With compiled bytecode, as in an installation."""
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    done = subprocess.run(command, capture_output=True, text=True, env=variables)
    if done.returncode != status or done.stderr:
        raise SystemExit(f"{command} ended with status {done.returncode}:\n{done.stderr}")


def measure() -> Iterator[Figure]:
    (sheet,) = points(1)
    sheet["rows"] = [row | {"cnr": "38.5"} for row in sheet["rows"][:ROWS]]
    program = Path(sys.executable).with_name("catv-inspect")
    with TemporaryDirectory() as folder:
        for kind, target in _TARGETS.items():
            file = Path(folder, f"sheet.{kind}")
            file.write_bytes(as_file([sheet], kind))
            ours, bare = in_turns(
                21, partial(_run, 1, program, "check", file), partial(_run, 0, sys.executable, "-c", _BARE)
            )
            yield Figure(f"`check` {ROWS} rows of {kind}, whole process", ours, bare, f"`{_BARE}`", target)
