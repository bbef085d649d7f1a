import json
from decimal import Decimal
from pathlib import Path

import pytest

from forms_tables.rules.sampling import counts
from forms_tables.tables.judging import judge, report
from forms_tables.tables.normalising import normalise

DATA = Path(__file__).parents[2] / "data"
SHEETS = json.loads((DATA / "sheets.json").read_text(encoding="utf-8"))
PLANS = json.loads((DATA / "plans.json").read_text(encoding="utf-8"))


def checked(raw):
    sheet = normalise(raw).sheet
    return report(sheet, judge(sheet))


@pytest.mark.parametrize("case", SHEETS, ids=lambda case: case["name"])
def test_sheet(case):
    got = checked(case["sheet"])
    assert {(f["row"], f["field"], f["verdict"]) for f in got["findings"]} == set(map(tuple, case["findings"]))
    assert got["verdict"] == case["verdict"]
    for key, wanted in case["figures"].items():
        if wanted is None:
            assert got["figures"][key] is None
        else:
            assert abs(Decimal(got["figures"][key]) - Decimal(str(wanted))) <= Decimal("0.01")
    for finding in got["findings"]:
        assert finding["source"] and finding["message"]
        assert finding["verdict"] == "incomplete" or (finding["value"] and finding["limit"])


@pytest.mark.parametrize("case", SHEETS, ids=lambda case: case["name"])
def test_a_report_read_again_is_judged_the_same(case):
    first = checked(case["sheet"])
    assert checked(json.loads(json.dumps(first)))["findings"] == first["findings"]


@pytest.mark.parametrize("case", PLANS)
def test_plan(case):
    facts = {key.replace("-", "_"): value for key, value in case["system"].items()}
    assert case["plan"].items() <= counts(**facts).to_json().items()
