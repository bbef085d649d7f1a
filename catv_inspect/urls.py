"""Each app brings its pages in `urls`, and its part of the API, if it has one, in `api`."""

from importlib.util import find_spec

from django.conf import settings
from django.urls import include, path

from inspections.common.rest import reference

APPS = [app for app in settings.INSTALLED_APPS if app.startswith("inspections.")]

urlpatterns = [
    *(path("", include(f"{app}.urls")) for app in APPS),
    *(path("api/v1/", include(f"{app}.api")) for app in APPS if find_spec(f"{app}.api")),
    path("api/v1/schema/", reference.schema, name="api-schema"),
    path("api/v1/docs/", reference.docs, name="api-docs"),
]

handler500 = "inspections.common.views.server_error"
