import io
import json

import pytest
from pyhanko.pdf_utils.reader import PdfFileReader

from catv_inspect.cli import main
from forms_tables import text
from tests.forms_tables.importing.reader import SAMPLES

GROUNDS = SAMPLES / "grounding_as_saved.csv"


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(text, "_current", text._current)  # the command sets the language for the whole process

    def run(*words, output=tmp_path / "out.pdf"):
        status = main(["print", *map(str, words), "-o", str(output), "--lang", "en"])
        return status, output.read_bytes() if output.exists() else None, capsys.readouterr().err

    return run


def test_a_failing_sheet_is_printed_with_its_readings(run):
    status, pdf, said = run(GROUNDS)
    attached = PdfFileReader(io.BytesIO(pdf)).root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"]["/F"].data
    assert status == 0 and "Big5" in said
    assert [row["resistance"] for row in json.loads(attached)[0]["rows"]] == ["4.2", "52.5", "31", "112"]


def test_blank_forms(run):
    status, pdf, _ = run("--blank", "8", "FM")
    assert (status, PdfFileReader(io.BytesIO(pdf)).root["/Pages"]["/Count"]) == (0, 2)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([GROUNDS, SAMPLES / "none.csv"], "no such file"),
        (["--blank", "99"], "no table “99”"),
        ([GROUNDS, "--set", "company=\U0001f600"], "U+1F600"),
    ],
)
def test_nothing_is_written_when_anything_is_wrong(run, words, cause):
    status, pdf, said = run(*words)
    assert (status, pdf) == (2, None)
    assert cause in said


def test_an_input_is_never_overwritten(run, tmp_path):
    copy = tmp_path / "grounds.csv"
    copy.write_bytes(GROUNDS.read_bytes())
    assert run(copy, output=copy)[:2] == (2, GROUNDS.read_bytes())
