"""What a procedure is declared with. Buttons, API actions, permissions, diagrams and tests all read these steps."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, Literal, TypeVar, cast

from django import forms
from django.utils import timezone
from django.utils.functional import lazy
from django_fsm import RETURN_VALUE, transition

from forms_tables.rules.limits import Setting
from forms_tables.rules.rulebook import Rulebook
from forms_tables.text import Text
from inspections.accounts.models import PARTY_OF, Party, User
from inspections.cases.models import Audience, Case
from inspections.cases.papers import Paper
from inspections.cases.states import State
from inspections.common.errors import Blocker
from inspections.common.forms import shown
from inspections.documents.models import DECISIONS
from inspections.rulebook.selectors import book_on
from inspections.sheets.models import Dossier
from inspections.systems.models import System
from inspections.systems.services import change_system

if TYPE_CHECKING:
    _Model = Case
else:
    _Model = object  # stretches are plain mixins; each kind adds `Case`

Data = dict[str, Any]
Guard = Callable[[Any], Iterable[Blocker]]
Method = TypeVar("Method", bound=Callable[..., Any])


class CaseForm(forms.Form):
    """One form serves a step's page and its API call."""

    def __init__(self, case: Any, **options: Any) -> None:
        super().__init__(**options)
        self.case = case
        self.prepare()

    def prepare(self) -> None:
        """Fit the fields to the case."""

    def lines(self) -> list[tuple[object, object]]:
        """What was given, for the history."""
        data = self.cleaned_data
        given = [name for name in self.fields if data.get(name) not in (None, "", [])]
        return [(self.fields[name].label, lazy(shown, str)(self.fields[name], data[name])) for name in given]


@dataclass(frozen=True)
class Step:
    name: str
    source: str
    targets: tuple[str, ...]
    roles: tuple[str, ...]
    label: object
    hint: object
    needs: tuple[Guard, ...]
    form: type[CaseForm]
    letter: str  # the purpose of the letter that goes with it
    style: Literal["main", "other", "grave"]  # `main` moves the case on, and says whose move it is
    audience: str  # who may read what was typed for it

    @property
    def decides(self) -> bool:
        """Such a step is taken by signing its letter; any other is followed by a draft of one."""
        return self.letter in DECISIONS

    @property
    def parties(self) -> set[str]:
        return {PARTY_OF[role] for role in self.roles}


def step(
    source: str | Sequence[str],
    target: str | Sequence[str],
    roles: str | Sequence[str],
    label: object,
    *,
    hint: object = "",
    needs: Sequence[Guard] = (),
    form: type[CaseForm] = CaseForm,
    letter: str = "",
    style: Literal["main", "other", "grave"] = "main",
    audience: str = Audience.ALL,
) -> Callable[[Method], Method]:
    """Declare a method `(self, actor, data)` as a transition. With several targets, it returns the one to take."""

    def declare(method: Method) -> Method:
        name, targets = method.__name__.removesuffix("_"), _several(target)
        goes_to = RETURN_VALUE(*targets) if targets[1:] else targets[0]
        for state in _several(source):
            declared = Step(
                name, state, targets, _several(roles), label, hint, tuple(needs), form, letter, style, audience
            )
            method = transition("state", state, goes_to, custom={"step": declared})(method)
        return method

    return declare


def _several(values: str | Sequence[str]) -> tuple[str, ...]:
    return (str(values),) if isinstance(values, str) else tuple(map(str, values))


class Procedure(_Model):
    wish: ClassVar[Text]  # what the applicant wants, in their words
    basis: ClassVar[Text]  # the articles that it rests on
    place: ClassVar[int]  # in lists of procedures
    opened_as: ClassVar[str] = Party.OPERATOR
    questions: ClassVar[type[CaseForm]] = CaseForm
    fee_rules: ClassVar[tuple[Setting, ...]] = ()  # all that it can cost
    receipt_due: ClassVar[Literal["submit", "decision"]] = "decision"
    copies_county: ClassVar[tuple[str, ...]] = ()  # letters besides the notice of a visit that the counties get too
    has_own_tables: ClassVar[bool] = False
    has_clock: ClassVar[bool] = False  # whether the regulator owes a decision within the legal period

    @classmethod
    @cache
    def steps(cls) -> tuple[Step, ...]:
        """Those that can be reached from a draft: a stretch also names states that this procedure never enters."""
        field: Any = Case._meta.get_field("state")
        declared = [found.custom["step"] for found in field.get_all_transitions(cls)]
        reached = {str(State.DRAFT)}
        while fresh := {target for one in declared if one.source in reached for target in one.targets} - reached:
            reached |= fresh
        order, styles = State.values.index, ("main", "other", "grave").index
        return tuple(
            sorted(
                (one for one in declared if one.source in reached),
                key=lambda one: (order(one.source), styles(one.style), order(one.targets[0])),
            )
        )

    @classmethod
    def steps_from(cls, state: str) -> list[Step]:
        return [one for one in cls.steps() if one.source == state]

    @classmethod
    def states(cls) -> list[State]:
        used = {state for one in cls.steps() for state in (one.source, *one.targets)}
        return [state for state in State if state in used]

    @classmethod
    def mover(cls, state: str) -> str:
        """The party whose move it is; empty once the case is closed."""
        return next((party for one in cls.steps_from(state) if one.style == "main" for party in one.parties), "")

    @classmethod
    def bar_to_starting(cls, system: System) -> object:
        """Why this system cannot open such a case, if it cannot."""
        return None

    def book(self) -> Rulebook:
        """Fees and periods are those in force when the case was submitted."""
        day = timezone.localdate(self.submitted_at, timezone.get_default_timezone())
        return self.shelf.book_on(day) if self.shelf else book_on(day)

    def charges(self) -> list[tuple[Setting, int]]:
        """The fees that its answers call for, and how many times each."""
        return [(rule, 1) for rule in self.fee_rules]

    def fees(self) -> list[tuple[Text, int]]:
        book = self.book()
        return [(rule.label, amount) for rule, times in self.charges() if (amount := book.whole(rule) * times)]

    def own_papers(self) -> Sequence[Paper]:
        return ()

    def papers(self) -> list[Paper]:
        receipt = Paper("receipt", Text("審查費繳費收據", "Fee receipt"), self.receipt_due, receipt=True)
        return [*([receipt] if self.fees() else []), *self.own_papers()]

    def bars_to_submitting(self) -> Iterable[Blocker]:
        return ()

    def earlier_tables(self) -> Dossier | None:
        """A dossier whose points and instruments its own starts from."""
        return None

    def skipped_states(self) -> Collection[str]:
        """The stages that its answers should spare it."""
        return ()

    def remarks(self) -> list[tuple[object, object]]:
        """What follows from its answers, for whoever reviews them."""
        return []

    def take_effect(self, actor: User, data: Data) -> None:
        """On approval or filing, bring the system up to date."""
        system = System.objects.select_for_update().get(pk=self.system_id)
        change_system(
            actor=actor, system=system, on_record=True, **self.changes_to(system.facts()), **self.grants(data)
        )

    def grants(self, data: Data) -> dict[str, Any]:
        """Changes to the system that follow from the decision, rather than from the application."""
        return {}

    def approval_terms(self, data: Data) -> list[str]:
        """Paragraphs for the letter that say just what is approved."""
        return []


def in_dollars(fees: Iterable[tuple[Text, int]]) -> list[tuple[Text, str]]:
    """Grouped by thousands here, since Django's Chinese formats have no separator."""
    return [(label, f"NT${amount:,}") for label, amount in fees]


def all_procedures() -> dict[str, type[Procedure]]:
    kinds = cast(Iterable[type[Procedure]], Case.kinds.values())
    return {kind.code: kind for kind in sorted(kinds, key=lambda kind: kind.place)}


def procedure_of(case: Case) -> Procedure:
    assert isinstance(case, Procedure)
    return case
