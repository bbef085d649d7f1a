import logging
import random
from datetime import UTC, datetime, timedelta
from io import BytesIO
from unittest.mock import patch

import pytest
from pyhanko.pdf_utils.writer import copy_into_new_writer

from inspections.documents.pades import certificates, create_authority, issue_certificate, problems, verify
from tests.inspections.documents.pades import samples
from tests.inspections.documents.pades.samples import ORGANISATION, PEOPLE, ROOTS, read, sign_as, signed_by

STRANGER = create_authority("測試憑證機構").certificate


def flip(pdf, position):
    return pdf[:position] + bytes([pdf[position] ^ 1]) + pdf[position + 1 :]


def test_the_report_lists_signatures_in_the_order_of_signing():
    report = verify(signed_by("chief", "tester"), ROOTS)
    assert report.ok and report.problems == []
    assert [(each.slot, each.name, each.organisation, each.reason, each.ok) for each in report.signatures] == [
        ("chief", "陳美玲", ORGANISATION, "核章", True),
        ("tester", "王小明", ORGANISATION, "核章", True),
    ]
    assert timedelta() <= datetime.now(UTC) - report.signatures[0].signed_at < timedelta(days=1)
    assert report.unsigned_slots == ["inspector", "county_63000", "supervisor"]


@pytest.mark.parametrize("roots", [[], [b""], [STRANGER]])
def test_only_the_given_roots_are_trusted(roots):
    report = verify(signed_by("tester"), roots)
    assert not report.ok
    assert report.signatures[0].problem == problems.UNTRUSTED


def test_a_root_may_come_in_a_bundle():
    assert verify(signed_by("tester"), [STRANGER, STRANGER + ROOTS[0]]).ok


@pytest.mark.parametrize(("signed_in", "ok"), [(2020, True), (2022, False)])
def test_a_certificate_is_judged_at_the_time_of_signing(signed_in, ok):
    with patch.object(certificates, "datetime") as clock, patch("pyhanko.sign.signers.pdf_signer.datetime") as signers:
        clock.now.return_value = datetime(2020, 1, 1, tzinfo=UTC)
        signers.now.return_value = datetime(signed_in, 6, 1, tzinfo=UTC)
        authority = create_authority("舊機構")
        lapsed = issue_certificate(authority, name="王小明", organisation="", identifier="1", days=365)
        pdf = sign_as(signed_by(), "tester", credential=lapsed, authority_certificate=authority.certificate)
    report = verify(pdf, [authority.certificate])
    assert (report.ok, report.signatures[0].signed_at.year) == (ok, signed_in)


def test_a_flipped_byte_anywhere_is_reported():
    pdf = signed_by("tester")
    _, start, end, _ = read(pdf).embedded_signatures[0].byte_range
    chance = random.Random(1)
    content, container = chance.sample(range(len(pdf)), 20), chance.sample(range(start, end), 30)
    positions = [0, *content, *range(start, start + 9), *container, end - 2, len(pdf) - 1]
    assert [position for position in positions if verify(flip(pdf, position), ROOTS).ok] == []


@pytest.mark.parametrize("extra", [b"\n", b"% note\n", b"x" * 5000])
def test_appended_bytes_are_reported(extra):
    report = verify(signed_by("tester", "chief") + extra, ROOTS)
    assert not report.ok and report.problems


def encrypted():
    writer, output = copy_into_new_writer(read(samples.stamp())), BytesIO()
    writer.encrypt("secret")
    writer.write(output)
    return output.getvalue()


@pytest.mark.parametrize(
    ("make", "problem"),
    [
        (bytes, problems.UNREADABLE),
        (lambda: b"%PDF-1.7\n" + random.Random(1).randbytes(5000), problems.UNREADABLE),
        (lambda: signed_by("tester")[:-2000], problems.UNREADABLE),
        (encrypted, problems.ENCRYPTED),
        (samples.booklet, problems.UNSIGNED),
        (signed_by, problems.UNSIGNED),
    ],
)
def test_a_file_with_nothing_to_check_is_not_ok(make, problem):
    report = verify(make(), ROOTS)
    assert (report.ok, report.signatures, report.problems) == (False, [], [problem])


def test_an_unsigned_file_lists_its_slots():
    assert verify(signed_by(), ROOTS).unsigned_slots == list(PEOPLE)


def test_a_file_revised_too_often_is_refused():
    with patch("inspections.documents.pades.verification.MAX_REVISIONS", 2):
        assert verify(signed_by("tester", "chief"), ROOTS).problems == [problems.TOO_MANY_REVISIONS]


def test_a_bad_file_is_not_logged():
    pdf, handler = signed_by("tester"), logging.Handler(logging.WARNING)
    with patch.object(handler, "emit") as emit, patch.object(logging.root, "handlers", [handler]):
        assert not verify(pdf, [STRANGER]).ok
    emit.assert_not_called()
