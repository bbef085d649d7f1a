"""Reading the books, and signing them off."""

from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Count, Max, QuerySet
from django.http import Http404, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import Party, Role
from inspections.books import printing, services
from inspections.books.access import Closed, read_entries
from inspections.books.forms import SignOffForm
from inspections.books.kinds import BOOKS, EQUIPMENT, GENERATOR
from inspections.books.lists import LISTINGS, MONTH
from inspections.books.selectors import months, one_month, repairs
from inspections.books.times import parse_month
from inspections.common.audit import subject_of
from inspections.common.errors import Refused
from inspections.common.files import send_pdf
from inspections.common.forms import PeriodForm
from inspections.common.lists import respond
from inspections.common.models import AuditEntry
from inspections.common.pages import Request, page_of
from inspections.systems.models import System
from inspections.systems.views.systems import get_system

View = Callable[..., HttpResponseBase]


def of_a_system(view: View) -> View:
    """Gives the view its system. Someone to whom the books are closed is told why, under the system's own tabs."""

    @wraps(view)
    def explained(request: Request, pk: int, **more: Any) -> HttpResponseBase:
        system = get_system(request, pk)
        try:
            return view(request, system, **more)
        except Closed as why:
            return render(request, "books/closed.html", {"system": system, "why": why}, status=403)

    return explained


@require_safe
@of_a_system
def books(request: Request, system: System) -> HttpResponseBase:
    entries, today = read_entries(request.user, system, "contents"), timezone.localdate()
    kinds = entries.order_by().values("kind").annotate(count=Count("pk"), last=Max("started_at"))
    tallies = {row["kind"]: row for row in kinds}
    shelf = []
    for book in BOOKS.values():
        own = [tallies[kind.key] for kind in book.kinds if kind.key in tallies]
        shelf.append((book, sum(row["count"] for row in own), max((row["last"] for row in own), default=None)))
    readings = AuditEntry.objects.filter(subject=subject_of(system), action="books.read")
    context = {
        "system": system,
        "quick": [*BOOKS["log"].kinds, EQUIPMENT, GENERATOR],
        "open": entries.still_open(),
        "shelf": shelf,
        "repairs": repairs(entries.between(today - timedelta(days=364), today)),
        "page": page_of(request, list(months(system, entries).values()), 13),
        "readers": readings.values("actor__name").annotate(last=Max("at")).order_by("-last")[:5],
    }
    return render(request, "books/books.html", context)


@require_safe
@of_a_system
def book(request: Request, system: System, key: str) -> HttpResponseBase:
    if key not in BOOKS:
        raise Http404
    entries = read_entries(request.user, system, f"{'export' if 'export' in request.GET else 'book'} {key}")
    bound = LISTINGS[key].bind(request, entries.of(BOOKS[key]))
    context = {"system": system, "book": BOOKS[key], "list": bound}
    if key == "faults" and isinstance(rows := bound.rows, QuerySet):
        context["repairs"] = repairs(rows)  # type: ignore[arg-type]
    return respond(request, "books/book.html", context)


@require_safe
@of_a_system
def pdf(request: Request, system: System, key: str) -> HttpResponseBase:
    if key not in (*BOOKS, printing.ALL):
        raise Http404
    form = PeriodForm(request.GET)
    if form.is_valid():
        try:
            return send_pdf(*printing.print_books(actor=request.user, system=system, book=key, **form.cleaned_data))
        except Refused as refusal:
            form.add_error(None, ValidationError(refusal.reasons))
    context = {"form": form, "title": _("Print"), "caption": system, "back": reverse("books", args=[system.pk])}
    return render(request, "books/period.html", context, status=400)


@of_a_system
def month(request: Request, system: System, key: str) -> HttpResponseBase:
    """Every book's entries for a month, and under them the chief engineer's button."""
    if (first_day := parse_month(key)) is None:
        raise Http404
    user, typed = request.user, SignOffForm(request.POST)
    if request.method == "POST":
        user.require(Role.CHIEF_ENGINEER)
        try:
            if not typed.is_valid():
                raise Refused(*(problem for problems in typed.errors.values() for problem in problems))
            services.sign_off(actor=user, system=system, month=first_day, **typed.cleaned_data)
        except Refused as refusal:
            for reason in refusal.reasons:
                messages.error(request, reason)
        else:
            messages.success(request, _("The month is signed off."))
            return redirect("books", system.pk)
    entries = read_entries(user, system, f"month {first_day:%Y-%m}")
    found = one_month(system, entries, first_day)
    within = entries.between(first_day, found.last_day)
    signed = found.sign_off.versions if found.sign_off else {}
    context = {
        "system": system,
        "month": found,
        "list": MONTH.bind(request, within),
        "repairs": repairs(within),
        "moved": entries.filter(pk__in=signed.keys() - found.versions.keys()),
        # After a refusal the page shows the month as it now is, so the form stands for that.
        "form": SignOffForm(initial={"seen": found.digest, "note": request.POST.get("note", "")}),
        "may_sign": user.role == Role.CHIEF_ENGINEER and found.waiting,
        "awaits_chief": user.party == Party.OPERATOR and found.waiting,
    }
    return respond(request, "books/month.html", context)
