"""What a spreadsheet shows and calamine does not report.

A cell typed as 12% holds 0.12, which would pass a limit of 10. An error, or a formula with no result, comes back blank.
"""

import io
import posixpath
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import IO
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from forms_tables.importing.grids import MOST_COLUMNS, MOST_LINES, UNCALCULATED, check_size
from forms_tables.importing.patterns import PADDED, as_shown, if_same

PERCENT = "%"
_ERROR = "#ERROR!"
_DROPPED = ("tab", "line-break")
_BUILT_IN_PERCENT = {"9", "10"}

Place = tuple[int, int]  # row and column, from 0


@dataclass
class Marks:
    cells: dict[Place, str] = field(default_factory=dict)  # PERCENT, or the text to put in the cell's place
    merged: list[tuple[Place, Place]] = field(default_factory=list)


def _is_percent(number_format: str) -> bool:
    """A quoted or escaped sign is only printed; a bare one multiplies by 100."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", number_format)


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.attrib.items()}


def _elements(stream: IO[bytes], *names: str) -> Iterator[Element]:
    for _, element in iterparse(stream):
        if _local(element.tag) in names:
            yield element
            element.clear()


def _xlsx(data: bytes) -> dict[str, Marks]:
    with ZipFile(io.BytesIO(data)) as archive:
        members = {name.lower(): name for name in archive.namelist()}
        styles = fromstring(archive.read(members["xl/styles.xml"])) if "xl/styles.xml" in members else Element("none")
        codes = {f.get("numFmtId"): f.get("formatCode", "") for f in styles.findall("{*}numFmts/{*}numFmt")}
        own = {number: _is_percent(code) for number, code in codes.items()}
        formats = [style.get("numFmtId") for style in styles.findall("{*}cellXfs/{*}xf")]
        percent = {str(n) for n, number in enumerate(formats) if own.get(number, number in _BUILT_IN_PERCENT)}
        padded = {str(n): codes[key] for n, key in enumerate(formats) if PADDED.fullmatch(codes.get(key, ""))}
        links = fromstring(archive.read(members["xl/_rels/workbook.xml.rels"]))
        paths = {link.get("Id"): link.get("Target", "") for link in links}
        found = {}
        for sheet in map(_attributes, fromstring(archive.read("xl/workbook.xml")).findall("{*}sheets/{*}sheet")):
            path = posixpath.normpath(posixpath.join("/xl", paths[sheet["id"]]))
            found[sheet["name"]] = _worksheet(archive.read(members[path.lstrip("/").lower()]), percent, padded)
        return found


def _worksheet(xml: bytes, percent: set[str], padded: dict[str, str]) -> Marks:
    if xml.count(b"row>") > MOST_LINES:
        check_size(len(re.findall(rb"</(?:\w+:)?(?:v|is)></(?:\w+:)?c></(?:\w+:)?row>", xml)))
    marks, row = Marks(), -1
    if not percent and not padded and not re.search(rb"""t=["']e["']|<(\w+:)?f[ >/]""", xml):
        return marks
    for element in _elements(io.BytesIO(_without_plain_cells(xml, {*percent, *padded})), "row"):
        row = int(element.get("r", row + 2)) - 1
        value_tag, formula_tag = (element.tag.removesuffix("row") + name for name in "vf")
        # A cell with no reference follows the one before it.
        reference, since = "", 0
        for cell in element:
            reference, since = (own, 0) if (own := cell.get("r")) else (reference, since + 1)
            kind, style, value = cell.get("t", "n"), cell.get("s", "0"), cell.findtext(value_tag)
            if kind == "e":
                mark: str | None = value or _ERROR
            elif not value:
                mark = UNCALCULATED if kind == "n" and cell.find(formula_tag) is not None else None
            elif style in percent:
                mark = PERCENT
            else:
                mark = as_shown(value, padded[style]) if style in padded and kind == "n" else None
            if mark:
                marks.cells[row, _column_index(reference.rstrip("0123456789")) + since] = mark
    return marks


def _without_plain_cells(xml: bytes, marked_styles: set[str]) -> bytes:
    """Parsing costs the most, so it is spared cells that surely have no mark and that no other is counted from."""
    style = rf' s="(?!(?:{"|".join(marked_styles)})")\d+"' + ("" if "0" in marked_styles else "|")
    plain = rf'<c r="\w+"(?:{style})(?: t="[ns]")?(?:/>|><v>[^<]+</v></c>)(?=<c r="\w|</row>)'
    return re.sub(plain.encode(), b"", xml)


@cache
def _column_index(letters: str) -> int:
    places = enumerate(reversed(letters.upper()))
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in places) - 1


def _ods(data: bytes) -> dict[str, Marks]:
    found, marks, row = {}, Marks(), 0
    with ZipFile(io.BytesIO(data)) as archive, archive.open("content.xml") as stream:
        for element in _elements(stream, "table", "table-row"):
            about = _attributes(element)
            if _local(element.tag) == "table":
                found[about.get("name", "")], marks, row = marks, Marks(), 0
                continue
            height = int(about.get("number-rows-repeated", 1))
            _ods_row(element, range(row, row + min(height, MOST_LINES)), marks)
            row += height
    return found


def _ods_text(element: Element) -> str:
    """calamine drops a tab or a line break inside a paragraph, and would read 12 and 3 as 123."""
    spaces = " " * min(int(_attributes(element).get("c", 1)), 1000)
    own = {"tab": "\t", "line-break": "\n", "s": spaces}.get(_local(element.tag), element.text or "")
    return own + "".join(_ods_text(part) + (part.tail or "") for part in element)


def _ods_row(element: Element, rows: range, marks: Marks) -> None:
    column = 0
    for cell in element:
        about = _attributes(cell)
        width = int(about.get("number-columns-repeated", 1))
        types = {value for name, value in cell.attrib.items() if name.endswith("}value-type")}
        mark = PERCENT if "percentage" in types else _ERROR if "error" in types else None
        if "formula" in about and not types and not len(cell):
            mark = UNCALCULATED
        elif types == {"float"}:
            mark = if_same(cell.findtext("{*}p", ""), about.get("value", ""))
        elif types == {"string"} and any(_local(part.tag) in _DROPPED for part in cell.iterfind("{*}p//*")):
            mark = "\n".join(map(_ods_text, cell.iterfind("{*}p")))
        if mark:
            marks.cells |= {(r, c): mark for r in rows for c in range(column, min(column + width, MOST_COLUMNS))}
        if (span := int(about.get("number-rows-spanned", 1))) > 1:
            marks.merged.append(((rows.start, column), (rows.start + span - 1, column)))
        column += width


def _xls(data: bytes) -> dict[str, Marks]:
    import xlrd  # type: ignore[import-untyped]

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    percent = {
        n for n, style in enumerate(book.xf_list) if _is_percent(book.format_map[style.format_key].format_str or "")
    }
    found = {sheet.name: Marks() for sheet in book.sheets()}
    for sheet in book.sheets():
        for row, cells in enumerate(sheet.get_rows()):
            for column, cell in enumerate(cells):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    found[sheet.name].cells[row, column] = xlrd.error_text_from_code.get(cell.value, _ERROR)
                elif cell.xf_index in percent:
                    found[sheet.name].cells[row, column] = PERCENT
    return found


READERS: dict[str, Callable[[bytes], dict[str, Marks]]] = {"xlsx": _xlsx, "ods": _ods, "xls": _xls}
