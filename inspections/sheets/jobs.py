"""Judging saved sheets."""

from collections.abc import Iterable
from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Judgement, Verdict
from forms_tables.tables.judging import judge
from inspections.accounts.models import Role
from inspections.accounts.selectors import people
from inspections.cases.models import Case
from inspections.cases.states import OPEN
from inspections.common.notifications import notify
from inspections.common.queue import job, progress
from inspections.common.wording import in_both
from inspections.sheets.assessment import Assessment
from inspections.sheets.basis import Basis
from inspections.sheets.models import Dossier, Sheet


@job("judge_sheet")
def judge_sheet(sheet_id: int) -> None:
    sheet = Sheet.objects.select_related("dossier__case__system", "evaluation").get(pk=sheet_id)
    basis = Basis(sheet.dossier)
    if basis.evaluation(sheet) or sheet.dossier.sealed_at:
        return
    context = basis.context(sheet)
    judgement = judge(sheet.content(context), basis.book)
    with transaction.atomic():
        case = Case.objects.select_for_update().get(pk=sheet.dossier.case_id)
        # Judged outside the lock: if the sheet has been saved or sealed meanwhile, this result is of no use.
        unchanged = Sheet.objects.filter(pk=sheet_id, version=sheet.version, dossier__sealed_at=None)
        if not unchanged.exists():
            return
        evaluation = sheet.evaluations.create(
            version=sheet.version,
            edition=basis.edition,
            context=context,
            verdict=judgement.verdict,
            judgement=judgement.to_json(),
        )
        unchanged.update(evaluation=evaluation)
        sheet.evaluations.exclude(version__in=sheet.revisions.values("version")).delete()
        _alert_on_cumulative_leakage(case, sheet, judgement)


def _alert_on_cumulative_leakage(case: Case, sheet: Sheet, judgement: Judgement) -> None:
    """It endangers aircraft, so it is told even from a private draft: the figure and the system, nothing else."""
    for finding in judgement.findings:
        if finding.field == "cli" and finding.verdict is Verdict.FAIL:
            wording = _("%(system)s: the cumulative leakage index is %(value)s, against a limit of %(limit)s.")
            text = in_both(wording, system=case.system, value=finding.value, limit=finding.limit)
            notify(people(Role.SUPERVISOR), text, case.system.get_absolute_url(), urgent=True, once=f"cli:{sheet.pk}")


def judge_later(case: Case, sheets: Iterable[Sheet]) -> None:
    for sheet in sheets:
        judge_sheet.enqueue(case.subject, sheet_id=sheet.pk)


def assess(dossier: Dossier) -> Assessment:
    """Whoever looks at a dossier has its stale sheets judged again: a permit or the rulebook may have changed."""
    assessment = Assessment(dossier)
    if assessment.unjudged and not progress(dossier.case.subject):
        judge_later(dossier.case, assessment.unjudged)
    return assessment


def open_dossiers() -> QuerySet[Dossier]:
    return Dossier.objects.filter(sealed_at=None, case__state__in=OPEN).select_related("case__system__operator")


@job("rejudge_open_dossiers", every=timedelta(hours=1))
def rejudge_open_dossiers() -> None:
    for dossier in open_dossiers().iterator():
        judge_later(dossier.case, Assessment(dossier).unjudged)
