"""What a sheet's page points its reader to."""

import pytest
from django.urls import reverse

from inspections.documents.booklets import seal_own_dossier
from inspections.sheets.views import sheet_page
from inspections.sheets.views.entry_state import state_of
from tests.inspections.sheets.bench import leak, survey

pytestmark = pytest.mark.usefixtures("english")


def test_a_failing_row_is_named_while_typing_and_linked_once_sealed(cast, licensed_system, client_for, monkeypatch):
    monkeypatch.setattr(sheet_page, "PAGE_ROWS", 2)
    bench, client = survey(cast, licensed_system), client_for(cast.engineer)
    sheet = bench.save("2", [leak(level, location=f"路{level}號") for level in ("5", "11", "12")])
    assert state_of(cast.engineer, sheet)["headline"].startswith("Row 2: ")
    unseal = reverse("reopen_dossier", args=[bench.pk])
    page = client.get(sheet.get_absolute_url()).text
    assert "from 3 m ≦10 µV/m" in page and unseal not in page

    seal_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    page = client.get(sheet.get_absolute_url()).text
    assert unseal in page and 'id="row-2"' in page
    assert 'href="#row-2"' in page and 'href="?page=2#row-3"' in page and "#row-1" not in page


def test_a_survey_that_found_no_leak_passes_with_no_rows(cast, licensed_system):
    bench = survey(cast, licensed_system)
    bench.save("2", [])
    assert (bench.assessment.verdict, bench.blockers()) == ("pass", [])
