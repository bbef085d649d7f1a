"""Each app brings its pages in `urls`, and its part of the API, if it has one, in `api`."""

from importlib.util import find_spec

from django.conf import settings
from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

APPS = [app for app in settings.INSTALLED_APPS if app.startswith("inspections.")]

urlpatterns = [
    *(path("", include(f"{app}.urls")) for app in APPS),
    *(path("api/v1/", include(f"{app}.api")) for app in APPS if find_spec(f"{app}.api")),
    path("api/v1/schema/", SpectacularAPIView.as_view(), name="api-schema"),
]

handler500 = "inspections.common.views.server_error"
