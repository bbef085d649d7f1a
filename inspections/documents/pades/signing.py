"""Adding one person's signature, and their name, to a document."""

from io import BytesIO

from asn1crypto.keys import PrivateKeyInfo
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.generic import TextStringObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.stamp import NoOpStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from . import problems, timestamps
from .appearances import show
from .bridge import run, to_asn1
from .certificates import Credential, find_issuer, read_certificates, read_roots, require_current, unlock
from .fields import read_slots
from .problems import SigningError

_DIGESTS_AND_FRAMING = 1024  # bytes: over twice what they take


class _ArchivalWriter(IncrementalPdfFileWriter):
    """pyHanko declares PDF 2.0 for an elliptic-curve key. PDF/A-3 is PDF 1.7, where PAdES already allows one."""

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        super().ensure_output_version(min(version, (1, 7)))

    def register_extension(self, ext: DeveloperExtension) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)


def sign(
    pdf: bytes,
    *,
    slot: str,
    credential: Credential,
    authority_certificate: bytes,
    name: str,
    reason: str,
    stamp: bytes,
    name_stamp: bytes,
    timestamp_url: str = "",
    timestamp_roots: bytes = b"",
) -> bytes:
    """Append one revision that fills the slot's name boxes, locks them and signs. The stamps are one-page PDFs."""
    signer = _signer(credential, authority_certificate)
    try:
        writer = _ArchivalWriter(BytesIO(pdf))
        fields = read_slots(writer).get(slot)
    except Exception as error:  # pyHanko raises many kinds on a malformed file
        raise SigningError(problems.UNREADABLE) from error
    if fields is None:
        raise SigningError(problems.NO_SLOT.format(slot=slot))
    if fields.signed:
        raise SigningError(problems.ALREADY_SIGNED.format(slot=slot))

    show(writer, stamp, [fields.signature])
    if fields.names:
        show(writer, name_stamp, fields.names)
    for field in fields.names:
        field["/V"] = TextStringObject(name)

    details = PdfSignatureMetadata(
        field_name=slot, name=name, reason=reason, subfilter=SigSeedSubFilter.PADES, md_algorithm="sha256"
    )
    server = timestamps.Server(timestamp_url, read_roots([timestamp_roots])) if timestamp_url else None
    pdf_signer = PdfSigner(details, signer, timestamper=server, stamp_style=NoOpStampStyle())
    output = BytesIO()
    room = None if server else _room(signer)  # only a trial tells how long a server's timestamps are
    run(pdf_signer.async_sign_pdf(writer, existing_fields_only=True, bytes_reserved=room, output=output))
    return output.getvalue()


def _room(signer: SimpleSigner) -> int:
    """Enough hex digits for the signature, which pyHanko would measure by signing twice.

    It holds the certificates, the issuer's name twice more, a value as long as the key, and digests.
    """
    own = signer.signing_cert
    assert own is not None
    parts = (own, *signer.cert_registry, own.issuer, own.issuer, own.public_key)
    return 2 * (sum(len(part.dump()) for part in parts) + _DIGESTS_AND_FRAMING)


def _signer(credential: Credential, authority_certificate: bytes) -> SimpleSigner:
    certificate, key = unlock(credential)
    chain = read_certificates(authority_certificate)
    authority = find_issuer(certificate, chain)
    if authority is None:
        raise SigningError(problems.WRONG_AUTHORITY)
    require_current(authority)
    return SimpleSigner(
        signing_cert=to_asn1(certificate),
        signing_key=PrivateKeyInfo.load(key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())),
        cert_registry=SimpleCertificateStore.from_certs([to_asn1(each) for each in chain]),
    )
