"""Each kind from its draft to its end with nothing stood in for: the sheets are judged, the PDFs printed and signed."""

import pytest

from catv_inspect.demo.cast import MIXED_SYSTEM
from catv_inspect.demo.walking import Walker
from inspections.documents import pades
from inspections.documents.authority.keys import trusted_roots
from inspections.sheets.assessment import Assessment
from tests.inspections.procedures.scenes import VISIT, system_for

PASSES, PAPER = f"{VISIT} record_pass", "submit accept pass_on_paper approve"


def issued(case):
    return [letter.purpose for letter in case.letters.filter(document__status="current")]


def test_a_new_system_is_licensed_after_a_second_round(settle, cast, system):
    walker = Walker.start(cast, system, "new_system", settle)
    walker.walk(f"submit accept {VISIT} record_fail", fail="12")
    first = walker.dossier("regulator")
    before = [(sheet.pk, sheet.version, sheet.header, sheet.rows) for sheet in first.sheets.all()]
    (failed,) = [one.sheet for one in Assessment(first).standings if one.verdict == "fail"]

    second = walker.walk("reapply schedule").dossier("regulator")
    again = second.sheets.exclude(table="visit").get()
    assert (again.table, again.header["location"]) == ("12", failed.header["location"])
    assert [row["channel"] for row in again.rows] == [row["channel"] for row in failed.rows]
    assert not any("mer" in row or "level" in row for row in again.rows)
    assert set(second.carried.all()) == set(first.sheets.exclude(table="visit").exclude(pk=failed.pk))

    case = walker.walk("start_visit conclude record_pass apply_for_licence approve").case
    system.refresh_from_db()
    first.refresh_from_db()
    assert (case.state, case.round, system.licensed) == ("approved", 2, True)
    assert [(sheet.pk, sheet.version, sheet.header, sheet.rows) for sheet in first.sheets.all()] == before
    assert (first.verdict, first.booklets.get().status) == ("fail", "current")
    assert issued(case) == ["schedule", "failure", "schedule", "approval"]
    report = pades.verify(second.booklets.get().file.read(), [trusted_roots()])
    assert report.ok
    assert [signature.name for signature in report.signatures] == ["黃示範", "李示範", "張示範"]


def test_channel_20_is_permitted_on_a_signed_survey(settle, cast, mixed_system):
    case = Walker.start(cast, mixed_system, "channel_20", settle).walk(PAPER).case
    assert (case.state, issued(case), mixed_system.permits.get().channel) == ("approved", ["approval"], 20)


def test_a_mixed_system_completes_the_full_set(cast, mixed_system):
    walker = Walker.start(cast, mixed_system, "self_inspection").walk("submit acknowledge")
    dossier = walker.dossier("operator")
    assert set(dossier.sheets.values_list("table", flat=True)) == {
        *("1", "2", "8", "9", "facilities"),
        *("3", "4", "5", "6", "7"),
        *("12", "picture", "iptv", "10", "fm", "upstream"),
    }
    assert (walker.case.state, dossier.booklets.get().status) == ("filed", "current")
    assert dossier.verdict not in ("fail", "incomplete")


@pytest.mark.parametrize(
    ("kind", "path", "end", "letters"),
    [
        ("area_completion", f"submit accept {PASSES} approve", "approved", ["schedule", "approval"]),
        ("to_analog", f"submit accept {PASSES} approve", "approved", ["schedule", "approval"]),
        ("channel_19", f"submit accept pass_review {PASSES} approve", "approved", ["schedule", "approval"]),
        ("spot_check", f"open {PASSES} close", "filed", ["schedule"]),
        ("to_digital", PAPER, "approved", ["approval"]),
        ("scrambling", PAPER, "approved", ["approval"]),
        ("topology", PAPER, "approved", ["approval"]),
        ("channel_15_16", PAPER, "approved", ["approval"]),
        ("extension", PAPER, "approved", ["approval"]),
        ("chief_engineer", "submit return submit accept reject", "rejected", ["return", "refusal"]),
        ("scrambling_notice", "submit return submit acknowledge", "filed", []),
        ("leakage_report", "submit acknowledge", "filed", []),
    ],
)
def test_the_other_kinds_reach_their_ends(cast, kind, path, end, letters):
    case = Walker.start(cast, system_for(cast, kind, MIXED_SYSTEM), kind).walk(path).case
    assert (case.state, issued(case)) == (end, letters)
