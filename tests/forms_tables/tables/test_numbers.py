import pytest

from forms_tables.importing.reading import read_sheets
from forms_tables.printing.filling import show
from forms_tables.rules.rulebook import Rulebook
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import normalise
from forms_tables.tables.numbers import Count
from forms_tables.tables.problems import SheetError
from forms_tables.tables.registry import get_table
from forms_tables.tables.values import Unreadable


def with_hum(typed):
    return normalise({"table": "3", "rows": [{"channel": 2, "hum": typed}]}).sheet


def on_hum(sheet, **options):
    return [finding.verdict for finding in judge(sheet, **options).findings if finding.field == "hum"]


@pytest.mark.parametrize("typed", ["0%", "0.00 %", "０％", "-0%"])
def test_no_hum_at_all_is_a_reading_that_passes_any_limit(typed):
    sheet = with_hum(typed)
    assert on_hum(sheet) == []
    assert on_hum(sheet, book=Rulebook(values={"analog.hum": {"low": "999"}})) == []
    assert normalise(sheet).sheet == sheet
    assert show(get_table("3").columns_by_key["hum"], sheet["rows"][0]) == "0 %"


def test_a_bare_zero_is_in_the_unit_of_its_heading():
    (in_per_cent,) = read_sheets(b"channel,hum (%)\n2,0\n", "hum.csv", table="3")
    assert on_hum(in_per_cent.sheet) == []
    assert on_hum(with_hum("0")) == ["fail"]


@pytest.mark.parametrize(
    ("table", "row", "cause"),
    [
        ("3", {"hum": "-1%"}, "out of range"),
        ("3", {"cnr": "0%"}, "does not convert"),
        ("2", {"level_db": "0 µV/m"}, "put it in the µV/m column"),
    ],
)
def test_what_has_no_value_in_decibels_is_refused(table, row, cause):
    with pytest.raises(SheetError) as refusal:
        normalise({"table": table, "rows": [row]})
    assert cause in refusal.value.problems[0].message.en


def test_a_whole_number_may_have_its_thousands_parted():
    assert [Count().read(typed) for typed in ("12,000", "１２，０００", "1,234,567")] == [12_000, 12_000, 1_234_567]
    with pytest.raises(Unreadable, match="comma"):
        Count().read("12,5")
