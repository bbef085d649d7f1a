"""Numbers that are shown with more digits than they need: 1.50 and 2.0E-4 are stored as they were typed."""

import re
from decimal import Decimal

# The number formats of our exports. Unlike 0.00, which people put on whole columns, they say how one cell was typed.
PADDED = re.compile(r"0\.(?P<zeros>0+)#+(E[-+]0)?|0E[-+]0")
_SPELT_OUT = re.compile(r"-?\d{1,20}(\.\d{1,40})?(E[-+]?\d{1,3})?")


def as_shown(value: str, pattern: str) -> str | None:
    """A number under a format of ours. It is padded and never rounded."""
    padded = PADDED.fullmatch(pattern)
    if not padded or not _SPELT_OUT.fullmatch(shortest := f"{float(value):.15G}"):
        return None
    number = Decimal(shortest).normalize()
    power = number.adjusted() if "E" in pattern else 0
    whole, _, places = f"{number.scaleb(-power):f}".partition(".")
    mantissa = f"{whole}.{places.ljust(len(padded['zeros'] or ''), '0')}".removesuffix(".")
    return f"{mantissa}E{power}" if "E" in pattern else mantissa


def if_same(shown: str, value: str) -> str | None:
    """What an ods cell shows, where that is its very value with other digits."""
    if not _SPELT_OUT.fullmatch(shown) or not _SPELT_OUT.fullmatch(value := value.upper()):
        return None
    shortest = f"{float(value):.15g}"
    return shown if shown != shortest and Decimal(shown) == Decimal(shortest) else None
