"""The installation's certificate authority, and the certificates it gives to signers."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509.oid import NameOID

from . import problems
from .problems import SigningError

AUTHORITY_DAYS = 30 * 365 + 8  # with the leap days
CLOCK_SKEW = timedelta(minutes=5)
NAME_BYTES = 64

PrivateKey = ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey


@dataclass(frozen=True)
class Credential:
    certificate: bytes  # PEM; an authority's may be followed by its chain
    key: bytes = field(repr=False)  # unencrypted PKCS#8 PEM

    @property
    def serial(self) -> str:
        return format(x509.load_pem_x509_certificate(self.certificate).serial_number, "x")

    @property
    def not_after(self) -> datetime:
        return x509.load_pem_x509_certificate(self.certificate).not_valid_after_utc


def create_authority(name: str) -> Credential:
    """A self-signed root that can certify signers, but no further authority."""
    key = ec.generate_private_key(ec.SECP256R1())
    subject = _subject(name)
    draft = (
        _draft(subject, key, AUTHORITY_DAYS)
        .issuer_name(subject)
        .add_extension(x509.BasicConstraints(ca=True, path_length=0), critical=True)
        .add_extension(_usage(authority=True), critical=True)
    )
    return _credential(draft.sign(key, hashes.SHA256()), key)


def adopt_authority(chain: bytes, key: bytes, password: str = "") -> Credential:
    """Somebody else's authority, checked for all that signing will need. `chain` runs from it up to its root."""
    certificates = read_certificates(chain)
    try:
        private = serialization.load_pem_private_key(key, password.encode() or None)
    except (ValueError, TypeError, UnsupportedAlgorithm) as error:
        raise SigningError(problems.LOCKED_KEY) from error
    if not isinstance(private, PrivateKey):
        raise SigningError(problems.LOCKED_KEY)
    pem = b"".join(each.public_bytes(serialization.Encoding.PEM) for each in certificates)
    credential = Credential(pem, _credential(certificates[0], private).key)
    read_pair(credential)
    for certificate, issuer in zip(certificates, [*certificates[1:], certificates[-1]], strict=True):
        name = subject_part(certificate, NameOID.COMMON_NAME)
        require_current(certificate)
        if not _may_certify(certificate):
            raise SigningError(problems.NOT_AN_AUTHORITY.format(name=name))
        if not find_issuer(certificate, [issuer]):
            raise SigningError(problems.BROKEN_CHAIN.format(name=name))
    return credential


def _may_certify(certificate: x509.Certificate) -> bool:
    values = {type(extension.value): extension.value for extension in certificate.extensions}
    constraints, usage = values.get(x509.BasicConstraints), values.get(x509.KeyUsage)
    return bool(constraints and constraints.ca and (usage is None or (usage.key_cert_sign and usage.crl_sign)))


def key_identifier(issuer: x509.Certificate) -> x509.AuthorityKeyIdentifier:
    """The issuer's own where it has one: not every authority derives it from the key in the same way."""
    try:
        own = issuer.extensions.get_extension_for_class(x509.SubjectKeyIdentifier).value
    except x509.ExtensionNotFound:
        own = x509.SubjectKeyIdentifier.from_public_key(issuer.public_key())
    return x509.AuthorityKeyIdentifier.from_issuer_subject_key_identifier(own)


def issue_certificate(
    authority: Credential, *, name: str, organisation: str, identifier: str, days: int = 3 * 365, crl_url: str = ""
) -> Credential:
    """A new key and certificate for one person. A name too long for X.509 is cut short with an ellipsis."""
    issuer, issuer_key = unlock(authority)
    key = ec.generate_private_key(ec.SECP256R1())
    draft = (
        _draft(_subject(name, organisation, identifier), key, days)
        .issuer_name(issuer.subject)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(_usage(authority=False), critical=True)
        .add_extension(key_identifier(issuer), critical=False)
    )
    if crl_url:
        point = x509.DistributionPoint([x509.UniformResourceIdentifier(crl_url)], None, None, None)
        draft = draft.add_extension(x509.CRLDistributionPoints([point]), critical=False)
    return _credential(draft.sign(issuer_key, hashes.SHA256()), key)


def unlock(credential: Credential) -> tuple[x509.Certificate, PrivateKey]:
    """The certificate and its key, provided that they belong together and can be used today."""
    certificate, key = read_pair(credential)
    require_current(certificate)
    return certificate, key


def read_pair(credential: Credential) -> tuple[x509.Certificate, PrivateKey]:
    try:
        key = serialization.load_pem_private_key(credential.key, password=None)
    except (ValueError, TypeError, UnsupportedAlgorithm) as error:
        raise SigningError(problems.NO_KEY) from error
    certificate = read_certificates(credential.certificate)[0]
    if not isinstance(key, PrivateKey) or key.public_key() != certificate.public_key():
        raise SigningError(problems.WRONG_KEY)
    return certificate, key


def read_certificates(pem: bytes) -> list[x509.Certificate]:
    try:
        return x509.load_pem_x509_certificates(pem)
    except (ValueError, TypeError) as error:
        raise SigningError(problems.NO_CERTIFICATE) from error


def read_roots(bundles: Iterable[bytes]) -> list[x509.Certificate]:
    """Each is PEM, with any number of certificates. Raises ValueError on anything else."""
    return [root for bundle in bundles if bundle.strip() for root in x509.load_pem_x509_certificates(bundle)]


def require_current(certificate: x509.Certificate) -> None:
    name = subject_part(certificate, NameOID.COMMON_NAME)
    now = datetime.now(UTC)
    if now >= certificate.not_valid_after_utc:
        raise SigningError(problems.EXPIRED.format(name=name))
    if now < certificate.not_valid_before_utc:
        raise SigningError(problems.NOT_YET_VALID.format(name=name))


def find_issuer(certificate: x509.Certificate, candidates: Iterable[x509.Certificate]) -> x509.Certificate | None:
    for candidate in candidates:
        try:
            certificate.verify_directly_issued_by(candidate)
        except (ValueError, TypeError, InvalidSignature, UnsupportedAlgorithm):
            continue
        return candidate
    return None


def subject_part(certificate: x509.Certificate, part: x509.ObjectIdentifier) -> str:
    return " ".join(str(attribute.value) for attribute in certificate.subject.get_attributes_for_oid(part))


def _subject(name: str, organisation: str = "", identifier: str = "") -> x509.Name:
    if not name.strip():
        raise ValueError("A certificate needs a name.")
    parts = {NameOID.ORGANIZATION_NAME: organisation, NameOID.USER_ID: identifier, NameOID.COMMON_NAME: name}
    return x509.Name([x509.NameAttribute(part, _clip(value)) for part, value in parts.items() if value])


def _clip(value: str) -> str:
    if len(value.encode()) <= NAME_BYTES:
        return value
    return value.encode()[: NAME_BYTES - len("…".encode())].decode(errors="ignore") + "…"


def _draft(subject: x509.Name, key: PrivateKey, days: int) -> x509.CertificateBuilder:
    now = datetime.now(UTC)
    end = now + timedelta(days=days)
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(min(now, end) - CLOCK_SKEW)
        .not_valid_after(end)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _usage(*, authority: bool) -> x509.KeyUsage:
    return x509.KeyUsage(
        digital_signature=not authority,
        content_commitment=not authority,  # nonRepudiation
        key_cert_sign=authority,
        crl_sign=authority,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )


def _credential(certificate: x509.Certificate, key: PrivateKey) -> Credential:
    pem = serialization.Encoding.PEM
    return Credential(
        certificate.public_bytes(pem),
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()),
    )
