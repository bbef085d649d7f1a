from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.api import PersonSerializer
from inspections.common.rest.bodies import takes
from inspections.common.rest.views import ReadOnly
from inspections.documents.authority.certificates import revoke_certificate, visible_certificates
from inspections.documents.forms import RevokeForm
from inspections.documents.models import Key


class CertificateSerializer(serializers.ModelSerializer[Key]):
    user = PersonSerializer()
    serial = serializers.CharField(help_text="In hexadecimal.")
    expires_at = serializers.DateTimeField(source="not_after")

    class Meta:
        model = Key
        fields = ["id", "user", "subject", "serial", "origin", "created_at", "expires_at", "revoked_at", "revoked_for"]


class CertificateViewSet(ReadOnly[Key]):
    """The caller's signing certificates, newest first; for an admin, everyone's."""

    queryset = Key.objects.none()
    serializer_class = CertificateSerializer
    filterset_fields = ["user"]
    ordering_fields = ["id"]

    def visible(self) -> QuerySet[Key]:
        return visible_certificates(self.user)

    @takes(RevokeForm)
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: int) -> Response:
        """Revoke it for good. Signatures already made stay valid, and the next one gets a new certificate."""
        key = self.get_object()
        revoke_certificate(actor=self.user, key=key, **self.valid(RevokeForm).cleaned_data)
        return self.answer(key)
