"""Fifty people with work to do, and what became of it."""

import json
import subprocess
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

from django.conf import settings
from django.test import Client
from django.utils import timezone

from benchmarks._crowd import Diary, Failed, Person, TimeUp, Write, countersign, oversee, report_survey, type_readings
from benchmarks._site import COMMAND
from catv_inspect.demo.cast import MIXED_SYSTEM, assemble
from catv_inspect.demo.walking import Walker
from inspections.accounts.models import Party, Role, User
from inspections.cases.models import Event
from inspections.common.models import AuditEntry, Job
from inspections.common.queue import UNFINISHED
from inspections.documents import pades
from inspections.documents.authority.keys import trusted_roots
from inspections.documents.booklets import seal_own_dossier
from inspections.documents.models import Document
from inspections.sheets.assessment import Assessment
from inspections.sheets.cells import Content, texts
from inspections.sheets.jobs import open_dossiers
from inspections.sheets.models import Sheet

COMPANIES, TYPISTS = 6, 4  # each also has an engineer who reports, and a chief
READERS = {Role.OFFICER: 6, Role.SUPERVISOR: 4, Role.COUNTY: 4}
_TYPED = ("3", "cnr")


def _texts(sheet: Sheet) -> dict[str, dict[str, str]]:
    return texts(sheet.declaration, Content.of(sheet))


def in_sequence(first: str, writes: Sequence[Write], last: str) -> int:
    """How many of a cell's writes lead one to the next from its first text. None, unless they end at its last."""
    following, text, steps = {write.old: write for write in writes}, first, 0
    while write := following.pop(text, None):
        text, steps = write.new, steps + 1
    return steps if text == last else 0


class Office:
    def __init__(self) -> None:
        self.cast, self.diary = assemble(), Diary()
        self.work: list[tuple[Person, Callable[[Person], None]]] = []
        self.cases, self.submitted = list[int](), list[int]()
        for number in range(COMPANIES):
            self._found_company(number)
        for role, many in READERS.items():
            work = partial(oversee, cases=self.cases, submitted=self.submitted if role == Role.OFFICER else [])
            for number in range(many):
                employer = getattr(self.cast, role).organisation
                self._employ(self.cast.hire(f"{role}{number}", "周示範", role, employer), work)
        self.before = {sheet.pk: _texts(sheet) for sheet in Sheet.objects.all()}
        self.began = timezone.now()

    def _employ(self, user: User, work: Callable[[Person], None]) -> None:
        client = Client()
        client.force_login(user)
        self.work.append((Person(user.pk, client.cookies[settings.SESSION_COOKIE_NAME].value, self.diary), work))

    def _found_company(self, number: int) -> None:
        """Its typists all work in one dossier, two to a sheet. A first report awaits its chief."""
        company = self.cast.found(Party.OPERATOR, f"第{number}有線電視股份有限公司（虛構）")
        chief = self.cast.hire(f"chief{number}", "林示範", Role.CHIEF_ENGINEER, company)
        reporter, *typists = (
            self.cast.hire(f"engineer{number}-{n}", f"王示範{n}", Role.ENGINEER, company) for n in range(TYPISTS + 1)
        )
        system = self.cast.add_system(f"第{number}系統（虛構）", MIXED_SYSTEM, reporter)
        report = Walker.start(replace(self.cast, engineer=reporter), system, "leakage_report")
        report.fill(Party.OPERATOR)
        dossier = report.dossier(Party.OPERATOR)
        tray = [(report.case.pk, seal_own_dossier(actor=reporter, dossier=dossier).pk)]
        report.sign(Party.OPERATOR, most=1)
        survey = _texts(dossier.sheets.get())
        self._employ(reporter, partial(report_survey, system=system.pk, survey=survey, tray=tray))
        self._employ(chief, partial(countersign, tray=tray, submitted=self.submitted, seen=self.cases))
        walker = Walker.start(replace(self.cast, engineer=reporter), system, "self_inspection")
        table, key = _TYPED
        sheets = list(walker.dossier(Party.OPERATOR).sheets.filter(table=table))
        for place, typist in enumerate(typists):
            self._employ(typist, partial(type_readings, case=walker.case.pk, sheet=sheets[place // 2].pk, key=key))

    def run(self, port: int, seconds: float) -> None:
        def keep_at(person: Person, work: Callable[[Person], None]) -> None:
            person.port = port
            while True:
                try:
                    work(person)
                except Failed as error:
                    self.diary.errors.append(str(error))
                except TimeUp:
                    return

        self.diary.ends = time.monotonic() + seconds
        with ThreadPoolExecutor(len(self.work)) as pool:
            list(pool.map(keep_at, *zip(*self.work, strict=True)))

    def wait_for_jobs(self, patience: float = 120) -> list[float]:
        """The seconds from asking for each of the cases' jobs to its end."""
        start = time.monotonic()
        while Job.objects.filter(state__in=UNFINISHED).exists() and time.monotonic() < start + patience:
            time.sleep(0.1)
        jobs = Job.objects.filter(subject__startswith="case:", created_at__gte=self.began)
        return [((job.finished_at or timezone.now()) - job.created_at).total_seconds() for job in jobs]

    def writes_kept(self) -> int:
        """Those that are in the audit log once, and on the way to what their cell now holds."""
        logged = Counter(
            Write(int(subject.partition(":")[2]), *edit)
            for subject, details in AuditEntry.objects.filter(action="sheet.edit").values_list("subject", "details")
            for edit in details["cells"]
        )
        by_cell = defaultdict(list)
        for write in self.diary.writes:
            by_cell[write[:3]].append(write)
        after, kept = {sheet.pk: _texts(sheet) for sheet in Sheet.objects.all()}, 0
        for (sheet, row, key), writes in by_cell.items():
            first, last = (cells.get(sheet, {}).get(row, {}).get(key, "") for cells in (self.before, after))
            kept += in_sequence(first, [write for write in writes if logged[write] == 1], last)
        return kept

    def signatures_kept(self) -> int:
        """Those that are in their signer's box, in a stored PDF that verifies."""
        sound, roots = set(), [trusted_roots()]
        for document in Document.objects.filter(pk__in=[pk for pk, _signer in self.diary.signatures]):
            report = pades.verify(document.file.read() if document.file else b"", roots)
            names = {one.slot: one.name for one in report.signatures if report.ok}
            for slot in document.slots.select_related("signer"):
                if slot.signer and names.get(slot.field_name) == slot.signer.name:
                    sound.add((document.pk, slot.signer.pk))
        return sum(signature in sound for signature in self.diary.signatures)

    def steps_kept(self) -> int:
        taken = Counter(Event.objects.values_list("case", "action"))
        return sum(taken[step] == 1 for step in self.diary.steps)

    def faults(self) -> Iterator[str]:
        """What no request showed."""
        for job in Job.objects.exclude(state=Job.State.DONE, attempts=1).exclude(name="pulse", attempts__lte=1):
            yield f"Job {job.name} is {job.state} after {job.attempts} tries. {job.error}"
        for dossier in open_dossiers():
            yield from (f"Sheet {sheet.pk} is not judged" for sheet in Assessment(dossier).unjudged)
        audit = subprocess.run([*COMMAND, "audit", "--json"], capture_output=True, text=True, check=False)
        if audit.returncode or json.loads(audit.stdout)["waiting"]:
            yield f"The audit is not clean: {audit.stdout}{audit.stderr}"
