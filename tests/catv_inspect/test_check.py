import json
import subprocess
import sys
from decimal import Decimal

import pytest

from catv_inspect.cli import main
from forms_tables import text
from tests.forms_tables.importing.reader import SAMPLES, workbook

CASES = json.loads((SAMPLES / "expected.json").read_text(encoding="utf-8"))
SURVEY = ("--table", "2", "--set", "survey_km=80", "--set", "aerial_km=100")


@pytest.fixture
def check(capsys, monkeypatch):
    monkeypatch.setattr(text, "_current", text._current)  # the command sets the language for the whole process

    def run(*words):
        status = main(["check", *map(str, words)])
        out, err = capsys.readouterr()
        return status, [json.loads(line) for line in out.splitlines()] if "--json" in words else out + err

    return run


@pytest.fixture
def grounds(tmp_path):
    def write(resistance):
        path = tmp_path / f"r{resistance}.csv"
        path.write_text(f"附表八\nkind,resistance\n2,{resistance}\n", encoding="utf-8")
        return path

    return write


def same(got, wanted):
    return got == wanted or (isinstance(got, str) and Decimal(got) == Decimal(str(wanted)))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_samples(check, case):
    status, (got,) = check(SAMPLES / case["file"], *case["args"], "--json")
    assert (status, got["verdict"]) == (1, case["verdict"])
    assert {(f["row"], f["field"], f["verdict"]) for f in got["findings"]} == set(map(tuple, case["findings"]))
    parts = [(got["header"], case["header"]), (got["figures"], case["figures"])]
    for have, wanted in [*parts, *zip(got["rows"], case["rows"], strict=True)]:
        assert all(same(have[key], value) for key, value in wanted.items())


def test_the_unit_decides_the_leakage_study(check):
    _, results = check(SAMPLES / "leakage_study_dbuv.csv", SAMPLES / "leakage_study_uv.csv", *SURVEY, "--json")
    decibels, microvolts = ([f["row"] for f in got["findings"] if f["verdict"] == "fail"] for got in results)
    assert decibels == [60, 62]
    assert (len(microvolts), len(results[1]["rows"])) == (69, 70)


@pytest.mark.parametrize(
    ("readings", "status"),
    [([30], 0), ([52], 0), ([60], 1), ([""], 3), (["x"], 2), (["", 60, 30], 1), ([60, "x"], 2), ([30, ""], 3)],
)
def test_exit_status(check, grounds, readings, status):
    got, lines = check(*map(grounds, readings), "--json")
    assert (got, len(lines)) == (status, len(readings))


def test_a_missing_file_is_a_line_like_any_other(check, tmp_path):
    path = tmp_path / "none.csv"
    assert check(path, "--json", "--lang", "en") == (
        2,
        [{"file": str(path), "error": "The file cannot be opened: there is no such file or folder"}],
    )


def test_output_for_people(check, grounds):
    chinese, english = (check(grounds(60), grounds("x"), "--lang", language)[1] for language in ("zh", "en"))
    assert "[不合格] 第1列（項目 架空線纜）：" in chinese and "第3行「resistance」：「x」不是數字" in chinese
    assert "[Fail] Row 1 (Kind Aerial cable): " in english and "Line 3, “resistance”: “x” is not a number" in english


def test_many_sheets_are_one_line_that_can_be_read_again(check, tmp_path):
    book, again = tmp_path / "book.xlsx", tmp_path / "again.json"
    book.write_bytes(workbook({name: [["kind", "resistance"], [2, ohms]] for name, ohms in (("a", 30), ("b", 60))}))
    status, (got,) = check(book, "--table", "8", "--json")
    assert (status, got["verdict"]) == (1, "fail")
    assert [(sheet["sheet"], sheet["verdict"]) for sheet in got["sheets"]] == [("a", "pass"), ("b", "fail")]
    again.write_text(json.dumps(got))
    assert [sheet["rows"] for sheet in check(again, "--json")[1][0]["sheets"]] == [s["rows"] for s in got["sheets"]]


def test_a_huge_file_is_not_read_whole(check, tmp_path):
    path = tmp_path / "huge.csv"
    with path.open("wb") as file:
        file.truncate(2**36)  # sparse, and more than any memory
    assert "20 MB" in check(path, "--json")[1][0]["error"]


def test_text_from_standard_input_needs_no_heavy_library():
    script = (
        "import sys; from catv_inspect.cli import main; status = main(['check', '-', '--table', '8']);"
        "print(status, {'django', 'weasyprint', 'python_calamine'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", script], input=b"kind\tresistance\n1\t4\n", capture_output=True)
    assert done.stdout.splitlines()[-1] == b"0 set()"
