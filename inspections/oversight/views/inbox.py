import hashlib
import json
from typing import Any

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from forms_tables.rules.sampling import Facts
from forms_tables.tables.coverage import Plan
from inspections.accounts.models import PARTY_OF, Party, Role
from inspections.common.lists import respond
from inspections.common.pages import Request, page_of, reporting
from inspections.oversight.editions import changed_rules, publish_edition, shifts
from inspections.oversight.inbox import Inbox
from inspections.oversight.views.board import described
from inspections.procedures.duties.standing import standing_duties
from inspections.procedures.lists import SYSTEM_CASES, listed_cases
from inspections.procedures.starting import renewal_kind
from inspections.rulebook.forms import EditionForm
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of, book_on
from inspections.sheets.access import visible_dossiers
from inspections.sheets.plans import plan_lines
from inspections.systems.forms import facts_summary
from inspections.systems.services import may_describe
from inspections.systems.views.systems import get_system

_WAITING_A_PAGE, _MOST_LISTED = 25, 10


@require_safe
def deadlines(request: Request) -> HttpResponse:
    """All of which the inbox shows the first few."""
    request.user.require(*PARTY_OF)
    page = page_of(request, Inbox(request.user).deadlines())
    return render(request, "oversight/deadlines.html", {"page": page})


@require_safe
def inbox(request: Request) -> HttpResponse:
    user = request.user
    if user.role == Role.ADMIN:
        return redirect("organisations")
    found = Inbox(user)
    context: dict[str, Any] = {
        "page": page_of(request, found.waiting(), _WAITING_A_PAGE),
        "alerts": user.notifications.filter(urgent=True, read_at=None)[:5],
        "has_systems": user.party == Party.OPERATOR and bool(found.duties),
    }
    for name, rows in {"deadlines": found.deadlines(), "duties": found.concerns(), "visits": found.visits()}.items():
        context |= {name: rows[:_MOST_LISTED], f"{name}_in_all": len(rows)}
    context["duties"] = described(context["duties"])
    return render(request, "oversight/inbox.html", context)


@require_safe
def system(request: Request, pk: int) -> HttpResponseBase:
    user, found = request.user, get_system(request, pk)
    facts, permits = found.facts(), list(found.permits.all())
    latest = {permit.channel: permit for permit in reversed(permits)}
    context = {
        "system": found,
        "facts": facts_summary(facts),
        "plan": plan_lines(Plan(Facts.from_json(facts), "")),
        "permits": [
            (permit, renewal_kind(permit) if permit.ends_on and latest[permit.channel] == permit else "")
            for permit in permits
        ],
        "duties": described(standing_duties(found)),
        "list": SYSTEM_CASES.bind(request, listed_cases(user).filter(system=found), prefix="cases"),
        "may_describe": may_describe(user, found),
    }
    return respond(request, "oversight/system.html", context)


def new_edition(request: Request) -> HttpResponse:
    """Posting shows what would change. It is published only when posted again with the very values that were shown."""
    request.user.require(Role.SUPERVISOR)
    latest = book_of(Edition.objects.first())
    form = EditionForm(latest, data=request.POST if request.method == "POST" else None)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        data = form.cleaned_data
        fingerprint = hashlib.sha256(json.dumps(data, default=str, sort_keys=True).encode()).hexdigest()
        if request.POST.get("publish") == fingerprint:
            with reporting(request, _("The edition is published.")):
                return redirect("edition", publish_edition(actor=request.user, **data).pk)
        candidate = Edition(name=data["name"], values=data["values"], lots=data["lots"]).book
        found = list(shifts(candidate))
        seen = set(
            visible_dossiers(request.user)
            .filter(pk__in=[shift.dossier.pk for shift in found])
            .values_list("pk", flat=True)
        )
        context |= {
            "fingerprint": fingerprint,
            "rules": changed_rules(book_on(data["effective_on"]), candidate),
            "shifts": [shift for shift in found if shift.dossier.pk in seen],
            "private": len(found) - len(seen),
        }
    return render(request, "oversight/new_edition.html", context)
