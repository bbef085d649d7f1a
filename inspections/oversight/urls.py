from django.urls import path

from inspections.oversight.views import audit, board, caseload, editions, failures, health, inbox, map, systems

urlpatterns = [
    path("", inbox.inbox, name="inbox"),
    path("oversight/", board.board, name="board"),
    path("oversight/map/", map.map_page, name="map"),
    path("oversight/caseload/", caseload.caseload, name="caseload"),
    path("deadlines/", inbox.deadlines, name="deadlines"),
    path("systems/<int:pk>/", systems.system, name="system"),
    path("rulebook/new/", editions.new_edition, name="new_edition"),
    path("audit/", audit.administration, name="audit"),
    path("cases/<int:pk>/audit/", audit.case, name="case_audit"),
    path("healthz", health.health, name="health"),
    path("jobs/", failures.failed_jobs, name="failed_jobs"),
    path("jobs/retry/", failures.retry, name="retry_failed_jobs"),
    path("jobs/<int:pk>/retry/", failures.retry, name="retry_failed_job"),
]
