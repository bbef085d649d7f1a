"""From a cell as it stands on a form to the value that it means. The kinds of value do the rest."""

import re
from datetime import date, timedelta

from forms_tables.importing.grids import UNCALCULATED
from forms_tables.importing.names import key_of
from forms_tables.importing.remarks import Remarks, quoted
from forms_tables.importing.ticks import ticked, without_boxes
from forms_tables.tables.numbers import Channel, Count, Number, Several
from forms_tables.tables.schema import Field
from forms_tables.tables.values import YES_NO, Choice, Day, Unreadable, Words, tidy
from forms_tables.text import Text

# What keeps a spreadsheet from reinterpreting a cell: ="007" and '-1.5.
_GUARDED = re.compile(r"""="(.*)"|'([-+=@].*)""", re.DOTALL)
_SPREADSHEET_ERROR = re.compile(r"#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|ERROR!|#+)")
_NUMERIC = (Number, Channel, Count)  # most cells are of these kinds, and only a guard or an error hides their value
_DAY_ZERO = date(1899, 12, 30)
_UNFILLED_DATE = {"年月日", "民國年月日", "中華民國年月日"}
_SIGN_HERE = re.compile(r"[(（]\s*簽\s*[名章證]\s*[)）]")
_INSTRUCTION = re.compile(r"如果?答.{1,3}的話,?請寫出傳送頻率:?|(傳送)?頻率:?|[():_]")


def meaning(field: Field, cell: str, line: int, remarks: Remarks) -> str:
    """Raises `Unreadable`, with a cause that quotes the cell."""
    if isinstance(field.kind, _NUMERIC) and cell[:1] not in "'=#":
        return cell
    if cell[:1] == "'" and isinstance(field.kind, Words):
        return cell[1:]
    if cell[:1] in ("=", "'") and (guarded := _GUARDED.fullmatch(cell)):
        cell = guarded[1] or guarded[2] or ""
    if cell == UNCALCULATED:
        raise Unreadable(
            Text(
                "公式沒有計算結果，請用試算表開啟後重新存檔",
                "the formula has no result: open the file and save it again",
            )
        )
    if _SPREADSHEET_ERROR.fullmatch(cell):
        raise _refuse(cell, Text("是試算表的錯誤值", "is a spreadsheet's error"))
    match field.kind:
        case Words():
            return _SIGN_HERE.sub("", cell)
        case Choice():
            return _choice(cell)
        case Day() if key_of(cell) in _UNFILLED_DATE:
            return ""
        case Day() if re.fullmatch("[345][0-9]{4}", cell):
            note = Text(
                "「{label}」是試算表的日期序號，已換算為日期", "“{label}” is a spreadsheet's day number, read as a date"
            )
            remarks.note(note.format(label=field.label), line)
            return (_DAY_ZERO + timedelta(int(cell))).isoformat()
        case Several(item=Number()):
            return _found_or_not(cell)
    return cell.removeprefix("'")


def can_read(field: Field, cell: str) -> bool:
    try:
        field.kind.read(cell)
    except Unreadable:
        return False
    return True


def _refuse(cell: str, cause: Text) -> Unreadable:
    return Unreadable(Text("{cell}{cause}", "{cell} {cause}").format(cell=quoted(cell), cause=cause))


def _choice(cell: str) -> str:
    answers = ticked(cell)
    if answers is None:
        return cell
    if len(answers) > 1:
        raise _refuse(cell, Text("勾選了不只一項", "has more than one box ticked"))
    return answers[0] if answers else ""


def _found_or_not(cell: str) -> str:
    """The form asks yes or no, and for the frequencies if yes."""
    answers = ticked(cell)
    if answers is None and not re.match("[是有]", cell):
        return cell
    words = [re.split(r"(?<=[是否有無])|\W", answer)[0] for answer in ([cell] if answers is None else answers)]
    said = {YES_NO.read(word) if word.lower() in ("是", "否", "有", "無", "yes", "no") else None for word in words}
    listed = re.sub(r"(?i)[是否有無]|\b(yes|no)\b", " ", _INSTRUCTION.sub(" ", without_boxes(cell))).strip(" ,;。")
    listed = "" if tidy(listed).lower() == "mhz" else listed
    if len(said) > 1 or None in said:
        raise _refuse(cell, Text("應只勾選「是」或「否」其中一項", "should have either yes or no ticked"))
    if said == {False} and listed:
        raise _refuse(cell, Text("勾選「否」卻另有內容", "has no ticked, yet says more"))
    if said == {True} and not listed:
        raise _refuse(cell, Text("答「是」卻沒有寫出頻率", "says yes, but gives no frequency"))
    return "none" if said == {False} else listed
