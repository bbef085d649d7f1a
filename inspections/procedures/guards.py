"""What steps wait for. Each guard gives its reasons, so that a blocked action can say what is missing."""

from collections.abc import Iterator
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.sampling import Facts
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import Party
from inspections.accounts.selectors import county_officials
from inspections.cases.attachments import missing_papers
from inspections.cases.models import Case
from inspections.cases.papers import Paper
from inspections.cases.states import State
from inspections.common.errors import Blocker
from inspections.documents.models import Letter, Purpose
from inspections.documents.selectors import draft_of, live_booklet, signature_blockers
from inspections.procedures.clocks import calendar_for
from inspections.procedures.machine import Procedure
from inspections.procedures.progress import open_request
from inspections.sheets.assessment import assessment_of
from inspections.sheets.dossiers import dossier_of
from inspections.sheets.models import Dossier
from inspections.visits.selectors import attendances


def answered(case: Procedure) -> Iterator[Blocker]:
    """The answers are asked again against the system as it is now."""
    form = case.questions(case, data=case.answers)
    for errors in form.errors.values():
        yield Blocker(errors[0], reverse("edit_answers", args=[case.pk]))
    yield from case.bars_to_submitting()


def _to_attach(case: Case, paper: Paper) -> Blocker:
    return Blocker(_("Attach: %(paper)s") % {"paper": paper.label}, reverse("upload_paper", args=[case.pk, paper.key]))


def papers_attached(case: Case) -> Iterator[Blocker]:
    return (_to_attach(case, paper) for paper in missing_papers(case, "submit"))


def receipts_asked_for(case: Procedure) -> Iterator[Blocker]:
    """One that could have followed is due at once when a return names it."""
    if case.state == State.RETURNED and (missing := missing_papers(case, "decision", "visit")):
        items = open_request(case)[0].details.get("items", [])
        yield from (_to_attach(case, paper) for paper in missing if f"paper:{paper.key}" in items)


def _unpaid(case: Case, *dues: str) -> Iterator[Blocker]:
    for paper in missing_papers(case, *dues):
        yield Blocker(_("The operator has yet to attach: %(paper)s") % {"paper": paper.label})


def fee_paid(case: Case) -> Iterator[Blocker]:
    return _unpaid(case, "decision")


def visit_paid(case: Case) -> Iterator[Blocker]:
    return _unpaid(case, "decision", "visit")


def own_tables_signed(case: Case) -> Iterator[Blocker]:
    dossier = dossier_of(case, Party.OPERATOR)
    if dossier is None:
        return
    url, assessment = dossier.get_absolute_url(), assessment_of(dossier)
    if dossier.sealed_at is None:
        yield from assessment.blockers()
        yield Blocker(_("Seal the tables, and have the tester and the chief engineer sign them."), url)
    elif Facts.from_json(dossier.facts) != Facts.from_json(case.planned_facts()):
        yield Blocker(
            _("The system's facts have changed since the tables were sealed. Open them, and seal them again."), url
        )
    elif any(item.required and not item.standings for item in assessment.items):
        yield Blocker(_("The officer has asked for another table. Open the tables again and add it."), url)
    else:
        yield from signature_blockers(dossier)


def own_tables_pass(case: Case) -> Iterator[Blocker]:
    dossier = dossier_of(case, Party.OPERATOR)
    if dossier and dossier.verdict == Verdict.FAIL:
        yield Blocker(
            _("The operator's own readings fail, and nobody can pass a failing reading."), dossier.get_absolute_url()
        )


def own_tables_ruled_on(case: Procedure) -> Iterator[Blocker]:
    dossier = dossier_of(case, Party.OPERATOR) if case.has_own_tables else None
    if dossier and dossier.verdict == Verdict.REVIEW:
        yield Blocker(
            _("The operator's tables have findings that await an officer's ruling."), dossier.get_absolute_url()
        )


def unissued_date(case: Case) -> Letter | None:
    """The draft that is to tell the operator of the date that now runs."""
    purposes: dict[str, str] = {State.RETURNED: Purpose.RETURN, State.REMEDY: Purpose.FAILURE}
    return draft_of(case, purposes.get(case.state, ""))


def date_has_passed(case: Case) -> Iterator[Blocker]:
    assert case.due_on is not None
    due = calendar_for(case).due(case.due_on)
    if not due.passed:
        yield Blocker(_("The operator has until %(day)s.") % {"day": due})
    if letter := unissued_date(case):
        yield Blocker(_("The letter that sets the date has not been issued."), letter.get_absolute_url())


def construction_failed(case: Case) -> bool:
    return any(attendance.construction_sound is False for attendance in attendances(case))


def _visit_dossier(case: Case) -> Dossier:
    dossier = dossier_of(case, Party.REGULATOR)
    assert dossier is not None
    return dossier


def visit_measured(case: Case) -> Iterator[Blocker]:
    yield from assessment_of(_visit_dossier(case)).blockers(failed_anyway=construction_failed(case))
    invited = attendances(case)
    staffed = set(county_officials(one.county for one in invited).values_list("organisation__county", flat=True))
    for attendance in invited:
        if attendance.signs and attendance.county not in staffed:
            yield Blocker(
                _("%(county)s has no official with an account, and must sign. Ask the administrator.")
                % {"county": attendance.county_name}
            )
        if case.construction_check and attendance.construction_sound is None:
            message = _("%(county)s's construction check is not recorded.") % {"county": attendance.county_name}
            yield Blocker(message, reverse("record_construction", args=[attendance.pk]))


def visit_signed(case: Case) -> Iterator[Blocker]:
    return signature_blockers(_visit_dossier(case))


def has_yet_to_sign(case: Case, county: str) -> bool:
    booklet = live_booklet(_visit_dossier(case))
    return booklet is not None and any(slot.county == county and not slot.signer_id for slot in booklet.slots.all())


def visit_passed(case: Case) -> Iterator[Blocker]:
    if not Verdict(_visit_dossier(case).verdict).acceptable:
        yield Blocker(_("The visit found a failure, and nobody can pass a failing reading."))


def visit_failed(case: Case) -> Iterator[Blocker]:
    if Verdict(_visit_dossier(case).verdict).acceptable:
        yield Blocker(_("The visit found no failure."))


def may_pass_on_paper(case: Any) -> Iterator[Blocker]:
    if reason := case.bar_to_paper():
        yield Blocker(reason)
    # A return leads back to the desk, even from a later round.
    elif any(one.party == Party.REGULATOR and one.verdict == Verdict.FAIL for one in case.dossiers.all()):
        yield Blocker(_("A visit has found a failure, so only another visit can pass it."))
