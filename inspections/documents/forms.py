from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from inspections.accounts.forms import ProofForm
from inspections.common.forms import WordsField
from inspections.common.pages import Request
from inspections.documents.models import Slot


class SignForm(ProofForm):
    seen = forms.CharField(widget=forms.HiddenInput)
    dissent = WordsField(
        1000,
        lines=True,
        required=False,
        label=_("Dissent"),
        help_text=_("If you disagree with the findings, say why. It becomes part of your signature."),
    )

    field_order = ["dissent"]

    def __init__(self, request: Request, slot: Slot, **options: Any) -> None:
        super().__init__(request, initial={"seen": slot.document.file and slot.document.file.sha256}, **options)
        if slot.box != Slot.Box.COUNTY:
            del self.fields["dissent"]


class CardForm(ProofForm):
    seen = forms.CharField(widget=forms.HiddenInput)
    file = forms.FileField(label=_("The PDF that you have signed"), widget=forms.FileInput({"accept": ".pdf"}))

    field_order = ["file"]


class RevokeForm(forms.Form):
    reason = WordsField(1000, lines=True, label=_("Reason"))


class SignLetterForm(ProofForm):
    version = forms.IntegerField(widget=forms.HiddenInput)


class LetterForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput)
    subject = WordsField(500, label=_("Subject (主旨)"), widget=forms.Textarea({"rows": 3, "lang": "zh-Hant"}))
    body = WordsField(
        20_000,
        lines=True,
        label=_("Explanation (說明)"),
        widget=forms.Textarea({"rows": 18, "lang": "zh-Hant"}),
        help_text=_(
            "Leave a blank line between paragraphs. Further lines of a paragraph become its items. "
            "Numbers are added for you."
        ),
    )
    enclosures = WordsField(label=_("Enclosures"), required=False)


class CopyForm(forms.Form):
    file = forms.FileField(label=_("Your copy of the PDF"), widget=forms.FileInput({"accept": ".pdf"}))


class CodeForm(forms.Form):
    code = WordsField(40, label=_("Code"), help_text=_("It is at the foot of each page, beside the QR code."))
