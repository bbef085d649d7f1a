"""Opening, scoring and publishing. Who may open each page is in test_access."""

import re
from datetime import date
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catv_inspect.demo.appraisals import hold_rounds
from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED
from inspections.accounts.models import Organisation, Party
from inspections.accounts.tokens import issue_token
from inspections.appraisals.models import Appraisal, Score
from inspections.appraisals.selectors import stamp_of, standings
from inspections.appraisals.services import discard, give_score, publish, save_appraisal
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry
from inspections.systems.models import System
from tests.inspections.appraisals.rounds import WEIGHTS, close, open_round, score_all, scores_of, terms
from tests.inspections.scenes import errors, told

pytestmark = pytest.mark.usefixtures("english", "licensed_system", "rivals_system")


@pytest.fixture
def rivals_system(cast):
    return cast.add_system("對手系統（虛構）", DIGITAL_SYSTEM | LICENSED, by=cast.rival)


def as_shown(response):
    """What a browser would send back of the four forms."""
    forms = [one["form"] for one in response.context["items"]]
    data = {field.html_name: field.value() for form in forms for field in form if field.value() is not None}
    return data | dict(re.findall(r'name="(initial-[\w-]+)" value="([^"]*)"', response.text))


def test_a_supervisor_opens_a_round_with_weights_of_their_own(cast, client_for):
    client, url = client_for(cast.supervisor), reverse("open_appraisal")
    assert [field.value() for field in client.get(url).context["form"] if "weight" in field.name] == [None] * 4
    typed = {
        "name": "115年度", "starts_on": "115/1/1", "ends_on": "115/12/31", "operators": [cast.rival.organisation_id],
        "weight_facilities": "３３.５", "weight_quality": "36.50%", "weight_conduct": "30", "weight_overall": "0",
    }  # fmt: skip
    wrong = client.post(url, typed | {"weight_overall": "0.01", "ends_on": "114/1/1"})
    assert errors(wrong) == {
        "__all__": "The weights add up to 100.01, and must add up to 100.",
        "ends_on": "The period ends before it starts.",
    }
    assert "３３.５" in wrong.text
    assert client.post(url, typed).status_code == 302
    appraisal = Appraisal.objects.get()
    assert appraisal.weights == {"facilities": "33.5", "quality": "36.5", "conduct": "30", "overall": "0"}
    assert list(Score.objects.values_list("value", flat=True)) == [None] * 4
    assert told(cast.officer, "115年度") and not told(cast.rival)
    assert set(errors(client.post(url, typed))) == {"name"}


def test_the_service_checks_the_terms_too(cast, rivals_system):
    operators = terms()["operators"]
    System.objects.filter(pk=rivals_system.pk).update(permit_kind="permit")
    with pytest.raises(ValidationError) as caught:
        open_round(cast, operators=operators, weights=WEIGHTS | {"quality": Decimal(-10), "conduct": Decimal(60)})
    assert set(caught.value.message_dict) == {"operators", "weights"}
    assert cast.rival.organisation.name in caught.value.message_dict["operators"][0]
    with pytest.raises(PermissionDenied):
        save_appraisal(actor=cast.officer, appraisal=Appraisal(), **terms())


def test_changing_a_round_loses_no_score(cast):
    appraisal, ours = open_round(cast), [cast.engineer.organisation]
    score_all(cast, appraisal, cast.engineer, "90 80 70 60")

    def change(version=1, **changes):
        return save_appraisal(actor=cast.supervisor, appraisal=appraisal, version=version, **terms(**changes))

    with pytest.raises(Refused, match="before you take it out"):
        change(operators=[cast.rival.organisation])
    with pytest.raises(Refused, match="before you change the period"):
        change(starts_on=date(2026, 2, 1))
    assert [(one.total, one.rank) for one in standings(appraisal)] == [(80, None), (None, None)]
    changed = change(operators=ours, weights=dict.fromkeys(WEIGHTS, Decimal(25)))
    assert [(one.total, one.rank) for one in standings(changed)] == [(75, 1)]
    with pytest.raises(Refused, match="while you were editing"):
        change()
    discard(actor=cast.supervisor, appraisal=appraisal, reason="重複")
    assert not Score.objects.exists() and AuditEntry.objects.filter(action="appraisal.score").count() == 4


def test_two_people_score_one_operator_at_once(cast, client_for):
    appraisal = open_round(cast)
    url = reverse("appraisal_entrant", args=[appraisal.pk, cast.engineer.organisation_id])
    officer, supervisor = client_for(cast.officer), client_for(cast.supervisor)
    blank = as_shown(officer.get(url))
    assert officer.post(url, blank | {"quality-value": "85.5", "quality-comment": "良好"}).status_code == 302
    assert supervisor.post(url, blank | {"overall-value": "0"}).status_code == 302

    stale = supervisor.post(url, blank | {"facilities-value": "70", "quality-value": "60", "quality-comment": "我的話"})
    assert "changed this score while you were editing" in stale.text and "我的話" in stale.text
    assert "from 0 to 100" in officer.post(url, blank | {"conduct-value": "101"}).text
    scores = scores_of(appraisal, cast.engineer)
    assert [(one.value, one.comment) for one in scores.all()] == [(None, ""), (85.5, "良好"), (None, ""), (0, "")]

    officer.post(url, as_shown(officer.get(url)) | {"quality-value": ""})
    assert [(one.value, one.version) for one in scores.all()] == [(None, 0), (None, 2), (None, 0), (0, 1)]


def test_publishing_needs_every_score_and_shows_each_operator_its_own(cast, client_for):
    appraisal = open_round(cast)
    score_all(cast, appraisal, cast.engineer, "90 80 70 60", "=評語甲")
    with pytest.raises(Refused, match=r"遠嵐.* has no score for: Facilities, Transmission quality"):
        close(cast, appraisal)
    score_all(cast, appraisal, cast.rival, "1 1 1 1")
    seen = stamp_of(appraisal, standings(appraisal))
    score_all(cast, appraisal, cast.rival, "80 80 80 80", "評語乙")
    with pytest.raises(Refused, match="changed since you looked"):
        publish(actor=cast.supervisor, appraisal=appraisal, seen=seen)

    engineer, supervisor = client_for(cast.engineer), client_for(cast.supervisor)
    own, rivals = (entrant.get_absolute_url() for entrant in appraisal.entrants.all())
    assert engineer.get(own).status_code == 404 and appraisal.name not in engineer.get(reverse("appraisals")).text
    url = reverse("publish_appraisal", args=[appraisal.pk])
    assert supervisor.post(url, {"seen": supervisor.get(url).context["stamp"]}).status_code == 302

    assert list(appraisal.entrants.values_list("total", "rank")) == [(80, 1), (80, 1)]
    assert told(cast.chief_engineer, "published") and told(cast.rival, "published")
    assert (engineer.get(rivals).status_code, engineer.post(own).status_code) == (404, 403)
    page, exported = engineer.get(own).text, engineer.get(appraisal.get_absolute_url(), {"export": "csv"}).getvalue()
    assert "Number 1 of 2" in page and cast.officer.name not in page
    for text in (page, exported.decode()):
        assert "評語甲" in text and "80.00" in text and "評語乙" not in text and "遠嵐" not in text
    assert "評語乙" in supervisor.get(appraisal.get_absolute_url(), {"export": "csv"}).getvalue().decode()

    score = scores_of(appraisal, cast.engineer).first()
    for change in (
        lambda: give_score(actor=cast.supervisor, score=score, value=Decimal(1), comment=""),
        lambda: save_appraisal(actor=cast.supervisor, appraisal=appraisal, **terms()),
        lambda: discard(actor=cast.supervisor, appraisal=appraisal, reason="x"),
        lambda: close(cast, appraisal),
    ):
        with pytest.raises(Refused, match="is published"):
            change()
    frozen = AuditEntry.objects.get(action="appraisal.freeze", details__bound__id=score.pk).details
    assert audit.matches(score, frozen)
    score.value += 1
    assert not audit.matches(score, frozen)


def test_the_api_runs_a_round(cast):
    def call(user, method, path, body=None, **headers):
        headers |= {"Authorization": f"Bearer {issue_token(user=user)}"}
        send = getattr(Client(), method)
        return send(f"/api/v1/appraisals/{path}", body, content_type="application/json", headers=headers)

    company = cast.engineer.organisation_id
    body = {"name": "甲", "starts_on": "2026-01-01", "ends_on": "2026-06-30", "operators": [company]}
    body |= {f"weight_{item}": int(weight) for item, weight in WEIGHTS.items()}
    assert call(cast.officer, "post", "", body).status_code == 403
    pk = call(cast.supervisor, "post", "", body).json()["id"]
    assert call(cast.supervisor, "patch", f"{pk}/", {"weight_overall": 11}).status_code == 400
    assert call(cast.supervisor, "patch", f"{pk}/", {"name": "乙"}).json()["weight_overall"] == "10"
    for item in WEIGHTS:
        path = f"{pk}/operators/{company}/scores/{item}/"
        match = {"If-Match": call(cast.officer, "get", path)["ETag"]}
        assert call(cast.officer, "put", path, {"value": 85.1}, **match).json()["value"] == "85.10"
    assert call(cast.officer, "put", path, {"value": 1}, **match).status_code == 412
    assert call(cast.engineer, "get", "").json()["results"] == []
    stamp = call(cast.supervisor, "get", f"{pk}/").json()["stamp"]
    assert call(cast.supervisor, "post", f"{pk}/publish/", {"seen": stamp}).json()["state"] == "published"
    (result,) = call(cast.engineer, "get", f"{pk}/results/").json()["results"]
    assert (result["total"], result["rank"], result["scores"][0]["scored_by_name"]) == ("85.10", 1, None)
    assert call(cast.engineer, "put", path, {"value": 100}, **{"If-Match": "*"}).status_code == 403


def test_the_demos_rounds_and_lists_that_do_not_grow(cast, client_for):
    client = client_for(cast.officer)

    def queries(url):
        with CaptureQueriesContext(connection) as made:
            assert client.get(url).status_code == 200
        return len(made)

    small = open_round(cast, operators=[cast.rival.organisation])
    queries(reverse("appraisals"))
    before = queries(reverse("appraisals")), queries(small.get_absolute_url())
    Organisation.objects.create(party=Party.OPERATOR, name="無執照（虛構）")
    hold_rounds(cast)
    past, present = Appraisal.objects.exclude(pk=small.pk).order_by("starts_on")
    assert [one.rank for one in standings(past)] == [1, 2] and past.published_at
    assert [len(one.unscored) for one in standings(present)] == [0, 4] and not present.published_at
    assert (queries(reverse("appraisals")), queries(present.get_absolute_url())) == before
