"""Citations. Articles are of 有線廣播電視系統工程技術管理辦法 (2016), annexes of its specification."""

from forms_tables.text import Text

_NUMERALS = "一 二 三 四 五 六 七 八 九 十 十一 十二 十三 十四 十五 十六 十七 十八".split()  # noqa: SIM905


def numeral(number: int) -> str:
    return _NUMERALS[number - 1]


def article(number: int | str) -> Text:
    main, _, sub = str(number).partition("-")
    return Text(f"管理辦法第{main}條" + (f"之{sub}" if sub else ""), f"art. {number}")


def annex1(section: int) -> Text:
    return Text(f"附件一之{numeral(section)}", f"annex 1 §{section}")


def form(number: int) -> Text:
    return Text(f"附件三附表{numeral(number)}", f"annex 3, table {number}")


ANNEX5 = Text("附件五", "annex 5")
ANNEX6 = Text("附件六", "annex 6")
