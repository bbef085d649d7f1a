import hashlib
import json
from typing import Any

from django.db.models import F
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from forms_tables.rules.sampling import Facts
from forms_tables.tables.coverage import Plan
from inspections.accounts.models import Role
from inspections.cases.access import visible_cases
from inspections.cases.states import State
from inspections.common.pages import Request, page_of, reporting
from inspections.oversight.editions import changed_rules, publish_edition, shifts
from inspections.oversight.inbox import deadlines_for, waiting_for
from inspections.procedures.clocks import standing_duties
from inspections.procedures.starting import renewal_kind
from inspections.rulebook.forms import EditionForm
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_of, book_on
from inspections.sheets.access import visible_dossiers
from inspections.sheets.plans import plan_lines
from inspections.systems.forms import facts_summary
from inspections.systems.selectors import visible_systems
from inspections.systems.services import may_describe
from inspections.systems.views import get_system
from inspections.visits.selectors import visible_visits


@require_safe
def inbox(request: Request) -> HttpResponse:
    user = request.user
    if user.role == Role.ADMIN:
        return redirect("organisations")
    context = {
        "waiting": waiting_for(user),
        "deadlines": deadlines_for(user),
        "visits": visible_visits(user).filter(case__state=State.SCHEDULED, round=F("case__round"))[:10],
        "alerts": user.notifications.filter(urgent=True, read_at=None)[:5],
        "has_systems": visible_systems(user).exists(),
    }
    return render(request, "oversight/inbox.html", context)


@require_safe
def system(request: Request, pk: int) -> HttpResponse:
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
        "deadlines": list(standing_duties(found)),
        "page": page_of(request, visible_cases(user).filter(system=found), 20),
        "may_describe": may_describe(user, found),
    }
    return render(request, "oversight/system.html", context)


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
