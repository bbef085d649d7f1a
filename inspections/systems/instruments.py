"""The register of a system's test equipment (art. 26), and its calibrations."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.dispatch import Signal
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables.places import fold
from forms_tables.tables.annex3.t09_equipment import INSTRUMENTS
from inspections.accounts.models import OPERATOR_STAFF, Party, User
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import check_upload, store_file
from inspections.systems.models import INSTRUMENT_KINDS, Calibration, Instrument, System
from inspections.systems.selectors import visible_systems

CERTIFICATE_SUFFIXES = (".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic")
LONGEST_LABEL = 200  # what a cell of table 9 holds

register_changed = Signal()  # with `system` and `actor`, in the transaction, under the system's lock


def visible_instruments(user: User) -> QuerySet[Instrument]:
    """The other parties see what table 9 would show: those in use, each with its last calibration."""
    found = Instrument.objects.filter(system__in=visible_systems(user))
    return (found if user.party == Party.OPERATOR else found.in_use()).prefetch_related("calibrations")


def own_calibrations(user: User) -> QuerySet[Calibration]:
    """The history is the calibration book's matter, so the register shows it to the operator alone."""
    found = Calibration.objects.select_related("instrument", "certificate")
    return found.filter(instrument__system__operator=user.organisation_id or 0)


def lacking_kinds(system: System, instruments: Iterable[Instrument]) -> list[str]:
    """Of those that art. 26 requires of this system."""
    have = {instrument.kind for instrument in instruments if not instrument.retired_on}
    return [kind for kind in INSTRUMENTS if kind not in have and (system.digital or kind != "digital")]


def lock_own_system(actor: User, system_id: int) -> System:
    """Whatever changes a system's register or its books starts here."""
    actor.require(*OPERATOR_STAFF)
    locked = System.objects.select_for_update(no_key=True).filter(pk=system_id, operator=actor.organisation_id or 0)
    if (system := locked.first()) is None:
        raise PermissionDenied
    return system


@transaction.atomic
def save_instrument(*, actor: User, instrument: Instrument, version: int | None = None, **values: Any) -> Instrument:
    """Add one or change it; `retired_on` takes it out of use. `version` is the one that the user was looking at."""
    system = lock_own_system(actor, instrument.system_id)
    if instrument.pk:
        instrument = system.instruments.get(pk=instrument.pk)
    if version not in (None, instrument.version):
        raise Refused(_("Someone changed this while you were editing. Open it again in a new tab and compare."))
    facts = {name: getattr(instrument, name) for name in ("kind", "model", "serial", "purchased_on", "retired_on")}
    _check(system, Instrument(pk=instrument.pk, **facts | values))
    action = "instrument.change" if instrument.pk else "instrument.add"
    audit.apply(actor, action, instrument, {**values, "version": instrument.version + 1})
    if action == "instrument.change":
        register_changed.send(System, system=system, actor=actor)
    return instrument


def _check(system: System, wanted: Instrument) -> None:
    if wanted.kind not in INSTRUMENT_KINDS or not wanted.model:
        raise Refused(_("Say what kind of instrument it is, and its make and model."))
    if len(wanted.label) > LONGEST_LABEL:
        raise Refused(_("The model and the serial number together are too long for table 9."))
    _refuse_future(wanted.purchased_on, wanted.retired_on)
    if wanted.purchased_on and wanted.retired_on and wanted.retired_on < wanted.purchased_on:
        raise Refused(_("It cannot have been retired before it was purchased."))
    others = system.instruments.in_use().filter(kind=wanted.kind).exclude(pk=wanted.pk)
    if wanted.serial and not wanted.retired_on and fold(wanted.label) in {fold(other.label) for other in others}:
        raise Refused(_("The register already has an instrument with this model and serial number."))


def _refuse_future(*days: date | None) -> None:
    if any(day and day > timezone.localdate() for day in days):
        raise Refused(_("A date in the register cannot be later than today."))


@transaction.atomic
def add_calibration(
    *,
    actor: User,
    instrument: Instrument,
    calibrated_on: date,
    calibrator: str = "",
    certificate: tuple[str, bytes] | None = None,
) -> Calibration:
    """`certificate` is a file's name and bytes. Given for a calibration that lacks one, it is added to that."""
    system = lock_own_system(actor, instrument.system_id)
    _refuse_future(calibrated_on)
    calibration = Calibration.objects.filter(
        instrument=instrument, calibrated_on=calibrated_on, withdrawn=False
    ).first()
    if calibration and (calibration.certificate_id or not certificate):
        raise Refused(_("This instrument already has a calibration on that date."))
    values: dict[str, Any] = {"instrument": instrument, "calibrated_on": calibrated_on}
    if calibrator:
        values["calibrator"] = calibrator
    if certificate:
        check_upload(*certificate, CERTIFICATE_SUFFIXES)
        values["certificate"] = store_file(*certificate)
    calibration = calibration or Calibration()
    audit.apply(actor, "calibration.add", calibration, values)
    register_changed.send(System, system=system, actor=actor)
    return calibration


@transaction.atomic
def withdraw_calibration(*, actor: User, calibration: Calibration) -> Calibration:
    system = lock_own_system(actor, calibration.instrument.system_id)
    calibration = Calibration.objects.get(pk=calibration.pk)
    if not calibration.withdrawn:
        audit.apply(actor, "calibration.withdraw", calibration, {"withdrawn": True})
        register_changed.send(System, system=system, actor=actor)
    return calibration
