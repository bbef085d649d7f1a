"""Rows in a column's order. Blanks come last either way, and ties keep one order from page to page."""

from datetime import date
from itertools import groupby
from operator import itemgetter
from typing import Any

from django.contrib.postgres.expressions import ArraySubquery
from django.core.exceptions import FieldDoesNotExist
from django.db import connection
from django.db.models import F, Model, OuterRef, Q, QuerySet, Subquery
from django.db.models.lookups import IsNull

from inspections.common.lists.columns import Column, read


def in_order(rows: Any, column: Column, *, descending: bool) -> Any:
    if isinstance(rows, QuerySet):
        return _ordered(rows, column.sort, descending)
    keyed = [(_comparable(read(row, column.sort)), row) for row in rows]
    filled = sorted((pair for pair in keyed if pair[0] is not None), key=lambda pair: pair[0], reverse=descending)
    return [row for _key, row in filled] + [row for key, row in keyed if key is None]


def leading(rows: QuerySet[Any], column: Column, most: int, *, descending: bool) -> QuerySet[Any]:
    """Of rows `in_order`, enough to hold the first `most`, where no index gives that order as it stands.

    That is so when blanks come last, and for a field of a related table, which must be one of hundreds of rows.
    """
    name, _, rest = column.sort.partition(".") if isinstance(column.sort, str) else ("pk", "", "")
    if name == "pk" or connection.vendor != "postgresql":
        return rows
    field, sign, ids = rows.model._meta.get_field(name), "-" * descending, list[int]()
    if rest and not _may_be_null(field.related_model, rest):
        # As a range, so that the index on the key and the id is used. For an equality, PostgreSQL may go by id alone.
        own = Q((f"{name}__gte", OuterRef("pk")), (f"{name}__lte", OuterRef("pk")))
        order = sign + field.attname, f"{sign}pk"
        firsts = ArraySubquery(rows.filter(own).order_by(*order).values("pk")[:most])
        any_row = Subquery(rows.model.objects.filter(own).order_by(*order).values("pk")[:1])
        in_use = field.related_model.objects.filter(IsNull(any_row, False))
        groups = in_use.order_by(sign + rest).values_list(rest, firsts)
        for _value, alike in groupby(groups, itemgetter(0)):
            if len(ids) < most:
                ids += [pk for _value, found in alike for pk in found]
    elif field.null and not rest:
        filled = rows.filter(**{f"{name}__isnull": False}).order_by(sign + name, f"{sign}pk")
        ids += filled.values_list("pk", flat=True)[:most]
    else:
        return rows
    return rows.filter(Q(pk__in=ids) | (Q(**{name: None}) if len(ids) < most else Q()))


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
