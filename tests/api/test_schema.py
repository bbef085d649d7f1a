import json

from django.test import Client
from django.urls import URLResolver, get_resolver
from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.validation import validate_schema

from inspections.common.rest import reference
from inspections.common.rest.views import Endpoint


def test_the_schema_is_valid_public_and_made_once_with_no_warning(monkeypatch):
    """With no database, which this test may not use."""
    reference._made.cache_clear()
    GENERATOR_STATS.reset()
    first = Client().get("/api/v1/schema/")
    assert not GENERATOR_STATS, (GENERATOR_STATS._warn_cache, GENERATOR_STATS._error_cache)
    schema = json.loads(first.content)
    validate_schema(schema)
    for path, operations in schema["paths"].items():
        for operation in operations.values():
            assert {"400", "401", "404", "429", "500", "503"} <= set(operation["responses"]), path
    permit = schema["components"]["schemas"]["PaperPermitRequest"]
    assert permit["required"] == ["channel", "reference", "starts_on"]
    assert permit["properties"]["channel"]["enum"] == [15, 16, 19, 20]
    monkeypatch.setattr(reference, "SchemaGenerator", None)
    assert Client().get("/api/v1/schema/", headers={"If-None-Match": first["ETag"]}).status_code == 304


def _views(patterns):
    for pattern in patterns:
        yield from _views(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern]


def test_every_endpoint_stands_on_the_base():
    routes = [one for one in _views(get_resolver().url_patterns) if one.name.startswith("api-")]
    others = [one.name for one in routes if not issubclass(getattr(one.callback, "cls", object), Endpoint)]
    assert others == ["api-schema", "api-docs"]
