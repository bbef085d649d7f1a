import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from io import BytesIO

import pytest
import segno
from pypdf import PdfReader

from forms_tables.printing.drawing import drawing
from forms_tables.printing.render import lay_out, render_blank_forms, render_booklet
from forms_tables.rules.channels import as_ranges
from forms_tables.rules.sampling import Facts, Point
from forms_tables.tables.coverage import Gap, Plan
from forms_tables.text import Text
from tests.forms_tables.printing.samples import SEALED, VISITORS, booklet, entry, squeezed, texts, words


@pytest.fixture(scope="module")
def sealed():
    entries = entry("10"), entry("7"), entry("1"), entry("visit")
    return render_booklet(booklet(*entries, details=[("案號", "115-0001")], readings=b'{"a": 1}', **SEALED))


def test_results_come_first_then_the_tables_in_order_then_signatures(sealed):
    pages = texts(sealed.pdf)
    titles = [
        "查驗結果總表",
        "現場查驗紀錄",
        "申請表或自行查驗報告表",
        "差動相位查驗表",
        "定址鎖碼審驗紀錄表",
        "簽章頁",
    ]
    assert sealed.pages == len(pages) == 6
    for number, (title, text) in enumerate(zip(titles, pages, strict=True), 1):
        assert title in text and f"第{number}頁，共6頁" in text
        assert SEALED["code"] in text and "草稿" not in text
    assert "案號115-0001" in pages[0] and "附表七差動增益及差動相位▲不合格不合格1處；容許1處4" in pages[0]
    assert "總頁數6" in pages[2] and "頁次：3" in pages[2]
    assert len(PdfReader(BytesIO(sealed.pdf)).outline) == 6


def test_it_is_an_a4_archive_with_the_readings_attached(sealed):
    reader = PdfReader(BytesIO(sealed.pdf))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert dict(reader.attachments) == {"readings.json": [b'{"a": 1}']}
    assert [each.get_object()["/AFRelationship"] for each in reader.root_object["/AF"]] == ["/Data"]
    assert [round(edge) for edge in reader.pages[0].mediabox] == [0, 0, 595, 842]


def test_each_signer_has_one_signature_box_and_the_name_boxes_of_their_role(sealed):
    def slots(kind, page):
        return [box.slot for box in sealed.boxes if (box.kind, box.page) == (kind, page)]

    assert slots("signature", 5) == [signer.slot for signer in VISITORS]
    assert sum(box.kind == "signature" for box in sealed.boxes) == 4
    assert slots("name", 3) == ["supervisor", "inspector"]
    assert slots("name", 4) == ["inspector", "county_a", "county_b", "supervisor"]


def test_boxes_are_empty_and_apart():
    for page in lay_out(booklet(entry("1"), entry("10", 40), entry("visit"), **SEALED)):
        for _, (left, top, width, height) in page.places:
            assert width >= 60 and height >= 20
            assert not [
                run for run in page.runs if left <= run.left < left + width - 0.01 and top < run.middle < top + height
            ]
        assert len({area[:2] for _, area in page.places}) == len(page.places)


@pytest.mark.parametrize(("by_regulator", "slots"), [(False, ["inspector"]), (True, ["inspector", "supervisor"])])
def test_an_operators_head_is_never_named_in_the_regulators_box(by_regulator, slots):
    form = lay_out(booklet(entry("10"), signers=(VISITORS[0], VISITORS[-1]), by_regulator=by_regulator))[1]
    assert [place.slot for place, _ in form.places] == slots


@pytest.mark.parametrize("options", [{}, {"signers": VISITORS}, {"code": "ABC"}])
def test_without_signers_or_a_code_every_page_is_a_draft(options):
    assert all(text.count("草稿") == 2 for text in texts(render_booklet(booklet(entry("6"), **options)).pdf))


def test_the_drawn_qr_code_is_that_of_the_address():
    expected = {
        (x, y)
        for y, row in enumerate(segno.make_qr(SEALED["url"], error="m").matrix)
        for x, dark in enumerate(row)
        if dark
    }
    for page in lay_out(booklet(entry("6"), **SEALED)):
        bars = re.findall(rb"(\d+) (\d+) (\d+) 1 re", drawing(page))
        assert {(int(x) + n, int(y)) for x, y, length in bars for n in range(int(length))} == expected


def test_results_give_the_plan_the_gaps_and_what_is_carried():
    points = [Point(f"示範路{n}號", n % 2 == 0) for n in range(20)]
    plan = Plan(Facts(subscribers=100, bandwidth=750, digital=range(40, 90), test_points=points), "seed-7")
    carried = replace(entry("12", 1, location="舊地點"), carried_from=1)
    gaps = [Gap("12", Text("缺少頻道 41", ""), 1), Gap("8", Text("還沒有這張表", ""))]
    made = lay_out(booklet(carried, entry("12", 1, location="新地點"), plan=plan, gaps=gaps))
    results = words(made[0])
    assert "綜合判定※資料不全" in results and "附表八接地電阻※資料不全" in results
    assert "第1份舊地點合格沿用第1次查驗之結果—" in results and "第2份新地點合格2～3" in results
    assert "第2份：缺少頻道41" in results and "亂數種子seed-7" in results
    assert squeezed(as_ranges(plan.digital)) in results
    assert all(point.location in results for point in plan.points)
    assert "舊地點" not in words(*made[1:])


def test_long_results_repeat_their_headings_and_still_point_to_the_right_page():
    made = lay_out(booklet(*(entry("14", 1, location=f"地點{n}號") for n in range(45))))
    assert "查驗項目判定說明頁次" in words(made[1])
    assert words(made[1]).count("第45份地點44號合格47") == 1
    assert "地點44號" in words(made[46])


def test_an_empty_booklet_does_not_pass():
    assert "綜合判定※資料不全" in words(*lay_out(booklet()))


def test_users_text_stays_text():
    typed = '</title><b>"&amp;"<img/src=x>{0}'
    pdf = render_booklet(booklet(entry("6", company=typed), title=typed, details=[("案號", typed)])).pdf
    assert [text.count(typed) for text in texts(pdf)] == [2, 1]
    assert PdfReader(BytesIO(pdf)).metadata.title == typed


def test_blank_forms_come_in_the_order_asked_with_no_watermark():
    rendered = render_blank_forms(["7", "2"])
    first, second = texts(rendered.pdf)
    assert "附表七" in first and "附表二" in second and "草稿" not in first
    assert rendered.boxes == ()
    with pytest.raises(ValueError, match="at least one table"):
        render_blank_forms([])


def test_threads_each_get_their_own_document():
    names = [f"虛構{word}公司" for word in "甲乙丙丁戊己"]
    with ThreadPoolExecutor(6) as pool:
        made = list(pool.map(lambda name: render_booklet(booklet(entry("6", 1, company=name))), names))
    assert [[name for name in names if name in texts(each.pdf)[1]] for each in made] == [[name] for name in names]
