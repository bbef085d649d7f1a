"""Working out what an upload would do. The result is stored as JSON, so that what is confirmed is what was shown."""

from collections.abc import Callable, Iterator
from dataclasses import asdict
from functools import partial
from typing import Any

from forms_tables.importing.mapping import Taken, Untitled
from forms_tables.importing.reading import survey
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables import planning
from forms_tables.tables.judging import judge
from forms_tables.tables.problems import Problem
from forms_tables.tables.registry import get_table
from forms_tables.text import Text
from inspections.sheets.assessment import Assessment, Standing, rulings_of
from inspections.sheets.cells import replaced
from inspections.sheets.models import Sheet
from inspections.transfers.memory import mapper_for
from inspections.transfers.merging import merged, rows_with_readings
from inspections.transfers.models import Upload
from inspections.transfers.placing import Placement, Placer

Json = dict[str, Any]


def work_out(upload: Upload, report: Callable[[str, int, int], None]) -> tuple[Json, list[Json]]:
    """The preview, and the contents to save. `report` is told the stage, and how many are done of how many."""
    mapper, table = mapper_for(upload), upload.sheet.table if upload.sheet else None
    found = survey(upload.file.read(), upload.file.name, mapper=mapper, table=table, progress=partial(report, "read"))
    placer = Placer(Assessment(upload.dossier))
    placements: list[Placement] = []
    if found.sheets:
        placements = (
            placer.into_sheet(found.sheets, upload.sheet) if upload.sheet else placer.into_dossier(found.sheets)
        )
    problems = [*found.problems, *(Problem(why, why) for why in placer.problems)]
    notes = [list(_notes(one)) for one in placements]
    shared = _shared_notes(placements, notes)

    sheets, contents = [], []
    for done, one in enumerate([] if problems else placements):
        report("judge", done, len(placements))
        shown, content = _outcome(placer, one)
        sheets.append(shown | {"notes": _stored([note for note in notes[done] if note not in shared[one.table.id]])})
        if content:
            contents.append(content | {"notes": _stored([*found.notes, *notes[done]])})
    preview = {
        "problems": [asdict(problem) for problem in dict.fromkeys(problems)],
        "notes": _stored([*found.notes, *_under_their_tables(shared)]),
        "columns": [_with_source(taken) for taken in mapper.taken.values()],
        "untitled": [_with_source(part) for part in mapper.untitled.values()],
        "sheets": sheets,
        "changes": sum("rows" in content for content in contents),
    }
    return preview, contents


def revived(stored: Any) -> Any:
    """A stored preview, with its wording as `Text` again."""
    if isinstance(stored, dict):
        return Text(**stored) if stored.keys() == {"zh", "en"} else {key: revived(v) for key, v in stored.items()}
    return list(map(revived, stored)) if isinstance(stored, list) else stored


def _stored(texts: list[Text]) -> list[dict[str, str]]:
    return [text.to_json() for text in dict.fromkeys(texts)]


def _with_source(seen: Taken | Untitled) -> Json:
    source = "" if not seen.pick else "remembered" if seen.pick.remembered else "corrected"
    return asdict(seen) | {"pick": source, "picked_unit": seen.pick and seen.pick.unit}


def _notes(one: Placement) -> Iterator[Text]:
    yield from (*one.read.notes, *one.notes)
    for box in one.table.header:
        if box.set_by_case and box.key in one.read.sheet["header"]:
            note = Text("{box}由案件決定，未採用檔案所填的值", "{box} is set by the case: the file's value was ignored")
            yield note.format(box=box.label)


def _shared_notes(placements: list[Placement], notes: list[list[Text]]) -> dict[str, list[Text]]:
    """By table, what is said of all its sheets, and so is shown once."""
    shared: dict[str, list[Text]] = {}
    for one, own in zip(placements, notes, strict=True):
        shared[one.table.id] = [note for note in shared.get(one.table.id, own) if note in own]
    return shared


def _under_their_tables(shared: dict[str, list[Text]]) -> Iterator[Text]:
    wording = Text("{table}：{note}", "{table} · {note}") if len(shared) > 1 else Text.of("{note}")
    for table, notes in shared.items():
        yield from (wording.format(table=get_table(table).label, note=note) for note in notes)


def _outcome(placer: Placer, one: Placement) -> tuple[Json, Json | None]:
    """What to show of one sheet, and what to save. One that would not change has no cells, only its version."""
    table, target = one.table, one.target
    shown: Json = {"worksheet": one.read.name, "table": table.id}
    if one.left_out:
        title = (target or Sheet(table=table.id, header=one.read.sheet["header"])).title
        return shown | {"title": title.to_json(), "left_out": one.left_out.to_json()}, None
    blank, current = placer.blank(one), placer.current(one)
    cells = merged(table, one.read.sheet, current, blank)
    before = target or Sheet(table=table.id, header=blank["header"])
    after = Sheet(table=table.id, unread=replaced(before, cells)[0].unread, **cells)
    same = bool(target) and (after.header, after.rows) == (before.header, before.rows)
    shown |= {
        "title": after.title.to_json(),
        "target": target and {"id": target.pk, "title": target.title.to_json(), "blank": not target.version},
        "same": same,
        "rows": len(after.rows) if table.columns else None,
        "replaces": rows_with_readings(table, current, blank) if after.rows != current["rows"] else 0,
        "boxes": list(_overwritten_boxes(before, after)),
        "verdict": _verdict(placer.assessment, after, target),
    }
    content = {"table": table.id, "place": one.place, "sheet": target and target.pk, "version": before.version}
    return shown, content if same else content | cells


def _overwritten_boxes(before: Sheet, after: Sheet) -> Iterator[Json]:
    for box in before.declaration.header:
        old, new = before.header.get(box.key), after.header.get(box.key)
        if old is not None and old != new:
            values = {"old": box.kind.show(old), "new": "—" if new is None else box.kind.show(new)}
            yield {"label": box.label.to_json()} | {key: Text.of(value).to_json() for key, value in values.items()}


def _verdict(assessment: Assessment, sheet: Sheet, target: Sheet | None) -> Verdict | None:
    """As the dossier's page will show it, so with the rulings that still apply and what the plan still owes."""
    basis = assessment.basis
    content = sheet.content(basis.context(sheet))
    judgement = judge(content, basis.book).ruled(rulings_of(target) if target else {})
    owes = sheet.table in basis.required and basis.case.sampled
    gaps = planning.gaps(basis.plan, sheet.table, [content]) if owes else []
    return Standing(sheet, content, judgement, None, [gap.message for gap in gaps if gap.sheet == 0]).shown_verdict
