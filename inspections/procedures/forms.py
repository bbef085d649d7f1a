"""What the shared steps ask for."""

from datetime import date, time, timedelta
from typing import Any, ClassVar

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_short
from forms_tables.tables import planning
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.values import tidy
from forms_tables.text import join
from inspections.accounts.models import Party, Role
from inspections.cases.access import eligible_staff
from inspections.cases.forms import person_field
from inspections.common.forms import DayField, WordsField, several_of
from inspections.common.periods import Calendar
from inspections.procedures.machine import CaseForm, Procedure
from inspections.procedures.progress import receipts_owed
from inspections.sheets.basis import Basis
from inspections.sheets.dossiers import dossier_of
from inspections.visits.selectors import attendances, current_visit

CORRECTION_DAYS = 14
REMEDY_DAYS = 30


class ReasonsForm(CaseForm):
    reason = WordsField(2000, lines=True, label=_("Reason"))


class NoteForm(CaseForm):
    note = WordsField(
        2000, lines=True, label=_("Note"), help_text=_("Every party to the case can read it."), required=False
    )


class _DatedForm(CaseForm):
    """Sets a date for the operator; a blank takes the usual one."""

    usual_days: ClassVar[int]

    def usual(self) -> date:
        return Calendar().due(timezone.localdate() + timedelta(days=self.usual_days)).day

    def prepare(self) -> None:
        self.fields["due_on"] = DayField(label=_("To be done by"), future=True, required=False, initial=self.usual())

    def clean_due_on(self) -> date:
        return self.cleaned_data["due_on"] or self.usual()


class ReturnForm(_DatedForm, ReasonsForm):
    usual_days = CORRECTION_DAYS

    def prepare(self) -> None:
        super().prepare()
        self.fields["items"] = several_of(
            mendable_items(self.case).items(), label=_("What is to be mended"), required=False
        )
        if dossier := dossier_of(self.case, Party.OPERATOR):
            required = Basis(dossier).required
            others = [
                (table.id, table.label) for table in all_tables().values() if table.id not in (*required, "visit")
            ]
            self.fields["tables"] = several_of(others, label=_("More tables that are required"), required=False)
            self.fields["tables"].folded = True  # type: ignore[attr-defined]
        self.order_fields(["items", "reason", "due_on"])
        if owed := receipts_owed(self.case):
            reason = f"尚未檢附{join(paper.label for paper in owed).zh}"  # for the letter, which is in Chinese
            self.initial = {"items": [f"paper:{paper.key}" for paper in owed], "reason": reason}


def mendable_items(case: Procedure) -> dict[str, object]:
    dossier = dossier_of(case, Party.OPERATOR)
    tables = planning.in_order(dossier.sheets.filter(removed=False).values_list("table", flat=True)) if dossier else []
    return {
        **({"answers": _("The application's answers")} if case.answers else {}),
        "system": _("The system's facts"),
        **{f"paper:{paper.key}": paper.label for paper in case.papers()},
        **{f"table:{table_id}": get_table(table_id).label for table_id in tables},
    }


class NewDateForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput)
    due_on = DayField(label=_("To be done by"), future=True)


class FailReviewForm(_DatedForm, ReasonsForm):
    usual_days = REMEDY_DAYS


class FailVisitForm(_DatedForm, NoteForm):
    usual_days = REMEDY_DAYS


class ReapplyForm(CaseForm):
    note = WordsField(2000, lines=True, label=_("What has been put right"))


class ClockField(forms.TimeField):
    def to_python(self, value: object) -> time | None:
        return super().to_python("" if value is None else tidy(value))


class ScheduleForm(CaseForm):
    day = DayField(label=_("Date of the visit"), future=True)
    time = ClockField(
        label=_("Time"),
        required=False,
        widget=forms.TimeInput({"type": "time", "class": "short"}, "%H:%M"),
    )
    place = WordsField(label=_("Where to meet"), required=False)

    def prepare(self) -> None:
        case, visit = self.case, current_visit(self.case)
        self.fields["inspector"] = person_field(eligible_staff(case, Role.OFFICER), _("Inspector"), required=False)
        self.initial = {"time": "10:00", "place": case.present_facts()["headend_address"], "inspector": case.officer_id}
        if visit:
            local = timezone.localtime(visit.starts_at)
            self.initial = {
                "day": local.date(),
                "time": f"{local:%H:%M}",
                "place": visit.place,
                "inspector": visit.inspector_id,
            }
        if case.counties_by_choice and not attendances(case):  # an invitation that has gone out stands
            self.fields["invite_counties"] = forms.BooleanField(label=_("Invite the counties served"), required=False)

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if not self.errors:
            data["time"] = data["time"] or time.fromisoformat(self.initial["time"])
            data["place"] = data["place"] or self.initial["place"]
            data["inspector"] = (
                data["inspector"]
                or eligible_staff(self.case, Role.OFFICER).filter(pk=self.initial["inspector"]).first()
            )
            if not data["inspector"]:
                self.add_error("inspector", _("Choose who will inspect."))
        return data

    def lines(self) -> list[tuple[object, object]]:
        data = self.cleaned_data
        when = f"{roc_short(data['day'])} {data['time']:%H:%M}"
        return [(_("When"), when), (_("Where"), data["place"]), (_("Inspector"), data["inspector"])]
