"""Which of a dossier's sheets each sheet of a file goes to."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from forms_tables.places import fold
from forms_tables.tables.normalising import Normalised, normalise
from forms_tables.tables.registry import get_table
from forms_tables.tables.schema import Table
from forms_tables.text import BLANK, Text, join
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.models import Revision, Sheet
from inspections.sheets.services import addable_tables
from inspections.transfers.merging import is_unused, merged

_UNUSED = Text("沒有填寫任何內容，不予變更", "Nothing is filled in, so nothing changes")


def place_of(table: Table, header: dict[str, Any]) -> str:
    """What tells a table's sheets apart. A table that is not measured point by point has only one."""
    return fold(header.get("location", "")) if table.coverage.per_point else ""


@dataclass
class Placement:
    read: Normalised
    target: Sheet | None = None  # none for a new sheet
    left_out: Text = BLANK  # why, if it goes nowhere
    takes_over: bool = False  # the target is a blank sheet that was meant for another point
    notes: list[Text] = field(default_factory=list)

    @property
    def table(self) -> Table:
        return get_table(self.read.sheet["table"])

    @property
    def place(self) -> str:
        return place_of(self.table, self.read.sheet["header"])


class Placer:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.basis = assessment, assessment.basis
        self.problems: list[Text] = []
        firsts = Revision.objects.filter(sheet__dossier=assessment.dossier, version=0)
        self._blanks = {first["sheet"]: dict(first) for first in firsts.values("sheet", "header", "rows")}

    def blank(self, one: Placement) -> dict[str, Any]:
        """The target as it was made, or as a new one would be."""
        if one.target:
            return self._blanks[one.target.pk]
        table, blank = one.table, one.table.coverage.blank(one.table, self.basis.plan)
        known = {"company": self.basis.facts["company"]} | blank["header"]
        known |= self.basis.case.known_values().get(table.id, {})
        header = {key: value for key, value in known.items() if not table.header_by_key[key].set_by_case}
        return normalise(blank | {"header": header}).sheet

    def current(self, one: Placement) -> dict[str, Any]:
        content = one.target.content() if one.target else self.blank(one)
        if one.takes_over:
            # That the planned point ends a line says nothing of the one that was measured.
            content["header"].pop("end_of_line", None)
        return content

    def _is_unused(self, one: Placement) -> bool:
        return is_unused(one.table, one.read.sheet, self.current(one), self.blank(one))

    def into_sheet(self, found: Sequence[Normalised], sheet: Sheet) -> list[Placement]:
        placements = [Placement(read, sheet) for read in found]
        used = [one for one in placements if not self._is_unused(one)]
        here = place_of(sheet.declaration, sheet.header)
        chosen = [one for one in placements if here and one.place == here] or used
        if len(chosen) > 1:
            problem = Text(
                "檔案中有 {n} 張本表，無法判斷哪一張屬於這裡；請先填寫測試地點，或從整份查驗表匯入",
                "The file holds {n} sheets of this table, and none is for this sheet alone. "
                "Give the sheet its location, or read the file into the whole dossier",
            )
            self.problems.append(problem.format(n=len(chosen)))
            return []
        one = (chosen or placements)[0]
        one.left_out = _UNUSED if self._is_unused(one) else BLANK
        one.takes_over = bool(here and one.place and one.place != here)
        if len(found) > 1:
            note = Text("檔案中本表的其餘 {n} 張未讀入", "Other sheets of this table in the file, left out: {n}")
            one.notes.append(note.format(n=len(found) - 1))
        return [one]

    def into_dossier(self, found: Sequence[Normalised]) -> list[Placement]:
        """All matches by place come first, so that no blank sheet is taken from the point that it was made for."""
        placements = [Placement(read) for read in found]
        addable = {table.id for table in addable_tables(self.assessment)}
        by_place = defaultdict(list)
        for standing in self.assessment.standings:
            by_place[standing.sheet.table, place_of(standing.sheet.declaration, standing.sheet.header)].append(standing)
        for one in placements:
            self._match(one, by_place)
            if not one.left_out and self._is_unused(one):
                one.left_out = _UNUSED
            elif not (one.left_out or one.target or one.table.id in addable):
                one.left_out = Text("這份查驗表不含此表", "This table has no place in this dossier")
        going = [one for one in placements if not one.left_out]
        self._refuse_rivals(going)
        claimed = {one.target.pk for one in going if one.target}
        free = [
            standing.sheet
            for standing in self.assessment.standings
            if not (standing.carried_from or standing.sheet.version or standing.sheet.pk in claimed)
        ]
        nameless = [
            standing.sheet
            for standing in self.assessment.standings
            if standing.sheet.version and not standing.carried_from and "location" not in standing.sheet.header
        ]
        for one in going:
            if not one.target and not one.place:
                self._find_twin(one, nameless)
            if not one.target:
                self._take_blank(one, free)
        return placements

    def _match(self, one: Placement, by_place: Mapping[tuple[str, str], list[Standing]]) -> None:
        table = one.table
        place = one.place or (fold(one.read.name) if table.coverage.per_point else "")
        same = by_place.get((table.id, place), []) if place or not table.coverage.per_point else []
        own = [standing.sheet for standing in same if not standing.carried_from]
        if own:
            one.target = own[0]
        elif same:
            why = Text("已於第 {n} 次查驗合格，不再重測", "It passed in round {n}, and is not measured again")
            one.left_out = why.format(n=same[0].carried_from)
        if own[1:] and not self._is_unused(one):
            problem = Text(
                "查驗表中有 {n} 張「{sheet}」，請先移除多餘的或更改地點",
                "The dossier has “{sheet}” {n} times: remove one, or change its location",
            )
            self.problems.append(problem.format(sheet=own[0].title, n=len(own)))

    def _refuse_rivals(self, going: Sequence[Placement]) -> None:
        rivals: dict[object, list[Placement]] = {}
        for one in going:
            if one.target or one.place or not one.table.coverage.per_point:
                rivals.setdefault(one.target or (one.table.id, one.place), []).append(one)
        for first, *others in rivals.values():
            if others:
                names = dict.fromkeys(one.read.name for one in (first, *others) if one.read.name)
                problem = Text(
                    "檔案中有 {n} 張「{sheet}」，只能保留一張{where}",
                    "The file has “{sheet}” {n} times: keep one{where}",
                )
                where = Text("（工作表：{names}）", " (worksheets: {names})").format(names=join(names)) if names else ""
                title = Sheet(table=first.table.id, header=first.read.sheet["header"]).title
                self.problems.append(problem.format(sheet=title, n=1 + len(others), where=where))

    def _find_twin(self, one: Placement, nameless: list[Sheet]) -> None:
        """A point with no address yet is known by its readings, so that its own export does not add it again."""
        for sheet in (sheet for sheet in nameless if sheet.table == one.table.id):
            if merged(one.table, one.read.sheet, sheet.content(), self._blanks[sheet.pk])["rows"] == sheet.rows:
                one.target = sheet
                return nameless.remove(sheet)
        return None

    @staticmethod
    def _take_blank(one: Placement, free: list[Sheet]) -> None:
        """First one with no place of its own yet, then one that agrees on ending a line."""
        ends = bool(one.read.sheet["header"].get("end_of_line"))
        one.target = min(
            (sheet for sheet in free if sheet.table == one.table.id),
            key=lambda sheet: ("location" in sheet.header, bool(sheet.header.get("end_of_line")) != ends),
            default=None,
        )
        if one.target:
            free.remove(one.target)
            one.takes_over = bool(one.place)
        if one.target and not one.place:
            note = Text(
                "檔案未寫明測試地點，已排入尚未填寫的表；請確認地點是否正確",
                "The file names no location, so a blank sheet was taken: check that it is the right one",
            )
            one.notes.append(note)
