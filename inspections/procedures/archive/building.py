"""Making the archive. It is spooled to disk, so that a fault is known before the first byte is sent."""

import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from typing import IO, NamedTuple

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from inspections.accounts.models import PARTY_OF, User
from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.documents.letters import note_download
from inspections.documents.models import Document
from inspections.documents.selectors import visible_documents
from inspections.procedures.archive.names import Folder, safe_name
from inspections.procedures.archive.packing import Packer
from inspections.procedures.archive.papers import pack_attachments, pack_documents
from inspections.procedures.archive.readings import pack_dossier
from inspections.procedures.archive.record import record_of
from inspections.procedures.machine import procedure_of
from inspections.sheets.access import visible_dossiers

MOST_NAMED = 10  # damaged files in a refusal; the audit entry has them all


class Archive(NamedTuple):
    name: str
    content: IO[bytes]  # a nameless file, gone once it is closed


def archive_case(*, actor: User, case: Case) -> Archive:
    """Refused if a stored file is missing or altered: an archive with a hole must not pass for the whole case."""
    actor.require(*PARTY_OF)
    found = visible_cases(actor).filter(pk=case.pk).first()
    if found is None:
        raise PermissionDenied
    documents = list(visible_documents(actor).filter(case=found).prefetch_related("slots"))
    with ExitStack() as on_failure:
        # Not the system's temporary folder, which in a container is often memory.
        spool = on_failure.enter_context(tempfile.TemporaryFile(dir=settings.DATA_DIR))
        packer = Packer(spool, safe_name(f"{found.number} 案卷"))
        with packer.zip, translation.override("zh-hant"):
            _pack(packer, actor, found, documents)
            digest = packer.add_sums("SHA256SUMS")
        _refuse_if_damaged(packer, actor, found)
        spool.seek(0)
        with transaction.atomic():
            audit.record(actor, "case.download", found, files=len(packer.sums), sha256sums=digest)
            for document in documents:
                if document.file:
                    note_download(user=actor, document=document)
        on_failure.pop_all()
    return Archive(f"{packer.root}.zip", spool)


def _pack(packer: Packer, user: User, case: Case, documents: Sequence[Document]) -> None:
    top = Folder()
    tables = top.folder("查驗表")
    record = {
        "format": 1,
        "made_at": packer.made_at,
        "made_for": {"name": user.name, "role": user.role, "organisation": str(user.organisation)},
        **record_of(user, procedure_of(case)),
        "documents": list(pack_documents(packer, top.folder("文件"), documents)),
        "attachments": list(pack_attachments(packer, top.folder("附件"), user, case)),
        "dossiers": [pack_dossier(packer, tables, user, one) for one in visible_dossiers(user).filter(case=case)],
    }
    packer.add_json(top.file("案件紀錄.json"), record)
    packer.add_page(top.file("案件紀錄.html"), "record.html", case=record)
    read_me = render_to_string("procedures/archive/read_me.txt", {"case": record, "party": user.party})
    # With a byte-order mark and CRLF, even an old Notepad shows it properly.
    packer.add(top.file("讀我.txt"), read_me.replace("\n", "\r\n").encode("utf-8-sig"))


def _refuse_if_damaged(packer: Packer, actor: User, case: Case) -> None:
    faults = [
        *(_("Missing from the file store: %(file)s") % {"file": path} for path in packer.missing),
        *(_("No longer matches its checksum: %(file)s") % {"file": path} for path in packer.altered),
    ]
    if not faults:
        return
    missing, altered = ([file.pk for file in files.values()] for files in (packer.missing, packer.altered))
    audit.record(actor, "case.download_failed", case, missing=missing, altered=altered)
    why = _(
        "The archive was not made, because stored files are damaged (%(count)s). "
        "Ask the administrator to restore them from a backup."
    )
    raise Refused(why % {"count": len(faults)}, *faults[:MOST_NAMED])
