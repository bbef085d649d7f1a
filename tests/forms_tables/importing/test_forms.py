"""The official forms, as people type them into a spreadsheet."""

import pytest

from forms_tables.tables.registry import get_table
from tests.forms_tables.importing.reader import header, notes, read, read_all, refusal, rows

TOP = "公司名稱,範例有線電視,主  管,（簽名）\n測試日期,中華民國115年3月2日,測試人員,（簽名）\n"
COMMON = {"company": "範例有線電視", "tested_on": "2026-03-02"}
FOOT = "備註：1、標準值與附件五儀器誤差表之調整值為判定標準。\n2、本表主管簽章欄於自行查驗時應由工程主管簽章。\n"
LEVELS = "頻道,位準\n2,5\n"


def form(table_id, lines):
    return f"{get_table(table_id).title},,頁次：,1\n{TOP}{lines}\n{FOOT}"


@pytest.mark.parametrize(
    "typed",
    [
        "115/3/2",
        "1150302",
        "115.03.02",
        "民國115年3月2日",
        "2026/3/2",
        "１１５－３－２",
        "中華民國,115,年,3,月,2,日",
        "2 Mar 2026",
        "46083",
    ],
)
def test_dates(typed):
    assert header(f"測試日期,{typed}\n{LEVELS}", "11") == {"tested_on": "2026-03-02"}


@pytest.mark.parametrize("typed", ["3/2/2026", "26/3/2", "115/2/30", "3/2"])
def test_a_doubtful_date_is_refused_with_its_line(typed):
    assert refusal(f"公司名稱,甲\n測試日期,{typed}\n{LEVELS}", "11").startswith("Line 2, “Test date”")


def test_an_unfilled_form_has_an_empty_header():
    assert (
        header(f"公司名稱,,主管,（簽名）\n測試日期,中華民國　年　月　日,測試人員,王\n測試地點,,\n{LEVELS}", "11") == {}
    )


def test_labels_and_values_in_one_cell():
    assert header(f"公司名稱：範例有線電視　測試日期：115/3/2 10:30\n{LEVELS}", "11") == COMMON


def test_a_given_header_value_wins_and_is_noted():
    assert header(TOP + LEVELS, "11", header={"company": "乙"}) == {**COMMON, "company": "乙"}
    assert "“範例有線電視”, was replaced" in notes(TOP + LEVELS, "11", header={"company": "乙"})


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("■否　□是　如果答〝是〞的話請寫出傳送頻率", []),
        ("☑否,□是", []),
        ("V否 □是", []),
        ("無", []),
        ("□否　□是　如果答〝是〞的話請寫出傳送頻率", None),
        ("□否　■是　如果答〝是〞的話請寫出傳送頻率：121.5 MHz、75", ["75", "121.5"]),
        ("□否,☑是,121.5", ["121.5"]),
        ("是 121.5", ["121.5"]),
    ],
)
def test_forbidden_signals(typed, wanted):
    assert header(f"禁用頻段是否傳送信號,{typed}\n{LEVELS}", "3").get("forbidden_signals") == wanted


@pytest.mark.parametrize("typed", ["□否 ■是", "■否 ■是", "■否 □是 121.5"])
def test_forbidden_signals_that_do_not_add_up(typed):
    assert refusal(f"禁用頻段是否傳送信號,{typed}\n{LEVELS}", "3").startswith("Line 1, “禁用頻段是否傳送信號”")


def test_table_1():
    text = (
        f"{get_table('1').title}\n□有線廣播電視工程查驗申請表\n■有線廣播電視自行查驗申請表,總頁數,9\n"
        "□籌設許可證字號　■營運許可證字號,示字第1號\n系統名稱,範例\n工程主管,王（簽名）,電話,02-0000\n"
        "填表日期,115/3/2\n"
    )
    assert header(text) == {
        "purpose": "self_inspection", "permit_kind": "licence", "permit_number": "示字第1號", "system": "範例",
        "chief_engineer": "王", "phone": "02-0000", "tested_on": "2026-03-02",
    }  # fmt: skip


def test_table_2_with_its_limits_under_it():
    text = form(
        "2",
        "量測纜線長度(m),800\n編號,地點,洩漏頻率（MHz）,量測距離（m）,洩漏量（μV/m）,發生原因,修妥日期\n"
        "1,說明會館,133.25,3,0,,\n2,同上,139.25,3,25,接頭,1150305\n3,,,,,,\n"
        "標　準　值,,＜54,10,20,,\n,,54～108,3,20,,\n,,＞216,10,20,,\n全區架空纜線長度,1,km",
    )
    assert rows(text) == [
        {"location": "說明會館", "frequency": "133.25", "distance": "3", "level": "0"},
        {
            "location": "說明會館",
            "frequency": "139.25",
            "distance": "3",
            "level": "25",
            "cause": "接頭",
            "repaired_on": "2026-03-05",
        },
    ]
    assert (header(text)["survey_km"], header(text)["aerial_km"]) == ("0.8", "1")


def test_table_4_has_channels_and_fm_in_one_column():
    text = form(
        "4",
        "頻道（或調頻載波頻率）,與指配載波頻率之差值,影像與聲音載波頻率之差值\n98,1200Hz,4.5001\n98.5,−3,--\n"
        "FM 100,2,\n"
        "標準值,電視頻道＜25KHz,4.5MHz±2KHz\n,調頻頻道＜10KHz,",
    )
    assert rows(text) == [
        {"channel": 98, "offset": "1.2", "intercarrier": "4.5001"},
        {"fm_frequency": "98.5", "offset": "-3"},
        {"fm_frequency": "100", "offset": "2"},
    ]


def test_table_5_has_both_edges_in_one_column():
    text = form(
        "5",
        "頻道,以影像載波頻率為fc[MHz]，相對於fc+0.2[MHz]之頻率響應[dB],,\n"
        ",fc-0.5[MHz]～fc+3.58[MHz],fc-0.75[MHz]﹔fc+4[MHz],fc-1.5[MHz]\n2,0.5,-1；-2,-25\n3,0.4,-3,-26",
    )
    assert rows(text) == [
        {"channel": 2, "passband": "0.5", "edge_low": "-1", "edge_high": "-2", "stopband": "-25"},
        {"channel": 3, "passband": "0.4", "edge_low": "-3", "edge_high": "-3", "stopband": "-26"},
    ]
    assert "stands for both" in notes(text)


def test_table_7_has_two_lists_side_by_side():
    text = form(
        "7",
        "頻道,差動增益（％）,差動相位（度）," * 2
        + "\n2,3,1,4,12,2,\n3,4,-1,,,,\n標準值,＜10,+5～-5,標準值,＜10,+5～-5,",
    )
    assert [(row["channel"], row["gain"]) for row in rows(text)] == [(2, "3"), (3, "4"), (4, "12")]


def test_table_10():
    text = (
        f"{get_table('10').title}\n公司名稱,範例有線電視\n廠  牌,型  號,鎖  碼  方  式,書面審查結果,備  註\n"
        "甲,M1,同步抑制,合格,\n"
        "測試日期,115/3/2,測試地點,機房\n頻  道,影 像 鎖 碼,聲 音 鎖 碼,佔用禁用頻道,備  註\n"
        "201,■是 □否,□是 ☑否,□是 V否,\n,□是 □否,□是 □否,□是 □否,\n查驗結果,合格,測 試 人 員,（簽名）\n"
        "會驗人員：,地方政府,,國家通訊傳播委員會\n"
    )
    assert header(text) == {
        **COMMON,
        "make": "甲",
        "model": "M1",
        "method": "同步抑制",
        "desk_result": "合格",
        "location": "機房",
    }
    assert rows(text) == [{"channel": 201, "video_scrambled": True, "audio_scrambled": False, "forbidden_band": False}]


def test_table_12():
    text = form(
        "12",
        "測試地點,範例路,□64QAM\n,,■256QAM\n頻道號碼,符碼率,誤 碼 率/10分鐘,測試結果\n60,5.057,2.0×10^-4,■合格\n"
        ",,,□不合格\n"
        "61,5057 ksym/s,<1E-9,■合格\n類比電視頻道,90MHz平坦度,,□合格\n"
        "標準值,符碼率須低於5.217Mbaud,RS校正前之誤碼率須小於10-4,",
    )
    assert header(text) == {**COMMON, "location": "範例路", "modulation": 256}
    assert rows(text) == [
        {"channel": 60, "symbol_rate": "5.057", "ber": "2.0E-4"},
        {"channel": 61, "symbol_rate": "5.057", "ber": "<1E-9"},
    ]


def test_table_13():
    text = form(
        "13",
        "測試地點,機房,電波洩漏頻率（MHz）,138\n儀器名稱,廠牌,機型,機器序號,是否與報驗資料相符\n"
        "信號產生器,甲,G1,001,■ 合格\n,,,,□ 不合格\n"
        "電波洩漏測試儀器,乙,D1,002,□ 合格\n,,,,■ 不合格\n是否影響電視收視,■合格 □不合格\n"
        "識別信號是否佔用既有電視頻譜,合格\n電波洩漏測試器是否能正常動作,■合格",
    ).removesuffix(FOOT)
    assert {key: value for key, value in header(text).items() if key != "as_typed"} == {
        **COMMON, "location": "機房", "leak_frequency": "138",
        "generator_make": "甲", "generator_model": "G1", "generator_serial": "001", "generator_matches": True,
        "detector_make": "乙", "detector_model": "D1", "detector_serial": "002", "detector_matches": False,
        "reception_unaffected": True, "spectrum_clear": True, "detector_works": True,
    }  # fmt: skip
    assert "write 合格" in refusal(text.replace("■合格 □不合格", "是"))


def test_readings_after_a_total_or_a_footnote_are_still_read():
    text = f"{LEVELS}平均,5\n備註：換儀器\n3,6\n"
    assert [row["channel"] for row in rows(text, "11")] == [2, 3]
    assert "Line 3: “平均” is no reading" in notes(text, "11")
    assert refusal(f"{LEVELS}標準值,0～14\n3x,6\n", "11").startswith("Line 4, “頻道”")


def test_a_note_that_starts_like_a_footnote_keeps_its_row():
    assert rows("備註,頻道,位準\n備註：雨天,2,5\n", "11") == [{"note": "備註：雨天", "channel": 2, "visual_level": "5"}]


def test_every_problem_is_given_at_once():
    message = refusal(f"測試日期,昨天\n{LEVELS}3,x\n2,6\n4,#REF!\n", "11")
    assert [line.split(",")[0] for line in message.splitlines()] == ["Line 1", "Line 4", "Line 5", "Line 6"]


@pytest.mark.parametrize("between", ["", f"{get_table('11').title}\n{TOP}"])
def test_pages_of_one_form_make_one_sheet(between):
    sheet = read(form("11", LEVELS) + between + "位準,頻道\n9,3\n").sheet
    assert sheet["rows"] == [{"channel": 2, "visual_level": "5"}, {"channel": 3, "visual_level": "9"}]


def test_a_page_in_another_unit_is_refused():
    assert "unit differs" in refusal(f"{LEVELS}頻道,位準(dBuV)\n3,66\n", "11")


@pytest.mark.parametrize(
    "text",
    [
        form("11", f"測試地點,A\n{LEVELS}") + form("11", f"測試地點,B\n{LEVELS}"),
        f"測試地點,A\n{LEVELS}\n測試地點,B\n{LEVELS}",
        "測試地點,頻道,位準\nA,2,5\nB,2,5\n",
    ],
)
def test_each_test_point_is_a_sheet(text):
    assert [(r.sheet["header"]["location"], len(r.sheet["rows"])) for r in read_all(text, "11")] == [("A", 1), ("B", 1)]


def test_a_box_filled_twice_must_agree():
    assert "“B” differs from “A” in line 1" in refusal(f"測試地點,A\n{LEVELS}測試地點,B\n3,5\n", "11")


def test_a_column_that_bears_on_the_verdict_must_agree_with_itself():
    assert "differs" in refusal("頻道,位準,禁用頻段\n2,5,無\n3,5,121.5\n", "3")


@pytest.mark.parametrize("closing", ["以下空白", "（以下空白）", "－以下空白－"])
def test_the_words_that_close_a_list_are_no_place(closing):
    assert rows(f"地點,頻率\nA,133\n{closing},\n", "2") == [{"location": "A", "frequency": "133"}]
