"""Sealing a dossier into a booklet, signing it in turn, and opening it again."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import OPERATOR_STAFF, PARTY_OF, Party, User
from inspections.cases.access import handlers, lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Audience
from inspections.common import audit
from inspections.common.errors import Refused, refuse_if_any
from inspections.common.wording import in_both
from inspections.documents.cards import accept_signature
from inspections.documents.contents import font_blockers
from inspections.documents.issuing import add_signature, new_code
from inspections.documents.jobs import call_next_signer, render_sealed_booklet
from inspections.documents.models import Document, DocumentKind, Slot
from inspections.documents.selectors import slot_for
from inspections.documents.signals import dossier_released, dossier_sealed
from inspections.sheets.access import in_its_stage, lock_dossier
from inspections.sheets.assessment import Assessment
from inspections.sheets.models import Dossier
from inspections.systems.selectors import operator_staff
from inspections.visits.selectors import attendances


def seal(*, actor: User, dossier: Dossier, failed_anyway: bool = False) -> Document:
    """For a caller that holds the case's lock and has checked the actor."""
    assessment = Assessment(dossier)
    refuse_if_any(assessment.blockers(failed_anyway=failed_anyway))
    refuse_if_any(font_blockers(assessment))
    dossier.facts, dossier.edition = assessment.basis.facts, assessment.basis.edition
    dossier.verdict = Verdict.FAIL if failed_anyway else str(assessment.verdict)
    dossier.sealed_at = timezone.now()
    dossier.save()
    document = _new_booklet(dossier, _boxes(actor, dossier))
    versions = {standing.sheet.pk: standing.sheet.version for standing in assessment.standings}
    audit.record(actor, "dossier.seal", dossier, document=document.pk, verdict=dossier.verdict, sheets=versions)
    dossier_sealed.send(Dossier, actor=actor, assessment=assessment)
    return document


def reissue(revoked: Document) -> Document:
    """The same tables for the same boxes, unsigned. For a caller that holds the case's lock."""
    assert revoked.dossier is not None
    boxes = revoked.slots.values("box", "county", "reserved_for_id")
    return _new_booklet(revoked.dossier, boxes, replaces=revoked, released=True)


def _new_booklet(dossier: Dossier, boxes: Iterable[Mapping[str, Any]], **values: Any) -> Document:
    document = dossier.booklets.create(
        case=dossier.case,
        kind=DocumentKind.BOOKLET,
        party=dossier.party,
        version=dossier.booklets.count() + 1,
        wording=dossier.title.to_json(),
        code=new_code(),
        status=Document.Status.PREPARING,
        **values,
    )
    for box in boxes:
        document.slots.create(**box)
    render_sealed_booklet.enqueue(dossier.case.subject, document_id=document.pk)
    return document


def _boxes(actor: User, dossier: Dossier) -> list[dict[str, Any]]:
    if dossier.party == Party.OPERATOR:
        return [{"box": Slot.Box.TESTER}, {"box": Slot.Box.CHIEF}]
    counties = [{"box": Slot.Box.COUNTY, "county": one.county} for one in attendances(dossier.case) if one.signs]
    return [{"box": Slot.Box.INSPECTOR, "reserved_for": actor}, *counties, {"box": Slot.Box.SUPERVISOR}]


def unseal(*, actor: User, dossier: Dossier) -> None:
    """For a caller that holds the case's lock and has checked the actor. The booklet is kept, marked superseded."""
    standing = dossier.booklets.filter(superseded_at=None, revoked_at=None)
    standing.update(status=Document.Status.SUPERSEDED, superseded_at=timezone.now())
    dossier.sealed_at, dossier.edition, dossier.facts, dossier.verdict, dossier.released = None, None, {}, "", False
    dossier.save()
    audit.record(actor, "dossier.unseal", dossier)


def release(actor: User, dossier: Dossier) -> None:
    dossier.released = True
    dossier.save()
    dossier.booklets.filter(status=Document.Status.CURRENT).update(released=True)
    dossier_released.send(Dossier, actor=actor, dossier=dossier)


@transaction.atomic
def seal_own_dossier(*, actor: User, dossier: Dossier) -> Document:
    """The operator's. A visit's is sealed by the step `conclude`."""
    actor.require(*OPERATOR_STAFF)
    return seal(actor=actor, dossier=lock_dossier(actor, dossier))


@transaction.atomic
def reopen_own_dossier(*, actor: User, dossier: Dossier) -> None:
    case = lock_case(actor, dossier.case, *OPERATOR_STAFF)
    dossier = case.dossiers.get(pk=dossier.pk)
    if dossier.party != Party.OPERATOR:
        raise PermissionDenied
    if not in_its_stage(dossier):
        raise Refused(_("These tables cannot be changed at this stage of the case."))
    if dossier.sealed_at:
        unseal(actor=actor, dossier=dossier)
        log(case, actor, "reopen_tables", in_both(_("Opened the tables again")), audience=Audience.OPERATOR)


@transaction.atomic
def sign_booklet(*, actor: User, document: Document, seen: str, dissent: str = "", upload: bytes | None = None) -> None:
    """`seen` is the SHA-256 of the file that the signer was shown. The caller has had them prove who they are.

    `upload` is that file as they have signed it with their own card.
    """
    case = lock_case(actor, document.case, *PARTY_OF)
    document = case.documents.get(pk=document.pk)
    slot = slot_for(actor, document)
    if slot is None or document.file is None or document.dossier is None:
        raise Refused(_("This document does not await your signature."))
    if seen != document.file.sha256:
        raise Refused(_("The document has changed since you opened it. Open it again and read it before you sign."))
    if dissent and slot.box != Slot.Box.COUNTY:
        raise Refused(_("Only a county official can sign with a dissent."))
    if upload is None:
        add_signature(document, slot, actor, dissent)
    elif dissent:
        raise Refused(_("A dissent cannot be added to a signature made with a card."))
    else:
        accept_signature(document, slot, actor, upload)
    is_visit = document.party == Party.REGULATOR
    text = in_both(_("Signed %(document)s as %(title)s"), document=document.title, title=slot.title)
    audience = Audience.INSPECTORS if is_visit else Audience.OPERATOR
    log(
        case,
        actor,
        "sign",
        text,
        audience=audience,
        lines=[(_("Dissent"), dissent)] if dissent else [],
        details={"document": document.pk},
    )
    call_next_signer(document)
    if document.status == Document.Status.CURRENT:
        if is_visit:
            release(actor, document.dossier)
        done = in_both(_("%(document)s has all its signatures"), document=document.title)
        told = handlers(case) if is_visit else operator_staff(case.system)
        tell(case, [*told, *(handlers(case) if document.replaces_id else [])], done, actor=actor)
