"""The block above the headings: labelled boxes such as the company, the date and the place."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from forms_tables.importing.asides import SIGNATURE_WORDS, is_aside, opening
from forms_tables.importing.cells import can_read, meaning
from forms_tables.importing.columns import unit_fault
from forms_tables.importing.grids import Line
from forms_tables.importing.names import Named, brackets, every_name, find_box, key_of, unit_in
from forms_tables.importing.remarks import Remarks, quoted
from forms_tables.importing.ticks import has_boxes, ticked, without_boxes
from forms_tables.importing.titles import is_title
from forms_tables.tables.numbers import Number, Several
from forms_tables.tables.schema import Table
from forms_tables.tables.values import SOUND, Choice, Day, Unreadable, Words
from forms_tables.text import Text

_DATE_PART = re.compile(r"(中華民國|民國|[\d年月日\s])+")


@dataclass
class Boxes:
    table: Table
    remarks: Remarks
    spaced: bool = False  # whether the cells were parted at spaces, so that one value may be in several
    values: dict[str, str] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    unit: str | None = None  # stated for the whole form

    def read(self, lines: Sequence[Line]) -> None:
        lines = _join_stacked_ticks(lines)
        above: Line | None = None
        for line in lines:
            if above and (self._read_under(above, line) or self._read_across(above, line)):
                continue
            self._read_along(line)
            above = line

    def opens(self, line: Line) -> bool:
        """Whether a line that stands among or under the readings starts with a box's label."""
        return find_box(self.table.id, re.split("[:：﹕]", line.filled[0])[0]) is not None

    def put(self, named: Named, cell: str, line: int, label: str) -> None:
        key = named.field.key
        try:
            value = meaning(named.field, cell, line, self.remarks)
        except Unreadable as error:
            return self.remarks.refuse(line, quoted(label), error.cause)
        if named.field.kind.is_blank(value):
            return None
        if not named.unit_fits:
            return self.remarks.refuse(line, quoted(label), unit_fault(named))
        if named.field.kind is SOUND and "是否" in label and "合格" not in value:
            # The form asks some of these the other way round, so yes may be the answer that fails.
            cause = Text("請填「合格」或「不合格」", "write 合格 (pass) or 不合格 (fail)")
            return self.remarks.refuse(line, quoted(label), cause)
        if named.unit and value[-1].isdigit():
            value = f"{value} {named.unit}"
        if self.values.setdefault(key, value) != value:
            cause = Text("{value}與第{n}行的{other}不同", "{value} differs from {other} in line {n}")
            parts = {"value": quoted(value), "other": quoted(self.values[key]), "n": self.lines[key]}
            return self.remarks.refuse(line, quoted(label), cause.format(**parts))
        self.lines.setdefault(key, line)
        return None

    def _is_label(self, cell: str) -> bool:
        known = opening(cell) in SIGNATURE_WORDS or (
            len(cell) > 2 and key_of(cell) in every_name() and not cell.isascii()
        )
        return known or find_box(self.table.id, cell) is not None

    def _read_under(self, above: Line, line: Line) -> bool:
        """Labels in one line and their values in the next."""
        labels = {n: named for n, cell in enumerate(above.cells) if (named := find_box(self.table.id, cell))}
        if len(labels) < 2 or not all(map(self._is_label, above.filled)) or any(map(self._is_label, line.filled)):
            return False
        if is_aside(line.filled[0]) or any(cell and not above.at(n) for n, cell in enumerate(line.cells)):
            return False
        for index, named in labels.items():
            self.put(named, line.at(index), line.number, above.cells[index])
        return True

    def _read_across(self, above: Line, line: Line) -> bool:
        """A small table of boxes, each named by its line and its column: 信號產生器, 廠牌."""
        labels = {n: f"{line.filled[0]} {cell}" for n, cell in enumerate(above.cells) if key_of(cell)}
        found = {n: named for n, label in labels.items() if (named := find_box(self.table.id, label))}
        if len(found) < 2 or self._is_label(line.filled[0]):
            return False
        for index, named in found.items():
            cells = [line.at(index), *takewhile(has_boxes, line.cells[index + 1 :])]
            self.put(named, " ".join(cells) if named.field.kind is SOUND else cells[0], line.number, labels[index])
        return True

    def _read_along(self, line: Line) -> None:
        """Each label, and its value to the right."""
        cells = [part for cell in line.filled for part in self._parted(cell)]
        unread: list[str] = []
        while cells:
            cell = cells.pop(0)
            named = find_box(self.table.id, cell) or self._read_ticks(cell, line.number)
            if named:
                beside = list(takewhile(lambda other: not self._is_label(other), cells))
                taken = self._value(named, beside)
                self.put(named, " ".join(taken), line.number, cell)
                del cells[: len(taken)]
            elif unit := self._unit_of_form(cell, cells, len(line.filled) == 1):
                self.unit = unit
            elif not (is_title(cell) or self._is_printed(cell)):
                unread.append(cell)
        if unread:
            note = Text("未採用{text}", "{text} was not used").format(text=quoted(" ".join(unread)))
            self.remarks.note(note, line.number)

    def _is_printed(self, cell: str) -> bool:
        """Part of the blank form, or ticks that have been read."""
        chosen = [self._choice_of(answer) for answer in ticked(cell) or ()]
        return key_of(cell) in SIGNATURE_WORDS or (has_boxes(cell) and all(chosen))

    @staticmethod
    def _unit_of_form(cell: str, beside: list[str], alone: bool) -> str | None:
        """Only a unit stated for its own sake: the one in `RBW (kHz)` says nothing of the readings."""
        if key_of(cell) in ("單位", "unit", "units"):
            return unit_in(beside[0]) if beside else None
        parts = [cell, *brackets(cell[:200])]
        stated = [part for part in parts if is_title(cell) or re.search("(?i)單位|unit", part)]
        return next(filter(None, map(unit_in, [*stated, cell] if alone else stated)), None)

    def _parted(self, cell: str) -> Iterator[str]:
        """`公司名稱：甲　測試日期：乙` in one cell is four."""
        pieces = re.split("([:：﹕])", cell, maxsplit=40)
        if len(pieces) == 1 or not self._is_label(pieces[0]):
            yield cell
            return
        yield pieces[0]
        value = pieces[2]
        for colon, piece in zip(pieces[3::2], pieces[4::2], strict=True):
            starts = [0, *(gap.end() for gap in re.finditer(r"[\s,，;；]+", value))][-5:]
            cut = next((start for start in starts if self._is_label(value[start:])), None)
            if cut is None:
                value += colon + piece
                continue
            yield from filter(None, (value[:cut].strip(" \u3000\n,，;；"), value[cut:]))
            value = piece
        yield from filter(None, [value.strip()])

    def _value(self, named: Named, beside: list[str]) -> list[str]:
        """The cells that make up a value."""
        kind = named.field.kind
        if isinstance(kind, Several) or (self.spaced and isinstance(kind, Words)):
            return list(takewhile(lambda cell: isinstance(kind, Several) or not has_boxes(cell), beside))
        if isinstance(kind, Choice):
            return list(takewhile(has_boxes, beside)) or beside[:1]
        if isinstance(kind, Day) and beside and not can_read(named.field, beside[0]):
            return list(takewhile(_DATE_PART.fullmatch, beside)) or beside[:1]
        if isinstance(kind, Number) and len(beside) > 1 and unit_in(beside[1]):
            return beside[:2]
        return [] if beside and self._is_choice(beside[0]) else beside[:1]

    def _is_choice(self, cell: str) -> bool:
        return has_boxes(cell) and any(map(self._choice_of, without_boxes(cell).split()))

    def _choice_of(self, answer: str) -> tuple[Named, str] | None:
        """A box with no label of its own is known by its answers, as ■256QAM is."""
        for box in self.table.header:
            if isinstance(box.kind, Choice) and not isinstance(next(iter(box.kind.options)), bool):
                for words in (answer, answer.strip().removesuffix("字號")):
                    if can_read(box, words):
                        return Named(box), words
        return None

    def _read_ticks(self, cell: str, line: int) -> Named | None:
        """Returns the box that the ticks are also the label of, as `■籌設許可證字號` is."""
        for answer in ticked(cell) or ():
            if chosen := self._choice_of(answer):
                self.put(*chosen, line, cell)
        boxes = self.table.header if has_boxes(cell) else ()
        return next((Named(b) for b in boxes if isinstance(b.kind, Words) and key_of(cell).endswith(b.label.zh)), None)


def _join_stacked_ticks(lines: Sequence[Line]) -> list[Line]:
    """`□合格` over `■不合格` is one answer."""
    joined: list[Line] = []
    for line in lines:
        if joined and all(has_boxes(cell) and has_boxes(joined[-1].at(n)) for n, cell in enumerate(line.cells) if cell):
            cells = [f"{cell} {line.at(n)}".strip() for n, cell in enumerate(joined[-1].cells)]
            joined[-1] = Line(joined[-1].number, cells)
        else:
            joined.append(line)
    return joined
