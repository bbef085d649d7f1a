"""The one record that a whole number or code names."""

import re

from django.db.models import F

from forms_tables.places import fold
from inspections.accounts.models import User
from inspections.cases.access import visible_cases
from inspections.cases.matching import as_number
from inspections.common.substrings import HoldsByIndex
from inspections.documents.issuing import as_code
from inspections.documents.models import Letter
from inspections.documents.selectors import visible_documents, visible_letters
from inspections.search import hits

_CASE = re.compile("([0-9]{3})-?([0-9]{5,6})")
_LETTER = re.compile("(?P<prefix>.*?)字?第?(?P<serial>[0-9]{10})號?函?")
_CODE = re.compile("[2-9a-z]{4}(-?[2-9a-z]{4}){2}")  # with no 0 or 1, so never also a letter's number


def named_by(user: User, text: str) -> hits.Hit | None:
    whole = fold(text)
    if parts := _CASE.fullmatch(as_number(whole)):
        case = visible_cases(user).filter(number="-".join(parts.groups())).first()
        return hits.of_case(case) if case else None
    if _CODE.fullmatch(whole) and (document := visible_documents(user).filter(code=as_code(whole)).first()):
        return hits.of_document(document)
    if parts := _LETTER.fullmatch(whole):
        number = f"{parts['prefix']}字第{parts['serial']}號"
        # Another letter's subject may cite the number.
        citing = Letter.objects.filter(HoldsByIndex(F("folded"), number), number__endswith=f"第{parts['serial']}號")
        letter = visible_letters(user).filter(pk__in=list(citing.values_list("pk", flat=True))).first()
        return hits.of_letter(letter) if letter else None
    return None
