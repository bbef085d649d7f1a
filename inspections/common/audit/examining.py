"""Checking the audit log and the stored files. It writes nothing, and holds only a few rows at a time."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from django.apps import apps
from django.core.exceptions import SuspiciousOperation
from django.db.models import Count, F, Max, Min

from forms_tables.text import Text
from inspections.common.audit import chain, matches, subject_of
from inspections.common.models import AuditEntry, File

_ROWS = 200

_WORDING = {
    "altered": Text("稽核紀錄 {entry} 遭到竄改。", "Entry {entry} has been altered."),
    "inserted": Text(
        "稽核紀錄 {entry} 不是本系統寫入的。", "Entry {entry} was inserted: this service did not write it."
    ),
    "copied": Text(
        "稽核紀錄 {entry} 是複製紀錄 {other} 後插入的。", "Entry {entry} was inserted: it copies entry {other}."
    ),
    "removed": Text(
        "稽核紀錄 {entry} 之前有 {count} 筆紀錄遭到刪除（鏈中第 {first} 至 {last} 筆）。",
        "Entries have been removed before entry {entry}: {count}, at positions {first} to {last}.",
    ),
    "reordered": Text(
        "稽核紀錄 {entry} 與前一筆接不上：順序遭到更動，或其間的紀錄遭到刪除。",
        "Entry {entry} does not follow the one before it: entries were reordered, or taken out between them.",
    ),
    "cut_off": Text(
        "稽核紀錄的尾端遭到截斷：鏈中沒有另行保存的鏈首 {head}（目前到第 {last} 筆）。",
        "The log's tail has been cut off: the kept head {head} is not in the chain, which ends at position {last}.",
    ),
    "no_kept_head": Text(
        "檔案儲存區中沒有保存鏈首，無法確認稽核紀錄的尾端是否完整。",
        "The file storage holds no head, so a cut-off tail cannot be ruled out.",
    ),
    "unknown_head": Text("鏈中沒有鏈首 {head}。", "The head {head} is not in the chain."),
    "wrong_secret": Text(
        "沒有任何一筆紀錄通過驗證；請確認 CATV_SIGNING_SECRET 或 signing.key 是本系統的。",
        "No entry at all holds. Check that CATV_SIGNING_SECRET, or signing.key, is this installation's.",
    ),
    "record_changed": Text("{row} 與稽核紀錄 {entry} 所記的內容不符。", "{row} is not what entry {entry} recorded."),
    "record_missing": Text("稽核紀錄 {entry} 所記的 {row} 已不存在。", "{row}, which entry {entry} recorded, is gone."),
    "record_unlogged": Text("{row} 的內容沒有對應的稽核紀錄。", "No entry records the content of {row}."),
    "file_changed": Text("檔案 {file}「{name}」的內容遭到更動：{place}", "File {file} “{name}” has changed: {place}"),
    "file_missing": Text("檔案 {file}「{name}」已遺失：{place}", "File {file} “{name}” is missing: {place}"),
}


@dataclass(frozen=True)
class Problem:
    kind: str
    about: dict[str, object]

    @property
    def message(self) -> Text:
        return _WORDING[self.kind].format(**self.about)


def problem(kind: str, **about: object) -> Problem:
    return Problem(kind, about)


def examine(printed: Iterable[str], counts: Counter[str]) -> Iterator[Problem]:
    """`counts` gains the `entries`, those `waiting` to be linked, and the `files` that were checked."""
    yield from _heads(printed)
    yield from _entries(counts)
    yield from _copies()
    yield from _files(counts)


def _heads(printed: Iterable[str]) -> Iterator[Problem]:
    last, kept = chain.latest(), chain.kept_heads()
    if last != chain.START and not kept:
        yield problem("no_kept_head")
    for head in sorted(set(kept.values())):
        if not head.is_in_chain():
            yield problem("cut_off", head=str(head), last=last.position)
    yield from (problem("unknown_head", head=text) for text in printed if not _is_in_chain(text))


def _is_in_chain(text: str) -> bool:
    try:
        return chain.Head.parse(text).is_in_chain()
    except ValueError:
        return False


def _entries(counts: Counter[str]) -> Iterator[Problem]:
    """In one query, so that entries linked meanwhile are seen once."""
    position, link, any_holds = 0, chain.START.digest, False
    for entry in AuditEntry.objects.order_by(F("position").asc(nulls_last=True), "pk").iterator(_ROWS):
        counts["entries"] += 1
        holds, follows = chain.seal_holds(entry), entry.link == chain.link_of(entry, link)
        any_holds |= holds
        if holds and "bound" in entry.details:
            yield from _bound_row(entry)
        if entry.position is None:
            counts["waiting"] += holds
            if not holds:
                yield problem("inserted", entry=entry.pk)
            continue
        missing = entry.position - position - 1
        if missing > 0:
            yield problem("removed", entry=entry.pk, count=missing, first=position + 1, last=entry.position - 1)
        if not holds:
            yield problem("altered" if follows or missing > 0 else "inserted", entry=entry.pk)
        elif not follows and missing <= 0:
            yield problem("reordered", entry=entry.pk)
        position, link = entry.position, entry.link
    if counts["entries"] and not any_holds:
        yield problem("wrong_secret")


def _bound_row(entry: AuditEntry) -> Iterator[Problem]:
    bound = entry.details["bound"]
    model = apps.get_model(bound["model"])
    about = {"entry": entry.pk, "row": subject_of(model(pk=bound["id"]))}
    if row := model._default_manager.filter(pk=bound["id"]).first():
        if not matches(row, entry.details):
            yield Problem("record_changed", about)
    elif not bound["may_go"]:
        yield Problem("record_missing", about)


def _copies() -> Iterator[Problem]:
    seals = AuditEntry.objects.values("seal").annotate(times=Count("pk"), first=Min("pk"), last=Max("pk"))
    for seal in seals.filter(times__gt=1).order_by("last").iterator(_ROWS):
        yield problem("copied", entry=seal["last"], other=seal["first"])


def _files(counts: Counter[str]) -> Iterator[Problem]:
    for file in File.objects.order_by("pk").iterator(_ROWS):
        counts["files"] += 1
        about = {"file": file.pk, "name": file.name, "place": file.content.name}
        digest = hashlib.sha256()
        try:
            with file.content.storage.open(str(file.content.name)) as stream:
                for chunk in stream.chunks():
                    digest.update(chunk)
        except (FileNotFoundError, IsADirectoryError, NotADirectoryError, SuspiciousOperation):
            # An abandoned upload may have been dropped since its row was read.
            if File.objects.filter(pk=file.pk).exists():
                yield Problem("file_missing", about)
            continue
        if digest.hexdigest() != file.sha256:
            yield Problem("file_changed", about)
