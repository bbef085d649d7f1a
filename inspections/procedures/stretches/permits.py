"""Applications for a year's use of a restricted channel."""

from datetime import date

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_long
from forms_tables.rules import administrative
from inspections.accounts.models import User
from inspections.common.forms import DayField, WordsField
from inspections.common.periods import DAY, last_day_from
from inspections.procedures.idiom import channels_named
from inspections.procedures.machine import CaseForm, Data
from inspections.procedures.stretches.desk import OnPaper
from inspections.procedures.stretches.intake import Application, approve_step
from inspections.rulebook.selectors import book_on
from inspections.systems.services import grant_permit


class UseQuestions(CaseForm):
    reason = WordsField(2000, lines=True, label=_("Why the channel is needed"))
    area = WordsField(1000, lines=True, label=_("Where it will be used"))


class PermitForm(CaseForm):
    starts_on = DayField(label=_("First day of the permit"))

    def prepare(self) -> None:
        self.initial = {"starts_on": min(map(self._first_uncovered_day, self.case.channels()))}

    def _first_uncovered_day(self, channel: int) -> date:
        """A renewal follows on from the permit that is held, however it was started."""
        held = self.case.system.permits.filter(channel=channel, revoked_on=None, ends_on__isnull=False)
        return max([timezone.localdate(), *(permit.ends_on + DAY for permit in held)])


class ChannelPermit(Application, OnPaper):
    def channels(self) -> list[int]:
        raise NotImplementedError

    def last_day(self, starts_on: date) -> date | None:
        months = book_on().whole(administrative.PERMIT)
        return last_day_from(starts_on, months) if months else None

    @approve_step(PermitForm)
    def approve(self, actor: User, data: Data) -> None:
        self.take_effect(actor, data)
        for channel in self.channels():
            terms = {
                "starts_on": data["starts_on"],
                "ends_on": self.last_day(data["starts_on"]),
                "reference": self.letter_number(),
            }
            grant_permit(actor=actor, system=self.system, channel=channel, **terms)

    def approval_terms(self, data: Data) -> list[str]:
        last_day = self.last_day(data["starts_on"])
        until = f"至{roc_long(last_day).zh}止；期滿仍有使用必要者，應於屆滿前依規定期限重新申請" if last_day else ""
        return [
            f"核准使用{channels_named(self.channels())}，期間自{roc_long(data['starts_on']).zh}起{until}。",
            "使用期間應遵守本辦法第12條有關電波洩漏之規定。",
        ]
