"""A country's casework: cases walked through the real services, and then copied to 100 systems over ten years."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from datetime import timedelta
from random import Random
from typing import Any, Self
from unittest.mock import patch

from django.utils import timezone

from benchmarks._copying import Copy, copy_cases, in_bulk
from catv_inspect.demo.cast import DIGITAL_SYSTEM, LICENSED, MIXED_SYSTEM, Cast, assemble
from catv_inspect.demo.readings import leaks
from catv_inspect.demo.walking import Walker
from forms_tables import places
from forms_tables.printing.boxes import Box, Rendered
from inspections.accounts.models import Party, Role, User
from inspections.cases.models import Case
from inspections.cases.services import post_message
from inspections.documents.booklets import seal_own_dossier
from inspections.systems.models import System

SYSTEMS, OFFICERS, OPEN_CASES, DAYS = 100, 8, 300, 3650
_ROADS = [f"{name}路" for name in "中山 中正 民生 民權 光復 忠孝 仁愛 信義 和平 復興 建國 成功".split()]  # noqa: SIM905
_VISIT = "schedule start_visit conclude"
# A kind, its path, and its share of the closed cases in a hundred.
_WALKS = [
    ("leakage_report", "submit acknowledge", 20),
    ("self_inspection", "submit acknowledge", 2),
    ("scrambling_notice", "submit return submit acknowledge", 33),
    ("chief_engineer", "submit accept pass_on_paper approve", 20),
    ("topology", "submit return submit accept reject", 10),
    ("channel_20", "submit accept pass_on_paper approve", 5),
    ("spot_check", f"open {_VISIT} record_pass close", 8),
    ("channel_19", f"submit accept pass_review {_VISIT} record_pass approve", 2),
]
_TWO_ROUNDS = f"submit return submit accept {_VISIT} record_fail reapply {_VISIT} record_pass apply_for_licence approve"
_ONE_ROUND = f"submit accept {_VISIT} record_pass"
_LARGE = DIGITAL_SYSTEM | {
    "subscribers": 200_000,
    "digital": [*range(23, 95), *range(100, 118)],
    "test_points": [{"location": f"示範區青禾街{n}號（虛構）", "end_of_line": n % 3 == 0} for n in range(1, 61)],
}


@contextmanager
def _plain_paper() -> Iterator[None]:
    """No page reads a PDF, so none is typeset or signed."""
    slots = ["tester", "chief", "inspector", "supervisor", *(f"county_{code}" for code in places.counties())]
    blank = Rendered(b"%PDF", 1, tuple(Box(slot, "signature", 0, (0, 0, 200, 70)) for slot in slots))
    with ExitStack() as stack:
        for name, stand_in in {
            "forms_tables.printing.render.render_booklet": lambda *_, **__: blank,
            "forms_tables.printing.letters.render_letter": lambda *_, **__: blank,
            "forms_tables.printing.stamps.render_stamp": lambda *_, **__: b"",
            "inspections.documents.pades.place_fields": lambda pdf, *_, **__: pdf,
            "inspections.documents.pades.sign": lambda pdf, *, slot, **__: pdf + slot.encode(),
        }.items():
            stack.enter_context(patch(name, stand_in))
        yield


@dataclass
class Nation:
    cast: Cast
    homes: list[dict[str, Any]] = field(default_factory=list)  # what a copy takes from each system
    officers: list[int] = field(default_factory=list)
    ordinary: list[int] = field(default_factory=list)  # cases as they stood at each point of their walks
    large: list[int] = field(default_factory=list)  # the same, of a large system's licensing
    closed: dict[int, int] = field(default_factory=dict)  # with their shares
    copies: int = 0

    @classmethod
    def found(cls) -> Self:
        nation = cls(assemble())
        nation.walk()
        nation.people()
        return nation

    def _home(self, system: System, engineer: User, chief: User, official: User) -> dict[str, Any]:
        facts = {key: system.facts()[key] for key in ("name", "company", "townships", "counties")}
        people = {"engineer": engineer.pk, "chief": chief.pk, "official": official.pk}
        return {"system": system.pk, "facts": facts, "county": system.counties[0], **people}

    def _copy(self, source: int, home: dict[str, Any], officer: int, age: int = 0) -> Copy:
        self.copies += 1
        n, year = self.copies, (timezone.localdate() - timedelta(days=age)).year - 1911
        return Copy(n + 100, source, age, year, _ROADS[n % len(_ROADS)], officer=officer, **home)

    def _walk(self, system: System, kind: str, path: str, kept: list[int]) -> int:
        cast, walker = self.cast, Walker.start(self.cast, system, kind)
        walker.adjustments.append(leaks("示範區", (24.8, 120.97), [12, 35] if kind == "leakage_report" else [8]))
        home, actions = self._home(system, cast.engineer, cast.chief_engineer, cast.county), path.split()

        def keep() -> None:
            copy = self._copy(walker.refresh().pk, home, cast.officer.pk)
            copy_cases([copy])
            kept.append(copy.case_id)

        if walker.case.has_own_tables:
            walker.fill(Party.OPERATOR)
            keep()
            seal_own_dossier(actor=cast.engineer, dossier=walker.dossier(Party.OPERATOR))
        keep()
        for action, following in zip(actions, [*actions[1:], ""], strict=True):
            if action == "conclude":
                walker.measure("12" if following == "record_fail" else "")
                keep()
            walker.take(action)
            if action in ("accept", "schedule", "reapply"):
                for author in (cast.officer, cast.engineer):
                    post_message(actor=author, case=walker.case, text="請確認測試點之地址（虛構）", internal=False)
            keep()
        return walker.case.pk

    def walk(self) -> None:
        cast = self.cast
        licensed = cast.add_system("晴川本部（虛構）", MIXED_SYSTEM)
        with _plain_paper():
            for kind, path, share in _WALKS:
                self.closed[self._walk(licensed, kind, path, self.ordinary)] = share
            self._walk(cast.add_system("晴川東區（虛構）"), "new_system", _TWO_ROUNDS, self.ordinary)
            self._walk(cast.add_system("晴川都會（虛構）", _LARGE), "new_system", _ONE_ROUND, self.large)
        self.homes.append(self._home(licensed, cast.engineer, cast.chief_engineer, cast.county))

    def people(self) -> None:
        cast, random, today = self.cast, Random(0), timezone.localdate()
        regulator = cast.officer.organisation
        hired = (cast.hire(f"officer{n}", f"承辦{n}", Role.OFFICER, regulator) for n in range(1, OFFICERS))
        self.officers = [officer.pk for officer in (cast.officer, *hired)]
        officials = {cast.county.county: cast.county}
        for code, name in places.counties().items():
            if code not in officials:
                government = cast.found(Party.COUNTY, f"{name.zh}政府（示範用）", county=code)
                officials[code] = cast.hire(f"county{code}", "周示範", Role.COUNTY, government)
        for n in range(SYSTEMS - System.objects.count()):
            operator = cast.found(Party.OPERATOR, f"第{n}有線電視股份有限公司（虛構）")
            engineer = cast.hire(f"engineer{n}", "王示範", Role.ENGINEER, operator)
            chief = cast.hire(f"chief{n}", "林示範", Role.CHIEF_ENGINEER, operator)
            townships = DIGITAL_SYSTEM["townships"] if n < 4 else [random.choice(list(places.townships()))]
            system = cast.add_system(f"第{n}系統（虛構）", DIGITAL_SYSTEM | LICENSED, engineer, townships=townships)
            for kind in range(4):
                instrument = system.instruments.create(kind="other", model=f"虛構{kind}型")
                instrument.calibrations.create(calibrated_on=today - timedelta(days=random.randrange(380)))
            for year in range(10 * (n % 3 == 0)):
                ends = today + timedelta(days=n * 3 - 365 * year)
                system.permits.create(channel=15, starts_on=ends - timedelta(days=364), ends_on=ends, reference="虛構")
            self.homes.append(self._home(system, engineer, chief, officials[system.counties[0]]))

    def grow(self, cases: int) -> None:
        """To so many in all. The open ones are the same whatever the number."""
        kept = Case.objects.filter(pk__in=self.ordinary).order_by("pk")
        moving = [case.pk for case in kept if not case.closed]
        random = Random(0)

        def scattered(source: int, age: int) -> Copy:
            return self._copy(source, random.choice(self.homes), random.choice(self.officers), age)

        more = OPEN_CASES - len(moving) - len(self.large)
        ages = sorted((random.randrange(70) for _ in range(more)), reverse=True)
        recent = [scattered(random.choice(moving), age) for age in ages]
        past = cases - more - Case.objects.count()
        sources = random.choices(list(self.closed), list(self.closed.values()), k=past)
        history = [scattered(source, DAYS - DAYS * place // past) for place, source in enumerate(sources)]
        with in_bulk():
            copy_cases(history, as_history=True)
            copy_cases([copy._replace(n=copy.n + more + past) for copy in recent])
