"""The books on paper, in Chinese, with their corrections and sign-offs."""

from collections.abc import Iterator, Sequence
from datetime import date

from django.db.models import Max, Min
from django.utils import timezone, translation
from django.utils.translation import gettext

from forms_tables.text import Text
from inspections.accounts.models import User
from inspections.books import display
from inspections.books.access import read_entries
from inspections.books.kinds import BOOKS, Book
from inspections.books.models import Entry, EntryQuerySet
from inspections.books.selectors import Month, months, repairs
from inspections.common.components import roc, roc_time
from inspections.common.errors import Refused
from inspections.systems.models import System

MOST_PRINTED = 2000
ALL = "all"


def _rows(book: Book, entry: Entry, with_outcome: bool) -> Iterator[list[str]]:
    item = [f"【{entry.declaration.name}】"] if len(book.kinds) > 1 else []
    content = "".join(item) + "\n".join(map(str, display.lines(entry)))
    standing = "\n".join(map(str, (*display.marks(entry), entry.standing.label)))
    outcome = [str(display.outcome(entry))] if with_outcome else []
    yield [display.when(entry).replace("～", "\n～"), content, *outcome, entry.people, standing]
    for amendment in display.history(entry):
        change = amendment.change
        parts = [f"{label}原為「{old}」" if old else f"補記{label}" for label, old, _new in amendment.differences]
        parts += [f"原因：{change.reason}"] if change.reason else []
        yield [f"　上列紀錄 {roc_time(change.changed_at)} {change.author.name} {amendment.name}：{'；'.join(parts)}"]


def _sign_offs(month: Month) -> list[str]:
    signed = "\n".join(f"{one.signer_name} {roc_time(one.signed_at)}　{one.note}".strip() for one in month.sign_offs)
    return [str(month.name), str(month.standing.label), signed]


def _period(entries: EntryQuerySet, since: date | None, until: date | None) -> tuple[date, date]:
    """An open end reaches as far as the entries do."""
    today, ends = timezone.localdate(), entries.aggregate(first=Min("started_at"), last=Max("started_at"))
    first, last = (timezone.localdate(moment) if moment else today for moment in (ends["first"], ends["last"]))
    until = until or max(last, today, since or today)
    return since or min(first, until), until


def print_books(
    *, actor: User, system: System, book: str, since: date | None = None, until: date | None = None
) -> tuple[bytes, str]:
    """A PDF of one book, or of `ALL`, and a name for its file."""
    from forms_tables.printing.ledger import Ledger, Ruled, render_ledgers  # WeasyPrint is slow to load

    chosen: Sequence[Book] = list(BOOKS.values()) if book == ALL else [BOOKS[book]]
    readable = read_entries(actor, system, f"print {book}")
    wanted = readable if book == ALL else readable.of(chosen[0])
    since, until = _period(wanted, since, until)
    within = wanted.between(since, until)
    if within.count() > MOST_PRINTED:
        refusal = gettext("One PDF holds at most %(most)s entries. Print a shorter period.")
        raise Refused(refusal % {"most": f"{MOST_PRINTED:,}"})
    entries = list(within.reverse().prefetch_related("changes__author"))
    touched = [month for day, month in months(system, readable).items() if since.replace(day=1) <= day <= until]
    with translation.override("zh-hant"):
        sign_offs = Ruled([("月份", 1), ("狀態", 1), ("簽核人、時間及意見", 4)], [*map(_sign_offs, touched[::-1])])
        about = f"系統經營者：{system.operator}\n系統：{system}　　期間：{roc(since)}～{roc(until)}"
        footnote = f"依有線廣播電視系統工程技術管理辦法第41條設置。{roc_time(timezone.now())} 由{actor.name}列印。"
        ledgers = []
        for one in chosen:
            columns = _columns(one)
            rows = [
                row
                for entry in entries
                if entry.declaration in one.kinds
                for row in _rows(one, entry, len(columns) > 4)
            ]
            totals = "　　".join(f"{name}：{value}" for name, value in repairs(within).facts()) * (one.key == "faults")
            ledgers.append(Ledger(one.name.zh, about, Ruled(columns, rows), totals, sign_offs, footnote))
    name = "工作日誌及工作紀錄簿" if book == ALL else chosen[0].name.zh
    title = f"{name} {roc(since)}-{roc(until)}".replace("/", "")
    return render_ledgers(ledgers, title).pdf, f"{title}.pdf"


def _columns(book: Book) -> list[tuple[str, float]]:
    if len(book.kinds) > 1:
        return [("時間", 90), ("記載事項", 225), ("歷時", 65), ("人員", 72), ("簽核", 58)]
    kind = book.kinds[0]
    outcome: Text | None = kind.span_name or kind.fields.get("result")
    first = 56 if kind.dated else 90
    last = [(outcome.zh, 65), (kind.fields["people"].zh, 72)] if outcome else [(kind.fields["people"].zh, 137)]
    return [(kind.fields["started_at"].zh, first), ("內容", 315 - first), *last, ("簽核", 58)]
