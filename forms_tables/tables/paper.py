"""The words in which a declaration describes its paper form.

A form need not place everything: a header box or figure left out is listed under it, and a column left out goes on a
continuation page. So a table with no `Paper` at all still prints whole.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

from forms_tables.rules.limits import Limit


@dataclass(frozen=True)
class Value:
    """A header box or, in a column, the row's cell."""

    key: str
    unit: str = ""  # written after it, for a cell that holds more than one thing
    as_stored: bool = False  # a choice by its code rather than its name; an empty list as nothing


@dataclass(frozen=True)
class Ticks:
    """A tick box for each option. The options are the field's own unless given."""

    key: str
    options: Mapping[Any, str] | None = None
    of: Callable[[Any], Any] = lambda stored: stored  # from the stored value to the option that is ticked
    between: str = "　"


@dataclass(frozen=True)
class Measured:
    """A tick box, ticked when any row has this column."""

    key: str
    label: str


@dataclass(frozen=True)
class Outcome:
    """Tick boxes for 合格 and 不合格: of the sheet's findings on `fields`, or else of the row or sheet it is in."""

    fields: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()  # while none of these could be worked out, neither box is ticked
    between: str = "　"


@dataclass(frozen=True)
class Worked:
    """One of the sheet's figures."""

    key: str
    unit: str = ""


@dataclass(frozen=True)
class Standard:
    """A limit as the rulebook in use has it."""

    limit: Limit | None = None  # that of the column's own field unless given
    wording: Callable[[Limit], str] = Limit.describe
    low_from: str = ""  # a header box that, where filled, replaces the lower bound


@dataclass(frozen=True)
class Counted:
    what: Literal["row", "pages"]  # the row's number, or the pages in the booklet


Part = str | Value | Ticks | Measured | Outcome | Worked | Standard | Counted
Content = Part | tuple[Part, ...]


@dataclass(frozen=True)
class Cell:
    content: Content = ""
    width: float = 1  # its share of the line
    align: Literal["left", "centre"] = "centre"
    height: float = 0  # at least, in points; text starts at the top of such a cell


@dataclass(frozen=True)
class NameCell:
    """Left empty for a name. `regulator` is the head, but only in the regulator's own booklet."""

    role: Literal["tester", "head", "county", "regulator"]
    width: float = 1


Line = tuple[Cell | NameCell, ...]


@dataclass(frozen=True)
class Column:
    content: Content  # a bare string is the key of a cell
    heading: str | None = None  # the field's label and unit unless given
    width: float = 1
    under: str = ""  # a heading shared with its neighbours
    standard: Content | None = None  # the field's limit unless given
    also: tuple[str, ...] = ()  # fields of other findings that mark this column
    merged: bool = False  # one cell beside all the rows, about the whole sheet


@dataclass(frozen=True)
class Grid:
    columns: Sequence[Column]
    caption: str = ""
    only: Callable[[Mapping[str, Any]], bool] | None = None  # the rows that it shows, if not all
    abreast: int = 1  # how many times the columns repeat across the page
    blank_rows: Sequence[Mapping[str, Any]] = ()  # preprinted on a blank form
    closing: Sequence[Line] = ()  # between the rows and the 標準值 row


SIGNING_NOTE = (
    "本表主管簽章欄於自行查驗時應由有線電視系統之工程主管簽章，"
    "於中央主管機關查驗時係由中央主管機關查測人員直接主管簽章。"
)
ALLOWANCE_NOTES = ("標準值與附件五儀器誤差表之調整值為判定標準。", SIGNING_NOTE)


def labelled(label: str, content: Content, width: float = 5, height: float = 0) -> Line:
    """A label and its box, in shares of six to the line. A bare string is the key of a header box."""
    return Cell(label), Cell(Value(content) if isinstance(content, str) else content, width, "left", height)


def signed_by(date_label: str = "測試日期", tester: str = "測試人員") -> tuple[Line, ...]:
    """The two lines that open nearly every form."""
    return (
        (*labelled("公司名稱", "company", 2.5), Cell("主　　管", 0.9), NameCell("head", 1.6)),
        (*labelled(date_label, "tested_on", 2.5), Cell(tester, 0.9), NameCell("tester", 1.6)),
    )


SIGNED = signed_by()
AT_A_POINT = (*SIGNED, labelled("測試地點", "location"))
ROW_NUMBER = Column(Counted("row"), "編號", 0.5)


@dataclass(frozen=True, kw_only=True)
class Paper:
    above: Sequence[Line] = SIGNED  # on every page
    body: Sequence[Line] = ()  # for a form with no rows
    grids: Sequence[Grid] = ()  # the form's own, then any continuation pages
    below: Sequence[Line] = ()  # on every page
    footnotes: Sequence[str] = (SIGNING_NOTE,)


def signed(bound: str | None) -> str:
    return f"+{bound}" if bound and Decimal(bound) > 0 and bound[0] != "+" else bound or ""


def rising(limit: Limit) -> str:
    """As in 0～+14."""
    return f"{signed(limit.low)}～{signed(limit.high)}" if limit.low and limit.high else limit.describe()


def falling(unit: str = "") -> Callable[[Limit], str]:
    """As in +1dB～-4dB."""
    return lambda limit: (
        f"{signed(limit.high)}{unit}～{signed(limit.low)}{unit}"
        if limit.low and limit.high
        else limit.describe() + unit
    )
