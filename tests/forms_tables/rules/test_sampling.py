from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from forms_tables.rules.channels import by_frequency, slots
from forms_tables.rules.sampling import Facts, Point, counts, draw_points, draw_spread, shuffled
from forms_tables.tables.coverage import Plan

quick = settings(derandomize=True, max_examples=80, deadline=None, database=None)
channels = st.sampled_from(sorted(slots()))
seeds = st.text("0123456789abcdef", max_size=8)
SIX = counts(subscribers=0, bandwidth=0)


@pytest.mark.parametrize(
    ("subscribers", "microwave", "points", "ends"),
    [(0, False, 6, 2), (12_500, False, 6, 2), (12_501, False, 7, 3), (25_000, True, 8, 3), (50_001, False, 10, 4)],
)
def test_points(subscribers, microwave, points, ends):
    owed = counts(subscribers=subscribers, bandwidth=450, microwave=microwave)
    assert (owed.points, owed.end_of_line, owed.drop_grounds) == (points, ends, points)


@pytest.mark.parametrize(("bandwidth", "owed"), [(0, 8), (450, 8), (451, 9), (550, 9), (551, 10), (1002, 14)])
def test_channels(bandwidth, owed):
    assert counts(subscribers=1, bandwidth=bandwidth).channels == owed


@pytest.mark.parametrize(("grounds", "owed"), [(0, 0), (1, 1), (10, 1), (11, 2), (290, 29), (291, 30), (9999, 30)])
def test_aerial_grounds(grounds, owed):
    assert counts(subscribers=1, bandwidth=1, ground_points=grounds).aerial_grounds == owed


@quick
@given(st.lists(channels, max_size=90), st.sets(channels, max_size=12), st.integers(300, 1000), seeds)
def test_a_draw_is_repeatable_even_and_free_of_pilots(carried, pilots, bandwidth, seed):
    plan = Plan(Facts(bandwidth=bandwidth, analog=carried, pilots=sorted(pilots)), seed)
    assert plan.analog == Plan(Facts(bandwidth=bandwidth, analog=carried[::-1], pilots=sorted(pilots)), seed).analog
    eligible = set(carried) - pilots
    assert set(plan.analog) <= eligible
    assert len(plan.analog) == len(set(plan.analog)) == min(plan.counts.channels, len(eligible))
    line_up = by_frequency(carried)
    third = {channel: position * 3 // len(line_up) for position, channel in enumerate(line_up)}
    drawn, available = Counter(map(third.get, plan.analog)), Counter(map(third.get, eligible))
    for part in range(3):
        # A third may fall further behind only when it has nothing left to give.
        assert drawn[part] >= max(drawn.values(), default=0) - 1 or drawn[part] == available[part]


def test_every_channel_can_be_drawn_and_no_third_is_always_short():
    draws = [draw_spread(range(30), 8, str(seed)) for seed in range(60)]
    assert {channel for draw in draws for channel in draw} == set(range(30))
    assert {Counter(channel // 10 for channel in draw).most_common()[-1][0] for draw in draws} == {0, 1, 2}


def test_the_order_is_that_of_the_published_hash():
    # printf 'seed|2' | sha256sum, and so on.
    assert shuffled([2, 3, 4, 5], "seed") == [3, 5, 4, 2]


def test_a_programme_listed_twice_is_owed_once():
    plan = Plan(Facts(scrambled=[201, 201, 202]), "seed")
    assert (plan.scrambled, plan.counts.scrambled) == ([201, 202], 2)


@quick
@given(st.lists(st.builds(Point, st.text("甲乙丙丁", max_size=2), st.booleans()), max_size=14), seeds)
def test_drawn_points_are_distinct_and_hold_the_ends_owed(points, seed):
    drawn = draw_points(points, SIX, seed)
    assert drawn == draw_points(points[::-1], SIX, seed)
    named = [point for point in drawn if point.location]
    assert len(drawn) == 6 and sum(point.end_of_line for point in drawn) >= 2
    assert set(named) <= set(points) and len({point.location for point in named}) == len(named)


def test_an_address_spelt_two_ways_is_one_point():
    drawn = draw_points([Point("台北路1號", True), Point("臺北路 １ 號", False)], SIX, "seed")
    assert [point for point in drawn if point.location] == [Point("台北路1號", True)]
