"""Rows in a column's order. Blanks come last either way, and ties keep one order from page to page."""

from datetime import date
from typing import Any

from django.core.exceptions import FieldDoesNotExist
from django.db.models import F, Model, QuerySet

from inspections.common.lists.columns import Column, read


def in_order(rows: Any, column: Column, *, descending: bool) -> Any:
    if isinstance(rows, QuerySet):
        return _ordered(rows, column.sort, descending)
    keyed = [(_comparable(read(row, column.sort)), row) for row in rows]
    filled = sorted((pair for pair in keyed if pair[0] is not None), key=lambda pair: pair[0], reverse=descending)
    return [row for _key, row in filled] + [row for key, row in keyed if key is None]


def _comparable(value: Any) -> Any:
    if value is None or isinstance(value, date | tuple | list) or hasattr(value, "__float__"):
        return value
    return str(value) or None


def _ordered(rows: QuerySet[Any], by: Any, descending: bool) -> QuerySet[Any]:
    path = by.replace(".", "__") if isinstance(by, str) else ""
    expression = F(path) if path else by
    # Asked for only where it matters, as it keeps PostgreSQL from reading an index backwards.
    blanks = {"nulls_last": True} if not path or _may_be_null(rows.model, path) else {}
    if descending:
        return rows.order_by(expression.desc(**blanks), "-pk")
    return rows.order_by(expression.asc(**blanks), "pk")


def _may_be_null(model: type[Model], path: str) -> bool:
    name, _, rest = path.partition("__")
    try:
        field: Any = model._meta.get_field(name)
    except FieldDoesNotExist:  # an annotation
        return name != "pk"
    return bool(field.null or (rest and (not field.related_model or _may_be_null(field.related_model, rest))))
