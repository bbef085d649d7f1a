"""What is on record about systems' standing duties, in two queries that read only the latest of each thing."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from django.db import connection, models
from django.db.models import F, OuterRef, Q, QuerySet, Subquery, TextField, Value, When
from django.db.models.expressions import RawSQL
from django.db.models.fields.json import KT
from django.db.models.functions import Cast, Coalesce, JSONObject
from django.utils import timezone

from inspections.cases.models import Case
from inspections.cases.states import OPEN, State
from inspections.common.related import moment_in_json
from inspections.procedures.duties.reports import STANDS, counted_from
from inspections.systems.models import Calibration, Instrument, Permit, System

_UNREAD = ("test_points", "processed", "pilots", "scrambled")


class Done(NamedTuple):
    """A case, by the day that counts."""

    day: date
    case_id: int


@dataclass
class Record:
    system: System
    inspected: Done | None
    reported: Done | None  # a leakage report
    built: Done | None
    chief_approved: Done | None
    chief_named: str  # by that approval
    chief_applied: Done | None  # and still undecided
    instrument_id: int | None  # the one in use that has gone longest without calibration
    calibrated_on: date | None  # that one's last
    permits: list[Permit] = field(default_factory=list)  # none that lost its force before the last survey
    renewing: dict[int, int] = field(default_factory=dict)  # by permit, the open case that would renew it

    @property
    def since(self) -> date:
        return counted_from(self.system)

    @property
    def surveyed(self) -> Done | None:
        """A self-inspection holds a survey."""
        return max(filter(None, [self.inspected, self.reported]), default=None)


def _compiled(rows: QuerySet[Any]) -> dict[str, RawSQL]:
    """Its annotations, to be kept: writing their SQL takes longer than running it for a whole country."""
    compiler, compiled = rows.query.get_compiler(connection=connection), {}
    for name, annotation in rows.query.annotations.items():
        sql, parameters = compiler.compile(annotation)
        compiled[name] = RawSQL(sql, parameters, annotation.output_field)
    return compiled


def _latest(kind: str, condition: Q = STANDS, at: str = "submitted_at", **more: object) -> Subquery:
    cases = Case.objects.filter(condition, system=OuterRef("pk"), kind=kind, submitted_at__isnull=False)
    return Subquery(cases.order_by("-submitted_at").values(found=JSONObject(id="pk", at=at, **more))[:1])


def _done(found: dict[str, Any] | None) -> Done | None:
    if not found:
        return None
    return Done(timezone.localdate(moment_in_json(found["at"]), timezone.get_default_timezone()), found["id"])


def _stalest_instrument() -> Subquery:
    calibrations = Calibration.objects.filter(instrument=OuterRef("pk"), withdrawn=False)
    instruments = Instrument.objects.in_use().filter(system=OuterRef("pk"))
    dated = instruments.annotate(last=Subquery(calibrations.values("calibrated_on")[:1]))
    return Subquery(
        dated.order_by(F("last").asc(nulls_first=True), "pk").values(found=JSONObject(id="pk", on="last"))[:1]
    )


@cache
def _renewal(_vendor: str) -> RawSQL:
    applications = Case.objects.filter(
        system=OuterRef("system"), state__in=OPEN, kind__in=("channel_15_16", "channel_20"), submitted_at__isnull=False
    ).alias(channels=Coalesce(KT("answers__channels"), Value("20"), output_field=TextField()))
    covering = applications.filter(channels__contains=Cast(OuterRef("channel"), TextField()))
    first = Subquery(covering.order_by("submitted_at").values("pk")[:1])
    return _compiled(Permit.objects.annotate(renewal=first))["renewal"]


@cache
def _latest_of_each(_vendor: str) -> dict[str, RawSQL]:
    systems = System.objects.annotate(
        inspected=_latest("self_inspection"),
        reported=_latest("leakage_report"),
        built=_latest("new_system"),
        approved=_latest("chief_engineer", Q(state=State.APPROVED), "moved_at", name=KT("answers__name")),
        applied=_latest("chief_engineer", Q(state__in=OPEN)),
        instrument=_stalest_instrument(),
    )
    return _compiled(systems)


def records_of(systems: QuerySet[System]) -> list[Record]:
    today = timezone.localdate()
    annotated: Any = systems.defer(*_UNREAD).annotate(**_latest_of_each(connection.vendor))
    records = []
    for system in annotated:
        instrument = system.instrument or {}
        records.append(
            Record(
                system,
                inspected=_done(system.inspected),
                reported=_done(system.reported),
                built=_done(system.built),
                chief_approved=_done(system.approved),
                chief_named=(system.approved or {}).get("name", ""),
                chief_applied=_done(system.applied),
                instrument_id=instrument.get("id"),
                calibrated_on=date.fromisoformat(instrument["on"]) if instrument.get("on") else None,
            )
        )
    surveys = (one.surveyed.day if one.surveyed else one.since for one in records if one.system.licensed)
    recent = Permit.objects.filter(system__in=[one.system.pk for one in records])
    earliest = min([today, *surveys])
    recent = recent.exclude(ends_on__lt=earliest).exclude(revoked_on__lt=earliest)
    permits = defaultdict(list)
    for permit in recent.annotate(renewal=models.Case(When(ends_on__gte=today, then=_renewal(connection.vendor)))):
        permits[permit.system_id].append(permit)
    for record in records:
        record.permits.extend(permits[record.system.pk])
        record.renewing = {permit.pk: permit.renewal for permit in permits[record.system.pk] if permit.renewal}
    return records
