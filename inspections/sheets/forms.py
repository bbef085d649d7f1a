import re
from typing import Any, cast

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables.importing.grids import MOST_BYTES
from forms_tables.rules.verdicts import Verdict
from inspections.common.forms import WordsField
from inspections.sheets.assessment import Assessment


class ImportForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput)
    file = forms.FileField(
        label=_("File"), required=False, help_text=_("CSV, Excel or ODS, with a row of headings. Up to 20 MB.")
    )
    text = forms.CharField(
        label=_("Or paste from a spreadsheet"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6}),
        help_text=_("Copy the headings along with the rows."),
    )
    ignore = WordsField(
        label=_("Columns to ignore"), required=False, help_text=_("Their headings, separated by commas.")
    )

    def clean_ignore(self) -> list[str]:
        return [heading.strip() for heading in re.split("[,，、]", self.cleaned_data["ignore"]) if heading.strip()]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        file, text = data.pop("file", None), data.pop("text", "")
        if not self.errors and bool(file) == bool(text.strip()):
            raise ValidationError(_("Choose a file or paste the rows: one of the two."))
        # One byte past the limit is enough for the reader to refuse it.
        return data | (
            {"name": file.name, "content": file.read(MOST_BYTES + 1)}
            if file
            else {"name": "pasted.txt", "content": text.encode()}
        )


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
            choices[f"{standing.sheet.pk}:{finding.key}"] = " ".join(
                filter(None, [str(standing.sheet), row, str(finding.message), ruled])
            )
        cast(forms.ChoiceField, self.fields["findings"]).choices = list(choices.items())

    def clean_findings(self) -> list[tuple[int, str]]:
        pairs = (value.split(":", 1) for value in self.cleaned_data["findings"])
        return [(int(sheet_id), key) for sheet_id, key in pairs]
