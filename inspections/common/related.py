"""Rows with their related rows in one query, where `prefetch_related` takes one for each relation.

The database nests them as JSON, from SQL that is written once for each set of paths.
"""

import json
from collections.abc import Callable
from datetime import UTC, datetime
from functools import cache, cached_property
from typing import Any, TypeVar

from django.db import connection
from django.db.models import F, Func, Model, QuerySet, TextField

M = TypeVar("M", bound=Model)

_AS_THEY_COME = ("CharField", "TextField", "JSONField", "FileField", "ForeignKey", "OneToOneField")


def with_related(rows: QuerySet[M], *paths: str) -> list[M]:
    """Each path follows foreign keys, either way, as for `prefetch_related`. A row met twice is one object."""
    tree = _tree(rows.model, paths, connection.vendor)
    nested = Func(F("pk"), template=tree.sql, output_field=TextField())
    found: list[Any] = list(rows.annotate(nested_rows=nested))
    known = {(tree.model, row.pk): row for row in found}
    for row in found:
        tree.attach(row, json.loads(vars(row).pop("nested_rows")), known)
    for (model, _pk), row in known.items():
        for key in _keys(model):
            if target := known.get((key.related_model, vars(row).get(key.attname))):
                key.set_cached_value(row, target)
    return found


def loaded(manager: Any, *beside: str) -> list[Any]:
    """A related manager's rows: those that came with their owner, or else read now, with those named beside them."""
    rows = manager.all()
    return list(rows.select_related(*beside) if beside and rows._result_cache is None else rows)


@cache
def _keys(model: Any) -> list[Any]:
    return [field for field in model._meta.concrete_fields if field.is_relation]


@cache
def _tree(model: Any, paths: tuple[str, ...], vendor: str) -> "_Tree":
    return _Tree(model._meta.concrete_model, paths, vendor)


def moment_in_json(text: str) -> datetime:
    moment = datetime.fromisoformat(text)  # SQLite gives UTC, and does not say so
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


def _reader(field: Any) -> Callable[[Any], Any] | None:
    field = field.output_field if field.generated else field
    kind = field.get_internal_type()
    return moment_in_json if kind == "DateTimeField" else None if kind in _AS_THEY_COME else field.to_python


class _Tree:
    """A model, and the relations to follow from it."""

    def __init__(self, model: Any, paths: tuple[str, ...], vendor: str) -> None:
        self.model, self.fields, self.vendor = model, model._meta.concrete_fields, vendor
        self.names, self.readers = [field.attname for field in self.fields], list(map(_reader, self.fields))
        self.branches = []
        for name in dict.fromkeys(path.partition("__")[0] for path in paths):
            relation = model._meta.get_field(name)
            if not (relation.one_to_many or (relation.concrete and not relation.many_to_many)):
                raise ValueError(f"{model.__name__}.{name} is not a foreign key")
            rest = tuple(path.removeprefix(f"{name}__") for path in paths if path.startswith(f"{name}__"))
            self.branches.append((relation, _tree(relation.related_model, rest, vendor)))

    @cached_property
    def sql(self) -> str:
        """With a place for the row's id."""
        table, key = self.model._meta.db_table, self.model._meta.pk.column
        return f'(SELECT CAST({self._array(0, [])} AS text) FROM "{table}" n0 WHERE n0."{key}" = %(expressions)s)'

    def _array(self, depth: int, fields: list[Any]) -> str:
        """Those fields of the row, then a list for each branch."""
        on_sqlite = self.vendor == "sqlite"
        array, gather, nest = (
            ("json_array", "json_group_array", "json") if on_sqlite else ("json_build_array", "json_agg", "")
        )
        here, there = f"n{depth}", f"n{depth + 1}"
        values = [f'{nest * (one.get_internal_type() == "JSONField")}({here}."{one.column}")' for one in fields]
        for relation, branch in self.branches:
            key, meta = relation.remote_field if relation.one_to_many else relation, branch.model._meta
            theirs, ours = (key.column, key.target_field.column)[:: 1 if relation.one_to_many else -1]
            order = ", ".join(
                f'"{meta.get_field(name.lstrip("-")).column}"{" DESC" * name.startswith("-")}'
                for name in (*meta.ordering, meta.pk.name)
            )
            rows = f'SELECT * FROM "{meta.db_table}" WHERE "{theirs}" = {here}."{ours}"'
            rows += f" ORDER BY {order}" * relation.one_to_many
            values.append(f"{nest}((SELECT {gather}({branch._array(depth + 1, branch.fields)}) FROM ({rows}) {there}))")
        return f"{array}({', '.join(values)})"

    def attach(self, owner: Any, lists: list[Any], known: dict[Any, Any]) -> None:
        for (relation, branch), found in zip(self.branches, lists, strict=True):
            rows = [branch.build(values, known) for values in found or ()]
            if relation.one_to_many:
                held = getattr(owner, relation.accessor_name).all()
                held._result_cache, held._prefetch_done = rows, True
                vars(owner).setdefault("_prefetched_objects_cache", {})[relation.cache_name] = held

    def build(self, values: list[Any], known: dict[Any, Any]) -> Any:
        identity = self.model, values[self.names.index(self.model._meta.pk.attname)]
        if identity not in known:
            own = [read(value) if read and value is not None else value for read, value in zip(self.readers, values)]  # noqa: B905
            known[identity] = self.model.from_db(connection.alias, self.names, own)
        self.attach(known[identity], values[len(self.fields) :], known)
        return known[identity]
