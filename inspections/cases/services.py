from django.db import transaction
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import PARTY_OF, REGULATOR_STAFF, Role, User
from inspections.accounts.selectors import county_officials
from inspections.cases.access import eligible_staff, handlers, lock_case, may_act
from inspections.cases.history import log, tell
from inspections.cases.models import Audience, Case, Message
from inspections.cases.states import State
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.queue import retry_failed
from inspections.common.wording import in_both
from inspections.systems.selectors import operator_staff


def _require_open(case: Case) -> None:
    if case.closed:
        raise Refused(_("This case is closed."))


@transaction.atomic
def assign(*, actor: User, case: Case, officer: User) -> None:
    case = lock_case(actor, case, Role.SUPERVISOR)
    _require_open(case)
    if not may_act(officer, case, Role.OFFICER):
        raise Refused(_("Choose a case officer who is not recused from this case."))
    if case.officer == officer:
        return
    relieved, case.officer = case.officer, officer
    case.save()
    text = in_both(_("Assigned to %(name)s"), name=officer)
    log(case, actor, "assign", text, details={"officer": officer.pk, "relieved": relieved and relieved.pk})
    tell(case, filter(None, [officer, relieved]), text, actor=actor)


@transaction.atomic
def recuse(*, actor: User, case: Case, user: User, reason: str) -> None:
    """An officer steps aside, or a supervisor recuses any of the staff."""
    case = lock_case(actor, case, *(REGULATOR_STAFF if user == actor else (Role.SUPERVISOR,)))
    _require_open(case)
    if not may_act(user, case, *REGULATOR_STAFF):
        raise Refused(_("Choose a case officer who is not recused from this case."))
    if not eligible_staff(case, user.role).exclude(pk=user.pk).exists():
        raise Refused(
            _(
                "Nobody else has this role, so the case could not go on. "
                "Ask the administrator for another account first."
            )
        )
    case.recusals.create(user=user, reason=reason)
    if case.officer == user:
        case.officer = None
        case.save()
    text = in_both(_("%(name)s is recused"), name=user)
    log(
        case,
        actor,
        "recuse",
        text,
        audience=Audience.REGULATOR,
        lines=[(_("Reason"), reason)],
        details={"user": user.pk},
    )
    tell(case, [user, *eligible_staff(case, Role.SUPERVISOR)], text, actor=actor)


@transaction.atomic
def post_message(*, actor: User, case: Case, text: str, internal: bool = False) -> Message:
    case = lock_case(actor, case, *(REGULATOR_STAFF if internal else PARTY_OF))
    if case.submitted_at is None and not internal:
        raise Refused(_("Messages can be sent once the case is submitted."))
    message = case.messages.create(author=actor, text=text, internal=internal)
    bound = audit.bind(message, "case_id", "author_id", "text", "internal")
    audit.record(actor, "case.note" if internal else "case.message", case, message=message.pk, bound=bound)
    writers = User.objects.filter(is_active=True, pk__in=case.messages.filter(internal=internal).values("author"))
    told = [*handlers(case), *writers]
    if not internal:
        told += operator_staff(case.system)
        if case.county_attends != "no" and case.state in (State.SCHEDULED, State.ON_SITE, State.SIGNING):
            told += county_officials(case.present_facts()["counties"])
    wording = _("An internal note from %(name)s") if internal else _("A message from %(name)s")
    tell(case, told, in_both(wording, name=actor), actor=actor, url=f"{case.get_absolute_url()}#messages")
    return message


@transaction.atomic
def retry_jobs(*, actor: User, case: Case) -> None:
    case = lock_case(actor, case, *PARTY_OF)
    if jobs := retry_failed(case.subject):
        audit.record(actor, "case.retry_jobs", case, jobs=jobs)
