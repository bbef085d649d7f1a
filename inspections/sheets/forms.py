from typing import Any, cast

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Finding, Verdict
from inspections.common.forms import WordsField
from inspections.sheets.assessment import Assessment
from inspections.sheets.models import Sheet


def finding_id(sheet: Sheet, finding: Finding) -> str:
    return f"{sheet.pk}:{finding.key}"


class RulingForm(forms.Form):
    findings = forms.MultipleChoiceField(label=_("Findings"), widget=forms.CheckboxSelectMultiple)
    verdict = forms.TypedChoiceField(
        label=_("Ruling"),
        coerce=Verdict,
        widget=forms.RadioSelect,
        choices=[(verdict.value, verdict.label) for verdict in (Verdict.PASS, Verdict.FAIL)],
    )
    reason = WordsField(500, lines=True, label=_("Reason"), help_text=_("It is printed in the booklet."))

    def __init__(self, assessment: Assessment, **options: Any) -> None:
        super().__init__(**options)
        choices = {}
        for standing, finding in assessment.to_rule_on():
            row = gettext("Row %(number)s") % {"number": finding.row} if finding.row else ""
            ruled = f"【{finding.verdict.label}：{finding.ruling.reason}】" if finding.ruling else ""
            choices[finding_id(standing.sheet, finding)] = " ".join(
                filter(None, [str(standing.sheet), row, str(finding.message), ruled])
            )
        cast(forms.ChoiceField, self.fields["findings"]).choices = list(choices.items())

    def clean_findings(self) -> list[tuple[int, str]]:
        pairs = (value.split(":", 1) for value in self.cleaned_data["findings"])
        return [(int(sheet_id), key) for sheet_id, key in pairs]
