import csv
import io
from datetime import date

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catv_inspect.demo.books import keep_books, register_instruments
from forms_tables.printing import ledger
from inspections.accounts.tokens import issue_token
from inspections.books import printing
from inspections.books.models import Entry
from inspections.books.selectors import evidence, months
from inspections.books.services import change_entry, sign_off, strike_entry
from inspections.cases.models import Case
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from tests.inspections.scenes import errors, taipei, told, walked

MARCH = date(2026, 3, 1)


def standings(system):
    return {day.month: month.standing for day, month in months(system, Entry.objects.filter(system=system)).items()}


def test_the_mean_is_of_the_repaired_faults_that_began_in_the_period(cast, licensed_system, fault):
    fault("2026-03-01 00:10", "2026-03-01 00:40")  # still February in UTC
    assert fault("2026-03-31 23:30", "2026-04-01 01:01") == fault("2026-03-31 23:30", "2026-04-01 01:01")
    fault("2026-03-15 10:00")
    fault("2026-02-28 23:59", "2026-03-01 09:00")
    strike_entry(actor=cast.engineer, entry=fault("2026-03-20 10:00", "2026-03-25 10:00"), reason="重複")
    sign_off(actor=cast.chief_engineer, system=licensed_system, month=MARCH)
    found = evidence(cast.engineer, licensed_system, MARCH, date(2026, 3, 31))
    assert (found.repairs.faults, found.repairs.open, found.repairs.mean_minutes) == (3, 1, 61)
    year = evidence(cast.engineer, licensed_system, date(2025, 4, 1), date(2026, 3, 31))
    assert (year.repairs.faults, year.months, year.months_signed_off) == (4, 12, 1)


def test_any_change_to_a_signed_month_shows_and_wants_signing_again(cast, licensed_system, fault):
    def sign(**more):
        sign_off(actor=cast.chief_engineer, system=licensed_system, month=MARCH, **more)
        assert standings(licensed_system)[3] == "signed"

    def changed():
        return standings(licensed_system)[3] == "changed"

    entry = fault("2026-03-05 10:00")
    with pytest.raises(PermissionDenied):
        sign_off(actor=cast.engineer, system=licensed_system, month=MARCH)
    with pytest.raises(Refused, match="after you opened"):
        sign(seen="an earlier state")
    sign()
    with pytest.raises(Refused, match="nothing in it has changed"):
        sign()
    entry = change_entry(actor=cast.engineer, entry=entry, ended_at=taipei("2026-03-05 11:00"))
    assert changed() and not entry.corrected
    sign()
    with pytest.raises(ValidationError, match="say why"):
        change_entry(actor=cast.engineer, entry=entry, details="馬賽克")
    with pytest.raises(Refused, match="Someone changed"):
        change_entry(actor=cast.engineer, entry=entry, version=1, details="馬賽克", reason="誤植")
    entry = change_entry(actor=cast.engineer, entry=entry, version=2, details="馬賽克", reason="誤植")
    assert changed() and entry.corrected and entry.changes.last().before.details == "斷訊"
    sign()
    assert fault("2026-03-06 10:00").late and changed()
    sign()
    change_entry(actor=cast.engineer, entry=entry, started_at=taipei("2026-02-27 10:00"), reason="日期誤植")
    assert standings(licensed_system) == {3: "changed", 2: "unsigned"}
    assert len(told(cast.chief_engineer, "since they were signed off")) == 4
    with pytest.raises(Refused, match="no entries"):
        sign_off(actor=cast.chief_engineer, system=licensed_system, month=date(2026, 1, 1))


def test_the_regulator_reads_only_while_it_inspects(cast, licensed_system, fault, client_for):
    entry, officer = fault("2026-03-05 10:00", details="機密故障"), client_for(cast.officer)
    url = reverse("book", args=[licensed_system.pk, "log"])

    def is_closed():
        page, found = officer.get(url), evidence(cast.officer, licensed_system, MARCH, MARCH)
        seen = [
            page.status_code,
            officer.get(entry.get_absolute_url()).status_code,
            "機密故障" in page.text,
            bool(found),
        ]
        assert seen in ([403, 404, False, False], [200, 200, True, True])
        return "open a spot check" in page.text

    walker = walked(cast, licensed_system, kind="spot_check")
    assert is_closed() and not AuditEntry.objects.filter(action="books.read").exists()
    walker.take("open")
    assert not is_closed() and AuditEntry.objects.filter(action="books.read", actor=cast.officer).count() == 3
    assert client_for(cast.county).get(url).status_code == 403
    assert cast.officer.name in client_for(cast.engineer).get(reverse("books", args=[licensed_system.pk])).text
    recusal = walker.case.recusals.create(user=cast.officer, reason="親屬")
    assert is_closed()
    recusal.delete()
    Case.objects.update(state="filed")
    assert is_closed()


def test_a_fault_is_entered_repaired_exported_and_signed_off_by_the_pages(clock, cast, licensed_system, client_for):
    client, system = client_for(cast.engineer), licensed_system.pk
    url, typed = (
        reverse("add_book_entry", args=[system, "fault"]),
        {"started_at": "115/4/10 9:00", "details": "=1+1 <b>"},
    )
    assert 'value="115/04/10 12:00"' in client.get(url).text
    refused = client.post(url, typed | {"ended_at": "115/4/9 9:00"})
    assert "before it began" in errors(refused)["ended_at"] and "=1+1 &lt;b&gt;" in refused.text
    assert "=1+1 &lt;b&gt;" in client.post(url, typed, follow=True).text
    entry, book = Entry.objects.get(), reverse("book", args=[system, "faults"])
    assert len(client.get(book, {"show": "unsigned"}).context["list"].rows) == 1
    client.post(reverse("end_book_entry", args=[entry.pk]), {"ended_at": "1035", "remedy": "換接頭", "version": 1})
    assert "1 h 35 min" in client.get(book, {"since": "115/4/10", "sort": "span"}).text
    assert client.get(book, {"until": "115/4/9"}).context["repairs"].faults == 0
    (row,) = csv.DictReader(io.StringIO(client.get(book, {"export": "csv"}).getvalue().decode("utf-8-sig")))
    assert (row["Repaired at"], row["Duration (minutes)"]) == ("115/04/10 10:35", "95")
    assert not row["What happened"].startswith("=")
    chief, month = client_for(cast.chief_engineer), reverse("book_month", args=[system, "2026-04"])
    stale = chief.post(month, {"seen": "earlier", "note": "已閱"})
    assert "Read it again" in stale.text and 'value="已閱"' in stale.text
    chief.post(month, stale.context["form"].initial)
    assert standings(licensed_system) == {4: "signed"}


def test_the_api_writes_corrects_and_signs(clock, cast, licensed_system, client):
    def call(user, method, path, body=None):
        headers = {"Authorization": f"Bearer {issue_token(user=user)}", "Accept-Language": "en"}
        url = f"/api/v1/systems/{licensed_system.pk}/{path}"
        response = getattr(client, method)(url, body, content_type="application/json", headers=headers)
        return response.status_code, response.json()

    fault = {"kind": "fault", "started_at": "2026-03-05T10:00:00+08:00", "details": "斷訊"}
    assert call(cast.engineer, "post", "entries/", fault | {"kind": "party"})[0] == 400
    assert call(cast.engineer, "post", "entries/", fault | {"result": "pass"})[0] == 400
    status, made = call(cast.engineer, "post", "entries/", fault)
    assert (status, made["is_open"], made["started_at"]) == (201, True, fault["started_at"])
    _, ended = call(cast.engineer, "patch", f"entries/{made['id']}/", made | {"ended_at": "115/3/5 10:45"})
    assert (ended["is_open"], ended["version"], len(ended["changes"])) == (False, 2, 1)
    assert call(cast.engineer, "patch", f"entries/{made['id']}/", made)[0] == 409
    upkeep = {"kind": "generator", "started_at": "115/3/6", "subject": "一號機", "details": "試運轉", "people": "陳"}
    _, kept = call(cast.engineer, "post", "entries/", upkeep)
    assert call(cast.engineer, "patch", f"entries/{kept['id']}/", kept) == (200, kept)
    assert call(cast.engineer, "get", "entries/?book=generator&since=115/3/6&is_open=false")[1]["results"] == [kept]
    assert call(cast.engineer, "get", "books/faults/?since=115/3/1")[1]["repairs"]["mean_minutes"] == 45
    seen = call(cast.chief_engineer, "get", "months/2026-03/")[1]["digest"]
    assert call(cast.chief_engineer, "post", "months/2026-03/sign-off/", {"seen": seen})[1]["standing"] == "signed"
    assert call(cast.officer, "get", "entries/")[0] == 403
    _, meter = call(cast.engineer, "post", "instruments/", {"kind": "ground", "model": "ER-1"})
    call(cast.engineer, "post", f"instruments/{meter['id']}/calibrations/", {"calibrated_on": "115/1/5"})
    _, meter = call(cast.engineer, "patch", f"instruments/{meter['id']}/", {"serial": "7"})
    assert (meter["model"], meter["serial"], meter["last_calibrated_on"]) == ("ER-1", "7", "2026-01-05")


def test_the_print_holds_the_old_text_the_mean_and_the_sign_off(cast, licensed_system, fault, monkeypatch):
    entry = fault("2026-03-05 10:00", "2026-03-05 11:30", details="斷訊🫠")
    sign_off(actor=cast.chief_engineer, system=licensed_system, month=MARCH, note="已閱")
    change_entry(actor=cast.engineer, entry=entry, details="馬賽克", reason="誤植")
    pages, write = [], ledger.write_pdf
    monkeypatch.setattr(ledger, "write_pdf", lambda laid, **more: pages.extend(laid) or write(laid, **more))
    pdf, name = printing.print_books(actor=cast.engineer, system=licensed_system, book="faults")
    text = "".join(run.text for page in pages for run in page.runs)
    assert pdf.startswith(b"%PDF") and name == "故障修護紀錄 1150305-1150410.pdf"
    for words in (
        "馬賽克",
        "原為「斷訊[U+1FAE0]」",
        "原因：誤植",
        "平均修護時間：1 小時 30 分",
        "林示範",
        "待重新簽核",
    ):
        assert words in text
    monkeypatch.setattr(printing, "MOST_PRINTED", 0)
    with pytest.raises(Refused, match="shorter period"):
        printing.print_books(actor=cast.engineer, system=licensed_system, book="all")


def test_the_demos_books_cost_the_pages_no_more_queries_than_one_entry(cast, licensed_system, fault, client_for):
    client, pk = client_for(cast.engineer), licensed_system.pk
    urls = [reverse("books", args=[pk]), reverse("book", args=[pk, "log"]), reverse("book_month", args=[pk, "2026-03"])]

    def counts():
        for url in urls:
            with CaptureQueriesContext(connection) as queries:
                assert client.get(url).status_code == 200
            yield len(queries)

    fault("2026-03-05 10:00", "2026-03-05 11:00")
    client.get(urls[0])
    few = list(counts())
    register_instruments(cast, licensed_system)
    keep_books(cast, licensed_system)
    assert list(counts()) == few
    assert standings(licensed_system) == {4: "unsigned", 3: "unsigned", 2: "changed", 1: "signed", 11: "unsigned"}
    assert Entry.objects.still_open().count() == 1
