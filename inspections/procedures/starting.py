"""Opening a case, and changing its answers."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import ROLES_OF, Party, User
from inspections.cases.access import lock_case
from inspections.cases.history import log
from inspections.cases.models import Case
from inspections.cases.states import BEING_PREPARED, State
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.numbering import next_number
from inspections.common.wording import in_both
from inspections.procedures.machine import Procedure, all_procedures, procedure_of
from inspections.sheets.dossiers import open_dossier
from inspections.systems.models import Permit, System
from inspections.systems.selectors import visible_systems


def _answers(case: Procedure, data: Mapping[str, Any]) -> dict[str, Any]:
    form = case.questions(case, data=data)
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    return form.cleaned_data


def unsaved_case(user: User, kind: type[Procedure], system: System, renews: Permit | None = None) -> Procedure:
    return kind(kind=kind.code, system=system, opened_by=user, owner=kind.opened_as, renews=renews)


@transaction.atomic
def start_case(
    *, actor: User, system: System, kind: str, answers: Mapping[str, Any] | None = None, renews: Permit | None = None
) -> Procedure:
    """`answers` are as typed. Raises ValidationError by field."""
    procedure = all_procedures()[kind]
    actor.require(*ROLES_OF[procedure.opened_as])
    if not visible_systems(actor).filter(pk=system.pk).exists() or (renews and renews.system_id != system.pk):
        raise PermissionDenied
    system = System.objects.select_for_update().get(pk=system.pk)
    if bar := procedure.bar_to_starting(system):
        raise Refused(bar)
    case = unsaved_case(actor, procedure, system, renews)
    case.answers = _answers(case, answers or {})
    case.number = "{}-{:05}".format(*next_number("case"))
    case.save()
    log(case, actor, "start", in_both(_("Started the case")), details={"answers": case.answers})
    if case.has_own_tables:
        open_dossier(case, Party.OPERATOR, like=case.earlier_tables())
    return case


def takes_answers(case: Case) -> bool:
    return case.state in BEING_PREPARED or (case.state == State.REMEDY and case.failed_in == State.DESK_REVIEW)


@transaction.atomic
def change_answers(*, actor: User, case: Case, answers: Mapping[str, Any]) -> None:
    current = procedure_of(lock_case(actor, case, *ROLES_OF[case.owner]))
    if not takes_answers(current):
        raise Refused(_("The answers cannot be changed at this stage of the case."))
    audit.apply(actor, "case.change_answers", current, {"answers": _answers(current, answers)})


def renewal_kind(permit: Permit) -> str:
    return {15: "channel_15_16", 16: "channel_15_16", 20: "channel_20"}.get(permit.channel, "")


def renewal_answers(permit: Permit) -> dict[str, Any]:
    """Those of the case that granted it, where there was one."""
    granted = permit.system.cases.filter(letters__number=permit.reference).first()
    return dict(granted.answers) if granted else {"channels": [permit.channel]}
