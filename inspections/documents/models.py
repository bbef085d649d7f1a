from typing import Self

from cryptography import x509
from django.conf import settings
from django.db import models
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.encoding import iri_to_uri
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from forms_tables import places
from forms_tables.text import Text
from inspections.accounts.models import Party, User
from inspections.cases.models import Case
from inspections.common.models import File
from inspections.common.substrings import FoldedField, SubstringIndex
from inspections.sheets.models import Dossier


class Key(models.Model):
    """A certificate with its private key, encrypted. One with no user is an authority of the installation."""

    class Origin(models.TextChoices):
        OWN = "own"  # made here
        AGENCY = "agency"  # an authority that the environment supplied
        CARD = "card"  # a person's own, whose key we never see

    origin = models.CharField(max_length=6, choices=Origin, default=Origin.OWN)
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="keys")
    issuer = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    subject = models.CharField(max_length=200)  # the name and organisation that it certifies
    certificate = models.TextField()  # an agency's authority's is followed by its chain
    locked_key = models.TextField(blank=True)
    not_after = models.DateTimeField()
    created_at = models.DateTimeField(default=timezone.now)
    revoked_at = models.DateTimeField(null=True)
    revoked_for = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    @property
    def serial(self) -> str:
        return format(x509.load_pem_x509_certificate(self.certificate.encode()).serial_number, "x")

    @property
    def expired(self) -> bool:
        return self.not_after <= timezone.now()

    @property
    def crl_url(self) -> str:
        """Of an authority."""
        return iri_to_uri(settings.SITE_URL + reverse("revocation_list", args=[self.pk]))


class DocumentKind(models.TextChoices):
    BOOKLET = "booklet"
    LETTER = "letter"


class Document(models.Model):
    """One PDF. A change makes another; this one is kept."""

    class Status(models.TextChoices):
        PREPARING = "preparing", pgettext_lazy("document", "Being prepared")
        SIGNING = "signing", pgettext_lazy("document", "Being signed")
        CURRENT = "current", pgettext_lazy("document", "Current")
        SUPERSEDED = "superseded", pgettext_lazy("document", "Superseded")
        REVOKED = "revoked", pgettext_lazy("document", "Revoked")

    case = models.ForeignKey(Case, models.PROTECT, related_name="documents")
    kind = models.CharField(max_length=10, choices=DocumentKind)
    party = models.CharField(max_length=12, choices=Party)  # whose it is
    dossier = models.ForeignKey(Dossier, models.PROTECT, null=True, related_name="booklets")
    version = models.PositiveSmallIntegerField(default=1)
    wording = models.JSONField()  # its title
    code = models.CharField(max_length=20, unique=True)
    status = models.CharField(max_length=12, choices=Status)
    released = models.BooleanField(default=False)  # so that the other parties see it
    file = models.ForeignKey(File, models.PROTECT, null=True, related_name="+")  # with every signature so far
    pages = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)
    audit_head = models.CharField(max_length=100, blank=True)  # as printed in a booklet
    superseded_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)
    revoked_for = models.TextField(blank=True)
    replaces = models.OneToOneField("self", models.PROTECT, null=True, related_name="replacement")  # a revoked booklet

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["status"])]  # for the few that are still to be signed

    def __str__(self) -> str:
        return str(self.title)

    def get_absolute_url(self) -> str:
        return reverse("document", args=[self.pk])

    @property
    def title(self) -> Text:
        return Text(**self.wording)

    @property
    def file_name(self) -> str:
        return f"{self.case.number} {self.title.zh}{f' 第{self.version}版' if self.version > 1 else ''}.pdf"

    @property
    def public_url(self) -> str:
        return settings.SITE_URL + reverse("verify", args=[self.code])

    @property
    def tone(self) -> str:
        return {"current": "pass", "superseded": "plain", "revoked": "fail"}.get(self.status, "busy")


class Slot(models.Model):
    """A place for one signature. A document's are signed in the order of their ids."""

    class Box(models.TextChoices):
        TESTER = "tester"
        CHIEF = "chief"
        INSPECTOR = "inspector"
        COUNTY = "county"
        SUPERVISOR = "supervisor"

    document = models.ForeignKey(Document, models.PROTECT, related_name="slots")
    box = models.CharField(max_length=12, choices=Box)
    county = models.CharField(max_length=5, blank=True)
    reserved_for = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    rectangles = models.JSONField(default=dict)  # the width and height of its signature box and its name boxes
    signer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    name = models.CharField(max_length=60, blank=True)  # as signed
    key = models.ForeignKey(Key, models.PROTECT, null=True, related_name="+")
    signed_at = models.DateTimeField(null=True)
    dissent = models.TextField(blank=True)
    file = models.ForeignKey(
        File, models.PROTECT, null=True, related_name="+"
    )  # the document as this signature left it

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["document", "box", "county"], name="one_slot_a_box"),
            models.UniqueConstraint(fields=["document", "signer"], name="nobody_fills_two_boxes"),
        ]

    @property
    def field_name(self) -> str:
        return f"{self.box}_{self.county}" if self.county else self.box

    @property
    def title(self) -> Text:
        if self.county:
            return Text("{county}政府會驗人員", "Official of {county}").format(county=places.counties()[self.county])
        return _BOX_TITLES[self.box]


_BOX_TITLES: dict[str, Text] = {
    Slot.Box.TESTER: Text("測試人員", "Tester"),
    Slot.Box.CHIEF: Text("工程主管", "Chief engineer"),
    Slot.Box.INSPECTOR: Text("查驗人員", "Inspector"),
    Slot.Box.SUPERVISOR: Text("直接主管", "Supervisor"),
}


class Purpose(models.TextChoices):
    RETURN = "return", _("Letter of return")
    SCHEDULE = "schedule", _("Notice of a visit")
    FAILURE = "failure", _("Notice of failure")
    DELAY = "delay", _("Notice of more time")
    APPROVAL = "approval", _("Letter of approval")
    REFUSAL = "refusal", _("Letter of refusal")


DECISIONS = (Purpose.APPROVAL, Purpose.REFUSAL)


class LetterQuerySet(QuerySet["Letter"]):
    def drafts(self) -> Self:
        return self.filter(document=None, discarded_at=None)


class Letter(models.Model):
    """A 函: a draft until it has a document."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="letters")
    purpose = models.CharField(max_length=12, choices=Purpose)
    subject = models.TextField()
    body = models.TextField()  # the paragraphs of 說明, with a blank line between them
    enclosures = models.CharField(max_length=200, blank=True)
    decision = models.JSONField(default=dict)  # what was typed for the action that signing it will take
    drafted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    drafted_at = models.DateTimeField(default=timezone.now)
    version = models.PositiveIntegerField(default=1)
    discarded_at = models.DateTimeField(null=True)
    number = models.CharField(max_length=60, null=True, unique=True)
    issued_on = models.DateField(null=True)
    document = models.OneToOneField(Document, models.PROTECT, null=True, related_name="letter")
    folded = FoldedField(of=["number", "subject"], default="")

    objects = LetterQuerySet.as_manager()

    class Meta:
        ordering = ["id"]
        indexes = [SubstringIndex(fields=["folded"], name="letter_pieces")]

    def __str__(self) -> str:
        label = Purpose(self.purpose).label
        revoked = self.document and self.document.revoked_at
        return str(_("%(letter)s (revoked)") % {"letter": label} if revoked else label)

    def get_absolute_url(self) -> str:
        return reverse("letter", args=[self.pk])

    @property
    def is_draft(self) -> bool:
        return self.document_id is None and self.discarded_at is None


class Delivery(models.Model):
    """A recipient of a letter: the operator, or a county that is copied."""

    letter = models.ForeignKey(Letter, models.PROTECT, related_name="deliveries")
    county = models.CharField(max_length=5, blank=True)
    name = models.CharField(max_length=100)
    opened_at = models.DateTimeField(null=True)
    opened_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]
