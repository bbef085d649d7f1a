"""An officer's rulings on the findings that no published limit decides."""

from collections.abc import Collection

from django.db import transaction
from django.dispatch import Signal
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Verdict, worst
from inspections.accounts.models import Party, Role, User
from inspections.cases.access import lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Audience
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.wording import in_both
from inspections.sheets.access import open_to_rulings
from inspections.sheets.assessment import Assessment
from inspections.sheets.models import Dossier, FindingRuling
from inspections.systems.selectors import operator_staff

released_dossier_ruled = Signal()  # with `dossier`, in the transaction that rules on an operator's findings


def refuse_unless_open(dossier: Dossier) -> None:
    if not open_to_rulings(dossier):
        raise Refused(_("These findings cannot be ruled on at this stage of the case."))


@transaction.atomic
def rule_on(
    *, actor: User, dossier: Dossier, findings: Collection[tuple[int, str]], verdict: Verdict, reason: str
) -> None:
    """`findings` are pairs of a sheet's id and a finding's key."""
    case = lock_case(actor, dossier.case, Role.OFFICER)
    dossier = case.dossiers.get(pk=dossier.pk)
    refuse_unless_open(dossier)
    open_to_ruling = {(standing.sheet.pk, finding.key) for standing, finding in Assessment(dossier).to_rule_on()}
    if not set(findings) <= open_to_ruling:
        raise Refused(_("A reading has changed since you opened this page. Look at the findings again."))
    if not findings:
        raise Refused(_("Choose at least one finding."))
    if verdict not in (Verdict.PASS, Verdict.FAIL) or not reason.strip():
        raise Refused(_("A ruling is a pass or a fail, with a reason."))
    FindingRuling.objects.bulk_create(
        FindingRuling(sheet_id=sheet_id, finding=key, verdict=verdict, reason=reason, officer=actor)
        for sheet_id, key in set(findings)
    )
    text = in_both(_("Ruled on findings (%(count)s): %(verdict)s"), count=len(findings), verdict=verdict.label)
    is_operators = dossier.party == Party.OPERATOR
    log(
        case,
        actor,
        "rule",
        text,
        audience=Audience.ALL if is_operators else Audience.INSPECTORS,
        lines=[(_("Reason"), reason)],
        details={"findings": sorted(findings), "verdict": verdict},
    )
    if is_operators:
        _bring_up_to_date(actor, dossier)
        tell(case, operator_staff(case.system), text, url=dossier.get_absolute_url())


def _bring_up_to_date(actor: User, dossier: Dossier) -> None:
    """Its readings and its signed booklet stay as they are; only its verdict follows the rulings."""
    verdict = worst(standing.verdict for standing in Assessment(dossier).standings if standing.verdict)
    audit.apply(actor, "dossier.rule", dossier, {"verdict": verdict.value})
    released_dossier_ruled.send(Dossier, dossier=dossier)
