"""Judging a signed file: do its signatures hold, and is signing all that has happened to it?"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from io import BytesIO
from itertools import pairwise

from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.oid import NameOID
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel, async_validate_pdf_signature
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter, message_imprint_checker
from pyhanko.sign.validation.settings import KeyUsageConstraints

from forms_tables.text import Text

from . import envelope, problems, timestamps
from .bridge import offline_context, run, to_x509
from .certificates import read_roots, subject_part
from .fields import Slot, read_slots
from .report import Report, Signature
from .revisions import History
from .revocation import lists_of, read_list

MAX_REVISIONS = 50
# Either will do: not every card's signing certificate has the second.
FOR_SIGNING = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})


@dataclass(frozen=True)
class _Trust:
    roots: list[x509.Certificate]
    timestamp_roots: list[x509.Certificate]
    lists: list[x509.CertificateRevocationList]
    revoked: Mapping[bytes, datetime | None]


def verify(
    pdf: bytes,
    roots: Sequence[bytes],
    *,
    timestamp_roots: Sequence[bytes] = (),
    crls: Sequence[bytes] = (),
    revoked: Mapping[bytes, datetime | None] | None = None,
) -> Report:
    """Check any bytes against the trusted `roots` (PEM, each perhaps a bundle). Only a malformed root or list raises.

    `revoked` is for the issuer itself, which needs no list to know when a certificate (PEM) was revoked.
    """
    trust = _Trust(read_roots(roots), read_roots(timestamp_roots), [read_list(crl) for crl in crls], revoked or {})
    try:
        return _examine(pdf, trust)
    except Exception:  # pyHanko raises many kinds on a malformed file
        return Report(problems=[problems.UNREADABLE])


def _examine(pdf: bytes, trust: _Trust) -> Report:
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
        signature = _signature(pdf, reader, name, slots[name], trust)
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


def _signature(pdf: bytes, reader: PdfFileReader, name: str, slot: Slot, trust: _Trust) -> Signature:
    signature = Signature(name, problem=problems.BROKEN)
    try:
        embedded = EmbeddedPdfSignature(reader, slot.signature, name)
        certificate = to_x509(embedded.signer_cert)
        signature = replace(
            signature,
            name=subject_part(certificate, NameOID.COMMON_NAME),
            organisation=subject_part(certificate, NameOID.ORGANIZATION_NAME),
            certificate=certificate.public_bytes(Encoding.PEM),
            signed_at=embedded.self_reported_timestamp,
            reason=str(embedded.sig_object.get("/Reason", "")),
        )
        return run(_judge(pdf, embedded, signature, trust))
    except Exception:  # a damaged signature should not hide the others
        return signature


async def _judge(pdf: bytes, embedded: EmbeddedPdfSignature, signature: Signature, trust: _Trust) -> Signature:
    """The certificate is judged as of the signing: by a trusted timestamp, or else by the signer's clock."""
    token, stamp = next(extract_tst_data_iter(embedded.signer_info, signed=False), None), None
    if token is not None:
        stamp = await timestamps.examine(token, message_imprint_checker(embedded.signer_info), trust.timestamp_roots)
    moment = stamp.at if stamp and stamp.trusted else signature.signed_at
    if moment is None:
        return signature
    # Later revisions are judged by `History`.
    status = await async_validate_pdf_signature(
        embedded, offline_context(trust.roots, moment), skip_diff=True, key_usage_settings=FOR_SIGNING
    )
    signature = replace(signature, signed_at=moment, timestamp=stamp)
    whole = status.coverage in (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE)
    if not (whole and status.intact and status.valid):
        return signature
    if not (status.trusted and status.seed_value_ok and status.validation_path):
        return replace(signature, problem=problems.UNTRUSTED)
    if not envelope.is_untouched(pdf, embedded, trust.roots):
        return signature
    path = [to_x509(each) for each in status.validation_path.iter_certs(include_root=True)]
    revoked_at, problem = min(_revocations(path, trust), default=None), None
    if token is not None and stamp is None:
        problem = problems.BAD_TIMESTAMP
    elif stamp and trust.timestamp_roots and not stamp.trusted:
        problem = problems.UNTRUSTED_TIMESTAMP
    elif revoked_at and revoked_at <= moment:
        problem = problems.REVOKED
    has_list = any(lists_of(issuer, trust.lists) for issuer in path[-2:-1])
    return replace(signature, problem=problem, revoked_at=revoked_at, has_list=has_list)


def _revocations(path: list[x509.Certificate], trust: _Trust) -> Iterator[datetime]:
    """`path` runs from the root to the signer."""
    for issuer, certificate in pairwise(path):
        if moment := trust.revoked.get(certificate.public_bytes(Encoding.PEM)):
            yield moment
        for crl in lists_of(issuer, trust.lists):
            if (entry := crl.get_revoked_certificate_by_serial_number(certificate.serial_number)) is not None:
                yield entry.revocation_date_utc
