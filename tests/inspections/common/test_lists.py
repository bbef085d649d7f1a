"""The mechanism behind every list, on rows in memory. search/test_search.py has it on a queryset."""

import csv
import io
from datetime import UTC, date, datetime
from decimal import Decimal
from zipfile import ZipFile

import openpyxl
import pytest
from django import forms
from django.template.loader import render_to_string

from inspections.common.lists import Column, FilterForm, Listing, listing

pytestmark = pytest.mark.usefixtures("english")


class AtLeast(FilterForm):
    least = forms.IntegerField(label="Least")

    def narrow(self, rows):
        least = self.cleaned_data["least"]
        return [row for row in rows if least is None or (row["level"] or 0) >= least]


ROWS = [
    {"name": "=1+1", "level": Decimal("9.50"), "day": date(2026, 3, 2)},
    {"name": "<b>007</b>", "level": None, "day": None},
    {"name": "007", "level": 10, "day": datetime(2026, 3, 2, 16, tzinfo=UTC)},
]
LEVELS = Listing(
    "Levels: a/b",
    [Column("Name", "name", sort=True), Column("Level", "level", sort=True), Column("Day", "day")],
    filters=AtLeast,
    size=2,
)


@pytest.fixture
def bound(rf):
    return lambda query, prefix="": LEVELS.bind(rf.get(f"/?{query}"), ROWS, prefix=prefix)


def page(shown):
    return render_to_string("components/list.html", {"list": shown})


@pytest.mark.parametrize(
    ("sort", "levels"), [("level", [Decimal("9.5"), 10, None]), ("-level", [10, Decimal("9.5"), None])]
)
def test_numbers_sort_as_numbers_with_blanks_last(bound, sort, levels):
    shown = bound(f"sort={sort}")
    assert [row["level"] for row in shown.rows] == levels
    assert page(shown).count("aria-sort") == 1
    assert f'aria-sort="{"descending" if sort[0] == "-" else "ascending"}"' in page(shown)


@pytest.mark.parametrize(
    ("asked", "number"), [("2", 2), ("9", 2), ("0", 1), ("-1", 1), ("²", 1), ("9" * 5000, 1)], ids=range(6)
)
def test_any_page_number_gives_a_page(bound, asked, number):
    found = bound(f"page={asked}").page
    assert (found.number, found.count, found.has_next, len(found.rows)) == (number, 3, number == 1, 3 - number)


def test_text_is_escaped_and_dates_are_roc(bound):
    text = page(bound(""))
    assert "&lt;b&gt;007" in text and "<b>" not in text and "115/03/02" in text


@pytest.mark.parametrize(
    ("query", "says", "has_rows"),
    [("least=many", "Enter a whole number", False), ("sort=day", "cannot be sorted by “day”", True)],
)
def test_a_bad_value_is_named_and_nothing_is_exported(bound, query, says, has_rows):
    shown = bound(f"{query}&export=csv")
    assert shown.export() is None
    assert says in page(shown) and ("<table" in page(shown)) == has_rows


def test_lists_on_one_page_keep_each_others_settings(bound):
    shown = bound("a-sort=name&a-page=2&b-page=3&least=99", "a")
    assert shown.page.count == 3
    assert next(shown.headings())[1] == "?a-sort=-name&b-page=3&least=99#a-list"
    assert ("b-page", "3") in shown.carried() and ("a-page", "2") not in shown.carried()


def test_an_export_has_every_filtered_row_in_order_with_text_as_text(bound):
    def exported(extension):
        return bound(f"least=1&sort=-level&page=2&export={extension}").export().getvalue()

    sheet = openpyxl.load_workbook(io.BytesIO(exported("xlsx"))).active
    assert list(sheet.values) == [("Name", "Level", "Day"), ("007", 10, "115/03/03"), ("=1+1", 9.5, "115/03/02")]
    assert (sheet["A3"].data_type, sheet["B3"].number_format) == ("s", "0.00")
    lines = list(csv.reader(io.StringIO(exported("csv").decode("utf-8-sig"))))
    assert lines[1:] == [["'007", "10", "115/03/03"], ["'=1+1", "9.50", "115/03/02"]]
    content = ZipFile(io.BytesIO(exported("ods"))).read("content.xml").decode()
    assert 'office:value="9.50"' in content and 'office:value-type="string"><text:p>=1+1' in content


def test_an_export_is_refused_rather_than_cut_short(bound, monkeypatch):
    monkeypatch.setattr(listing, "MOST_EXPORTED", 2)
    assert bound("least=1&export=csv").export().status_code == 200
    for query, says in (("export=csv", "at most 2 rows"), ("export=pdf", "xlsx, ods or csv")):
        shown = bound(query)
        assert shown.export() is None and says in page(shown)
