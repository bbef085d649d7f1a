import pytest
from django.core.exceptions import PermissionDenied

from catv_inspect.demo.cast import MIXED_SYSTEM
from forms_tables.tables.judging import judge
from forms_tables.tables.problems import SheetError
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from inspections.common.queue import run_due
from inspections.sheets import assessment, jobs
from inspections.sheets.cells import Change
from inspections.sheets.revising import edit_cells
from inspections.sheets.services import Stale, save_sheet
from inspections.systems.services import grant_permit, revoke_permit
from tests.inspections.scenes import colleague, told
from tests.inspections.sheets.bench import ANALOG, AT_A_POINT, day, leak, on_site, publish, survey

REPAIRED = {"cause": "接頭鬆脫", "repaired_on": "115/3/2"}


def test_a_saved_sheet_has_no_verdict_until_a_job_judges_that_version(cast, licensed_system):
    bench = survey(cast, licensed_system)
    bench.save("2", [leak(10)])
    assert bench.assessment.verdict == "pass"

    bench.save("2", [leak("10.01")], judged=False)
    assert bench.assessment.verdict is None
    assert run_due() == 1
    assert bench.assessment.verdict == "fail"

    jobs.judge_sheet.run(sheet_id=bench.sheet("2").pk)
    history = bench.sheet("2").evaluations.order_by("id").values_list("version", "verdict")
    assert list(history) == [(0, "incomplete"), (1, "pass"), (2, "fail")]


def test_an_edit_has_its_own_sheet_judged_again_and_no_other(cast, mixed_system, monkeypatch):
    bench, judged = on_site(cast, mixed_system, "2", "3", "8"), []
    sheet = bench.save("2", [leak(5)])
    for module in (jobs, assessment):
        monkeypatch.setattr(module, "judge", lambda content, book: judged.append(content) or judge(content, book))

    edit_cells(actor=bench.typist, sheet=sheet, changes=[Change(sheet.row_ids[0], "level", "50", ["5"])])
    assert jobs.assess(bench.dossier).unjudged == [sheet]
    run_due()
    assert len(jobs.assess(bench.dossier).standings) >= 4
    run_due()
    assert [(content["table"], content["rows"][0]["level"]) for content in judged] == [("2", "50")]


def test_a_result_is_dropped_if_the_sheet_was_saved_while_it_was_being_judged(cast, licensed_system, monkeypatch):
    bench = survey(cast, licensed_system)
    sheet = bench.save("2", [leak(5)], judged=False)

    def overtaken(*arguments):
        bench.save("2", [leak(50)], judged=False)
        return judge(*arguments)

    monkeypatch.setattr(jobs, "judge", overtaken)
    jobs.judge_sheet.run(sheet_id=sheet.pk)
    assert not sheet.evaluations.filter(version__gt=0).exists()


def test_an_evaluation_keeps_the_edition_that_made_it(settle, cast, licensed_system):
    bench = survey(cast, licensed_system, settle)
    sheet = bench.save("2", [leak(8)])
    edition = publish(cast)
    settle()
    evaluations = sheet.evaluations.filter(version=1).order_by("id")
    assert list(evaluations.values_list("edition", "verdict").distinct()) == [(None, "pass"), (edition.pk, "fail")]
    assert bench.assessment.verdict == "fail"


def test_a_refused_save_changes_nothing(cast, licensed_system, english):
    bench = survey(cast, licensed_system)
    sheet = bench.save("2", [leak(5)])

    def save(actor=cast.chief_engineer, level=6, **options):
        save_sheet(actor=actor, sheet=sheet, header=sheet.header, rows=[leak(level)], **options)

    with pytest.raises(Stale, match=cast.engineer.name):
        save(version=0)
    with pytest.raises(SheetError):
        save(level="high")
    for outsider in (cast.rival, cast.officer, cast.county, cast.admin):
        with pytest.raises(PermissionDenied):
            save(actor=outsider)
    save(level=5, version=0)  # the same save, sent twice
    assert (bench.sheet("2").version, bench.sheet("2").rows) == (1, sheet.rows)
    assert AuditEntry.objects.filter(action="sheet.save").count() == 1

    bench.walker.take("withdraw")
    with pytest.raises(Refused, match="at this stage"):
        save()


def test_only_an_operators_own_survey_excuses_a_repaired_leak(cast, licensed_system):
    own, visit = survey(cast, licensed_system), on_site(cast, licensed_system, "2")
    own.save("2", [leak(30, **REPAIRED)], inspector="regulator")
    visit.save("2", [leak(30, **REPAIRED)], inspector="self")
    assert own.findings("2") == {(1, "level", "tolerated")}
    assert visit.findings("2") == {(1, "level", "fail")}


def test_restricted_channels_go_by_the_permits_in_force_on_the_day_of_the_test(cast, mixed_system):
    terms = {"starts_on": day(-20), "ends_on": day(-10), "reference": "虛構字第1號"}
    permit = grant_permit(actor=cast.supervisor, system=mixed_system, channel=15, **terms)
    bench, refused = on_site(cast, mixed_system, "3"), (1, "channel", "fail")

    for ahead, allowed in ((-21, False), (-20, True), (-9, False), (-10, True)):
        bench.save("3", [{"channel": 15, **ANALOG}], tested_on=day(ahead), approved_channels="15", **AT_A_POINT)
        assert (refused not in bench.findings("3")) == allowed, ahead

    revoke_permit(actor=cast.supervisor, permit=permit, revoked_on=day(-10), reason="干擾（虛構）")
    assert jobs.assess(bench.dossier).verdict is None
    run_due()
    assert refused in bench.findings("3")


@pytest.mark.parametrize("station", [True, False])
def test_channel_20_needs_a_permit_only_near_a_maritime_station(cast, station):
    bench = on_site(cast, cast.add_system("沿海系統（虛構）", MIXED_SYSTEM, maritime_station=station), "3")
    bench.save("3", [{"channel": 20, **ANALOG}], **AT_A_POINT)
    assert ((1, "channel", "fail") in bench.findings("3")) == station


def test_the_single_beat_limit_comes_from_the_rulebook_alone(cast, mixed_system):
    bench = on_site(cast, mixed_system, "3")
    bench.save("3", [{"channel": 2, **ANALOG}], single_beat_limit=10, **AT_A_POINT)
    assert bench.findings("3") == {(1, "single_beat", "review")}
    publish(cast, {"analog.single_beat": {"low": "62"}})
    run_due()
    assert bench.findings("3") == {(1, "single_beat", "fail")}


def test_supervisors_are_alerted_once_to_a_cumulative_index_over_64(settle, cast, licensed_system):
    supervisors = cast.supervisor, colleague(cast, cast.supervisor)
    bench = survey(cast, licensed_system, settle)
    bench.save("2", [leak(1584, frequency=300)])  # 20·log₁₀ 1584 = 63.995
    assert told(cast.supervisor, "cumulative") == []

    for level in (2000, 3000):
        bench.save("2", [leak(level, frequency=300)])
    for supervisor in supervisors:
        (alert,) = told(supervisor, "cumulative")
        assert "66.02" in alert and licensed_system.name in alert and "望溪路" not in alert
    assert cast.supervisor.notifications.filter(urgent=True).count() == 1
    assert told(cast.officer, "cumulative") == []
