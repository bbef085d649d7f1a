"""`catv-inspect check`: judge sheets from files."""

import argparse
import json
from collections.abc import Iterator
from typing import Any

from catv_inspect.commands.sheet_files import UNREADABLE, Judged, add_reading_options, complain, judge_files, speak
from forms_tables.rules.verdicts import Finding, Judgement, Verdict, worst
from forms_tables.tables.judging import report
from forms_tables.tables.normalising import Normalised
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Table
from forms_tables.text import BLANK, Text, join

_EXIT = {Verdict.PASS: 0, Verdict.TOLERATED: 0, Verdict.FAIL: 1, Verdict.REVIEW: 3, Verdict.INCOMPLETE: 3}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="xlsx, xls, ods, CSV, text or JSON; - for stdin")
    add_reading_options(parser)
    parser.add_argument("--json", action="store_true", help="print one line of JSON a file")
    parser.epilog = "Exit status: 0 pass or tolerated, 1 fail, 2 unreadable, 3 incomplete or to be ruled on."


def run(args: argparse.Namespace) -> int:
    speak(args.lang, utf8=args.json)
    verdicts, unreadable = [], False
    for judged in judge_files(args):
        verdicts.append(judged.verdict)
        unreadable |= judged.error is not None
        if args.json:
            print(_one_line(_as_json(judged)), flush=True)
        elif judged.error:
            complain(judged.file, judged.error)
        else:
            for read, judgement in judged.sheets:
                print(*_for_people(judged.file, read, judgement), sep="\n", flush=True)
    return UNREADABLE if unreadable else _EXIT[worst(verdicts)]


def _one_line(result: dict[str, Any]) -> str:
    """JSON allows these three raw, but readers that split lines take them for line ends."""
    return json.dumps(result, ensure_ascii=False).translate({n: f"\\u{n:04x}" for n in (0x85, 0x2028, 0x2029)})


def _as_json(judged: Judged) -> dict[str, Any]:
    if judged.error:
        return {"file": judged.file, "error": str(judged.error.message)}
    sheets = [report(read.sheet, judgement) for read, judgement in judged.sheets]
    for sheet, (read, _) in zip(sheets, judged.sheets, strict=True):
        sheet["notes"] = [*map(str, read.notes), *sheet["notes"]]
        sheet |= {"sheet": read.name} if read.name else {}
    if len(sheets) == 1:
        return {"file": judged.file, **sheets[0]}
    return {"file": judged.file, "verdict": judged.verdict.value, "sheets": sheets}


def _for_people(file: str, read: Normalised, judgement: Judgement) -> Iterator[Text]:
    table, rows = get_table(read.sheet["table"]), read.sheet["rows"]
    count = Text("{n} 列", "{n} row" if len(rows) == 1 else "{n} rows").format(n=len(rows)) if table.columns else None
    yield Text("{file}：{verdict}（{about}）", "{file}: {verdict} ({about})").format(
        file=f"{file} [{read.name}]" if read.name else file,
        verdict=judgement.verdict.label,
        about=join(filter(None, (table.label, read.sheet["header"].get("location"), count)), Text("，", ", ")),
    )
    for finding in judgement.findings:
        yield Text("  [{verdict}] {where}{message}{source}", "  [{verdict}] {where}{message}{source}").format(
            verdict=finding.verdict.label,
            where=_where(table, rows, finding),
            message=finding.message,
            source=Text("（{s}）", " ({s})").format(s=finding.source) if finding.source else BLANK,
        )
    for figure in table.figures:
        if (value := judgement.figures.get(figure.key)) is not None:
            amount = f"{value} {figure.limit.unit}".strip()
            yield Text("  {label}：{amount}", "  {label}: {amount}").format(label=figure.label, amount=amount)
    for note in (*read.notes, *judgement.notes):
        yield Text("  附註：{note}", "  Note: {note}").format(note=note)


def _where(table: Table, rows: list[dict[str, Any]], finding: Finding) -> Text:
    """A row's number among the readings is not its line in the file, so say what the row is about."""
    if finding.row is None:
        return BLANK
    row = rows[finding.row - 1]
    about = [
        Text("{label} {value}", "{label} {value}").format(label=column.label, value=column.kind.show(row[column.key]))
        for column in table.subject_of(row)
    ]
    place = Text("第{n}列（{about}）：", "Row {n} ({about}): ") if about else Text("第{n}列：", "Row {n}: ")
    return place.format(n=finding.row, about=join(about[:3], Text("，", ", ")))
