"""The standing duties. The board says how they stand today; a round must also know how they were kept back then."""

from collections.abc import Iterator, Sequence
from datetime import date

from django.utils import timezone

from forms_tables.text import BLANK, Text
from inspections.appraisals.evidence.topics import Line, Scope, Topic
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.common.wording import in_both
from inspections.procedures.duties.duty import Status
from inspections.procedures.duties.reports import STANDS, counted_from, inspection_due, survey_due
from inspections.procedures.duties.standing import duties_by_system
from inspections.systems.models import System

_INSPECTION, _SURVEY = Text("自行查驗", "Self-inspection"), Text("電波洩漏測試", "Leakage survey")
# A self-inspection holds a survey.
_MET_BY = {_INSPECTION: ("self_inspection",), _SURVEY: ("self_inspection", "leakage_report")}


def _last_day(scope: Scope, system: System, duty: Text, done_on: date) -> date:
    book = scope.shelf.book_on(scope.last)
    if duty == _INSPECTION:
        return inspection_due(book, done_on)
    return survey_due(book, done_on, system.permits.all(), timezone.localdate())


def _kept(scope: Scope, system: System, duty: Text, reports: Sequence[Case]) -> Iterator[Line]:
    """Each report falls due a period after the one before. A line for each that came in the period, or was owed."""
    done_on = counted_from(system)
    for report in (*reports, None):
        due = scope.calendar.due(_last_day(scope, system, duty, done_on))
        at = report.submitted_at if report and report.submitted_at else timezone.now()
        done_on, url = timezone.localdate(at), (report or system).get_absolute_url()
        if at >= due.ends_at:
            if due.day <= scope.last and done_on >= scope.first:
                text = (
                    Text("{duty}：逾期提報，期限為{due}", "{duty}: reported late; it was due by {due}")
                    if report
                    else Text("{duty}：未提報，期限為{due}", "{duty}: not reported; it was due by {due}")
                )
                yield Line(text.format(duty=duty, due=due.text), system.name, url, done_on if report else due.day, True)
        elif report and scope.covers(done_on):
            yield Line(
                Text("{duty}：如期提報", "{duty}: reported in time").format(duty=duty), system.name, url, done_on
            )


def reports(scope: Scope) -> Topic:
    submitted = visible_cases(scope.reader).filter(
        system__in=scope.systems, kind__in=_MET_BY[_SURVEY], submitted_at__isnull=False
    )
    standing = list(submitted.filter(STANDS).order_by("submitted_at"))
    lines = [
        line
        for system in scope.systems
        for duty, kinds in _MET_BY.items()
        for line in _kept(scope, system, duty, [one for one in standing if one.system == system and one.kind in kinds])
    ]
    late = sum(line.adverse for line in lines)
    summary = Text("如期 {timely} 次，逾期 {late} 次。", "In time: {timely}; late or not at all: {late}.")
    title = Text("定期自行查驗與洩漏測試", "Periodic self-inspections and surveys")
    return Topic.of("reports", title, summary.format(timely=len(lines) - late, late=late), lines)


def present_duties(scope: Scope) -> Iterator[Topic]:
    """Permits and the chief engineer are known only as they stand today, so a period that is over has none."""
    if scope.last < timezone.localdate():
        return
    systems = System.objects.filter(pk__in=[system.pk for system in scope.systems])
    lines = [
        Line(
            Text("{duty}：{status}{note}", "{duty}: {status}{note}").format(
                duty=in_both(duty.label),
                status=in_both(Status(duty.status).label),
                note=Text("（{note}）", " ({note})").format(note=in_both(duty.note)) if duty.note else BLANK,
            ),
            system.name,
            str(duty.evidence or system.get_absolute_url()),
            scope.last,
            duty.in_breach,
        )
        for system, duties in duties_by_system(systems, scope.calendar, scope.shelf).items()
        for duty in duties
        if duty.topic in ("permits", "chief_engineer")
    ]
    summary = Text("共 {n} 項，{unmet} 項未符合。", "Duties: {n}; not met: {unmet}.")
    yield Topic.of(
        "standing",
        Text("頻道核准與工程主管現況", "Permits and the chief engineer, as they stand"),
        summary.format(n=len(lines), unmet=sum(line.adverse for line in lines)),
        lines,
    )
