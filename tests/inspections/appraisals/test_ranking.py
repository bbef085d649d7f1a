from decimal import Decimal

import pytest

from inspections.appraisals.checks import is_out_of_100
from inspections.appraisals.ranking import ranks, weighted_total


def numbers(text):
    return [Decimal(one) for one in text.split()]


@pytest.mark.parametrize(
    ("weights", "scores", "total"),
    [
        ("40 30 20 10", "90 80 70 60", "80.00"),
        ("33.33 33.33 33.34 0", "100 100 100 0", "100.00"),
        ("50 50 0 0", "1 1.01 0 0", "1.01"),  # 1.005, which a float or rounding to even makes 1.00
        ("25 25 25 25", "0.01 0.01 0.01 0.01", "0.01"),  # rounded once, not item by item
    ],
)
def test_the_total(weights, scores, total):
    assert str(weighted_total(zip(numbers(weights), numbers(scores), strict=True))) == total


def test_equal_totals_share_a_rank_and_the_next_is_skipped():
    assert ranks(numbers("80 91.5 80.00 0 79.99")) == [2, 1, 2, 5, 4]


def test_what_is_out_of_100():
    assert all(map(is_out_of_100, numbers("0 100 99.99 85.500 1E1")))
    assert not any(map(is_out_of_100, numbers("-0.01 100.01 85.555 NaN Infinity 1E99 1E-99")))
