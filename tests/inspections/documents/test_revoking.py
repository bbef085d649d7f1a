import io
import json

import pytest
from django.apps import apps
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils import translation
from pypdf import PdfReader

from inspections.accounts.services import save_account
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from inspections.documents.booklets import reopen_own_dossier
from inspections.documents.letters import discard_letter
from inspections.documents.models import Letter
from inspections.documents.revoking import revoke_document
from inspections.oversight.inbox import Inbox
from inspections.procedures.actions import act
from inspections.visits.selectors import attendances
from inspections.visits.services import answer_invitation
from tests.inspections.documents.signing import booklet, sealed_survey, sign, signatures, text_of
from tests.inspections.documents.test_public import api_for
from tests.inspections.scenes import colleague, errors, told, walked
from tests.inspections.sheets.bench import leak, on_site

pytestmark = pytest.mark.usefixtures("english")

REASON = "簽章人未到場"


def revoke(cast, document, reason=REASON):
    revoke_document(actor=cast.supervisor, document=document, reason=reason)


def test_a_booklet_prints_the_head_of_the_audit_log(cast, licensed_system):
    bench = sealed_survey(cast, licensed_system)
    head, document = audit.head(), booklet(bench)
    (readings,) = next(iter(PdfReader(io.BytesIO(document.file.read())).attachments.values()))
    assert document.audit_head == json.loads(readings)["audit_head"] == head
    assert head in text_of(document.file.read())


def test_a_revoked_booklet_says_so_everywhere_and_is_signed_again(cast, licensed_system, client_for):
    bench, client = sealed_survey(cast, licensed_system), client_for(cast.supervisor)
    bench.walker.take("submit")
    old = booklet(bench)
    url = reverse("revoke_document", args=[old.pk])
    with pytest.raises(PermissionDenied):
        revoke_document(actor=cast.officer, document=old, reason=REASON)
    assert url in client.get(old.get_absolute_url()).text
    assert list(errors(client.post(url, {"reason": " "}))) == ["reason"]
    assert client.post(url, {"reason": REASON}).status_code == 302
    assert "Only a current document" in client.post(url, {"reason": REASON}).text

    public = client_for(cast.rival).get(reverse("verify", args=[old.code])).text
    assert "was revoked on" in public and REASON not in public
    assert REASON in client_for(cast.engineer).get(old.get_absolute_url()).text
    served = api_for(cast.engineer).get(f"/api/v1/documents/{old.pk}/").json()
    assert (served["status"], served["revoked_for"], served["sha256"]) == ("revoked", REASON, old.file.sha256)
    assert [len(told(one, "Revoked:")) for one in (cast.chief_engineer, cast.officer, cast.rival)] == [1, 1, 0]
    assert AuditEntry.objects.get(action="document.revoke").details["reason"] == REASON

    new = booklet(bench)
    assert (new.version, new.replaces, new.status) == (2, old, "signing") and "7.654" in text_of(new.file.read())
    with translation.override("en"), pytest.raises(Refused, match="was revoked"):
        act(actor=cast.officer, case=old.case, action="acknowledge")
    assert old.case in [waiting.case for waiting in Inbox(cast.officer).waiting()]
    bench.walker.take("return", issue=False, items=[])
    with translation.override("en"), pytest.raises(Refused, match="Awaiting the signature"):
        act(actor=cast.chief_engineer, case=old.case, action="submit")
    reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    assert [one.status for one in bench.dossier.booklets.all()] == ["revoked", "superseded"]


def test_a_visit_waits_for_its_new_booklet_but_not_for_those_who_have_left(cast, licensed_system):
    bench, successor = on_site(cast, licensed_system, "2"), colleague(cast, cast.officer)
    bench.save("2", [leak("7.654")])
    (attendance,), stand_in = attendances(bench.walker.case), colleague(cast, cast.county, "stand_in")
    answer_invitation(actor=cast.county, attendance=attendance, reply="confirmed", official=cast.county)
    bench.walker.take("conclude", issue=False).get_ready_for("record_pass")
    revoke(cast, booklet(bench))
    assert told(cast.county, "Revoked:")
    with pytest.raises(Refused, match="does not await"):
        sign(bench, successor)
    with pytest.raises(Refused, match="Awaiting the signature"):
        act(actor=cast.supervisor, case=bench.walker.case, action="record_pass")
    save_account(actor=cast.admin, user=cast.officer, is_active=False)
    signers = (successor, stand_in, cast.supervisor)
    for signer in signers:
        sign(bench, signer)
    act(actor=cast.supervisor, case=bench.walker.case, action="record_pass")
    assert [one.name for one in signatures(booklet(bench))] == [one.name for one in signers]
    entries = AuditEntry.objects.filter(action__regex="^(key|document)[.]", details__has_key="bound")
    assert {entry.action for entry in entries} == {"key.issue", "key.revoke", "document.sign", "document.revoke"}
    for entry in entries:
        bound = entry.details["bound"]
        assert audit.matches(apps.get_model(bound["model"]).objects.get(pk=bound["id"]), entry.details)


def test_no_approval_rests_on_a_revoked_booklet_and_a_revoked_decision_is_redrafted(cast, licensed_system):
    walker = walked(cast, licensed_system, "submit accept pass_on_paper approve", "channel_20")
    revoke(cast, walker.case.documents.get())
    with pytest.raises(Refused, match="its new version does not have all its signatures"):
        walker.issue_letters()
    walker.sign("operator")
    walker.issue_letters()

    *_, replacement, approval = walker.case.documents.all()
    for document in (replacement, approval):
        revoke(cast, document)
    old, draft = walker.case.letters.all()
    assert (str(old), draft.is_draft, draft.body) == ("Letter of approval (revoked)", True, old.body)
    walker.issue_letters()
    assert (walker.refresh().state, walker.case.documents.count(), licensed_system.permits.count()) == (
        "approved",
        4,
        1,
    )


def test_a_notice_is_redrafted_only_while_it_is_wanted(cast, licensed_system):
    walker = walked(cast, licensed_system, "submit", "topology").take("return")
    revoke(cast, walker.case.documents.get())
    draft = Letter.objects.drafts().get()
    with pytest.raises(Refused, match="has to go out"):
        discard_letter(actor=cast.officer, letter=draft, version=draft.version)
    walker.issue_letters()
    walker.take("submit")
    revoke(cast, walker.case.documents.last())
    assert len({letter.number for letter in walker.case.letters.all()}) == 2 and not Letter.objects.drafts()
