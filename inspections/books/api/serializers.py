from typing import Any

from django.utils import timezone
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.books.kinds import FIELDS, Kind
from inspections.books.models import Change, Entry, SignOff

_STANDING = "unsigned, signed, or changed since it was signed off."


class EntryChangeSerializer(serializers.ModelSerializer[Change]):
    content = serializers.DictField(help_text="What the entry said at that version.")
    author_name = serializers.CharField(source="author.name")

    class Meta:
        model = Change
        fields = ["version", "content", "reason", "author_name", "changed_at"]


class EntrySerializer(serializers.ModelSerializer[Entry]):
    started_at = serializers.SerializerMethodField(help_text="A date alone for a test, a calibration or maintenance.")
    is_open = serializers.BooleanField(help_text="A fault or a power cut that has not ended.")
    standing = serializers.CharField(help_text=_STANDING)
    author_name = serializers.CharField(source="author.name")
    changes = EntryChangeSerializer(many=True)

    class Meta:
        model = Entry
        fields = [
            "id", "system", "kind", *FIELDS, "is_open", "struck", "corrected", "late", "standing", "version", "sheet",
            "calibration", "author_name", "entered_at", "changes",
        ]  # fmt: skip

    def get_started_at(self, entry: Entry) -> str:
        moment = timezone.localtime(entry.started_at)
        return (moment.date() if entry.declaration.dated else moment).isoformat()


class EntryKindSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    name = serializers.CharField()
    labels = serializers.DictField(
        child=serializers.CharField(), source="fields", help_text="The fields that it takes."
    )
    needs = serializers.SerializerMethodField()

    @extend_schema_field(serializers.ListField(child=serializers.CharField()))
    def get_needs(self, kind: Kind) -> list[str]:
        return ["started_at", *kind.required]


class RepairsSerializer(serializers.Serializer[Any]):
    faults = serializers.IntegerField()
    repaired = serializers.IntegerField()
    open = serializers.IntegerField()
    mean_minutes = serializers.IntegerField(allow_null=True, help_text="The mean time to repair.")


class BookSerializer(serializers.Serializer[Any]):
    key = serializers.CharField(source="book.key")
    name = serializers.CharField(source="book.name")
    kinds = EntryKindSerializer(many=True, source="book.kinds")
    entries = serializers.IntegerField(help_text="How many, in the period.")
    repairs = RepairsSerializer(allow_null=True, help_text="For the fault book.")


class SignOffSerializer(serializers.ModelSerializer[SignOff]):
    class Meta:
        model = SignOff
        fields = ["id", "signer_name", "signed_at", "note"]


class BookMonthSerializer(serializers.Serializer[Any]):
    month = serializers.CharField(source="key", help_text="Such as 2026-03.")
    standing = serializers.CharField(help_text=_STANDING)
    waiting = serializers.IntegerField(help_text="Entries added, changed or moved away since the last sign-off.")
    digest = serializers.CharField(help_text="To send as `seen` when signing off.")
    sign_offs = SignOffSerializer(many=True)
