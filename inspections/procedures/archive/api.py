from django.db.models import QuerySet
from django.http import HttpResponseBase
from rest_framework.request import Request

from inspections.cases.access import visible_cases
from inspections.cases.models import Case
from inspections.common.rest.views import Endpoint, gives_file
from inspections.procedures.archive.building import archive_case
from inspections.procedures.archive.views import send_archive


class ArchiveView(Endpoint[Case]):
    queryset = Case.objects.none()
    http_method_names = ["get", "options"]  # a HEAD would mark letters as opened, and deliver none

    def visible(self) -> QuerySet[Case]:
        return visible_cases(self.user)

    @gives_file("application/zip")
    def get(self, request: Request, pk: int) -> HttpResponseBase:
        """All of the case that the caller may see, as a zip with checksums. 409 names any damaged stored file."""
        return send_archive(archive_case(actor=self.user, case=self.get_object()))
