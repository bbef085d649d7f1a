"""Judging a sheet by its table's declaration."""

from collections.abc import Iterable, Mapping
from decimal import localcontext
from typing import Any

from forms_tables.rules.limits import EXACT
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.rules.verdicts import Judgement, Verdict
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Field, Need
from forms_tables.tables.trial import Row, Trial, is_filled
from forms_tables.text import BLANK, Text


def judge(sheet: Mapping[str, Any], book: Rulebook = BASE) -> Judgement:
    """Judge a sheet that has been through `normalise`."""
    return conduct(Trial(get_table(sheet["table"]), sheet, book))


def conduct(trial: Trial) -> Judgement:
    with localcontext(EXACT):
        return _judge(trial)


def _judge(trial: Trial) -> Judgement:
    table = trial.table
    if table.columns and not trial.rows and not table.rows_optional:
        trial.find(trial.header, "rows", Verdict.INCOMPLETE, Text("尚未填入任何一列", "No rows have been entered"))
        return trial.judgement()
    for box in table.header:
        _judge_cells(trial, [trial.header], box)
    for column in table.columns:
        _judge_cells(trial, trial.rows, column)
        if column.need is Need.SAMPLED and all(row[column.key] is None for row in trial.rows):
            message = Text("沒有任何頻道填了{what}", "No channel has a reading of {what}").format(what=column.label)
            trial.find(trial.header, column.key, Verdict.INCOMPLETE, message, _source(column))
    for check in table.checks:
        check.run(trial)
    return trial.judgement()


def _source(field: Field) -> Text:
    return field.limit.source if field.limit else BLANK


def _judge_cells(trial: Trial, rows: Iterable[Row], field: Field) -> None:
    limit, required = field.limit and trial.book[field.limit], field.need is Need.REQUIRED
    for row in rows:
        if field.applies and not field.applies(row.stored):
            continue
        value = row.get(field.key)
        if value is None:
            if required:
                trial.missing(row, field.key, source=_source(field))
        elif limit:
            trial.compare(row, field.key, value, limit)
        elif field.expect is not None and value != field.expect:
            parts = {"value": field.kind.show(value), "limit": field.kind.show(field.expect)}
            message = Text("{what}：{value}，應為「{limit}」", "{what}: {value}, where “{limit}” is required")
            trial.find(row, field.key, Verdict.FAIL, message.format(what=field.label, **parts), **parts)


def missing_to_seal(sheet: Mapping[str, Any]) -> list[Text]:
    """The labels of what plays no part in the verdict, but must be there before anyone signs."""
    table = get_table(sheet["table"])
    return [
        field.label
        for fields, rows in ((table.header, [sheet["header"]]), (table.columns, sheet["rows"]))
        for field in fields
        if field.need is Need.TO_SEAL and not all(is_filled(field, row) for row in rows)
    ]


def report(sheet: Mapping[str, Any], judgement: Judgement) -> dict[str, Any]:
    """The published shape of a judged sheet, in the reader's language."""
    return {
        "table": sheet["table"],
        "header": sheet["header"],
        "rows": [{**row, **judgement.derived.get(number, {})} for number, row in enumerate(sheet["rows"], 1)],
        "verdict": judgement.verdict.value,
        "figures": dict(judgement.figures),
        "notes": [str(note) for note in judgement.notes],
        "findings": [finding.public() for finding in judgement.findings],
    }
