from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.routers import SimpleRouter

from inspections.documents.api import DocumentViewSet
from inspections.procedures.api import CaseViewSet

api = SimpleRouter()
api.register("cases", CaseViewSet, basename="api-case")
api.register("documents", DocumentViewSet, basename="api-document")

APPS = (
    "common",
    "accounts",
    "rulebook",
    "systems",
    "cases",
    "visits",
    "sheets",
    "transfers",
    "documents",
    "procedures",
    "oversight",
)

urlpatterns = [
    *(path("", include(f"inspections.{app}.urls")) for app in APPS),
    path("api/v1/", include(api.urls)),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api-schema"),
]

handler500 = "inspections.common.views.server_error"
