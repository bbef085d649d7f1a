"""What whoever takes a step should have in front of them, above its form."""

from collections.abc import Callable, Iterator

from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_short
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import Party
from inspections.documents.selectors import live_booklet
from inspections.procedures.guards import construction_failed
from inspections.procedures.machine import Procedure
from inspections.sheets.assessment import Assessment
from inspections.sheets.dossiers import dossier_of
from inspections.visits.models import Attendance
from inspections.visits.selectors import attendances, current_visit

Lines = Iterator[tuple[object, object]]


def _days_proposed(case: Procedure) -> Lines:
    for one in attendances(case):
        if one.reply == Attendance.Reply.OTHER_DAY and one.proposed_on:
            label = _("%(county)s asks for another day") % {"county": one.county_name}
            yield label, f"{roc_short(one.proposed_on)} {one.note}".strip()


def _arranged(case: Procedure) -> Lines:
    """Starting cannot be undone, and its button is there from the day that the visit is scheduled."""
    visit = current_visit(case)
    assert visit is not None
    is_today = timezone.localdate(visit.starts_at) == timezone.localdate()
    yield _("When"), visit.when if is_today else _("%(when)s, which is not today") % {"when": visit.when}
    yield _("Where"), visit.place
    yield from _days_proposed(case)


def _failures(assessment: Assessment) -> Lines:
    if failed := [str(one.sheet) for one in assessment.standings if one.verdict is Verdict.FAIL]:
        yield _("Sheets that fail"), "\n".join(failed)


def _own_failures(case: Procedure) -> Lines:
    """Failing readings may be submitted and filed, but nobody should do so unawares."""
    if dossier := dossier_of(case, Party.OPERATOR):
        yield from _failures(Assessment(dossier))


def _to_be_sealed(case: Procedure) -> Lines:
    """One mistyped reading fails a visit, and also lets it end with the rest unmeasured."""
    dossier = dossier_of(case, Party.REGULATOR)
    assert dossier is not None
    assessment, unsound = Assessment(dossier), construction_failed(case)
    if verdict := Verdict.FAIL if unsound else assessment.verdict:
        yield _("Result"), verdict.label
    if unsound:
        yield _("Construction check"), Verdict.FAIL.label
    yield from _failures(assessment)
    if unfinished := sum(one.shown_verdict is Verdict.INCOMPLETE for one in assessment.standings):
        yield _("Sheets not finished"), unfinished
    if silent := [str(one.county_name) for one in attendances(case) if not one.signs]:
        yield _("To be recorded as absent"), "\n".join(silent)


def _dissents(case: Procedure) -> Lines:
    if booklet := live_booklet(dossier_of(case, Party.REGULATOR)):
        for slot in booklet.slots.exclude(dissent=""):
            yield _("Dissent of %(title)s") % {"title": slot.title}, slot.dissent


_BRIEFINGS: dict[str, Callable[[Procedure], Lines]] = {
    "submit": _own_failures, "acknowledge": _own_failures,
    "reschedule": _days_proposed, "start_visit": _arranged, "conclude": _to_be_sealed,
    "record_pass": _dissents, "record_fail": _dissents, "approve": _dissents, "reject": _dissents, "close": _dissents,
}  # fmt: skip


def briefing(case: Procedure, action: str) -> list[tuple[object, object]]:
    return list(_BRIEFINGS[action](case)) if action in _BRIEFINGS else []
