"""From the operator's books (art. 41), where they are open to the reader. A round does not open them."""

from django.urls import reverse

from forms_tables.text import BLANK, Text, join
from inspections.appraisals.evidence.topics import Line, Scope, Topic
from inspections.books.selectors import Evidence, evidence
from inspections.systems.models import System

Books = dict[System, Evidence | None]

_CLOSED = Text(
    "未列入{systems}：工作日誌僅在該系統有辦理中的案件或臨時查驗時，開放未迴避的人員查閱。",
    "Left out: {systems}. The books are open only while a system has a case or a spot check under way, "
    "to staff who are not recused.",
)


def books_of(scope: Scope) -> Books:
    return {system: evidence(scope.reader, system, *scope.days) for system in scope.systems}


def _topic(key: str, title: Text, books: Books, texts: dict[System, Text]) -> Topic:
    closed = [system.name for system, found in books.items() if found is None]
    lines = [Line(text, system.name, reverse("books", args=[system.pk])) for system, text in texts.items()]
    return Topic(key, title, _CLOSED.format(systems=join(closed)) if closed else BLANK, lines)


def _repairs(found: Evidence) -> Text:
    if not found.entries:
        return Text("期間內沒有紀錄", "Nothing is on record for the period")
    facts = [*found.repairs.facts(), (Text("停電次數", "Power cuts"), Text.of(found.power_cuts))]
    return join(Text("{label} {value}", "{label}: {value}").format(label=label, value=value) for label, value in facts)


def repairs(books: Books) -> Topic:
    texts = {system: _repairs(found) for system, found in books.items() if found}
    return _topic("repairs", Text("故障與修護", "Faults and repairs"), books, texts)


def sign_offs(books: Books) -> Topic:
    text = Text(
        "紀錄 {entries} 筆；{months} 個月中，{signed} 個月經工程主管簽核",
        "Entries: {entries}; months signed off by the chief engineer: {signed} of {months}",
    )
    texts = {
        system: text.format(entries=found.entries, months=found.months, signed=found.months_signed_off)
        for system, found in books.items()
        if found
    }
    return _topic("sign_offs", Text("工作日誌與紀錄簿", "The log and the record books"), books, texts)
