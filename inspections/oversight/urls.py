from django.urls import path

from inspections.oversight import audit_views, board_views, caseload_views, failure_views, health, map_views, views

urlpatterns = [
    path("", views.inbox, name="inbox"),
    path("oversight/", board_views.board, name="board"),
    path("oversight/map/", map_views.map_page, name="map"),
    path("oversight/caseload/", caseload_views.caseload, name="caseload"),
    path("deadlines/", views.deadlines, name="deadlines"),
    path("systems/<int:pk>/", views.system, name="system"),
    path("rulebook/new/", views.new_edition, name="new_edition"),
    path("audit/", audit_views.administration, name="audit"),
    path("cases/<int:pk>/audit/", audit_views.case, name="case_audit"),
    path("healthz", health.health, name="health"),
    path("jobs/", failure_views.failed_jobs, name="failed_jobs"),
    path("jobs/retry/", failure_views.retry, name="retry_failed_jobs"),
    path("jobs/<int:pk>/retry/", failure_views.retry, name="retry_failed_job"),
]
