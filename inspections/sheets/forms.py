from collections import defaultdict
from functools import cached_property
from typing import Any, cast

from django import forms
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Finding, Verdict
from inspections.accounts.models import Party
from inspections.common.forms import WordsField
from inspections.sheets.assessment import Assessment
from inspections.sheets.differences import row_name
from inspections.sheets.models import Sheet


def finding_id(sheet: Sheet, finding: Finding) -> str:
    return f"{sheet.pk}:{finding.key}"


def _described(sheet: Sheet, finding: Finding) -> str:
    row = f"{row_name(sheet.declaration, sheet.rows[finding.row - 1], finding.row)} · " if finding.row else ""
    ruled = f" 【{finding.verdict.label}：{finding.ruling.reason}】" if finding.ruling else ""
    return f"{row}{finding.message}{ruled}"


class RulingForm(forms.Form):
    findings = forms.MultipleChoiceField(
        label=_("Findings"),
        widget=forms.CheckboxSelectMultiple,
        template_name="sheets/findings_field.html",  # type: ignore[call-arg]
    )
    verdict = forms.TypedChoiceField(
        label=_("Ruling"),
        coerce=Verdict,
        widget=forms.RadioSelect,
        choices=[(verdict.value, verdict.label) for verdict in (Verdict.PASS, Verdict.FAIL)],
    )
    reason = WordsField(500, lines=True, label=_("Reason"), help_text=_("It is printed in the booklet."))

    def __init__(self, assessment: Assessment, **options: Any) -> None:
        super().__init__(**options)
        by_sheet: dict[Sheet, dict[str, str]] = defaultdict(dict)
        for standing, finding in assessment.to_rule_on():
            by_sheet[standing.sheet][finding_id(standing.sheet, finding)] = _described(standing.sheet, finding)
        groups = [(str(sheet), list(choices.items())) for sheet, choices in by_sheet.items()]
        cast(forms.ChoiceField, self.fields["findings"]).choices = groups
        if assessment.dossier.party == Party.OPERATOR:
            self.fields["reason"].help_text = _("The operator is told, and can read it.")

    @cached_property
    def ticked(self) -> set[str]:
        return set(self["findings"].value() or ())

    def clean_findings(self) -> list[tuple[int, str]]:
        pairs = (value.split(":", 1) for value in self.cleaned_data["findings"])
        return [(int(sheet_id), key) for sheet_id, key in pairs]
