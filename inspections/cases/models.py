from collections.abc import Collection, Mapping
from typing import Any, ClassVar, Literal, Self

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django_fsm import FSMField

from forms_tables.tables.coverage import Plan
from forms_tables.text import Text
from inspections.accounts.models import Party, User
from inspections.cases.papers import Paper
from inspections.cases.states import BEING_PREPARED, CLOSED, TONES, State
from inspections.common.models import File
from inspections.common.periods import Calendar
from inspections.common.substrings import SubstringIndex
from inspections.rulebook.shelf import Shelf
from inspections.systems.models import Permit, System


class Case(models.Model):
    """Always loaded as the proxy model of its kind, which holds its procedure and overrides the hooks below."""

    number = models.CharField(max_length=20, unique=True)
    kind = models.CharField(max_length=30)
    state = FSMField(max_length=20, choices=State, default=State.DRAFT)
    system = models.ForeignKey(System, models.PROTECT, related_name="cases")
    opened_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    owner = models.CharField(max_length=12, choices=Party)  # who opened it, and alone sees the draft
    officer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    answers = models.JSONField(default=dict)
    facts = models.JSONField(default=dict)  # the system's, copied at submission
    renews = models.ForeignKey(Permit, models.PROTECT, null=True, related_name="renewals")
    round = models.PositiveSmallIntegerField(default=1)
    failed_in = models.CharField(max_length=20, blank=True)  # the state to which `reapply` leads back
    due_on = models.DateField(null=True)  # for a correction or a remedy
    passed_on = models.DateField(null=True)
    # The regulator's clock: stopped while the case is with the operator, and extended at most once.
    stopped_on = models.DateField(null=True)
    days_stopped = models.PositiveIntegerField(default=0)
    extended = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)
    submitted_at = models.DateTimeField(null=True)  # the first time
    moved_at = models.DateTimeField(default=timezone.now)

    kinds: ClassVar[dict[str, type["Case"]]] = {}
    code: ClassVar[str]
    title: ClassVar[Text]
    county_attends: ClassVar[Literal["must", "may", "no"]] = "no"
    construction_check: ClassVar[bool] = False  # whether each county must record one at the visit
    sampled: ClassVar[bool] = True  # whether its tables owe annex 1's counts
    # Given by a page, so that the rulebook and the rest days are each read once.
    shelf: Shelf | None = None
    calendar: Calendar | None = None

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["state", "kind"]),
            models.Index(fields=["state", "id"]),
            models.Index(fields=["officer", "id"]),
            models.Index(fields=["system", "id"]),
            models.Index(fields=["system", "officer", "submitted_at"]),  # who has handled a system's
            models.Index(fields=["system", "state", "kind"]),  # a system's open ones
            models.Index(fields=["system", "kind", "submitted_at"]),  # a system's latest of a kind
            models.Index(fields=["moved_at", "id"]),
            models.Index(fields=["submitted_at"]),
            SubstringIndex(fields=["number"], name="case_number_pieces"),
        ]

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "code" in vars(cls):
            Case.kinds[cls.code] = cls

    @classmethod
    def from_db(cls, db: str | None, field_names: Collection[str], values: Collection[Any], **options: Any) -> Self:
        case = super().from_db(db, field_names, values, **options)
        case.__class__ = Case.kinds.get(vars(case).get("kind", ""), cls)  # type: ignore[assignment]
        return case

    def __str__(self) -> str:
        return f"{self.number} {self.title}"

    def get_absolute_url(self) -> str:
        return reverse("case", args=[self.pk])

    @property
    def closed(self) -> bool:
        return self.state in CLOSED

    @property
    def tone(self) -> str:
        return TONES.get(self.state, "busy")

    def get_state_display(self) -> str:  # type: ignore[no-redef]
        """Django's own translates every state's name to find one, for each row of a list."""
        return str(State(self.state).label)

    @property
    def subject(self) -> str:
        return f"case:{self.pk}"

    def present_facts(self) -> dict[str, Any]:
        """The system as it is today while the case is being prepared, and as it was submitted after that."""
        return self.system.facts() if self.state in BEING_PREPARED or not self.facts else dict(self.facts)

    def planned_facts(self) -> dict[str, Any]:
        """The system as it will be if the case is approved, which is what a visit measures."""
        facts = self.present_facts()
        return facts | self.changes_to(facts)

    def changes_to(self, facts: Mapping[str, Any]) -> dict[str, Any]:
        return {}

    def papers(self) -> list[Paper]:
        return []

    def tables_for(self, party: str, plan: Plan) -> list[str]:
        """What that party's dossier must hold."""
        return []

    @property
    def measured_in_full(self) -> bool:
        return False

    def known_values(self) -> dict[str, Any]:
        """By table and header key, what its sheets need not ask again."""
        return {}


class SubmittedCounty(models.Model):
    """A county that a system served when one of its cases was handed in. It says where to look for a county's cases."""

    system = models.ForeignKey(System, models.CASCADE, related_name="submitted_counties")
    county = models.CharField(max_length=5)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["county", "system"], name="submitted_county_once")]


class Audience(models.TextChoices):
    ALL = "all"
    OPERATOR = "operator"
    REGULATOR = "regulator"
    INSPECTORS = "inspectors"  # the regulator and the counties


class Event(models.Model):
    """A line of a case's history."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="events")
    action = models.CharField(max_length=40)
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    round = models.PositiveSmallIntegerField()
    state = models.CharField(max_length=20, choices=State)  # after it
    audience = models.CharField(max_length=12, choices=Audience)
    wording = models.JSONField()
    lines = models.JSONField(default=list)  # [label, value], each in both languages
    details = models.JSONField(default=dict, encoder=DjangoJSONEncoder)

    class Meta:
        ordering = ["id"]

    @property
    def text(self) -> Text:
        return Text(**self.wording)

    @property
    def summary(self) -> list[tuple[Text, Text]]:
        return [(Text(**label), Text(**value)) for label, value in self.lines]


class Attachment(models.Model):
    """One version of one of a case's papers."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="attachments")
    paper = models.CharField(max_length=40)
    version = models.PositiveSmallIntegerField()
    file = models.ForeignKey(File, models.PROTECT, related_name="+")
    pages = models.CharField(max_length=200, blank=True)
    uploaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(default=timezone.now)
    released = models.BooleanField(default=False)  # handed in, so that the other parties see it

    class Meta:
        ordering = ["-version"]
        constraints = [models.UniqueConstraint(fields=["case", "paper", "version"], name="one_attachment_a_version")]


class Message(models.Model):
    """To all the parties, or an internal note of the regulator's."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="messages")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    text = models.TextField()
    internal = models.BooleanField()

    class Meta:
        ordering = ["id"]


class Recusal(models.Model):
    case = models.ForeignKey(Case, models.PROTECT, related_name="recusals")
    user = models.ForeignKey(User, models.PROTECT, related_name="recusals")
    reason = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["case", "user"], name="recused_once")]
