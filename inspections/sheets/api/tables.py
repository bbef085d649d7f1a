"""The tables, each with the JSON Schema of its sheets."""

from typing import Any

from django.http import Http404
from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from forms_tables.tables.json_schema import DIALECT, Schema, sheet_schema
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.schema import Table
from inspections.common.rest.views import Resource, lists
from inspections.rulebook.selectors import book_on

by_table_id = extend_schema(parameters=[OpenApiParameter("id", str, OpenApiParameter.PATH, enum=list(all_tables()))])


def table_named(table_id: str) -> Table:
    if table_id not in all_tables():
        raise Http404
    return get_table(table_id)


def table_field(**options: Any) -> serializers.ChoiceField:
    return serializers.ChoiceField(list(all_tables()), **options)


class CellsSerializer(serializers.Serializer[Any]):
    table = table_field()
    header = serializers.DictField()
    rows = serializers.ListField(child=serializers.DictField())


def _component(table: Table) -> Schema:
    """The limit on rows is put in words, since tools that make examples would build a sheet that long."""
    schema = sheet_schema(table)
    if (rows := schema["properties"]["rows"])["maxItems"]:
        rows["description"] = f"At most {rows.pop('maxItems'):,}."
    return schema


class CellsScheme(OpenApiSerializerExtension):
    """Whatever holds a sheet's cells is also one of the tables, each a named component."""

    target_class = CellsSerializer
    match_subclasses = True

    def map_serializer(self, auto_schema: Any, direction: Any) -> Schema:
        def refer(name: str, schema: Schema) -> Any:
            component = ResolvedComponent(name, ResolvedComponent.SCHEMA, schema, name)
            auto_schema.registry.register_on_missing(component)
            return component.ref

        refs = {one.id: refer(f"Table{one.id.title()}", _component(one)) for one in all_tables().values()}
        by_table = {"propertyName": "table", "mapping": {key: ref["$ref"] for key, ref in refs.items()}}
        any_table = refer("AnyTable", {"oneOf": list(refs.values()), "discriminator": by_table})
        return {**auto_schema._map_serializer(self.target, direction, bypass_extensions=True), "allOf": [any_table]}


class ListedTableSerializer(serializers.Serializer[Table]):
    id = table_field()
    name = serializers.CharField(source="label")
    title = serializers.CharField(help_text="As printed.")
    basis = serializers.CharField(source="source")
    per_point = serializers.BooleanField(source="coverage.per_point", help_text="It has a sheet for each test point.")
    takes_photos = serializers.BooleanField(source="has_places")


class TableSerializer(ListedTableSerializer):
    figures = serializers.SerializerMethodField(help_text="By key, the name of each number worked out for a sheet.")
    schema = serializers.SerializerMethodField(help_text="The JSON Schema of its sheets, with today's limits.")

    def get_figures(self, table: Table) -> dict[str, str]:
        return {figure.key: str(figure.label) for figure in table.figures}

    @extend_schema_field(OpenApiTypes.OBJECT)
    def get_schema(self, table: Table) -> Schema:
        return {"$schema": DIALECT, **sheet_schema(table, book_on())}


class TableResource(Resource[Any]):
    lookup_value_converter = "str"
    serializer_class = TableSerializer


class TableViewSet(TableResource):
    @lists(ListedTableSerializer)
    def list(self, request: Request) -> Response:
        """In the order of a booklet."""
        return self.paged([*all_tables().values()], ListedTableSerializer)

    @by_table_id
    def retrieve(self, request: Request, pk: str) -> Response:
        """One table, with its schema."""
        return Response(TableSerializer(table_named(pk)).data)

    @by_table_id
    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True, url_path="schema", url_name="schema")
    def json_schema(self, request: Request, pk: str) -> Response:
        """The JSON Schema alone, for a validator."""
        return Response(TableSerializer().get_schema(table_named(pk)))
