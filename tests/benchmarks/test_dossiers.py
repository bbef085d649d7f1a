import json
from decimal import Decimal

from benchmarks import importing, judging
from benchmarks._sheets import CHANNELS, as_file, leaks, points
from forms_tables.rules.verdicts import Verdict


def test_the_baseline_parses_every_reading_that_we_judge():
    stored = json.dumps(points(1))
    (parsed,), (judgement,) = json.loads(judging.with_bare_numbers(stored), parse_float=Decimal), judging.judged(stored)
    assert sum(isinstance(value, Decimal) for row in parsed["rows"] for value in row.values()) == CHANNELS * 10
    assert [finding.field for finding in judgement.findings if finding.verdict is Verdict.FAIL] == ["cnr"]


def test_the_timed_imports_give_back_every_sheet():
    for sheets, kind in ((points(2), "xlsx"), (leaks(20), "csv")):
        assert [read.sheet for read in importing.read(as_file(sheets, kind))] == sheets
