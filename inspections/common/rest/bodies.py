"""A page's form as the body of a request, so that its rules are written once."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.utils.choices import flatten_choices
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext
from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.utils import extend_schema
from rest_framework import serializers

from forms_tables.tables.numbers import Channel, Count, Number, Several
from forms_tables.tables.values import Choice, Day, Kind, Words
from inspections.common.forms import KindField
from inspections.common.pages import AnyForm

Schema = dict[str, Any]
_JSON_TYPES = {bool: "boolean", int: "integer", str: "string"}


class ObjectField(forms.Field):
    """A nested JSON object, for something else to check."""

    def validate(self, value: Any) -> None:
        if value is not None and not isinstance(value, dict):
            raise ValidationError(gettext("Give a JSON object."))
        super().validate(value)


def _one_of(values: Collection[Any]) -> Schema:
    types = sorted({_JSON_TYPES[type(value)] for value in values})
    return {"type": types[0] if len(types) == 1 else types, "enum": list(values)} if values else {"type": "string"}


def kind_schema(kind: Kind) -> Schema:
    """The plainest way to write a value. Whatever a person may type in its box is understood too."""
    match kind:
        case Words():
            return {"type": "string", "maxLength": kind.longest}
        case Day():
            return {"type": "string", "format": "date"}
        case Choice():
            return _one_of(kind.options)
        case Count():
            return {"type": "integer", "minimum": 0, "maximum": kind.most}
        case Channel():
            return {"type": "integer", "minimum": 1}
        case Number():
            return {"type": ["string", "number"]}
        case Several():
            return {"type": "array", "items": kind_schema(kind.item)}
    return {"type": "string"}


def _value_schema(field: forms.Field) -> Schema:
    match field:
        case KindField():
            return kind_schema(field.kind)
        case forms.ModelChoiceField() | forms.ChoiceField():
            if isinstance(field, forms.ModelChoiceField):  # never listed: the schema is public
                one: Schema = {"type": "integer"}
            else:
                choices: Any = field.choices
                keys: list[Any] = [key for key in dict(flatten_choices(choices)) if key not in ("", None)]
                one = _one_of([key if type(key) in _JSON_TYPES else str(key) for key in keys])
            return {"type": "array", "items": one} if _takes_several(field) else one
        case ObjectField():
            return {"type": "object"}
        case forms.BooleanField():
            return {"type": "boolean"}
        case forms.FileField():
            return {"type": "string", "format": "binary"}
        case forms.DecimalField() | forms.FloatField():
            return {"type": ["string", "number"]}
        case forms.IntegerField():
            bounds = {"minimum": field.min_value, "maximum": field.max_value}
            return {"type": "integer"} | {name: bound for name, bound in bounds.items() if bound is not None}
        case forms.DateField():
            return {"type": "string", "format": "date"}
        case forms.TimeField():
            return {"type": "string", "pattern": "^([01][0-9]|2[0-3]):[0-5][0-9]$"}
    longest = getattr(field, "max_length", None)
    return {"type": "string"} | ({"maxLength": longest} if longest else {})


def _takes_several(field: forms.Field) -> bool:
    return isinstance(field, forms.MultipleChoiceField | forms.ModelMultipleChoiceField)


def field_schema(field: forms.Field) -> Schema:
    schema = _value_schema(field)
    if field.required and "maxLength" in schema:
        schema["minLength"] = 1
    if field.required and schema["type"] == "array":
        schema["minItems"] = 1
    words = {"title": field.label, "description": field.help_text}
    return schema | {name: str(text) for name, text in words.items() if text}


def form_schema(form: forms.BaseForm | type[forms.BaseForm]) -> Schema:
    """As JSON Schema. A class gives the fields that it declares; an instance also those that it adds."""
    fields = form.base_fields if isinstance(form, type) else form.fields  # type: ignore[attr-defined]
    required = [name for name, field in fields.items() if field.required and not field.disabled]
    properties = {name: field_schema(field) for name, field in fields.items()}
    return {"type": "object", "properties": properties} | ({"required": required} if required else {})


def _allow_null(schema: Schema) -> None:
    schema["type"] = [*(schema["type"] if isinstance(schema["type"], list) else [schema["type"]]), "null"]
    if "enum" in schema:
        schema["enum"].append(None)


class FormBody(serializers.Serializer[Any]):
    """Stands for a form in the schema."""

    source_form: ClassVar[Any]


class FormBodyScheme(OpenApiSerializerExtension):
    target_class = FormBody
    match_subclasses = True

    def map_serializer(self, auto_schema: Any, direction: Any) -> Schema:
        source = type(self.target).source_form
        schema = form_schema(source if isinstance(source, type) else source())
        for name, one in schema["properties"].items():
            if name not in schema.get("required", ()) and one.get("format") != "binary":
                _allow_null(one)
        return {name: part for name, part in schema.items() if name != "required" or auto_schema.method != "PATCH"}


_bodies: dict[tuple[Any, str], type[FormBody]] = {}


def body_of(form: Any, name: str = "") -> type[FormBody]:
    """`form` is a class, or a function that makes an instance without the database and then needs a `name`."""
    name = name or form.__name__.removesuffix("Form")
    made = type(f"{name}Serializer", (FormBody,), {"source_form": form, "__doc__": ""})
    return _bodies.setdefault((form, name), made)


def takes(form: Any, name: str = "", **more: Any) -> Callable[[Any], Any]:
    return extend_schema(request=body_of(form, name), **more)


def _misshapen(field: forms.Field, value: Any) -> str:
    """Django's fields expect what a browser sends: given JSON, they would take "no" for yes, and true for record 1."""
    if value is None or isinstance(field, KindField | ObjectField | forms.JSONField | forms.FileField):
        return ""
    if isinstance(field, forms.BooleanField):
        return "" if isinstance(value, bool) else gettext("Give true or false.")
    if _takes_several(field) != isinstance(value, list):
        return gettext("Give a list.") if _takes_several(field) else gettext("Give one text or number.")
    items = value if isinstance(value, list) else [value]
    return gettext("Give one text or number.") if any(type(item) not in (str, int) for item in items) else ""


def typed_in(form: forms.BaseForm, body: Mapping[str, Any]) -> Mapping[str, Any]:
    """A JSON body as the form's fields expect it."""
    if isinstance(body, MultiValueDict):
        return body
    given = {name: field for name, field in form.fields.items() if name in body}
    if faults := {name: fault for name, field in given.items() if (fault := _misshapen(field, body[name]))}:
        raise ValidationError(faults)
    plain = {name for name, field in given.items() if not isinstance(field, KindField | forms.JSONField)}
    return {name: str(value) if name in plain and type(value) is int else value for name, value in body.items()}


def valid_form(
    make_form: Callable[..., AnyForm],
    body: Mapping[str, Any],
    files: Any = None,
    *,
    partial: bool = False,
    ignored: Collection[str] = (),
) -> AnyForm:
    """With `partial`, a field that is left out keeps the value that the page would show in it."""
    blank = make_form()
    if unknown := [name for name in body if name not in blank.fields and name not in ignored]:
        raise ValidationError(dict.fromkeys(unknown[:20], gettext("There is no such field here.")))
    data = typed_in(blank, body)
    if partial:
        if isinstance(data, MultiValueDict):
            several = {name for name, field in blank.fields.items() if _takes_several(field)}
            data = {name: values if name in several else values[-1] for name, values in data.lists()}
        data = {**{field.name: field.value() for field in blank}, **data}
    form = make_form(data=data, files=files)
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    return form
