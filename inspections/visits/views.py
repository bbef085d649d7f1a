import calendar as months
import re
from collections import defaultdict
from datetime import date, timedelta
from functools import partial

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from forms_tables.dates import ROC_OFFSET
from forms_tables.text import Text
from inspections.accounts.models import PARTY_OF, Role, Token
from inspections.accounts.tokens import issue_token, token_holder
from inspections.cases.access import visible_cases
from inspections.cases.views import case_form_page
from inspections.common.pages import Request
from inspections.common.periods import Calendar, shift_months
from inspections.visits import services
from inspections.visits.feed import as_icalendar
from inspections.visits.forms import ConstructionForm, HandOverForm, ReplyForm
from inspections.visits.models import Attendance
from inspections.visits.selectors import visible_visits


def _attendance(request: Request, pk: int, *roles: str) -> Attendance:
    found = get_object_or_404(Attendance, pk=pk, visit__case__in=visible_cases(request.user))
    request.user.require(*roles)
    if request.user.role == Role.COUNTY and found.county != request.user.county:
        raise Http404
    return found


def answer(request: Request, pk: int) -> HttpResponse:
    attendance = _attendance(request, pk, Role.COUNTY, Role.OFFICER)
    visit = attendance.visit
    return case_form_page(
        request,
        visit.case,
        partial(ReplyForm, request.user, attendance),
        lambda form: services.answer_invitation(actor=request.user, attendance=attendance, **form.cleaned_data),
        "visit",
        title=_("Reply to the invitation"),
        facts=[(_("County or city"), attendance.county_name), (_("When"), visit.when), (_("Where"), visit.place)],
        submit=_("Send"),
    )


def hand_over(request: Request, pk: int) -> HttpResponse:
    attendance = _attendance(request, pk, Role.COUNTY)
    return case_form_page(
        request,
        attendance.visit.case,
        partial(HandOverForm, attendance),
        lambda form: services.hand_over(actor=request.user, attendance=attendance, **form.cleaned_data),
        "visit",
        title=_("Hand over to a colleague"),
    )


def construction(request: Request, pk: int) -> HttpResponse:
    attendance = _attendance(request, pk, Role.COUNTY, Role.OFFICER)
    initial = {"sound": attendance.construction_sound, "note": attendance.construction_note}
    return case_form_page(
        request,
        attendance.visit.case,
        partial(ConstructionForm, initial=initial),
        lambda form: services.record_construction(actor=request.user, attendance=attendance, **form.cleaned_data),
        "visit",
        title=_("Record the construction check"),
        intro=_(
            "The county's check of how the network is laid and hung. "
            "It is printed in the visit's booklet, and the visit cannot pass if it fails."
        ),
        facts=[(_("County or city"), attendance.county_name)],
    )


def _first_of_month(text: str) -> date:
    match = re.fullmatch(r"(20[0-9][0-9])-(0[1-9]|1[0-2])", text)
    return date(int(match[1]), int(match[2]), 1) if match else timezone.localdate().replace(day=1)


@require_safe
def calendar(request: Request) -> HttpResponse:
    request.user.require(*PARTY_OF)
    first, working = _first_of_month(request.GET.get("month", "")), Calendar()
    weeks = months.Calendar(months.SUNDAY).monthdatescalendar(first.year, first.month)
    by_day = defaultdict(list)
    for visit in visible_visits(request.user).filter(starts_at__date__range=(weeks[0][0], weeks[-1][-1])):
        by_day[timezone.localdate(visit.starts_at)].append(visit)
    context = {
        "first": first,
        "month": Text("民國{year}年{month}月", "{name}, ROC {year}").format(
            year=first.year - ROC_OFFSET, month=first.month, name=months.month_name[first.month]
        ),
        "previous": shift_months(first, -1),
        "next": shift_months(first, 1),
        "today": timezone.localdate(),
        "any": any(day.month == first.month for day in by_day),
        "weeks": [[(day, working.is_working_day(day), by_day.get(day, [])) for day in week] for week in weeks],
    }
    return render(request, "visits/calendar.html", context)


@require_POST
def new_feed(request: Request) -> HttpResponse:
    request.user.require(*PARTY_OF)
    secret = issue_token(user=request.user, use=Token.Use.CALENDAR)
    return render(request, "visits/feed.html", {"link": settings.SITE_URL + reverse("calendar_feed", args=[secret])})


@login_not_required
@require_safe
def feed(request: HttpRequest, secret: str) -> HttpResponse:
    user = token_holder(secret, Token.Use.CALENDAR)
    if user is None:
        raise Http404
    visits = visible_visits(user).filter(starts_at__gte=timezone.now() - timedelta(days=365))
    with translation.override(user.language):
        return HttpResponse(
            as_icalendar(visits), content_type="text/calendar; charset=utf-8", headers={"Cache-Control": "private"}
        )
