"""What a form prints around its readings: limits, footnotes, totals and places to sign."""

import re

from forms_tables.importing.names import key_of
from forms_tables.tables.values import tidy

_LIMITS = "標準值 標準 規範值 限值 limit limits standard spec"
_OTHERS = """
    說明 備註 附註 註 注意 合計 總計 小計 共計 總數 平均 平均值 最大值 最小值
    以下空白 查驗結果 測試結果 類比電視頻道 類比電視頻道90MHz平坦度
    note notes remark remarks total totals subtotal grandtotal sum average mean min max minimum maximum count
"""
_SIGNATURES = "主管 測試人員 會驗人員 查驗人員 簽名 簽章 頁次 總頁數 查驗項目 天氣 天候 page tester signature"

LIMIT_WORDS = frozenset(map(key_of, _LIMITS.split()))
SIGNATURE_WORDS = frozenset(map(key_of, _SIGNATURES.split()))
_WORDS = LIMIT_WORDS | SIGNATURE_WORDS | frozenset(map(key_of, _OTHERS.split()))
_FORM_NUMBER = re.compile(r"附表(\d+|[一二三四五六七八九十]+)")
_LIMIT = re.compile(r"([<>≤≥≦≧±]=?|[-+]?[\d.]+ ?[~〜]) ?[-+]?[\d.]+ ?[a-zA-Z]*")


def opening(cell: str) -> str:
    """The key of what stands before a colon or a bracket, so that 說明：… is a footnote and 說明會館 a place."""
    return key_of(re.split(r"[:(]", tidy(cell[:200]).lstrip("(※*"), maxsplit=1)[0])


def is_aside(cell: str) -> bool:
    word = opening(cell)
    return re.sub(r"(?<=註)\d+$", "", word) in _WORDS or bool(_FORM_NUMBER.fullmatch(word))


def is_limit(cell: str) -> bool:
    return len(cell) < 40 and bool(_LIMIT.fullmatch(tidy(cell)))
