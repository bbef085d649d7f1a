"""Adds to each operation of the OpenAPI schema what `Endpoint` does for it."""

import re
from typing import Any

from drf_spectacular import openapi
from drf_spectacular.contrib.django_filters import DjangoFilterExtension

from forms_tables.exporting.writing import FORMATS
from inspections.common.rest import repeats
from inspections.common.rest.bodies import Schema, form_schema
from inspections.common.rest.errors import PROBLEMS, ErrorSerializer
from inspections.common.rest.views import SPREADSHEETS

_ALWAYS = (400, 401, 403, 404, 406, 409, 429, 500, 503)
_ON_WRITES = (412, 413, 415, 422)
_TEXT = {"type": "string"}
_EXPORT = {
    "in": "query",
    "name": "export",
    "description": "Gives all the rows as a spreadsheet, in place of a page of JSON.",
    "schema": {**_TEXT, "enum": list(FORMATS)},
}


class FiltersScheme(DjangoFilterExtension):
    target_class = "inspections.common.rest.filters.Filters"
    priority = 1

    def get_schema_operation_parameters(self, auto_schema: Any, *args: Any, **kwargs: Any) -> Any:
        is_in_memory = auto_schema.view.queryset is None and not hasattr(auto_schema.view, "filterset_class")
        return [] if is_in_memory else super().get_schema_operation_parameters(auto_schema, *args, **kwargs)


def _header(name: str, description: str, schema: Schema = _TEXT, required: bool = False) -> Schema:
    return {"in": "header", "name": name, "description": description, "schema": schema, "required": required}


class AutoSchema(openapi.AutoSchema):
    view: Any  # an `Endpoint`

    def get_operation(self, *args: Any, **kwargs: Any) -> Schema | None:
        operation = super().get_operation(*args, **kwargs)
        if operation is None:
            return None
        responses, parameters = operation["responses"], operation.setdefault("parameters", [])
        named = {(parameter["in"], parameter["name"]) for parameter in parameters}
        parameters += [one for one in (*self._query(), *self._headers()) if (one["in"], one["name"]) not in named]
        for status in ("200", "201"):
            if "application/json" in responses.get(status, {}).get("content", {}):
                etag = {"description": "For If-Match and If-None-Match.", "schema": _TEXT}
                responses[status].setdefault("headers", {})["ETag"] = etag
        if self.method == "GET" and self.view.is_main_list and getattr(self.view, "listing", None):
            parameters.append(_EXPORT)
            responses["200"]["content"] |= {kind: {"schema": {**_TEXT, "format": "binary"}} for kind in SPREADSHEETS}
        if self.method == "GET":
            responses["304"] = {"description": "It is as it was when it had the ETag in If-None-Match."}
        self.resolve_serializer(ErrorSerializer, "response")
        for error in (*_ALWAYS, *(_ON_WRITES if self.method != "GET" else ()), *([428] if self._needs_match else ())):
            responses[str(error)] = {"$ref": f"#/components/responses/{PROBLEMS[error][0]}"}
        self._keep_one_media_type(operation.get("requestBody", {}).get("content", {}))
        return operation

    def _is_list_view(self, serializer: Any = None) -> bool:
        is_main = self.method == "GET" and self.view.is_main_list
        return is_main or super()._is_list_view(serializer)

    @property
    def _needs_match(self) -> bool:
        return self.method == "PUT" and getattr(self.view, "put_needs_match", False)

    def _headers(self) -> list[Schema]:
        if self.method == "GET":
            return [_header("If-None-Match", "An ETag that you hold. The answer is 304 if it is still current.")]
        match = _header("If-Match", "The ETag that you read, or * for any.", required=self._needs_match)
        is_of_a_record = "{" in self.path and getattr(self.view, "action", None) != "create"
        return [
            *([match] if is_of_a_record else []),
            _header(
                repeats.HEADER,
                "Sent again with the same key within 24 hours, the request gets its first answer.",
                {**_TEXT, "pattern": repeats.KEY_PATTERN},
            ),
        ]

    def _query(self) -> list[Schema]:
        form = getattr(self.view, "query_form", None)
        if form is None or self.method != "GET":
            return []
        schema = form_schema(form())
        return [
            {"in": "query", "name": name, "schema": one, "required": name in schema.get("required", ())}
            for name, one in schema["properties"].items()
        ]

    def _keep_one_media_type(self, content: Schema) -> None:
        """Every parser is tried on every body, but a file needs multipart, and anything else is best in JSON."""
        if {"application/json", "multipart/form-data"} <= set(content):
            schema = content["application/json"].get("schema", {})
            if name := schema.get("$ref", "").rpartition("/")[2]:
                schema = self.registry[name, "schemas"].schema
            has_file = any(one.get("format") == "binary" for one in schema.get("properties", {}).values())
            for media_type in set(content) - {"multipart/form-data" if has_file else "application/json"}:
                del content[media_type]

    def get_operation_id(self) -> str:
        """With the names of inner parameters, so that `things/` and `things/{name}/` never share one."""
        inner = re.findall(r"\{(\w+)\}", self.path)
        is_named = self.path.endswith("}/") and inner[-1] != "id"
        return super().get_operation_id() + (f"_by_{inner[-1]}" if is_named else "")


def add_errors(result: Schema, **_context: Any) -> Schema:
    """The responses that the operations refer to."""
    content = {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}}
    wait = {"headers": {"Retry-After": {"description": "Seconds to wait.", "schema": {"type": "integer"}}}}
    result["components"]["responses"] = {
        code: {"description": str(usual), "content": content, **(wait if status in (429, 503) else {})}
        for status, (code, usual) in PROBLEMS.items()
    }
    return result
