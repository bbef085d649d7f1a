import asyncio
import subprocess
import sys
from dataclasses import replace

import pytest

from forms_tables.printing.boxes import Box
from inspections.documents.pades import (
    SigningError,
    create_authority,
    issue_certificate,
    place_fields,
    problems,
    verify,
)
from inspections.documents.pades.bridge import run
from tests.inspections.documents.pades import samples
from tests.inspections.documents.pades.samples import AUTHORITY, PEOPLE, ROOTS, fields, read, sign_as, signed_by

CHIEF = samples.credential("chief")
LAPSED = issue_certificate(AUTHORITY, name="陳美玲", organisation="", identifier="chief", days=-1)


def test_five_people_sign_three_hundred_boxes_in_turn():
    pdf = place_fields(samples.booklet(), samples.boxes(names_each=60))
    for slot in PEOPLE:
        before, pdf = pdf, sign_as(pdf, slot)
        assert pdf.startswith(before)
    assert read(pdf).xrefs.total_revisions == 6
    assert samples.bottom_lines(pdf) == [True] * 5
    assert verify(pdf, ROOTS).ok


def test_the_longest_names_leave_room_in_the_signature():
    long = "堃" * 64
    authority = create_authority(long)
    credential = issue_certificate(authority, name=long, organisation=long, identifier="chief")
    pdf = sign_as(signed_by(), "chief", credential=credential, authority_certificate=authority.certificate)
    assert verify(pdf, [authority.certificate]).ok
    assert read(pdf).embedded_signatures[0].pkcs7_content.endswith(bytes(512))


def test_pyhanko_is_not_loaded_until_it_is_needed():
    script = "import sys; from inspections.documents import pades; pades.Report(); sys.exit('pyhanko' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_only_the_signers_names_appear_and_they_are_locked():
    reader = read(signed_by("tester"))
    names = {title: field["/V"] for title, field in fields(reader).items() if field["/FT"] == "/Tx" and "/V" in field}
    assert names == {"tester:1": "王小明", "tester:2": "王小明"}
    (signature,) = reader.embedded_signatures
    assert signature.sig_object["/SubFilter"] == "/ETSI.CAdES.detached"
    assert list(signature.fieldmdp.fields) == list(names)


def test_a_stamp_is_embedded_once_and_centred_without_stretching():
    boxes = [
        Box("tester", "signature", 1, (0, 0, 160, 40)),
        Box("tester", "name", 0, (10, 10, 110, 20)),
        Box("tester", "name", 0, (10, 50, 50, 90)),
    ]
    pdf = sign_as(place_fields(samples.booklet(), boxes), "tester")
    frames = [field["/AP"]["/N"] for field in fields(read(pdf)).values()]
    matrices = [[float(number) for number in frame.data.split()[1:7]] for frame in frames]
    assert matrices == [[2, 0, 0, 2, 0, 0], [0.5, 0, 0, 0.5, 30, 0], [0.5, 0, 0, 0.5, 0, 15]]
    wide, square = (frame["/Resources"]["/XObject"].raw_get("/Stamp") for frame in frames[1:])
    assert wide == square
    assert wide.get_object().data == samples.page(read(samples.stamp()), 0)["/Contents"].data


def test_a_slot_without_name_boxes_signs_even_inside_an_event_loop():
    pdf = place_fields(samples.booklet(), samples.boxes(names_each=0))

    async def work():
        assert asyncio.get_running_loop()
        return verify(sign_as(pdf, "chief"), ROOTS)

    assert run(work()).ok


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"slot": "nobody"}, problems.NO_SLOT.format(slot="nobody")),
        ({"slot": "chief:1"}, problems.NO_SLOT.format(slot="chief:1")),
        ({"slot": "tester"}, problems.ALREADY_SIGNED.format(slot="tester")),
        ({"credential": replace(CHIEF, key=b"")}, problems.NO_KEY),
        ({"credential": replace(CHIEF, key=AUTHORITY.key)}, problems.WRONG_KEY),
        ({"credential": replace(CHIEF, certificate=b"")}, problems.NO_CERTIFICATE),
        ({"credential": LAPSED}, problems.EXPIRED.format(name="陳美玲")),
        ({"authority_certificate": create_authority("測試憑證機構").certificate}, problems.WRONG_AUTHORITY),
        ({"stamp": b""}, problems.BAD_STAMP),
        ({"name_stamp": b"%PDF-1.7"}, problems.BAD_STAMP),
    ],
)
def test_signing_fails_loudly(changes, message):
    with pytest.raises(SigningError) as caught:
        sign_as(signed_by("tester"), "chief", **changes)
    assert caught.value.message == message


def test_garbage_is_not_signed():
    with pytest.raises(SigningError, match="不是 PDF"):
        sign_as(b"garbage", "chief")
