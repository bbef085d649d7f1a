"""What is written under a form: the sheet's verdict, what the form has no box for, and each finding."""

from collections.abc import Iterator
from dataclasses import replace

from forms_tables.printing.bands import Band, gap, paragraph
from forms_tables.printing.completing import placed_boxes, sheet_parts
from forms_tables.printing.filling import MARKS, Filling, show
from forms_tables.rules.limits import Limit, with_unit
from forms_tables.rules.verdicts import Finding
from forms_tables.tables.numbers import Channel
from forms_tables.tables.paper import Paper, Standard, Worked
from forms_tables.tables.schema import Need

NOTE_SIZE = 9


def note(label: str, text: str) -> Band:
    return paragraph(text, label=label, size=NOTE_SIZE)


def _limit(limit: Limit) -> str:
    return with_unit(limit.describe(), limit.unit)


def _unplaced(paper: Paper, filling: Filling) -> Iterator[tuple[str, list[str]]]:
    table, book, cells = filling.table, filling.book, filling.header.cells
    parts, placed = sheet_parts(paper, table), placed_boxes(paper, table)
    boxes = [box for box in table.header if box.key not in placed]
    if filling.judged or cells:
        entered = [box for box in boxes if box.key in cells]
        yield "其他記載：", [f"{box.label.zh}：{with_unit(show(box, cells, ' '), box.unit)}" for box in entered]
    else:
        asked = [box for box in boxes if not box.set_by_case and not box.seldom]
        yield "其他記載：", [f"{box.label.zh}：＿＿＿＿＿{box.unit}" for box in asked]
    stated = {part.limit.key for part in parts if isinstance(part, Standard) and part.limit}
    worked = {part.key for part in parts if isinstance(part, Worked)}
    figures = []
    for figure in table.figures:
        if figure.key not in worked and (value := filling.judgement.figures.get(figure.key)) is not None:
            limit = book[figure.limit]
            figures.append(f"{figure.label.zh} {with_unit(value, limit.unit)}（標準值 {_limit(limit)}）")
            stated.add(limit.key)
    yield "計算結果：", figures
    limits = [book[limit] for limit in table.limits if book[limit].describe()]
    yield "其他標準：", [f"{limit.label.zh} {_limit(limit)}" for limit in limits if limit.key not in stated]
    yield "儀器誤差：", [f"{limit.label.zh} {limit.describe_allowance()}" for limit in limits if limit.allowance]


def _where(finding: Finding, filling: Filling) -> str:
    if finding.row is None:
        return ""
    cells = filling.rows[finding.row - 1].cells
    first = next(iter(filling.table.subject_of(cells)), None)
    if first is None:
        return f"第{finding.row}列："
    if isinstance(first.kind, Channel):
        return f"{first.label.zh} {cells[first.key]}："
    return f"第{finding.row}列（{with_unit(show(first, cells, ' '), first.unit)}）："


def _finding(finding: Finding, filling: Filling) -> Band:
    text = f"{_where(finding, filling)}{finding.message.zh}（{finding.source.zh}）"
    if ruling := finding.ruling:
        text += f"\n查驗人員{ruling.officer}判定為{ruling.verdict.label.zh}，理由：{ruling.reason}"
    return note(f"{MARKS[finding.verdict].sign} ", text)


def key(filling: Filling) -> list[Band]:
    """The meaning of the signs that this sheet uses."""
    used = {finding.verdict for finding in filling.judgement.findings}
    signs = [f"{mark.sign} {mark.meaning}" for verdict, mark in MARKS.items() if verdict in used]
    return [note("符號：", "；".join(signs))] if signs else []


def remarks(paper: Paper, filling: Filling) -> list[Band]:
    bands = [note(label, "；".join(items)) for label, items in _unplaced(paper, filling) if items]
    bands += [_finding(finding, filling) for finding in filling.judgement.findings]
    bands += [note("提醒：", text.zh) for text in filling.judgement.notes]
    table = filling.table
    can_fail = table.columns or table.checks or any(box.need is Need.REQUIRED or box.limit for box in table.header)
    if filling.judged and (can_fail or filling.judgement.findings):
        bands.insert(0, replace(paragraph(filling.judgement.verdict.label.zh, label="本表判定："), with_next=True))
    return [replace(gap(4), with_next=True), *bands] if bands else []
