"""Office Open XML workbooks."""

import io
from collections.abc import Sequence
from functools import cache
from typing import Any

from xlsxwriter import Workbook

from forms_tables.exporting.worksheets import FONT, RULE, Cell, Look, Worksheet

_A4 = 9


def _properties(look: Look, pattern: str) -> dict[str, Any]:
    font = {"font_name": FONT, "font_size": look.size, "font_color": look.colour, "bold": look.bold}
    place = {"align": look.align, "valign": "vcenter", "text_wrap": look.wrap}
    fill = {"bg_color": look.fill} if look.fill else {}
    border = {"border": 1, "border_color": RULE} if look.ruled else {}
    return {"num_format": pattern, **font, **place, **fill, **border}


def _put(sheet: Any, row: int, column: int, cell: Cell, style: Any) -> None:
    text = cell.text
    if cell.span > 1:
        sheet.merge_range(row, column, row, column + cell.span - 1, "", style)
    if cell.is_number:
        sheet.write_number(row, column, float(text), style)
    elif text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup, and write it unescaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], style)
    elif text:
        sheet.write_string(row, column, text, style)
    else:
        sheet.write_blank(row, column, None, style)


def _set_up(sheet: Any, worksheet: Worksheet) -> None:
    for column, width in enumerate(worksheet.widths):
        sheet.set_column(column, column, width)
    for rows, column, options in worksheet.choices:
        # The reader knows more spellings than the list has, so nothing is refused here.
        rule = {"validate": "list", "source": list(options), "show_error": False}
        sheet.data_validation(rows[0], column, rows[-1], column, rule)
    if worksheet.headings:
        sheet.freeze_panes(worksheet.headings.stop, worksheet.frozen_columns)
        sheet.repeat_rows(worksheet.headings[0], worksheet.headings[-1])
    if worksheet.landscape:
        sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)


def write(worksheets: Sequence[Worksheet]) -> bytes:
    out = io.BytesIO()
    with Workbook(out, {"in_memory": True}) as workbook:
        style = cache(lambda look, pattern: workbook.add_format(_properties(look, pattern)))
        for worksheet in worksheets:
            sheet = workbook.add_worksheet(worksheet.name)
            _set_up(sheet, worksheet)
            for row, cells in enumerate(worksheet.rows):
                sheet.set_row(row, worksheet.height(cells))
                for column, cell in cells.items():
                    _put(sheet, row, column, cell, style(cell.look, cell.pattern))
    return out.getvalue()
