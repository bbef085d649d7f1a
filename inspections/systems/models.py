from datetime import date
from typing import Any, Self

from django.db import models
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.tables.annex3.t09_equipment import INSTRUMENTS
from forms_tables.text import Text
from inspections.accounts.models import Organisation
from inspections.common.models import File
from inspections.common.periods import shift_months


class System(models.Model):
    class PermitKind(models.TextChoices):
        PERMIT = "permit", _("Permit to build")
        LICENCE = "licence", _("Operating licence")

    operator = models.ForeignKey(Organisation, models.PROTECT, related_name="systems")
    name = models.CharField(max_length=100)
    permit_kind = models.CharField(max_length=10, choices=PermitKind, default=PermitKind.PERMIT)
    permit_number = models.CharField(max_length=100)
    permit_ends_on = models.DateField(null=True)
    licensed_on = models.DateField(null=True)
    headend_address = models.CharField(max_length=200)
    phone = models.CharField(max_length=40)
    chief_engineer = models.CharField(max_length=60, blank=True)
    service_area = models.CharField(max_length=100)
    townships = models.JSONField(default=list)
    maritime_station = models.BooleanField(default=False)
    subscribers = models.PositiveIntegerField(default=0)
    bandwidth = models.PositiveIntegerField(default=0)
    aerial_km = models.CharField(max_length=70, default="0")  # as typed, like every reading
    ground_points = models.PositiveIntegerField(default=0)
    microwave = models.BooleanField(default=False)
    analog = models.JSONField(default=list)
    processed = models.JSONField(default=list)
    digital = models.JSONField(default=list)
    modulation = models.PositiveSmallIntegerField(null=True)
    pilots = models.JSONField(default=list)
    scrambled = models.JSONField(default=list)
    fm = models.BooleanField(default=False)
    iptv = models.BooleanField(default=False)
    return_path = models.BooleanField(default=False)
    test_points = models.JSONField(default=list)  # [{"location", "end_of_line"}]
    # Set once the regulator has approved or filed a case on these facts: from then on, some change only by a procedure.
    on_record = models.BooleanField(default=False)
    version = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("system", args=[self.pk])

    @property
    def counties(self) -> list[str]:
        served = {places.townships()[code].county for code in self.townships}
        return [code for code in places.counties() if code in served]

    @property
    def licensed(self) -> bool:
        return self.permit_kind == self.PermitKind.LICENCE

    def facts(self) -> dict[str, Any]:
        """A copy in JSON, for a case to keep."""
        left_out = ("id", "operator", "on_record", "version", "created_at")
        values = {
            field.name: getattr(self, field.name) for field in self._meta.concrete_fields if field.name not in left_out
        }
        plain = {key: value.isoformat() if isinstance(value, date) else value for key, value in values.items()}
        return {**plain, "company": self.operator.name, "counties": self.counties}


class ServedCounty(models.Model):
    """`System.counties` as rows, so that a query can be narrowed to a county."""

    system = models.ForeignKey(System, models.CASCADE, related_name="served")
    county = models.CharField(max_length=5)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["county", "system"], name="served_once")]


class LeakMethod(models.TextChoices):
    GENERATOR = "generator", _("A tagged sine-wave generator")
    TAGGER = "tagger", _("A tag on an existing visual carrier")


class PermitQuerySet(QuerySet["Permit"]):
    def in_force(self, day: date) -> Self:
        return self.filter(starts_on__lte=day).exclude(ends_on__lt=day).exclude(revoked_on__lte=day)


class Permit(models.Model):
    """Leave to use a restricted channel."""

    system = models.ForeignKey(System, models.PROTECT, related_name="permits")
    channel = models.PositiveSmallIntegerField()
    starts_on = models.DateField()
    ends_on = models.DateField(null=True)  # its last day
    reference = models.CharField(max_length=100)  # the number of the letter that granted it
    leak_frequency = models.CharField(max_length=70, blank=True)  # MHz, with channel 19
    leak_method = models.CharField(max_length=12, choices=LeakMethod, blank=True)
    revoked_on = models.DateField(null=True)  # its first day without force
    revoked_because = models.TextField(blank=True)

    objects = PermitQuerySet.as_manager()

    class Meta:
        ordering = ["channel", "-starts_on", "-id"]

    def holds_on(self, day: date) -> bool:
        return self.starts_on <= day <= (self.ends_on or day) and not (self.revoked_on and self.revoked_on <= day)

    @property
    def status(self) -> str:
        today = timezone.localdate()
        if self.holds_on(today):
            return "in_force"
        return "revoked" if self.revoked_on else "future" if today < self.starts_on else "expired"


INSTRUMENT_KINDS = {**INSTRUMENTS, "other": Text("其他", "Other")}


class InstrumentQuerySet(QuerySet["Instrument"]):
    def in_use(self) -> Self:
        return self.filter(retired_on=None)


class Instrument(models.Model):
    """A piece of test equipment (art. 26). One that is no longer used is retired, and stays with its calibrations."""

    system = models.ForeignKey(System, models.PROTECT, related_name="instruments")
    kind = models.CharField(max_length=20)  # a key of `INSTRUMENT_KINDS`
    model = models.CharField(max_length=200)  # make and model
    serial = models.CharField(max_length=60, blank=True)
    purchased_on = models.DateField(null=True)
    retired_on = models.DateField(null=True)
    origin = models.CharField(max_length=60, blank=True)  # the table 9 that brought it, such as "sheet:7"
    version = models.PositiveIntegerField(default=0)

    objects = InstrumentQuerySet.as_manager()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.kind_label} {self.label}"

    def get_absolute_url(self) -> str:
        return reverse("instrument", args=[self.pk])

    @property
    def kind_label(self) -> Text:
        return INSTRUMENT_KINDS[self.kind]

    @property
    def label(self) -> str:
        """As table 9 names it, which has no column for the serial number."""
        return f"{self.model} S/N {self.serial}" if self.serial else self.model

    @property
    def last_calibration(self) -> "Calibration | None":
        """Costs no query after `prefetch_related("calibrations")`."""
        return next((each for each in self.calibrations.all() if not each.withdrawn), None)


def advised_by(calibrated_on: date) -> date:
    """The next calibration. Table 9 notes one that is over a year old; the regulation itself sets no interval."""
    return shift_months(calibrated_on, 12)


class Calibration(models.Model):
    """One that was entered by mistake is withdrawn, and stays in the calibration book as such."""

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="calibrations")
    calibrated_on = models.DateField()
    calibrator = models.CharField(max_length=200, blank=True)
    certificate = models.ForeignKey(File, models.PROTECT, null=True, related_name="+")
    withdrawn = models.BooleanField(default=False)
    origin = models.CharField(max_length=60, blank=True)  # as an instrument's

    class Meta:
        ordering = ["-calibrated_on", "-id"]
        indexes = [
            models.Index(
                fields=["instrument", "-calibrated_on", "-id"],
                condition=models.Q(withdrawn=False),
                name="last_calibration",
            )
        ]

    @property
    def over_a_year_old(self) -> bool:
        return advised_by(self.calibrated_on) < timezone.localdate()
