from collections.abc import Collection, Iterator

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext_lazy as _

from forms_tables.text import join
from inspections.accounts.models import Party, Role, User
from inspections.accounts.selectors import county_officials
from inspections.cases.access import eligible_staff, visible_cases
from inspections.cases.models import Case
from inspections.cases.states import GRANTED, OPEN
from inspections.common.errors import Blocker
from inspections.documents.models import Delivery, Document, DocumentKind, Letter, Slot
from inspections.documents.turns import next_slots_of
from inspections.sheets.models import Dossier
from inspections.systems.selectors import operator_staff
from inspections.visits.selectors import attendances


def documents_seen(user: User) -> Q:
    """In a case that the user sees."""
    seen = Q(party=user.party) | Q(released=True)
    if user.party == Party.COUNTY:
        copied = Delivery.objects.filter(letter__document=OuterRef("pk"), county=user.county)
        signs = Slot.objects.filter(document=OuterRef("pk"), county=user.county)
        seen = Q(released=True, kind=DocumentKind.BOOKLET) | Q(Exists(copied)) | Q(Exists(signs))
    return seen


def visible_documents(user: User) -> QuerySet[Document]:
    return Document.objects.filter(documents_seen(user), case__in=visible_cases(user)).select_related("case", "file")


def visible_letters(user: User) -> QuerySet[Letter]:
    letters = Letter.objects.filter(case__in=visible_cases(user), discarded_at=None).select_related("document", "case")
    return letters if user.party == Party.REGULATOR else letters.filter(document__in=visible_documents(user))


def letters_of(user: User, case: Case, documents: Collection[int]) -> list[Letter]:
    """The same, as a list, given the ids of the case's documents that the user sees."""
    kept = (letter for letter in case.letters.all() if letter.discarded_at is None)
    return [letter for letter in kept if user.party == Party.REGULATOR or letter.document_id in documents]


def draft_of(case: Case, purpose: str) -> Letter | None:
    return next((letter for letter in case.letters.all() if letter.is_draft and letter.purpose == purpose), None)


def live_booklet(dossier: Dossier | None) -> Document | None:
    booklets = list(dossier.booklets.all()) if dossier else []
    return next((one for one in reversed(booklets) if not (one.superseded_at or one.revoked_at)), None)


def next_slot(document: Document | None) -> Slot | None:
    if document is None or document.status != Document.Status.SIGNING:
        return None
    # A filing can be acknowledged while the replacement of its revoked booklet is still going round.
    if document.case.closed and not (document.replaces_id and document.case.state in GRANTED):
        return None
    return next((slot for slot in document.slots.all() if slot.signer_id is None), None)


def possible_signers(slot: Slot) -> list[User]:
    """Read once for each slot as loaded, since a case's page asks several times."""
    if "signers" not in vars(slot):
        vars(slot)["signers"] = _signers(slot)
    return list(vars(slot)["signers"])


def _signers(slot: Slot) -> list[User]:
    document = slot.document
    case = document.case
    if slot.box in (Slot.Box.TESTER, Slot.Box.CHIEF):
        staff = list(operator_staff(case.system))
        chiefs = [user for user in staff if user.role == Role.CHIEF_ENGINEER]
        # A company's only chief engineer cannot sign as the tester, or nobody would be left to sign as its head.
        testers = [user for user in staff if user.role == Role.ENGINEER or len(chiefs) > 1]
        found = testers if slot.box == Slot.Box.TESTER else chiefs
    elif slot.box == Slot.Box.COUNTY:
        named = [one.official_id for one in attendances(case) if one.county == slot.county and one.official_id]
        officials = list(county_officials([slot.county]))
        # The time for handing over may have passed for a replacement, so any of the county's officials signs one.
        chosen = [user for user in officials if user.pk in named]
        found = chosen if not document.replaces_id and chosen else officials
    else:
        found = list(eligible_staff(case, Role.OFFICER if slot.box == Slot.Box.INSPECTOR else Role.SUPERVISOR))
    reserved = [user for user in found if user.pk == slot.reserved_for_id]
    # A replacement may be past the stage at which it can be sent back, so it does not wait for someone who has left.
    if slot.reserved_for_id and (not document.replaces_id or reserved):
        found = reserved
    signed = {one.signer_id for one in document.slots.all()}
    return [user for user in found if user.pk not in signed]


def slot_for(user: User, document: Document | None) -> Slot | None:
    """The slot that this user can sign now."""
    slot = next_slot(document)
    return slot if slot and user in possible_signers(slot) else None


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
    for booklet in (one for one in case.documents.all() if one.replaces_id and one.status in unsigned):
        message = _("%(document)s was revoked, and its new version does not have all its signatures.")
        yield Blocker(message % {"document": booklet}, booklet.get_absolute_url())
