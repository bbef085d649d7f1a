"""Settling what is read from each column, and saying so where it is not plain."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from forms_tables.importing.headings import PART_OF_HEADING, Column, Headings, answers_to
from forms_tables.importing.names import Named, find_box, key_of
from forms_tables.importing.remarks import Remarks, column_name, quoted
from forms_tables.rules.units import find_unit
from forms_tables.tables.numbers import Number
from forms_tables.tables.schema import Table
from forms_tables.text import Text, join

# What a column can be, other than one of the table's own.
IGNORED, LOCK, UNIT = "role.ignored", "role.lock", "role.unit"
BOX = "header."  # and a box's key

_LOCK = {"lockstatus", "lock", "locked", "lockedstatus", "qamlock", "鎖定", "鎖定狀態"}
_UNIT = {"unit", "units", "單位"}
_VERDICT = {"測試結果", "查驗結果", "結果", "判定", "判定結果", "result", "verdict", "passfail"}


@dataclass
class Layout:
    blocks: list[list[tuple[Column, Named]]]  # more than one where the same columns stand side by side
    boxes: list[tuple[Column, Named]] = field(default_factory=list)  # header values repeated down a column
    units: dict[int, int] = field(default_factory=dict)  # a column of readings, and the one that holds their units
    lock: Column | None = None
    unheaded: list[int] = field(default_factory=list)
    width: int = 0
    outranked: set[int] = field(default_factory=set)  # another column names the same field more closely

    def use_of(self, column: Column) -> tuple[str, Named | None]:
        """The key or role that a column was given, even if it could not be read so."""
        for prefix, pairs in (*(("", block) for block in self.blocks), (BOX, self.boxes)):
            if named := next((named for other, named in pairs if other.index == column.index), None):
                return prefix + named.field.key, named
        if column.named and column.index not in self.outranked:
            return column.named.field.key, column.named
        if column.index in self.units.values():
            return UNIT, None
        return LOCK if column is self.lock else column.role or IGNORED, column.box


def unit_fault(named: Named) -> Text:
    if find_unit(named.unit or ""):
        cause = Text("單位 {unit} 無法換算為 {own}", "the unit {unit} does not convert to {own}")
        return cause.format(unit=named.unit, own=named.field.unit or Text("（無單位）", "a bare number"))
    return Text("{unit}不是可辨識的單位", "{unit} is not a unit that we know").format(unit=quoted(named.unit or ""))


def settle(table: Table, headings: Headings, ignore: Sequence[str], unit: str | None, remarks: Remarks) -> Layout:
    """`unit` is one stated above the headings, for the whole form."""
    layout, unwanted = Layout([], width=len(headings.columns)), set(map(key_of, ignore))
    read: list[tuple[Column, Named]] = []
    for column in headings.columns:
        key, named = key_of(column.text), column.named
        role = column.role or (LOCK if key in _LOCK else UNIT if key in _UNIT else "")
        if column.role and (chosen := named or column.box):
            note = Text("依指示將{name}欄讀為「{label}」", "Column {name} was read as “{label}”, as asked")
            remarks.note(note.format(name=quoted(column.text), label=chosen.field.label))
        if role == IGNORED or unwanted & answers_to(column):
            remarks.note(
                Text("依指示略過{name}欄", "Column {name} was ignored, as asked").format(name=quoted(column.text))
            )
        elif not column.text:
            layout.unheaded.append(column.index)
        elif named and not named.unit_fits:
            remarks.refuse(headings.line, quoted(column.text), unit_fault(named))
        elif named:
            read.append((column, _with_form_unit(named, unit)))
        elif role == LOCK:
            layout.lock = column
        elif role == UNIT and read and isinstance(read[-1][1].field.kind, Number):
            layout.units[read[-1][0].index] = column.index
        elif box := column.box or find_box(table.id, column.text):
            layout.boxes.append((column, box))
        elif key in _VERDICT:
            note = Text(
                "{name}欄未採用：判定一律由讀值算出", "Column {name} was not used: verdicts come from the readings"
            )
            remarks.note(note.format(name=quoted(column.text)))
        else:
            remarks.note(
                Text("{name}欄不屬於本表，已略過", "Column {name} is not in this table: it was ignored").format(
                    name=quoted(column.text)
                )
            )
    if unit and not any(unit in (named.unit, named.field.unit) for _, named in read):
        cause = Text("表上註明單位為 {unit}，但沒有欄位適用", "the form states the unit {unit}, which fits no column")
        remarks.refuse(headings.line, None, cause.format(unit=unit))
    layout.blocks = _side_by_side(read, remarks) or [_one_each(read, layout, headings.line, remarks)]
    return layout


def _with_form_unit(named: Named, unit: str | None) -> Named:
    stated = replace(named, unit=named.unit or unit)
    return stated if stated.unit_fits else named


def _side_by_side(read: list[tuple[Column, Named]], remarks: Remarks) -> list[list[tuple[Column, Named]]]:
    names = [(named.field.key, named.unit, max(named.loose, 0)) for _, named in read]
    size = len({named.field.key for _, named in read})
    if size < 2 or size == len(names) or names != names[:size] * (len(names) // size):
        return []
    remarks.note(
        Text("左右並排的欄位已由左至右依序讀取", "Columns that stand side by side were read from left to right")
    )
    return [read[start : start + size] for start in range(0, len(read), size)]


def _one_each(
    read: list[tuple[Column, Named]], layout: Layout, line: int, remarks: Remarks
) -> list[tuple[Column, Named]]:
    rivals = defaultdict(list)
    for column, named in sorted(read, key=lambda pair: pair[1].loose):
        rivals[named.field.key].append((column, named))
    for (column, named), *others in rivals.values():
        parts = {"name": quoted(column.text), "label": named.field.label}
        if named.loose >= PART_OF_HEADING:
            remarks.note(Text("{name}欄讀為「{label}」", "Column {name} was read as “{label}”").format(**parts))
        for other, its in others:
            if its.loose > named.loose:
                note = Text(
                    "「{label}」取自{name}欄，{other}欄已略過", "“{label}” is from column {name}: {other} was ignored"
                )
                remarks.note(note.format(other=quoted(other.text), **parts))
                layout.outranked.add(other.index)
                continue
            where = Text("{name}（{place}）", "{name} ({place})")
            both = (where.format(name=quoted(one.text), place=column_name(one.index)) for one in (column, other))
            cause = Text("兩欄都是「{label}」，請刪除或略過其中一欄", "both are “{label}”: delete or ignore one")
            remarks.refuse(line, join(both, Text("與", " and ")), cause.format(**parts))
    return sorted((pairs[0] for pairs in rivals.values()), key=lambda pair: pair[0].index)
