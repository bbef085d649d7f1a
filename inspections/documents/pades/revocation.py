"""Lists of revoked certificates: writing ours, and reading those that we are handed. None is ever fetched."""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime, timedelta
from typing import Any, cast

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization

from .certificates import Credential, key_identifier, read_certificates, read_pair

FRESH_FOR = timedelta(days=1)


def issue_list(authority: Credential, revoked: Mapping[bytes, datetime], url: str) -> bytes:
    """A CRL in DER of the `revoked` certificates (PEM). An expired authority still answers for what it issued."""
    issuer, key = read_pair(authority)
    now = datetime.now(UTC)
    # An agency's authority may certify others besides, of whom this list knows nothing.
    scope = x509.IssuingDistributionPoint([x509.UniformResourceIdentifier(url)], None, True, False, None, False, False)
    draft = (
        x509.CertificateRevocationListBuilder()
        .issuer_name(issuer.subject)
        .last_update(now)
        .next_update(now + FRESH_FOR)
        .add_extension(x509.CRLNumber(int(now.timestamp() * 1_000_000)), critical=False)
        .add_extension(key_identifier(issuer), critical=False)
        .add_extension(scope, critical=True)
    )
    for pem, moment in revoked.items():
        entry = x509.RevokedCertificateBuilder(read_certificates(pem)[0].serial_number, moment)
        draft = draft.add_revoked_certificate(entry.build())
    return draft.sign(key, hashes.SHA256()).public_bytes(serialization.Encoding.DER)


def read_list(data: bytes) -> x509.CertificateRevocationList:
    """PEM or DER. Raises ValueError on anything else."""
    return x509.load_der_x509_crl(data) if data.startswith(b"\x30") else x509.load_pem_x509_crl(data)


def lists_of(
    issuer: x509.Certificate, lists: Iterable[x509.CertificateRevocationList]
) -> list[x509.CertificateRevocationList]:
    """Those that it really signed."""
    key = cast(Any, issuer.public_key())
    return [each for each in lists if each.issuer == issuer.subject and each.is_signature_valid(key)]
