import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils import timezone

from forms_tables.rules.rulebook import BASE, Rulebook
from inspections.common.errors import Refused
from inspections.common.queue import run_due
from inspections.documents.booklets import reopen_own_dossier
from inspections.oversight.editions import publish_edition, shifts
from inspections.rulebook.models import Edition
from inspections.sheets.jobs import assess, rejudge_open_dossiers
from tests.inspections.rulebook.editions import as_typed
from tests.inspections.scenes import told
from tests.inspections.sheets.bench import STRICTER, day, leak, on_site, publish, survey

pytestmark = pytest.mark.usefixtures("english")
STRICTER_AS_TYPED = {f"{key}:high": parts["high"] for key, parts in STRICTER.items()}


def test_a_supervisor_sees_what_would_change_and_publishes_just_that(cast, licensed_system, client_for):
    visit, unaffected = on_site(cast, licensed_system, "2"), on_site(cast, licensed_system, "2")
    draft = survey(cast, licensed_system)
    for bench, level in ((visit, 8), (unaffected, 4), (draft, 8)):
        bench.save("2", [leak(level)])
    visit.walker.fill(visit.party)
    client, url, typed = client_for(cast.supervisor), reverse("new_edition"), as_typed(**STRICTER_AS_TYPED)

    preview = client.post(url, typed)
    shown = preview.context
    assert [(one.dossier.pk, one.before, one.after) for one in shown["shifts"]] == [(visit.pk, "pass", "fail")]
    assert shown["private"] == 1 and draft.dossier.case.number not in preview.text
    ((what, before, after),) = shown["rules"]
    assert ("Leakage" in str(what), before, after) == (True, "≦10 µV/m", "≦5 µV/m")

    client.post(url, typed | {"publish": shown["fingerprint"], "digital.level:low": "0"})
    assert not Edition.objects.exists() and visit.assessment.verdict == "pass"

    assert client.post(url, typed | {"publish": shown["fingerprint"]}).status_code == 302
    run_due()
    assert [bench.item("2").verdict for bench in (visit, unaffected, draft)] == ["fail", "pass", "fail"]
    assert len(told(cast.engineer, "new edition")) == 1


def test_an_edition_judges_nothing_before_its_day(cast, licensed_system, monkeypatch):
    bench = survey(cast, licensed_system)
    bench.save("2", [leak(8)])
    publish(cast, ahead=1)
    run_due()
    assert bench.assessment.verdict == "pass"

    tomorrow = day(1)
    monkeypatch.setattr(timezone, "localdate", lambda: tomorrow)
    rejudge_open_dossiers.run()
    run_due()
    assert bench.assessment.verdict == "fail"


def test_signed_and_closed_dossiers_keep_their_verdict_and_their_edition(cast, licensed_system):
    signed, withdrawn = survey(cast, licensed_system), survey(cast, licensed_system)
    for bench in (signed, withdrawn):
        bench.save("2", [leak(8)])
    signed.walker.prepare()
    withdrawn.walker.take("withdraw")

    assert list(shifts(Rulebook(values=STRICTER))) == []
    publish(cast)
    for bench in (signed, withdrawn):
        assess(bench.dossier)
        run_due()
        assert (bench.assessment.verdict, bench.findings("2"), bench.assessment.basis.book) == ("pass", set(), BASE)

    reopen_own_dossier(actor=cast.engineer, dossier=signed.dossier)
    assess(signed.dossier)
    run_due()
    assert signed.assessment.verdict == "fail"


def test_the_preview_warns_of_a_later_edition_that_would_take_over(cast, client_for):
    publish(cast, name="未來版", ahead=5)
    client = client_for(cast.supervisor)
    for ahead, warned in ((4, True), (5, False)):
        page = client.post(reverse("new_edition"), as_typed(effective_on=day(ahead).isoformat())).text
        assert ("未來版 is already published" in page) == warned


def test_what_cannot_be_published(cast, client_for):
    publish(cast)
    for wrong, cause in (
        ({}, "already has"),
        ({"name": "昨日版", "ahead": -1}, "later"),
        ({"name": "\U0010fffd"}, "font"),
    ):
        with pytest.raises(Refused, match=cause):
            publish(cast, **wrong)
    with pytest.raises(PermissionDenied):
        publish_edition(actor=cast.officer, name="越權版", effective_on=day(), reason="無", values={})
    assert client_for(cast.officer).post(reverse("new_edition"), as_typed()).status_code == 403
    assert Edition.objects.count() == 1
