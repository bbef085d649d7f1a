from django.db.models import QuerySet
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.common.models import Notification
from inspections.common.rest.filters import FilterSet, FlagFilter
from inspections.common.rest.views import ReadOnly, routes


class NotificationSerializer(serializers.ModelSerializer[Notification]):
    headline = serializers.CharField()
    about = serializers.CharField(help_text="Such as which case it is.")
    page = serializers.CharField(source="url")

    class Meta:
        model = Notification
        fields = ["id", "headline", "about", "page", "urgent", "created_at", "read_at"]


class NotificationFilter(FilterSet):
    unread = FlagFilter("read_at", "isnull")
    urgent = FlagFilter()


class NotificationViewSet(ReadOnly[Notification]):
    """The caller's notifications, newest first. Fetching one here does not mark it as read."""

    queryset = Notification.objects.none()
    serializer_class = NotificationSerializer
    filterset_class = NotificationFilter
    ordering_fields = ["id"]

    def visible(self) -> QuerySet[Notification]:
        return Notification.objects.filter(user=self.user)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def read(self, request: Request, pk: int) -> Response:
        """Mark it as read."""
        found = self.get_object()
        self.visible().filter(pk=found.pk, read_at=None).update(read_at=timezone.now())
        return self.answer(found)


urlpatterns = routes(("notifications", NotificationViewSet, "api-notification"))
