from datetime import date

import icalendar
import pytest
from django.test import Client
from django.urls import reverse

from inspections.accounts.services import add_rest_day, save_account
from tests.inspections.scenes import taipei


def days(client, month="2026-03"):
    weeks = client.get(reverse("calendar"), {"month": month}).context["weeks"]
    return {day: (working, visits) for week in weeks for day, working, visits in week}


def booked(client):
    return [day for day, (_working, visits) in days(client).items() if visits]


def subscribe(client):
    return client.post(reverse("new_calendar_feed")).context["link"]


def events(link):
    return icalendar.Calendar.from_ical(Client().get(link).content).walk("VEVENT")


def test_a_visit_stands_on_its_day_in_taipei_for_its_parties_only(cast, schedule, client_for):
    schedule()
    for user in (cast.engineer, cast.officer, cast.county):
        assert booked(client_for(user)) == [date(2026, 3, 10)]
    assert booked(client_for(cast.rival)) == []


def test_a_county_that_is_not_invited_has_nothing_in_its_calendar(cast, schedule, client_for):
    schedule("spot_check", "open")
    assert [len(booked(client_for(user))) for user in (cast.officer, cast.county)] == [1, 0]


def test_rest_days_are_shaded(cast, client_for):
    add_rest_day(actor=cast.admin, day=date(2025, 2, 12), reason="停班")
    month = days(client_for(cast.officer), "2025-02")
    assert [day.day for day, (working, _visits) in month.items() if day.month == 2 and not working] == [
        *(1, 2, 9, 12, 15, 16, 22, 23, 28)
    ]


@pytest.mark.parametrize("month", ["", "2026-13", "0000-01", "三月"])
def test_a_month_that_cannot_be_read_is_this_one(cast, client_for, time_machine, month):
    time_machine.move_to(taipei("2026-03-01 00:30"))
    assert "March, ROC 115" in client_for(cast.officer).get(reverse("calendar"), {"month": month}).text


def test_the_feed_follows_a_visit_as_one_event(cast, schedule, client_for, time_machine):
    walker, link = schedule(typed={"place": "頭端, 側門; B1"}), subscribe(client_for(cast.county))
    (first,) = events(link)
    assert (first.start, first["location"]) == (taipei("2026-03-10 07:30"), "頭端, 側門; B1")
    assert walker.case.number in first["summary"]
    walker.take("reschedule", issue=False, day="115/3/12")
    (moved,) = events(link)
    time_machine.move_to(taipei("2026-03-11 09:00"), tick=False)
    walker.take("start_visit", issue=False)
    (held,) = events(link)
    assert (moved.start, held.start) == (taipei("2026-03-12 14:00"), taipei("2026-03-11 09:00"))
    assert [(event["uid"], event["sequence"]) for event in (first, moved, held)] == [
        (first["uid"], sequence) for sequence in (0, 1, 2)
    ]
    assert events(subscribe(client_for(cast.rival))) == []


def test_a_withdrawn_case_leaves_the_calendar(cast, schedule, client_for):
    schedule().take("withdraw", issue=False)
    client = client_for(cast.officer)
    assert booked(client) == events(subscribe(client)) == []


def test_an_address_ends_with_a_new_one_or_with_its_account(cast, client_for, client):
    old, new = subscribe(client_for(cast.county)), subscribe(client_for(cast.county))
    assert [client.get(link).status_code for link in (old, new)] == [404, 200]
    save_account(actor=cast.admin, user=cast.county, is_active=False)
    assert client.get(new).status_code == 404
