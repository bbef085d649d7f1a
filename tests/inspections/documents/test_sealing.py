import io
import json

import pytest
from django.urls import reverse
from pyhanko.pdf_utils.reader import PdfFileReader

from catv_inspect.demo.walking import Walker
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import Party
from inspections.common.errors import Refused
from inspections.common.queue import run_due
from inspections.documents.booklets import reopen_own_dossier
from inspections.documents.contents import font_blockers
from inspections.documents.models import Document
from inspections.sheets.rulings import rule_on
from inspections.sheets.services import add_sheet, set_removed, top_up
from inspections.systems.services import describe_system
from inspections.visits.selectors import attendances
from inspections.visits.services import record_construction
from tests.inspections.documents.signing import NO_GLYPH, booklet, seal, sealed_survey, text_of
from tests.inspections.sheets.bench import ANALOG, AT_A_POINT, Bench, day, leak, on_site, publish, survey

pytestmark = pytest.mark.usefixtures("english")


def attached_readings(pdf):
    _name, attachment = PdfFileReader(io.BytesIO(pdf)).root["/Names"]["/EmbeddedFiles"]["/Names"]
    return json.loads(attachment.get_object()["/EF"]["/F"].data)


def test_nothing_is_sealed_on_a_stale_evaluation(cast, licensed_system):
    bench = survey(cast, licensed_system)
    bench.save("2", [leak(4)])
    for change in (lambda: bench.save("2", [leak(8)], judged=False), lambda: publish(cast)):
        change()
        with pytest.raises(Refused, match="still being judged"):
            seal(bench)
        run_due()
    assert not Document.objects.exists()
    seal(bench)
    assert (bench.dossier.verdict, bench.dossier.edition.name) == ("fail", "修正版")


def test_a_sheet_that_is_short_undated_or_dated_ahead_is_not_sealed(cast, licensed_system):
    bench = survey(cast, licensed_system)
    for rows, tested_on, cause in (
        ([leak("")], day(), "Field strength is missing"),
        ([leak(4)], "", "still to fill in"),
        ([leak(4)], day(1), "later than today"),
    ):
        bench.save("2", rows, tested_on=tested_on)
        with pytest.raises(Refused, match=cause):
            seal(bench)
    assert bench.dossier.sealed_at is None


def test_sealing_freezes_the_sheets_and_the_facts(cast, licensed_system):
    bench = survey(cast, licensed_system)
    sheet, opened_before = bench.save("2", [leak(4)]), bench.dossier
    seal(bench)
    for change in (
        lambda: bench.save("2", [leak(5)]),
        lambda: set_removed(actor=cast.engineer, sheet=sheet, removed=True),
        lambda: add_sheet(actor=cast.engineer, dossier=opened_before, table="8"),
        lambda: top_up(actor=cast.engineer, dossier=opened_before),
        lambda: seal(bench),
    ):
        with pytest.raises(Refused, match="sealed"):
            change()
    describe_system(actor=cast.engineer, system=licensed_system, aerial_km="500")
    assert (bench.sheet("2").rows, bench.item("2").verdict) == (sheet.rows, "pass")


def test_a_booklet_opened_again_before_it_is_printed_is_never_printed(cast, licensed_system):
    bench = sealed_survey(cast, licensed_system)
    reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    run_due()
    assert list(Document.objects.values_list("status", "file")) == [("superseded", None)]


def test_a_character_with_no_font_is_named_with_its_sheet_and_rare_ones_print(settle, cast, licensed_system):
    bench = survey(cast, licensed_system, settle)
    bench.save("2", [leak(4, location=f"堃{NO_GLYPH}路")])
    with pytest.raises(Refused, match=r"Leakage: .*U\+10FFFD") as refusal:
        seal(bench)
    assert "堃" not in str(refusal.value) and bench.dossier.sealed_at is None

    bench.save("2", [leak("4.50", location="堃峯喆路")])
    seal(bench)
    document = booklet(bench)
    printed = text_of(document.file.read())
    assert all(part in printed for part in ("堃峯喆路", "4.50", document.code, bench.dossier.seed))
    assert "草稿" not in printed
    assert attached_readings(document.file.read())["sheets"][0]["rows"][0]["level"] == "4.50"


def test_the_points_drawn_are_checked_for_fonts_though_no_sheet_names_them(cast):
    system = cast.add_system("罕字系統（虛構）", test_points=[{"location": f"{NO_GLYPH}街", "end_of_line": True}])
    bench = Bench(Walker.start(cast, system, "new_system"), Party.OPERATOR)
    bench.save("12", [], location="改名街")
    assert [blocker.url for blocker in font_blockers(bench.assessment)] == [system.get_absolute_url()]


def test_the_booklet_prints_the_rulings_that_stand_and_a_failed_construction_check(cast, mixed_system):
    bench = on_site(cast, mixed_system, "3")
    for reading, reason in ((59, NO_GLYPH), (60, "目視畫面並無斜紋")):
        sheet = bench.save("3", [{"channel": 2, **ANALOG, "single_beat": reading, "hum": "0%"}], **AT_A_POINT)
        findings = [(sheet.pk, finding.key) for _standing, finding in bench.assessment.to_rule_on()]
        rule_on(actor=cast.officer, dossier=bench.dossier, findings=findings, verdict=Verdict.PASS, reason=reason)
    record_construction(actor=cast.county, attendance=attendances(bench.walker.case)[0], sound=False, note="纜線垂落")
    bench.walker.take("conclude", issue=False)

    pdf = booklet(bench).file.read()
    assert f"{cast.officer.name}判定為合格，理由：目視畫面並無斜紋" in text_of(pdf)
    assert "網路施工查驗不合格（纜線垂落）" in text_of(pdf) and "綜合判定▲不合格" in text_of(pdf)
    readings = attached_readings(pdf)
    assert readings["verdict"] == bench.dossier.verdict == "fail"
    assert [ruling["reason"] for ruling in readings["sheets"][1]["rulings"]] == ["目視畫面並無斜紋"]


def test_a_visit_that_found_a_failure_need_not_measure_the_rest(cast, licensed_system):
    bench = on_site(cast, licensed_system, "2", "8")
    bench.save("2", [leak(4)])
    assert len(bench.blockers()) == 2
    bench.save("2", [leak(40)])
    assert bench.blockers() == ["Visit record: not filled in yet"]


def test_a_draft_is_watermarked_and_says_what_it_cannot_print(cast, licensed_system, client_for):
    bench, client = survey(cast, licensed_system), client_for(cast.engineer)
    url = reverse("dossier_draft", args=[bench.pk])
    bench.save("2", [leak("7.654")])
    assert all(part in text_of(client.get(url).getvalue()) for part in ("草稿", "7.654"))
    bench.save("2", [leak(4, location=NO_GLYPH)])
    assert "U+10FFFD" in client.get(url, follow=True).text


def test_blank_forms_carry_todays_limits(cast, client_for):
    client, url = client_for(cast.county), reverse("blank_form", args=["8"])
    publish(cast, {"grounding.headend": {"high": "12.5"}})
    assert url in client.get(reverse("blank_forms")).text
    printed = text_of(client.get(url).getvalue())
    assert "接地電阻查驗表" in printed and "頭端＜12.5Ω" in printed
    assert client.get(reverse("blank_form", args=["99"])).status_code == 404
