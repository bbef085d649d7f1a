from dataclasses import replace
from datetime import date

import pytest

from forms_tables.printing.fonts import MissingCharacters
from forms_tables.printing.letters import OfficialLetter, render_letter
from tests.forms_tables.printing.samples import texts

LETTER = OfficialLetter(
    agency="虛構委員會",
    address="虛構市示範路1號",
    contact="林志豪",
    addressee="虛構有線電視",
    issued_on=date(2026, 3, 2),
    number="虛構字第1號",
    subject="請查照。",
    paragraphs=["依申請辦理。", " ", "項目如下：\r\n洩漏。\n\n(二)接地。"],
    originals=["虛構有線電視"],
    copies=["甲縣政府", "乙市政府"],
    signer_title="主任委員",
    file_number="115/1",
    code="ABCD",
    url="https://catv.example/verify/ABCD",
)


def test_a_letter_has_its_parts_in_order():
    rendered = render_letter(LETTER)
    (text,) = texts(rendered.pdf)
    parts = [
        "檔號：115/1", "虛構委員會函", "地址：虛構市", "聯絡方式：林志豪", "受文者：虛構有線電視",
        "發文日期：中華民國115年3月2日", "發文字號：虛構字第1號", "速別：普通件", "密等", "附件：", "主旨：請查照。",
        "說明：一、依申請辦理。二、項目如下：（一）洩漏。（二）接地。", "正本：虛構有線電視",
        "副本：甲縣政府、乙市政府", "主任委員", "查證碼：ABCD",
    ]  # fmt: skip
    assert sorted(parts, key=text.index) == parts
    assert "草稿" not in text
    assert [(box.slot, box.kind, box.page) for box in rendered.boxes] == [("supervisor", "signature", 0)]


def test_with_no_code_it_is_a_draft():
    (text,) = texts(render_letter(replace(LETTER, code="", url="", issued_on=None, paragraphs=[])).pdf)
    assert "草稿" in text and "查證碼" not in text and "說明" not in text


@pytest.mark.parametrize("count", [11, 12, 13, 14, 15, 21])
def test_the_signature_stays_with_the_recipients_inside_the_margin(count):
    rendered = render_letter(replace(LETTER, paragraphs=["事由。"] * count))
    (box,) = rendered.boxes
    assert box.page == rendered.pages - 1 and box.rect[1] >= 70.8
    assert "正本：" in texts(rendered.pdf)[-1]


def test_a_long_letter_loses_nothing():
    text = "".join(texts(render_letter(replace(LETTER, paragraphs=["鬱" * 1500, *["事由。"] * 20])).pdf))
    assert text.count("鬱") == 1500
    assert all(f"{number}、事由" in text for number in ("十", "十一", "二十", "二十一"))


def test_a_character_that_cannot_print_stops_it():
    with pytest.raises(MissingCharacters):
        render_letter(replace(LETTER, subject="\U0010fffd"))
