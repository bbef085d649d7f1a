"""Which evidence stands beside which item."""

from django.utils import timezone

from inspections.accounts.models import User
from inspections.appraisals.evidence import casework, duties, instruments, logs, readings
from inspections.appraisals.evidence.topics import Scope, Topic
from inspections.appraisals.models import Entrant, Item
from inspections.systems.models import System
from inspections.systems.selectors import visible_systems
from inspections.trends.indexing import index, unindexed_dossiers


def gather(reader: User, entrant: Entrant) -> dict[str, list[Topic]]:
    """From the records as they are now. It holds no draft and nothing unsigned, whoever reads."""
    systems = visible_systems(reader).filter(operator=entrant.operator_id, permit_kind=System.PermitKind.LICENCE)
    appraisal = entrant.appraisal
    last = min(appraisal.ends_on, timezone.localdate())
    if last < appraisal.starts_on:
        return {item: [] for item in Item}
    scope = Scope(reader, list(systems.prefetch_related("permits")), appraisal.starts_on, last)
    places, events, books = readings.places_of(scope), casework.events_of(scope), logs.books_of(scope)
    plant = [place for place in places if place.table in readings.PLANT]
    signal = [place for place in places if place.table not in readings.PLANT]
    return {
        Item.FACILITIES: [
            readings.verdicts(scope, plant),
            readings.margins(scope, plant),
            instruments.calibrations(scope, {system.pk for system, found in books.items() if found}),
            logs.repairs(books),
        ],
        Item.QUALITY: [
            readings.verdicts(scope, signal),
            readings.margins(scope, signal),
            readings.leaks(scope, signal),
            readings.notes(scope, places),
        ],
        Item.CONDUCT: [
            duties.reports(scope),
            *duties.present_duties(scope),
            casework.handling(scope, events),
            casework.replies(scope, events),
            casework.revocations(scope),
            logs.sign_offs(books),
        ],
        Item.OVERALL: [casework.outcomes(scope, events)],
    }


def catch_up(entrant: Entrant) -> None:
    """What is frozen must not lack a dossier whose indexing job has yet to run."""
    for pk in unindexed_dossiers().filter(case__system__operator=entrant.operator_id).values_list("pk", flat=True):
        index(dossier_id=pk)


def evidence_for(user: User, entrant: Entrant) -> dict[str, list[Topic]]:
    """For an entrant that the user is known to see: live while the round is open, and frozen after."""
    if not entrant.appraisal.published_at:
        return gather(user, entrant)
    return {score.item: [Topic.from_json(topic) for topic in score.evidence or ()] for score in entrant.scores.all()}
