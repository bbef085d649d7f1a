import hashlib

from django.db import transaction
from django.utils.translation import gettext_lazy as _

from inspections.cases.history import tell
from inspections.cases.models import Case
from inspections.common import audit
from inspections.common.queue import job
from inspections.common.wording import in_both
from inspections.documents import pades
from inspections.documents.contents import booklet_of
from inspections.documents.issuing import keep_rendered
from inspections.documents.models import Document
from inspections.documents.selectors import next_slot, possible_signers
from inspections.sheets.assessment import Assessment


@job("render_booklet")
def render_sealed_booklet(document_id: int) -> None:
    from forms_tables.printing.render import render_booklet

    preparing = Document.objects.filter(pk=document_id, status=Document.Status.PREPARING)
    document = preparing.first()
    if document is None or document.dossier is None:
        return
    head = document.audit_head = audit.head()
    rendered = render_booklet(booklet_of(Assessment(document.dossier), document))
    pdf = pades.place_fields(rendered.pdf, rendered.boxes)
    with transaction.atomic():
        Case.objects.select_for_update().get(pk=document.case_id)
        # It may have been opened again, or rendered by another worker, in the meantime.
        if preparing.exists():
            keep_rendered(document, rendered, pdf)
            audit.record(None, "document.render", document, head=head, sha256=hashlib.sha256(pdf).hexdigest())
            call_next_signer(document)


def call_next_signer(document: Document) -> None:
    if slot := next_slot(document):
        text = in_both(_("%(document)s awaits your signature"), document=document.title)
        tell(document.case, possible_signers(slot), text, url=document.get_absolute_url())
