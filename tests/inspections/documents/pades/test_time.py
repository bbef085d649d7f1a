"""Timestamps, revocation and expiry: when a signature was made, and whose word there is for it."""

from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509

from inspections.documents.pades import Credential, SigningError, issue_list, problems, verify
from inspections.documents.pades.certificates import read_certificates
from tests.inspections.documents.outsiders import (
    CARD_ISSUER,
    CARD_ROOT,
    CERTIFIES,
    TIME_ROOT,
    card,
    certify,
    honestly,
    serving,
    sign_with,
    signers_clock,
    stamper,
)
from tests.inspections.documents.pades.samples import ROOTS, sign_as, signed_by

CLOCKS, CARDS = [TIME_ROOT.certificate], [CARD_ROOT.certificate]


def ago(days):
    return datetime.now(UTC).replace(microsecond=0) - timedelta(days=days)


def listing(credential, at, by=CARD_ISSUER):
    return issue_list(by, {credential.certificate: at}, "http://127.0.0.1/list.crl")


def test_a_timestamp_counts_only_under_its_root():
    with serving() as server:
        pdf = sign_as(signed_by(), "tester", timestamp_url=server.url, timestamp_roots=CLOCKS[0])
    found = [verify(pdf, ROOTS, timestamp_roots=roots).signatures[0] for roots in (CLOCKS, [], ROOTS)]
    assert [(one.problem, one.timestamp.trusted) for one in found] == [
        (None, True),
        (None, False),
        (problems.UNTRUSTED_TIMESTAMP, False),
    ]
    assert (found[0].timestamp.authority, found[0].timestamp.at) == ("虛構時戳", found[0].signed_at)


def of_something_else(body):
    def change(request):
        request["message_imprint"]["hashed_message"] = bytes(32)

    return honestly(body, change)


@pytest.mark.parametrize(
    ("answer", "roots", "message"),
    [
        (lambda body: (500, b""), b"", problems.NO_TIMESTAMP),
        (lambda body: (200, b"<html>"), b"", problems.NO_TIMESTAMP),
        (of_something_else, b"", problems.WRONG_TIMESTAMP),
        (honestly, CARDS[0], problems.WRONG_TIMESTAMP),
    ],
    ids=["error", "nonsense", "of something else", "untrusted"],
)
def test_a_bad_answer_signs_nothing(answer, roots, message):
    with serving(answer) as server, pytest.raises(SigningError) as caught:
        sign_as(signed_by(), "tester", timestamp_url=server.url, timestamp_roots=roots)
    assert caught.value.message == message


def test_a_timestamp_of_another_signature_is_reported():
    borrowed = stamper()
    stamp = borrowed.async_timestamp
    borrowed.async_timestamp = lambda digest, algorithm: stamp(bytes(32), algorithm)
    pdf = sign_with(card("王小明"), signed_by(), "tester", timestamper=borrowed)
    assert verify(pdf, CARDS).signatures[0].problem == problems.BAD_TIMESTAMP


def test_a_signature_stands_if_it_came_before_the_revocation():
    holder = card("王小明")
    with signers_clock(ago(10)):
        pdf = sign_with(holder, signed_by(), "tester", timestamper=stamper(at=ago(2)))

    def problem(crl, **trust):
        return verify(pdf, CARDS, crls=[crl], **trust).signatures[0].problem

    assert problem(listing(holder, ago(1)), timestamp_roots=CLOCKS) is None
    assert problem(listing(holder, ago(11))) == problems.REVOKED
    # A clock that was put back is believed, until a timestamp contradicts it.
    assert problem(listing(holder, ago(5))) is None
    assert problem(listing(holder, ago(5)), timestamp_roots=CLOCKS) == problems.REVOKED
    assert problem(listing(CARD_ISSUER, ago(11), by=CARD_ROOT)) == problems.REVOKED

    forged = listing(holder, ago(11), by=certify("虛構自然人憑證中心", *CERTIFIES))
    (signature,) = verify(pdf, CARDS, crls=[forged]).signatures
    assert (signature.ok, signature.has_list) == (True, False)


def test_a_document_outlives_its_signers_certificate_and_authority():
    root = certify("舊機構", *CERTIFIES, years=(-5, -1))
    holder = card("王小明", by=root, years=(-4, -2))
    with signers_clock(ago(3 * 365)):
        pdf = sign_with(holder, signed_by(), "tester")
    (signature,) = verify(pdf, [root.certificate], crls=[listing(card("別人", by=root), ago(900), root)]).signatures
    assert (signature.ok, signature.has_list) == (True, True)
    assert not verify(sign_with(holder, signed_by(), "tester"), [root.certificate]).ok


def test_no_address_in_a_file_is_fetched():
    with serving(lambda body: (404, b"")) as server:
        address, methods = x509.UniformResourceIdentifier(server.url), x509.AuthorityInformationAccessOID
        holder = card(
            "王小明",
            x509.CRLDistributionPoints([x509.DistributionPoint([address], None, None, None)]),
            x509.AuthorityInformationAccess(
                [x509.AccessDescription(method, address) for method in (methods.OCSP, methods.CA_ISSUERS)]
            ),
        )
        alone = Credential(holder.certificate.removesuffix(CARD_ISSUER.certificate), holder.key)
        assert len(read_certificates(alone.certificate)) == 1
        assert [verify(sign_with(one, signed_by(), "tester"), CARDS).ok for one in (holder, alone)] == [True, False]
    assert server.asked == []
