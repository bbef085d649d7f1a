"""Finding a word anywhere in folded text.

PostgreSQL indexes each text's characters and pairs of characters with its built-in GIN, so no extension is needed and
nothing is derived that could fall behind. SQLite reads through the texts, and finds the same.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from django.core.exceptions import EmptyResultSet
from django.db import models
from django.db.backends.ddl_references import Columns, Statement, Table

from forms_tables.places import fold

# The characters, the pairs that start at odd places, and those that start at even ones. Folded text has no spaces.
_PIECES = (
    r"(string_to_array({0}, NULL) || string_to_array(regexp_replace({0}, '(..)', '\1 ', 'g'), ' ')"
    r" || string_to_array(regexp_replace(substr({0}, 2), '(..)', '\1 ', 'g'), ' '))"
)


def words_of(text: str) -> list[str]:
    """Each folded, and each once."""
    return [word for word in dict.fromkeys(map(fold, text.split())) if word]


class Holds(models.Lookup):  # type: ignore[type-arg,unused-ignore]
    """`Holds(F("folded"), word)`, where no character of the word is special. It reads the rows that it is asked of."""

    prepare_rhs = False

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        if "\0" in self.rhs:  # no stored text has one, and PostgreSQL cannot be sent one
            raise EmptyResultSet
        column, parameters = self.process_lhs(compiler, connection)
        position = "strpos" if connection.vendor == "postgresql" else "instr"
        return f"{position}({column}, %s) > 0", [*parameters, self.rhs]


class HoldsByIndex(Holds):
    """The same, of a column that has a `SubstringIndex`."""

    def as_postgresql(self, compiler: Any, connection: Any) -> Any:
        sql, parameters = self.as_sql(compiler, connection)
        word, column = self.rhs, self.process_lhs(compiler, connection)[0]
        pieces = sorted({word[start : start + 2] for start in range(max(1, len(word) - 1))})
        return f"({sql} AND {_PIECES.format(column)} @> %s::text[])", [*parameters, pieces]


class SubstringIndex(models.Index):
    def create_sql(self, model: Any, schema_editor: Any, using: str = "", **options: Any) -> Statement:
        if schema_editor.connection.vendor != "postgresql":
            return super().create_sql(model, schema_editor, using, **options)
        table, quote = model._meta.db_table, schema_editor.quote_name
        return Statement(
            f"CREATE INDEX %(name)s ON %(table)s USING gin ({_PIECES.format('%(column)s')}) WITH (fastupdate = off)",
            name=quote(self.name),
            table=Table(table, quote),
            column=Columns(table, [model._meta.get_field(self.fields[0]).column], quote),
        )


class FoldedField(models.TextField):  # type: ignore[type-arg,unused-ignore]
    """Other fields of its row, folded, a line to each. It is written with the row, by `save` or `bulk_create`."""

    def __init__(self, *, of: Sequence[str], **options: Any) -> None:
        self.of = list(of)
        super().__init__(**options)

    def deconstruct(self) -> Any:
        name, path, arguments, options = super().deconstruct()
        return name, path, arguments, options | {"of": self.of}

    def pre_save(self, model_instance: models.Model, add: bool) -> str:
        folded = "\n".join(fold(getattr(model_instance, name) or "") for name in self.of)
        setattr(model_instance, self.attname, folded)
        return folded


def holding(rows: models.QuerySet[Any], words: Iterable[str], *fields: str) -> dict[str, list[int]]:
    """By word, the ids of the rows that have it in one of the fields. For tables of hundreds, which need no index."""
    texts = {pk: [fold(value or "") for value in values] for pk, *values in rows.order_by().values_list("pk", *fields)}
    return {word: [pk for pk, own in texts.items() if any(word in text for text in own)] for word in words}


def with_all(rows: models.QuerySet[Any], words: Sequence[str], *fields: str) -> models.QuerySet[Any]:
    """Of such a table, the rows that have every word."""
    for ids in holding(rows, words, *fields).values():
        rows = rows.filter(pk__in=ids)
    return rows
