from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from tests.inspections.sheets.bench import SAMPLES, leak, survey


def test_an_upload_is_kept_and_its_changes_are_listed_for_its_own_party(cast, licensed_system, client_for):
    bench, client = survey(cast, licensed_system), client_for(cast.engineer)
    sheet, content = bench.save("2", [leak(7)]), (SAMPLES / "leakage_study_dbuv.csv").read_bytes()
    upload = {"version": 1, "file": SimpleUploadedFile("survey.csv", content)}
    assert client.post(reverse("import_sheet", args=[sheet.pk]), upload).status_code == 302

    history, source = reverse("revisions", args=[sheet.pk]), reverse("source_file", args=[sheet.pk, 2])
    _latest, changes = client.get(history).context["entries"][0]
    assert ("Row 1, Frequency", "139", "127.2625") in [tuple(map(str, change)) for change in changes]
    assert client.get(source).getvalue() == content
    for outsider in (cast.rival, cast.officer):
        assert {client_for(outsider).get(url).status_code for url in (history, source)} == {404}
