"""A letter's wording, and its life from draft to first opening."""

import io
import re

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from pypdf import PdfReader

from catv_inspect.demo.walking import Walker
from inspections.common.errors import Refused
from inspections.documents import pades
from inspections.documents.authority.keys import trusted_roots
from inspections.documents.letters import discard_letter, edit_letter
from inspections.procedures.decisions import change_date, sign_letter
from inspections.procedures.idiom import channels_named, moment_named
from tests.inspections.procedures.scenes import VISIT, draft_of, other_county, taipei

LITIGATION = "第75條之1規定，得於本函送達之次日起2個月內"


def drafted(walker, action, **typed):
    return draft_of(walker.take(action, issue=False, **typed))


def copies(letter):
    return [delivery.name for delivery in letter.deliveries.exclude(county="")]


@pytest.mark.parametrize(
    ("clock", "words"), [("09:00", "上午9時"), ("12:00", "中午12時"), ("14:30", "下午2時30分"), ("00:05", "上午0時5分")]
)
def test_a_time_is_written_in_words(clock, words):
    assert moment_named(taipei(f"2026-03-08 {clock}")) == f"民國115年3月8日（星期日）{words}"


def test_channels_are_written_in_words():
    assert channels_named([9, 2, 3, 7, 8, 20]) == "第2、3、7至9、20頻道"


def test_a_return_names_its_items_reason_and_date_in_chinese_whatever_the_officer_reads(start):
    walker = start("scrambling").take("submit")
    letter = drafted(walker, "return", items=["answers", "paper:waveform"], reason="型號有誤。\n波形不清。")
    assert letter.subject == "貴公司「營運系統（虛構）」申請變更定址鎖碼設備一案，請於民國115年3月16日前補正，請查照。"
    assert f"第37條規定辦理，兼復貴公司民國115年3月2日線上送件（案號{walker.case.number}）。" in letter.body
    assert "\n定址鎖碼之波形。\n\n補正事由：型號有誤；波形不清。" in letter.body
    assert not re.search("[A-Za-z]", letter.body)


def test_a_visit_is_said_to_be_moved_only_if_its_first_notice_went_out(start):
    walker = start("topology").walk("submit accept pass_review")
    drafted(walker, "schedule", day="115/3/9", time="14:30")
    letter = drafted(walker, "reschedule", day="115/3/10", time="")
    assert "一案，訂於民國115年3月10日（星期二）下午2時30分辦理現場查驗" in letter.subject
    assert ("請派員會同查驗" in letter.body, copies(letter)) == (True, ["新竹市政府（示範用）"])
    walker.issue_letters()
    assert "一案，改訂於民國115年3月11日" in drafted(walker, "reschedule", day="115/3/11").subject


def test_a_failure_lists_the_readings_and_a_refusal_gives_facts_reasons_and_remedy(start, go_to):
    walker = start("to_analog").walk("submit accept schedule start_visit").take("conclude", fail="11")
    letter = drafted(walker, "record_fail", due_on="115/4/1")
    assert "經現場查驗不合格，請於民國115年4月1日前改善並申請複驗" in letter.subject
    assert re.search(r"不合格項目如下：\n附表十一.*青禾街.*：.*不符標準值.*（.*第\d+條.*）。", letter.body)
    assert walker.dossier("regulator").booklets.get().code in letter.enclosures
    assert (LITIGATION in letter.body, copies(letter)) == (True, ["新竹市政府（示範用）"])
    walker.issue_letters()
    go_to("2026-04-02 09:00")
    body = drafted(walker, "reject", reason="逾期未改善").body
    assert "事實：貴公司應於民國115年4月1日前改善並申請複驗，屆期仍未辦理。\n\n理由：逾期未改善。" in body
    assert LITIGATION in body


def test_an_approval_says_what_was_examined_and_what_is_granted(start):
    walker = start("channel_19").walk(f"submit accept pass_review {VISIT} record_pass")
    letter = drafted(walker, "approve", leak_frequency="144")
    assert "本案經本會於民國115年3月2日現場查驗合格" in letter.body
    assert "指配電波洩漏檢測頻率為144MHz" in letter.body
    assert (LITIGATION in letter.body, copies(letter)) == (True, ["新竹市政府（示範用）"])


def test_a_decision_takes_effect_only_with_the_signature_on_its_latest_draft(start, cast):
    walker = start("channel_15_16").walk("submit accept pass_on_paper")
    approval = drafted(walker, "approve")
    assert "核准使用第15、16頻道，期間自民國115年3月2日起至民國116年3月1日止" in approval.body
    assert (walker.case.state, walker.case.system.permits.count()) == ("passed", 0)
    refusal = drafted(walker, "reject")
    assert "事實：本案經本會書面審查" in refusal.body
    walker.take("withdraw", issue=False)
    for letter in (approval, refusal):
        with pytest.raises(Refused, match="no longer a draft"):
            sign_letter(actor=cast.supervisor, letter=letter, version=1)
    assert (walker.refresh().state, walker.case.documents.count()) == ("withdrawn", 0)


def test_a_decision_whose_letter_cannot_be_signed_is_not_taken(start, settings):
    walker = start("topology").walk("submit return submit accept")
    drafted(walker, "reject")
    settings.SIGNING_SECRET = "another"
    with pytest.raises(Refused, match="Nothing was signed"):
        walker.issue_letters()
    assert (walker.refresh().state, draft_of(walker).number) == ("desk_review", None)


def test_numbers_carry_the_roc_year_in_taipei(start, go_to):
    go_to("2026-12-31 23:50")
    walker = start("topology").walk("submit return submit return submit")
    go_to("2027-01-01 00:10")
    assert [letter.number for letter in walker.take("return").case.letters.all()] == [
        "示範基礎字第1150000001號",
        "示範基礎字第1150000002號",
        "示範基礎字第1160000001號",
    ]


def test_a_notice_can_be_discarded_only_once_the_case_has_moved_on(start, cast):
    walker = start("topology").take("submit")
    letter = drafted(walker, "return")
    with pytest.raises(Refused, match="has to go out"):
        discard_letter(actor=cast.officer, letter=letter, version=1)
    walker.take("submit", issue=False)
    with pytest.raises(Refused, match="no date that is still running"):
        change_date(actor=cast.officer, letter=letter, version=1, due_on=letter.drafted_at.date())
    discard_letter(actor=cast.officer, letter=letter, version=1)
    assert not walker.case.letters.drafts().exists()


def test_a_letter_is_edited_signed_as_read_and_marked_when_each_addressee_first_opens_it(
    cast, licensed_system, go_to, english, client_for
):
    walker = Walker.start(cast, licensed_system, "scrambling").walk("submit accept pass_on_paper")
    letter = drafted(walker, "approve")
    wording = {"letter": letter, "version": 1, "subject": letter.subject, "body": f"{letter.body}\n\n<b>另請留意</b>。"}
    with pytest.raises(PermissionDenied):
        edit_letter(actor=cast.chief_engineer, **wording)
    assert client_for(cast.engineer).get(letter.get_absolute_url()).status_code == 404
    edit_letter(actor=cast.officer, **wording)
    with pytest.raises(Refused, match="changed this letter"):
        sign_letter(actor=cast.supervisor, letter=letter, version=1)
    letter = sign_letter(actor=cast.supervisor, letter=letter, version=2)
    with pytest.raises(Refused, match="no longer a draft"):
        edit_letter(actor=cast.officer, **wording | {"version": 2})

    pdf = letter.document.file.read()
    text = "".join("".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())
    assert all(part in text for part in (letter.number, "中華民國115年3月2日", "<b>另請留意</b>", "副本：新竹市政府"))
    report = pades.verify(pdf, [trusted_roots()])
    assert (report.ok, [one.name for one in report.signatures]) == (True, ["張示範"])

    def opened_after(user, status=200):
        assert client_for(user).get(reverse("document_pdf", args=[letter.document.pk])).status_code == status
        return [delivery.opened_by for delivery in letter.deliveries.all()]

    for user, status in ((cast.officer, 200), (cast.rival, 404), (other_county(cast), 404)):
        assert opened_after(user, status) == [None, None]
    assert opened_after(cast.engineer) == opened_after(cast.chief_engineer) == [cast.engineer, None]
    assert opened_after(cast.county) == [cast.engineer, cast.county]
