import csv
from datetime import date

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED
from catv_inspect.demo.readings import at, copied, leaks, worn
from catv_inspect.demo.walking import Walker
from forms_tables.places import fold
from inspections.accounts.models import Party
from inspections.accounts.tokens import issue_token
from inspections.common.queue import run_due
from inspections.documents.booklets import reopen_own_dossier
from inspections.documents.revoking import revoke_document
from inspections.documents.selectors import live_booklet
from inspections.sheets.services import save_sheet
from inspections.trends.indexing import index, unindexed_dossiers
from inspections.trends.jobs import index_missing_dossiers
from inspections.trends.models import IndexedDossier, Likeness, Place
from inspections.trends.notes import case_notes, system_notes
from inspections.trends.selectors import visible_places

pytestmark = pytest.mark.usefixtures("plain_paper")

POINTS = DIGITAL_SYSTEM["test_points"][:6]
FIRST, SECOND, *_, LAST = (point["location"] for point in POINTS)
VISIT = "schedule start_visit conclude"


@pytest.fixture(autouse=True)
def _one_draw(monkeypatch):
    monkeypatch.setattr("inspections.sheets.dossiers.new_seed", lambda: "trends")


def started(cast, system, kind, *adjustments, **answers):
    walker = Walker.start(cast, system, kind, **answers)
    walker.adjustments = list(adjustments)
    return walker


def dated(year):
    return lambda sheet: sheet["header"].update(tested_on=f"{year}-03-02")


def test_the_index_follows_a_dossier_through_its_life(cast, licensed_system):
    walker = started(cast, licensed_system, "leakage_report", leaks("台北", (24.8, 121.0), [48, 17], unrepaired=1))

    def found(user=cast.officer):
        rows = visible_places(user).filter(row__in=(1, 2))
        return [(place.level, place.verdict, bool(place.repaired_on)) for place in rows]

    walker.prepare()
    index(dossier_id=walker.dossier(Party.OPERATOR).pk)
    assert not Place.objects.exists()
    walker.take("submit")
    assert found() == found(cast.engineer) == found(cast.county) == [("48", "tolerated", True), ("17", "fail", False)]
    assert found(cast.rival) == found(cast.admin) == []
    leak = Place.objects.get(row=1)
    assert leak.location.startswith("台北") and leak.folded.startswith("臺北") and round(leak.latitude, 1) == 24.8

    dossier = walker.take("return").dossier(Party.OPERATOR)
    assert len(found()) == 2
    reopen_own_dossier(actor=cast.engineer, dossier=dossier)
    assert found() == found(cast.engineer) == []
    sheet = dossier.sheets.get(table="2")
    save_sheet(actor=cast.engineer, sheet=sheet, header=sheet.header, rows=[sheet.rows[1] | {"level": "5"}])
    walker.take("submit")
    mended = [("5", "pass", False)]
    assert found() == mended

    revoke_document(actor=cast.supervisor, document=live_booklet(dossier), reason="簽錯")
    assert found() == []
    walker.sign(Party.OPERATOR)
    assert found() == mended

    index(dossier_id=dossier.pk)
    assert found() == mended and not unindexed_dossiers()
    Place.objects.all().delete()
    IndexedDossier.objects.all().delete()
    index_missing_dossiers.run()
    run_due()
    assert found() == mended

    walker.take("withdraw")
    assert found() == []


def test_a_visit_counts_once_signed_and_a_carried_sheet_once(cast, licensed_system):
    walker = Walker.start(cast, licensed_system, "spot_check", tables=["8", "12"], complaint=False)
    walker.walk("open schedule start_visit").take("conclude", fail="12")
    assert not visible_places(cast.officer)
    walker.walk(f"record_fail reapply {VISIT} record_pass")
    sheets = visible_places(cast.engineer).filter(row=None)
    assert sorted((place.table, place.verdict) for place in sheets) == [("12", "fail"), ("12", "pass"), ("8", "pass")]


def test_years_of_tests_give_notes_charts_and_a_comparison(cast, client_for):
    system = cast.add_system("歷年系統（虛構）", DIGITAL_SYSTEM | LICENSED, test_points=POINTS)
    officer, pages = client_for(cast.officer), [reverse("trends", args=[system.pk])]
    assert "no readings to follow yet" in officer.get(pages[0]).text
    pages.append(reverse("trend", args=[system.pk, "digital.mer_256"]))

    def queries():
        with CaptureQueriesContext(connection) as made:
            assert [officer.get(page).status_code for page in pages] == [200, 200]
        return len(made)

    def filed(*adjustments):
        return started(cast, system, "self_inspection", *adjustments).take("submit").case

    first = filed(dated(2021), worn(LAST, "36.0"))
    at_first = queries()
    filed(dated(2022), worn(LAST, "34.0"))
    third = filed(dated(2023), worn(LAST, "32.0"), copied(FIRST, SECOND))
    same = {(sheet.table, sheet.header.get("location")): sheet.rows for sheet in third.dossiers.get().sheets.all()}
    filed(dated(2023), lambda sheet: sheet.update(rows=same[sheet["table"], sheet["header"].get("location")]))
    assert queries() == at_first

    notes = system_notes(cast.officer, system)
    (copy,) = [note for note in notes if note.kind == "copy"]  # though the same tests came with two cases
    assert {copy.place.location, *(place.location for place in copy.others)} == {FIRST, SECOND}
    (drift,) = [note for note in notes if note.item == "digital.mer_256" and note.place.location == LAST]
    assert "+5 → +3 → +1 dB" in drift.text.en and "about 6" in drift.text.en
    assert system_notes(cast.officer, system, end=date(2022, 12, 31)) == case_notes(cast.officer, first) == []
    assert system_notes(cast.officer, system, start=date(2024, 1, 1)) == system_notes(cast.rival, system) == []
    fragment = reverse("case_trend_notes", args=[third.pk])
    assert fragment in officer.get(third.get_absolute_url()).text
    assert "Readings alike" in officer.get(fragment).text and drift.text.en in officer.get(fragment).text
    pairs = Likeness.objects.count()
    index(dossier_id=third.dossiers.get().pk)
    assert Likeness.objects.count() == pairs

    adjustments = at(LAST.replace("區", "區 ")), worn(LAST.replace("區", "區 "), "30.5")
    check = started(cast, system, "spot_check", *adjustments, tables=["12"], complaint=False)
    sheet = check.walk(f"open {VISIT} record_fail", fail="").dossier(Party.REGULATOR).sheets.get(table="12")
    exported = officer.get(pages[1], {"point": fold(LAST), "export": "csv"}).getvalue().decode().splitlines()
    assert [line["Margin"] for line in csv.DictReader(exported)] == ["-0.5", "1", "3", "5"]
    charts = officer.get(pages[1]).text
    assert sheet.get_absolute_url() in charts and "has reached or passed the limit" in charts
    assert officer.get(reverse("trend", args=[system.pk, "nothing"])).status_code == 404

    page = reverse("comparison", args=[system.pk, sheet.pk])
    assert page in officer.get(reverse("comparisons", args=[system.pk])).text
    assert "112/03/02" in client_for(cast.engineer).get(page).text
    assert client_for(cast.rival).get(page).status_code == officer.get(page, {"own": sheet.pk}).status_code == 404

    api = Client(headers={"Authorization": f"Bearer {issue_token(user=cast.officer)}"})

    def results(name, *more, **query):
        return api.get(reverse(f"api-trend-{name}", args=[system.pk, *more]), query).json()["results"]

    (track,) = results("margins", item="digital.mer_256", location=LAST, since="111/1/1")
    assert [sample["reading"]["margin"] for sample in track["samples"]] == ["3", "1", "-0.5"]
    assert len(results("notes")) == len(system_notes(cast.officer, system))
    assert {place["tested_on"] for place in results("places", until="2021-12-31")} == {"2021-03-02"}
    assert results("comparisons")[0]["official"]["sheet"] == sheet.pk
    levels = [pair for pair in results("comparison", sheet.pk) if pair["item"] == "digital.level"]
    typed = {f"CH{row['channel']}": row["level"] for row in same["12", LAST]}
    assert {pair["own"]["subject"]: pair["own"]["value"] for pair in levels} == typed
