"""Who sees a dossier, and who may fill it in."""

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import OPERATOR_STAFF, Party, Role, User
from inspections.cases.access import lock_case, may_act, visible_cases
from inspections.cases.models import Case
from inspections.cases.states import BEING_PREPARED, State
from inspections.common.errors import Refused
from inspections.sheets.models import Dossier, Revision, Sheet
from inspections.visits.models import Attendance


def dossiers_seen(user: User) -> Q:
    """Of a case that they see: their party's own, those released, and for a county the visits that it takes part in."""
    seen = Q(released=True) | Q(party=user.party)
    if user.party == Party.COUNTY:
        taking_part = Attendance.objects.filter(
            Q(reply=Attendance.Reply.CONFIRMED) | Q(visit__case__kind__in=_joint_kinds()),
            visit__case=OuterRef("case"),
            visit__round=OuterRef("round"),
            county=user.county,
        )
        seen |= Q(Exists(taking_part), party=Party.REGULATOR)
    return seen


def visible_dossiers(user: User) -> QuerySet[Dossier]:
    dossiers = Dossier.objects.filter(dossiers_seen(user), case__in=visible_cases(user))
    return dossiers.select_related("case__system__operator", "edition")


def visible_sheets(user: User) -> QuerySet[Sheet]:
    """One that was removed is seen only by its own party."""
    return Sheet.objects.filter(Q(removed=False) | Q(dossier__party=user.party), dossier__in=visible_dossiers(user))


def own_revisions(user: User, sheet: Sheet) -> QuerySet[Revision]:
    """Only for the dossier's own party: the others see what was signed, not how it was arrived at."""
    if user.party != sheet.dossier.party:
        raise PermissionDenied
    return sheet.revisions.filter(version__gt=0).select_related("author", "source")


def _joint_kinds() -> list[str]:
    return [code for code, kind in Case.kinds.items() if kind.county_attends == "must"]


def editors(dossier: Dossier) -> tuple[Role, ...]:
    return OPERATOR_STAFF if dossier.party == Party.OPERATOR else (Role.OFFICER,)


def in_its_stage(dossier: Dossier) -> bool:
    """Whether the case is where this dossier is filled in."""
    case = dossier.case
    if dossier.party == Party.OPERATOR:
        return case.state in BEING_PREPARED
    return case.state == State.ON_SITE and dossier.round == case.round


def may_edit(user: User, dossier: Dossier) -> bool:
    return dossier.sealed_at is None and in_its_stage(dossier) and may_act(user, dossier.case, *editors(dossier))


def open_to_rulings(dossier: Dossier) -> bool:
    """A visit's until it is sealed. An operator's comes sealed, and is ruled on once it is handed in."""
    if dossier.party == Party.OPERATOR:
        return dossier.released and not in_its_stage(dossier) and not dossier.case.closed
    return dossier.sealed_at is None and in_its_stage(dossier)


def may_rule(user: User, dossier: Dossier) -> bool:
    return open_to_rulings(dossier) and may_act(user, dossier.case, Role.OFFICER)


def may_download_source(user: User, revision: Revision) -> bool:
    """An operator's file is evidence for the others while it is the latest. An inspector's may hold private notes."""
    sheet = revision.sheet
    if revision.source_id is None:
        return False
    if user.party == sheet.dossier.party:
        return True
    superseded = sheet.revisions.filter(typed=False, version__gt=revision.version)
    return sheet.dossier.party == Party.OPERATOR and not superseded.exists()


def lock_dossier(actor: User, dossier: Dossier) -> Dossier:
    """The dossier as it now stands, under its case's lock, provided that the actor may change it."""
    case = lock_case(actor, dossier.case, *editors(dossier))
    dossier = case.dossiers.get(pk=dossier.pk)
    if not in_its_stage(dossier):
        raise Refused(_("These tables cannot be changed at this stage of the case."))
    if dossier.sealed_at:
        raise Refused(_("These tables are sealed for signing. Open them again before you change them."))
    return dossier


def lock_sheet(actor: User, sheet: Sheet) -> Sheet:
    found = lock_dossier(actor, sheet.dossier).sheets.get(pk=sheet.pk)
    if found.removed:
        raise Refused(_("This sheet has been removed from the dossier."))
    return found
