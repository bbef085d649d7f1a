"""What an operator changed between one handing-in of a case and the next."""

from collections.abc import Iterable, Mapping
from typing import Any

from django.utils.translation import gettext_lazy as _

from forms_tables.text import join
from inspections.accounts.models import Party
from inspections.cases.attachments import all_papers
from inspections.cases.models import Attachment, Case
from inspections.cases.papers import OTHER_PAPERS
from inspections.common.forms import summary
from inspections.procedures.machine import Procedure
from inspections.sheets.differences import Difference, differences
from inspections.sheets.models import Sheet
from inspections.systems.forms import facts_summary
from inspections.systems.services import CONTROLLED, facts_on_record

HANDED_IN = ("submit", "reapply")


def snapshot(case: Case) -> dict[str, Any]:
    sheets = Sheet.objects.filter(dossier__case=case, dossier__party=Party.OPERATOR, removed=False)
    return {
        "answers": case.answers,
        "facts": case.facts,
        "attachments": list(case.attachments.values_list("pk", flat=True)),
        "sheets": {str(pk): version for pk, version in sheets.values_list("pk", "version")},
    }


def answers_summary(case: Procedure, answers: Mapping[str, Any] | None = None) -> list[tuple[object, str]]:
    return summary(case.questions(case), case.answers if answers is None else answers)


def _compare(old: Iterable[tuple[object, str]], new: Iterable[tuple[object, str]]) -> list[Difference]:
    before, after = ({str(label): value for label, value in lines} for lines in (old, new))
    return [
        Difference(label, before.get(label, ""), after.get(label, ""))
        for label in {**before, **after}
        if before.get(label) != after.get(label)
    ]


def changed_since_submission(case: Procedure) -> list[tuple[object, object]]:
    """Until a system is on record its operator can change anything, which whoever decides must know."""
    if case.closed:
        return []
    then, now = case.present_facts(), case.system.facts()
    if all(then[name] == now[name] for name in CONTROLLED if name not in facts_on_record(case.system)):
        return []
    labels = [difference.where for difference in _compare(facts_summary(then), facts_summary(now))]
    return [(_("Changed in the system's facts since submission"), join(labels))]


def _named(attachment: Attachment) -> str:
    return f"{attachment.file.name} · {_('Version %(version)s') % {'version': attachment.version}}"


def what_changed(case: Procedure) -> list[tuple[object, list[Difference]]]:
    """By part of the case, between the last two times that it was handed in."""
    events = list(case.events.filter(action__in=HANDED_IN))[-2:]
    if len(events) < 2:
        return []
    old, new = (event.details["snapshot"] for event in events)
    papers = all_papers(case)
    added = case.attachments.filter(pk__in=new["attachments"]).exclude(pk__in=old["attachments"]).select_related("file")
    replaced = case.attachments.filter(pk__in=old["attachments"]).exclude(paper=OTHER_PAPERS.key)
    earlier = {one.paper: _named(one) for one in replaced.select_related("file").order_by("version")}
    parts: list[tuple[object, list[Difference]]] = [
        (
            _("The application's answers"),
            _compare(answers_summary(case, old["answers"]), answers_summary(case, new["answers"])),
        ),
        (_("The system's facts"), _compare(facts_summary(old["facts"]), facts_summary(new["facts"]))),
        (
            _("Attachments"),
            [
                Difference(papers.get(one.paper, OTHER_PAPERS).label, earlier.get(one.paper, ""), _named(one))
                for one in added
            ],
        ),
    ]
    for sheet in Sheet.objects.filter(pk__in={**old["sheets"], **new["sheets"]}):
        before, after = (side["sheets"].get(str(sheet.pk)) for side in (old, new))
        if before != after:
            revisions = (sheet.revisions.filter(version=version).first() for version in (before, after))
            parts.append((sheet.title, differences(sheet.declaration, *revisions)))
    return [(title, found) for title, found in parts if found]
