"""A company's 統一編號."""

import re

_WEIGHTS = (1, 2, 1, 2, 1, 2, 4, 1)


def is_tax_id(text: str) -> bool:
    """By the rule in force since 2023, divisible by 5. python-stdnum still tests for 10."""
    if not re.fullmatch("[0-9]{8}", text):
        return False
    total = sum(sum(divmod(int(digit) * weight, 10)) for digit, weight in zip(text, _WEIGHTS, strict=True))
    return total % 5 == 0 or (text[6] == "7" and (total + 1) % 5 == 0)
