"""What an export needs to know so that it is read back as it was."""

import re

from forms_tables.importing.asides import SIGNATURE_WORDS, opening
from forms_tables.importing.cells import meaning
from forms_tables.importing.grids import NEXT_WORKSHEET
from forms_tables.importing.names import is_name
from forms_tables.importing.remarks import Remarks
from forms_tables.importing.rows import DITTO
from forms_tables.importing.ticks import has_boxes
from forms_tables.importing.titles import is_title
from forms_tables.tables.schema import Field
from forms_tables.tables.values import Unreadable

__all__ = ["NEXT_WORKSHEET", "needs_guard"]


def needs_guard(field: Field, text: str, in_header: bool) -> bool:
    """Whether free text would be taken for something else, without an apostrophe before it."""
    try:
        if meaning(field, text, 0, Remarks()) != text:
            return True
    except Unreadable:
        return True
    if not in_header:
        return text in DITTO
    names = (text, re.split("[:：﹕]", text)[0])
    return is_title(text) or has_boxes(text) or any(is_name(n) or opening(n) in SIGNATURE_WORDS for n in names)
