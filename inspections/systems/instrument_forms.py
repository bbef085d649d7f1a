from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext_lazy as _

from forms_tables.tables.values import Choice
from inspections.common.forms import DayField, KindField, WordsField
from inspections.systems.instruments import CERTIFICATE_SUFFIXES
from inspections.systems.models import INSTRUMENT_KINDS


class InstrumentForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)
    kind = KindField(Choice(INSTRUMENT_KINDS), label=_("Instrument"))
    model = WordsField(200, label=_("Make and model"))
    serial = WordsField(60, label=_("Instrument's serial number"), required=False)
    purchased_on = DayField(label=_("Purchased on"), required=False)
    retired_on = DayField(
        label=_("Retired on"),
        required=False,
        help_text=_("A retired instrument leaves table 9, and keeps its calibrations."),
    )

    def __init__(self, *, new: bool = False, **options: Any) -> None:
        super().__init__(**options)
        if new:
            del self.fields["retired_on"]


class CalibrationForm(forms.Form):
    calibrated_on = DayField(label=_("Calibrated on"))
    calibrator = WordsField(200, label=_("Calibrated by"), required=False)
    certificate = forms.FileField(
        label=_("Calibration certificate"),
        required=False,
        help_text=_("A PDF or a photo. To add one to a calibration that is already here, give the same date."),
        widget=forms.FileInput({"accept": ",".join(CERTIFICATE_SUFFIXES)}),
    )

    def clean_certificate(self) -> tuple[str, bytes] | None:
        return named_bytes(self.cleaned_data["certificate"])


def named_bytes(upload: UploadedFile | None) -> tuple[str, bytes] | None:
    return (upload.name or "", upload.read()) if upload else None
