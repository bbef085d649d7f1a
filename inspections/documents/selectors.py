from collections.abc import Iterator

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext_lazy as _

from forms_tables.text import join
from inspections.accounts.models import Party, Role, User
from inspections.accounts.selectors import county_officials, people
from inspections.cases.access import eligible_staff, visible_cases
from inspections.cases.models import Case
from inspections.cases.states import GRANTED, OPEN
from inspections.common.errors import Blocker
from inspections.documents.models import Delivery, Document, DocumentKind, Letter, Slot
from inspections.documents.turns import next_slots_of
from inspections.sheets.models import Dossier
from inspections.systems.selectors import operator_staff
from inspections.visits.selectors import attendances


def visible_documents(user: User) -> QuerySet[Document]:
    seen = Q(party=user.party) | Q(released=True)
    if user.party == Party.COUNTY:
        copied = Delivery.objects.filter(letter__document=OuterRef("pk"), county=user.county)
        signs = Slot.objects.filter(document=OuterRef("pk"), county=user.county)
        seen = Q(released=True, kind=DocumentKind.BOOKLET) | Q(Exists(copied)) | Q(Exists(signs))
    return Document.objects.filter(seen, case__in=visible_cases(user)).select_related("case", "file")


def visible_letters(user: User) -> QuerySet[Letter]:
    letters = Letter.objects.filter(case__in=visible_cases(user), discarded_at=None).select_related("document", "case")
    return letters if user.party == Party.REGULATOR else letters.filter(document__in=visible_documents(user))


def live_booklet(dossier: Dossier | None) -> Document | None:
    return dossier.booklets.filter(superseded_at=None, revoked_at=None).last() if dossier else None


def next_slot(document: Document | None) -> Slot | None:
    if document is None or document.status != Document.Status.SIGNING:
        return None
    # A filing can be acknowledged while the replacement of its revoked booklet is still going round.
    if document.case.closed and not (document.replaces_id and document.case.state in GRANTED):
        return None
    return document.slots.filter(signer=None).first()


def possible_signers(slot: Slot) -> QuerySet[User]:
    document = slot.document
    case = document.case
    if slot.box in (Slot.Box.TESTER, Slot.Box.CHIEF):
        chiefs = people(Role.CHIEF_ENGINEER, organisation=case.system.operator_id)
        # A company's only chief engineer cannot sign as the tester, or nobody would be left to sign as its head.
        testers = operator_staff(case.system)
        testers = testers if chiefs.count() > 1 else testers.filter(role=Role.ENGINEER)
        found = testers if slot.box == Slot.Box.TESTER else chiefs
    elif slot.box == Slot.Box.COUNTY:
        named = [one.official_id for one in attendances(case) if one.county == slot.county and one.official_id]
        officials = county_officials([slot.county])
        # The time for handing over may have passed for a replacement, so any of the county's officials signs one.
        chosen = officials.filter(pk__in=named)
        found = chosen if not document.replaces_id and chosen.exists() else officials
    else:
        found = eligible_staff(case, Role.OFFICER if slot.box == Slot.Box.INSPECTOR else Role.SUPERVISOR)
    reserved = found.filter(pk=slot.reserved_for_id or 0)
    # A replacement may be past the stage at which it can be sent back, so it does not wait for someone who has left.
    if slot.reserved_for_id and (not document.replaces_id or reserved.exists()):
        found = reserved
    return found.exclude(pk__in=document.slots.filter(signer__isnull=False).values("signer"))


def slot_for(user: User, document: Document | None) -> Slot | None:
    """The slot that this user can sign now."""
    slot = next_slot(document)
    return slot if slot and possible_signers(slot).filter(pk=user.pk).exists() else None


def awaiting_signature(user: User) -> list[Document]:
    """Those of open cases for which `slot_for` gives a slot, in one query."""
    signing = visible_documents(user).filter(status=Document.Status.SIGNING, case__state__in=OPEN)
    return list(signing.select_related(None).filter(Exists(next_slots_of(user).filter(document=OuterRef("pk")))))


def signature_blockers(dossier: Dossier) -> Iterator[Blocker]:
    """What stands between a sealed dossier and a booklet with all its signatures."""
    booklet = live_booklet(dossier)
    if booklet is None or booklet.status == Document.Status.PREPARING:
        yield Blocker(_("The booklet is being prepared."), dossier.get_absolute_url())
    elif slot := next_slot(booklet):
        names = join(possible_signers(slot)[:3]) or _("nobody who can has an account; ask the administrator")
        yield Blocker(
            _("Awaiting the signature of: %(title)s (%(names)s)") % {"title": slot.title, "names": names},
            booklet.get_absolute_url(),
        )


def replacement_blockers(case: Case) -> Iterator[Blocker]:
    """The revoked booklets whose new versions have yet to be signed."""
    unsigned = (Document.Status.PREPARING, Document.Status.SIGNING)
    for booklet in case.documents.filter(replaces__isnull=False, status__in=unsigned):
        message = _("%(document)s was revoked, and its new version does not have all its signatures.")
        yield Blocker(message % {"document": booklet}, booklet.get_absolute_url())
