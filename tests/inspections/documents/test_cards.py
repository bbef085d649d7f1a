import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.common.errors import Refused
from inspections.documents import pades
from inspections.documents.authority.certificates import revoke_certificate
from inspections.documents.authority.keys import trusted_roots
from tests.inspections.documents.outsiders import CARD_ROOT, card, kept, rsa_key, sign_with
from tests.inspections.documents.signing import booklet, sealed_survey, sign
from tests.inspections.scenes import errors

pytestmark = pytest.mark.usefixtures("english")


def test_a_signer_uploads_their_own_signature_where_roots_are_configured(
    cast, licensed_system, client_for, settings, tmp_path
):
    bench, client = sealed_survey(cast, licensed_system), client_for(cast.engineer)
    document = booklet(bench)
    url, ours = reverse("sign_with_card", args=[document.pk]), document.file.read()
    theirs = sign_with(card("陳　示範", key=rsa_key()), ours, "tester")
    assert url not in client.get(document.get_absolute_url()).text and client.get(url).status_code == 302
    with pytest.raises(Refused, match="does not accept"):
        sign(bench, cast.engineer, upload=theirs)

    def upload(pdf, password=PASSWORD):
        file = SimpleUploadedFile("signed.pdf", pdf)
        return client.post(url, {"seen": document.file.sha256, "password": password, "file": file})

    settings.TRUSTED_ROOTS = kept(tmp_path, "roots", CARD_ROOT.certificate)
    assert url in client.get(document.get_absolute_url()).text
    assert list(errors(upload(theirs, "not it"))) == ["password"]
    assert "No signature has been added" in errors(upload(ours))["__all__"]
    assert "in the name of “王別人”" in errors(upload(sign_with(card("王別人"), ours, "tester")))["__all__"]
    assert booklet(bench).file == document.file and not cast.engineer.keys.exists()

    assert upload(theirs).status_code == 302 and booklet(bench).file.read() == theirs
    assert "Own card" in client.get(reverse("certificates")).text
    sign(bench, cast.chief_engineer)
    report = pades.verify(booklet(bench).file.read(), [trusted_roots(), CARD_ROOT.certificate])
    assert (report.ok, len(report.signatures), booklet(bench).status) == (True, 2, "current")


def test_a_card_serves_one_account_until_it_is_revoked_there(cast, licensed_system, settings, tmp_path):
    settings.TRUSTED_ROOTS = kept(tmp_path, "roots", CARD_ROOT.certificate)
    chief, held = cast.chief_engineer, card(cast.engineer.name)
    namesake = cast.hire("namesake", cast.engineer.name, chief.role, chief.organisation)
    first, second = sealed_survey(cast, licensed_system), sealed_survey(cast, licensed_system)

    def sign_by_card(bench, signer, field):
        sign(bench, signer, upload=sign_with(held, booklet(bench).file.read(), field))

    sign_by_card(first, cast.engineer, "tester")
    with pytest.raises(Refused, match="belongs to another account"):
        sign_by_card(second, namesake, "tester")
    revoke_certificate(actor=cast.admin, key=cast.engineer.keys.get(), reason="調職")
    with pytest.raises(Refused, match="revoked for your account"):
        sign_by_card(second, cast.engineer, "tester")
    with pytest.raises(Refused, match="already signed this document"):
        sign_by_card(first, namesake, "chief")
    sign_by_card(second, namesake, "tester")
    assert namesake.keys.get().origin == "card"
