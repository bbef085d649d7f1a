"""A case's PDFs and attachments. Each function packs the files, and gives their lines of the case's record."""

from collections.abc import Iterable, Iterator
from typing import Any

from inspections.accounts.models import User
from inspections.cases.attachments import checklist
from inspections.cases.models import Case
from inspections.documents.models import Document
from inspections.procedures.archive.names import Folder
from inspections.procedures.archive.packing import Packer


def pack_documents(packer: Packer, folder: Folder, documents: Iterable[Document]) -> Iterator[dict[str, Any]]:
    """A PDF cannot be stamped without breaking its signatures, so its name says when it does not stand."""
    for number, document in enumerate(documents, 1):
        mark = "" if document.status == Document.Status.CURRENT else f"【{document.get_status_display()}】"
        name = f"{number:02} {mark}{document.file_name.removeprefix(document.case.number).strip()}"
        yield {
            "id": document.pk,
            "kind": document.kind,
            "title": document.title,
            "version": document.version,
            "status": document.status,
            "status_label": document.get_status_display(),
            "code": document.file and document.code,
            "verify_url": document.file and document.public_url,
            "superseded_at": document.superseded_at,
            "revoked_at": document.revoked_at,
            "revoked_for": document.revoked_for,
            "signatures": [
                {
                    "role": slot.box,
                    "title": slot.title,
                    "name": slot.name,
                    "signed_at": slot.signed_at,
                    "dissent": slot.dissent,
                }
                for slot in document.slots.all()
            ],
            "file": document.file and packer.add_stored(folder.file(name), document.file),
        }


def pack_attachments(packer: Packer, folder: Folder, user: User, case: Case) -> Iterator[dict[str, Any]]:
    for line in checklist(user, case):
        own = folder.folder(line.paper.label.zh)
        for attachment in reversed(line.versions):
            path = own.file(f"第{attachment.version}版 {attachment.file.name}")
            yield {
                "paper": attachment.paper,
                "title": line.paper.label,
                "version": attachment.version,
                "name": attachment.file.name,
                "pages": attachment.pages,
                "uploaded_at": attachment.uploaded_at,
                "file": packer.add_stored(path, attachment.file),
            }
