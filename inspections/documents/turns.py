"""`next_slot` and `possible_signers` turned round: the slots that one person can sign now, as a query."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from inspections.accounts.models import Party, Role, User
from inspections.accounts.selectors import people
from inspections.cases.models import Recusal
from inspections.documents.models import Slot
from inspections.visits.models import Attendance


def next_slots_of(user: User) -> QuerySet[Slot]:
    """Whatever the document's status, and whoever sees it: the caller narrows those."""
    earlier = Q(signer=None, pk__lt=OuterRef("pk"))
    in_the_way = Slot.objects.filter(earlier | Q(signer=user), document=OuterRef("document"))
    return (
        Slot.objects.filter(_fills(user), ~Exists(in_the_way), signer=None) if user.is_active else Slot.objects.none()
    )


def _fills(user: User) -> Q:
    replacement, case = Q(document__replaces__isnull=False), OuterRef("document__case")
    if user.party == Party.OPERATOR:
        if user.role == Role.ENGINEER:
            return Q(box=Slot.Box.TESTER)
        other_chiefs = people(Role.CHIEF_ENGINEER, organisation=user.organisation_id).exclude(pk=user.pk)
        return Q(box=Slot.Box.CHIEF) | Q(Exists(other_chiefs), box=Slot.Box.TESTER)
    if user.party == Party.COUNTY:
        colleague_named = Attendance.objects.filter(
            visit__case=case,
            visit__round=OuterRef("document__case__round"),
            county=user.county,
            official__in=people(Role.COUNTY, organisation=user.organisation_id).exclude(pk=user.pk),
        )
        return Q(replacement | ~Exists(colleague_named), box=Slot.Box.COUNTY, county=user.county)
    unrecused = ~Exists(Recusal.objects.filter(case=case, user=user))
    if user.role != Role.OFFICER:
        return Q(unrecused, box=Slot.Box.SUPERVISOR)
    # Only an inspector's box is ever reserved.
    stood_down = Exists(Recusal.objects.filter(case=case, user=OuterRef("reserved_for")))
    gone = ~Q(reserved_for__is_active=True, reserved_for__role=Role.OFFICER) | stood_down
    return Q(unrecused, Q(reserved_for=None) | Q(reserved_for=user) | (replacement & gone), box=Slot.Box.INSPECTOR)
