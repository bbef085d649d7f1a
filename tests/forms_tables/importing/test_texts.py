import pytest

from forms_tables.importing.reading import MOST_BYTES
from tests.forms_tables.importing.reader import notes, read, refusal, rows

GROUNDS = "項目,地點,電阻值（Ω）\n1,恒春機房,4.2\n2,許厝里,31\n"
WANTED = [
    {"kind": 1, "location": "恒春機房", "resistance": "4.2"},
    {"kind": 2, "location": "許厝里", "resistance": "31"},
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp950"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert rows(GROUNDS.replace("\n", line_end).encode(encoding), "8") == WANTED


def test_an_encoding_that_is_not_marked_is_noted():
    assert "Big5" in notes(GROUNDS.encode("cp950"), "8")
    assert notes(GROUNDS, "8") == ""


def test_a_stray_byte_is_refused_with_its_line():
    assert refusal(GROUNDS.encode() + b"3,\xff,1\n", "8").startswith("Line 4: the encoding")


@pytest.mark.parametrize("separator", [";", "\t", "|", "，", ", ", " ", "    "])
def test_separators(separator):
    assert rows(GROUNDS.replace(",", separator), "8") == WANTED


def test_a_declared_separator_is_a_line_of_the_file():
    assert refusal("sep=;\nchannel;level\n2;x\n", "11").startswith("Line 3,")


def test_commas_in_a_footnote_do_not_choose_the_separator():
    assert rows(GROUNDS.replace(",", ";") + "備註：a,b,c,d,e,f,g,h,i,j,k\n", "8") == WANTED


def test_decimal_commas_are_read_where_they_can_be_nothing_else():
    text = "channel;level;frequency\n2;4,5;55,250\n"
    assert rows(text, "11") == [{"channel": 2, "visual_level": "4.5", "visual_frequency": "55.250"}]
    assert "decimal points" in notes(text, "11")


@pytest.mark.parametrize("lines", ["1;1,234", "1;4,5\n2;4.5"])
def test_a_doubtful_comma_is_refused(lines):
    assert "has a comma" in refusal(f"kind;resistance\n{lines}\n", "8")


@pytest.mark.parametrize(
    "text",
    [
        "channel,level,cnr\n2,5,46\n3,4,5,46\n",
        "channel,level,cnr\n2,5,46\n3,4,5,\n",
        "channel,level,cnr\n2,5,46\n3;4.5;46\n",
        "channel level cnr\n2 5 46\n3 46\n",
    ],
)
def test_cells_out_of_step_with_their_headings_are_refused(text):
    assert refusal(text, "11").startswith("Line 3: ")


def test_a_short_line_is_noted():
    assert "Line 2: fewer cells" in notes("channel,level,cnr\n2,5\n", "11")


@pytest.mark.parametrize("lines", ['1,"a,4\n2,b,5\n', '1,",4\n2,",5\n'])
def test_a_stray_quote_swallows_no_row(lines):
    assert "Line 2: " in refusal(f"kind,location,resistance\n{lines}", "8")


def test_lines_are_counted_as_in_the_file():
    assert refusal('項目,"電阻值\n(Ω)"\n\n1,x\n', "8") == "Line 4, “電阻值 (Ω)”: “x” is not a number"


@pytest.mark.parametrize("data", [b"%PDF-1.7\n", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", b"<html><table></table></html>"])
def test_other_kinds_of_file(data):
    assert "is not read" in refusal(data, "8")


def test_limits():
    assert "empty" in refusal(b" \n", "8")
    assert "20 MB" in refusal(b"x" * (MOST_BYTES + 1), "8")
    assert "50,000 rows" in refusal("kind,resistance\n" + "1,4\n" * 70_000, "8")
    assert "50,000 rows" in refusal("\n" * 2**21 + "x", "8")
    assert "500 columns" in refusal("kind,resistance" + ",x" * 500, "8")


def test_json_numbers_stay_as_typed():
    assert rows('{"table": 11, "rows": [{"channel": 2, "visual_level": 4.40, "cnr": null}]}') == [
        {"channel": 2, "visual_level": "4.40"}
    ]


def test_json_takes_the_same_options():
    text = '{"header": {"location": "A"}, "rows": [{"channel": 1000, "frequency": 603}]}'
    sheet = read(text, "12", header={"location": "B"}, ignore=["Channel"]).sheet
    assert sheet == {"table": "12", "header": {"location": "B"}, "rows": [{"frequency": "603"}]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"table": "8",\n"rows": [}', "Line 2, column 10"),
        ('{"table": "8", "rows": [{"resistance": 1, "resistance": 99}]}', "“resistance” stands twice"),
        ('{"table": "8", "rows": [{"resistance": NaN}]}', "“NaN” is not a number"),
        ('{"table": "8", "row": []}', "not “row”"),
        ('{"table": "3"}', "not “Table 8: Grounding” as asked"),
        ('{"a":' * 5000, "too deeply"),
        ("[]", "A sheet is an object"),
    ],
    ids=range(7),
)
def test_faulty_json(text, cause):
    assert cause in refusal(text, "8")


def test_nuls_that_pad_a_cell_are_dropped_but_one_inside_it_is_refused():
    assert rows(GROUNDS.replace("機房", "機房\0\0").replace("31", "31\0"), "8") == WANTED
    assert "kind of file" in refusal(GROUNDS.replace("31", "3\x001"), "8")


@pytest.mark.parametrize("limit", ["0~14", "14", ""])
def test_the_line_of_limits_is_skipped_wherever_the_channels_stand(limit):
    text = f"位準,載波雜訊比,頻道\n5,44,2\n{limit},≧43,標準值\n"
    assert rows(text, "11") == [{"channel": 2, "visual_level": "5", "cnr": "44"}]
    assert "Line 3: “標準值” is no reading" in notes(text, "11")
