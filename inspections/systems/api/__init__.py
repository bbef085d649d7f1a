from inspections.common.rest.views import routes
from inspections.systems.api.instruments import CalibrationViewSet, InstrumentViewSet
from inspections.systems.api.systems import PermitViewSet, SystemViewSet

urlpatterns = [
    *routes(("systems", SystemViewSet, "api-system"), ("permits", PermitViewSet, "api-permit")),
    *routes(
        ("systems/<int:system>/instruments", InstrumentViewSet, "api-instrument"),
        ("calibrations", CalibrationViewSet, "api-calibration"),
    ),
]
