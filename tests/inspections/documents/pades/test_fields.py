import pytest

from forms_tables.printing.boxes import Box
from inspections.documents.pades import place_fields
from tests.inspections.documents.pades.samples import PEOPLE, READINGS, booklet, boxes, fields, page, read, signed_by

EMPTY_AND_SIGNED = pytest.mark.parametrize("slots", [(), ("tester", "chief")])


@EMPTY_AND_SIGNED
def test_each_box_is_a_field_shown_on_its_page(slots):
    reader = read(signed_by(*slots))
    shown = {
        (field["/T"].split(":")[0], field["/FT"], number, tuple(field["/Rect"]), "/V" in field)
        for number in (0, 1)
        for field in (each.get_object() for each in page(reader, number)["/Annots"])
    }
    kinds = {"signature": "/Sig", "name": "/Tx"}
    assert shown == {(box.slot, kinds[box.kind], box.page, box.rect, box.slot in slots) for box in boxes()}
    assert len(fields(reader)) == len(boxes())
    assert [title for title, field in fields(reader).items() if field["/FT"] == "/Sig"] == list(PEOPLE)


@EMPTY_AND_SIGNED
def test_the_file_keeps_what_pdf_a_asks(slots):
    reader = read(signed_by(*slots))
    assert reader.input_version == (1, 7)
    assert "/NeedAppearances" not in reader.root["/AcroForm"]
    assert all(field["/F"] == 4 and "/BBox" in field["/AP"]["/N"] for field in fields(reader).values())
    xmp, info = reader.root["/Metadata"].data.decode(), reader.trailer["/Info"]
    assert 'pdfaid:part="3"' in xmp
    assert f'pdf:Producer="{info["/Producer"]}"' in xmp
    assert info["/Title"] == "查驗紀錄" and "查驗紀錄" in xmp
    assert reader.root["/OutputIntents"][0]["/DestOutputProfile"].data
    assert reader.root["/AF"][0]["/EF"]["/F"].data == READINGS


@pytest.mark.parametrize(
    ("box", "complaint"),
    [
        (Box("a.b", "signature", 0, (0, 0, 9, 9)), "is named with"),
        (Box("tester", "signature", 0, (0, 0, 9, 9)), "exactly one"),
        (Box("other", "name", 0, (0, 0, 9, 9)), "exactly one"),
        (Box("tester", "name", 2, (0, 0, 9, 9)), "has 2 pages"),
        (Box("tester", "name", 0, (0, 9, 9, 0)), "no area"),
    ],
)
def test_a_bad_box_is_refused(box, complaint):
    with pytest.raises(ValueError, match=complaint):
        place_fields(booklet(), [*boxes(), box])


def test_fields_are_placed_once():
    with pytest.raises(ValueError, match="already has"):
        place_fields(signed_by("tester"), boxes())
