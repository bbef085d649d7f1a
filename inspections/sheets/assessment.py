"""How a dossier stands: each sheet's verdict, what its plan still owes, and what keeps it from being sealed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import F, Q, QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.rules.verdicts import Finding, Judgement, Ruling, Verdict, worst
from forms_tables.tables import planning
from forms_tables.tables.coverage import Gap
from forms_tables.tables.judging import judge, missing_to_seal
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Table
from forms_tables.text import BLANK, Text, join
from inspections.accounts.models import Party
from inspections.common.errors import Blocker
from inspections.common.related import loaded, with_related
from inspections.sheets.basis import Basis
from inspections.sheets.cells import MOST_TYPED_ROWS
from inspections.sheets.models import Dossier, Sheet


@dataclass
class Standing:
    sheet: Sheet
    content: dict[str, Any]
    judgement: Judgement | None  # with its rulings; None until a job has judged the sheet as it now is
    carried_from: int | None
    gaps: list[Text]

    @property
    def verdict(self) -> Verdict | None:
        if self.judgement is None:
            return None
        return worst([self.judgement.verdict, Verdict.INCOMPLETE if self.gaps or self.unread else Verdict.PASS])

    @property
    def unread(self) -> Text:
        """Says so, if any cell holds what cannot be stored as a value."""
        count = sum(map(len, self.sheet.unread.values()))
        return Text("有 {n} 格無法辨識，請修正", "Cells that cannot be read: {n}").format(n=count) if count else BLANK

    @cached_property
    def blanks(self) -> list[Text]:
        """What no verdict needs, but a signed form does."""
        return missing_to_seal(self.content)

    @property
    def shown_verdict(self) -> Verdict | None:
        """A cover with empty boxes has no finding, but must not look finished."""
        return self.verdict and worst([self.verdict, *(Verdict.INCOMPLETE for _blank in self.blanks)])

    @property
    def ruled(self) -> list[tuple[Finding, Ruling]]:
        """The rulings that stand. One whose reading has changed since is kept, but decides nothing."""
        findings = self.judgement.findings if self.judgement else ()
        return [(finding, finding.ruling) for finding in findings if finding.ruling]

    @property
    def tally(self) -> list[tuple[Verdict, int]]:
        found = [(verdict, self.judgement.count(verdict)) for verdict in reversed(Verdict)] if self.judgement else []
        return [(verdict, count) for verdict, count in found if count and verdict is not Verdict.PASS]


@dataclass
class Item:
    """One table's sheets."""

    table: Table
    required: bool
    standings: list[Standing]
    gaps: list[Gap]  # all of them, those of single sheets too

    @property
    def own_gaps(self) -> list[Text]:
        return [gap.message for gap in self.gaps if gap.sheet is None]

    @property
    def verdict(self) -> Verdict | None:
        return _worst_of(
            [*(standing.verdict for standing in self.standings), *(Verdict.INCOMPLETE for _gap in self.gaps)]
        )

    @property
    def shown_verdict(self) -> Verdict | None:
        return _worst_of([self.verdict, *(standing.shown_verdict for standing in self.standings)])


def _worst_of(verdicts: Sequence[Verdict | None]) -> Verdict | None:
    return None if None in verdicts else worst(filter(None, verdicts))


class Assessment:
    def __init__(self, dossier: Dossier) -> None:
        self.dossier = dossier
        self.basis = Basis(dossier)

    def _sheets(self) -> QuerySet[Sheet]:
        # A union, since with OR the database would read every dossier's sheets.
        own = self.dossier.sheets.filter(removed=False).order_by().values("pk")
        chosen = Q(pk__in=own.union(Dossier.carried.through.objects.filter(dossier=self.dossier).values("sheet")))
        return Sheet.objects.filter(chosen).annotate(round=F("dossier__round"))

    def _standing(self, sheet: Any) -> Standing:
        evaluation = self.basis.evaluation(sheet)
        content = sheet.content(evaluation.context if evaluation else self.basis.context(sheet))
        judgement = Judgement.from_json(evaluation.judgement).ruled(rulings_of(sheet)) if evaluation else None
        return Standing(sheet, content, judgement, None if sheet.dossier_id == self.dossier.pk else sheet.round, [])

    @cached_property
    def items(self) -> list[Item]:
        by_table = defaultdict(list)
        for sheet in with_related(self._sheets().select_related("evaluation"), "rulings__officer"):
            by_table[sheet.table].append(self._standing(sheet))
        return [
            self._item(table_id, by_table[table_id])
            for table_id in planning.in_order([*by_table, *self.basis.required])
        ]

    def _item(self, table_id: str, standings: list[Standing]) -> Item:
        required, contents = table_id in self.basis.required, [standing.content for standing in standings]
        owes_its_plan = required and (self.dossier.case.sampled or not standings)
        gaps = planning.gaps(self.basis.plan, table_id, contents) if owes_its_plan else []
        for gap in gaps:
            if gap.sheet is not None:
                standings[gap.sheet].gaps.append(gap.message)
        return Item(get_table(table_id), required, standings, gaps)

    def standing_now(self, sheet: Sheet) -> Standing:
        """One sheet's, judged here and now if its job has yet to run, unless it is too long for a page to wait for."""
        others = self._sheets().filter(table=sheet.table).exclude(pk=sheet.pk)
        own = self._standing(sheet)
        if own.judgement is None and len(sheet.rows) <= MOST_TYPED_ROWS:
            own.judgement = judge(own.content, self.basis.book).ruled(rulings_of(sheet))
        # What a sheet owes can depend on the other sheets of its table, but not on their verdicts.
        peers = [Standing(other, other.content(self.basis.context(other)), None, None, []) for other in others]
        if sheet.removed:
            return own
        self._item(sheet.table, sorted([own, *peers], key=lambda standing: standing.sheet.pk))
        return own

    @property
    def standings(self) -> list[Standing]:
        return [standing for item in self.items for standing in item.standings]

    @property
    def verdict(self) -> Verdict | None:
        return self.dossier.sealed_verdict or _worst_of([item.verdict for item in self.items])

    @property
    def shown_verdict(self) -> Verdict | None:
        return self.verdict if self.dossier.sealed_at else _worst_of([item.shown_verdict for item in self.items])

    @property
    def unjudged(self) -> list[Sheet]:
        return [standing.sheet for standing in self.standings if standing.judgement is None]

    def to_rule_on(self) -> list[tuple[Standing, Finding]]:
        """The `review` findings, with those already ruled on, of the sheets that can still change."""
        return [
            (standing, finding)
            for standing in self.standings
            if standing.judgement and not standing.carried_from
            for finding in standing.judgement.findings
            if finding.verdict is Verdict.REVIEW or finding.ruling
        ]

    def blockers(self, *, failed_anyway: bool = False) -> Iterator[Blocker]:
        """What keeps it from being sealed. A visit that has found a failure need not measure everything else."""
        if self.unjudged:
            yield Blocker(_("The latest changes are still being judged."))
            return
        is_visit = self.dossier.party == Party.REGULATOR
        cut_short = is_visit and (failed_anyway or self.verdict is Verdict.FAIL)
        for item in self.items:
            may_be_short = cut_short and item.table.id != "visit"
            if problems := list(self._problems(item, may_be_short)):
                url, message = problems[0]
                more = Text("（另有 {n} 項）", " (and {n} more)").format(n=len(problems) - 1) if problems[1:] else ""
                text = Text("{table}：{message}{more}", "{table}: {message}{more}")
                yield Blocker(text.format(table=item.table.label, message=message, more=more), url)
        if is_visit and (count := sum(not finding.ruling for _standing, finding in self.to_rule_on())):
            yield Blocker(
                _("Findings that await a ruling: %(count)s") % {"count": count},
                reverse("rulings", args=[self.dossier.pk]),
            )

    def _problems(self, item: Item, may_be_short: bool) -> Iterator[tuple[str, Text]]:
        if not may_be_short:
            yield from ((self.dossier.get_absolute_url(), gap) for gap in item.own_gaps)
        for standing in item.standings:
            url, findings = standing.sheet.get_absolute_url(), standing.judgement.findings if standing.judgement else ()
            short = [
                *standing.gaps,
                *(finding.message for finding in findings if finding.verdict is Verdict.INCOMPLETE),
            ]
            if standing.sheet.version == 0:
                if (short or standing.blanks) and not may_be_short:
                    yield url, Text("尚未填寫", "not filled in yet")
                continue
            # The date decides which permits count, so one that is still to come must not be signed.
            if standing.sheet.tested_on and standing.sheet.tested_on > timezone.localdate():
                yield url, Text("測試日期晚於今天", "the date of the test is later than today")
            if standing.unread:
                yield url, standing.unread
            if standing.blanks:
                yield url, Text("尚未填寫{what}", "still to fill in: {what}").format(what=join(standing.blanks))
            if short and not may_be_short:
                yield url, short[0]


def rulings_of(sheet: Sheet) -> dict[str, Ruling]:
    rows = loaded(sheet.rulings, "officer")
    return {row.finding: Ruling(Verdict(row.verdict), row.reason, row.officer.name) for row in rows}


def assessment_of(dossier: Dossier) -> Assessment:
    """The one that a page has made of it, or else a new one."""
    return vars(dossier).get("assessment") or Assessment(dossier)
