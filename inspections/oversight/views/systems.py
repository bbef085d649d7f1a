"""A system's page. It is here, above `systems`, since it shows cases and duties."""

from django.http import HttpResponseBase
from django.views.decorators.http import require_safe

from forms_tables.rules.sampling import Facts
from forms_tables.tables.coverage import Plan
from inspections.common.lists import respond
from inspections.common.pages import Request
from inspections.oversight.views.board import described
from inspections.procedures.duties.standing import standing_duties
from inspections.procedures.lists import SYSTEM_CASES, listed_cases
from inspections.procedures.starting import renewal_kind
from inspections.sheets.plans import plan_lines
from inspections.systems.forms import facts_summary
from inspections.systems.services import may_describe
from inspections.systems.views.systems import get_system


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
