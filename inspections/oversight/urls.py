from django.urls import path

from inspections.oversight.views import audit, board, caseload, failures, health, inbox, map

urlpatterns = [
    path("", inbox.inbox, name="inbox"),
    path("oversight/", board.board, name="board"),
    path("oversight/map/", map.map_page, name="map"),
    path("oversight/caseload/", caseload.caseload, name="caseload"),
    path("deadlines/", inbox.deadlines, name="deadlines"),
    path("systems/<int:pk>/", inbox.system, name="system"),
    path("rulebook/new/", inbox.new_edition, name="new_edition"),
    path("audit/", audit.administration, name="audit"),
    path("cases/<int:pk>/audit/", audit.case, name="case_audit"),
    path("healthz", health.health, name="health"),
    path("jobs/", failures.failed_jobs, name="failed_jobs"),
    path("jobs/retry/", failures.retry, name="retry_failed_jobs"),
    path("jobs/<int:pk>/retry/", failures.retry, name="retry_failed_job"),
]
