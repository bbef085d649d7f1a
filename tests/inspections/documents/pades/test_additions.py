from datetime import UTC, datetime, timedelta
from functools import cache

import pytest
from pyhanko.pdf_utils.generic import NumberObject, pdf_name

from inspections.documents.pades import SigningError, added_signature, issue_list, problems, verify
from tests.inspections.documents.outsiders import CARD_ISSUER, CARD_ROOT, TIME_ROOT, card, sign_with, signers_clock
from tests.inspections.documents.pades.samples import ROOTS, fields, revise, sign_as, signed_by
from tests.inspections.documents.pades.test_revisions import paint_over

HOUR = timedelta(hours=1)


def ours():
    return signed_by("tester")


@cache
def holder():
    return card("陳美玲")


def as_chief(**options):
    return sign_with(holder(), ours(), "chief", **options)


def take(theirs, since=HOUR, **options):
    since = datetime.now(UTC) - since
    return added_signature(ours(), theirs, slot="chief", since=since, roots=CARD_ROOT.certificate, **options)


def locking(key, value):
    def change(writer):
        lock = fields(writer)["chief"]["/Lock"]
        lock[pdf_name(key)] = value  # for the signature to copy; the field's own lock is not written again

    return change


def at(hours):
    with signers_clock(datetime.now(UTC) + hours * HOUR):
        return as_chief()


def test_a_cards_signature_sits_between_ours():
    theirs = as_chief()
    assert take(theirs).name == "陳美玲"
    report = verify(sign_as(theirs, "inspector"), [*ROOTS, CARD_ROOT.certificate])
    assert report.ok and [one.slot for one in report.signatures] == ["tester", "chief", "inspector"]


REFUSALS = {
    "not a PDF": (lambda: b"PK", problems.NOT_OURS),
    "an earlier file": (lambda: sign_with(holder(), signed_by(), "chief"), problems.NOT_OURS),
    "unsigned": (ours, problems.NOTHING_ADDED),
    "cut short": (lambda: as_chief()[:-3000], problems.UNREADABLE),
    "two boxes": (lambda: sign_with(holder(), as_chief(), "inspector"), problems.SEVERAL_ADDED),
    "another's box": (
        lambda: sign_with(holder(), ours(), "inspector"),
        problems.WRONG_SLOT.format(found="inspector", slot="chief"),
    ),
    "a new box": (lambda: sign_with(holder(), ours(), "new"), problems.WRONG_SLOT.format(found="new", slot="chief")),
    "painted with": (lambda: as_chief(change=paint_over), problems.CHANGED_WITH),
    "painted before": (lambda: sign_with(holder(), revise(ours(), paint_over), "chief"), problems.CHANGED_BEFORE),
    "painted after": (lambda: revise(as_chief(), paint_over), problems.CHANGED_AFTER),
    "locks every field": (lambda: as_chief(change=locking("/Action", pdf_name("/All"))), problems.LOCKS_OTHERS),
    "forbids changes": (lambda: as_chief(change=locking("/P", NumberObject(1))), problems.LOCKS_OTHERS),
    "another root": (lambda: sign_with(card("陳美玲", by=TIME_ROOT), ours(), "chief"), problems.UNTRUSTED),
    "our own root": (lambda: sign_as(ours(), "chief"), problems.UNTRUSTED),
    "backdated": (lambda: at(-2), problems.WRONG_TIME),
    "postdated": (lambda: at(1), problems.WRONG_TIME),
}


@pytest.mark.parametrize(("make", "message"), REFUSALS.values(), ids=REFUSALS)
def test_each_refusal_names_its_cause(make, message):
    theirs = make()
    with pytest.raises(SigningError) as caught:
        take(theirs)
    assert caught.value.message == message


def test_putting_the_clock_back_does_not_revive_a_card():
    crl = issue_list(CARD_ISSUER, {holder().certificate: datetime.now(UTC) - HOUR}, "http://127.0.0.1/list.crl")
    with pytest.raises(SigningError, match="已廢止"):
        take(at(-2), since=3 * HOUR, crls=[crl])
    with signers_clock(datetime.now(UTC) - 2 * HOUR):
        theirs = sign_with(card("陳美玲", years=(-1, 0)), ours(), "chief")
    with pytest.raises(SigningError, match="已過期"):
        take(theirs, since=3 * HOUR)
