"""`arrange` and `settle_absences` are parts of a procedure's steps, which have locked the case."""

from collections.abc import Sequence
from datetime import date, datetime

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_long
from forms_tables.tables.values import SOUND
from inspections.accounts.models import Role, User
from inspections.accounts.selectors import county_officials
from inspections.cases.access import handlers, lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Audience, Case
from inspections.cases.states import State
from inspections.common.errors import Refused
from inspections.common.wording import in_both
from inspections.visits.models import Attendance, Visit
from inspections.visits.selectors import attendances, current_visit


def arrange(*, case: Case, starts_at: datetime, place: str, inspector: User, invite_counties: bool = True) -> Visit:
    """Set or move this round's visit. A new time needs new replies."""
    visit = current_visit(case) or Visit(case=case, round=case.round)
    if visit.pk:
        visit.revision += 1
        if visit.scheduled_at != starts_at:
            visit.attendances.update(reply=Attendance.Reply.AWAITED, proposed_on=None, note="")
    visit.scheduled_at, visit.place, visit.inspector = starts_at, place, inspector
    visit.save()
    visit.refresh_from_db(fields=["starts_at"])
    if case.county_attends == "must" or (case.county_attends == "may" and invite_counties):
        for county in case.present_facts()["counties"]:
            visit.attendances.get_or_create(county=county)
    return visit


def settle_absences(case: Case) -> None:
    """Where attendance is optional, a county that never confirmed is recorded as absent."""
    for attendance in attendances(case):
        attendance.reply = Attendance.Reply.CONFIRMED if attendance.signs else Attendance.Reply.ABSENT
        attendance.save()


def _lock(actor: User, attendance: Attendance, states: Sequence[str], *roles: str) -> tuple[Case, Attendance]:
    case = lock_case(actor, attendance.visit.case, *roles)
    attendance = Attendance.objects.get(pk=attendance.pk)
    if actor.role == Role.COUNTY and actor.county != attendance.county:
        raise PermissionDenied
    if case.state not in states or attendance.visit.round != case.round:
        raise Refused(_("The visit is not at the stage where this can be done."))
    return case, attendance


def _require_official(attendance: Attendance, official: User | None) -> None:
    if official and not county_officials([attendance.county]).filter(pk=official.pk).exists():
        raise Refused(_("Choose an official of this county."))


@transaction.atomic
def answer_invitation(
    *,
    actor: User,
    attendance: Attendance,
    reply: str,
    official: User | None = None,
    proposed_on: date | None = None,
    note: str = "",
) -> None:
    """The county answers; an officer may enter an answer that came by phone, or an absence on the day."""
    case, attendance = _lock(actor, attendance, (State.SCHEDULED, State.ON_SITE), Role.COUNTY, Role.OFFICER)
    _require_official(attendance, official)
    if reply == Attendance.Reply.ABSENT and case.county_attends == "must":
        raise Refused(_("The county must attend this visit. Send a colleague, or ask for another day."))
    if reply == Attendance.Reply.ABSENT and attendance.construction_sound is not None:
        raise Refused(_("This county's construction check is recorded, so it cannot be recorded as absent."))
    if reply == Attendance.Reply.OTHER_DAY and (case.state != State.SCHEDULED or not proposed_on):
        raise Refused(_("Another day can be asked for only before the visit starts, and needs a date."))
    attendance.reply, attendance.note = reply, note
    attendance.official = official if reply == Attendance.Reply.CONFIRMED else None
    attendance.proposed_on = proposed_on if reply == Attendance.Reply.OTHER_DAY else None
    attendance.save()
    text = in_both(_("%(county)s: %(reply)s"), county=attendance.county_name, reply=Attendance.Reply(reply).label)
    day = attendance.proposed_on and roc_long(attendance.proposed_on)
    lines = [(_("Who attends"), attendance.official), (_("Day proposed"), day), (_("Note"), note)]
    log(
        case,
        actor,
        "answer_invitation",
        text,
        lines=[line for line in lines if line[1]],
        details={"county": attendance.county, "reply": reply},
    )
    told = [*handlers(case), attendance.visit.inspector, *filter(None, [attendance.official])]
    tell(case, told, text, actor=actor, urgent=reply == Attendance.Reply.OTHER_DAY)


def _has_signed(case: Case, county: str) -> bool:
    concluded = case.events.filter(action="conclude").last()
    if case.state != State.SIGNING or concluded is None:
        return False
    return case.events.filter(action="sign", pk__gt=concluded.pk, actor__organisation__county=county).exists()


@transaction.atomic
def hand_over(*, actor: User, attendance: Attendance, official: User) -> None:
    """A colleague attends, or signs, instead."""
    case, attendance = _lock(actor, attendance, (State.SCHEDULED, State.ON_SITE, State.SIGNING), Role.COUNTY)
    _require_official(attendance, official)
    if not attendance.signs:
        raise Refused(_("This county has not said that it will attend, so there is nothing to hand over."))
    if _has_signed(case, attendance.county):
        raise Refused(_("This county has already signed."))
    attendance.official = official
    attendance.save()
    text = in_both(_("%(county)s: handed over to %(name)s"), county=attendance.county_name, name=official)
    log(case, actor, "hand_over", text, details={"county": attendance.county, "official": official.pk})
    tell(case, [official, *handlers(case)], text, actor=actor)


@transaction.atomic
def record_construction(*, actor: User, attendance: Attendance, sound: bool, note: str = "") -> None:
    """The inspector may enter it for the county, whose official then signs it, or dissents."""
    case, attendance = _lock(actor, attendance, (State.ON_SITE,), Role.COUNTY, Role.OFFICER)
    if not sound and not note:
        raise Refused(_("Say what was wrong."))
    attendance.construction_sound, attendance.construction_note = sound, note
    attendance.reply = Attendance.Reply.CONFIRMED
    if actor.role == Role.COUNTY and not attendance.official:
        attendance.official = actor
    attendance.save()
    text = in_both(
        _("%(county)s: construction check, %(result)s"), county=attendance.county_name, result=SOUND.show(sound)
    )
    lines = [(_("Note"), note)] if note else []
    log(
        case,
        actor,
        "record_construction",
        text,
        audience=Audience.INSPECTORS,
        lines=lines,
        details={"county": attendance.county, "sound": sound},
    )
    tell(case, [attendance.visit.inspector], text, actor=actor)
