"""A sheet's pictures: in its page, and alone for the entry page to fetch after a save."""

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.safestring import SafeString, mark_safe
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from forms_tables.pictures import pictures_of
from forms_tables.pictures.picture import Picture
from inspections.common.pages import Request
from inspections.common.wording import reading_language
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.views.sheets import get_sheet


def drawn(standing: Standing, assessment: Assessment) -> list[tuple[Picture, SafeString]]:
    if standing.judgement is None:
        return []
    basis = assessment.basis
    found = pictures_of(standing.content, standing.judgement, basis.book, townships=basis.facts["townships"])
    return [(picture, mark_safe(picture.svg(reading_language()))) for picture in found]


@require_safe
@never_cache
def pictures(request: Request, pk: int) -> HttpResponse:
    found = get_sheet(request, pk)
    assessment = Assessment(found.dossier)
    return render(request, "sheets/pictures.html", {"pictures": drawn(assessment.standing_now(found), assessment)})
