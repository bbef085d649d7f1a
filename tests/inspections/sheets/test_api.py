import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from drf_spectacular.generators import SchemaGenerator
from jsonschema import Draft202012Validator

from catv_inspect.demo.walking import Walker
from forms_tables.tables.judging import judge, report
from forms_tables.tables.normalising import normalise
from forms_tables.tables.registry import all_tables
from inspections.accounts.models import Party
from inspections.common.models import Job
from inspections.common.queue import run_due
from inspections.sheets import api as sheets_api
from inspections.sheets.cells import Change
from inspections.sheets.revising import edit_cells
from tests.inspections.sheets.bench import (
    ANALOG,
    AT_A_POINT,
    SURVEYED,
    Bench,
    leak,
    on_site,
    photograph,
    picture,
    survey,
)
from tests.inspections.sheets.scripts import Script


@pytest.fixture
def bench(cast, licensed_system):
    return survey(cast, licensed_system)


@pytest.fixture
def api(cast):
    return Script(cast.engineer)


@pytest.fixture(scope="module")
def components():
    patterns = sheets_api.urlpatterns
    return SchemaGenerator(patterns=patterns).get_schema(public=True)["components"]


def mismatches(components, name, body):
    schema = {"$ref": f"#/components/schemas/{name}", "components": components}
    return [error.message for error in Draft202012Validator(schema).iter_errors(body)]


def whole(*rows, **header):
    return {"table": "2", "header": SURVEYED | header, "rows": list(rows)}


def test_a_sheet_is_replaced_and_judged_as_check_would(bench, api, components, english):
    url, sent = f"sheets/{bench.sheet('2').pk}/", whole(leak("4.40"), leak("40 dBµV/m", location="乙"))
    assert api.get(url)["verdict"] == "incomplete"
    got = api("put", url, sent, match=api.etag)
    sheet = normalise(sent | {"header": sent["header"] | {"inspector": "self"}}).sheet
    checked = report(sheet, judge(sheet))
    assert (got["status"], got["verdict"], got["version"]) == ("judged", "fail", 1)
    assert [got[part] for part in ("header", "rows", "figures")] == [checked[p] for p in ("header", "rows", "figures")]
    assert got["findings"] == [finding | {"ruling": None} for finding in checked["findings"]]
    assert "converted from dBµV/m" in got["notes"][0] and got["blanks"] == ["Company", "Test date"]
    assert mismatches(components, "Sheet", got) == []
    assert mismatches(components, "Sheet", got | {"rows": [{"level": True}]})
    assert {f"Table{table_id.title()}" for table_id in all_tables()} <= components["schemas"].keys()

    # What we worked out is no reading: sent back, it changes nothing, nor stands in the way of a change.
    assert api("put", url, got, match=api.etag)["version"] == 1
    got["rows"][1]["level"] = "3"
    got = api("put", url, got, match=api.etag)
    assert got["verdict"] == "pass"
    del got["rows"][0]["level"]
    api("put", url, got, match=api.etag)
    assert [row.keys() & {"level", "level_db"} for row in bench.sheet("2").rows] == [{"level_db"}, {"level"}]


def test_no_reading_is_lost_to_a_stale_or_bad_write(cast, bench, api):
    url = f"sheets/{bench.sheet('2').pk}/"
    api.get(url)
    stale = api.etag
    bench.save("2", [leak("5")], judged=False)
    api("put", url, whole(), 428)
    api("put", url, whole(), 412, stale)
    api("put", url, {"table": "2"}, 415, "*", "multipart")
    assert api("put", url, {"table": "2"}, 400, "*")["fields"].keys() == {"header", "rows"}
    assert api("put", url, whole() | {"table": "3"}, 400, "*")["fields"].keys() == {"table"}
    bad = api("put", url, whole({}, leak("4,4", levle="1"), tested_on="soon"), 400, "*")["fields"]
    assert bad.keys() == {"header.tested_on", "rows.1.level", "rows.1.levle"} and "comma" in bad["rows.1.level"][0]
    for method in ("put", "patch"):
        Script(cast.rival)(method, url, whole(), 404, "*")
        Script(cast.officer)(method, url, whole(), 404, "*")
    assert (bench.sheet("2").version, bench.sheet("2").rows[0]["level"]) == (1, "5")


def test_cells_are_changed_all_or_none(cast, bench, api):
    sheet = bench.save("2", [leak("5")], judged=False)
    url, row = f"sheets/{sheet.pk}/", sheet.row_ids[0]
    got = api("patch", url, {"changed_rows": {row: {"cause": "接頭"}}, "new_rows": [leak(90, location="乙")]})
    assert (got["verdict"], got["rows"][0]["cause"], got["rows"][1]["level"]) == ("fail", "接頭", "90")
    etag, other = api.etag, leak(1, location="丙")
    refusal = api("patch", url, {"changed_rows": {row: {"level": 6}}, "new_rows": [other]}, 409)
    assert "already holds “5”" in refusal["detail"]
    for body, path in (
        ({"rows": [other]}, "rows"),
        ({"changed_rows": {"header": {}}}, "changed_rows.header"),
        ({"header": {"levle": 1}, "new_rows": [other]}, "header.levle"),
        ({"new_rows": [other, leak("high")]}, "new_rows.1.level"),
        ({"new_rows": [leak(1, level_db=50)]}, "new_rows.0.level_db"),
    ):
        assert path in api("patch", url, body, 400)["fields"]
    emptied = dict.fromkeys(leak(0))
    got = api("patch", url, {"changed_rows": {row: {"level": 6}, got["row_ids"][1]: emptied}}, match=etag)
    assert (got["verdict"], [one["level"] for one in got["rows"]]) == ("pass", ["6"])

    edit_cells(actor=cast.engineer, sheet=sheet, changes=[Change(row, "repaired_on", "soon", [""])])
    got = api("patch", url, {"header": {"inspector": "regulator"}})
    assert (got["verdict"], got["unread"][0]["text"], got["header"]["inspector"]) == ("incomplete", "soon", "self")


def test_a_verdict_is_never_that_of_an_earlier_version(bench, api, monkeypatch):
    monkeypatch.setattr("inspections.sheets.assessment.MOST_TYPED_ROWS", 0)  # too long to judge while one waits
    urls = f"sheets/{bench.save('2', [leak(5)]).pk}/", f"dossiers/{bench.pk}/"

    def told():
        return {(got["status"], got["verdict"], got["shown_verdict"]) for got in map(api.get, urls)}

    assert told() == {("judged", "pass", "pass")}
    got = api("put", urls[0], whole(leak(90)), match="*")
    assert (got["verdict"], got["figures"], got["findings"]) == (None, {}, [])
    assert told() == {("judging", None, None)}
    waiting = Job.objects.filter(pk__in=list(Job.objects.filter(state="waiting").values_list("pk", flat=True)))
    waiting.update(state=Job.State.FAILED)
    assert told() == {("stalled", None, None)}
    waiting.update(state=Job.State.WAITING)
    run_due()
    assert told() == {("judged", "fail", "fail")}


def test_a_dossier_is_filled_sealed_and_opened_again(bench, api, plain_paper, components):
    url, sheet = f"dossiers/{bench.pk}/", f"sheets/{bench.sheet('2').pk}/"
    assert api("post", f"{url}seal/", status=409)["reasons"] == api.get(url)["blockers"] != []
    assert api("post", f"{sheet}remove/")["removed"]
    got = api.get(url)
    assert got["needs_top_up"] and got["tables"][0]["gaps"] and "2" in got["addable"]
    assert mismatches(components, "Dossier", got) == []
    added = api("post", f"{url}sheets/", {"table": "2"}, 201)
    api("post", f"{sheet}restore/", status=409)
    api("post", f"sheets/{added['id']}/remove/")
    assert not api("post", f"{url}top-up/")["needs_top_up"]
    sheet = f"sheets/{bench.save('2', [leak(5)]).pk}/"
    api.get(url)
    sealed = api("post", f"{url}seal/", match=api.etag)
    assert (sealed["booklet"], sealed["dossier"]["sealed_verdict"]) == (bench.dossier.booklets.get().pk, "pass")
    assert "sealed" in api("put", sheet, whole(), 409, "*")["detail"]
    assert api("post", f"{url}reopen/")["editable"]


def test_a_sampled_dossier_gives_its_plan_and_gaps(cast, system, api, components):
    bench = Bench(Walker.start(cast, system, "new_system", lambda: None), Party.OPERATOR)
    got, plan = api.get(f"dossiers/{bench.pk}/"), bench.assessment.basis.plan
    assert got["plan"]["digital"] == plan.digital != [] and len(got["plan"]["points"]) == plan.counts.points
    (quality,) = (table for table in got["tables"] if table["table"] == "12")
    assert len(quality["sheets"]) == plan.counts.points and quality["required"]
    assert api.get(f"sheets/{quality['sheets'][0]['id']}/")["gaps"] == quality["sheets"][0]["gaps"] != []
    assert mismatches(components, "Dossier", got) == []


def test_an_officer_rules_and_the_operator_sees_none_of_it(cast, mixed_system, api):
    bench, officer = on_site(cast, mixed_system, "3"), Script(cast.officer)
    sheet, url = bench.save("3", [{"channel": 30, **ANALOG}], **AT_A_POINT), f"dossiers/{bench.pk}/"
    (finding,) = officer.get(f"{url}rulings/")["results"]
    ruling = {"findings": [finding["id"]], "verdict": "fail", "reason": "畫面有斜紋"}
    officer("post", f"{url}rulings/", ruling | {"findings": ["1:x"]}, 400)
    assert officer("post", f"{url}rulings/", ruling)["verdict"] == "fail"
    got = officer.get(f"sheets/{sheet.pk}/")
    assert [one["ruling"]["reason"] for one in got["findings"] if one["ruling"]] == ["畫面有斜紋"]
    assert officer.get(f"sheets/{sheet.pk}/pictures/")["results"][0]["svg"].startswith("<svg")
    assert api.get("sheets/")["count"] == api.get("dossiers/")["count"] == 0
    county, photo = Script(cast.county), f"sheets/{sheet.pk}/photos/"
    assert county.get(f"dossiers/?case={sheet.dossier.case_id}")["count"] == 0 and county.get(photo, 404)


def test_revisions_and_photos(bench, api):
    bench.save("2", [leak(5)], judged=False)
    sheet = bench.save("2", [leak(6)], judged=False)
    url = f"sheets/{sheet.pk}/"
    assert [one["version"] for one in api.get(f"{url}revisions/")["results"]] == [2, 1]
    assert [(one["old"], one["new"]) for one in api.get(f"{url}revisions/2/")["differences"]] == [("5", "6")]
    assert api("put", url, api.get(f"{url}revisions/1/"), match="*")["rows"][0]["level"] == "5"

    def add(content, row_id, status):
        body = {"row_id": row_id, "file": SimpleUploadedFile("電桿.jpg", content)}
        return api("post", f"{url}photos/", body, status, form="multipart")

    assert "row_id" in add(picture(), "000009-x", 400)["fields"]
    assert "JPEG" in add(b"words", sheet.row_ids[0], 400)["fields"]["file"][0]
    photo = add(picture(), sheet.row_ids[0], 201)
    assert api.get(photo["file"]) == picture() and photo["place"] == sheet.rows[0]["location"]
    api("delete", f"{url}photos/{photo['id']}/", status=204)
    api.get(photo["small"], 404)


def test_queries_do_not_grow_with_rows(cast, licensed_system, bench, api):
    sheet = bench.save("2", [leak(5)])
    photograph(cast.engineer, sheet)
    paths = (
        "sheets/",
        "dossiers/",
        f"dossiers/{bench.pk}/",
        f"sheets/{sheet.pk}/revisions/",
        f"sheets/{sheet.pk}/photos/",
    )
    api("post", f"dossiers/{bench.pk}/sheets/", {"table": "12"}, 201)
    run_due()
    few = api.queries(*paths)
    survey(cast, licensed_system)
    api("post", f"dossiers/{bench.pk}/sheets/", {"table": "12"}, 201)
    photograph(cast.engineer, bench.save("2", [leak(6)]), uid="another")
    assert api.queries(*paths) == few
    assert api.get(f"sheets/?case={sheet.dossier.case_id}&table=12")["count"] == 2
