"""Which audit entries a person may read, and how much of each."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.db.models import Q, QuerySet

from inspections.accounts.models import Organisation, Party, Role, User
from inspections.cases.access import visible_attachments, visible_events
from inspections.cases.models import Case, Event
from inspections.common.audit import subject_of
from inspections.common.models import AuditEntry
from inspections.documents.models import Key
from inspections.documents.selectors import visible_documents
from inspections.oversight.audit.details import in_words
from inspections.oversight.audit.wording import ACTIONS
from inspections.sheets.access import visible_dossiers
from inspections.sheets.models import Photo, Sheet

_ADMINISTERED = ("user", "organisation", "restday", "installation", "key")


@dataclass(frozen=True)
class Line:
    entry: AuditEntry
    deed: object
    about: object
    details: str | None  # none if they are withheld

    @property
    def facts(self) -> list[str]:
        return [] if self.details is None else list(in_words(self.entry))


def _newest_first(wanted: Q) -> QuerySet[AuditEntry]:
    return AuditEntry.objects.filter(wanted).select_related("actor").order_by("-pk")


def _spelled_out(entry: AuditEntry) -> str:
    details = {key: value for key, value in entry.details.items() if key != "bound"}
    return "\n".join(f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in sorted(details.items()))


def administrative_entries(user: User) -> QuerySet[AuditEntry]:
    user.require(Role.ADMIN)
    return _newest_first(Q(*(Q(subject__startswith=f"{kind}:") for kind in _ADMINISTERED), _connector=Q.OR))


def administrative_lines(entries: Iterable[AuditEntry]) -> list[Line]:
    names = {subject_of(one): str(one) for model in (User, Organisation) for one in model.objects.all()}
    names |= {subject_of(key): key.subject for key in Key.objects.only("subject")}
    return [
        Line(entry, ACTIONS.get(entry.action, entry.action), names.get(entry.subject, ""), _spelled_out(entry))
        for entry in entries
    ]


def parts_of(user: User, case: Case) -> dict[str, object]:
    """By its name in the log, what to call each part of the case that the user sees."""
    dossiers = visible_dossiers(user).filter(case=case)
    sheets = Sheet.objects.filter(dossier__in=dossiers).only("table", "header")
    parts: list[Any] = [*dossiers, *sheets, *visible_documents(user).filter(case=case), *case.letters.all()]
    photos = {subject_of(photo): photo.place for photo in Photo.objects.filter(sheet__dossier__in=dossiers)}
    return {subject_of(case): "", **photos, **{subject_of(part): part for part in parts}}


def case_entries(user: User, case: Case, parts: Iterable[str]) -> QuerySet[AuditEntry]:
    user.require(Role.SUPERVISOR)
    events = case.events.exclude(pk__in=visible_events(user, case)).values_list("pk", flat=True)
    attachments = case.attachments.exclude(pk__in=visible_attachments(user, case)).values_list("pk", flat=True)
    private = Q(details__event__in=list(events)) | Q(details__attachment__in=list(attachments))
    hidden = AuditEntry.objects.filter(private, subject=subject_of(case))
    return _newest_first(Q(subject__in=list(parts))).exclude(pk__in=hidden)


def case_lines(entries: Iterable[AuditEntry], parts: dict[str, object]) -> list[Line]:
    """Another party's entries are listed without their details, which hold what it typed before handing anything in."""
    events = Event.objects.in_bulk([entry.details["event"] for entry in entries if "event" in entry.details])
    lines = []
    for entry in entries:
        event, ours = events.get(entry.details.get("event")), not entry.actor or entry.actor.party == Party.REGULATOR
        deed = event.text if event else ACTIONS.get(entry.action, entry.action)
        lines.append(Line(entry, deed, parts[entry.subject], _spelled_out(entry) if ours else None))
    return lines
