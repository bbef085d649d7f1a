import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from forms_tables.rules.verdicts import Verdict
from inspections.common.errors import Refused
from inspections.sheets.models import FindingRuling
from inspections.sheets.rulings import rule_on
from tests.inspections.sheets.bench import ANALOG, AT_A_POINT, on_site

ROWS = [{"channel": channel, **ANALOG} for channel in (2, 3, 4)]


@pytest.fixture
def bench(cast, mixed_system, english):
    """Three single-beat readings, for which no limit is published."""
    visit = on_site(cast, mixed_system, "3")
    visit.save("3", ROWS, **AT_A_POINT)
    visit.walker.fill(visit.party)
    return visit


def keys(bench):
    return [(standing.sheet.pk, finding.key) for standing, finding in bench.assessment.to_rule_on()]


def rule(bench, findings, verdict=Verdict.PASS, reason="畫面無干擾", actor=None):
    rule_on(actor=actor or bench.typist, dossier=bench.dossier, findings=findings, verdict=verdict, reason=reason)


def test_findings_are_ruled_on_one_or_many_at_a_time_and_the_latest_ruling_stands(bench):
    first, *others = keys(bench)
    rule(bench, [first], Verdict.FAIL)
    assert bench.blockers() == ["Findings that await a ruling: 2"]
    rule(bench, others)
    assert (bench.assessment.verdict, bench.blockers()) == ("fail", [])
    rule(bench, [first])
    assert bench.assessment.verdict == "pass"
    assert bench.sheet("3").evaluation.verdict == "review"


def test_a_ruling_follows_its_channel_and_lapses_when_the_reading_changes(bench):
    ruled = keys(bench)
    rule(bench, ruled)
    bench.save("3", [ROWS[2], ROWS[1], ROWS[0] | {"single_beat": 41}])
    assert bench.findings("3") == {(1, "single_beat", "pass"), (2, "single_beat", "pass"), (3, "single_beat", "review")}
    with pytest.raises(Refused, match="A reading has changed"):
        rule(bench, ruled)


def test_only_an_officer_rules_only_on_review_findings_and_with_a_reason(bench, cast):
    bench.save("3", [ROWS[0] | {"cnr": 30}])
    failed, review = bench.item("3").standings[0].judgement.findings
    open_one = [(bench.sheet("3").pk, review.key)]
    for wrong in (
        {"findings": [(bench.sheet("3").pk, failed.key)]},
        {"findings": []},
        {"findings": open_one, "reason": " "},
        {"findings": open_one, "verdict": Verdict.TOLERATED},
    ):
        with pytest.raises(Refused):
            rule(bench, **wrong)
    for outsider in (cast.engineer, cast.county, cast.supervisor):
        with pytest.raises(PermissionDenied):
            rule(bench, open_one, actor=outsider)
    assert not FindingRuling.objects.exists()
    rule(bench, open_one)
    assert bench.assessment.verdict == "fail"


def test_an_officer_rules_from_the_page(bench, cast, client_for):
    client, url = client_for(cast.officer), reverse("rulings", args=[bench.pk])
    assert "Findings that await a ruling: 3" in client.get(bench.dossier.get_absolute_url()).text
    [(_sheet, choices)] = client.get(url).context["form"].fields["findings"].choices
    offered = [value for value, _label in choices]
    assert [label.split(" · ")[0] for _value, label in choices] == ["Channel 2", "Channel 3", "Channel 4"]
    assert client.post(url, {"findings": offered[:2], "verdict": "pass"}).text.count(" checked> Channel") == 2
    assert client.post(url, {"findings": offered, "verdict": "pass", "reason": "<b>無干擾"}).status_code == 302
    assert bench.assessment.verdict == "pass"
    assert "&lt;b&gt;無干擾" in client.get(url).text
