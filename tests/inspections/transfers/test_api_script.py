"""The manual's script, run as its reader would run it."""

import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from inspections.accounts.tokens import issue_token
from inspections.sheets.models import Sheet
from tests.inspections.sheets.bench import SURVEYED, leak
from tests.inspections.transfers.files import as_csv

MANUAL = Path(__file__).parents[3] / "docs" / "api-sheets.md"


def test_it_uploads_a_survey_and_prints_the_verdict(settle, live_server, cast, licensed_system, tmp_path):
    (source,) = re.findall(r"```python\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    script, file = tmp_path / "leakage.py", tmp_path / "洩漏.csv"
    script.write_text(source, encoding="utf-8")
    environment = {"CATV_URL": live_server.url, "CATV_TOKEN": issue_token(user=cast.engineer), "no_proxy": "*"}

    def run(level):
        survey = {"table": "2", "header": SURVEYED, "rows": [leak("4.40"), leak(level, location="青禾街（虛構）")]}
        file.write_text(as_csv(survey), encoding="utf-8")
        # With no site-packages, so that it has nothing but the standard library and HTTP.
        command = [sys.executable, "-I", "-S", "-X", "utf8", script, str(licensed_system.pk), file]
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        with subprocess.Popen(command, env=os.environ | environment, **output) as process:
            try:
                for _turn in range(1000):
                    settle()
                    with suppress(subprocess.TimeoutExpired):
                        return process.communicate(timeout=0.1)[0].splitlines(), process.returncode
            finally:
                process.kill()
        raise AssertionError("The script never ended")

    def number():
        return Sheet.objects.latest("id").dossier.case.number

    (verdict, *notes), status = run("14 dBµV/m")
    assert (verdict, status) == (f"{number()}: pass", 0) and "converted from dBµV/m" in notes[0]
    (verdict, finding, *_notes), status = run("90")
    assert (verdict, status) == (f"{number()}: fail", 1) and re.match(r"  \[fail\] row 2: .*90", finding)
    (problem,), status = run("high")
    assert status == 1 and problem.startswith("Line 6") and "is not a number" in problem
