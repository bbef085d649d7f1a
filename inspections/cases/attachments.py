"""The checklist of papers that go with a case."""

from dataclasses import dataclass

from django.db import transaction
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import OPERATOR_STAFF, Party, User
from inspections.cases.access import attachments_of, handlers, lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Attachment, Case
from inspections.cases.papers import OTHER_PAPERS, Paper
from inspections.cases.states import BEING_PREPARED, State
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.files import check_upload, store_file
from inspections.common.wording import in_both

SUFFIXES = (
    ".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".odt", ".ods", ".odg", ".doc", ".docx", ".xls", ".xlsx",
    ".csv", ".txt", ".dwg", ".dxf", ".kml", ".kmz", ".zip",
)  # fmt: skip


@dataclass(frozen=True)
class ChecklistLine:
    paper: Paper
    versions: list[Attachment]  # newest first
    may_upload: bool


def all_papers(case: Case) -> dict[str, Paper]:
    return {paper.key: paper for paper in (*case.papers(), OTHER_PAPERS)}


def takes_upload(case: Case, paper: Paper) -> bool:
    if case.closed or (case.state == State.DRAFT and case.owner != Party.OPERATOR):
        return False
    return paper.receipt or paper is OTHER_PAPERS or case.state in (*BEING_PREPARED, State.REMEDY)


def checklist(user: User, case: Case) -> list[ChecklistLine]:
    attached = attachments_of(user, case)
    papers = all_papers(case)
    # A changed answer can take a paper off the list; what was uploaded for it stays in sight.
    keys = [attachment.paper if attachment.paper in papers else OTHER_PAPERS.key for attachment in attached]
    return [
        ChecklistLine(
            paper,
            [attachment for attachment, key in zip(attached, keys, strict=True) if key == paper.key],
            user.party == Party.OPERATOR and takes_upload(case, paper),
        )
        for paper in papers.values()
    ]


def missing_papers(case: Case, *dues: str) -> list[Paper]:
    attached = {attachment.paper for attachment in case.attachments.all()}
    return [paper for paper in case.papers() if paper.due in dues and paper.key not in attached]


@transaction.atomic
def attach(*, actor: User, case: Case, paper: str, name: str, content: bytes, pages: str = "") -> Attachment:
    case = lock_case(actor, case, *OPERATOR_STAFF)
    wanted = all_papers(case).get(paper)
    if case.closed:
        raise Refused(_("This case is closed."))
    if wanted is None or not takes_upload(case, wanted):
        raise Refused(_("This attachment cannot be changed while the case is with the regulator."))
    check_upload(name, content, SUFFIXES)
    if wanted.pages and not pages:
        raise Refused(_("Say on which page, and where on it, this item is."))
    released = case.state not in (*BEING_PREPARED, State.REMEDY)
    attachment = case.attachments.create(
        paper=paper,
        version=case.attachments.filter(paper=paper).count() + 1,
        file=store_file(name, content),
        pages=pages,
        uploaded_by=actor,
        released=released,
    )
    text = in_both(_("Attached: %(paper)s, version %(version)s"), paper=wanted.label, version=attachment.version)
    details = {"attachment": attachment.pk, "sha256": attachment.file.sha256}
    bound = audit.bind(attachment, "case_id", "paper", "version", "pages", "file.sha256")
    audit.record(actor, "case.upload" if released else "case.attach", case, **details, bound=bound)
    if released:
        log(case, actor, "attach", text, details=details)
        tell(case, handlers(case), text)
    return attachment
