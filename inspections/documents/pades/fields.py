"""The form fields of a document: one signature field a slot, and a text field for each box that shows its name."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO

from pyhanko.pdf_utils.generic import (
    ArrayObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NumberObject,
    TextStringObject,
    pdf_name,
)
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.rw_common import PdfHandler
from pyhanko.pdf_utils.writer import copy_into_new_writer
from pyhanko.sign.fields import FieldMDPAction, FieldMDPSpec

from forms_tables.printing.boxes import Box

from .appearances import blank, dictionary

PRINT = NumberObject(4)
READ_ONLY = NumberObject(1)
SIGNATURES_EXIST_AND_APPEND_ONLY = NumberObject(3)
SEPARATOR = ":"  # a name field is called `slot:1`, `slot:2`…


@dataclass(frozen=True)
class Slot:
    signature: DictionaryObject
    names: list[DictionaryObject]

    @property
    def signed(self) -> bool:
        return "/V" in self.signature


def read_slots(document: PdfHandler) -> dict[str, Slot]:
    if "/AcroForm" not in document.root:
        return {}
    signatures = {}
    names = defaultdict(list)
    for reference in document.root["/AcroForm"]["/Fields"]:
        field = reference.get_object()
        title = str(field.get("/T", ""))
        if field.get("/FT") == "/Sig":
            signatures[title] = field
        else:
            names[title.partition(SEPARATOR)[0]].append(field)
    return {slot: Slot(field, names[slot]) for slot, field in signatures.items()}


def place_fields(pdf: bytes, boxes: Sequence[Box]) -> bytes:
    """Give an unsigned document all its fields, since adding one later would count as a change to a signed file.

    The file is written afresh as a single revision, so that every later revision has to be somebody's signature.
    """
    reader = PdfFileReader(BytesIO(pdf))
    if read_slots(reader):
        raise ValueError("The document already has signature fields.")
    _check(boxes, pages=reader.root["/Pages"]["/Count"])
    writer = copy_into_new_writer(reader)
    # pyHanko replaces the producer in the XMP but appends to the one here, and PDF/A wants the two to agree.
    if "/Info" in writer.trailer_view:
        writer.trailer_view["/Info"].pop("/Producer", None)
    empty = blank(writer)
    pages = list(_pages(writer.root.raw_get("/Pages")))
    fields = ArrayObject()

    def add(box: Box, title: str, field: DictionaryObject) -> None:
        field.update(
            dictionary(
                Type=pdf_name("/Annot"),
                Subtype=pdf_name("/Widget"),
                T=TextStringObject(title),
                F=PRINT,
                Rect=ArrayObject(FloatObject(f"{edge:.2f}") for edge in box.rect),
                AP=dictionary(N=empty),
            )
        )
        reference = writer.add_object(field)
        fields.append(reference)
        writer.register_annotation(pages[box.page], reference)

    for signature in (box for box in boxes if box.kind == "signature"):
        own = [box for box in boxes if box.kind == "name" and box.slot == signature.slot]
        names = {f"{signature.slot}{SEPARATOR}{number}": box for number, box in enumerate(own, 1)}
        field = dictionary(FT=pdf_name("/Sig"), P=pages[signature.page])
        if names:
            lock = FieldMDPSpec(FieldMDPAction.INCLUDE, list(names))
            field["/Lock"] = writer.add_object(lock.as_sig_field_lock())
        add(signature, signature.slot, field)
        for title, box in names.items():
            add(box, title, dictionary(FT=pdf_name("/Tx"), Ff=READ_ONLY))

    form = dictionary(Fields=fields, SigFlags=SIGNATURES_EXIST_AND_APPEND_ONLY, DA=TextStringObject("/Helv 0 Tf 0 g"))
    writer.root["/AcroForm"] = writer.add_object(form)
    output = BytesIO()
    writer.write(output)
    return output.getvalue()


def _pages(node: IndirectObject) -> Iterator[IndirectObject]:
    """In one walk: pyHanko would start again from the first page for each."""
    if "/Kids" not in node.get_object():
        yield node
        return
    for kid in node.get_object()["/Kids"]:
        yield from _pages(kid)


def _check(boxes: Sequence[Box], pages: int) -> None:
    signatures = [box.slot for box in boxes if box.kind == "signature"]
    for box in boxes:
        left, bottom, right, top = box.rect
        if not re.fullmatch(r"[\w-]+", box.slot):
            raise ValueError(f"A slot is named with letters, digits, _ and -: {box}")
        if signatures.count(box.slot) != 1:
            raise ValueError(f"A slot needs exactly one signature box: {box}")
        if not 0 <= box.page < pages:
            raise ValueError(f"The document has {pages} pages: {box}")
        if not (right - left >= 1 and top - bottom >= 1):
            raise ValueError(f"The box has no area: {box}")
