"""Making an entry, and reading, ending, correcting or striking out one."""

from collections.abc import Callable
from datetime import timedelta
from functools import partial
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections.accounts.models import OPERATOR_STAFF, User
from inspections.books import display, services
from inspections.books.access import read_entry
from inspections.books.forms import EntryForm, StrikeForm, initial_of
from inspections.books.kinds import CALIBRATION, KINDS, SHIFT, Kind, book_of
from inspections.books.models import Entry
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import send_file
from inspections.common.pages import Request, form_page
from inspections.systems.models import Calibration, System
from inspections.systems.views.systems import get_system

_ENDING = ("ended_at", "generator_started_at", "generator_stopped_at", "remedy", "people")


def _get_own(request: Request, pk: int) -> Entry:
    found = get_object_or_404(Entry, pk=pk, system__operator=request.user.organisation_id or 0)
    request.user.require(*OPERATOR_STAFF)
    return found


def _recent(system: System, kind: Kind) -> dict[str, list[str]]:
    """What was typed lately, offered as one types."""
    rows = system.entries.filter(kind=kind.key, struck=False).values("subject", "people")[:100]
    return {name: [*filter(None, dict.fromkeys(row[name] for row in rows))][:20] for name in ("subject", "people")}


def _entry_page(
    request: Request, blank: Entry, make_form: Callable[..., EntryForm], save: Callable[..., Entry], **context: Any
) -> HttpResponse:
    """As `form_page`, but what the service finds wrong is shown beside its field."""
    form = make_form(data=request.POST) if request.method == "POST" else make_form()
    if form.is_valid():
        try:
            save(actor=request.user, **form.cleaned_data)
        except Refused as refusal:
            form.add_error(None, ValidationError(refusal.reasons))
        except ValidationError as error:
            form.show_problems(error)
        else:
            messages.success(request, _("Entered in the book."))
            return redirect(context.get("then") or context["back"])
    recent = _recent(blank.system, blank.declaration)
    return render(
        request, "books/entry_form.html", {"form": form, "caption": blank.system, "recent": recent, **context}
    )


def _suggested(user: User, kind: Kind) -> dict[str, Any]:
    now = timezone.localtime()
    if kind is SHIFT:
        start = now.replace(minute=0)
        return {"started_at": start, "ended_at": start + timedelta(hours=8), "people": user.name}
    return {"started_at": now.date() if kind.dated else now, "people": "" if kind is CALIBRATION else user.name}


def add(request: Request, pk: int, key: str) -> HttpResponse:
    system = get_system(request, pk)
    request.user.require(*OPERATOR_STAFF)
    if key not in KINDS:
        raise Http404
    kind = KINDS[key]
    return _entry_page(
        request,
        Entry(system=system, kind=key),
        partial(EntryForm, kind, initial=_suggested(request.user, kind)),
        partial(services.add_entry, system=system, kind=key),
        title=_("New entry: %(kind)s") % {"kind": kind.name},
        back=reverse("books", args=[pk]),
        then=reverse("book", args=[pk, book_of(kind).key]),
    )


def correct(request: Request, pk: int) -> HttpResponse:
    found = _get_own(request, pk)
    if request.method != "POST" and (found.struck or not found.by_hand):
        return redirect(found)
    return _entry_page(
        request,
        found,
        partial(EntryForm, found.declaration, initial=initial_of(found) | {"reason": ""}),
        partial(services.change_entry, entry=found),
        title=_("Correct an entry: %(kind)s") % {"kind": found.declaration.name},
        intro=_("The old text stays in the book, and the month is to be signed off again if it was signed."),
        back=found.get_absolute_url(),
    )


def end(request: Request, pk: int) -> HttpResponse:
    """A fault's repair, or the power's return."""
    found, now = _get_own(request, pk), timezone.now()
    if not found.declaration.ending:
        raise Http404
    if request.method != "POST" and not found.is_open:
        return redirect(found)
    initial = initial_of(found) | {"ended_at": now, "people": request.user.name}
    if found.generator_started_at:
        initial["generator_stopped_at"] = now
    blanks = [name for name in _ENDING if name == "ended_at" or not getattr(found, name)]

    def make_form(**options: Any) -> EntryForm:
        form = EntryForm(found.declaration, only=blanks, initial=initial, **options)
        form.fields["ended_at"].required, form.fields["ended_at"].help_text = True, ""
        return form

    return _entry_page(
        request,
        found,
        make_form,
        partial(services.change_entry, entry=found),
        title=found.declaration.ending,
        facts=display.facts(found),
        back=reverse("books", args=[found.system_id]),
    )


def strike(request: Request, pk: int) -> HttpResponse:
    found = _get_own(request, pk)
    return form_page(
        request,
        partial(StrikeForm, initial={"version": found.version}),
        lambda form: services.strike_entry(actor=request.user, entry=found, **form.cleaned_data).get_absolute_url(),
        title=_("Strike out an entry"),
        intro=_("It stays in the book, marked as struck out, and counts in no figure."),
        facts=display.facts(found),
        submit=_("Strike out"),
        grave=True,
        back=found.get_absolute_url(),
    )


@require_safe
def entry(request: Request, pk: int) -> HttpResponse:
    found = read_entry(request.user, pk)
    context = {
        "entry": found,
        "book": book_of(found.declaration),
        "facts": display.facts(found),
        "marks": display.marks(found),
        "history": display.history(found),
    }
    return render(request, "books/entry.html", context)


@require_safe
def certificate(request: Request, pk: int) -> HttpResponseBase:
    return send_certificate(request.user, read_entry(request.user, pk))


def send_certificate(user: User, entry: Entry) -> HttpResponseBase:
    calibration = get_object_or_404(Calibration, pk=entry.calibration_id or 0, certificate__isnull=False)
    assert calibration.certificate is not None
    audit.record(user, "calibration.download", calibration)
    return send_file(calibration.certificate)
