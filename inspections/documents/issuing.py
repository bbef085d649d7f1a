"""What booklets and letters share: a public code, a stored PDF, and a signature."""

import re
import secrets

from django.conf import settings
from django.utils import timezone

from forms_tables.dates import roc_short
from forms_tables.printing.boxes import Rendered
from forms_tables.tables.values import tidy
from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import store_file
from inspections.documents import pades
from inspections.documents.authority import trust
from inspections.documents.authority.keys import credential_of, key_for
from inspections.documents.models import Document, Key, Slot

# No 0, 1, I, L, O or U, which are misread from paper. Twelve of these cannot be guessed.
_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
_DISSENT_SHOWN = 80


def new_code() -> str:
    return "-".join("".join(secrets.choice(_ALPHABET) for _letter in range(4)) for _group in range(3))


def as_code(typed: str) -> str:
    """Whatever its width, case and punctuation."""
    letters = re.sub("[^0-9A-Z]", "", tidy(typed).upper())
    return f"{letters[:4]}-{letters[4:8]}-{letters[8:]}"


def unprintable(*texts: object) -> Text | None:
    """A message that names the characters that no installed font has, if there are any."""
    from forms_tables.printing.fonts import MissingCharacters, missing_characters

    missing = missing_characters("".join(map(str, texts)))
    return MissingCharacters(missing).message if missing else None


def require_printable(*texts: object) -> None:
    if message := unprintable(*texts):
        raise Refused(message)


def keep_rendered(document: Document, rendered: Rendered, pdf: bytes) -> None:
    """`pdf` is the rendered file with its fields placed."""
    for slot in document.slots.all():
        own = [box for box in rendered.boxes if box.slot == slot.field_name]
        slot.rectangles = {box.kind: [box.rect[2] - box.rect[0], box.rect[3] - box.rect[1]] for box in own}
        slot.save()
    document.file = store_file(document.file_name, pdf)
    document.pages, document.status = rendered.pages, Document.Status.SIGNING
    document.save()


def add_signature(document: Document, slot: Slot, signer: User, dissent: str = "") -> None:
    """For a caller that holds the case's lock and has checked the signer. Fails loudly, never leaving it unsigned."""
    from forms_tables.printing.stamps import render_stamp

    assert document.file is not None
    key, now = key_for(signer), timezone.localtime()
    assert key.issuer is not None
    lines = [signer.name, str(signer.organisation), f"{roc_short(now.date())} {now:%H:%M} 電子簽章"]
    if dissent:
        more = "…（全文見簽章內容）" if len(dissent) > _DISSENT_SHOWN else ""
        lines.append(f"不同意見：{' '.join(dissent[:_DISSENT_SHOWN].split())}{more}")
    require_printable(*lines)
    try:
        signed = pades.sign(
            document.file.read(),
            slot=slot.field_name,
            credential=credential_of(key),
            authority_certificate=key.issuer.certificate.encode(),
            name=signer.name,
            reason=f"{slot.title.zh}，附不同意見：{dissent}" if dissent else slot.title.zh,
            stamp=render_stamp(lines, *slot.rectangles["signature"]),
            name_stamp=render_stamp([signer.name], *slot.rectangles.get("name", slot.rectangles["signature"])),
            timestamp_url=settings.TIMESTAMP_URL,
            timestamp_roots=trust.timestamp_roots(),
        )
    except pades.SigningError as error:
        raise Refused(error.message) from error
    keep_signed(document, slot, signer, key, signed, dissent)


def keep_signed(document: Document, slot: Slot, signer: User, key: Key, signed: bytes, dissent: str = "") -> None:
    now = timezone.now()
    document.file = slot.file = store_file(document.file_name, signed)
    slot.signer, slot.name, slot.key, slot.signed_at, slot.dissent = signer, signer.name, key, now, dissent
    slot.save()
    if not document.slots.filter(signer=None).exists():
        document.status = Document.Status.CURRENT
    document.save()
    bound = audit.bind(slot, "document_id", "signer_id", "name", "key_id", "signed_at", "dissent", "file.sha256")
    audit.record(signer, "document.sign", document, slot=slot.field_name, sha256=slot.file.sha256, bound=bound)
