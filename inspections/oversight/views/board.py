"""The board as a page and as a spreadsheet."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from html import escape
from operator import attrgetter

from django.http import HttpResponseBase
from django.utils.safestring import SafeString
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from forms_tables import places
from forms_tables.dates import roc_short
from forms_tables.text import Text, join
from inspections.accounts.models import PARTY_OF, Party
from inspections.common.lists import Column, Listing
from inspections.common.pages import Request
from inspections.oversight.reports.board import BoardFilter, Line, board_of, tally
from inspections.procedures.duties.duty import Duty, Link, Status, Topic


class Wording:
    """Duties as markup. It is put together here, with each word translated once: a board has hundreds of cells."""

    def __init__(self, *, acts: bool) -> None:
        self.acts = acts  # whether the reader is the operator
        self.tags = {status: escape(str(status.label)) for status in Status}
        self.last, self.due, self.advised = gettext("Last done"), gettext("Next due"), gettext("Advised by")
        self.granted, self.applied, self.none = (
            gettext("Granted from"),
            gettext("Applied on"),
            gettext("Never recorded as done"),
        )
        self.noon, self.act, self.unowed = gettext("noon"), gettext("See to it"), gettext("Not owed")

    def _facts(self, duty: Duty) -> Iterator[str]:
        if duty.note:
            yield escape(str(duty.note))
        if duty.last_done:
            word = (
                self.applied
                if duty.status == Status.PENDING
                else self.granted
                if duty.topic == Topic.PERMITS
                else self.last
            )
            yield f"{word} {_linked(roc_short(duty.last_done), duty.evidence)}"
        elif duty.topic in (Topic.SELF_INSPECTION, Topic.SURVEY):
            yield self.none
        if duty.due:
            yield f"{self.due} {roc_short(duty.due.day)} {self.noon if duty.due.noon else ''}"
        elif duty.advised_by:
            yield f"{self.advised} {roc_short(duty.advised_by)}"

    def facts(self, duty: Duty) -> SafeString:
        return SafeString("".join(f"<small>{fact}</small>" for fact in self._facts(duty)))

    def cell(self, topic: Topic, line: Line) -> SafeString:
        parts = []
        for duty in line.by_topic[topic]:
            mark = f'<span class="tag tag-{duty.tone}">{self.tags[duty.status]}</span>'
            if duty.evidence and not duty.last_done:
                mark = _linked(mark, duty.evidence)
            name = f"<small>{escape(str(duty.label))}</small>" if topic == Topic.PERMITS else ""
            action = ""
            if self.acts and duty.action and (duty.due or duty.status != Status.MET):
                action = _linked(f'{self.act}<span class="hidden"> {escape(str(duty.label))}</span>', duty.action)
            parts.append(f'<div class="duty">{mark}{name}{self.facts(duty)}{action}</div>')
        return SafeString("".join(parts) or f'<div class="duty"><small>{self.unowed}</small></div>')


def _linked(markup: str, link: Link | None) -> str:
    return f'<a href="{escape(str(link))}">{markup}</a>' if link else markup


def described(duties: Iterable[Duty]) -> list[tuple[Duty, SafeString]]:
    """For oversight/duties.html."""
    wording = Wording(acts=False)
    return [(duty, wording.facts(duty)) for duty in duties]


def _first(topic: Topic, read: Callable[[Duty], object]) -> Callable[[Line], object]:
    return lambda line: read(line.by_topic[topic][0]) if line.by_topic[topic] else None


def _said(topic: Topic, line: Line) -> str:
    def parts(duty: Duty) -> Iterable[object]:
        return filter(None, [duty.label if topic == Topic.PERMITS else "", duty.status.label, duty.note])

    return "\n".join(str(join(parts(duty), Text("：", ": "))) for duty in line.by_topic[topic])


def _columns(topic: Topic, wording: Wording) -> Iterator[Column]:
    yield Column(
        topic.label,
        "system.pk",
        html=partial(wording.cell, topic),
        sort=_first(topic, lambda duty: duty.urgency),
        key=topic,
        labelled=True,
        only="page",
    )
    yield Column(topic.label, partial(_said, topic), only="export")
    yield Column(f"{topic.label} {wording.last}", _first(topic, lambda duty: duty.last_done), only="export")
    if topic == Topic.CALIBRATION:
        yield Column(f"{topic.label} {wording.advised}", _first(topic, lambda duty: duty.advised_by), only="export")
    elif topic != Topic.CHIEF_ENGINEER:
        yield Column(
            f"{topic.label} {wording.due}", _first(topic, lambda duty: duty.due and duty.due.day), only="export"
        )


def _counties(line: Line) -> Text:
    return join(places.counties()[code] for code in line.system.counties)


def board_listing(wording: Wording) -> Listing:
    return Listing(
        _("Standing duties"),
        [
            Column(_("System"), "system.name", link="system.get_absolute_url", note=_counties, sort=True, key="name"),
            Column(_("Operator"), "system.operator.name", only="export"),
            Column(pgettext_lazy("place", "County or city"), _counties, only="export"),
            *(column for topic in Topic for column in _columns(topic, wording)),
        ],
        filters=BoardFilter,
        size=25,
        empty=_("No system is described yet. Its duties appear here once its operator has described it."),
    )


@require_safe
def board(request: Request) -> HttpResponseBase:
    user = request.user
    user.require(*PARTY_OF)
    lines, acts = board_of(user), user.party == Party.OPERATOR
    dated = (duty for line in lines for duty in line.duties if duty.due)
    context = {
        "tally": tally(lines) if lines else [],
        "next": acts and min(dated, key=attrgetter("due.day"), default=None),
    }
    return board_listing(Wording(acts=acts)).respond(request, lines, "oversight/board.html", context)
