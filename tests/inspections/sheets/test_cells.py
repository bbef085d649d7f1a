"""Cell-by-cell editing, with no database."""

from types import SimpleNamespace

import pytest
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import all_tables, get_table
from inspections.sheets.cells import HEADER, Change, Content, apply, replaced, texts

DIGITAL = get_table("12")
A, B, C = "000001-a", "000002-a", "000002-b"


def two_channels():
    return Content({}, [{"channel": 23, "level": "1"}, {"channel": 24}], [A, B], {})


def typed(content, *cells, table=DIGITAL):
    """By someone who sees the sheet as it is."""
    shown = texts(table, content)
    changes = [Change(row, key, value, [shown.get(row, {}).get(key, "")]) for row, key, value in cells]
    after, clashes = apply(table, content, changes)
    assert not clashes
    return after


def test_a_change_applies_only_over_what_its_author_saw():
    theirs = typed(two_channels(), (A, "level", "2"))
    mine = [Change(A, "level", "3", ["1"]), Change(A, "mer", "35", [""])]
    after, clashes = apply(DIGITAL, theirs, mine)
    assert clashes == [(mine[0], "2")]
    assert after.rows[0] == {"channel": 23, "level": "2", "mer": "35"}


def test_changes_sent_twice_change_nothing_more():
    changes = [Change(A, "level", "６２ dBuV", ["1"]), Change(C, "channel", "CH 30", [""]), Change(B, "mer", "x", [""])]
    once, _clashes = apply(DIGITAL, two_channels(), changes)
    assert once.rows[0] == {"channel": 23, "level": "2", "as_typed": {"level": "62 dBµV"}}
    assert apply(DIGITAL, once, changes) == (once, [])


def test_two_people_who_add_the_same_row_number_both_keep_it():
    both = typed(typed(two_channels(), ("000003-z", "channel", "40")), ("000003-b", "channel", "41"))
    assert [row["channel"] for row in both.rows] == [23, 24, 41, 40]


def test_a_value_seen_in_the_other_language_is_the_same_value():
    content = typed(two_channels(), (HEADER, "end_of_line", "是"))
    with translation.override("zh-hant"):
        after, clashes = apply(DIGITAL, content, [Change(HEADER, "end_of_line", "No", ["Yes"])])
    assert (after.header, clashes) == ({"end_of_line": False}, [])


def test_what_cannot_be_read_is_kept_as_typed_and_the_old_reading_no_longer_counts():
    after = typed(two_channels(), (A, "level", "1.x"), (C, "mer", "high"))
    assert after.rows == [{"channel": 23}, {"channel": 24}]
    assert texts(DIGITAL, after)[A]["level"] == "1.x" and texts(DIGITAL, after)[C] == {"mer": "high"}
    assert "not a number" in after.unread[A]["level"]["cause"]["en"]
    assert typed(after, (A, "level", "1.5"), (C, "mer", "")).unread == {}


def test_channels_can_be_swapped_one_cell_at_a_time():
    half = typed(typed(two_channels(), (A, "channel", "24")), (B, "mer", ""))
    assert (list(half.unread), half.unread[A]["channel"]["cause"]["en"]) == ([A], "24 is also in another row")
    whole = typed(half, (B, "channel", "23"))
    assert (whole.rows, whole.unread) == ([{"channel": 24, "level": "1"}, {"channel": 23}], {})


def test_cells_that_contradict_each_other_count_again_once_one_is_mended():
    torn = typed(two_channels(), (A, "analog_level", "9"))
    assert (torn.rows[0], set(torn.unread[A])) == ({"channel": 23}, {"level", "analog_level"})
    assert typed(torn, (A, "analog_level", "")) == two_channels()


def test_a_reading_for_a_row_that_has_gone_comes_back_with_its_channel():
    cleared = typed(two_channels(), (B, "channel", ""))
    assert cleared.row_ids == [A]
    after, _clashes = apply(DIGITAL, cleared, [Change(B, "level", "4", [""], {"channel": "24"})])
    assert after.rows[1] == {"level": "4", "channel": 24}


@pytest.mark.parametrize(
    ("channels", "row_ids"),
    [([23, 24, 25], [A, B, "000003-v8"]), ([23, 25], [A, "000002-v8"]), ([24, 23], ["000001-v8", "000002-v8"])],
)
def test_a_whole_save_keeps_the_ids_of_rows_that_are_still_about_the_same_thing(channels, row_ids):
    content = typed(two_channels(), (HEADER, "tested_on", "soon"), (HEADER, "modulation", "9"))
    sheet = SimpleNamespace(declaration=DIGITAL, version=7, **content._asdict())
    after, _moved = replaced(
        sheet, {"header": {"modulation": 64}, "rows": [{"channel": channel} for channel in channels]}
    )
    assert after.row_ids == row_ids
    assert list(after.unread[HEADER]) == ["tested_on"]


def test_unsent_and_unread_cells_follow_their_channel_through_an_import_that_reorders_it():
    before = typed(two_channels(), (A, "mer", "3x"), (B, "mer", "4x"))
    sheet = SimpleNamespace(declaration=DIGITAL, version=7, **before._asdict())
    rows = [{"channel": 24, "level": "9"}, {"channel": 23, "mer": "35"}]
    imported, moved = replaced(sheet, {"header": {}, "rows": rows})
    assert [moved[B], moved[A]] == imported.row_ids and list(imported.unread) == [moved[B]]
    late = [Change(B, "level", "-20", [""], {"channel": "24"}), Change(A, "level", "2", [""], {"channel": "23"})]
    after, clashes = apply(DIGITAL, imported, late)
    assert (after.rows, clashes) == ([rows[0], rows[1] | {"level": "2"}], [(late[0], "9")])


def test_a_channel_typed_and_deleted_with_no_signal_stays_deleted():
    changes = [Change(C, "channel", "", [""]), Change(C, "level", "3", [""], {"channel": "23"})]
    assert apply(DIGITAL, two_channels(), changes)[0].rows == [*two_channels().rows, {"level": "3"}]


WORDS = st.sampled_from(["", "23", "24", "1", "-3.5", "0%", "75 dBuV", "是", "no", "115/3/2", "x", "\0", "=1", "220"])


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.data())
def test_whatever_is_typed_is_stored_or_kept_and_what_is_stored_is_a_valid_sheet(data):
    table = data.draw(st.sampled_from([table for table in all_tables().values() if table.columns]))
    cell = st.tuples(st.sampled_from([A, B, C]), st.sampled_from(list(table.columns_by_key)), WORDS)
    content, last = Content({}, [], [], {}), {}
    for row, key, value in data.draw(st.lists(cell, max_size=12)):
        content, last[row, key] = typed(content, (row, key, value), table=table), value
    shown = texts(table, content)
    assert {(row, key) for row in shown for key in shown[row]} == {
        place for place, text in last.items() if text.strip("\0")
    }
    assert normalise({"table": table.id, "rows": content.rows}).sheet["rows"] == content.rows
