"""The REST API: see docs/api.md."""

import environ

_REST = "inspections.common.rest"

# For each account. 0 lifts the limit.
API_REQUESTS_A_MINUTE = environ.Env().int("CATV_API_RATE", 1200)

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["inspections.accounts.tokens.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": [f"{_REST}.throttling.ByAccount"],
    "DEFAULT_PARSER_CLASSES": [
        f"{_REST}.parsing.JsonParser",
        "rest_framework.parsers.MultiPartParser",
        "rest_framework.parsers.FormParser",
    ],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": [f"{_REST}.filters.Filters", f"{_REST}.filters.Ordering"],
    "DEFAULT_PAGINATION_CLASS": f"{_REST}.paging.Paging",
    "DEFAULT_SCHEMA_CLASS": f"{_REST}.schema.AutoSchema",
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": f"{_REST}.handling.handle_error",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "catv-inspect",
    "DESCRIPTION": (
        "Casework for cable-TV inspections. Send a token from “My account” as `Authorization: Bearer TOKEN`. "
        "Wording is Chinese, or English with `Accept-Language: en`. Dates are ISO in answers, and ISO or ROC in "
        "requests. A field called `file` is a URL, and one called `page` is the path of a web page."
    ),
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    # Without the usual hook, choices stay with their fields: many records have a `kind` or a `status` of their own.
    "POSTPROCESSING_HOOKS": [f"{_REST}.schema.add_errors"],
}
