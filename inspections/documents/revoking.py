"""Revoking a document. The case stays where it is, and whatever it still needs is put up for signing again."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Role, User
from inspections.accounts.selectors import county_officials
from inspections.cases.access import handlers, lock_case
from inspections.cases.history import log, tell
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.wording import in_both
from inspections.documents.booklets import reissue
from inspections.documents.letters import draft_letter, is_overtaken
from inspections.documents.models import DECISIONS, Document, DocumentKind, Letter
from inspections.documents.selectors import visible_documents
from inspections.systems.selectors import operator_staff


def is_replaced(document: Document) -> bool:
    """Whether revoking it calls for another in its place."""
    if document.kind == DocumentKind.BOOKLET:
        return not document.case.closed
    letter = document.letter
    if letter.purpose in DECISIONS:
        return True
    later = document.case.letters.filter(purpose=letter.purpose, pk__gt=letter.pk, discarded_at=None)
    return not (is_overtaken(letter) or later.exists())


def consequence(document: Document) -> object:
    if not is_replaced(document):
        return _("The case does not change, and nothing takes this document's place.")
    if document.kind == DocumentKind.BOOKLET:
        return _(
            "The same tables go round for signing again as a new version, and the case cannot be approved until "
            "they are signed. If the readings are wrong, send them back or reject the case."
        )
    if document.letter.purpose in DECISIONS:
        return _(
            "The case stays closed, and what the decision changed is not undone. "
            "A copy of the letter becomes a draft, to be reworded and issued, or discarded."
        )
    return _("A copy of the letter becomes a draft, to be corrected and issued under a new number.")


@transaction.atomic
def revoke_document(*, actor: User, document: Document, reason: str) -> None:
    case = lock_case(actor, document.case, Role.SUPERVISOR)
    found = case.documents.get(pk=document.pk)
    if found.status != Document.Status.CURRENT or not found.released:
        raise Refused(_("Only a current document can be revoked."))
    if not reason.strip():
        raise Refused(_("Give the reason for revoking it."))
    found.status, found.revoked_at, found.revoked_for = Document.Status.REVOKED, timezone.now(), reason
    found.save()
    bound = audit.bind(found, "status", "revoked_at", "revoked_for")
    audit.record(actor, "document.revoke", found, reason=reason, bound=bound)
    text = in_both(_("Revoked: %(document)s (%(code)s)"), document=found.title, code=found.code)
    log(case, actor, "revoke_document", text, lines=[(_("Reason"), reason)], details={"document": found.pk})
    signers = User.objects.filter(pk__in=found.slots.values("signer"), is_active=True)
    concerned = [
        *operator_staff(case.system),
        *handlers(case),
        *county_officials(case.present_facts()["counties"]),
        *signers,
    ]
    told = [one for one in concerned if visible_documents(one).filter(pk=found.pk).exists()]
    tell(case, told, text, actor=actor, url=found.get_absolute_url())
    if not is_replaced(found):
        return
    if found.kind == DocumentKind.BOOKLET:
        reissue(found)
    else:
        _draft_again(actor, found.letter)


def _draft_again(actor: User, letter: Letter) -> None:
    draft_letter(
        actor=actor,
        case=letter.case,
        purpose=letter.purpose,
        counties=letter.deliveries.exclude(county="").values_list("county", flat=True),
        subject=letter.subject,
        body=letter.body,
        enclosures=letter.enclosures,
    )
