from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import REGULATOR_STAFF, Role, User
from inspections.cases.access import eligible_staff
from inspections.cases.attachments import SUFFIXES
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.common.forms import ReasonForm, WordsField


class AttachmentForm(forms.Form):
    file = forms.FileField(label=_("File"), help_text=_("Up to 50 MB. Put several files in one zip."))
    pages = WordsField(label=_("Page and position"), help_text=_("Such as: page 12, the second table."))

    def __init__(self, paper: Paper, **options: Any) -> None:
        super().__init__(**options)
        self.fields["file"].widget.attrs["accept"] = ",".join(SUFFIXES)
        if not paper.pages:
            del self.fields["pages"]


def person_field(candidates: QuerySet[User], label: Any, **options: Any) -> forms.Field:
    return forms.ModelChoiceField(candidates, label=label, empty_label="—", **options)


class AssignForm(forms.Form):
    def __init__(self, case: Case, **options: Any) -> None:
        super().__init__(initial={"officer": case.officer_id}, **options)
        self.fields["officer"] = person_field(eligible_staff(case, Role.OFFICER), _("Case officer"))


class RecusalForm(ReasonForm):
    def __init__(self, actor: User, case: Case, **options: Any) -> None:
        super().__init__(initial={"user": actor.pk if actor.role == Role.OFFICER else case.officer_id}, **options)
        staff = eligible_staff(case, *REGULATOR_STAFF)
        self.fields["user"] = person_field(
            staff if actor.role == Role.SUPERVISOR else staff.filter(pk=actor.pk), _("Who steps aside")
        )
        self.order_fields(["user"])


class MessageForm(forms.Form):
    text = WordsField(4000, lines=True, label=_("Text"))
