"""A sampling plan in words."""

from collections.abc import Collection

from django.utils.translation import gettext_lazy as _

from forms_tables.rules.channels import as_ranges
from forms_tables.tables import planning
from forms_tables.tables.coverage import Plan
from forms_tables.tables.registry import get_table
from forms_tables.text import Text, join


def _drawn(channels: Collection[int]) -> Text:
    return Text("{which}（共 {n} 個）", "{which} ({n} in all)").format(which=as_ranges(channels), n=len(channels))


def plan_lines(plan: Plan, tables: Collection[str] | None = None) -> list[tuple[object, object]]:
    """What those tables owe, with the channels drawn. With no tables named, the counts of the full set alone."""
    drawn, counts = tables is not None, plan.counts
    owed = [get_table(table_id) for table_id in (planning.full_set(plan) if tables is None else tables)]
    ids, lines = {table.id for table in owed}, list[tuple[object, object]]()
    if any(table.coverage.per_point for table in owed):
        lines.append(
            (
                _("Test points"),
                _("%(points)s, of which at least %(ends)s at the end of a line")
                % {"points": counts.points, "ends": counts.end_of_line},
            )
        )
    samples = (
        (_("Analog channels sampled"), plan.analog, ids & {"3", "4", "5", "6", "7", "11", "14"}),
        (_("Digital channels sampled"), plan.digital, "12" in ids),
        (_("Scrambled programmes sampled"), plan.scrambled, "10" in ids),
    )
    lines += [
        (label, _drawn(channels) if drawn else len(channels)) for label, channels, used in samples if channels and used
    ]
    if "8" in ids:
        grounds = _("The headend, %(aerial)s aerial and %(drops)s drops") % {
            "aerial": counts.aerial_grounds,
            "drops": counts.drop_grounds,
        }
        lines.append((_("Grounds"), grounds))
    if drawn and lines:
        lines.append((_("Seed of the draw"), plan.seed))
    if not drawn:
        lines.append((_("Tables"), join(table.number or table.name for table in owed)))
    return lines
