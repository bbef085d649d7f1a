"""A dossier's folder: its readings as JSON and as a workbook, its verdicts and rulings, photos and source files."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import User
from inspections.procedures.archive.names import Folder
from inspections.procedures.archive.packing import Packer
from inspections.sheets.access import may_download_source
from inspections.sheets.assessment import Assessment, Standing
from inspections.sheets.cells import Content
from inspections.sheets.differences import row_name
from inspections.sheets.models import Dossier, Sheet
from inspections.transfers.exports import export_of


def pack_dossier(packer: Packer, parent: Folder, user: User, dossier: Dossier) -> dict[str, Any]:
    """Gives its line of the case's record. Only one dossier's readings are in memory at a time."""
    assessment, title = Assessment(dossier), dossier.title.zh
    folder = parent.folder(title)
    readings, photos, sources = (folder.folder(name) for name in ("量測值", "照片", "匯入原始檔"))
    sheets = []
    for number, standing in enumerate(assessment.standings, 1):
        sheet, name = standing.sheet, f"{number:02} {standing.sheet.title.zh}"
        # A carried sheet's photos and sources are with the round in which it was measured.
        own = not standing.carried_from
        sheets.append(
            _judged(standing, assessment)
            | {
                "file": packer.add_json(readings.file(f"{name}.json"), standing.content),
                "photos": list(_pack_photos(packer, photos.folder(name), sheet)) if own else [],
                "sources": list(_pack_sources(packer, sources.folder(name), user, sheet)) if own else [],
            }
        )
    about: dict[str, Any] = {
        "title": title,
        "party": dossier.party,
        "round": dossier.round,
        "sealed_at": dossier.sealed_at,
        "rulebook": assessment.basis.book.name,
        **_verdict(assessment.shown_verdict),
        "workbook": None,
    }
    if sheets:
        workbook = export_of(assessment, assessment.standings, title, "xlsx")
        about["workbook"] = packer.add(folder.file("量測值.xlsx"), workbook.content)
    gaps = [f"{item.table.label}：{gap}" for item in assessment.items for gap in item.own_gaps]
    verdicts = about | {"gaps": gaps, "sheets": sheets}
    return about | {
        "verdicts": packer.add_json(folder.file("判定結果.json"), verdicts),
        "page": packer.add_page(folder.file("判定結果.html"), "verdicts.html", dossier=verdicts, case=dossier.case),
    }


def _verdict(verdict: Verdict | None) -> dict[str, object]:
    return {"verdict": verdict, "verdict_label": verdict.label if verdict else "判定中"}


def _judged(standing: Standing, assessment: Assessment) -> dict[str, Any]:
    sheet, judgement, book = standing.sheet, standing.judgement, assessment.basis.book
    return {
        "table": sheet.table,
        "title": sheet.title,
        **_verdict(standing.shown_verdict),
        "carried_from": standing.carried_from,
        "gaps": [*standing.gaps, *filter(None, [standing.unread]), *(f"尚未填寫{one}" for one in standing.blanks)],
        "figures": [
            {"key": one.key, "label": one.label, "value": judgement.figures.get(one.key), "unit": book[one.limit].unit}
            for one in sheet.declaration.figures
            if judgement
        ],
        "notes": judgement.notes if judgement else (),
        "findings": [
            finding.public()
            | _verdict(finding.verdict)
            | {
                "row_name": finding.row and row_name(sheet.declaration, sheet.rows[finding.row - 1], finding.row),
                "ruling": finding.ruling and asdict(finding.ruling),
            }
            for finding in (judgement.findings if judgement else ())
        ],
    }


def _pack_photos(packer: Packer, folder: Folder, sheet: Sheet) -> Iterator[dict[str, Any]]:
    if not sheet.declaration.has_places:
        return
    rows = Content.of(sheet).stored()
    for number, photo in enumerate(sheet.photos.filter(removed=False).select_related("file"), 1):
        yield {
            "place": rows.get(photo.row_id, {}).get("location") or photo.place,
            "added_at": photo.added_at,
            "file": packer.add_stored(folder.file(f"{number:03} {photo.file.name}"), photo.file),
        }


def _pack_sources(packer: Packer, folder: Folder, user: User, sheet: Sheet) -> Iterator[dict[str, Any]]:
    read = sheet.revisions.filter(source__isnull=False).select_related("source").defer("header", "rows", "unread")
    for revision in read.order_by("version"):
        if revision.source and may_download_source(user, revision):
            path = folder.file(f"第{revision.version}版 {revision.source.name}")
            yield {"version": revision.version, "file": packer.add_stored(path, revision.source)}
