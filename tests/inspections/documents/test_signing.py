import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from catv_inspect.demo.cast import PASSWORD
from inspections.common.errors import Refused
from inspections.documents.authority.keys import key_for
from inspections.documents.booklets import reopen_own_dossier, sign_booklet
from inspections.documents.models import Key
from inspections.documents.selectors import awaiting_signature
from inspections.visits.selectors import attendances
from inspections.visits.services import answer_invitation, hand_over
from tests.inspections.documents.signing import NO_GLYPH, booklet, seal, sealed_survey, sign, signatures, text_of
from tests.inspections.scenes import colleague, errors, told
from tests.inspections.sheets.bench import leak, on_site

pytestmark = pytest.mark.usefixtures("english")


def refuse(bench, *signers, cause="does not await your signature", **options):
    before = booklet(bench).file
    for signer in signers:
        with pytest.raises(Refused, match=cause):
            sign(bench, signer, **options)
    assert booklet(bench).file == before


@pytest.fixture
def visit(cast, licensed_system):
    """Concluded, with the county attending, and not yet signed."""
    bench = on_site(cast, licensed_system, "2")
    bench.save("2", [leak("7.654")])
    (attendance,) = attendances(bench.walker.case)
    answer_invitation(actor=cast.county, attendance=attendance, reply="confirmed", official=cast.county)
    bench.walker.take("conclude", issue=False)
    return bench


def test_the_tester_signs_and_then_the_chief_engineer(settle, cast, licensed_system):
    bench = sealed_survey(cast, licensed_system, settle=settle)
    refuse(bench, cast.chief_engineer)
    refuse(bench, cast.engineer, cause="has changed since you opened it", seen="0" * 64)
    refuse(bench, cast.engineer, cause="Only a county", dissent="不同意")
    with pytest.raises(PermissionDenied):
        sign(bench, cast.rival)
    assert (awaiting_signature(cast.engineer), told(cast.chief_engineer, "awaits")) == ([booklet(bench)], [])

    sign(bench, cast.engineer)
    refuse(bench, cast.engineer)
    printed = text_of(booklet(bench).file.read())
    assert cast.engineer.name in printed and cast.chief_engineer.name not in printed
    assert len(told(cast.chief_engineer, "awaits")) == 1

    sign(bench, cast.chief_engineer)
    assert [(one.slot, one.name) for one in signatures(booklet(bench))] == [("tester", "陳示範"), ("chief", "林示範")]
    assert booklet(bench).status == "current"


def test_a_chief_engineer_who_signs_as_the_tester_cannot_sign_as_the_chief_too(cast, licensed_system):
    deputy = colleague(cast, cast.chief_engineer)
    bench = sealed_survey(cast, licensed_system)
    sign(bench, cast.chief_engineer)
    refuse(bench, cast.chief_engineer)
    assert awaiting_signature(deputy) == [booklet(bench)]


def test_signing_on_the_page_asks_for_the_password_again(cast, licensed_system, client_for):
    bench, client = sealed_survey(cast, licensed_system), client_for(cast.engineer)
    url = booklet(bench).get_absolute_url()
    seen = client.get(url).context["form"]["seen"].value()
    for wrong in ("", "not it"):
        assert list(errors(client.post(url, {"seen": seen, "password": wrong}))) == ["password"]
    assert booklet(bench).file.sha256 == seen

    assert client.post(url, {"seen": seen, "password": PASSWORD}).status_code == 302
    assert "does not await your signature" in client.post(url, {"seen": seen, "password": PASSWORD}).text
    assert [one.name for one in signatures(booklet(bench))] == [cast.engineer.name]


def test_nothing_is_signed_without_a_key_or_with_a_name_that_cannot_be_printed(cast, licensed_system, settings):
    bench, newcomer = sealed_survey(cast, licensed_system), colleague(cast, cast.engineer)
    refuse(bench, cast.hire("rare", f"陳{NO_GLYPH}", cast.engineer.role, cast.engineer.organisation), cause="10FFFD")
    key_for(cast.engineer)
    settings.SIGNING_SECRET = "another installation's"
    refuse(bench, cast.engineer, newcomer, cause="Nothing was signed")
    assert not booklet(bench).slots.filter(signer__isnull=False).exists()


def test_a_key_is_kept_locked_and_replaced_when_its_holders_name_changes(cast):
    first = key_for(cast.engineer)
    assert key_for(cast.engineer) == first
    cast.engineer.name = "陳改名"
    assert key_for(cast.engineer) != first
    assert not Key.objects.filter(locked_key__contains="PRIVATE KEY").exists()


def test_a_new_version_supersedes_the_old_which_is_kept(cast, licensed_system, client_for):
    bench = sealed_survey(cast, licensed_system)
    sign(bench, cast.engineer)
    old, client = booklet(bench), client_for(cast.chief_engineer)
    assert client.post(reverse("reopen_dossier", args=[bench.pk])).status_code == 302
    bench.save("2", [leak("3.21")])
    assert client.post(reverse("seal_dossier", args=[bench.pk])).status_code == 302

    new = booklet(bench)
    assert (new.version, new.code != old.code, new.slots.filter(signer=None).count()) == (2, True, 2)
    assert "3.21" in text_of(new.file.read())
    with pytest.raises(Refused):
        sign_booklet(actor=cast.chief_engineer, document=old, seen=old.file.sha256)
    assert client.get(reverse("document_pdf", args=[old.pk])).getvalue() == old.file.read()
    for url in (old.get_absolute_url(), reverse("verify", args=[old.code])):
        assert "no longer stands" in client.get(url).text


def test_submitted_tables_open_again_only_once_they_are_returned(cast, licensed_system, client_for):
    bench, officer = sealed_survey(cast, licensed_system), client_for(cast.officer)
    bench.walker.take("submit")
    submitted = booklet(bench)
    with pytest.raises(Refused, match="at this stage"):
        reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)

    bench.walker.take("return", issue=False, items=[])
    reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    unsent = seal(bench)
    assert officer.get(submitted.get_absolute_url()).context["dossier"] is None
    assert {officer.get(private.get_absolute_url()).status_code for private in (bench.dossier, unsent)} == {404}


def test_a_visit_is_signed_in_turn_with_a_hand_over_and_a_dissent(visit, cast, client_for):
    stand_in, dissent = colleague(cast, cast.county), "量測位置與現場不符。" * 12
    refuse(visit, cast.county, cast.supervisor, colleague(cast, cast.officer, "other"))
    sign(visit, cast.officer)

    refuse(visit, stand_in, cast.supervisor)
    (attendance,) = attendances(visit.walker.case)
    url = booklet(visit).get_absolute_url()
    assert reverse("hand_over", args=[attendance.pk]) in client_for(cast.county).get(url).text
    hand_over(actor=cast.county, attendance=attendance, official=stand_in)
    refuse(visit, cast.county)
    sign(visit, stand_in, dissent=dissent)
    sign(visit, cast.supervisor)

    document = booklet(visit)
    assert [one.name for one in signatures(document)] == [cast.officer.name, stand_in.name, cast.supervisor.name]
    assert dissent in signatures(document)[1].reason
    assert "不同意見：量測位置與現場不符" in text_of(document.file.read())
    assert dissent in client_for(cast.engineer).get(url).text
    public = client_for(cast.rival).get(reverse("verify", args=[document.code])).text
    assert "Signed with a dissent" in public and "量測位置" not in public


def test_the_operator_sees_a_visits_findings_only_when_all_have_signed(visit, cast, client_for):
    document, sheet = booklet(visit), visit.sheet("2")
    urls = [
        *(thing.get_absolute_url() for thing in (visit.dossier, sheet, document)),
        reverse("document_pdf", args=[document.pk]),
    ]

    def answers(user, *more):
        client = client_for(user)
        return {client.get(url).status_code for url in (*urls, *more)}

    visit.walker.sign(visit.party, most=2)
    assert answers(cast.county) == answers(cast.supervisor) == {200}
    assert answers(cast.engineer, reverse("dossier_draft", args=[visit.pk])) == {404}
    assert document.code not in client_for(cast.engineer).get(document.case.get_absolute_url()).text

    sign(visit, cast.supervisor)
    assert answers(cast.engineer) == {200}
    assert client_for(cast.engineer).get(reverse("revisions", args=[sheet.pk])).status_code == 403
    assert answers(cast.rival) == answers(cast.admin) == {404}
