"""The audit log, serial numbers and the health check."""

import pytest
from django.core.exceptions import ValidationError
from django.db import DatabaseError

from inspections.common import audit
from inspections.common.models import AuditEntry, Job, Notification
from inspections.common.numbering import next_number
from inspections.common.rest.handling import handle_error
from inspections.procedures import actions
from tests.inspections.scenes import taipei, walked


def test_each_step_is_audited_with_its_actor(cast, licensed_system):
    case = walked(cast, licensed_system, "submit accept").case
    entries = AuditEntry.objects.filter(subject=f"case:{case.pk}").exclude(action="case.attach")
    assert [(entry.action, entry.actor, entry.details["state"]) for entry in entries] == [
        ("case.start", cast.engineer, "draft"),
        ("case.submit", cast.chief_engineer, "submitted"),
        ("case.accept", cast.officer, "to_schedule"),
    ]


def test_a_step_its_audit_entry_and_its_jobs_stand_or_fall_together(cast, licensed_system, settings, monkeypatch):
    walker = walked(cast, licensed_system, "submit")
    settings.SENDS_EMAIL = True
    audit.apply(None, "account.change", cast.engineer, {"email": "engineer@example.test"})

    def counts():
        return [rows.count() for rows in (AuditEntry.objects, Notification.objects, Job.objects, walker.case.events)]

    def announce_then_fail(*arguments, announce=actions._announce):
        announce(*arguments)
        assert all(now > then for now, then in zip(counts(), before, strict=True))
        raise DatabaseError

    before = counts()
    monkeypatch.setattr(actions, "_announce", announce_then_fail)
    with pytest.raises(DatabaseError):
        actions.act(actor=cast.officer, case=walker.case, action="accept")
    assert (counts(), walker.refresh().state) == (before, "submitted")


def test_a_change_is_audited_with_its_old_and_new_values(cast):
    audit.apply(cast.admin, "account.change", cast.engineer, {"name": "陳新名", "username": "engineer"})
    assert AuditEntry.objects.last().details == {"changes": {"name": ["陳示範", "陳新名"]}}


def test_numbers_start_again_at_taipeis_new_year(db, time_machine):
    time_machine.move_to(taipei("2025-12-31 23:59:59").timestamp(), tick=False)
    assert [next_number(series) for series in ("case", "case", "letter")] == [(114, 1), (114, 2), (114, 1)]
    time_machine.shift(1)
    assert next_number("case") == (115, 1)


def test_a_withdrawn_cases_number_is_not_given_again(cast, licensed_system, time_machine):
    time_machine.move_to(taipei("2026-03-02 10:00"))
    assert walked(cast, licensed_system, "withdraw").case.number == "115-00001"
    assert walked(cast, licensed_system).case.number == "115-00002"


@pytest.mark.parametrize(
    ("error", "fields", "reasons"), [({"day": "Too early."}, {"day": ["Too early."]}, []), ("Wrong.", {}, ["Wrong."])]
)
def test_the_api_reports_any_invalid_value_in_one_shape(error, fields, reasons):
    response = handle_error(ValidationError(error), {})
    assert (response.status_code, response.data["fields"], response.data["reasons"]) == (400, fields, reasons)
