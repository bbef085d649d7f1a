from django.urls import path

from inspections.common.rest.views import routes
from inspections.procedures.api.cases import CaseViewSet
from inspections.procedures.api.kinds import ProcedureViewSet
from inspections.procedures.api.letters import LetterViewSet
from inspections.procedures.api.visits import AttendanceViewSet, VisitViewSet
from inspections.procedures.archive.api import ArchiveView

urlpatterns = routes(
    ("procedures", ProcedureViewSet, "api-procedure"),
    ("cases", CaseViewSet, "api-case"),
    ("letters", LetterViewSet, "api-letter"),
    ("visits", VisitViewSet, "api-visit"),
    ("attendances", AttendanceViewSet, "api-attendance"),
)
urlpatterns += [path("cases/<int:pk>/archive/", ArchiveView.as_view(), name="api-case-archive")]
