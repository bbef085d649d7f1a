from django.urls import path

from inspections.common.rest.views import routes
from inspections.oversight.api.editions import Preview, Publish
from inspections.oversight.api.reports import (
    BoardView,
    CaseloadView,
    CountiesView,
    DeadlinesView,
    InboxView,
    LeaksView,
    PointsView,
)
from inspections.oversight.api.upkeep import (
    AuditViewSet,
    CaseAuditViewSet,
    FailedJobViewSet,
    RestDayViewSet,
)

urlpatterns = [
    path("editions/preview/", Preview.as_view(), name="api-edition-preview"),
    path("editions/publish/", Publish.as_view(), name="api-edition-publish"),
    *routes(
        ("audit", AuditViewSet, "api-audit"),
        ("cases/<int:case>/audit", CaseAuditViewSet, "api-case-audit"),
        ("failed-jobs", FailedJobViewSet, "api-failed-job"),
        ("rest-days", RestDayViewSet, "api-rest-day"),
    ),
    path("inbox/", InboxView.as_view(), name="api-inbox"),
    path("deadlines/", DeadlinesView.as_view(), name="api-deadlines"),
    path("board/", BoardView.as_view(), name="api-board"),
    path("caseload/", CaseloadView.as_view(), name="api-caseload"),
    path("map/counties/", CountiesView.as_view(), name="api-map-counties"),
    path("map/leaks/", LeaksView.as_view(), name="api-map-leaks"),
    path("map/points/", PointsView.as_view(), name="api-map-points"),
]
