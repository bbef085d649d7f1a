from collections.abc import Iterator
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_long
from forms_tables.rules import administrative
from forms_tables.tables.values import Day
from forms_tables.text import Text
from inspections.cases.models import Case
from inspections.cases.states import OPEN, State
from inspections.common.errors import Blocker
from inspections.common.forms import KindField, WordsField
from inspections.common.periods import Calendar, last_day_after, shift_months
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.desk import OnPaper
from inspections.procedures.stretches.intake import Application
from inspections.systems.models import System


class Questions(CaseForm):
    reason = WordsField(2000, lines=True, label=_("Why the system cannot be finished in time"))
    until = KindField(Day(), label=_("New last day asked for"))

    def clean_until(self) -> str:
        until: str = self.cleaned_data["until"]
        ends_on = self.case.system.permit_ends_on
        if ends_on is None:
            raise ValidationError(_("Enter the day on which the permit ends in the system's facts first."))
        latest = last_day_after(ends_on, self.case.book().whole(administrative.EXTENSION))
        if not ends_on < date.fromisoformat(until) <= latest:
            raise ValidationError(
                _("Give a day after %(first)s and no later than %(last)s.")
                % {"first": roc_long(ends_on), "last": roc_long(latest)}
            )
        return until


class Extension(Application, OnPaper, Case):
    code = "extension"
    title = Text("籌設展期", "Extension of a permit to build")
    wish = Text("來不及在期限內架設完成，要申請展期", "We cannot finish building in time, and need an extension")
    basis = Text("第6條", "art. 6")
    place = 14
    questions = Questions

    class Meta:
        proxy = True

    @classmethod
    def bar_to_starting(cls, system: System) -> object:
        if system.licensed:
            return _("This system already has its licence.")
        if system.cases.filter(kind=cls.code, state=State.APPROVED).exists():
            return _("A permit can be extended only once.")
        if system.cases.filter(kind=cls.code, state__in=OPEN).exists():
            return _("This system already has such a case open.")
        return (
            None if system.permit_ends_on else _("Enter the day on which the permit ends in the system's facts first.")
        )

    def bars_to_submitting(self) -> Iterator[Blocker]:
        """A correction may come later: the first submission is the one that must be in time."""
        ends_on = self.system.permit_ends_on
        if self.submitted_at or ends_on is None:
            return
        opens_on, due = (
            shift_months(ends_on, -self.book().whole(administrative.EXTENSION_WINDOW)),
            Calendar().due(ends_on),
        )
        if timezone.localdate() < opens_on or due.passed:
            yield Blocker(
                _("An extension can be applied for only from %(first)s to %(last)s.")
                % {"first": roc_long(opens_on), "last": due}
            )

    def bar_to_paper(self) -> object:
        return _("This system already has its licence.") if self.system.licensed else None

    def grants(self, data: Data) -> dict[str, Any]:
        # If it was licensed while this was pending, the date on record is the licence's, which this must not touch.
        return {} if self.system.licensed else {"permit_ends_on": date.fromisoformat(self.answers["until"])}

    def approval_terms(self, data: Data) -> list[str]:
        return [f"同意系統設置時程展延至{roc_long(date.fromisoformat(self.answers['until'])).zh}止；展期以一次為限。"]
