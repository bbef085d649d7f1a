import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.limits import Rule, Setting
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.tables.numbers import Count, Number
from forms_tables.tables.values import Kind, tidy
from forms_tables.text import Text
from inspections.common.forms import DayField, KindField, WordsField
from inspections.rulebook.catalogue import all_rules, rule_groups, unit_of
from inspections.rulebook.models import Edition

_PARTS = {"low": _("At least"), "high": _("At most"), "allowance": _("Allowance"), "value": _("Value")}


class EditionForm(forms.Form):
    """Has a field for every part of every rule, starting from the edition given."""

    name = WordsField(60, label=_("Name of the edition"), help_text=_("It is printed on every booklet that it judges."))
    effective_on = DayField(label=_("In force from"), future=True)
    reason = WordsField(2000, lines=True, label=_("Legal basis and reason"))
    lots = WordsField(
        4000,
        lines=True,
        required=False,
        label=_("Lot-size table for construction checks"),
        help_text=_("A line for each size of lot, with three numbers: lots up to, sample, defects accepted."),
    )

    def __init__(self, start: Rulebook, **options: Any) -> None:
        self.start = start
        super().__init__(initial={"lots": "\n".join(", ".join(map(str, lot)) for lot in start.lots)}, **options)
        for rule in all_rules():
            for part in rule.parts:
                needed = part != "allowance" and not rule.optional
                field = KindField(self._kind(rule, part), label=_PARTS[part], required=needed)
                field.initial = getattr(start[rule], part)
                self.fields[f"{rule.key}:{part}"] = field

    @staticmethod
    def _kind(rule: Rule, part: str) -> Kind:
        if isinstance(rule, Setting):
            return Count(1200 if rule.unit == "months" else 10**9)
        return Number(least=0 if part == "allowance" else None)

    def groups(self) -> Iterator[tuple[Text, list[dict[str, object]], bool]]:
        """Each with its title, its rules' fields, and whether any of them is in error."""
        for title, rules in rule_groups():
            fields = {rule: [self[f"{rule.key}:{part}"] for part in rule.parts] for rule in rules}
            lines = [{"rule": rule, "unit": unit_of(rule), "fields": own} for rule, own in fields.items()]
            yield title, lines, any(field.errors for own in fields.values() for field in own)

    def later_editions(self) -> QuerySet[Edition]:
        """Those already published that would take over from this one, once the form is valid."""
        return Edition.objects.filter(effective_on__gt=self.cleaned_data["effective_on"])

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if name == BASE.name or Edition.objects.filter(name=name).exists():
            raise ValidationError(_("An edition already has this name."))
        return name

    def clean_lots(self) -> list[list[int]]:
        lots: list[list[int]] = []
        for line in filter(str.strip, tidy(self.cleaned_data["lots"]).splitlines()):
            match = re.fullmatch(r"\s*(\d{1,9})[,\s、]+(\d{1,9})[,\s、]+(\d{1,9})\s*", line)
            size, sample, accept = map(int, match.groups()) if match else (0, 0, 0)
            if not accept < sample <= size or (lots and size <= lots[-1][0]):
                message = _(
                    "“%(line)s” should be a lot larger than the one before, a sample within it, and fewer defects."
                )
                raise ValidationError(message, params={"line": line[:40]})
            lots.append([size, sample, accept])
        return lots

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        values: dict[str, dict[str, str | None]] = {}
        for rule in all_rules():
            given = {part: data.pop(f"{rule.key}:{part}", None) for part in rule.parts}
            values[rule.key] = {part: None if value is None else str(value) for part, value in given.items()}
            low, high = given.get("low"), given.get("high")
            if low is not None and high is not None and Decimal(low) > Decimal(high):
                self.add_error(f"{rule.key}:high", _("This is below the lower limit."))
            if isinstance(rule, Setting) and rule.unit == "months" and given["value"] == 0:
                self.add_error(f"{rule.key}:value", _("A period is at least one month."))
        return data | {"values": values}
