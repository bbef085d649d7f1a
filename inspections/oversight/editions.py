"""Publishing an edition of the rulebook, and seeing first what it would do."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.dates import roc_long
from forms_tables.rules.limits import Limit, Rule
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Verdict, worst
from forms_tables.tables.judging import judge
from forms_tables.text import Text, join
from inspections.accounts.models import OPERATOR_STAFF, REGULATOR_STAFF, Role, User
from inspections.accounts.selectors import people
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.notifications import notify
from inspections.common.wording import in_both
from inspections.documents.issuing import require_printable
from inspections.rulebook.catalogue import rule_groups, unit_of
from inspections.rulebook.models import Edition
from inspections.rulebook.selectors import book_on
from inspections.sheets.access import visible_dossiers
from inspections.sheets.assessment import Assessment, rulings_of
from inspections.sheets.differences import Difference
from inspections.sheets.jobs import open_dossiers, rejudge_open_dossiers
from inspections.sheets.models import Dossier, Sheet


class Shift(NamedTuple):
    dossier: Dossier
    before: Verdict
    after: Verdict
    sheets: list[tuple[Sheet, Verdict, Verdict]]


def _in_words(rule: Rule) -> object:
    value = f"{rule.describe()} {unit_of(rule)}".strip() if rule.describe() else _("Not set")
    if isinstance(rule, Limit) and rule.allowance is not None:
        return f"{value}\n{_('Allowance')} {rule.describe_allowance()}"
    return value


def changed_rules(old: Rulebook, new: Rulebook) -> list[Difference]:
    """Each under its group's title, since several tables have a limit called “Level”."""
    found = [
        Difference(join([title, rule.label], Text("：", ": ")), _in_words(old[rule]), _in_words(new[rule]))
        for title, rules in rule_groups()
        for rule in rules
        if old[rule] != new[rule]
    ]
    if old.lots != new.lots:
        before, after = ("; ".join("/".join(map(str, lot)) for lot in book.lots) for book in (old, new))
        found.append(Difference(_("Lot-size table for construction checks"), before, after))
    return found


def shifts(candidate: Rulebook) -> Iterator[Shift]:
    """The open dossiers in which a sheet would be judged otherwise."""
    today = book_on()
    for dossier in open_dossiers():
        assessment, verdicts = Assessment(dossier), []
        floor = [Verdict.INCOMPLETE for item in assessment.items if item.gaps]
        for standing in assessment.standings:
            if not standing.carried_from:
                before, after = (
                    judge(standing.content, book).ruled(rulings_of(standing.sheet)).verdict
                    for book in (today, candidate)
                )
                verdicts.append((standing.sheet, before, after))
        if changed := [line for line in verdicts if line[1] != line[2]]:
            yield Shift(
                dossier,
                worst([*floor, *(line[1] for line in verdicts)]),
                worst([*floor, *(line[2] for line in verdicts)]),
                changed,
            )


def preview_edition(user: User, terms: Mapping[str, Any]) -> dict[str, Any]:
    """`terms` are as for `publish_edition`. Dossiers that the user may not see are only counted."""
    candidate = Edition(name=terms["name"], values=terms["values"], lots=terms["lots"]).book
    found = list(shifts(candidate))
    moved = visible_dossiers(user).filter(pk__in=[shift.dossier.pk for shift in found])
    seen = set(moved.values_list("pk", flat=True))
    return {
        "rules": changed_rules(book_on(terms["effective_on"]), candidate),
        "shifts": [shift for shift in found if shift.dossier.pk in seen],
        "private": len(found) - len(seen),
    }


@transaction.atomic
def publish_edition(
    *,
    actor: User,
    name: str,
    effective_on: date,
    reason: str,
    values: Mapping[str, Any],
    lots: Sequence[Sequence[int]] = (),
) -> Edition:
    actor.require(Role.SUPERVISOR)
    if effective_on < timezone.localdate():
        raise Refused(_("Give today or a later date."))
    # The name is printed on every booklet and can never be changed, so it would stop all sealing.
    require_printable(name)
    edition, created = Edition.objects.get_or_create(
        name=name,
        defaults={
            "effective_on": effective_on,
            "reason": reason,
            "values": values,
            "lots": list(lots),
            "published_by": actor,
        },
    )
    if not created:
        raise Refused(_("An edition already has this name."))
    published = {"name": name, "effective_on": effective_on, "values": values, "lots": edition.lots, "reason": reason}
    audit.record(actor, "edition.publish", edition, **published, bound=audit.bind(edition, *published))
    text = in_both(
        _("A new edition of the rulebook, %(name)s, is in force from %(day)s."), name=name, day=roc_long(effective_on)
    )
    notify(people(*OPERATOR_STAFF, *REGULATOR_STAFF).exclude(pk=actor.pk), text, reverse("edition", args=[edition.pk]))
    rejudge_open_dossiers.enqueue()
    return edition
