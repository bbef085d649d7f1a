from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from inspections.cases.access import get_case
from inspections.common.pages import Request, page_of
from inspections.oversight import audit_log


@require_safe
def administration(request: Request) -> HttpResponse:
    page = page_of(request, audit_log.administrative_entries(request.user))
    return render(request, "oversight/audit.html", {"page": page, "lines": audit_log.administrative_lines(page)})


@require_safe
def case(request: Request, pk: int) -> HttpResponse:
    found = get_case(request.user, pk)
    parts = audit_log.parts_of(request.user, found)
    page = page_of(request, audit_log.case_entries(request.user, found, parts))
    context = {"page": page, "lines": audit_log.case_lines(page, parts), "caption": found}
    return render(request, "oversight/audit.html", context | {"back": found.get_absolute_url()})
