"""Files as people keep them, and taking one through its preview."""

import csv
import io

from forms_tables.tables.registry import get_table
from inspections.common.queue import run_due
from inspections.transfers.confirming import confirm_upload
from inspections.transfers.imports import start_upload


def as_lines(content):
    """The title, the boxes, and then Chinese headings over the rows."""
    table, header, rows = get_table(content["table"]), content["header"], content["rows"]

    def heading(field):
        return f"{field.label.zh}（{field.unit}）" if field.unit else field.label.zh

    def shown(field, cells):
        return str(field.kind.show(cells[field.key])) if field.key in cells else ""

    boxes = [box for box in table.header if box.key in header and not box.set_by_case]
    columns = [column for column in table.columns if not column.seldom or any(column.key in row for row in rows)]
    return [
        [table.title],
        *([f"{heading(box)}：", shown(box, header)] for box in boxes),
        list(map(heading, columns)),
        *([shown(column, row) for column in columns] for row in rows),
    ]


def as_csv(content):
    text = io.StringIO()
    csv.writer(text).writerows(as_lines(content))
    return text.getvalue()


def previewed(actor, target, content, name="file.csv", settle=run_due):
    content = content.encode() if isinstance(content, str) else content
    upload = start_upload(actor=actor, target=target, name=name, content=content)
    settle()
    upload.refresh_from_db()
    return upload


def confirm(upload, settle=run_due):
    confirm_upload(actor=upload.author, upload=upload, reading=upload.reading)
    settle()
