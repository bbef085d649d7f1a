"""What stands beside the scores."""

from datetime import date

import pytest

from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED
from catv_inspect.demo.walking import Walker
from forms_tables.text import BLANK
from inspections.appraisals.evidence.gathering import evidence_for
from inspections.appraisals.evidence.topics import MOST_LINES, Line, Topic
from inspections.procedures.duties.standing import standing_duties
from inspections.systems.models import Instrument
from inspections.systems.services import grant_permit, revoke_permit
from inspections.trends.models import IndexedDossier
from tests.inspections.appraisals.rounds import close, open_round, score_all
from tests.inspections.scenes import taipei
from tests.inspections.sheets.bench import leak, on_site, survey


@pytest.fixture
def go_to(time_machine):
    def move(day):
        time_machine.move_to(taipei(f"{day} 09:00"), tick=True)

    move("2025-03-03")
    return move


@pytest.fixture
def system(plain_paper, english, go_to, cast):
    return cast.add_system("營運系統（虛構）", DIGITAL_SYSTEM | LICENSED)


def topics(user, appraisal):
    found = evidence_for(user, appraisal.entrants.get())
    return {f"{item}.{topic.key}": topic for item, own in found.items() for topic in own}


def said(topic):
    return [(line.day and line.day.isoformat(), line.text.en.split(": ")[-1], line.adverse) for line in topic.lines]


def test_readings_count_once_signed_and_handed_in_and_are_frozen(cast, system, go_to, client_for):
    def report(*rows):
        bench = survey(cast, system)
        return bench, bench.save("2", list(rows))

    report(leak("99", location="去年"))[0].walker.walk("submit")
    go_to("2026-01-01")
    report(leak("99", location="草稿"))
    on_site(cast, system, "2").save("2", [leak("99", location="未簽章")])
    handed_in, sheet = report(leak("5"), leak("99", location="望溪路"))
    handed_in.walker.walk("submit")
    Instrument.objects.create(system=system, kind="other", model="甲").calibrations.create(calibrated_on="2024-12-31")
    appraisal = open_round(cast)

    live = topics(cast.officer, appraisal)
    assert live["quality.leaks"].summary.en == "Surveys: 1; leaks: 2; recorded as repaired: 0; failing: 1."
    assert live["quality.leaks"].lines[0].text.en == "望溪路: over the limit, with no repair recorded"
    assert live["quality.verdicts"].summary.en == "Self-tested: Fail: 1."
    assert {line.url for key in live if key.startswith("quality") for line in live[key].lines} == {
        sheet.get_absolute_url()
    }
    assert said(live["facilities.instruments"]) == [("2024-12-31", "last calibrated over a year before", True)]
    assert not live["facilities.verdicts"].lines

    score_all(cast, appraisal, cast.engineer, "1 2 3 4")
    IndexedDossier.objects.all().delete()  # as if its job had yet to run
    appraisal = close(cast, appraisal)
    client = client_for(cast.engineer)
    for url in {line.url for topic in live.values() for line in topic.lines}:
        assert client.get(url).status_code == 200, url
    handed_in.walker.walk("withdraw")
    assert topics(cast.engineer, appraisal) == live
    assert not topics(cast.officer, open_round(cast, name="另一次"))["quality.leaks"].lines


def test_conduct_is_as_it_was_in_the_period(cast, system, go_to):
    permit = grant_permit(actor=cast.supervisor, system=system, channel=15, starts_on=date(2025, 6, 2), reference="1")
    owed = {duty.key: duty.due for duty in standing_duties(system)}["self_inspection"]
    go_to("2026-03-16")
    half_yearly = {duty.key: duty.due for duty in standing_duties(system)}["survey"]
    Walker.start(cast, system, "leakage_report").walk("submit acknowledge")
    revoke_permit(actor=cast.supervisor, permit=permit, revoked_on=date(2026, 3, 16), reason="干擾")
    walker = Walker.start(cast, system, "channel_20").walk("submit").take("return", due_on="2026-03-20")
    go_to("2026-03-20")
    walker.take("submit").take("return", due_on="2026-03-24")
    go_to("2026-03-25")
    walker.take("submit").take("return", due_on="2026-03-27")
    go_to("2027-02-01")
    appraisal = open_round(cast)
    found = topics(cast.officer, appraisal)

    assert (owed.day, half_yearly.day) == (date(2026, 3, 3), date(2025, 12, 2))  # as the board had them
    assert said(found["conduct.reports"]) == [
        ("2026-03-03", f"not reported; it was due by {owed.text.en}", True),
        ("2026-03-16", f"reported late; it was due by {half_yearly.text.en}", True),
    ]
    replies = [
        ("2026-03-25", "replied late; it was due by ROC 115/03/24", True),
        ("2026-03-27", "no reply by ROC 115/03/27", True),
        ("2026-03-20", "replied in time", False),
    ]
    assert said(found["conduct.replies"]) == replies
    assert found["conduct.handling"].summary.en == "Submitted: 4, Returned for correction: 3."
    assert said(found["conduct.revocations"]) == [("2026-03-16", "干擾", True)]
    assert "conduct.standing" not in found and found["conduct.sign_offs"].lines

    walker.take("reject")
    found = topics(cast.officer, appraisal)
    assert said(found["conduct.replies"]) == replies
    assert not found["conduct.sign_offs"].lines and "The books are open only" in found["conduct.sign_offs"].summary.en


def test_a_long_topic_keeps_its_adverse_lines():
    lines = [Line(BLANK, "", "/", adverse=number == 150) for number in range(151)]
    topic = Topic.of("key", BLANK, BLANK, lines)
    assert topic.lines[0].adverse and (len(topic.lines), topic.left_out) == (MOST_LINES, 151 - MOST_LINES)
