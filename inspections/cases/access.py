"""Who sees a case, and who may act on it."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext

from inspections.accounts.models import REGULATOR_STAFF, Party, Role, User
from inspections.accounts.selectors import people
from inspections.cases.models import Attachment, Audience, Case, Event, Message, SubmittedCounty
from inspections.common.related import loaded
from inspections.systems.models import ServedCounty, System
from inspections.systems.selectors import visible_systems

_AUDIENCES: dict[str, tuple[Audience, ...]] = {
    Party.OPERATOR: (Audience.ALL, Audience.OPERATOR),
    Party.REGULATOR: (Audience.ALL, Audience.REGULATOR, Audience.INSPECTORS),
    Party.COUNTY: (Audience.ALL, Audience.INSPECTORS),
}

# An officer who has left, or has been given another role, no longer looks after their cases.
HAS_OFFICER = Q(officer__is_active=True, officer__role=Role.OFFICER)


def visible_cases(user: User) -> QuerySet[Case]:
    """Every query for cases starts here."""
    cases = Case.objects.select_related("system__operator", "officer").filter(
        Q(submitted_at__isnull=False) | Q(owner=user.party)
    )
    if user.party == Party.OPERATOR:
        return cases.filter(system__operator=user.organisation_id)
    if user.party == Party.COUNTY:
        # Also by the facts as submitted: a county that must sign keeps its case when the system's area is edited.
        # An index serves the first condition, and in any plan the facts are read only where a system has left.
        served = Q(system__in=ServedCounty.objects.filter(county=user.county).values("system"))
        was_served = Q(system__in=SubmittedCounty.objects.filter(county=user.county).values("system"))
        as_submitted = Q(facts__counties__icontains=f'"{user.county}"')
        return cases.filter(Q(system__in=_ever_in(user.county)), served | (was_served & as_submitted))
    return cases if user.party == Party.REGULATOR else cases.none()


def _ever_in(county: str) -> QuerySet[Any, Any]:
    now, before = (model.objects.filter(county=county).values("system") for model in (ServedCounty, SubmittedCounty))
    return now.union(before)


def systems_of_cases(user: User) -> QuerySet[System]:
    """The systems whose cases the user may come across. For a county, that includes those that have left it."""
    if user.party == Party.COUNTY:
        return System.objects.filter(pk__in=_ever_in(user.county))
    return visible_systems(user).select_related(None)


def get_case(user: User, pk: int) -> Case:
    return get_object_or_404(visible_cases(user), pk=pk)


def is_recused(user: User, case: Case) -> bool:
    return user.party == Party.REGULATOR and any(one.user_id == user.pk for one in case.recusals.all())


def may_act(user: User, case: Case, *roles: str) -> bool:
    """On a case that the user is known to see."""
    return user.is_active and user.role in roles and not is_recused(user, case)


def lock_case(actor: User, case: Case, *roles: str) -> Case:
    """The case as it now stands, locked until the transaction ends. Whatever changes a part of a case starts here."""
    actor.require(*roles)
    try:
        # Not its key: a job that holds the system must be able to commit rows that name the case, or both would wait.
        locked = visible_cases(actor).select_related(None).select_for_update(of=["self"], no_key=True).get(pk=case.pk)
    except Case.DoesNotExist:
        raise PermissionDenied from None
    if is_recused(actor, locked):
        raise PermissionDenied(gettext("You are recused from this case."))
    return locked


def visible_events(user: User, case: Case) -> QuerySet[Event]:
    return case.events.filter(audience__in=_AUDIENCES[user.party]).select_related("actor")


def history_of(user: User, case: Case) -> list[Event]:
    """A step whose reason is private is logged twice; whoever may read the reason sees it once."""
    events = [event for event in loaded(case.events, "actor") if event.audience in _AUDIENCES[user.party]]
    return [
        event
        for earlier, event in zip([None, *events], events, strict=False)
        if not (earlier and earlier.action == f"{event.action}_reason")
    ]


def visible_attachments(user: User, case: Case) -> QuerySet[Attachment]:
    attachments = case.attachments.select_related("file", "uploaded_by")
    return attachments if user.party == Party.OPERATOR else attachments.filter(released=True)


def attachments_of(user: User, case: Case) -> list[Attachment]:
    """The same, as a list."""
    return [one for one in loaded(case.attachments, "file") if one.released or user.party == Party.OPERATOR]


def visible_messages(user: User, case: Case) -> QuerySet[Message]:
    posted = case.messages.select_related("author__organisation")
    return posted if user.party == Party.REGULATOR else posted.filter(internal=False)


def messages_of(user: User, case: Case) -> list[Message]:
    """The same, as a list."""
    posted = loaded(case.messages, "author__organisation")
    return [message for message in posted if not message.internal or user.party == Party.REGULATOR]


def eligible_staff(case: Case, *roles: str) -> QuerySet[User]:
    return people(*roles).exclude(recusals__case=case)


def handlers(case: Case) -> list[User]:
    """Whom the regulator hears through: the case's officer or, until there is one, all its staff."""
    if case.officer and case.officer.is_active and case.officer.role == Role.OFFICER:
        return [case.officer]
    return list(eligible_staff(case, *REGULATOR_STAFF))
