"""Who reads a system's books: its operator always, the regulator while it is inspecting, and counties never."""

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext

from inspections.accounts.models import Party, User
from inspections.books.models import Entry, EntryQuerySet
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.cases.states import OPEN
from inspections.common import audit
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems


class Closed(PermissionDenied):
    """The user sees the system, but not its books."""


def inspections_of(user: User, system: System) -> QuerySet[Case]:
    """The cases that open the books to this member of the regulator: submitted or opened, and not yet closed."""
    cases = visible_cases(user).filter(system=system, submitted_at__isnull=False, state__in=OPEN)
    return cases.exclude(recusals__user=user)


def may_read(user: User, system: System) -> bool:
    if user.party == Party.OPERATOR:
        return system.operator_id == user.organisation_id
    return user.party == Party.REGULATOR and inspections_of(user, system).exists()


def read_entries(user: User, system: System, what: str) -> EntryQuerySet:
    """Every query for entries starts here. A reading by the regulator is audited, with `what` it was of."""
    if not may_read(user, system):
        if user.party != Party.REGULATOR:
            raise Closed(gettext("Only the operator and, during an inspection, the regulator read the books."))
        raise Closed(
            gettext(
                "The books are open to the regulator while the system has a submitted case that is not yet closed, "
                "or an opened spot check, and you are not recused from it. To read them now, open a spot check."
            )
        )
    entries: EntryQuerySet = Entry.objects.filter(system=system)
    if user.party == Party.OPERATOR:
        return entries
    audit.record(user, "books.read", system, what=what)
    # Tables that have not been handed in are private, and so is a sheet that was dropped before anyone signed for it.
    handed_in = Q(sheet__dossier__released=True) & (Q(struck=False) | Q(signed_version__isnull=False))
    return entries.filter(Q(sheet=None) | handed_in)


def read_entry(user: User, pk: int) -> Entry:
    """One that the user may not read is not found."""
    system = get_object_or_404(visible_systems(user), entries=pk)
    try:
        entries = read_entries(user, system, f"entry {pk}")
    except Closed:
        raise Http404 from None
    return get_object_or_404(entries.prefetch_related("changes__author"), pk=pk)
