"""Starting a case, its page, and its steps, as a browser asks for them."""

import pytest
from django.conf import settings
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.cases.attachments import attach
from inspections.cases.services import assign
from inspections.common.models import Notification
from inspections.documents.booklets import reopen_own_dossier, seal_own_dossier, sign_booklet
from inspections.procedures.changes import what_changed
from inspections.procedures.machine import all_procedures
from inspections.procedures.starting import change_answers
from inspections.sheets.models import Sheet
from inspections.sheets.services import save_sheet
from inspections.systems.services import describe_system
from inspections.visits.selectors import attendances
from tests.inspections.procedures.scenes import VISIT, draft_of, system_for


@pytest.fixture
def page(client_for):
    def read(user, url):
        response = client_for(user).get(url if isinstance(url, str) else url.get_absolute_url())
        assert response.status_code == 200
        return response.text

    return read


def test_every_kind_can_be_chosen_and_shows_its_questions_and_papers(start, cast, page):
    system = system_for(cast, "extension")
    wishes = page(cast.engineer, reverse("choose_procedure"))
    for code, kind in all_procedures().items():
        url = reverse("start_case", args=[system.pk, code])
        assert (url in wishes) == (code != "spot_check")
        shown = page(cast.officer if code == "spot_check" else cast.engineer, url)
        assert all(f'name="{name}"' in shown for name in kind.questions.base_fields)
        assert all(str(paper.label) in shown.replace("&#x27;", "'") for paper in kind().papers())


def test_only_a_systems_own_people_start_its_cases(start, cast, licensed_system, client_for):
    url = reverse("start_case", args=[licensed_system.pk, "leakage_report"])
    refused = [client_for(user).post(url).status_code for user in (cast.rival, cast.admin, cast.officer, cast.county)]
    assert (refused, licensed_system.cases.count()) == ([404, 404, 403, 403], 0)
    assert client_for(cast.engineer).post(url).url == licensed_system.cases.get().get_absolute_url()


@pytest.mark.parametrize("language", ["zh-hant", "en"])
def test_fees_have_thousands_separators(start, cast, client_for, language):
    case, client = start("to_analog").case, client_for(cast.engineer)
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = language
    for url in (case.get_absolute_url(), reverse("start_case", args=[case.system_id, "to_analog"])):
        assert "NT$21,000" in client.get(url).text


def test_a_blocked_step_stays_in_sight_and_says_what_it_waits_for(start, cast, page):
    shown = page(cast.engineer, start("to_analog").case)
    assert "<button disabled>Submit</button>" in shown
    assert "Attach: Map of the distribution network" in shown
    assert "Done by: Chief engineer" in shown


@pytest.mark.parametrize(("kind", "tag"), [("topology", "Attended"), ("to_digital", "Did not attend")])
def test_a_visit_that_was_held_is_in_the_past_tense(start, cast, page, kind, tag):
    shown = page(cast.engineer, start(kind).walk(f"submit accept pass_review {VISIT}").case)
    assert f">{tag}<" in shown
    assert ">Will attend<" not in shown and ">Will not attend<" not in shown


def test_a_withdrawal_calls_the_visit_off_and_tells_those_who_were_to_come(start, cast, page):
    inspector = cast.hire("inspector", "王示範", "officer", cast.officer.organisation)
    walker = start("to_analog").walk("submit accept").take("schedule", inspector=inspector.pk)
    assign(actor=cast.supervisor, case=walker.case, officer=cast.officer)
    shown = page(cast.county, walker.take("withdraw").case)
    assert "Called off" in shown and "No reply yet" not in shown
    told = {one.user for one in Notification.objects.all() if "Withdraw" in one.text.en}
    assert told == {cast.engineer, cast.officer, cast.county, inspector}


def test_why_the_tables_were_sent_back_is_kept_from_the_operator(start, cast, page):
    case = start("topology").walk(f"submit accept pass_review {VISIT}").take("reopen", reason="內部意見").case
    assert ["內部意見" in page(user, case) for user in (cast.officer, cast.county, cast.engineer)] == [
        True,
        True,
        False,
    ]


def test_a_return_names_items_and_the_officer_then_sees_just_what_changed(start, cast, page):
    walker = start("channel_20").take("submit")
    assert what_changed(walker.case) == []
    case = walker.take("return", items=["answers", "paper:licence", "table:2"], reason="<i>不清楚</i>").case
    shown = page(cast.engineer, case)
    assert (shown.count(">To be mended<"), "&lt;i&gt;不清楚" in shown) == (3, True)

    change_answers(actor=cast.engineer, case=case, answers=case.answers | {"area": "東區"})
    describe_system(actor=cast.engineer, system=case.system, phone="03-1111111")
    attach(actor=cast.engineer, case=case, paper="licence", name="清晰.pdf", content=b"%PDF")
    reopen_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    sheet = walker.dossier("operator").sheets.get()
    rows = [sheet.rows[0] | {"location": "更正路1號"}, *sheet.rows[1:]]
    save_sheet(actor=cast.engineer, sheet=sheet, header=sheet.header, rows=rows)
    seal_own_dossier(actor=cast.engineer, dossier=walker.dossier("operator"))
    case = walker.take("submit").case

    assert [[(str(one.old), str(one.new)) for one in found] for _title, found in what_changed(case)] == [
        [("全經營區", "東區")],
        [("03-0000000", "03-1111111")],
        [("營運許可證影本（虛構）.txt · Version 1", "清晰.pdf · Version 2")],
        [(sheet.rows[0]["location"], "更正路1號")],
    ]
    url = reverse("case_changes", args=[case.pk])
    assert url in page(cast.officer, case)
    assert "更正路1號" in page(cast.officer, url)


def test_a_step_and_its_letter_by_their_pages(start, cast, client_for, page):
    walker, officer, supervisor = (
        start("topology").take("submit"),
        client_for(cast.officer),
        client_for(cast.supervisor),
    )
    url = reverse("take_step", args=[walker.case.pk, "return"])
    assert client_for(cast.chief_engineer).post(url, {"reason": "x"}).status_code == 403
    refused = officer.post(url, {"reason": "圖面不清", "due_on": "115/3/1"}).text
    assert "Give today or a later date." in refused and "圖面不清" in refused
    officer.post(url, {"reason": "圖面不清"})
    assert "This cannot be done now" in officer.post(url, {"reason": "圖面不清"}, follow=True).text

    letter = draft_of(walker)
    assert reverse("change_date", args=[letter.pk]) in page(cast.officer, letter)
    officer.post(reverse("change_date", args=[letter.pk]), {"version": 1, "due_on": "115/3/20"})
    assert "The operator now has until ROC 115/03/20" in page(cast.engineer, walker.case)
    officer.post(reverse("edit_letter", args=[letter.pk]), {"version": 2, "subject": "請補正。", "body": "如主旨。"})
    signing = {"version": 3, "password": PASSWORD}
    assert officer.post(letter.get_absolute_url(), signing).status_code == 403
    assert "not your password" in supervisor.post(letter.get_absolute_url(), signing | {"password": "x"}).text
    supervisor.post(letter.get_absolute_url(), signing)
    letter.refresh_from_db()
    assert (letter.subject, letter.number) == ("請補正。", "示範基礎字第1150000001號")


def test_a_visits_pages_put_what_matters_before_whoever_acts(start, cast, client_for):
    walker = start("scrambling", digital=False).walk("submit accept pass_review schedule")
    officer, county, attendance = client_for(cast.officer), client_for(cast.county), attendances(walker.case)[0]

    def panel(client):
        return client.get(walker.case.get_absolute_url()).text.split('id="next"')[1].split("</section>")[0]

    def briefed(action):
        facts = officer.get(reverse("take_step", args=[walker.case.pk, action])).context["facts"]
        return {str(label): str(value) for label, value in facts}

    reply = reverse("answer_invitation", args=[attendance.pk])
    assert reply in panel(county)
    county.post(reply, {"reply": "other_day", "proposed_on": "115/3/20", "note": "議會備詢"})
    assert (reply in panel(county), "asks for another day · 115/03/20" in panel(officer)) == (False, True)
    assert briefed("reschedule") == {"Hsinchu City asks for another day": "115/03/20 議會備詢"}
    assert briefed("start_visit")["When"].endswith("which is not today")
    walker.take("start_visit")
    tables = walker.dossier("regulator").get_absolute_url()
    assert (tables in panel(officer), tables in panel(county)) == (True, False)
    walker.measure(fail="10")
    assert briefed("conclude") == {"Result": "Fail", "Sheets that fail": str(Sheet.objects.get(table="10"))}
    walker.take("conclude").take("reopen", reason="漏列人員")
    assert ["漏列人員" in panel(client) for client in (officer, client_for(cast.engineer))] == [True, False]
    walker.take("conclude").sign("regulator", most=1)
    booklet = walker.dossier("regulator").booklets.get(status="signing")
    sign_booklet(actor=cast.county, document=booklet, seen=booklet.file.sha256, dissent="應重測")
    walker.sign("regulator")
    assert list(briefed("record_fail").values()) == ["應重測"]


@pytest.mark.parametrize("fail", ["2", ""])
def test_failing_sheets_are_named_before_they_are_submitted_or_filed(start, cast, client_for, fail):
    walker = start("leakage_report")
    walker.fill("operator", fail)
    for action, person in (("submit", cast.chief_engineer), ("acknowledge", cast.officer)):
        walker.get_ready_for(action)
        facts = client_for(person).get(reverse("take_step", args=[walker.case.pk, action])).context["facts"]
        assert [value for _label, value in facts] == ([str(Sheet.objects.get())] if fail else [])
        walker.take(action)
