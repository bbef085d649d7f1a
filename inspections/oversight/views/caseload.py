from django.http import HttpResponseBase
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from django.views.decorators.http import require_safe

from inspections.common.lists import Column, Listing, respond
from inspections.common.pages import Request
from inspections.oversight.reports.caseload import READERS, caseload_of
from inspections.oversight.reports.period import ReportForm

_FIGURES = {
    "open": pgettext_lazy("caseload", "Open"),
    "stopped": pgettext_lazy("caseload", "With the operator"),
    "overdue": _("Overdue"),
    "decided": pgettext_lazy("caseload", "Decided"),
    "withdrawn": pgettext_lazy("caseload", "Withdrawn"),
    "median_days": _("Median, own days"),
    "median_calendar_days": _("Median, calendar days"),
    "longest_days": _("Longest, own days"),
    "longest_calendar_days": _("Longest, calendar days"),
}


def _listing(name: object, heading: object) -> Listing:
    figures = (Column(label, key, sort=True, numeric=True) for key, label in _FIGURES.items())
    empty = _("No case is open, and none was closed in this period.")
    return Listing(name, [Column(heading, "label", sort=True), *figures], empty=empty)


BY_KIND = _listing(_("Caseload by kind"), _("Procedure"))
BY_OFFICER = _listing(_("Caseload by officer"), _("Case officer"))


@require_safe
def caseload(request: Request) -> HttpResponseBase:
    request.user.require(*READERS)
    form = ReportForm(request.GET)
    if not form.is_valid():
        return render(request, "oversight/caseload.html", {"form": form})
    found = caseload_of(request.user, form.cleaned_data["period"])
    context = {
        "form": form.filled(),
        "total": found.total,
        "kinds": BY_KIND.bind(request, found.kinds, prefix="kinds"),
        "officers": BY_OFFICER.bind(request, found.officers, prefix="officers"),
    }
    return respond(request, "oversight/caseload.html", context)
