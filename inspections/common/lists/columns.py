"""What a list says of each row, and how a value is put for people."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any, Literal

from django.utils.html import conditional_escape, format_html
from django.utils.safestring import SafeString, mark_safe

from forms_tables.tables.values import YES_NO
from inspections.common.components import roc, roc_time, tag

# A function of the row, or a dotted path read as a template would: methods are called, and None ends it.
Getter = str | Callable[[Any], Any]


def read(row: Any, getter: Getter) -> Any:
    if not isinstance(getter, str):
        return getter(row)
    for name in getter.replace("__", ".").split("."):
        if row is None:
            break
        row = row[name] if isinstance(row, Mapping) else getattr(row, name)
        row = row() if callable(row) else row
    return row


def is_number(value: object) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool) and Decimal(value).is_finite()


@dataclass(frozen=True)
class Column:
    label: object
    value: Getter
    _: KW_ONLY
    link: Getter | bool = False  # True for the row's own address
    tone: Getter | None = None  # makes it a tag
    note: Getter | None = None  # a small second line, on the page only
    html: Getter | None = None  # what the page shows instead of the value; escaped unless it is marked safe
    # A field of the queryset, or an expression; in memory, a getter. True sorts by `value`.
    sort: Any = None
    key: str = ""  # its name in the address, needed when `sort` is not a name
    numeric: bool = False  # set to the right
    with_time: bool = False
    labelled: bool = False  # whether a phone, which shows no headings, names it; numbers and dates always are
    only: Literal["", "page", "export"] = ""

    def __post_init__(self) -> None:
        if self.sort is True:
            object.__setattr__(self, "sort", self.value)
        if self.sort is not None and not self.key:
            if not isinstance(self.sort, str):
                raise TypeError("A column that is not sorted by a name needs a key.")
            object.__setattr__(self, "key", self.sort)

    def text(self, value: object) -> str:
        if isinstance(value, datetime) and self.with_time:
            return roc_time(value)
        if isinstance(value, date):
            return roc(value)
        if isinstance(value, bool):
            return str(YES_NO.show(value))
        if isinstance(value, Decimal):
            return f"{value:f}"
        return "" if value is None else str(value)

    def cell(self, row: Any) -> SafeString:
        value = read(row, self.value)
        text = read(row, self.html) if self.html else self.text(value)
        content = conditional_escape(text or "")
        if text and self.tone and (tone := read(row, self.tone)):
            content = tag(content, tone)
        if text and self.link and (link := read(row, "get_absolute_url" if self.link is True else self.link)):
            content = format_html('<a href="{}">{}</a>', link, content)
        if self.note and (note := self.text(read(row, self.note))):
            content = format_html("{}<small>{}</small>", content, note)
        marks = ' class="numeric"' if self.numeric else ""
        if text and (self.labelled or self.numeric or is_number(value) or isinstance(value, date)):
            marks += format_html(' data-label="{}"', self.label)
        return mark_safe(f"<td{marks}>{content}</td>")
