"""OpenDocument spreadsheets.

Written as XML: the libraries that stream rows have no styles, and those that build a document leave drop-down lists,
frozen panes and number formats to be spelt out as elements anyway.
"""

import io
import re
from collections.abc import Iterator, Sequence
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from forms_tables.exporting.ods_styles import PAGES, Styles
from forms_tables.exporting.worksheets import Cell, Worksheet

MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
_URN = "urn:oasis:names:tc:opendocument:xmlns"
_NAMESPACES = " ".join(
    [
        *(f'xmlns:{name}="{_URN}:{name}:1.0"' for name in ("office", "style", "text", "table", "config")),
        f'xmlns:fo="{_URN}:xsl-fo-compatible:1.0" xmlns:number="{_URN}:datastyle:1.0" xmlns:of="{_URN}:of:1.2"',
        'xmlns:ooo="http://openoffice.org/2004/office"',
    ]
)
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_COLLAPSED = re.compile(r"(?<![^ \t]) | $")


def _document(kind: str, body: str) -> str:
    xml = f'{_DECLARATION}<office:document-{kind} {_NAMESPACES} office:version="1.3">{body}</office:document-{kind}>'
    return _NOT_IN_XML.sub("\ufffd", xml)


def _manifest(parts: Sequence[str]) -> str:
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" manifest:media-type="{kind}"/>'
        for path, kind in {"/": MEDIA_TYPE, **dict.fromkeys(parts, "text/xml")}.items()
    )
    opening = f'<manifest:manifest xmlns:manifest="{_URN}:manifest:1.0" manifest:version="1.3">'
    return f"{_DECLARATION}{opening}{entries}</manifest:manifest>"


def _cell(cell: Cell, attributes: str) -> str:
    if cell.span > 1:
        attributes += f' table:number-columns-spanned="{cell.span}" table:number-rows-spanned="1"'
    paragraphs = ""
    if cell.is_number:
        attributes += f' office:value-type="float" office:value="{cell.text}"'
        paragraphs = f"<text:p>{cell.text}</text:p>"
    elif cell.text:
        attributes += ' office:value-type="string"'
        if "\t" in cell.text:  # not every reader knows a tab in a paragraph
            attributes += f" office:string-value={quoteattr(cell.text)}"
        for line in escape(cell.text).splitlines():
            paragraphs += "<text:p>{}</text:p>".format(_COLLAPSED.sub("<text:s/>", line).replace("\t", "<text:tab/>"))
    covered = "<table:covered-table-cell/>" * (cell.span - 1)
    return f"<table:table-cell {attributes}>{paragraphs}</table:table-cell>{covered}"


def _table(worksheet: Worksheet, styles: Styles, lists: dict[tuple[str, ...], str]) -> Iterator[str]:
    offered = {(row, column): lists[options] for rows, column, options in worksheet.choices for row in rows}
    yield f'<table:table table:name={quoteattr(worksheet.name)} table:style-name="{styles.table(worksheet.landscape)}">'
    yield from (f'<table:table-column table:style-name="{styles.column(width)}"/>' for width in worksheet.widths)
    for row, cells in enumerate(worksheet.rows):
        if row in worksheet.headings[:1]:
            yield "<table:table-header-rows>"
        yield f'<table:table-row table:style-name="{styles.row(worksheet.height(cells))}">'
        for column, cell in cells.items():
            choices = f' table:content-validation-name="{offered[row, column]}"' if (row, column) in offered else ""
            yield _cell(cell, f'table:style-name="{styles.cell(cell.look, cell.pattern)}"{choices}')
        yield "</table:table-row>"
        if row in worksheet.headings[-1:]:
            yield "</table:table-header-rows>"
    yield "</table:table>"


def _validation(options: tuple[str, ...], name: str) -> str:
    condition = "of:cell-content-is-in-list({})".format(";".join(f'"{option}"' for option in options))
    return (
        f'<table:content-validation table:name="{name}" table:condition={quoteattr(condition)}'
        ' table:allow-empty-cell="true" table:display-list="unsorted"/>'
    )


def _content(worksheets: Sequence[Worksheet]) -> str:
    offered = dict.fromkeys(choices.options for worksheet in worksheets for choices in worksheet.choices)
    styles, lists = Styles(), {options: f"list{n}" for n, options in enumerate(offered)}
    tables = "".join(part for worksheet in worksheets for part in _table(worksheet, styles, lists))
    rules = "".join(_validation(*pair) for pair in lists.items())
    rules = rules and f"<table:content-validations>{rules}</table:content-validations>"
    return f"{styles.xml()}<office:body><office:spreadsheet>{rules}{tables}</office:spreadsheet></office:body>"


def _frozen(worksheet: Worksheet) -> str:
    rows, columns = worksheet.headings.stop, worksheet.frozen_columns
    shorts = {"HorizontalSplitMode": 2, "VerticalSplitMode": 2, "ActiveSplitRange": 3}
    ints = {
        "HorizontalSplitPosition": columns, "VerticalSplitPosition": rows, "PositionRight": columns,
        "PositionBottom": rows,
    }  # fmt: skip
    items = "".join(
        f'<config:config-item config:name="{name}" config:type="{kind}">{value}</config:config-item>'
        for kind, values in (("short", shorts), ("int", ints))
        for name, value in values.items()
    )
    name = quoteattr(worksheet.name)
    return f"<config:config-item-map-entry config:name={name}>{items}</config:config-item-map-entry>"


def _settings(worksheets: Sequence[Worksheet]) -> str:
    tables = "".join(_frozen(worksheet) for worksheet in worksheets if worksheet.headings)
    tables = tables and f'<config:config-item-map-named config:name="Tables">{tables}</config:config-item-map-named>'
    return (
        '<office:settings><config:config-item-set config:name="ooo:view-settings">'
        '<config:config-item-map-indexed config:name="Views"><config:config-item-map-entry>'
        f'<config:config-item config:name="ViewId" config:type="string">view1</config:config-item>{tables}'
        "</config:config-item-map-entry></config:config-item-map-indexed></config:config-item-set></office:settings>"
    )


def write(worksheets: Sequence[Worksheet]) -> bytes:
    parts = {"content": _content(worksheets), "styles": PAGES, "settings": _settings(worksheets)}
    out = io.BytesIO()
    with ZipFile(out, "w", ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", MEDIA_TYPE, ZIP_STORED)
        archive.writestr("META-INF/manifest.xml", _manifest([f"{kind}.xml" for kind in parts]))
        for kind, body in parts.items():
            archive.writestr(f"{kind}.xml", _document(kind, body))
    return out.getvalue()
