"""What a revision may change: the boxes of the slot that signs it, and the file's bookkeeping.

pyHanko's difference analysis lets anyone fill any unlocked field or add a signature field over a page, and it walks
the whole document again for every pair of revisions. The rule here is narrower, and reads only what was overwritten.
"""

from pyhanko.pdf_utils.generic import DictionaryObject, IndirectObject, PdfObject, Reference, StreamObject
from pyhanko.pdf_utils.reader import HistoricalResolver, PdfFileReader

from .fields import read_slots

# Wider than what `sign` touches, to leave room for a signer's own card software.
FIELD_KEYS = frozenset({"/V", "/AP", "/F", "/Ff", "/DA", "/MK"})
FORM_KEYS = frozenset({"/SigFlags", "/DA", "/DR"})
CATALOG_KEYS = frozenset({"/Extensions", "/Version", "/Metadata", "/DSS"})


class History:
    """The revisions of a file, judged against the first, in which the fields were placed."""

    def __init__(self, reader: PdfFileReader) -> None:
        self.reader = reader
        self.first = reader.get_historical_resolver(0)
        self.slots = read_slots(self.first)

    def starts_blank(self) -> bool:
        fields = [field for slot in self.slots.values() for field in (slot.signature, *slot.names)]
        return not any("/V" in field or ("/AP" in field and field["/AP"]["/N"].data.strip()) for field in fields)

    def only_signs(self, revision: int, slot: str) -> bool:
        """Whether the revision signs `slot`, which was empty until then, and changes nothing that is not its own."""
        old, new = (self.reader.get_historical_resolver(number) for number in (revision - 1, revision))
        if slot not in self.slots or new.root_ref != old.root_ref or new.refs_freed_in_revision():
            return False
        own = self.slots[slot]
        signature = own.signature.container_ref
        if not isinstance(signature, Reference) or "/V" in old(signature) or "/V" not in new(signature):
            return False
        editable = {field.container_ref: FIELD_KEYS for field in (own.signature, *own.names)}
        editable[self.first.root["/AcroForm"].container_ref] = FORM_KEYS
        editable[self.first.root_ref] = CATALOG_KEYS
        bookkeeping = _bookkeeping(self.first)
        taken = {ref.idnum for number in range(revision) for ref in self.reader.xrefs.explicit_refs_in_revision(number)}
        for ref in new.explicit_refs_in_revision():
            # Raises on a reference to an object that does not exist yet, which a later revision could supply.
            new.collect_dependencies(new(ref), since_revision=revision)
            overwrites = ref.idnum in taken and ref.idnum not in bookkeeping
            if overwrites and not _same(old(ref), new(ref), but=editable.get(ref, frozenset())):
                return False
        return True


def _bookkeeping(document: HistoricalResolver) -> set[int]:
    """The objects in which signing software notes its name and the time."""
    entries = (dict.get(document.trailer_view, "/Info"), dict.get(document.root, "/Metadata"))
    return {entry.idnum for entry in entries if isinstance(entry, IndirectObject)}


def _same(old: PdfObject, new: PdfObject, but: frozenset[str]) -> bool:
    if type(old) is not type(new):
        return False
    if isinstance(old, StreamObject) and isinstance(new, StreamObject) and old.encoded_data != new.encoded_data:
        return False
    if isinstance(old, DictionaryObject) and isinstance(new, DictionaryObject):
        return all(dict.get(old, key) == dict.get(new, key) for key in (old.keys() | new.keys()) - but)
    return old == new
