"""An upload in JSON, and what a script may say of it."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from forms_tables.importing.columns import IGNORED, LOCK, UNIT
from inspections.common.queue import progress
from inspections.sheets.api.serializers import texts, verdict_field
from inspections.sheets.api.tables import table_field
from inspections.transfers.forms import MappingForm, UploadForm
from inspections.transfers.models import Upload
from inspections.transfers.previews import revived

_USES = (
    f"A column's key, `header.` and a box's key, `{IGNORED}`, `{UNIT}` (of the column before) or `{LOCK}` (whether the "
    "signal is locked)."
)


class _Flag(forms.BooleanField):
    """A checkbox would take any word, such as `no`, for a yes."""

    widget = forms.TextInput

    def to_python(self, value: Any) -> bool:
        if (word := str(value or False).lower()) not in ("true", "false", "1", "0"):
            raise ValidationError(gettext("Give true or false."))
        return word in ("true", "1")


class NewImportForm(UploadForm):
    confirm = _Flag(required=False, help_text="Import it as soon as it has been read, if it has no problem.")

    def clean(self) -> dict[str, Any]:
        return super().clean() | {"confirm": self.cleaned_data.get("confirm", False)}


class ReadingForm(forms.Form):
    reading = forms.IntegerField(help_text="That of the preview that you saw.")


class ImportProblemSerializer(serializers.Serializer[Any]):
    message = serializers.CharField(help_text="Whole: the worksheet, line, column and cause.")
    line = serializers.IntegerField(allow_null=True, help_text="In the file, from 1.")
    columns = texts("The keys of the columns or boxes, where they were recognised.", source="keys")
    cause = serializers.CharField()


def _pick() -> serializers.ChoiceField:
    return serializers.ChoiceField(["corrected", "remembered"], allow_blank=True, help_text="Empty if we chose.")


class ImportColumnSerializer(serializers.Serializer[Any]):
    table = table_field()
    name = serializers.CharField(help_text="By which a correction names it.")
    heading = serializers.CharField()
    key = serializers.CharField(help_text=_USES)
    unit = serializers.CharField()
    samples = texts("Its first few values.")
    pick = _pick()


class UntitledPartSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(help_text="By which a correction names it.")
    headings = texts("The first few.")
    worksheets = texts("Where it stands.")
    table = serializers.CharField(source="key", help_text=f"Its id, `{IGNORED}`, or empty if it must be chosen.")
    pick = _pick()


class OverwrittenBoxSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(source="label")
    old = serializers.CharField()
    new = serializers.CharField()


class ImportedSheetSerializer(serializers.Serializer[Any]):
    table = table_field()
    title = serializers.CharField()
    worksheet = serializers.CharField()
    left_out = serializers.CharField(allow_null=True, help_text="Why, if it goes nowhere.")
    sheet = serializers.SerializerMethodField(help_text="Where it goes. Null for a new sheet, until it is imported.")
    version = serializers.IntegerField(source="saved.version", allow_null=True, help_text="The sheet's, once imported.")
    same = serializers.BooleanField(default=False, help_text="The sheet holds this already.")
    rows = serializers.IntegerField(allow_null=True)
    replaces = serializers.IntegerField(default=0, help_text="How many rows with readings it takes the place of.")
    boxes = OverwrittenBoxSerializer(many=True, default=list, help_text="The header boxes that it overwrites.")
    expected_verdict = verdict_field("What the pages would show, as worked out for the preview.", source="verdict")
    notes = texts("What was converted or skipped.", default=list)

    def get_sheet(self, shown: dict[str, Any]) -> int | None:
        return (shown.get("saved") or shown.get("target") or {}).get("id")


class PreviewSerializer(serializers.Serializer[Any]):
    problems = ImportProblemSerializer(many=True, help_text="While there is any, nothing can be imported.")
    held = serializers.CharField(allow_null=True, help_text="Why `confirm` left a file with no problem unimported.")
    notes = texts("Of the file as a whole.")
    changes = serializers.IntegerField(help_text="How many sheets it changes.")
    sheets = ImportedSheetSerializer(many=True)
    columns = ImportColumnSerializer(many=True)
    untitled = UntitledPartSerializer(many=True)


class ListedImportSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField()
    url = serializers.HyperlinkedIdentityField("api-import-detail")
    dossier = serializers.IntegerField(source="dossier_id")
    sheet = serializers.IntegerField(source="sheet_id", allow_null=True, help_text="Null for the whole dossier.")
    name = serializers.CharField(source="file.name")
    sha256 = serializers.CharField(source="file.sha256")
    created_at = serializers.DateTimeField()
    state = serializers.ChoiceField(Upload.State.values, help_text="Ask again while it is `reading`, unless `stalled`.")
    reading = serializers.IntegerField(help_text="Counts the times that it has been read.")


class ImportSerializer(ListedImportSerializer):
    stalled = serializers.SerializerMethodField(help_text="The job that reads it has failed. Have it read again.")
    progress = serializers.DictField(help_text="`stage`, `done` and `total`, once reading has begun.")
    preview = serializers.SerializerMethodField(help_text="Null while it is `reading`.")

    def get_stalled(self, upload: Upload) -> bool:
        return upload.state == Upload.State.READING and progress(upload.subject) == "failed"

    @extend_schema_field(PreviewSerializer(allow_null=True))
    def get_preview(self, upload: Upload) -> Any:
        return PreviewSerializer(revived(upload.preview)).data if upload.preview else None


class ColumnPickSerializer(serializers.Serializer[Any]):
    table = table_field()
    name = serializers.CharField()
    key = serializers.CharField(required=False, help_text=_USES)
    unit = serializers.CharField(required=False, allow_blank=True, help_text="Empty for the one that the file states.")


class TablePickSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    table = serializers.CharField(help_text=f"Its id, or `{IGNORED}`.")


class CorrectionsSerializer(serializers.Serializer[Any]):
    reading = serializers.IntegerField(help_text="That of the preview that you saw.")
    columns = ColumnPickSerializer(many=True, required=False)
    untitled = TablePickSerializer(many=True, required=False)
    forget = serializers.BooleanField(default=False, help_text="Set aside all corrections, remembered ones too.")


def corrections(preview: dict[str, Any], sent: dict[str, Any]) -> dict[str, Any]:
    """As `read_again` takes them, by way of the page's form, which knows what may be chosen."""
    data, paths = {"reading": sent["reading"]}, {}
    for part, naming, chosen in (("columns", ("table", "name"), ("key", "unit")), ("untitled", ("name",), ("table",))):
        numbers = {tuple(map(seen.get, naming)): number for number, seen in enumerate(preview.get(part, ()))}
        for index, pick in enumerate(sent.get(part, ())):
            if (number := numbers.get(tuple(map(pick.get, naming)))) is None:
                raise ValidationError({f"{part}.{index}.name": gettext("The preview has nothing of this name.")})
            for name in pick.keys() & chosen:
                data[f"{name}_{number}"], paths[f"{name}_{number}"] = pick[name], f"{part}.{index}.{name}"
    form = MappingForm(preview, data=data)
    if not form.is_valid():
        raise ValidationError({paths.get(name, name): errors for name, errors in form.errors.as_data().items()})
    return form.corrections()
