from functools import partial

from django.forms import model_to_dict
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from forms_tables.text import join
from inspections.accounts.models import OPERATOR_STAFF
from inspections.common import audit
from inspections.common.files import send_file
from inspections.common.pages import Request, form_page, reporting
from inspections.systems import instruments
from inspections.systems.instrument_forms import CalibrationForm, InstrumentForm
from inspections.systems.models import INSTRUMENT_KINDS, Instrument
from inspections.systems.views.systems import get_system


def _get_own(request: Request, pk: int) -> Instrument:
    found = get_object_or_404(instruments.visible_instruments(request.user), pk=pk)
    request.user.require(*OPERATOR_STAFF)
    return found


@require_safe
def register(request: Request, pk: int) -> HttpResponse:
    system, order = get_system(request, pk), list(INSTRUMENT_KINDS)
    found = sorted(
        instruments.visible_instruments(request.user).filter(system=system), key=lambda one: order.index(one.kind)
    )
    context = {
        "system": system,
        "in_use": [one for one in found if not one.retired_on],
        "retired": [one for one in found if one.retired_on],
        "lacking": join(INSTRUMENT_KINDS[kind] for kind in instruments.lacking_kinds(system, found)),
    }
    return render(request, "systems/instruments.html", context)


def add(request: Request, pk: int) -> HttpResponse:
    system = get_system(request, pk)
    request.user.require(*OPERATOR_STAFF)
    return form_page(
        request,
        partial(InstrumentForm, new=True),
        lambda form: instruments.save_instrument(
            actor=request.user, instrument=Instrument(system=system), **form.cleaned_data
        ).get_absolute_url(),
        title=_("Add an instrument"),
        caption=system,
        back=reverse("instruments", args=[pk]),
    )


def edit(request: Request, pk: int) -> HttpResponse:
    found = _get_own(request, pk)
    return form_page(
        request,
        partial(InstrumentForm, initial=model_to_dict(found)),
        lambda form: instruments.save_instrument(
            actor=request.user, instrument=found, **form.cleaned_data
        ).get_absolute_url(),
        title=found,
        caption=found.system,
        back=found.get_absolute_url(),
    )


def instrument(request: Request, pk: int) -> HttpResponse:
    """Its calibrations, and the form for the next."""
    found = _get_own(request, pk)
    last = found.last_calibration

    def save(form: CalibrationForm) -> str:
        instruments.add_calibration(actor=request.user, instrument=found, **form.cleaned_data)
        return found.get_absolute_url()

    form = partial(CalibrationForm, initial={"calibrator": last.calibrator if last else ""})
    return form_page(request, form, save, template="systems/instrument.html", instrument=found)


@require_POST
def withdraw_calibration(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(instruments.own_calibrations(request.user), pk=pk)
    with reporting(request, _("The calibration is struck out.")):
        instruments.withdraw_calibration(actor=request.user, calibration=found)
    return redirect(found.instrument)


@require_safe
def certificate(request: Request, pk: int) -> HttpResponseBase:
    found = get_object_or_404(instruments.own_calibrations(request.user), pk=pk, certificate__isnull=False)
    assert found.certificate is not None
    audit.record(request.user, "calibration.download", found)
    return send_file(found.certificate)
