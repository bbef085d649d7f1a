import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from forms_tables.importing.reading import read_sheets
from inspections.common.queue import run_due
from inspections.sheets.services import set_removed
from tests.inspections.sheets.bench import SURVEYED, leak, survey
from tests.inspections.sheets.scripts import Script
from tests.inspections.transfers.files import as_csv

SURVEY = as_csv({"table": "2", "header": SURVEYED, "rows": [leak("4.40")]})


@pytest.fixture
def bench(cast, licensed_system):
    return survey(cast, licensed_system)


@pytest.fixture
def api(cast):
    return Script(cast.engineer)


def upload(api, target, text, meanwhile=lambda: None, **more):
    file = SimpleUploadedFile("洩漏.csv", text.encode())
    started = api("post", f"{target}imports/", {"file": file, **more}, 202, form="multipart")
    assert (started["state"], started["preview"]) == ("reading", None)
    meanwhile()
    run_due()
    return api.get(started["url"])


def test_a_file_is_previewed_corrected_and_confirmed(bench, api):
    sheet = f"sheets/{bench.sheet('2').pk}/"
    got = upload(api, sheet, "地點,頻率,距離,Peak\n甲,139,3,20\n", confirm="false")
    url, peak = got["url"], got["preview"]["columns"][3]
    assert (got["state"], peak["heading"], peak["key"]) == ("read", "Peak", "role.ignored")
    pick = {"table": "2", "name": peak["name"], "key": "level", "unit": "dBµV/m"}
    for wrong in ("name", "key", "unit"):
        body = {"reading": 1, "columns": [pick | {wrong: "other"}]}
        assert api("post", f"{url}read-again/", body, 400)["fields"].keys() == {f"columns.0.{wrong}"}
    api("post", f"{url}read-again/", {"reading": 1, "columns": [pick]}, 202)
    run_due()
    api("post", f"{url}confirm/", {"reading": 1}, 409)
    assert bench.sheet("2").version == 0
    (done,) = api("post", f"{url}confirm/", {"reading": 2})["preview"]["sheets"]
    got = api.get(f"sheets/{done['sheet']}/")
    assert (got["version"], got["rows"][0]["level"], got["verdict"]) == (
        done["version"],
        "10",
        done["expected_verdict"],
    )
    assert api.get(got["source_file"]["file"]).decode().startswith("地點")


def test_a_problem_names_its_line_column_and_cause(bench, api):
    got = upload(api, f"dossiers/{bench.pk}/", SURVEY.replace("4.40", "high"), confirm="true")
    (problem,) = got["preview"]["problems"]
    assert (got["state"], problem["line"], problem["columns"]) == ("read", 5, ["level"])
    assert "is not a number" in problem["cause"] and "Line 5, “洩漏量" in problem["message"]
    api("post", f"{got['url']}confirm/", {"reading": 1}, 409)
    assert (
        "confirm"
        in api("post", f"dossiers/{bench.pk}/imports/", {"text": "x", "confirm": "no"}, 400, form="multipart")["fields"]
    )


def test_one_call_imports_a_clean_file_but_never_over_later_work(cast, bench, api):
    url = f"dossiers/{bench.pk}/"
    got = upload(api, url, SURVEY, lambda: bench.save("2", [leak(7)], judged=False), confirm="true")
    assert got["state"] == "read" and "saved after the upload" in got["preview"]["held"]
    assert bench.sheet("2").rows[0]["level"] == "7"
    few = api.queries("imports/")
    empty = upload(api, url, api.get("tables/2/template/?format=csv").decode(), confirm="true")
    assert empty["state"] == "read" and "nothing to import" in empty["preview"]["held"]

    set_removed(actor=cast.engineer, sheet=bench.sheet("2"), removed=True)
    got = upload(api, url, SURVEY, confirm="true")
    assert (got["state"], got["preview"]["sheets"][0]["sheet"]) == ("imported", bench.sheet("2").pk)
    for extension in ("csv", "xlsx"):
        (read,) = read_sheets(api.get(f"{url}export/?format={extension}"), "file")
        assert float(read.sheet["rows"][0]["level"]) == 4.4
    assert api.queries("imports/") == few and Script(cast.chief_engineer).get("imports/")["count"] == 0

    sheet = f"sheets/{bench.sheet('2').pk}/"
    api("post", f"{sheet}imports/", {"text": SURVEY}, 412, '"old"')
    api.get(sheet)
    started = api("post", f"{sheet}imports/", {"text": SURVEY.replace("4.40", "5"), "confirm": True}, 202, api.etag)
    api("post", f"{sheet}remove/")
    run_due()
    assert "closed to changes" in api.get(started["url"])["preview"]["held"]
