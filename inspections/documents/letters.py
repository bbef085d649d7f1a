"""A letter's life: drafted, edited, signed and numbered, then opened by those it is sent to."""

import re
from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.printing.boxes import Rendered
from inspections.accounts.models import REGULATOR_STAFF, Organisation, Party, Role, User
from inspections.accounts.selectors import county_officials, the_regulator
from inspections.cases.access import eligible_staff, lock_case
from inspections.cases.history import log, tell
from inspections.cases.models import Case
from inspections.common import audit
from inspections.common.errors import Refused, refuse_if_any
from inspections.common.numbering import next_number
from inspections.common.wording import in_both
from inspections.documents import pades
from inspections.documents.issuing import add_signature, keep_rendered, new_code, require_printable
from inspections.documents.models import DECISIONS, Delivery, Document, DocumentKind, Letter, Purpose, Slot
from inspections.documents.selectors import replacement_blockers
from inspections.systems.selectors import operator_staff


def _county_government(code: str) -> str:
    government = Organisation.objects.filter(county=code).first()
    return government.name if government else f"{places.counties()[code].zh}政府"


def draft_letter(*, actor: User, case: Case, purpose: str, counties: Iterable[str] = (), **wording: Any) -> Letter:
    """For a caller that holds the case's lock. It replaces any unsigned draft for the same purpose."""
    discard_drafts(case, *(DECISIONS if purpose in DECISIONS else [purpose]))
    letter = case.letters.create(purpose=purpose, drafted_by=actor, **wording)
    letter.deliveries.create(name=case.system.operator.name)
    for county in counties:
        letter.deliveries.create(county=county, name=_county_government(county))
    audit.record(actor, "letter.draft", letter, purpose=purpose, **wording)
    text = in_both(_("%(document)s awaits your signature"), document=Purpose(purpose).label)
    tell(case, eligible_staff(case, Role.SUPERVISOR), text, actor=actor, url=letter.get_absolute_url())
    return letter


def discard_drafts(case: Case, *purposes: str) -> None:
    for letter in Letter.objects.drafts().filter(case=case, purpose__in=purposes):
        audit.apply(None, "letter.discard", letter, {"discarded_at": timezone.now()})


def lock_draft(actor: User, letter: Letter, version: int, *roles: str) -> Letter:
    """`version` is the one that the user read."""
    letter = lock_case(actor, letter.case, *roles).letters.get(pk=letter.pk)
    if not letter.is_draft:
        raise Refused(_("This letter is no longer a draft."))
    if letter.version != version:
        raise Refused(_("Someone changed this letter after you opened it. Open it again in a new tab and compare."))
    return letter


@transaction.atomic
def edit_letter(*, actor: User, letter: Letter, version: int, subject: str, body: str, enclosures: str = "") -> None:
    letter = lock_draft(actor, letter, version, *REGULATOR_STAFF)
    require_printable(subject, body, enclosures)
    audit.apply(
        actor,
        "letter.edit",
        letter,
        {"subject": subject, "body": body, "enclosures": enclosures, "version": version + 1},
    )


def is_overtaken(letter: Letter) -> bool:
    """A notice must go out while the case still stands where it says; one of more time, while it is undecided."""
    if letter.purpose == Purpose.DELAY:
        return letter.case.closed
    return letter.purpose in DECISIONS or letter.case.moved_at > letter.drafted_at


@transaction.atomic
def discard_letter(*, actor: User, letter: Letter, version: int) -> None:
    letter = lock_draft(actor, letter, version, *REGULATOR_STAFF)
    if not is_overtaken(letter):
        raise Refused(_("This letter has to go out. It can be discarded only once the case has moved on."))
    audit.apply(actor, "letter.discard", letter, {"discarded_at": timezone.now()})


def print_letter(letter: Letter, document: Document | None = None) -> Rendered:
    """With no document, a draft."""
    from forms_tables.printing.fonts import MissingCharacters
    from forms_tables.printing.letters import OfficialLetter, render_letter

    agency, case = the_regulator(), letter.case
    addressee, *copies = (delivery.name for delivery in letter.deliveries.all())
    contact = case.officer or letter.drafted_by
    lines = {"承辦人": contact.name, "電話": agency.phone, "電子信箱": contact.email}
    official = OfficialLetter(
        agency=agency.name,
        address=agency.address,
        contact="\n".join(f"{label}：{value}" for label, value in lines.items() if value),
        addressee=addressee,
        issued_on=letter.issued_on,
        number=letter.number or "",
        subject=letter.subject,
        paragraphs=re.split(r"\n\s*\n", letter.body),
        originals=[addressee],
        copies=copies,
        signer_title="依分層負責規定授權主管決行",
        file_number=case.number,
        attachments=letter.enclosures,
        code=document.code if document else "",
        url=document.public_url if document else "",
    )
    try:
        return render_letter(official)
    except MissingCharacters as error:
        raise Refused(error.message) from error


def issue(*, actor: User, letter: Letter) -> None:
    """Number, print and sign a draft from `lock_draft`."""
    actor.require(Role.SUPERVISOR)
    if letter.purpose == Purpose.APPROVAL:
        refuse_if_any(replacement_blockers(letter.case))
    case, (year, serial) = letter.case, next_number("letter")
    letter.number = f"{the_regulator().letter_prefix}字第{year}{serial:07}號"
    letter.issued_on = timezone.localdate()
    title = in_both(Purpose(letter.purpose).label)
    letter.document = document = case.documents.create(
        kind=DocumentKind.LETTER, party=Party.REGULATOR, wording=title.to_json(), code=new_code(), released=True
    )
    letter.save()
    slot = document.slots.create(box=Slot.Box.SUPERVISOR)
    rendered = print_letter(letter, document)
    keep_rendered(document, rendered, pades.place_fields(rendered.pdf, rendered.boxes))
    slot.refresh_from_db()
    add_signature(document, slot, actor)
    text = in_both(_("Issued: %(letter)s, %(number)s"), letter=title, number=letter.number)
    log(case, actor, "issue_letter", text, details={"letter": letter.pk})
    told = [*operator_staff(case.system), *county_officials(letter.deliveries.values_list("county", flat=True))]
    tell(case, told, text, url=document.get_absolute_url())


@transaction.atomic
def note_download(*, user: User, document: Document) -> None:
    """The first time that an addressee's staff fetch a letter, it is marked as opened."""
    audit.record(user, "document.download", document)
    if user.party in (Party.OPERATOR, Party.COUNTY):
        unopened = Delivery.objects.filter(letter__document=document, county=user.county, opened_at=None)
        unopened.update(opened_at=timezone.now(), opened_by=user)
