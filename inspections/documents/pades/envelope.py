"""The one stretch of a signed file that no digest covers: the signature's own container."""

from collections.abc import Sequence

from asn1crypto import cms
from cryptography import x509
from pyhanko.sign.validation import EmbeddedPdfSignature

from .certificates import find_issuer


def is_untouched(pdf: bytes, signature: EmbeddedPdfSignature, roots: Sequence[x509.Certificate]) -> bool:
    """Whether the gap in the signed bytes holds a well-formed container, zeros to pad it, and nothing else."""
    _, start, end, _ = signature.byte_range
    # Wrapped afresh, because a parser forgives an outer length that runs on into the padding.
    container = cms.ContentInfo({"content_type": "signed_data", "content": signature.signed_data.untag()})
    digits = container.dump().hex().ljust(end - start - 2, "0")
    if pdf[start:end] not in (f"<{digits}>".encode(), f"<{digits.upper()}>".encode()):
        return False

    data, signer = signature.signed_data, signature.signer_info
    by_issuer = signer["sid"].name == "issuer_and_serial_number"
    carried = [x509.load_der_x509_certificate(certificate.dump()) for certificate in data["certificates"]]
    return (
        data["version"].native == signer["version"].native == ("v1" if by_issuer else "v3")
        and data["encap_content_info"].native == {"content_type": "data", "content": None}
        and [each.native for each in data["digest_algorithms"]] == [signer["digest_algorithm"].native]
        and (not by_issuer or signer["sid"].chosen["issuer"].dump() == signature.signer_cert.issuer.dump())
        and all(each in roots or find_issuer(each, [*carried, *roots]) for each in carried)
    )
