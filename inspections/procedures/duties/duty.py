"""How a system stands with one duty."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from inspections.common.periods import Due
from inspections.systems.models import System

DUTY_NOTICE = timedelta(days=30)


class Topic(models.TextChoices):
    SELF_INSPECTION = "self_inspection", _("Self-inspection")
    SURVEY = "survey", _("Leakage survey")
    PERMITS = "permits", pgettext_lazy("duty", "Permits")
    CHIEF_ENGINEER = "chief_engineer", _("Chief engineer")
    CALIBRATION = "calibration", pgettext_lazy("duty", "Calibration")


class Status(models.TextChoices):
    """The most pressing first."""

    OVERDUE = "overdue", _("Overdue")
    LACKING = "lacking", pgettext_lazy("duty", "Not met")  # owed now, with no date that it was due by
    DUE_SOON = "due_soon", _("Due soon")
    ADVICE = "advice", pgettext_lazy("duty", "Advice")  # no breach of the regulation
    PENDING = "pending", pgettext_lazy("duty", "Applied for")
    UNRECORDED = "unrecorded", pgettext_lazy("duty", "No record here")  # it may have been done on paper
    MET = "met", pgettext_lazy("duty", "In order")


RANKS = {status: rank for rank, status in enumerate(Status)}
TONES = {
    Status.OVERDUE: "fail", Status.LACKING: "fail", Status.DUE_SOON: "incomplete", Status.ADVICE: "review",
    Status.PENDING: "busy", Status.UNRECORDED: "plain", Status.MET: "pass",
}  # fmt: skip


class Link(NamedTuple):
    """An address that is worked out only if it is shown."""

    route: str
    args: tuple[object, ...]
    tail: str = ""

    def __str__(self) -> str:
        return reverse(self.route, args=self.args) + self.tail


@dataclass(frozen=True)
class Duty:
    key: str  # unique within its system
    topic: Topic
    label: object
    system: System
    status: Status
    action: Link | None  # where the operator sees to it
    last_done: date | None = None
    evidence: Link | None = None
    due: Due | None = None  # only where the regulation sets a date
    note: object = ""
    advised_by: date | None = None

    @property
    def tone(self) -> str:
        return TONES[self.status]

    @property
    def in_breach(self) -> bool:
        return self.status in (Status.OVERDUE, Status.LACKING)

    @property
    def urgency(self) -> tuple[int, date]:
        return RANKS[self.status], self.due.day if self.due else date.max
