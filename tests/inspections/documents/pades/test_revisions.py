"""Whatever is done to a document besides signing it is reported, whoever signs afterwards."""

from io import BytesIO

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import copy_into_new_writer
from pyhanko.sign.fields import SigFieldSpec, append_signature_field
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner

from inspections.documents.pades import problems, verify
from inspections.documents.pades.appearances import dictionary, show
from inspections.documents.pades.bridge import run
from inspections.documents.pades.signing import _signer
from tests.inspections.documents.pades import samples
from tests.inspections.documents.pades.samples import ROOTS, fields, page, revise, sign_as, signed_by

PAINT = b"1 g 0 0 600 900 re f"


def paint_over(writer):
    writer.add_stream_to_page(0, writer.add_object(generic.StreamObject(stream_data=PAINT)))


def annotate(writer):
    note = dictionary(Subtype=generic.pdf_name("/Square"), Rect=page(writer, 0)["/MediaBox"])
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(note))


def add_field(writer):
    append_signature_field(writer, SigFieldSpec("extra", box=(0, 0, 600, 800)))


def set_entry(title, key, value):
    def change(writer):
        field = fields(writer)[title]
        field[key] = value
        writer.update_container(field)

    return change


def overwrite(find):
    def change(writer):
        old = find(writer)
        writer.objects[0, old.container_ref.idnum] = generic.StreamObject(dict(old), stream_data=PAINT)

    return change


def regenerate_appearances(writer):
    form = writer.root["/AcroForm"]
    form["/NeedAppearances"] = generic.BooleanObject(True)
    writer.update_container(form)


def drop_attachment(writer):
    del writer.root["/Names"]
    writer.update_root()


CHANGES = {
    "paint over a page": paint_over,
    "add an annotation": annotate,
    "add a signature field": add_field,
    "change a signed name": set_entry("tester:1", "/V", generic.TextStringObject("別人")),
    "hide a signed name": set_entry("tester:1", "/F", generic.NumberObject(2)),
    "fill an unsigned name": set_entry("supervisor:1", "/V", generic.TextStringObject("張國華")),
    "enlarge the next signer's box": set_entry(
        "chief:1", "/Rect", generic.ArrayObject(map(generic.NumberObject, (0, 0, 600, 800)))
    ),
    "draw in an unsigned name": lambda writer: show(writer, samples.stamp(), [fields(writer)["supervisor:1"]]),
    "draw in an unsigned slot": lambda writer: show(writer, samples.stamp(), [fields(writer)["supervisor"]]),
    "redraw a signed name": overwrite(lambda writer: fields(writer)["tester:1"]["/AP"]["/N"]),
    "redraw the blank": overwrite(lambda writer: fields(writer)["supervisor:1"]["/AP"]["/N"]),
    "regenerate appearances": regenerate_appearances,
    "drop the attachment": drop_attachment,
}
each_change = pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)


def sign_elsewhere(pdf, change=lambda writer: None):
    """Sign as the chief with software that knows nothing of name boxes."""
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    change(writer)
    signer = _signer(samples.credential("chief"), ROOTS[0])
    return run(PdfSigner(PdfSignatureMetadata(field_name="chief"), signer).async_sign_pdf(writer)).getvalue()


def found(pdf):
    report = verify(pdf, ROOTS)
    assert not report.ok
    return [signature.problem for signature in report.signatures]


def test_other_software_may_sign_a_slot():
    assert verify(sign_as(sign_elsewhere(signed_by("tester")), "inspector"), ROOTS).ok


@each_change
def test_a_change_after_the_last_signature(change):
    assert found(revise(signed_by("tester"), change)) == [problems.CHANGED_AFTER]


@pytest.mark.parametrize("name", [name for name in CHANGES if name != "regenerate appearances"])  # signing undoes it
def test_a_change_slipped_into_a_signature(name):
    pdf = sign_elsewhere(signed_by("tester"), CHANGES[name])
    assert found(pdf) == [problems.CHANGED_AFTER, problems.CHANGED_WITH]


def test_a_change_between_signatures():
    pdf = sign_as(revise(signed_by("tester"), CHANGES["fill an unsigned name"]), "chief")
    assert found(pdf) == [problems.CHANGED_AFTER, problems.CHANGED_BEFORE]


@pytest.mark.parametrize("name", ["fill an unsigned name", "draw in an unsigned name"])
def test_a_name_shown_before_anyone_signed(name):
    revised, rewritten = revise(signed_by(), CHANGES[name]), BytesIO()
    copy_into_new_writer(samples.read(revised)).write(rewritten)
    assert found(sign_as(revised, "tester")) == [problems.CHANGED_BEFORE]
    assert found(sign_as(rewritten.getvalue(), "tester")) == [problems.CHANGED_BEFORE]
    assert found(sign_elsewhere(signed_by(), CHANGES[name])) == [problems.CHANGED_WITH]


def test_other_readers_honour_the_lock_on_a_name():
    assert samples.bottom_lines(revise(signed_by("tester"), CHANGES["change a signed name"])) == [False]
