from collections.abc import Iterator
from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from forms_tables.importing.columns import BOX, IGNORED, LOCK, UNIT
from forms_tables.importing.grids import MOST_BYTES, TOO_LARGE
from forms_tables.tables.numbers import Number
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.schema import Field, Table


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"), required=False, help_text=_("CSV, Excel or ODS, with a row of headings. Up to 20 MB.")
    )
    text = forms.CharField(
        label=_("Or paste from a spreadsheet"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6}),
        help_text=_("Copy the headings along with the rows."),
    )

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        for field in self.fields.values():
            field.is_alternative = True  # type: ignore[attr-defined]
        # For the browser, which refuses before it sends. Django counts the form's other fields along with the text.
        most_pasted = (settings.DATA_UPLOAD_MAX_MEMORY_SIZE or MOST_BYTES) - 1024
        too_long = _("That is too much to paste. Save it as a file, and choose the file.")
        self.fields["file"].widget.attrs |= {"data-most-bytes": MOST_BYTES, "data-too-large": TOO_LARGE}
        self.fields["text"].widget.attrs |= {"data-most-bytes": most_pasted, "data-too-large": too_long}

    def clean_file(self) -> Any:
        file = self.cleaned_data["file"]
        if file and file.size > MOST_BYTES:
            raise ValidationError(str(TOO_LARGE))
        return file

    def clean(self) -> dict[str, Any]:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "")
        if not self.errors and bool(file) == bool(text.strip()):
            raise ValidationError(_("Choose a file or paste the rows: one of the two."))
        return {"name": file.name, "content": file.read()} if file else {"name": "pasted.txt", "content": text.encode()}


def _fields(table: Table) -> dict[str, Field]:
    return table.columns_by_key | {BOX + box.key: box for box in table.header}


def _units_of(field: Field) -> list[str]:
    return field.kind.units if isinstance(field.kind, Number) else []


def _uses(table: Table) -> list[tuple[Any, Any]]:
    def labelled(field: Field) -> object:
        """Some labels differ only in their units."""
        twins = sum(other.label == field.label for other in table.columns) > 1
        return format_lazy("{} ({})", field.label, field.unit) if twins else field.label

    return [
        (IGNORED, _("Ignore")),
        (_("Columns"), [(column.key, labelled(column)) for column in table.columns]),
        (_("Boxes above the table"), [(BOX + box.key, box.label) for box in table.header]),
        (_("Other"), [(UNIT, _("The unit of the column before")), (LOCK, _("Whether the signal is locked"))]),
    ]


class MappingForm(forms.Form):
    """Each list opens on what the preview went by, so a list that has changed is a correction."""

    reading = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, preview: dict[str, Any], **options: Any) -> None:
        super().__init__(**options)
        self.columns, self.parts = preview.get("columns", []), preview.get("untitled", [])
        tables = [(IGNORED, _("Ignore")), *((table.id, table.label) for table in all_tables().values())]
        for number, part in enumerate(self.parts):
            unsettled = [] if part["key"] else [("", _("Choose a table."))]
            self._add(
                f"table_{number}", [*unsettled, *tables], part["key"], _("Table of %(heading)s"), part["headings"][0]
            )
        for number, column in enumerate(self.columns):
            table, heading = get_table(column["table"]), column["heading"]
            units = dict.fromkeys([*self._units(table), *filter(None, [column["unit"]])])
            self._add(f"key_{number}", _uses(table), column["key"], _("Read %(heading)s as"), heading)
            choices = [("", _("Automatic")), *((unit, unit) for unit in units)]
            self._add(f"unit_{number}", choices, column["unit"], _("Unit of %(heading)s"), heading)

    @staticmethod
    def _units(table: Table) -> Iterator[str]:
        return (unit for field in _fields(table).values() for unit in _units_of(field))

    def _add(self, name: str, choices: list[Any], initial: str, label: Any, heading: str) -> None:
        widget = forms.Select({"aria-label": label % {"heading": heading}})
        self.fields[name] = forms.ChoiceField(choices=choices, initial=initial, required=False, widget=widget)

    def _changed(self, name: str) -> bool:
        return name in self.data and name in self.changed_data

    def untitled(self) -> list[dict[str, Any]]:
        return [part | {"choice": self[f"table_{number}"]} for number, part in enumerate(self.parts)]

    def by_table(self) -> list[dict[str, Any]]:
        groups: dict[str, list[dict[str, Any]]] = {}
        for number, column in enumerate(self.columns):
            lists = {"key_choice": self[f"key_{number}"], "unit_choice": self[f"unit_{number}"]}
            groups.setdefault(column["table"], []).append(column | lists | {"ignored": column["key"] == IGNORED})
        return [
            {
                "table": get_table(table),
                "columns": columns,
                "units": {key: _units_of(field) for key, field in _fields(get_table(table)).items()},
                "is_plain": not any(column["pick"] or column["ignored"] for column in columns),
            }
            for table, columns in groups.items()
        ]

    def corrections(self) -> dict[str, Any]:
        """As `read_again` takes them; empty if there are none."""
        data, columns = self.cleaned_data, {}
        for number, column in enumerate(self.columns):
            key, unit = f"key_{number}", f"unit_{number}"
            if self._changed(key) or self._changed(unit):
                # A unit that was only shown is not remembered: the next file may state another.
                stated = self._changed(unit) or column["picked_unit"] == data[unit]
                columns[column["table"], column["name"]] = (data[key] or column["key"], data[unit] if stated else "")
        names = ((part["name"], f"table_{number}") for number, part in enumerate(self.parts))
        tables = {part: data[name] for part, name in names if self._changed(name) and data[name]}
        return {"columns": columns, "tables": tables} if columns or tables else {}
