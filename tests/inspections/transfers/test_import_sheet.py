from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from forms_tables.importing.grids import MOST_BYTES
from inspections.common.errors import Refused
from inspections.common.models import Job
from inspections.common.queue import run_due
from inspections.transfers import jobs
from inspections.transfers.confirming import confirm_upload
from inspections.transfers.imports import read_again, start_upload
from inspections.transfers.memory import mapper_for
from inspections.transfers.models import Mapping, Upload
from tests.inspections.scenes import colleague
from tests.inspections.sheets.bench import SAMPLES, leak, on_site, survey
from tests.inspections.transfers.files import confirm, previewed

HEADINGS = "location,frequency,distance,level\n"
STRANGE = "Pole,Carrier,Range,Strength\nA,139,3,20\n"
TAUGHT = {"key_0": "location", "key_1": "frequency", "key_2": "distance", "key_3": "level", "unit_3": "dBµV/m"}


@pytest.fixture
def bench(cast, licensed_system):
    return survey(cast, licensed_system)


@pytest.fixture
def client(cast, client_for):
    return client_for(cast.engineer)


def press(client, upload, action, **choices):
    response = client.post(upload.get_absolute_url(), {"reading": upload.reading, "button": action, **choices})
    run_due()
    upload.refresh_from_db()
    return client.get(response.url, follow=True).text


def test_the_studys_survey_fails_the_rows_that_its_stated_unit_implies(settle, cast, licensed_system):
    bench = survey(cast, licensed_system, settle)
    bench.save("2", [])

    def upload(name):
        confirm(previewed(cast.engineer, bench.sheet("2"), (SAMPLES / name).read_bytes(), name, settle), settle)

    upload("leakage_study_dbuv.csv")
    assert bench.findings("2") == {(60, "level", "fail"), (62, "level", "fail")}

    upload("leakage_study_uv.csv")
    failed = {row for row, field, verdict in bench.findings("2") if (field, verdict) == ("level", "fail")}
    assert (len(failed), len(bench.sheet("2").rows)) == (69, 70)


def test_a_file_changes_nothing_until_confirmed_and_is_then_kept_for_its_own_party(cast, bench, client, client_for):
    sheet, content = bench.save("2", [leak(7)]), (SAMPLES / "leakage_study_dbuv.csv").read_bytes()
    sent = {"file": SimpleUploadedFile("survey.csv", content)}
    url = client.post(reverse("import_sheet", args=[sheet.pk]), sent).url
    assert "Opening the file" in client.get(url).text
    run_due()
    assert client.get(url, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    page = client.get(url).text
    assert all(words in page for words in ("Rows: 70", "Replaces 1 row already", "tag-fail", "127.2625"))
    assert url in client.get(reverse("import_sheet", args=[sheet.pk])).text
    assert client_for(colleague(cast, cast.engineer)).get(url).status_code == 404
    assert bench.sheet("2").version == 1

    upload = Upload.objects.get()
    assert "Sheets imported: 1" in press(client, upload, "confirm")
    press(client, upload, "confirm")
    assert bench.sheet("2").version == 2

    history, source = reverse("revisions", args=[sheet.pk]), reverse("source_file", args=[sheet.pk, 2])
    _latest, changes = client.get(history).context["entries"][0]
    assert ("139", "127.2625") in [(str(old), str(new)) for _where, old, new in changes]
    assert client.get(source).getvalue() == content
    for outsider in (cast.rival, cast.officer):
        assert {client_for(outsider).get(url).status_code for url in (history, source)} == {404}


def test_every_problem_is_listed_and_none_can_be_confirmed(cast, bench, client):
    upload = previewed(cast.engineer, bench.sheet("2"), HEADINGS + "A,139,3,<b>high\nB,139,3,4\nC,x,3,4\n")
    page = press(client, upload, "confirm")
    assert "Line 2, “level”: “&lt;b&gt;high” is not a number" in page and "Line 4, “frequency”" in page
    assert "until it has been read with no problems" in page and 'value="confirm"' not in page
    assert bench.sheet("2").version == 0


def test_a_correction_is_previewed_first_remembered_once_confirmed_and_can_be_forgotten(cast, bench, client):
    upload = previewed(cast.engineer, bench.sheet("2"), STRANGE)
    assert "Corrected" in press(client, upload, "confirm", **TAUGHT)
    assert (bench.sheet("2").version, Mapping.objects.count()) == (0, 0)
    with pytest.raises(Refused):
        confirm_upload(actor=cast.engineer, upload=upload, reading=1)
    press(client, upload, "confirm")
    assert bench.sheet("2").rows[0]["level"] == "10"

    again = previewed(cast.chief_engineer, bench.sheet("2"), STRANGE.replace(",20", ",40"))
    assert {column["pick"] for column in again.preview["columns"]} == {"remembered"}
    confirm(again)
    assert bench.sheet("2").rows[0]["level"] == "100"
    for outsider in (cast.rival, cast.officer):
        assert not mapper_for(Upload(author=outsider, dossier=bench.dossier)).columns

    plain = previewed(cast.engineer, bench.sheet("2"), "location,frequency,Range,level\nA,139,3,4\n")
    assert "Remembered" not in press(client, plain, "forget")
    confirm(plain)
    assert set(Mapping.objects.get().columns) == {"pole", "carrier", "strength"}


def test_the_table_of_an_unrecognised_file_is_chosen_and_remembered(cast, bench, client):
    upload = previewed(cast.engineer, bench.dossier, STRANGE)
    press(client, upload, "again", table_0="2")
    press(client, upload, "again", **TAUGHT)
    confirm(upload)
    [part] = previewed(cast.engineer, bench.dossier, STRANGE).preview["untitled"]
    assert (part["key"], part["pick"], len(bench.sheet("2").rows)) == ("2", "remembered", 1)


def test_the_same_readings_in_another_spelling_change_nothing(cast, bench):
    stored = bench.save("2", [leak("20 dBuV/m", location="A"), leak("4.20", location="B")]).rows
    same = HEADINGS + "A,139.0,3,10\nB,139,3,4.2\n"
    upload = previewed(cast.engineer, bench.sheet("2"), same)
    confirm(upload)
    assert (upload.preview["changes"], bench.sheet("2").version) == (0, 1)

    confirm(previewed(cast.engineer, bench.sheet("2"), same + "C,139,3,5\n"))
    assert bench.sheet("2").rows[:2] == stored and "as_typed" in stored[0]


def test_a_survey_that_found_nothing_clears_the_rows_but_a_bare_page_does_not(cast, bench):
    bench.save("2", [leak(7)])
    for boxes, rows in (("tested_on,115/3/2\n", 1), ("survey_km,90\n", 0)):
        confirm(previewed(cast.engineer, bench.sheet("2"), boxes + HEADINGS))
        assert len(bench.sheet("2").rows) == rows


def test_what_the_case_sets_is_ignored_with_a_note(cast, bench):
    sent = '{"table": "2", "header": {"inspector": "regulator"}, "rows": [{"level": 1}]}'
    confirm(previewed(cast.engineer, bench.sheet("2"), sent))
    assert "inspector" not in bench.sheet("2").header
    assert "is set by the case" in bench.sheet("2").revisions.first().notes[0]["en"]


def test_one_point_is_taken_from_a_long_table(cast, licensed_system):
    sheet = on_site(cast, licensed_system, "12").save("12", [], location="青禾街1號")
    text = f"地點,頻道,位準\n別處,23,1\n{sheet.header['location']},23,2\n"
    elsewhere = previewed(cast.officer, sheet, "地點,頻道,位準\n甲,23,1\n乙,23,2\n")
    assert "none is for this sheet" in elsewhere.preview["problems"][0]["message"]["en"]
    confirm(previewed(cast.officer, sheet, text))
    sheet.refresh_from_db()
    assert sheet.rows == [{"channel": 23, "level": "2"}]


def test_a_file_over_the_limit_is_not_stored(bench, client):
    sent = {"file": SimpleUploadedFile("big.csv", b"1" * (MOST_BYTES + 1))}
    response = client.post(reverse("import_dossier", args=[bench.pk]), sent)
    assert response.context["form"].errors == {"file": ["The file is over the limit of 20 MB"]}
    assert not Upload.objects.exists()


def test_only_its_author_acts_on_an_upload_and_only_while_the_tables_are_open(cast, bench):
    upload = previewed(cast.engineer, bench.dossier, HEADINGS + "A,139,3,4\n")
    for act in (confirm_upload, read_again):
        with pytest.raises(PermissionDenied):
            act(actor=cast.chief_engineer, upload=upload, reading=1)
    type(bench.dossier).objects.update(sealed_at=timezone.now())
    with pytest.raises(Refused):
        confirm(upload)


def test_a_failed_reading_can_be_tried_again(cast, bench, client):
    upload = start_upload(actor=cast.engineer, target=bench.dossier, name="a.csv", content=b"level,location\n4,A\n")
    Job.objects.filter(subject=upload.subject).update(state=Job.State.FAILED)
    assert "failed on our side" in client.get(upload.get_absolute_url()).text
    assert "Tables with no title" in press(client, upload, "")


def test_an_abandoned_upload_goes_after_a_week_and_evidence_stays(cast, bench):
    kept, abandoned, recent = (previewed(cast.engineer, bench.sheet("2"), f"{HEADINGS}A,139,3,{n}\n") for n in "123")
    confirm(kept)
    Upload.objects.exclude(pk=recent.pk).update(created_at=timezone.now() - timedelta(days=8))
    places = [upload.file.content.name for upload in (kept, abandoned, recent)]
    jobs.drop_abandoned_uploads.run()
    assert set(Upload.objects.all()) == {kept, recent}
    assert list(map(default_storage.exists, places)) == [True, False, True]
