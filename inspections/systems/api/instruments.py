from functools import partial

from django.db.models import QuerySet
from django.forms import model_to_dict
from django.http import Http404, HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import OPERATOR_STAFF
from inspections.common import audit
from inspections.common.files import send_file
from inspections.common.rest.bodies import takes
from inspections.common.rest.filters import FilterSet, IdFilter
from inspections.common.rest.views import ReadOnly, gives_file
from inspections.systems import instruments
from inspections.systems.instrument_forms import CalibrationForm, InstrumentForm
from inspections.systems.models import Calibration, Instrument, System
from inspections.systems.selectors import visible_systems


class InstrumentSerializer(serializers.ModelSerializer[Instrument]):
    last_calibrated_on = serializers.DateField(source="last_calibration.calibrated_on", allow_null=True)
    last_calibrator = serializers.CharField(source="last_calibration.calibrator", allow_null=True)

    class Meta:
        model = Instrument
        fields = ["id", "system", *InstrumentForm.base_fields, "last_calibrated_on", "last_calibrator"]


class CalibrationSerializer(serializers.ModelSerializer[Calibration]):
    certificate_name = serializers.CharField(source="certificate.name", allow_null=True)

    class Meta:
        model = Calibration
        fields = ["id", "instrument", "calibrated_on", "calibrator", "certificate_name", "withdrawn"]


class InstrumentViewSet(ReadOnly[Instrument]):
    """A system's register of test equipment (art. 26), from which table 9 is filled."""

    queryset = Instrument.objects.none()
    serializer_class = InstrumentSerializer
    filterset_fields = ["kind"]
    ordering_fields = ["id", "kind", "purchased_on"]
    locked_through = "system"

    def _system(self) -> System:
        return get_object_or_404(visible_systems(self.user), pk=self.kwargs["system"])

    def visible(self) -> QuerySet[Instrument]:
        return instruments.visible_instruments(self.user).filter(system=self._system())

    def _own(self) -> Instrument:
        found = self.get_object()
        self.user.require(*OPERATOR_STAFF)
        return found

    @takes(InstrumentForm, responses={201: InstrumentSerializer})
    def create(self, request: Request, system: int) -> Response:
        blank = Instrument(system=self._system())
        self.user.require(*OPERATOR_STAFF)
        values = self.valid(InstrumentForm).cleaned_data
        return self.answer(instruments.save_instrument(actor=self.user, instrument=blank, **values), status=201)

    @takes(InstrumentForm)
    def partial_update(self, request: Request, system: int, pk: int) -> Response:
        """Change it, or retire it by giving `retired_on`."""
        found = self._own()
        values = self.valid(partial(InstrumentForm, initial=model_to_dict(found))).cleaned_data
        return self.answer(instruments.save_instrument(actor=self.user, instrument=found, **values))

    @takes(CalibrationForm, responses={201: CalibrationSerializer})
    @action(detail=True, methods=["post"])
    def calibrations(self, request: Request, system: int, pk: int) -> Response:
        """Enter a calibration. With a certificate, the body is multipart."""
        found = self._own()
        made = instruments.add_calibration(
            actor=self.user, instrument=found, **self.valid(CalibrationForm).cleaned_data
        )
        return Response(CalibrationSerializer(made).data, status=201)


class CalibrationFilter(FilterSet):
    system = IdFilter("instrument__system")

    class Meta:
        model = Calibration
        fields = ["instrument", "withdrawn"]


class CalibrationViewSet(ReadOnly[Calibration]):
    """The calibrations of the caller's company's instruments. The regulator reads them in the calibration book."""

    queryset = Calibration.objects.none()
    serializer_class = CalibrationSerializer
    filterset_class = CalibrationFilter
    ordering_fields = ["id", "calibrated_on"]
    locked_through = "instrument.system"

    def visible(self) -> QuerySet[Calibration]:
        self.user.require(*OPERATOR_STAFF)
        return instruments.own_calibrations(self.user)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: int) -> Response:
        """Strike out one that was entered by mistake."""
        return self.answer(instruments.withdraw_calibration(actor=self.user, calibration=self.get_object()))

    @gives_file()
    @action(detail=True)
    def certificate(self, request: Request, pk: int) -> HttpResponseBase:
        found = self.get_object()
        if found.certificate is None:
            raise Http404
        audit.record(self.user, "calibration.download", found)
        return send_file(found.certificate)
