"""Numeric kinds of value: readings, counts, channels and lists of them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal, DecimalException
from typing import Any

from forms_tables.rules.channels import as_ranges, slots
from forms_tables.rules.limits import plain
from forms_tables.rules.units import converter, find_unit
from forms_tables.tables.values import Kind, Unreadable, tidy
from forms_tables.text import Text

_MINUS = str.maketrans(dict.fromkeys("−–—‐‑‒―﹣﹘", "-"))
_BARE = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]{1,20})?")  # already as it is stored
_SUPERSCRIPT = re.compile("(?<=10)(?=[⁻⁺⁰¹²³⁴-⁹])")
_NUMBER = re.compile(
    r"(?P<floor><)?\s*(?P<sign>[+-])?\s*(?:10\^(?P<bare>[+-]?\d{1,2})|(?P<digits>\d[\d,]*\.?\d*|\.\d+)"
    r"(?:\s*(?:[eE]|[×xX*]\s*10\^?(?=[+-])|[×xX*]\s*10\^)(?P<power>[+-]?\d{1,3}))?)\s*(?P<unit>\D*)",
    re.ASCII,
)
# 1,234 alone is refused: it is 1234 to one writer and 1.234 to another.
_GROUPED = re.compile(r"\d{1,3}((,\d{3}){2,}(\.\d*)?|,\d{3}\.\d*)")
_LARGEST = Decimal("1E12")
# No hum at all is an endless ratio in dB, which no number can hold, so it stays in per cent.
_ZERO_PER_CENT = "0 %"
_NONE = {"none", "no", "無", "否", "未發現"}
_METERS_UNITS = "dBmV dBµV dBm µV/m dBµV/m % Hz kHz MHz GHz m km Ω kΩ kbaud Mbaud"


class Below(Decimal):
    """A meter's floor, such as `<1E-9`: the true value is somewhere under this one."""


@dataclass(frozen=True)
class Number(Kind):
    """`least` and `most` bound what can exist, not what passes."""

    unit: str = ""
    least: int | None = None
    most: int | None = None
    positive: bool = False
    floor: bool = False  # whether `<1E-9` is a reading
    percent: bool = False  # whether a ratio in dB may be typed in %

    def accepts(self, unit: str) -> bool:
        return unit == self.unit or (converter(unit, self.unit) is not None and (unit != "%" or self.percent))

    @property
    def units(self) -> list[str]:
        """Its own, and then those that are converted to it."""
        return [unit for unit in dict.fromkeys([self.unit, *_METERS_UNITS.split()]) if unit and self.accepts(unit)]

    def read(self, raw: object) -> Any:
        return self.convert(raw)[0]

    def convert(self, raw: object, heading_unit: str | None = None) -> tuple[str, str | None]:
        """The stored form, and the original if its unit was converted. A cell's own unit beats its heading's."""
        floor, typed, stated = ("", raw, None) if isinstance(raw, str) and _BARE.fullmatch(raw) else self._parts(raw)
        unit = stated or heading_unit or self.unit
        if unit == self.unit:
            self._check(Decimal(typed))
            return floor + typed, None
        formula = converter(unit, self.unit)
        if formula is None or not self.accepts(unit):
            cause = Text("的單位 {unit} 無法換算為本欄的單位 {own}", "is in {unit}, which does not convert to {own}")
            raise Unreadable(cause.format(unit=unit, own=self.unit or Text("（無單位）", "a bare number")))
        if Decimal(typed) == 0 and unit == "%":
            return _ZERO_PER_CENT, None
        if Decimal(typed) == 0 and formula(Decimal(0)).is_infinite():
            cause = Text("無法以 {own} 表示，請填在 {unit} 欄", "has no value in {own}: put it in the {unit} column")
            raise Unreadable(cause.format(unit=unit, own=self.unit))
        try:
            value = formula(Decimal(typed))
        except DecimalException:
            value = Decimal("Infinity")
        self._check(value)
        return plain(value), f"{typed} {unit}"

    def _parts(self, raw: object) -> tuple[str, str, str | None]:
        """The `<` of a meter's floor, the number and its unit."""
        text = tidy(_SUPERSCRIPT.sub("^", raw) if isinstance(raw, str) else raw).translate(_MINUS)
        match = _NUMBER.fullmatch(text) if len(text) <= 60 else None
        if not match or (match["floor"] and not self.floor):
            raise Unreadable(Text("不是數字", "is not a number"))
        return match["floor"] or "", self._digits(match), self._unit(match["unit"])

    @staticmethod
    def _digits(match: re.Match[str]) -> str:
        digits, power = match["digits"] or "1", match["bare"] or match["power"]
        if "," in digits and not _GROUPED.fullmatch(digits):
            raise Unreadable(
                Text("含逗號，無法確定是千分位或小數點，請去掉逗號或改用「.」", "has a comma: drop it, or use a point")
            )
        return (match["sign"] or "") + digits.replace(",", "").removesuffix(".") + (f"E{int(power)}" if power else "")

    @staticmethod
    def _unit(text: str) -> str | None:
        unit = find_unit(text) if text else None
        if text and not unit:
            raise Unreadable(Text("不是數字，或單位無法辨識", "is not a number, or its unit is unknown"))
        return unit

    def _check(self, value: Decimal) -> None:
        if not value.is_finite() or value.copy_abs() > _LARGEST or value.adjusted() < -60:
            raise Unreadable(Text("超出合理範圍", "is out of range"))
        if self.positive and value <= 0:
            raise Unreadable(Text("應大於 0", "should be above 0"))
        if self.least is not None and value < self.least:
            raise Unreadable(Text("不得小於 {n}", "cannot be below {n}").format(n=self.least))
        if self.most is not None and value > self.most:
            raise Unreadable(Text("不得大於 {n}", "cannot be above {n}").format(n=self.most))

    def load(self, stored: Any) -> Any:
        if stored == _ZERO_PER_CENT:
            return Decimal("Infinity")
        return Below(stored[1:]) if stored[0] == "<" else Decimal(stored)


@dataclass(frozen=True)
class Count(Kind):
    most: int = 10**9

    def read(self, raw: object) -> int:
        # Unlike a reading, a whole number has no decimal comma to mistake its thousands for.
        grouped = isinstance(raw, str) and re.fullmatch(r"[1-9]\d{0,2},\d{3}", tidy(raw))
        value = Decimal(Number(least=0, most=self.most).read(tidy(raw).replace(",", "") if grouped else raw))
        if value != value.to_integral_value():
            raise Unreadable(Text("應為整數", "should be a whole number"))
        return int(value)


@dataclass(frozen=True)
class Channel(Kind):
    """A channel of the plan or, with `programme`, the number that a viewer keys in."""

    programme: bool = False

    def read(self, raw: object) -> int:
        match = re.fullmatch(r"(?:channel|ch\.?|頻道|第)?\s*(\d{1,4})(?:\.0*)?\s*(?:頻道|台|臺)?", tidy(raw).lower())
        if not match:
            raise Unreadable(Text("不是頻道號碼", "is not a channel number"))
        number = int(match[1])
        if not self.programme and number not in slots():
            cause = Text("不在頻道表內（{plan}）", "is not in the channel plan ({plan})")
            raise Unreadable(cause.format(plan=as_ranges(slots())))
        return number


@dataclass(frozen=True)
class Several(Kind):
    """A list, typed or pasted. Channels may be ranges. The word `none` is an empty list, which is not a blank."""

    item: Channel | Number
    longest: int = 2000

    def read(self, raw: object) -> list[Any]:
        if isinstance(raw, list | tuple):
            parts = [tidy(part) for part in raw]
        elif tidy(raw).lower() in _NONE:
            return []
        else:
            text = re.sub(r"(?i)\b(channel|ch\.?)\s*|第|頻道", "", tidy(raw).translate(_MINUS))
            text = re.sub(r" *(-|~|〜|至|到) *", "-", text)
            parts = re.split(r"[,;、/\s]+", re.sub(r"\s+(?=[A-Za-z])", "", text))
        values: dict[Any, None] = {}
        for part in filter(None, parts):
            values |= dict.fromkeys(self._expand(part))
            if len(values) > self.longest:
                raise Unreadable(Text("超過 {n} 項", "has more than {n} items").format(n=self.longest))
        if not values and not isinstance(raw, list | tuple):
            raise Unreadable(Text("沒有數字；若沒有請填「無」", "holds no number: write “none” if there is none"))
        return sorted(values, key=self.item.load)

    def _expand(self, part: str) -> list[Any]:
        try:
            if isinstance(self.item, Number) or "-" not in part:
                return [self.item.read(part)]
            first, last = (self.item.read(end) for end in part.split("-", 1))
        except Unreadable as error:
            cause = Text("中的「{part}」{cause}", "has “{part}”, which {cause}")
            raise Unreadable(cause.format(part=part[:40], cause=error.cause)) from None
        if first > last:
            raise Unreadable(Text("中的範圍「{part}」應由小到大", "has a backward range, “{part}”").format(part=part))
        return list(range(first, last + 1))

    def load(self, stored: list[Any]) -> list[Any]:
        return [self.item.load(value) for value in stored]

    def show(self, stored: list[Any]) -> Text:
        if not stored:
            return Text("無", "none")
        return Text.of(as_ranges(stored) if isinstance(self.item, Channel) else ", ".join(stored))
