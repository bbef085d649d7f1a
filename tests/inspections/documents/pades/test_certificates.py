from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.x509.oid import NameOID

from inspections.documents.pades import create_authority, issue_certificate
from inspections.documents.pades.certificates import subject_part
from tests.inspections.documents.pades.samples import AUTHORITY, credential

ROOT = x509.load_pem_x509_certificate(AUTHORITY.certificate)


def extension(certificate, kind):
    return certificate.extensions.get_extension_for_class(kind).value


def test_the_authority_certifies_signers_only_for_thirty_years():
    assert ROOT.public_key().curve.name == "secp256r1"
    assert extension(ROOT, x509.BasicConstraints) == x509.BasicConstraints(ca=True, path_length=0)
    assert extension(ROOT, x509.KeyUsage).key_cert_sign
    assert round((AUTHORITY.not_after - datetime.now(UTC)).days / 365.25, 1) == 30


def test_a_signer_may_sign_but_not_certify():
    issued = credential("tester")
    certificate = x509.load_pem_x509_certificate(issued.certificate)
    certificate.verify_directly_issued_by(ROOT)
    usage = extension(certificate, x509.KeyUsage)
    assert (usage.digital_signature, usage.content_commitment, usage.key_cert_sign) == (True, True, False)
    assert not extension(certificate, x509.BasicConstraints).ca
    assert issued.not_after - certificate.not_valid_before_utc == timedelta(days=3 * 365, minutes=5)
    assert int(issued.serial, 16) == certificate.serial_number


def test_the_key_stays_out_of_repr():
    assert b"BEGIN PRIVATE KEY" in AUTHORITY.key
    assert "PRIVATE" not in repr(AUTHORITY)


@pytest.mark.parametrize(
    ("name", "shown"), [("名" * 21, "名" * 21), ("名" * 22, "名" * 20 + "…"), ("𠀀" * 99, "𠀀" * 15 + "…")]
)
def test_long_names_are_cut_between_characters(name, shown):
    issued = issue_certificate(create_authority(name), name=name, organisation=name, identifier=name)
    certificate = x509.load_pem_x509_certificate(issued.certificate)
    assert subject_part(certificate, NameOID.COMMON_NAME) == shown


def test_a_certificate_needs_a_name():
    with pytest.raises(ValueError, match="needs a name"):
        issue_certificate(AUTHORITY, name=" ", organisation="", identifier="1")
