"""Judging a signed file: do its signatures hold, and is signing all that has happened to it?"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from io import BytesIO

from cryptography import x509
from cryptography.x509.oid import NameOID
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel, async_validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from forms_tables.text import Text

from . import envelope, problems
from .bridge import run, to_asn1
from .certificates import subject_part
from .fields import Slot, read_slots
from .revisions import History

MAX_REVISIONS = 50


@dataclass(frozen=True)
class Signature:
    """`name` and `organisation` are the certificate's. Believe them only when the signature is `ok`."""

    slot: str
    name: str = ""
    organisation: str = ""
    signed_at: datetime | None = None  # by the signer's clock; None only if the signature is not `ok`
    reason: str = ""
    problem: Text | None = None

    @property
    def ok(self) -> bool:
        return self.problem is None


@dataclass(frozen=True)
class Report:
    signatures: list[Signature] = field(default_factory=list)  # in the order of signing
    unsigned_slots: list[str] = field(default_factory=list)
    problems: list[Text] = field(default_factory=list)  # never empty unless the report is `ok`

    @property
    def ok(self) -> bool:
        return bool(self.signatures) and not self.problems


def verify(pdf: bytes, roots: Sequence[bytes]) -> Report:
    """Check any bytes against the trusted `roots` (PEM, each perhaps a bundle). Only a malformed root raises."""
    trusted = [root for bundle in roots if bundle.strip() for root in x509.load_pem_x509_certificates(bundle)]
    try:
        return _examine(pdf, trusted)
    except Exception:  # pyHanko raises many kinds on a malformed file
        return Report(problems=[problems.UNREADABLE])


def _examine(pdf: bytes, roots: list[x509.Certificate]) -> Report:
    reader = PdfFileReader(BytesIO(pdf))
    if reader.encrypted:
        return Report(problems=[problems.ENCRYPTED])
    if reader.xrefs.total_revisions > MAX_REVISIONS:
        return Report(problems=[problems.TOO_MANY_REVISIONS])
    slots = read_slots(reader)
    unsigned = [name for name, slot in slots.items() if not slot.signed]
    signed = sorted((_revision(reader, slot), name) for name, slot in slots.items() if slot.signed)
    if not signed:
        return Report(unsigned_slots=unsigned, problems=[problems.UNSIGNED])
    signer_of = dict(signed)
    if len(signer_of) != len(signed):
        return Report(unsigned_slots=unsigned, problems=[problems.CHANGED_AFTER])

    changes = _changes(reader, signer_of)
    # Bytes after the last signature are a change whether or not they amount to a revision.
    *_, start, length = slots[signed[-1][1]].signature["/V"]["/ByteRange"]
    if start + length != len(pdf):
        changes.append(reader.xrefs.total_revisions)
    signatures = []
    for revision, name in signed:
        signature = _signature(pdf, reader, name, slots[name], roots)
        if signature.ok and changes:
            signature = replace(signature, problem=_blame(revision, changes))
        signatures.append(signature)
    found = [
        problems.OF_SIGNATURE.format(who=each.name or each.slot, problem=each.problem)
        for each in signatures
        if each.problem
    ]
    return Report(signatures, unsigned, found)


def _revision(reader: PdfFileReader, slot: Slot) -> int:
    return reader.xrefs.get_last_change(slot.signature.raw_get("/V").reference)


def _changes(reader: PdfFileReader, signer_of: dict[int, str]) -> list[int]:
    """The revisions that do anything but add one slot's signature."""
    history = History(reader)

    def is_proper(revision: int) -> bool:
        try:
            if revision == 0:
                return history.starts_blank()
            return revision in signer_of and history.only_signs(revision, signer_of[revision])
        except Exception:  # a revision that cannot be followed cannot be accepted
            return False

    return [revision for revision in range(reader.xrefs.total_revisions) if not is_proper(revision)]


def _blame(revision: int, changes: list[int]) -> Text:
    if revision in changes:
        return problems.CHANGED_WITH
    return problems.CHANGED_AFTER if max(changes) > revision else problems.CHANGED_BEFORE


def _signature(pdf: bytes, reader: PdfFileReader, name: str, slot: Slot, roots: list[x509.Certificate]) -> Signature:
    signature = Signature(name, problem=problems.BROKEN)
    try:
        embedded = EmbeddedPdfSignature(reader, slot.signature, name)
        certificate = x509.load_der_x509_certificate(embedded.signer_cert.dump())
        signature = replace(
            signature,
            name=subject_part(certificate, NameOID.COMMON_NAME),
            organisation=subject_part(certificate, NameOID.ORGANIZATION_NAME),
            signed_at=embedded.self_reported_timestamp,
            reason=str(embedded.sig_object.get("/Reason", "")),
        )
        return replace(signature, problem=_fault(pdf, embedded, roots))
    except Exception:  # a damaged signature should not hide the others
        return signature


def _fault(pdf: bytes, embedded: EmbeddedPdfSignature, roots: list[x509.Certificate]) -> Text | None:
    signed_at = embedded.self_reported_timestamp
    context = ValidationContext(trust_roots=[to_asn1(root) for root in roots], allow_fetching=False, moment=signed_at)
    # Later revisions are judged by `History`.
    status = run(async_validate_pdf_signature(embedded, context, skip_diff=True))
    whole = status.coverage in (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE)
    if not (signed_at and whole and status.intact and status.valid):
        return problems.BROKEN
    if not status.bottom_line:
        return problems.UNTRUSTED
    return None if envelope.is_untouched(pdf, embedded, roots) else problems.BROKEN
