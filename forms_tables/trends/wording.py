"""Readings and margins as people read them."""

from decimal import Decimal

from forms_tables.rules.limits import Limit, plain, with_unit
from forms_tables.tables.trial import shown
from forms_tables.text import Text
from forms_tables.trends.margins import Reading, in_decades

PARTIES = {False: Text("自行查驗", "Self-test"), True: Text("主管機關查驗", "Regulator")}
DIRECTIONS = {
    "narrowing": Text("↘ 縮小", "↘ narrowing"),
    "steady": Text("→ 持平", "→ steady"),
    "widening": Text("↗ 擴大", "↗ widening"),
}


def rounded(number: Decimal) -> Decimal:
    """Two decimals, or as many as keep a small number from looking like zero."""
    return Decimal(plain(number, max(2, 1 - number.adjusted()))) if number.is_finite() else number


def signed(number: Decimal) -> str:
    size = plain(abs(rounded(number))) if number.is_finite() else "∞"
    return f"{'+' if number > 0 else '−' if number < 0 else ''}{size}"


def margin_unit(limit: Limit) -> Text:
    if in_decades(limit.key):
        return Text("數量級", "decades")
    return Text.of("dB" if limit.unit.startswith("dB") else limit.unit)


def margin_text(reading: Reading) -> str:
    return f"{'≧' if reading.at_floor else ''}{signed(reading.margin)}"


def value_text(reading: Reading) -> str:
    """As typed, unless it was worked out to more figures than any meter has."""
    value = reading.value
    if not value.is_finite():
        return "∞"
    if in_decades(reading.limit.key):
        return f"{'<' if reading.at_floor else ''}{value.normalize():E}" if value else "0"
    return f"{value:f}" if len(value.as_tuple().digits) <= 8 else shown(value, reading.limit)


def limit_text(limit: Limit) -> str:
    return with_unit(limit.describe(), limit.unit)
