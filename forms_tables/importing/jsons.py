"""Sheets in JSON: one, a list of them, one a line, or what `check --json` prints."""

import json
import re
from collections import Counter
from typing import Any

from forms_tables.importing.grids import MOST_SHEETS, TOO_MANY
from forms_tables.importing.remarks import problem_at, quoted
from forms_tables.tables.problems import SheetError
from forms_tables.text import Text

_SPACE = re.compile(r"\s*")
_NO_SHEET = Text("應為含有 table、header、rows 的物件", "A sheet is an object with table, header and rows")


def looks_like_json(text: str) -> bool:
    return bool(re.match(r"\s*(\{|\[\s*[{\]])", text))


def _no_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise SheetError(Text("同一個物件中{key}出現兩次", "{key} stands twice in one object").format(key=quoted(key)))
    return found


def read_json(text: str) -> list[dict[str, Any]]:
    # Numbers stay text: 4.40 is stored as typed, and no float comes near a limit.
    decoder = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_no_repeats)
    sheets: list[Any] = []
    text, position = text.rstrip(), 0
    while position < len(text):
        space = _SPACE.match(text, position)
        try:
            value, position = decoder.raw_decode(text, space.end() if space else position)
        except json.JSONDecodeError as error:
            cause = Text("不是有效的 JSON（{why}）", "this is not valid JSON ({why})").format(why=error.msg)
            column = Text("第{n}字", "column {n}").format(n=error.colno)
            raise SheetError([problem_at(error.lineno, column, cause)]) from None
        except RecursionError:
            raise SheetError(Text("JSON 的層次過深", "The JSON is nested too deeply")) from None
        value = value.get("sheets", value) if isinstance(value, dict) and "rows" not in value else value
        sheets += value if isinstance(value, list) else [value]
        if not all(isinstance(sheet, dict) for sheet in sheets):
            raise SheetError(_NO_SHEET)
        if len(sheets) > MOST_SHEETS:
            raise SheetError(TOO_MANY)
    if not sheets:
        raise SheetError(_NO_SHEET)
    return sheets
