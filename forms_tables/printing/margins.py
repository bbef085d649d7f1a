"""What every page of a document carries: its number, and either the way to check it or the word for a draft."""

from collections.abc import Sequence

from forms_tables.printing.bands import LEFT, MEASURE, UNRULED, tile
from forms_tables.printing.page import Area, Page

_QR_TOP, _QR_SIDE = 779, 44


def finish(
    pages: Sequence[Page], *, draft: bool, code: str, url: str, left: float = LEFT, width: float = MEASURE
) -> None:
    right = left + width
    for number, page in enumerate(pages, 1):
        # Many programs cannot search slanted text, so a draft also says so upright.
        page.write(f"第 {number} 頁，共 {len(pages)} 頁" + "（草稿）" * draft, left, _QR_TOP + _QR_SIDE / 2, 8)
        if draft:
            page.watermark = "草稿"
        if code:
            text = f"查證碼：{code}\n{url}".strip()
            caption = tile(text, left + 120, width - 128 - _QR_SIDE, size=8, align="right", pen=UNRULED, shrink=True)
            caption.draw(page, _QR_TOP, _QR_SIDE)
        if code and url:
            page.qr = url, Area(right - _QR_SIDE, _QR_TOP, _QR_SIDE, _QR_SIDE)
