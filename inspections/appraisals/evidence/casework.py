"""From the cases' histories and the permits."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from django.utils import timezone

from forms_tables.text import Text, join
from inspections.appraisals.evidence.topics import Line, Scope, Topic
from inspections.cases.access import visible_cases
from inspections.cases.models import Audience, Case, Event
from inspections.common.periods import Due
from inspections.procedures.changes import HANDED_IN
from inspections.procedures.deeds import DEEDS
from inspections.procedures.guards import unissued_date
from inspections.procedures.machine import procedure_of
from inspections.systems.models import Permit

# By action, whether it went against the operator.
_HANDLING = {"submit": False, "return": True, "fail_review": True, "record_fail": True, "reject": True}
_OUTCOMES = {"record_pass": False, "record_fail": True, "approve": False, "acknowledge": False, "reject": True}


def events_of(scope: Scope) -> list[Event]:
    """Those that all parties see, from the period's start: a reply that was owed in it may have come after it."""
    cases = visible_cases(scope.reader).filter(system__in=scope.systems, submitted_at__isnull=False)
    events = Event.objects.filter(case__in=cases, audience=Audience.ALL, at__date__gte=scope.first)
    return list(events.select_related("case").defer("lines", "case__facts", "case__answers"))


def _line(scope: Scope, case: Case, text: Text, day: date, adverse: bool) -> Line:
    about = Text("{number} {title}：{text}", "{number} {title}: {text}")
    text = about.format(number=case.number, title=case.title, text=text)
    return Line(text, scope.name_of(case.system_id), case.get_absolute_url(), day, adverse)


def _steps(scope: Scope, events: Sequence[Event], key: str, title: Text, actions: Mapping[str, bool]) -> Topic:
    taken = [event for event in events if event.action in actions and scope.covers(timezone.localdate(event.at))]
    counts, each = Counter(event.action for event in taken), Text("{deed} {n} 次", "{deed}: {n}")
    tally = join(each.format(deed=DEEDS[action], n=counts[action]) for action in actions if counts[action])
    lines = [_line(scope, one.case, one.text, timezone.localdate(one.at), actions[one.action]) for one in taken]
    return Topic.of(key, title, Text("{tally}。", "{tally}.").format(tally=tally), lines)


def handling(scope: Scope, events: Sequence[Event]) -> Topic:
    return _steps(scope, events, "handling", Text("送件、退回與不合格", "Submissions, returns and failures"), _HANDLING)


def outcomes(scope: Scope, events: Sequence[Event]) -> Topic:
    return _steps(scope, events, "outcomes", Text("查驗與案件結果", "Outcomes of visits and cases"), _OUTCOMES)


def _replies(scope: Scope, events: Sequence[Event]) -> Iterator[Line]:
    def line(case: Case, text: Text, due: Due, adverse: bool, on: date | None = None) -> Line:
        return _line(scope, case, text.format(due=due.text), on or due.day, adverse)

    unanswered = Text("未於期限{due}前補正或改善", "no reply by {due}")
    for event in events:
        if "was_due" not in event.details:
            continue
        due, day = scope.calendar.due(date.fromisoformat(event.details["was_due"])), timezone.localdate(event.at)
        replied, late = event.action in HANDED_IN, event.at >= due.ends_at
        if late and due.day <= scope.last:
            text = Text("逾期回覆，期限為{due}", "replied late; it was due by {due}") if replied else unanswered
            yield line(event.case, text, due, True, day if replied else None)
        elif replied and not late and scope.covers(day):
            yield line(event.case, Text("如期回覆", "replied in time"), due, False, day)
    for case in visible_cases(scope.reader).filter(system__in=scope.systems, due_on__lte=scope.last):
        owed = scope.calendar.due(case.due_on) if case.due_on else None
        if owed and owed.passed and owed.day <= scope.last and not unissued_date(procedure_of(case)):
            yield line(case, unanswered, owed, True)


def replies(scope: Scope, events: Sequence[Event]) -> Topic:
    lines = list(_replies(scope, events))
    late = sum(line.adverse for line in lines)
    summary = Text("如期 {timely} 次，逾期 {late} 次。", "In time: {timely}; late or not at all: {late}.")
    title = Text("補正與改善期限", "Replies to returns and failures")
    return Topic.of("replies", title, summary.format(timely=len(lines) - late, late=late), lines)


def revocations(scope: Scope) -> Topic:
    text = Text("第{channel}頻道使用核准已廢止：{reason}", "The permit for channel {channel} was revoked: {reason}")
    lines = [
        Line(
            text.format(channel=permit.channel, reason=permit.revoked_because),
            permit.system.name,
            f"{permit.system.get_absolute_url()}#permits",
            permit.revoked_on,
            True,
        )
        for permit in Permit.objects.filter(system__in=scope.systems, revoked_on__range=scope.days).select_related(
            "system"
        )
    ]
    summary = Text("廢止 {n} 件。", "Revoked: {n}.").format(n=len(lines))
    return Topic.of("revocations", Text("廢止的頻道使用核准", "Revoked permits"), summary, lines)
