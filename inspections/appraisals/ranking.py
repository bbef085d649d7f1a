"""The arithmetic of a round."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Decimal

HUNDREDTH = Decimal("0.01")


def weighted_total(weighted_scores: Iterable[tuple[Decimal, Decimal]]) -> Decimal:
    """Of (weight in per cent, score). Rounded once, half up, to what is published and ranked."""
    exact = sum((weight * score for weight, score in weighted_scores), Decimal(0)) / 100
    return exact.quantize(HUNDREDTH, ROUND_HALF_UP)


def ranks(totals: Sequence[Decimal]) -> list[int]:
    """Equal totals share a rank, and the next is skipped: 1, 2, 2, 4."""
    return [1 + sum(other > total for other in totals) for total in totals]
