"""Laying a sheet out as a worksheet: title, header boxes, headings, limits, rows and remarks."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from forms_tables.exporting.cells import value_cell
from forms_tables.exporting.worksheets import GENERAL, Cell, Choices, Look, Worksheet, width_of
from forms_tables.rules.rulebook import Rulebook
from forms_tables.rules.verdicts import Finding, Judgement, Verdict, worst
from forms_tables.tables.coverage import Plan, Sheet
from forms_tables.tables.numbers import Number
from forms_tables.tables.registry import get_table
from forms_tables.tables.restrictions import channel_of
from forms_tables.tables.schema import Cells, Field, Need
from forms_tables.tables.values import Choice, Words
from forms_tables.text import Text

HEADER = "header"
OWED = "#FFF2CC"
_SPARE_ROWS = 10
_FEWEST_ROWS = 25
_GREY = "#F2F2F2"
_TITLE = Look(bold=True, size=14, ruled=False)
_REMARK = Look(colour="#595959", wrap=True, ruled=False)
_LABEL = Look(fill="#DDE6F0", bold=True, wrap=True)
_HEADING = _LABEL._replace(align="center")
_LIMIT = Look(fill=_GREY, align="center", wrap=True)
_WORDS, _READING = Look(wrap=True), Look(align="center")
_TONES = {
    Verdict.FAIL: Look(fill="#FAD9D6", colour="#9C0006", bold=True),
    Verdict.REVIEW: Look(fill="#E4DFF3", bold=True),
}
_LABEL_WIDTH, _VALUE_WIDTH, _VERDICT_WIDTH = 18, 24, 36
_HINT = "說明：黃底為尚待填寫的格子；灰底不必填寫，判定於上傳後重新計算。"


@dataclass(frozen=True)
class Entry:
    """A stored sheet, and what else is known of it."""

    sheet: Sheet
    judgement: Judgement | None = None
    verdict: Verdict | None = None  # of the whole, which may also depend on its dossier
    remarks: Sequence[Text] = ()
    row_ids: Sequence[str] = ()  # they sort in the order of the rows; needed only with `unread`
    unread: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # by row id or HEADER, then key


def lay_out(entry: Entry, name: str, book: Rulebook, plan: Plan | None) -> Worksheet:
    return _Layout(entry, name, book, plan).worksheet()


def _heading(field: Field) -> str:
    return f"{field.label.zh} ({field.unit})" if field.unit else field.label.zh


def _width(column: Field) -> int:
    if isinstance(column.kind, Words):
        return 36 if column.key == "location" else 22
    if isinstance(column.kind, Choice):
        return min(46, max(width_of(text.zh) for text in (column.label, *column.kind.options.values())) + 3)
    return max(11 if isinstance(column.kind, Number) else 8, min(width_of(column.label.zh), 16) + 3)


class _Layout:
    def __init__(self, entry: Entry, name: str, book: Rulebook, plan: Plan | None) -> None:
        self.entry, self.book, self.table = entry, book, get_table(entry.sheet["table"])
        owed = self.table.coverage.owed(self.table, plan) if plan else {}
        self.owed = {key: set(channels) for key, channels in owed.items() if channels}
        used = {key for row in (*entry.sheet["rows"], *entry.unread.values()) for key in row} | self.owed.keys()
        self.columns = [column for column in self.table.columns if not column.seldom or column.key in used]
        self.findings: defaultdict[int | None, list[Finding]] = defaultdict(list)
        for finding in entry.judgement.findings if entry.judgement else ():
            self.findings[finding.row].append(finding)
        widths = [max(_width(column), width_of(self.limit(column)) + 2) for column in self.columns]
        self.out = Worksheet(name, [8, *widths, _VERDICT_WIDTH] if widths else [38, 60])

    def worksheet(self) -> Worksheet:
        verdict = f"　整張表的判定：{self.entry.verdict.label.zh}" if self.entry.verdict else ""
        self.across(f"{self.table.number.zh} {self.table.title}".strip(), _TITLE)
        self.across(_HINT + verdict, _REMARK)
        self.boxes()
        if self.columns:
            self.headings()
            self.body()
        for remark in (*self.entry.remarks, *(f.message for f in self.findings[None] if f.verdict is not Verdict.PASS)):
            self.across(f"說明：{remark.zh}", _REMARK)
        return self.out

    def across(self, text: str, look: Look) -> None:
        self.out.rows.append({0: Cell(text, look, span=len(self.out.widths))})

    def places(self) -> list[tuple[range, range]]:
        """The columns of each label and value along a line. Boxes stand side by side so that few rows are frozen."""
        widths, edges = self.out.widths, [0]
        for column in range(1, len(widths) + 1):
            if sum(widths[edges[-1] : column]) >= (_LABEL_WIDTH if len(edges) % 2 else _VALUE_WIDTH):
                edges.append(column)
        edges = [*edges[: max(2, (len(edges) - 1) // 2 * 2)], len(widths)]
        return [(range(*edges[n : n + 2]), range(*edges[n + 1 : n + 3])) for n in range(0, len(edges) - 1, 2)]

    def boxes(self) -> None:
        header, places = self.entry.sheet["header"], self.places()
        boxes = [box for box in self.table.header if not box.set_by_case or box.key in header]
        for start in range(0, len(boxes), len(places)):
            line = {}
            for box, (label, value) in zip(boxes[start:], places, strict=False):
                cell = self.cell(box, header, HEADER, self.findings[None])
                look = cell.look._replace(align="left", wrap=True, fill=_GREY if box.set_by_case else cell.look.fill)
                line[label.start] = Cell(_heading(box), _LABEL, span=len(label))
                line[value.start] = cell._replace(look=look, span=len(value))
                self.offer(box, range(len(self.out.rows), len(self.out.rows) + 1), value.start)
            self.out.rows.append(line)

    def headings(self) -> None:
        rows, top = self.out.rows, len(self.out.rows)
        names = ["項次", *map(_heading, self.columns), "判定"]
        rows.append({n: Cell(name, _HEADING) for n, name in enumerate(names)})
        if any(limits := [self.limit(column) for column in self.columns]):
            rows.append({n: Cell(text, _LIMIT) for n, text in enumerate(["標準值", *limits, ""])})
        self.out.headings = range(top, len(rows))
        self.out.frozen_columns = 2

    def limit(self, column: Field) -> str:
        if column.expect is not None:
            return column.kind.show(column.expect).zh
        limits = [column.limit] if column.limit else column.one_of
        return " / ".join(dict.fromkeys(filter(None, (self.book[limit].describe() for limit in limits))))

    def lines(self) -> Iterator[tuple[str, Cells, list[Finding]]]:
        """A row in which nothing could be read is not among the stored rows, but has its place."""
        rows = self.entry.sheet["rows"]
        row_ids = self.entry.row_ids or [f"{n:06d}" for n in range(len(rows))]
        numbers = {row_id: number for number, row_id in enumerate(row_ids, 1)}
        for row_id in sorted({*row_ids, *self.entry.unread} - {HEADER}):
            number = numbers.get(row_id)
            yield (row_id, rows[number - 1], self.findings[number]) if number else (row_id, {}, [])

    def body(self) -> None:
        rows, top = self.out.rows, len(self.out.rows)
        # A line that opens with a number is never taken for a title, a footnote or headings, whatever its text.
        for number, (row_id, stored, findings) in enumerate(self.lines(), 1):
            cells = [self.cell(column, stored, row_id, findings) for column in self.columns]
            rows.append(dict(enumerate([Cell(str(number), _LIMIT, GENERAL), *cells, self.verdict(row_id, findings)])))
        spare = [value_cell(column, {}, _look(column), in_header=False) for column in self.columns]
        blank = dict(enumerate([Cell("", _LIMIT), *spare, Cell("", _LIMIT)]))
        rows += [blank] * max(_SPARE_ROWS, _FEWEST_ROWS - (len(rows) - top))
        for position, column in enumerate(self.columns, 1):
            self.offer(column, range(top, len(rows)), position)

    def verdict(self, row_id: str, findings: list[Finding]) -> Cell:
        look = Look(fill=_GREY, wrap=True)
        if row_id in self.entry.unread:
            return Cell("有無法辨識的格子", look)
        if self.entry.judgement is None:
            return Cell("", look)
        verdict = worst(finding.verdict for finding in findings)
        # What is missing shows in yellow.
        causes = "；".join(f.message.zh for f in findings if f.verdict not in (Verdict.PASS, Verdict.INCOMPLETE))
        return Cell(f"{verdict.label.zh}：{causes}" if causes else verdict.label.zh, _toned(look, verdict))

    def cell(self, field: Field, cells: Cells, row_id: str, findings: list[Finding]) -> Cell:
        look = _look(field)
        if typed := self.entry.unread.get(row_id, {}).get(field.key):
            return Cell(typed, _toned(look, Verdict.FAIL), words=True)
        if field.key not in cells and self.is_owed(field, cells):
            look = look._replace(fill=OWED)
        elif own := [finding.verdict for finding in findings if finding.field == field.key]:
            look = _toned(look, worst(own))
        return value_cell(field, cells, look, in_header=row_id == HEADER)

    def is_owed(self, field: Field, cells: Cells) -> bool:
        if field.key in self.owed and channel_of(cells) in self.owed[field.key]:
            return True
        return field.need in (Need.REQUIRED, Need.TO_SEAL) and (field.applies is None or field.applies(cells))

    def offer(self, field: Field, rows: range, column: int) -> None:
        if isinstance(field.kind, Choice) and not field.set_by_case:
            self.out.choices.append(Choices(rows, column, tuple(text.zh for text in field.kind.options.values())))


def _look(field: Field) -> Look:
    return _WORDS if isinstance(field.kind, Words) else _READING


def _toned(look: Look, verdict: Verdict) -> Look:
    tone = _TONES.get(verdict)
    return tone._replace(align=look.align, wrap=look.wrap) if tone else look
