import pytest

from catv_inspect.demo.walking import Walker
from forms_tables.examples import filled
from inspections.accounts.models import Party
from inspections.common.queue import run_due
from inspections.sheets.services import Stale, add_sheet, save_sheet, set_removed
from inspections.transfers import confirming, jobs, previews
from inspections.transfers.imports import read_again, start_upload
from tests.forms_tables.importing.reader import workbook
from tests.inspections.sheets.bench import Bench, day, leak
from tests.inspections.transfers.files import as_csv, as_lines, confirm, previewed


@pytest.fixture
def bench(cast):
    system = cast.add_system("小系統（虛構）", subscribers=900, digital=[23, 24, 25], ground_points=4)
    return Bench(Walker.start(cast, system, "new_system"), Party.OPERATOR)


def points(bench):
    return list(bench.dossier.sheets.filter(table="12"))


def long_table(*places):
    return "測試地點,頻道,位準,MER\n" + "".join(f"{place},23,{n},37\n" for n, place in enumerate(places))


def versions(bench):
    return list(bench.dossier.sheets.values_list("version", flat=True))


def test_a_workbook_fills_a_whole_dossier_with_the_verdicts_that_it_previewed(cast, bench):
    assessment = bench.assessment
    contents = [
        filled(one.content, assessment.basis.plan, on=day(), seed=str(n)) for n, one in enumerate(assessment.standings)
    ]
    twelves = [content for content in contents if content["table"] == "12"]
    twelves[0]["rows"][0]["mer"] = "20"
    twelves[-1]["rows"].pop()
    book = workbook({f"S{n}": as_lines(content) for n, content in enumerate(contents)})
    upload = previewed(cast.engineer, bench.dossier, book, "all.xlsx")
    assert not any(versions(bench))

    confirm(upload)
    standings = bench.assessment.standings
    assert [one.sheet.rows for one in standings] == [content["rows"] for content in contents]
    previewed_verdicts = [sheet["verdict"] for sheet in upload.preview["sheets"]]
    assert previewed_verdicts == [one.shown_verdict for one in standings]
    assert set(previewed_verdicts) == {"pass", "fail", "incomplete"}
    assert {one.sheet.revisions.first().source for one in standings} == {upload.file}


def test_points_are_matched_by_place_then_take_blank_sheets_then_are_added(cast, bench):
    named, typed, *blanks = points(bench)
    bench.dossier.sheets.filter(pk=blanks[0].pk).update(header=blanks[0].header | {"end_of_line": True})
    save_sheet(actor=cast.engineer, sheet=typed, header=typed.header, rows=[{"channel": 23, "level": "9"}])
    strangers = [f"新地點{n}（虛構）" for n in range(len(blanks) + 1)]
    respelled = " ".join(named.header["location"]).replace("（", "(")
    confirm(previewed(cast.engineer, bench.dossier, long_table(*strangers, respelled)))

    first, second, *others = points(bench)
    assert (first.rows[0]["level"], second.rows[0]["level"]) == (str(len(strangers)), "9")
    assert first.header["end_of_line"] == named.header["end_of_line"]
    assert sorted(sheet.header["location"] for sheet in others) == strangers
    assert not any("end_of_line" in sheet.header for sheet in others)
    assert others[-1].header["company"] == named.header["company"]


def test_a_point_with_no_address_is_known_by_its_readings_or_its_worksheet(cast, bench):
    first, second, *_ = points(bench)
    save_sheet(actor=cast.engineer, sheet=first, header={}, rows=[{"channel": 23, "level": "9"}])
    pages = {
        name: [["附表十二"], ["頻道", "位準"], [23, level]]
        for name, level in (("甲", 9), (second.header["location"], 2))
    }
    shown = previewed(cast.engineer, bench.dossier, workbook(pages)).preview["sheets"]
    assert [(sheet["target"]["id"], sheet["same"]) for sheet in shown] == [(first.pk, True), (second.pk, False)]


def test_unused_pages_of_the_template_leave_their_sheets_alone(cast, bench):
    template = [
        one.sheet.content({"tested_on": "2026-03-02"} if one.sheet.declaration.columns else {})
        for one in bench.assessment.standings
    ]
    bench.save("2", [leak(7)])
    bench.save("12", [{"channel": 23, "level": "9"}])
    before = versions(bench)
    upload = previewed(cast.engineer, bench.dossier, "".join(map(as_csv, template)))
    confirm(upload)
    assert [sheet["left_out"]["en"] for sheet in upload.preview["sheets"]] == [
        "Nothing is filled in, so nothing changes"
    ] * len(template)
    assert versions(bench) == before


def test_two_sheets_for_one_place_are_refused_and_a_foreign_table_is_left_out(cast, bench):
    content = {"table": "2", "header": {}, "rows": [{"location": "A", "level": "1"}]}
    upload = previewed(cast.engineer, bench.dossier, workbook({"北區": as_lines(content), "南區": as_lines(content)}))
    assert upload.preview["problems"][0]["message"]["en"].endswith("2 times: keep one (worksheets: 北區, 南區)")

    upload = previewed(
        cast.engineer, bench.dossier, '{"table": "visit", "header": {"location": "A", "attendees": "B"}}'
    )
    assert "no place in this dossier" in upload.preview["sheets"][0]["left_out"]["en"]


@pytest.mark.parametrize("meanwhile", ["saved", "removed", "added"])
def test_nothing_is_imported_if_a_target_has_changed_since_the_preview(cast, bench, meanwhile):
    places = [sheet.header["location"] for sheet in points(bench)]
    upload = previewed(cast.engineer, bench.dossier, long_table(*places, "新地點"))
    sheet = (
        add_sheet(actor=cast.engineer, dossier=bench.dossier, table="12") if meanwhile == "added" else points(bench)[-1]
    )
    if meanwhile == "removed":
        set_removed(actor=cast.engineer, sheet=sheet, removed=True)
    else:
        save_sheet(actor=cast.engineer, sheet=sheet, header={"location": "新地點"} | sheet.header, rows=[])
    before = versions(bench)
    with pytest.raises(Stale):
        confirm(upload)
    assert versions(bench) == before

    read_again(actor=cast.engineer, upload=upload, reading=1)
    run_due()
    upload.refresh_from_db()
    confirm(upload)
    assert [len(sheet.rows) for sheet in points(bench) if not sheet.removed] == [1] * (len(places) + 1)


def test_a_fault_half_way_saves_nothing(cast, bench, monkeypatch):
    upload = previewed(cast.engineer, bench.dossier, long_table("甲", "乙"))
    steps = iter([save_sheet])
    monkeypatch.setattr(confirming, "save_sheet", lambda **arguments: next(steps)(**arguments))
    with pytest.raises(StopIteration):
        confirm(upload)
    assert not any(versions(bench))


def test_progress_is_stored_so_any_page_shows_it(cast, bench, client_for, monkeypatch):
    book = workbook({name: [["附表十二"], ["頻道", "位準"], [23, 1]] for name in "甲乙"})
    start_upload(actor=cast.engineer, target=bench.dossier, name="a.xlsx", content=book)
    client, pages = client_for(cast.engineer), []

    def watched(upload, report):
        def report_and_look(*progress):
            report(*progress)
            pages.append(client.get(upload.get_absolute_url()).text)

        return previews.work_out(upload, report_and_look)

    monkeypatch.setattr(jobs, "work_out", watched)
    run_due()
    expected = [f"{stage}: {done} of 2" for stage in ("Worksheets read", "Sheets checked") for done in (0, 1)]
    assert all(words in page for words, page in zip(expected, pages, strict=True))
