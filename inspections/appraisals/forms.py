from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.limits import plain
from forms_tables.tables.numbers import Number
from inspections.appraisals.checks import check_out_of_100, faults_of_terms
from inspections.appraisals.models import Appraisal, Item, Score
from inspections.appraisals.selectors import licensed_operators
from inspections.common.forms import DayField, KindField, WordsField

LONGEST_NAME, LONGEST_TEXT = 100, 2000


class OutOf100Field(KindField):
    """Cleans to a `Decimal`."""

    default_validators = [check_out_of_100]

    def __init__(self, unit: str = "", **options: Any) -> None:
        widget = forms.TextInput({"class": "short", "inputmode": "decimal", "autocomplete": "off"})
        super().__init__(Number(unit), widget=widget, **options)

    def to_python(self, value: object) -> Decimal | None:
        typed = super().to_python(value)
        return None if typed is None else Decimal(typed)


class TermsForm(forms.Form):
    """The weights start blank: the regulation gives none, so none is suggested."""

    version = forms.IntegerField(widget=forms.HiddenInput, required=False)
    name = WordsField(LONGEST_NAME, label=_("Name of the round"))
    starts_on = DayField(label=_("First day of the period"))
    ends_on = DayField(label=_("Last day of the period"))

    def __init__(self, appraisal: Appraisal, **options: Any) -> None:
        if appraisal.pk:
            entered = list(appraisal.entrants.values_list("operator", flat=True))
            weights = {f"weight_{item}": weight for item, weight in appraisal.weights.items()}
            options["initial"] = {**vars(appraisal), **weights, "operators": entered}
        super().__init__(**options)
        self.appraisal = appraisal
        self.fields["version"].required = bool(appraisal.pk)
        for item in Item:
            self.fields[f"weight_{item}"] = OutOf100Field("%", label=item.label)
        heading = _("Weights, in per cent, adding up to 100")
        self.fields["weight_facilities"].section = heading  # type: ignore[attr-defined]
        self.fields["basis"] = WordsField(
            LONGEST_TEXT,
            lines=True,
            required=False,
            label=_("Basis of the weights"),
            help_text=_("Such as the plan or the meeting that set them. Operators read it with their result."),
        )
        self.fields["operators"] = forms.ModelMultipleChoiceField(
            licensed_operators(),
            widget=forms.CheckboxSelectMultiple,
            label=_("Operators evaluated"),
            help_text=_("Only those with an operating licence are listed."),
        )

    def _terms(self) -> dict[str, Any]:
        data = self.cleaned_data
        plain_terms = {key: data[key] for key in ("name", "starts_on", "ends_on", "operators")}
        return plain_terms | {"weights": {item.value: data[f"weight_{item}"] for item in Item}}

    def arguments(self) -> dict[str, Any]:
        """For `save_appraisal`."""
        return self._terms() | {key: self.cleaned_data[key] for key in ("basis", "version")}

    def clean(self) -> None:
        if not self.errors:
            for term, fault in list(faults_of_terms(self.appraisal, **self._terms())):
                self.add_error(term if term in self.fields else None, fault)


class ScoreForm(forms.Form):
    """Its hidden copies of what was shown tell an item that this person changed from one that a colleague did."""

    version = forms.IntegerField(widget=forms.HiddenInput, required=False)
    value = OutOf100Field(label=_("Score, 0 to 100"), required=False, show_hidden_initial=True)
    comment = WordsField(LONGEST_TEXT, lines=True, label=_("Comment"), required=False, show_hidden_initial=True)

    def __init__(self, score: Score, **options: Any) -> None:
        value = None if score.value is None else plain(score.value)
        initial = {"version": score.version, "value": value, "comment": score.comment}
        super().__init__(initial=initial, **options)
        self.score = score
        self.fields["version"].required = bool(self.prefix)  # on the page; the API has If-Match

    @property
    def is_edited(self) -> bool:
        return bool({"value", "comment"} & set(self.changed_data))


class PublishForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput, max_length=40)
