"""Taking a case through its procedure as its people would, by the services that the pages call."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Self

from django.utils import timezone

from catv_inspect.demo.applications import answers_for, form_for
from catv_inspect.demo.cast import Cast
from forms_tables.examples import filled, spoiled
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import Party
from inspections.accounts.selectors import county_officials
from inspections.cases.attachments import attach, missing_papers
from inspections.cases.models import Case
from inspections.common.queue import run_due
from inspections.documents.booklets import seal_own_dossier, sign_booklet
from inspections.documents.models import Letter
from inspections.documents.selectors import live_booklet, next_slot, possible_signers
from inspections.procedures.actions import act, find_step
from inspections.procedures.decisions import draft_decision, sign_letter
from inspections.procedures.machine import Procedure, all_procedures, procedure_of
from inspections.procedures.starting import start_case
from inspections.sheets.assessment import Assessment
from inspections.sheets.dossiers import dossier_of
from inspections.sheets.models import Dossier
from inspections.sheets.rulings import rule_on
from inspections.sheets.services import save_sheet
from inspections.systems.models import System
from inspections.visits.selectors import attendances
from inspections.visits.services import record_construction

PLACEHOLDER = "本檔案為示範用之虛構附件。\n".encode()

Adjust = Callable[[dict[str, Any]], None]  # changes a sheet that has been filled in, before it is saved


@dataclass
class Walker:
    """`settle` returns once no job is left; by default it runs them in this process."""

    cast: Cast
    case: Procedure
    settle: Callable[[], object] = run_due
    adjustments: list[Adjust] = field(default_factory=list)

    @classmethod
    def start(
        cls, cast: Cast, system: System, kind: str, settle: Callable[[], object] = run_due, **answers: Any
    ) -> Self:
        opener = cast.officer if all_procedures()[kind].opened_as == Party.REGULATOR else cast.engineer
        return cls(
            cast,
            start_case(actor=opener, system=system, kind=kind, answers=answers_for(kind, system) | answers),
            settle,
        )

    def refresh(self) -> Procedure:
        self.settle()
        self.case = procedure_of(Case.objects.get(pk=self.case.pk))
        return self.case

    def attach_papers(self, *dues: str) -> None:
        for paper in missing_papers(self.case, *dues):
            pages = "第1頁上方" if paper.pages else ""
            attach(
                actor=self.cast.engineer,
                case=self.case,
                paper=paper.key,
                name=f"{paper.label.zh}（虛構）.txt",
                content=PLACEHOLDER,
                pages=pages,
            )

    def dossier(self, party: str) -> Dossier:
        found = dossier_of(self.refresh(), party)
        assert found is not None
        return found

    def fill(self, party: str, fail: str = "") -> None:
        """Fill in every blank sheet. With `fail`, the first sheet of that table gets a failing reading."""
        assessment = Assessment(self.dossier(party))
        actor = self.cast.engineer if party == Party.OPERATOR else self.cast.officer
        for standing in assessment.standings:
            sheet = standing.sheet
            if sheet.version or standing.carried_from:
                continue
            content = filled(standing.content, assessment.basis.plan, on=timezone.localdate(), seed=str(sheet.pk))
            for adjust in self.adjustments:
                adjust(content)
            if sheet.table == fail:
                content, fail = spoiled(content), ""
            save_sheet(actor=actor, sheet=sheet, header=content["header"], rows=content["rows"])
        self.refresh()

    def sign(self, party: str, most: int | None = None) -> None:
        """Add the booklet's next signatures, each by the first person who can."""
        for _turn in itertools.islice(itertools.count(), most):
            booklet = live_booklet(self.dossier(party))
            slot = next_slot(booklet)
            if booklet is None or booklet.file is None or slot is None:
                return
            sign_booklet(actor=possible_signers(slot)[0], document=booklet, seen=booklet.file.sha256)

    def prepare(self) -> None:
        """All that `submit` waits for."""
        self.attach_papers("submit")
        if self.case.has_own_tables:
            if not self.dossier(Party.OPERATOR).sealed_at:
                self.fill(Party.OPERATOR)
                seal_own_dossier(actor=self.cast.engineer, dossier=self.dossier(Party.OPERATOR))
            self.sign(Party.OPERATOR)

    def rule(self, party: str) -> None:
        dossier = self.dossier(party)
        if findings := [
            (standing.sheet.pk, finding.key)
            for standing, finding in Assessment(dossier).to_rule_on()
            if not finding.ruling
        ]:
            rule_on(
                actor=self.cast.officer,
                dossier=dossier,
                findings=findings,
                verdict=Verdict.PASS,
                reason="目視畫面無干擾（虛構）",
            )

    def measure(self, fail: str = "") -> None:
        """All that `conclude` waits for."""
        self.fill(Party.REGULATOR, fail)
        self.rule(Party.REGULATOR)
        for attendance in attendances(self.case):
            if self.case.construction_check and attendance.construction_sound is None:
                official = county_officials([attendance.county])[0]
                record_construction(actor=official, attendance=attendance, sound=True, note="纜線附掛符合規定（虛構）")

    def issue_letters(self) -> None:
        for letter in Letter.objects.drafts().filter(case=self.case):
            sign_letter(actor=self.cast.supervisor, letter=letter, version=letter.version)

    def get_ready_for(self, action: str, fail: str = "") -> None:
        if action == "submit":
            self.prepare()
        elif action in ("schedule", "pass_on_paper"):
            self.attach_papers("decision", "visit")
        elif action == "conclude":
            self.measure(fail)
        elif action in ("record_pass", "record_fail"):
            self.sign(Party.REGULATOR)
        if action in ("acknowledge", "pass_on_paper") and self.case.has_own_tables:
            self.rule(Party.OPERATOR)

    def take(self, action: str, *, fail: str = "", issue: bool = True, **typed: Any) -> Self:
        """Do what the step waits for, take it as the first role that may, and have its letter signed."""
        self.get_ready_for(action, fail)
        step, data = find_step(self.refresh(), action), form_for(action, self.case) | typed
        if step.decides:
            draft_decision(actor=self.cast.officer, case=self.case, action=action, data=data)
        else:
            act(actor=getattr(self.cast, step.roles[0]), case=self.case, action=action, data=data)
        if issue:
            self.issue_letters()
        self.refresh()
        return self

    def walk(self, path: str, fail: str = "visit") -> Self:
        """Take steps named in a line. A visit that is followed by `record_fail` is made to fail in table `fail`."""
        actions = path.split()
        for action, following in zip(actions, [*actions[1:], ""], strict=True):
            self.take(action, fail=fail if following == "record_fail" else "")
        return self
