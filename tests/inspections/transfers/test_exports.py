import io

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from forms_tables.importing.reading import read_sheets
from inspections.common.models import AuditEntry
from inspections.sheets.services import set_removed
from tests.inspections.sheets.bench import leak, on_site, publish, survey
from tests.inspections.transfers.files import confirm, previewed

pytestmark = pytest.mark.usefixtures("english")


def download(client, route, thing, extension):
    response = client.get(reverse(route, args=[thing.pk, extension]))
    assert response["Content-Disposition"].startswith("attachment")
    assert response["Content-Disposition"].endswith(f".{extension}")
    return response.getvalue()


def test_a_sheet_is_downloaded_on_record_and_taken_back_unchanged(cast, licensed_system, client_for):
    publish(cast)
    bench, client = survey(cast, licensed_system), client_for(cast.engineer)
    sheet = bench.save("2", [leak("1.50", location="=1+1"), leak("22 dBuV/m", location="同上")])
    assert reverse("export_sheet", args=[sheet.pk, "ods"]) in client.get(sheet.get_absolute_url()).text

    content = download(client, "export_sheet", sheet, "csv")
    confirm(previewed(cast.engineer, sheet, content))
    again = bench.sheet("2")
    assert (again.header, again.rows, again.row_ids) == (sheet.header, sheet.rows, sheet.row_ids)
    assert "≦5" in content.decode()
    assert "整張表的判定：不合格" in content.decode()
    entry = AuditEntry.objects.get(action="sheet.download")
    assert (entry.actor, entry.subject, entry.details["format"]) == (cast.engineer, f"sheet:{sheet.pk}", "csv")
    assert client.get(reverse("export_sheet", args=[sheet.pk, "exe"])).status_code == 404

    change = {"row": sheet.row_ids[0], "key": "distance", "value": "約三米", "seen": ["3"]}
    client.post(reverse("cells", args=[sheet.pk]), {"changes": [change]}, "application/json")
    assert '"約三米"' in download(client, "export_sheet", sheet, "csv").decode()

    set_removed(actor=cast.engineer, sheet=sheet, removed=True)
    page = client.get(reverse("export_dossier", args=[bench.pk, "ods"]), follow=True)
    assert "There are no sheets to download." in page.text


def test_a_new_dossiers_export_is_its_template(cast, licensed_system, client_for):
    bench, client = on_site(cast, licensed_system, "8", "12"), client_for(cast.officer)
    assert "It is also the template" in client.get(bench.dossier.get_absolute_url()).text
    sheets = [standing.content for standing in bench.assessment.standings]

    assert len(load_workbook(io.BytesIO(download(client, "export_dossier", bench, "xlsx"))).sheetnames) == len(sheets)
    content = download(client, "export_dossier", bench, "csv")
    assert [read.sheet for read in read_sheets(content, "out.csv")] == sheets
    assert "資料不全" not in content.decode()
    assert AuditEntry.objects.filter(action="dossier.download", subject=f"dossier:{bench.pk}").count() == 2
