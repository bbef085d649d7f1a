"""What the grid calls."""

from datetime import timedelta

import pytest
import time_machine
from django.urls import reverse
from django.utils import timezone

from catv_inspect.demo.walking import Walker
from forms_tables.examples import filled
from forms_tables.rules.channels import slots
from forms_tables.tables.registry import all_tables
from inspections.common.files import store_file
from inspections.common.models import AuditEntry
from inspections.common.queue import run_due
from inspections.documents.booklets import reopen_own_dossier, seal_own_dossier
from inspections.sheets.access import may_download_source
from inspections.sheets.cells import MOST_TYPED_ROWS
from inspections.sheets.services import save_sheet
from inspections.sheets.views.entry_state import state_of
from tests.inspections.sheets.bench import ANALOG, leak, on_site, survey

pytestmark = pytest.mark.usefixtures("english")


def change(row, key, value, seen=""):
    return {"row": row if isinstance(row, str) else f"{row:06d}-t", "key": key, "value": str(value), "seen": [seen]}


def send(client, sheet, *changes, **options):
    return client.post(reverse("cells", args=[sheet.pk]), {"changes": changes}, "application/json", **options)


@pytest.fixture
def bench(cast, licensed_system):
    return survey(cast, licensed_system)


@pytest.fixture
def client(cast, client_for):
    return client_for(cast.engineer)


@pytest.fixture
def mid_slot():
    """Away from the edge of a slot of the clock, at which typing begins a new revision."""
    with time_machine.travel((timezone.now() + timedelta(hours=1)).replace(minute=1)) as clock:
        yield clock


def test_the_answer_to_a_change_holds_its_verdict_before_any_job_has_run(bench, client):
    state = send(client, bench.sheet("2"), *(change(1, *cell) for cell in leak(12).items())).json()["state"]
    [mark] = [mark for mark in state["marks"] if mark["row"] != "header"]
    assert (mark["row"], mark["key"], mark["tone"]) == ("000001-t", "level", "fail")
    assert all(part in mark["detail"] for part in ("12 µV/m", "≦10 µV/m", "Allowance None", "art. 12"))
    run_due()
    assert (1, "level", "fail") in bench.findings("2")


def test_an_unreadable_cell_keeps_a_passing_sheet_from_being_sealed(bench, client):
    sheet = bench.save("2", [leak(5)])
    assert bench.blockers() == []
    state = send(client, sheet, change(sheet.row_ids[0], "repaired_on", "last week")).json()["state"]
    run_due()
    assert state["cells"][sheet.row_ids[0]]["repaired_on"] == "last week"
    assert bench.assessment.verdict == "incomplete"
    assert bench.blockers() == ["Table 2: Leakage: Cells that cannot be read: 1"]


def test_a_clash_names_the_other_person_and_overwrites_nothing(cast, bench, client, client_for):
    sheet = bench.save("2", [leak(5)])
    row = sheet.row_ids[0]
    send(client_for(cast.chief_engineer), sheet, change(row, "level", 6, "5"))
    answer = send(client, sheet, change(row, "level", 7, "5"), change(row, "cause", "接頭")).json()
    assert answer["clashes"] == [{"row": row, "key": "level", "theirs": "6", "by": cast.chief_engineer.name}]
    assert (bench.sheet("2").rows[0]["level"], bench.sheet("2").rows[0]["cause"]) == ("6", "接頭")


def test_one_sitting_is_one_revision_and_the_audit_log_has_every_value(cast, bench, client_for, mid_slot):
    sheet, mine, theirs = bench.save("2", [leak(1)]), client_for(cast.engineer), client_for(cast.chief_engineer)
    row = sheet.row_ids[0]
    for level, client in enumerate([mine, mine, mine, theirs, theirs], 2):
        send(client, sheet, change(row, "level", level, str(level - 1)))
        run_due()
    mid_slot.shift(timedelta(minutes=10))
    send(theirs, sheet, change(row, "level", 7, "6"))
    run_due()
    assert [one.rows[0]["level"] for one in sheet.revisions.filter(version__gt=0)] == ["7", "6", "4", "1"]
    assert set(sheet.evaluations.values_list("version", flat=True)) == {0, 1, 4, 6, 7}
    logged = AuditEntry.objects.filter(action="sheet.edit").order_by("id")
    assert [entry.details["cells"] for entry in logged] == [[[row, "level", str(n), str(n + 1)]] for n in range(1, 7)]
    assert mine.get(reverse("revisions", args=[sheet.pk])).status_code == 200


def test_a_sealed_sheet_refuses_changes_and_its_version_is_never_folded_away(cast, bench, client_for, mid_slot):
    sheet, client = bench.save("2", [leak(1)]), client_for(cast.engineer)
    edit = change(sheet.row_ids[0], "level", 3, "2")
    send(client, sheet, change(sheet.row_ids[0], "level", 2, "1"))
    run_due()
    seal_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    refused = send(client, sheet, edit)
    assert (refused.status_code, "sealed" in refused.json()["reasons"][0]) == (409, True)
    assert client.get(reverse("cells", args=[sheet.pk]), {"version": 2}).json()["state"]["editable"] is False
    reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    assert send(client, sheet, edit).json()["state"]["version"] == 3
    assert list(sheet.revisions.values_list("version", flat=True)) == [3, 2, 1, 0]


def test_the_largest_table_saves_whole_in_one_request(cast, mixed_system, client_for):
    bench = on_site(cast, mixed_system, "3")
    sheet = bench.save("3", [])
    rows = [{"channel": channel, **ANALOG} for channel in slots()]
    changes = [change(number, *cell) for number, row in enumerate(rows, 1) for cell in row.items()]
    assert len(changes) > 1300
    assert send(client_for(cast.officer), sheet, *changes).json()["clashes"] == []
    assert bench.sheet("3").rows == [
        {key: value if key == "channel" else str(value) for key, value in row.items()} for row in rows
    ]


def test_past_the_most_rows_typing_is_refused_and_a_file_s_rows_are_read_page_by_page(bench, client):
    sheet = bench.sheet("2")
    refused = send(client, sheet, *(change(number, "level", 1) for number in range(1, MOST_TYPED_ROWS + 2)))
    assert (refused.status_code, "2,000 rows" in refused.json()["reasons"][0]) == (409, True)
    assert bench.sheet("2").version == 0
    bench.save("2", [leak(1, location=f"第{number}點") for number in range(MOST_TYPED_ROWS + 1)], judged=False)
    page = client.get(sheet.get_absolute_url(), {"page": 11}).text
    assert "第2000點" in page and "第1999點" not in page and "2,000 rows" in page


def test_a_request_that_no_page_would_send_changes_nothing(bench, client):
    sheet, good = bench.sheet("2"), change(1, "level", 1)
    wrong = [
        *({"row": "1"}, {"key": "colour"}, {"value": 1}, {"value": "9" * 5001}, {"seen": "1"}, {"seen": [None]}),
        *({"subject": {"colour": "x"}}, {"subject": ["level"]}, {"row": "header", "key": "inspector"}, {"row": []}),
    ]
    for fault in wrong:
        assert send(client, sheet, good, good | fault).status_code == 400, fault
    for body in ("", "[]", '{"changes": 1}', '{"changes": [[]]}', "[" * 100_000):
        assert client.post(reverse("cells", args=[sheet.pk]), body, "application/json").status_code == 400
    assert bench.sheet("2").version == 0


def test_one_person_s_unsent_work_is_not_saved_under_the_next_person_s_sign_in(cast, bench, client):
    response = send(client, bench.sheet("2"), change(1, "level", 1), headers={"X-Typist": str(cast.chief_engineer.pk)})
    assert (response.status_code, bench.sheet("2").version) == (302, 0)


def test_a_county_that_watches_a_visit_cannot_type_in_it(cast, system, client_for):
    walker = Walker.start(cast, system, "new_system").walk("submit accept schedule start_visit")
    sheet, client = walker.dossier("regulator").sheets.get(table="2"), client_for(cast.county)
    assert client.get(reverse("cells", args=[sheet.pk])).json()["state"]["editable"] is False
    assert send(client, sheet, change(1, "level", 1)).status_code == 403


def test_every_table_opens_for_typing_with_its_readings_and_limits(cast, mixed_system, client_for):
    bench = on_site(cast, mixed_system, *(table for table in all_tables() if table not in ("1", "visit")))
    client, plan, headings = client_for(cast.officer), bench.assessment.basis.plan, {}
    for item in bench.assessment.items:
        content = filled(item.standings[0].content, plan, on=timezone.localdate(), seed="1")
        sheet = bench.save(item.table.id, content["rows"], judged=False, **content["header"])
        layout = client.get(sheet.get_absolute_url()).context["layout"]
        assert list(layout["state"]["cells"]) == ["header", *sheet.row_ids]
        headings |= {(item.table.id, one["key"]): (one["limit"], one["allowance"]) for one in layout["columns"]}
    assert headings["3", "visual_level"] == ("0～14 dBmV", "Allowance 2 dB")
    assert headings["12", "mer"] == ("≧25 / ≧31 dB", "")
    assert headings["8", "resistance"] == ("＜15 / ＜50 / ＜100 Ω", "Allowance None / 5 Ω / 10 Ω")


def test_the_file_behind_an_inspector_s_sheet_is_the_regulator_s_own(cast, licensed_system):
    sheet = on_site(cast, licensed_system, "2").sheet("2")
    save_sheet(actor=cast.officer, sheet=sheet, header={}, rows=[leak(5)], source=store_file("筆記.xlsx", b"1"))
    people = (cast.supervisor, cast.county, cast.engineer)
    assert [may_download_source(person, sheet.revisions.first()) for person in people] == [True, False, False]


def test_a_sheet_is_still_answered_for_when_its_job_drops_the_evaluation_that_it_named(cast, bench, client, mid_slot):
    send(client, bench.sheet("2"), *(change(1, *cell) for cell in leak(5).items()))
    run_due()
    send(client, bench.sheet("2"), change(1, "level", 50, "5"))
    read_before_the_job = bench.sheet("2")
    run_due()
    assert not read_before_the_job.evaluations.filter(pk=read_before_the_job.evaluation_id).exists()
    assert "tag-fail" in state_of(cast.engineer, read_before_the_job)["verdict"]
