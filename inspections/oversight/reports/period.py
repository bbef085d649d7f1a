"""The period that a report covers."""

from dataclasses import asdict, dataclass
from datetime import date, datetime, time
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections.common.forms import PeriodForm
from inspections.common.periods import DAY, shift_months


@dataclass(frozen=True)
class Period:
    since: date
    until: date  # its last day

    @property
    def moments(self) -> tuple[datetime, datetime]:
        return (
            timezone.make_aware(datetime.combine(self.since, time.min)),
            timezone.make_aware(datetime.combine(self.until, time.max)),
        )


class ReportForm(PeriodForm):
    """Cleans to `period`. Where a day is not given, it ends today and runs for a year."""

    def clean(self) -> dict[str, Any]:
        data = super().clean()
        if "since" in data and "until" in data:
            until = data["until"] or timezone.localdate()
            data["period"] = Period(data["since"] or shift_months(until, -12) + DAY, until)
            if data["period"].since > until:
                self.add_error("since", _("The first day must not be after the last, which is today unless given."))
        return data

    def filled(self) -> "ReportForm":
        """To show back, with the days that were taken."""
        if not self.is_valid():
            return self
        return type(self)(initial=self.cleaned_data | asdict(self.cleaned_data["period"]))
