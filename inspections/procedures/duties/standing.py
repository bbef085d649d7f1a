"""A system's standing duties. The board, the inbox, the system's page and the reminders all read these."""

from collections.abc import Iterator
from datetime import date

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules import administrative
from forms_tables.text import Text
from inspections.common.periods import Calendar, Due, shift_months
from inspections.procedures.duties.duty import DUTY_NOTICE, Duty, Link, Status, Topic
from inspections.procedures.duties.records import Done, Record, records_of
from inspections.procedures.duties.reports import SURVEYED_MORE_OFTEN, inspection_due, survey_due
from inspections.procedures.starting import renewal_kind
from inspections.rulebook.shelf import Shelf
from inspections.systems.models import Permit, System, advised_by
from inspections.systems.selectors import approved_channels

_PERMIT_KINDS = {15: "channel_15_16", 16: "channel_15_16", 19: "channel_19", 20: "channel_20"}
_RENEWING = Text("第{channel}頻道重新申請核准", "Renewing the permit for channel {channel}")
_PERMIT = Text("第{channel}頻道使用核准", "Permit for channel {channel}")


def duties_by_system(
    systems: QuerySet[System], calendar: Calendar | None = None, shelf: Shelf | None = None
) -> dict[System, list[Duty]]:
    """Four queries, however many the systems and their cases."""
    reckoner = _Reckoner(calendar or Calendar(), shelf or Shelf())
    return {record.system: list(reckoner.duties(record)) for record in records_of(systems)}


def standing_duties(system: System) -> list[Duty]:
    return duties_by_system(System.objects.filter(pk=system.pk))[system]


def _case(done: Done | None) -> Link | None:
    return Link("case", (done.case_id,)) if done else None


def _start(system: System, kind: str, query: str = "") -> Link:
    return Link("start_case", (system.pk, kind), query)


class _Reckoner:
    def __init__(self, calendar: Calendar, shelf: Shelf) -> None:
        self.calendar, self.book, self.today = calendar, shelf.book_on(), timezone.localdate()

    def duties(self, record: Record) -> Iterator[Duty]:
        if record.system.licensed:
            yield self.self_inspection(record)
            yield self.survey(record)
        else:
            yield from self.building(record)
        yield from self.permits(record)
        yield self.chief_engineer(record)
        yield self.calibration(record)

    def by(self, due: Due) -> Status:
        if self.today < due.day - DUTY_NOTICE:
            return Status.MET
        return Status.OVERDUE if due.passed else Status.DUE_SOON

    def report(self, record: Record, topic: Topic, kind: str, done: Done | None, last_day: date, note: object) -> Duty:
        system, due, day = record.system, self.calendar.due(last_day), done.day if done else None
        return Duty(topic, topic, topic.label, system, self.by(due), _start(system, kind), day, _case(done), due, note)

    def self_inspection(self, record: Record) -> Duty:
        done = record.inspected
        last_day = inspection_due(self.book, done.day if done else record.since)
        return self.report(record, Topic.SELF_INSPECTION, "self_inspection", done, last_day, "")

    def survey(self, record: Record) -> Duty:
        done = record.surveyed
        last_day = survey_due(self.book, done.day if done else record.since, record.permits, self.today)
        in_use = any(permit.channel in SURVEYED_MORE_OFTEN and permit.holds_on(self.today) for permit in record.permits)
        note = _("Uses channel 15 or 16") if in_use else ""
        return self.report(record, Topic.SURVEY, "leakage_report", done, last_day, note)

    def building(self, record: Record) -> Iterator[Duty]:
        system, done, label = record.system, record.built, _("Finishing the system")
        if done:
            yield Duty("build", Topic.PERMITS, label, system, Status.PENDING, None, done.day, _case(done))
        elif system.permit_ends_on:
            due = self.calendar.due(system.permit_ends_on)
            yield Duty("build", Topic.PERMITS, label, system, self.by(due), _start(system, "new_system"), due=due)

    def permits(self, record: Record) -> Iterator[Duty]:
        system = record.system
        approved = approved_channels(record.permits, self.today, maritime_station=system.maritime_station)
        # One that is still being built has a line-up that is only planned.
        carried = {*system.analog, *system.digital} if system.licensed else set()
        for channel in sorted(carried.intersection(_PERMIT_KINDS).difference(approved)):
            label, action = _PERMIT.format(channel=channel), _start(system, _PERMIT_KINDS[channel])
            note = _("In the line-up, with no permit in force")
            yield Duty(f"permit-{channel}", Topic.PERMITS, label, system, Status.LACKING, action, note=note)
        # A permit that has been renewed gives way to its successor.
        unrevoked = [permit for permit in record.permits if not permit.revoked_on]
        in_force = {permit.channel for permit in unrevoked if permit.holds_on(self.today)}
        unexpired = [permit for permit in unrevoked if (permit.ends_on or self.today) >= self.today]
        latest = {permit.channel: permit for permit in reversed(unexpired)}
        for channel in sorted(in_force):
            yield self.permit(record, latest[channel])

    def permit(self, record: Record, permit: Permit) -> Duty:
        system, kind, key = record.system, renewal_kind(permit), f"renewal-{permit.pk}"
        granted = Link("system", (system.pk,), "#permits")
        if not (kind and permit.ends_on):
            label = _PERMIT.format(channel=permit.channel)
            return Duty(
                f"permit-{permit.channel}", Topic.PERMITS, label, system, Status.MET, None, permit.starts_on, granted
            )
        label = _RENEWING.format(channel=permit.channel)
        if case_id := record.renewing.get(permit.pk):
            return Duty(key, Topic.PERMITS, label, system, Status.PENDING, None, evidence=Link("case", (case_id,)))
        # Counted back from the expiry, so a rest day does not move it later.
        due = Due(shift_months(permit.ends_on, -self.book.whole(administrative.RENEWAL)))
        action = _start(system, kind, f"?renews={permit.pk}")
        return Duty(key, Topic.PERMITS, label, system, self.by(due), action, permit.starts_on, granted, due)

    def chief_engineer(self, record: Record) -> Duty:
        """Art. 8 wants one, and art. 10 the regulator's approval of each. Neither sets a period."""
        system, topic = record.system, Topic.CHIEF_ENGINEER
        name, action = system.chief_engineer, _start(system, "chief_engineer")
        if done := record.chief_applied:
            return Duty(topic, topic, topic.label, system, Status.PENDING, None, done.day, _case(done), note=name)
        if not name:
            status = Status.LACKING if system.licensed else Status.ADVICE
            return Duty(topic, topic, topic.label, system, status, action, note=_("The post is vacant"))
        if (done := record.chief_approved) and record.chief_named == name:
            return Duty(topic, topic, topic.label, system, Status.MET, action, done.day, _case(done), note=name)
        return Duty(topic, topic, topic.label, system, Status.UNRECORDED, action, note=name)

    def calibration(self, record: Record) -> Duty:
        """By the instrument in use that has gone longest without. It is never more than advice."""
        system, topic, last = record.system, Topic.CALIBRATION, record.calibrated_on
        register = Link("instruments", (system.pk,))  # an instrument's own page is the operator's alone
        if record.instrument_id is None:
            note = _("No instrument is registered")
            return Duty(topic, topic, topic.label, system, Status.UNRECORDED, register, note=note)
        link = Link("instrument", (record.instrument_id,))
        if last is None:
            note = _("An instrument has no calibration")
            return Duty(topic, topic, topic.label, system, Status.ADVICE, link, None, register, note=note)
        advised = advised_by(last)
        if self.today <= advised:
            return Duty(topic, topic, topic.label, system, Status.MET, link, last, register, advised_by=advised)
        note = _("A calibration is over a year old")
        return Duty(
            topic, topic, topic.label, system, Status.ADVICE, link, last, register, note=note, advised_by=advised
        )
