from functools import partial

from django.http import HttpResponseBase
from django.views.decorators.http import require_safe

from inspections.cases.access import get_case
from inspections.common.pages import Request
from inspections.oversight.audit import selectors
from inspections.oversight.audit.lists import audit_list


@require_safe
def administration(request: Request) -> HttpResponseBase:
    entries = selectors.administrative_entries(request.user)
    return audit_list(selectors.administrative_lines).respond(request, entries, "oversight/audit.html")


@require_safe
def case(request: Request, pk: int) -> HttpResponseBase:
    found = get_case(request.user, pk)
    parts = selectors.parts_of(request.user, found)
    entries = selectors.case_entries(request.user, found, parts)
    context = {"caption": found, "back": found.get_absolute_url()}
    return audit_list(partial(selectors.case_lines, parts=parts)).respond(
        request, entries, "oversight/audit.html", context
    )
