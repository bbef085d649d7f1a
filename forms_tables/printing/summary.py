"""The pages that open and close a booklet: results by item, and signatures."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from forms_tables.printing.bands import (
    BOTTOM,
    HEADING,
    RULED,
    Band,
    Tile,
    band,
    flow,
    gap,
    heading,
    paragraph,
    spans,
    stack,
    take,
    tile,
)
from forms_tables.printing.booklet import Booklet, Entry
from forms_tables.printing.filling import MARKS
from forms_tables.printing.page import Page, Place
from forms_tables.rules.channels import as_ranges
from forms_tables.rules.verdicts import Verdict, worst
from forms_tables.tables.coverage import ChannelCoverage, Plan
from forms_tables.tables.planning import in_order
from forms_tables.tables.registry import get_table

_COLUMNS = spans([5.1, 1.9, 3.8, 1.2])
_PAIR = spans([1, 4.2])
_ROW = 19


def _verdict_of(entry: Entry) -> Verdict:
    return entry.judgement.verdict if entry.judgement else Verdict.INCOMPLETE


def _verdict_tile(verdict: Verdict, left: float, width: float, size: float = 10) -> Tile:
    mark = None if verdict is Verdict.PASS else MARKS[verdict]
    text = (mark.sign if mark else "") + verdict.label.zh
    return tile(text, left, width, size=size, pen=mark.pen if mark else RULED, shrink=True)


def _pair(label: str, text: str) -> Band:
    return band([tile(label, *_PAIR[0], pen=HEADING), tile(text, *_PAIR[1], align="left")], _ROW)


def _title(booklet: Booklet, subtitle: str) -> list[Band]:
    title = paragraph(booklet.title, size=16, align="centre")
    shortened = title.split(90)[0] if title.height > 90 else title  # it heads every page
    return [gap(10), shortened, gap(4), paragraph(subtitle, size=13, align="centre"), gap(8)]


def _overall(booklet: Booklet) -> Band:
    short = [Verdict.INCOMPLETE] if booklet.gaps or not booklet.entries else []
    verdict = worst([*map(_verdict_of, booklet.entries), *short, booklet.verdict])
    return band([tile("綜合判定", *_PAIR[0], pen=HEADING), _verdict_tile(verdict, *_PAIR[1], size=13)], 26)


def _counts(entries: Sequence[Entry]) -> list[str]:
    findings = [finding for entry in entries if entry.judgement for finding in entry.judgement.findings]
    words = {verdict: verdict.label.zh for verdict in MARKS} | {Verdict.TOLERATED: "容許", Verdict.PASS: "判定合格"}
    counts = {word: sum(finding.verdict is verdict for finding in findings) for verdict, word in words.items()}
    return [f"{word} {count} 處" for word, count in counts.items() if count]


def _result(name: str, verdict: Verdict, details: Sequence[str], pages: Sequence[int]) -> Band:
    span = "～".join(map(str, dict.fromkeys((min(pages), max(pages))))) if pages else "—"
    tiles = [
        tile(name, *_COLUMNS[0], align="left"),
        _verdict_tile(verdict, *_COLUMNS[1]),
        tile("；".join(details), *_COLUMNS[2], align="left"),
        tile(span, *_COLUMNS[3], shrink=True),
    ]
    return band(tiles, _ROW)


def _results(booklet: Booklet, pages: Mapping[int, range]) -> Iterator[Band]:
    """A line a table, then one for each of its sheets where it has several."""
    for table_id in in_order([*(e.sheet["table"] for e in booklet.entries), *(g.table for g in booklet.gaps)]):
        own = [(e, pages.get(n, ())) for n, e in enumerate(booklet.entries) if e.sheet["table"] == table_id]
        entries = [entry for entry, _ in own]
        short = any(each.table == table_id for each in booklet.gaps)
        verdict = worst([*map(_verdict_of, entries), *[Verdict.INCOMPLETE] * short])
        details = [f"共 {len(own)} 份"] if len(own) > 1 else _carried(entries)
        details += [*_counts(entries), *["尚有缺漏"] * short]
        yield _result(get_table(table_id).label.zh, verdict, details, [n for _, span in own for n in span])
        for number, (entry, span) in enumerate(own if len(own) > 1 else (), 1):
            name = f"　第 {number} 份　{entry.sheet['header'].get('location', '')}"
            yield _result(name, _verdict_of(entry), [*_carried([entry]), *_counts([entry])], span)


def _carried(entries: Sequence[Entry]) -> list[str]:
    return [f"沿用第 {entry.carried_from} 次查驗之結果" for entry in entries if entry.carried_from is not None]


def _plan(plan: Plan, table_ids: Sequence[str]) -> Iterator[Band]:
    counts, tables = plan.counts, [get_table(table_id) for table_id in table_ids]
    yield heading("抽樣計畫")
    yield _pair("亂數種子", plan.seed)
    yield _pair("抽樣依據", f"訂戶 {plan.facts.subscribers:,} 戶；頻寬 {plan.facts.bandwidth} MHz")
    if plan.full or any(table.coverage.per_point for table in tables):
        owed = f"測試點 {counts.points} 處（其中網路末端 {counts.end_of_line} 處）；頻道 {counts.channels} 個"
        grounds = f"；架空線纜接地 {counts.aerial_grounds} 處；訂戶引進線接地 {counts.drop_grounds} 處"
        yield _pair("應測數量", owed + grounds * plan.full)
        points = [point.location + "（網路末端）" * point.end_of_line for point in plan.points if point.location]
        if points:
            yield _pair("抽中測試點", "\n".join(f"{number}. {point}" for number, point in enumerate(points, 1)))
    drawn: dict[str, list[str]] = {}
    for table in tables:
        if isinstance(table.coverage, ChannelCoverage) and (channels := table.coverage.sampled(plan)):
            drawn.setdefault(as_ranges(channels), []).append(table.number.zh or table.name.zh)
    if drawn:
        yield _pair("抽中頻道", "\n".join(f"{'、'.join(names)}：{channels}" for channels, names in drawn.items()))


def _closing(booklet: Booklet) -> Iterator[Band]:
    if booklet.gaps:
        yield heading("尚有缺漏")
    for each in booklet.gaps:
        sheet = "" if each.sheet is None else f"第 {each.sheet + 1} 份"
        yield paragraph(f"{get_table(each.table).label.zh} {sheet}".strip() + f"：{each.message.zh}", label="※ ")
    if booklet.plan:
        named = [*(entry.sheet["table"] for entry in booklet.entries), *(each.table for each in booklet.gaps)]
        yield from _plan(booklet.plan, in_order(named))


def results_pages(booklet: Booklet, pages: Mapping[int, range]) -> list[Page]:
    """`pages` gives the page numbers of each printed entry, by its position."""
    details = [*booklet.details, ("判定標準版本", booklet.book.name)]
    names = ("查驗項目", "判定", "說明", "頁次")
    headings = band((tile(name, *span, pen=HEADING) for name, span in zip(names, _COLUMNS, strict=True)), _ROW)
    results = list(_results(booklet, pages))
    opening = [*(_pair(*detail) for detail in details), _overall(booklet), heading("各項結果")]
    waiting = deque([*opening, replace(headings, with_next=True), *results, *_closing(booklet)])
    in_table, made = set(map(id, results)), list[Page]()
    while waiting:
        page = Page(bookmark="" if made else "查驗結果總表")
        repeated = [headings] if id(waiting[0]) in in_table else []
        top = stack(page, [*_title(booklet, "查驗結果總表" + "（續頁）" * bool(made)), *repeated])
        stack(page, take(waiting, BOTTOM - top), top)
        made.append(page)
    return made


def signature_pages(booklet: Booklet) -> list[Page]:
    if not booklet.signers:
        return []
    title, room = spans([2, 3])
    bands = [
        band([tile(signer.title, *title, size=12), Tile(*room, places=[Place(signer.slot, "signature")])], 84)
        for signer in booklet.signers
    ]
    note = "各簽署人依序以電子簽章簽署本文件全部內容；簽署後，姓名始顯示於本頁及各表之簽名欄。"
    pages = flow([*bands, paragraph(note, size=9, leading=2.4)], _title(booklet, "簽章頁"))
    pages[0].bookmark = "簽章頁"
    return pages
