"""Every rule that an edition gives a value, in the groups in which people look for them."""

from functools import cache

from forms_tables.rules import administrative
from forms_tables.rules.administrative import FEES, PERIODS
from forms_tables.rules.limits import Rule
from forms_tables.rules.rulebook import Rulebook
from forms_tables.tables.registry import all_tables
from forms_tables.text import Text


@cache
def rule_groups() -> list[tuple[Text, list[Rule]]]:
    """A limit that several tables share stands under the first."""
    seen: set[str] = set()
    groups: list[tuple[Text, list[Rule]]] = []
    for table in all_tables().values():
        if own := [limit for limit in table.limits if limit.key not in seen]:
            seen.update(limit.key for limit in own)
            groups.append((table.label, list(own)))
    return [*groups, (Text("規費", "Fees"), list(FEES)), (Text("期間", "Periods"), list(PERIODS))]


def all_rules() -> list[Rule]:
    return [rule for _title, rules in rule_groups() for rule in rules]


def unit_of(rule: Rule) -> object:
    return administrative.UNITS.get(rule.unit, rule.unit)


def values_of(book: Rulebook) -> dict[str, dict[str, str | None]]:
    return {rule.key: {part: getattr(book[rule], part) for part in rule.parts} for rule in all_rules()}
