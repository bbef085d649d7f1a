"""People's certificates, the authority behind them, and what `verify` makes of both."""

import argparse
from datetime import timedelta
from unittest.mock import patch

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from django.core.exceptions import PermissionDenied
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from catv_inspect.commands import verify
from inspections.accounts.services import save_account
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from inspections.documents import pades
from inspections.documents.authority.certificates import revoke_certificate
from inspections.documents.authority.keys import authority, key_for, signing_trouble
from inspections.documents.models import Key
from tests.inspections.documents.outsiders import (
    CARD_ISSUER,
    CARD_ROOT,
    CERTIFIES,
    TIME_ROOT,
    certify,
    kept,
    serving,
)
from tests.inspections.documents.signing import booklet, sealed_survey, sign, signatures
from tests.inspections.scenes import told

pytestmark = pytest.mark.usefixtures("english", "db")


@pytest.fixture
def command(tmp_path, capsys):
    """`catv-inspect verify` on the tests' database: its status, and all that it printed."""

    def run(document, *words):
        parser = argparse.ArgumentParser()
        verify.add_arguments(parser)
        args = parser.parse_args([kept(tmp_path, "copy.pdf", document.file.read()), *words])
        args.lang = "en"
        with patch.object(verify, "existing_folder"), patch.object(verify, "open_installation"):
            return verify.run(args), "".join(capsys.readouterr())

    return run


@pytest.fixture
def supply(settings, tmp_path):
    def configure(chain, key, password=""):
        settings.CA_CERTIFICATE, settings.CA_KEY = kept(tmp_path, "ca.pem", chain), kept(tmp_path, "ca.key", key)
        settings.CA_KEY_PASSWORD = password

    return configure


def published_list(key):
    """From the address in the certificate."""
    certificate = x509.load_pem_x509_certificate(key.certificate.encode())
    (point,) = certificate.extensions.get_extension_for_class(x509.CRLDistributionPoints).value
    return Client().get(point.full_name[0].value).content


def listed(key):
    crl = x509.load_der_x509_crl(published_list(key))
    assert crl.is_signature_valid(x509.load_pem_x509_certificate(key.issuer.certificate.encode()).public_key())
    return {format(entry.serial_number, "x") for entry in crl}


def test_a_revoked_certificate_is_listed_and_replaced_and_its_signatures_stand(
    cast, licensed_system, client_for, command, tmp_path
):
    bench, client = sealed_survey(cast, licensed_system), client_for(cast.engineer)
    sign(bench, cast.engineer)
    key, document = cast.engineer.keys.get(), booklet(bench)
    url, root = reverse("revoke_certificate", args=[key.pk]), kept(tmp_path, "root", Client().get("/ca.pem").content)
    assert listed(key) == set() and url in client.get(reverse("certificates")).text
    assert client.post(url, {"reason": "密碼外洩"}).status_code == 302
    assert "already revoked" in client.post(url, {"reason": "again"}).text
    assert listed(key) == {key.serial} and key_for(cast.engineer) != key
    assert AuditEntry.objects.get(action="key.revoke").actor == cast.engineer

    status, printed = command(document)
    assert status == 0 and "was revoked at" in printed and "signer's own clock" in printed
    assert "Revocation not checked" in command(document, "--ca", root)[1]
    assert command(document, "--ca", root, "--crl", kept(tmp_path, "crl", published_list(key))) == (0, printed)
    assert command(document, "--crl", root) == (2, f"{root} is not a certificate revocation list.\n")

    Key.objects.filter(pk=key.pk).update(revoked_at=timezone.now() - timedelta(minutes=1))
    for words in ([], ["--ca", root, "--crl", kept(tmp_path, "crl", published_list(key))]):
        status, printed = command(document, *words)
        assert status == 1 and "had been revoked" in printed


def test_an_admin_or_a_deactivation_revokes_and_nobody_else_does(cast, settings):
    first, other = key_for(cast.engineer), key_for(cast.officer)
    with pytest.raises(PermissionDenied):
        revoke_certificate(actor=cast.chief_engineer, key=first, reason="離職")
    revoke_certificate(actor=cast.admin, key=first, reason="遺失")
    assert told(cast.engineer, "revoked your certificate: 遺失")
    second, secret = key_for(cast.engineer), settings.SIGNING_SECRET

    settings.SIGNING_SECRET = "lost"
    save_account(actor=cast.admin, user=cast.engineer, is_active=False)
    assert Client().get(first.issuer.crl_url).status_code == 503
    settings.SIGNING_SECRET = secret
    assert listed(other) == {first.serial, second.serial}
    assert Client().get(reverse("revocation_list", args=[first.pk])).status_code == 404


def test_certificates_and_the_authority_are_renewed_before_they_end(cast):
    first, soon = key_for(cast.engineer), timezone.now() + timedelta(days=29)
    cast.engineer.keys.update(not_after=soon)
    second = key_for(cast.engineer)
    Key.objects.filter(user=None).update(not_after=soon)
    assert second != first and second.issuer == first.issuer != key_for(cast.engineer).issuer


def test_trouble_is_told_without_making_a_key(settings):
    assert signing_trouble() == "" and not Key.objects.exists()
    authority()
    assert signing_trouble() == ""
    settings.SIGNING_SECRET = "another"
    assert "cannot be unlocked" in signing_trouble()


def test_an_agencys_authority_takes_over_in_the_middle_of_a_booklet(cast, licensed_system, supply, settings):
    bench = sealed_survey(cast, licensed_system)
    sign(bench, cast.engineer)
    locked = serialization.load_pem_private_key(CARD_ISSUER.key, None).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.BestAvailableEncryption(b"secret")
    )
    supply(CARD_ISSUER.certificate, locked, "secret")
    assert signing_trouble() == "" and Key.objects.count() == 2
    sign(bench, cast.chief_engineer)
    settings.CA_CERTIFICATE = settings.CA_KEY = ""

    assert len(signatures(booklet(bench))) == 2
    under_the_agency = pades.verify(booklet(bench).file.read(), [CARD_ROOT.certificate])
    assert [one.ok for one in under_the_agency.signatures] == [False, True]
    assert CARD_ROOT.certificate not in Client().get("/ca.pem").content
    assert listed(cast.chief_engineer.keys.get()) == set() and authority() == cast.engineer.keys.get().issuer


LAPSED, LEAF = certify("舊機構", *CERTIFIES, years=(-2, -1)), certify("個人")


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ((CARD_ISSUER.certificate, CARD_ROOT.key), "does not match the certificate"),
        ((CARD_ISSUER.certificate, b"key"), "key is unreadable"),
        ((CARD_ISSUER.certificate, CARD_ISSUER.key, "needless"), "password is wrong"),
        ((CARD_ISSUER.key, CARD_ISSUER.key), "certificate is missing or unreadable"),
        ((CARD_ISSUER.certificate.removesuffix(CARD_ROOT.certificate), CARD_ISSUER.key), "chain is incomplete"),
        ((LAPSED.certificate, LAPSED.key), "has expired"),
        ((LEAF.certificate, LEAF.key), "may not issue"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_wrong_pair_is_named_and_nothing_falls_back(supply, files, cause):
    root = authority().certificate
    supply(*files)
    with pytest.raises(Refused, match=f"CATV_CA_KEY.*{cause}"):
        authority()
    assert cause in signing_trouble() and Client().get("/ca.pem").text == root


def test_a_missing_or_empty_file_is_named_by_its_variable(settings, tmp_path):
    settings.CA_CERTIFICATE = kept(tmp_path, "ca.pem", CARD_ROOT.certificate)
    assert "CATV_CA_KEY is wrong" in signing_trouble() and "not set" in signing_trouble()
    settings.CA_KEY = str(tmp_path / "absent")
    assert "cannot be read" in signing_trouble() and str(tmp_path) not in signing_trouble()
    settings.TIMESTAMP_ROOTS = kept(tmp_path, "empty", b"")
    assert "CATV_TIMESTAMP_ROOTS is wrong" in signing_trouble()


def test_with_a_timestamp_server_nothing_is_signed_without_it(cast, licensed_system, settings, command, tmp_path):
    bench = sealed_survey(cast, licensed_system)
    before, entries = booklet(bench).file, AuditEntry.objects.count()
    with serving(lambda body: (503, b"")) as server, pytest.raises(Refused, match="gave no timestamp"):
        settings.TIMESTAMP_URL = server.url
        sign(bench, cast.engineer)
    assert (booklet(bench).file, AuditEntry.objects.count(), Key.objects.count()) == (before, entries, 0)

    with serving() as server:
        settings.TIMESTAMP_URL = server.url
        sign(bench, cast.engineer)
    status, printed = command(booklet(bench))
    assert status == 0 and "Timestamp not trusted" in printed
    assert command(booklet(bench), "--timestamp-ca", kept(tmp_path, "other", CARD_ROOT.certificate))[0] == 1
    settings.TIMESTAMP_ROOTS = kept(tmp_path, "clocks", TIME_ROOT.certificate)
    status, printed = command(booklet(bench))
    assert status == 0 and "Timestamp: " in printed and "虛構時戳" in printed
