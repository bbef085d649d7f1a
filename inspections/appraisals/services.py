from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.limits import plain
from forms_tables.text import join
from inspections.accounts.models import OPERATOR_STAFF, REGULATOR_STAFF, Organisation, Role, User
from inspections.accounts.selectors import people
from inspections.appraisals.checks import check_out_of_100, faults_of_terms
from inspections.appraisals.evidence.gathering import catch_up, gather
from inspections.appraisals.models import Appraisal, Entrant, Item, Score
from inspections.appraisals.selectors import Result, stamp_of, standings
from inspections.common import audit
from inspections.common.errors import Blocker, Refused, refuse_if_any
from inspections.common.notifications import notify
from inspections.common.wording import in_both


def _lock(appraisal: Appraisal) -> Appraisal:
    """Whatever changes a part of a round starts here."""
    locked = Appraisal.objects.select_for_update().filter(pk=appraisal.pk).first()
    if locked is None:
        raise Refused(_("This round has been discarded."))
    if locked.published_at:
        raise Refused(_("This round is published, and can no longer be changed."))
    return locked


@transaction.atomic
def save_appraisal(
    *,
    actor: User,
    appraisal: Appraisal,
    name: str,
    starts_on: date,
    ends_on: date,
    weights: Mapping[str, Decimal],
    operators: Collection[Organisation],
    basis: str = "",
    version: int | None = None,
) -> Appraisal:
    """Open a round, or change its terms. `version` is the one that the supervisor was looking at."""
    actor.require(Role.SUPERVISOR)
    is_new = appraisal.pk is None
    if not is_new:
        appraisal = _lock(appraisal)
        if version not in (None, appraisal.version):
            raise Refused(_("Someone changed this round while you were editing. Open it in a new tab and compare."))
    faults = defaultdict(list)
    for term, fault in faults_of_terms(
        appraisal, name=name, starts_on=starts_on, ends_on=ends_on, weights=weights, operators=operators
    ):
        faults[term].append(fault)
    if faults:
        raise ValidationError(dict(faults))
    if not is_new:
        _keep_given_scores(appraisal, (starts_on, ends_on), operators)
    terms = {"name": name, "starts_on": starts_on, "ends_on": ends_on, "basis": basis, "version": appraisal.version + 1}
    as_text = {item.value: plain(weights[item]) for item in Item}
    try:
        audit.apply(actor, "appraisal.open" if is_new else "appraisal.change", appraisal, terms | {"weights": as_text})
    except IntegrityError:  # opened twice at once
        raise ValidationError({"name": _("Another round has this name.")}) from None
    _enter(actor, appraisal, operators)
    if is_new:
        text = in_both(_("%(round)s is open for scoring."), round=name)
        notify(people(*REGULATOR_STAFF).exclude(pk=actor.pk), text, appraisal.get_absolute_url())
    return appraisal


def _keep_given_scores(appraisal: Appraisal, period: tuple[date, date], operators: Collection[Organisation]) -> None:
    scored = appraisal.entrants.filter(scores__value__isnull=False).select_related("operator").distinct()
    if scored and period != (appraisal.starts_on, appraisal.ends_on):
        raise Refused(_("Scores have been given on this period's evidence. Clear them before you change the period."))
    if dropped := [entrant for entrant in scored if entrant.operator not in operators]:
        raise Refused(_("Clear an operator's scores before you take it out: %(names)s") % {"names": join(dropped)})


def _enter(actor: User, appraisal: Appraisal, operators: Collection[Organisation]) -> None:
    before, after = set(appraisal.entrants.values_list("operator", flat=True)), {one.pk for one in operators}
    if before == after:
        return
    appraisal.entrants.exclude(operator__in=after).delete()
    added = Entrant.objects.bulk_create(Entrant(appraisal=appraisal, operator_id=pk) for pk in sorted(after - before))
    Score.objects.bulk_create(Score(entrant=entrant, item=item) for entrant in added for item in Item)
    audit.record(actor, "appraisal.enter", appraisal, added=sorted(after - before), removed=sorted(before - after))


@transaction.atomic
def give_score(*, actor: User, score: Score, value: Decimal | None, comment: str, version: int | None = None) -> Score:
    """With no value, the item goes back to unscored. `version` is the one that the scorer was looking at."""
    actor.require(*REGULATOR_STAFF)
    appraisal = _lock(score.entrant.appraisal)
    current = Score.objects.filter(pk=score.pk).first()
    if current is None:
        raise Refused(_("This operator has been taken out of the round."))
    if version not in (None, current.version):
        stale = _("%(item)s: %(person)s changed this score while you were editing. Open it in a new tab and compare.")
        raise Refused(stale % {"item": Item(current.item).label, "person": current.scored_by or "—"})
    if value is not None:
        try:
            check_out_of_100(value)
        except ValidationError as error:
            raise ValidationError({"value": error}) from None
        value = Decimal(plain(value))
    changes = {"value": [current.value, value], "comment": [current.comment, comment]}
    current.value, current.comment, current.version = value, comment, current.version + 1
    current.scored_by, current.scored_at = actor, timezone.now()
    current.save()
    audit.record(
        actor, "appraisal.score", appraisal, operator=score.entrant.operator_id, item=current.item, changes=changes
    )
    return current


def publishing_blockers(found: Sequence[Result]) -> Iterator[Blocker]:
    for result in found:
        if result.unscored:
            items = join(item.label for item in result.unscored)
            message = _("%(operator)s has no score for: %(items)s") % {"operator": result.entrant, "items": items}
            yield Blocker(message, result.get_absolute_url())


@transaction.atomic
def publish(*, actor: User, appraisal: Appraisal, seen: str) -> Appraisal:
    """Closes the round for good. `seen` is the `stamp_of` the results that the supervisor was looking at."""
    actor.require(Role.SUPERVISOR)
    appraisal = _lock(appraisal)
    found = standings(appraisal)
    refuse_if_any(publishing_blockers(found))
    if seen != stamp_of(appraisal, found):
        raise Refused(_("The scores or the terms have changed since you looked. Check the results again."))
    appraisal.published_at = timezone.now()
    appraisal.save()
    bound = audit.bind(appraisal, "name", "starts_on", "ends_on", "weights", "basis")
    audit.record(actor, "appraisal.publish", appraisal, bound=bound)
    for result in found:
        _freeze(actor, result)
        staff = people(*OPERATOR_STAFF, organisation=result.entrant.operator_id)
        text = in_both(_("%(round)s: your company's result is published."), round=appraisal.name)
        notify(staff, text, result.get_absolute_url())
    text = in_both(_("%(round)s: the results are published."), round=appraisal.name)
    notify(people(*REGULATOR_STAFF).exclude(pk=actor.pk), text, appraisal.get_absolute_url())
    return appraisal


def _freeze(actor: User, result: Result) -> None:
    """The audit's check of the chain then shows any later change to these rows."""
    entrant = result.entrant
    entrant.published_name, entrant.total, entrant.rank = entrant.operator.name, result.total, result.rank
    entrant.save()
    catch_up(entrant)
    for item, topics in gather(actor, entrant).items():
        score = result.scores[item]
        score.evidence = [topic.to_json() for topic in topics]
        score.save(update_fields=["evidence"])
        fields = ("item", "value", "comment", "evidence", "entrant.operator_id", "entrant.total", "entrant.rank")
        audit.record(actor, "appraisal.freeze", entrant.appraisal, bound=audit.bind(score, *fields))


@transaction.atomic
def discard(*, actor: User, appraisal: Appraisal, reason: str) -> None:
    """A round that will not be published. Its scores stay in the audit log."""
    actor.require(Role.SUPERVISOR)
    appraisal = _lock(appraisal)
    audit.record(actor, "appraisal.discard", appraisal, name=appraisal.name, reason=reason)
    appraisal.delete()
