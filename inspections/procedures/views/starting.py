"""Choosing a procedure, and the pages that explain each one."""

from functools import partial
from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from forms_tables.rules.sampling import Facts
from forms_tables.tables.coverage import Plan
from forms_tables.tables.registry import get_table
from forms_tables.text import join
from inspections.accounts.models import OPERATOR_STAFF, REGULATOR_STAFF, ROLES_OF, Party, Role
from inspections.cases.states import State
from inspections.common.pages import Request, form_page, page_of
from inspections.procedures.diagrams import diagram
from inspections.procedures.machine import Procedure, all_procedures, in_dollars
from inspections.procedures.progress import Stage, main_route
from inspections.procedures.starting import renewal_answers, renewal_kind, start_case, unsaved_case
from inspections.rulebook.selectors import book_on
from inspections.systems.selectors import visible_systems
from inspections.systems.views.systems import get_system


def _kind(code: str) -> type[Procedure]:
    if code not in all_procedures():
        raise Http404
    return all_procedures()[code]


@require_safe
def choose(request: Request, pk: int | None = None) -> HttpResponse:
    """First the system, where there is more than one; then what is wanted."""
    user = request.user
    user.require(*OPERATOR_STAFF, *REGULATOR_STAFF)
    systems = visible_systems(user)
    if pk is None and systems.count() != 1:
        return render(request, "procedures/choose_system.html", {"page": page_of(request, systems)})
    system = get_system(request, pk) if pk else systems.get()
    kinds = [kind for kind in all_procedures().values() if kind.opened_as == user.party]
    if len(kinds) == 1:
        return redirect("start_case", system.pk, kinds[0].code)
    wishes = [
        {"code": kind.code, "wish": kind.wish, "title": kind.title, "bar": kind.bar_to_starting(system)}
        for kind in kinds
    ]
    return render(
        request,
        "procedures/choose.html",
        {"system": system, "wishes": sorted(wishes, key=lambda wish: bool(wish["bar"]))},
    )


def overview(kind: type[Procedure]) -> dict[str, Any]:
    book, example = book_on(), kind()
    return {
        "code": kind.code,
        "title": kind.title,
        "wish": kind.wish,
        "basis": kind.basis,
        "route": [Stage(state.label, "ahead") for state in main_route(kind)],
        "fees": in_dollars((rule.label, amount) for rule in kind.fee_rules if (amount := book.whole(rule))),
        "papers": example.papers(),
        "has_own_tables": kind.has_own_tables,
    }


def start(request: Request, pk: int, code: str) -> HttpResponse:
    user, system, kind = request.user, get_system(request, pk), _kind(code)
    user.require(*ROLES_OF[kind.opened_as])
    asked = request.GET.get("renews", "")
    renews = next(
        (permit for permit in system.permits.all() if str(permit.pk) == asked and renewal_kind(permit) == code), None
    )
    blank = unsaved_case(user, kind, system, renews)
    tables = kind.has_own_tables and blank.tables_for(Party.OPERATOR, Plan(Facts.from_json(system.facts()), ""))
    return form_page(
        request,
        partial(kind.questions, blank, initial=renewal_answers(renews) if renews else {}),
        lambda form: start_case(
            actor=user, system=system, kind=code, answers=form.data, renews=renews
        ).get_absolute_url(),
        template="procedures/start.html",
        system=system,
        kind=overview(kind),
        tables=[get_table(table_id).label for table_id in tables or ()],
        bar=kind.bar_to_starting(system),
        renews=renews,
    )


@require_safe
def procedures(request: Request) -> HttpResponse:
    return render(
        request, "procedures/procedures.html", {"kinds": [overview(kind) for kind in all_procedures().values()]}
    )


@require_safe
def procedure(request: Request, code: str) -> HttpResponse:
    kind = _kind(code)
    steps = [
        (
            State(step.source).label,
            step.label,
            join(State(target).label for target in step.targets),
            join(Role(role).label for role in step.roles),
        )
        for step in kind.steps()
    ]
    return render(
        request, "procedures/procedure.html", {"kind": overview(kind), "diagram": diagram(kind), "steps": steps}
    )
