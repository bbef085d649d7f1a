from datetime import date

import pytest
from django.core.exceptions import ValidationError

from inspections.procedures.qualifications import months_worked, read_posts
from tests.inspections.procedures.scenes import waits_for


def post(years, last="12/31"):
    return f"{111 - years}/1/1 ~ 110/{last} 虛構公司 工程師"


@pytest.mark.parametrize(
    ("route", "years", "other_work_counts"),
    [("1", 3, True), ("2", 4, True), ("3", 6, True), ("4", 4, False), ("5", 8, True), ("6", 10, True), ("7", 5, False)],
)
def test_each_of_article_9s_routes_needs_its_years_to_the_day(start, licensed_system, route, years, other_work_counts):
    def passes(cable="", other=""):
        walker = start("chief_engineer", licensed_system, route=route, cable_posts=cable, other_posts=other)
        return not waits_for(walker.walk("submit accept"), "pass_on_paper")

    assert passes(cable=post(years))
    assert not passes(cable=post(years, "12/30"))
    assert passes(other=post(years)) == other_work_counts


@pytest.mark.parametrize(
    ("posts", "months"),
    [
        ("", 0),
        ("105/1/1~105/12/31 甲\n105/7/1~106/6/30 乙", 18),  # held at once
        ("105/1/1~107/12/31 甲\n106/1/1~106/6/30 乙", 36),
        ("105/1/1~105/6/15 甲\n105/6/16~105/12/31 乙", 12),
        ("105/1/1~105/1/15 甲\n106/1/1~106/1/15 乙", 1),  # odd days add up
        ("105/1/1~105/1/15 甲\n106/1/1~106/1/14 乙", 0),
        ("105/1/31~105/2/29 甲", 1),
    ],
)
def test_years_are_added_up(posts, months):
    assert months_worked(read_posts(posts)) == months


@pytest.mark.parametrize(
    "line", ["１０５/３/１～１１０/２/２８　甲", "民國105年3月1日至110年2月28日 甲", "2016-03-01 to 2021-02-28 A"]
)
def test_a_post_is_read_as_people_type_it(line):
    assert read_posts(line) == [(date(2016, 3, 1), date(2021, 2, 28))]


@pytest.mark.parametrize(
    ("line", "why"),
    [("110/1/1 ~ 105/1/1 甲", "two dates in order"), ("十年", "十年"), ("110/1/1 ~ 120/1/1 甲", "give today")],
)
def test_a_post_that_cannot_be_counted_is_refused(start, line, why):
    with pytest.raises(ValidationError, match=why):
        start("chief_engineer", cable_posts=line)
