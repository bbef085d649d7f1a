from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from forms_tables.printing import filling
from forms_tables.printing.bands import BOTTOM, LEFT, MEASURE
from forms_tables.printing.booklet import Entry
from forms_tables.printing.filling import MARKS, Filling
from forms_tables.printing.fonts import installed
from forms_tables.printing.forms import Form
from forms_tables.printing.page import Place
from forms_tables.rules.rulebook import BASE, Rulebook
from forms_tables.rules.verdicts import Ruling, Verdict
from forms_tables.tables.paper import Paper
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.values import Choice, Words
from tests.forms_tables.printing.samples import ADDRESS, entry, squeezed, words

EVERY_TABLE = pytest.mark.parametrize("table_id", all_tables())


def pages(printed, book=BASE, names=None):
    return Form(Filling(printed, book), names or {}).pages()


def blank(table_id, book=BASE):
    return pages(Entry({"table": table_id, "header": {}, "rows": []}, None), book)


def framed(page, verdict):
    """The text of each cell that is framed for that verdict."""
    return [
        "".join(run.text for run in page.runs if 0 <= run.left - left < width and 0 < run.middle - top < height)
        for pen, (left, top, width, height) in page.frames
        if pen == MARKS[verdict].pen
    ]


def assert_tidy(page):
    """Nothing leaves the margins, and no text is set over other text."""
    spans = sorted(
        (
            run.middle - run.size / 2,
            run.middle + run.size / 2,
            run.left,
            run.left + installed().width(run.text) * run.size,
        )
        for run in page.runs
        if run.text.strip()
    )
    for position, (_, bottom, left, right) in enumerate(spans):
        assert left >= LEFT - 0.01 and right <= LEFT + MEASURE + 0.01 and bottom <= BOTTOM + 0.01
        for other_top, _, other_left, other_right in spans[position + 1 :]:
            if other_top >= bottom - 0.01:
                break
            assert other_left >= right - 0.01 or other_right <= left + 0.01


@pytest.mark.parametrize(
    ("table_id", "expected"),
    [
        ("1", ["□有線廣播電視自行查驗申請表", "總頁數", "□籌設許可證字號□營運許可證字號", "中華民國年月日"]),
        ("2", ["洩漏量（μV/m）", "標準值＜5454～108108～174174～216＞216", "1033310", "2020102020"]),
        ("3", ["影像載波聲音載波", "標準值0～+14比影像載波低13～17≧43≧53≧46≧40依管理規則圖一辦理≧20±1"]),
        ("4", ["電視頻道＜25KHz調頻頻道＜10KHz4.5MHz±2KHz"]),
        ("5", ["標準值+1.5dB～-1.5dB+1dB～-4dB+1dB～-4dB≦-20dB"]),
        ("6", ["fc+4[MHz]（見備註3）", "+1dB～-2dB", "3、末欄於附件三原表標示為fc-1.5[MHz]"]),
        ("7", ["標準值＜10+5～-5標準值＜10+5～-5"]),
        ("8", ["□數值查驗□施工查驗", "頭端＜15Ω，架空線纜＜50Ω，訂戶引進線＜100Ω"]),
        ("9", ["電波洩漏測試設備射頻位準表頻譜分析儀接地電阻測試表數位信號分析儀"]),
        ("10", ["□是□否□是□否□是□否", "會驗人員：（簽證）地方政府"]),
        ("11", ["□合格□不合格", "相鄰頻道≦390MHz差值≦8"]),
        ("12", ["□64QAM□256QAM", "頻道號碼符碼率誤碼率/10分鐘測試結果", "5.217Mbaud"]),
        ("13", ["儀器名稱廠牌機型機器序號是否與報驗資料相符", "是否影響電視收視□合格□不合格"]),
        ("14", ["二次載波合成拍差比", "標準值0～+14≧43≧53"]),
    ],
)
def test_a_blank_form_has_the_official_wording(table_id, expected):
    text = words(blank(table_id)[0])
    assert [phrase for phrase in expected if phrase not in text] == []
    assert "■" not in text


@EVERY_TABLE
def test_every_page_is_titled_and_tidy(table_id):
    for page in (*blank(table_id), *pages(entry(table_id, 45))):
        assert squeezed(get_table(table_id).title) in words(page)
        assert_tidy(page)


@EVERY_TABLE
def test_everything_on_a_sheet_is_printed(table_id):
    printed, table = entry(table_id), get_table(table_id)
    text = words(*pages(printed))
    parts = [(printed.sheet["header"], table.header), *((row, table.columns) for row in printed.sheet["rows"])]
    for cells, fields in parts:
        for field in fields:
            if (
                isinstance(cells.get(field.key), str)
                and field.key != "tested_on"
                and not isinstance(field.kind, Choice)
            ):
                assert (
                    squeezed(cells.get("as_typed", {}).get(field.key) or field.kind.show(cells[field.key]).zh) in text
                )
    assert "中華民國115年3月2日" in text
    for finding in printed.judgement.findings:
        assert squeezed(finding.message.zh) in text


@EVERY_TABLE
def test_the_longest_text_and_every_county_still_fit(table_id):
    table = get_table(table_id)

    def longest(fields):
        return {field.key: "鬱" * field.kind.longest for field in fields if isinstance(field.kind, Words)}

    rows = [row | longest(table.columns) for row in entry(table_id, 2).sheet["rows"]]
    printed = entry(table_id, rows, **longest(table.header))
    made = pages(printed, names={"county": [Place(f"county_{n}", "name") for n in range(22)]})
    for page in made:
        assert_tidy(page)
    assert words(*made).count("鬱") >= str(printed.sheet).count("鬱")


def test_a_table_with_no_paper_form_prints_whole(monkeypatch):
    monkeypatch.setattr(filling, "get_table", lambda table_id: replace(get_table(table_id), paper=Paper()))
    text = words(*pages(entry("fm", 1)))
    assert "最低影像載波位準[dBmV]6" in text
    assert "188.1是-350-45" in text
    assert "信號產生器機器序號A001" in words(*pages(entry("13")))


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.lists(st.integers(0, 190), max_size=60))
def test_each_row_is_printed_once_and_in_order_under_its_headings(lengths):
    rows = [{"location": f"<{n}>" + "路" * length, "ratio": "60"} for n, length in enumerate(lengths)]
    made = pages(entry("ingress", rows))
    assert [run.text.split(">")[0] for page in made for run in page.runs if run.text.startswith("<")] == [
        f"<{n}" for n in range(len(rows))
    ]
    for page in made:
        assert_tidy(page)
        if "<" in words(page):
            assert "載波入侵雜訊比[dB]" in words(page) and "標準值≧53" in words(page)


def test_a_long_address_wraps_in_its_cell():
    lines = [run.text for run in pages(entry("8", 1))[0].runs if run.text in ADDRESS and len(run.text) > 1]
    assert len(lines) > 1 and "".join(lines) == ADDRESS


def test_standards_come_from_the_rulebook():
    book = Rulebook("試行版", {"analog.cnr": {"low": "45"}, "analog.single_beat": {"low": "55"}})
    assert "≧45≧53≧46≧40≧55≧20" in words(*blank("3", book))
    assert "≧40≧57≧20" in words(*pages(entry("3", book=book, single_beat_limit="57"), book))
    assert "架空線纜＜40Ω" in words(*blank("8", Rulebook("試行版", {"grounding.aerial": {"high": "40"}})))


def test_cells_are_marked_by_verdict_and_the_marks_explained():
    (page,) = pages(entry("3"))
    assert framed(page, Verdict.FAIL) == ["▲17"]
    assert framed(page, Verdict.TOLERATED) == ["△15.0"]
    assert framed(page, Verdict.REVIEW) == ["？62", "？58"]
    assert framed(page, Verdict.INCOMPLETE) == ["※"]
    assert "符號：▲不合格；※資料不全；？待判定；△" in words(page)


def test_a_ruling_is_printed_with_its_reason():
    printed = entry("13")
    review = next(finding for finding in printed.judgement.findings if finding.verdict is Verdict.REVIEW)
    ruled = printed.judgement.ruled({review.key: Ruling(Verdict.PASS, "與核配頻率相符", "林志豪")})
    text = words(*pages(replace(printed, judgement=ruled)))
    assert "◎139" in text
    assert "查驗人員林志豪判定為合格，理由：與核配頻率相符" in text


def test_readings_keep_their_digits_and_units():
    text = words(*pages(entry("3", [{"channel": 30, "visual_level": "67.5 dBuV", "cnr": "47.00", "hum": "0.8%"}])))
    assert "67.5dBµV(=7.5)47.000.8%(≈41.94)" in text


def test_a_worked_out_leak_is_told_from_a_typed_one():
    form, continuation = pages(entry("2", 3))
    assert framed(form, Verdict.FAIL) == ["▲≈118.85"]
    assert "3示範路2號41.5" in words(continuation)


def test_table_12_has_level_and_mer_on_a_continuation_page():
    form, continuation = map(words, pages(entry("12", 4)))
    assert "235.217<1E-9■合格□不合格" in form
    assert "252E-7□合格■不合格" in form  # its MER fails
    assert "38.1" not in form
    assert "附表十二（續頁）" in continuation and "232.538.130" in continuation


@pytest.mark.parametrize(
    ("levels", "ticks"), [(["7", "10"], "■合格□不合格"), (["7", "10.001"], "□合格■不合格"), (["7"], "□合格□不合格")]
)
def test_flatness_is_ticked_only_when_it_was_judged(levels, ticks):
    rows = [{"channel": 30 + n, "visual_level": level} for n, level in enumerate(levels)]
    assert ticks in words(*pages(entry("11", rows)))


@pytest.mark.parametrize(("signals", "ticks"), [([], "■否□是"), (["75.1"], "□否■是"), (None, "□否□是")])
def test_no_forbidden_signal_is_not_the_same_as_no_answer(signals, ticks):
    assert ticks in words(*pages(entry("3", forbidden_signals=signals)))
