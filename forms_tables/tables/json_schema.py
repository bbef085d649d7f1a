"""A table's declaration as a JSON Schema (draft 2020-12) of its sheets, in the reader's language.

It describes the plain spelling, which is also the stored one. `normalise` takes more, such as ROC dates, and alone
checks what spans several cells. No cell is `required`, since a sheet may be saved half done: `x-need` says what a
blank leads to.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from forms_tables.rules.channels import slots
from forms_tables.rules.limits import Limit, with_unit
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.tables.numbers import Channel, Count, Number, Several
from forms_tables.tables.problems import MOST_ROWS
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import Choice, Day, Kind, Words
from forms_tables.text import Text, join

Schema = dict[str, Any]

DIALECT = "https://json-schema.org/draft/2020-12/schema"
_BLANK = {"enum": ["", None]}
_DIGITS = r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?"
_NEEDS = {
    Need.REQUIRED: Text("必填：空白即為資料不全", "Required: a blank makes the sheet incomplete"),
    Need.SAMPLED: Text("抽測：整欄空白即為資料不全", "Sampled: the sheet is incomplete if the whole column is blank"),
    Need.TO_SEAL: Text("不影響判定，但封存前須填寫", "It changes no verdict, but is needed before sealing"),
}
_AS_TYPED = Text("單位經過換算的欄位，其原本所填的值", "What was typed in each cell whose unit was converted")


def sheet_schema(table: Table, book: Rulebook = BASE) -> Schema:
    """`book` gives the limits that the descriptions quote. A reading beyond one is valid, and fails."""
    row = _cells(table.columns, book)
    for key, label in table.derived.items():
        row["properties"][key] = {"title": str(label), "type": "string", "readOnly": True}
    return {
        "title": str(table.label),
        "description": str(table.source),
        "type": "object",
        "required": ["table"],
        "properties": {
            "table": {"enum": [table.id]},
            "header": _cells(table.header, book),
            "rows": {"type": "array", "items": row, "maxItems": MOST_ROWS if table.columns else 0},
        },
    }


def _cells(fields: Iterable[Field], book: Rulebook) -> Schema:
    as_typed = {"description": str(_AS_TYPED), "type": "object", "additionalProperties": {"type": "string"}}
    properties = {field.key: _cell(field, book) for field in fields} | {"as_typed": as_typed}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _cell(field: Field, book: Rulebook) -> Schema:
    schema: Schema = {"title": str(field.label), "anyOf": [*_spellings(field.kind), _BLANK], "x-need": field.need.value}
    if description := join(filter(None, _remarks(field, book)), Text("。", ". ")):
        schema["description"] = str(description)
    if field.unit:
        schema["x-unit"] = field.unit
    if field.set_by_case:
        schema["x-set-by-case"] = True
    return schema


def _spellings(kind: Kind) -> list[Schema]:
    match kind:
        case Words():
            return [{"type": "string", "maxLength": kind.longest}]
        case Day():
            return [{"type": "string", "format": "date", "pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}$"}]
        case Choice():
            options = list(kind.options)
            if all(isinstance(option, bool) for option in options):
                return [{"type": "boolean"}]
            return [{"enum": list(dict.fromkeys([*options, *map(str, options)]))}]
        case Number():
            return _number(kind)
        case Count():
            return _whole(0, kind.most)
        case Channel():
            return _whole(0, 9999) if kind.programme else _whole(min(slots()), max(slots()))
        case Several():
            return [{"type": "array", "items": {"anyOf": _spellings(kind.item)}, "maxItems": kind.longest}]
    raise TypeError(f"{type(kind).__name__} has no JSON Schema")


def _number(kind: Number) -> list[Schema]:
    bounds = {"minimum": kind.least, "maximum": kind.most, "exclusiveMinimum": 0 if kind.positive else None}
    units = "|".join(re.sub(r"[.*+?^$|()\[\]{}\\]", r"\\\g<0>", unit) for unit in kind.units)
    pattern = f"^{'<?' if kind.floor else ''}{_DIGITS}{f'( ?({units}))?' if units else ''}$"
    return [
        {"type": "string", "pattern": pattern},
        {"type": "number", **{name: bound for name, bound in bounds.items() if bound is not None}},
    ]


def _whole(least: int, most: int) -> list[Schema]:
    digits = f"^[0-9]{{1,{len(str(most))}}}$"
    return [{"type": "integer", "minimum": least, "maximum": most}, {"type": "string", "pattern": digits}]


def _remarks(field: Field, book: Rulebook) -> Iterator[Text | None]:
    if field.unit:
        yield Text("單位：{unit}", "In {unit}").format(unit=field.unit)
    if isinstance(field.kind, Choice):
        meaning = Text.of("{value} = {label}")
        yield join(meaning.format(value=_as_json(value), label=label) for value, label in field.kind.options.items())
    yield from (_limit(book[limit]) for limit in ([field.limit] if field.limit else field.one_of))
    if field.expect is not None:
        yield Text("合格者為 {value}", "{value} passes").format(value=_as_json(field.expect))
    yield _NEEDS.get(field.need)
    if field.applies:
        yield Text("僅適用於部分的列", "It applies to some rows only")
    if field.set_by_case:
        yield Text("在案件中由案件決定，所填的值不予採用", "In a case, the case sets it, and a value sent is ignored")
    yield field.hint


def _as_json(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _limit(limit: Limit) -> Text | None:
    if not limit.describe():
        return None
    allowance = Text("，容許誤差 {by}", ", allowance {by}").format(by=limit.describe_allowance())
    return Text("{label}標準值 {bounds}{allowance}（{source}）", "{label}: {bounds}{allowance} ({source})").format(
        label=limit.label,
        bounds=with_unit(limit.describe(), limit.unit),
        allowance=allowance if limit.allowance else "",
        source=limit.source,
    )
