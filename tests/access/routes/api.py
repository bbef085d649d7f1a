from forms_tables.text import Text
from inspections.common.models import Job
from inspections.common.notifications import notify
from inspections.rulebook.models import Edition
from tests.access.people import (
    ADMIN,
    ANYONE,
    CHIEF,
    COUNTY,
    OFFICER,
    OPERATOR,
    PARTIES,
    REGULATOR,
    SIGNED_IN,
    SUPERVISOR,
    Route,
)


def furnish(cast, system, case):
    notify([cast.engineer], Text.of("通知"), "/")
    edition = Edition.objects.create(
        name="未來版", effective_on="2999-01-01", values={}, reason="修正", published_by=cast.supervisor
    )
    return {
        "api_notification": cast.engineer.notifications.first().pk,
        "api_failed_job": Job.objects.create(name="drop_kept_answers", state=Job.State.FAILED, error="OSError").pk,
        "api_edition": edition.pk,
        "api_visit": case.visits.get().pk,
    }


ROUTES = {
    "api-schema": Route("", ANYONE, "printed"),
    "api-docs": Route("", ANYONE),
    "api-me": Route("", SIGNED_IN, "data"),
    "api-person-list": Route("", SIGNED_IN, "data"),
    "api-notification-list": Route("", SIGNED_IN, "data"),
    "api-notification-detail": Route("api_notification", {"engineer"}, "data"),
    "api-notification-read": Route("api_notification", {"engineer"}, "post only"),
    "api-rulebook": Route("", SIGNED_IN, "data"),
    "api-edition-list": Route("", SIGNED_IN, "data"),
    "api-edition-detail": Route("api_edition", SIGNED_IN, "data"),
    "api-edition-publish": Route("", SUPERVISOR, "post only"),
    "api-audit-list": Route("", ADMIN, "data"),
    "api-case-audit-list": Route("case", SUPERVISOR, "data"),
    "api-failed-job-list": Route("", ADMIN, "data"),
    "api-failed-job-retry": Route("api_failed_job", ADMIN, "post only"),
    "api-rest-day-list": Route("", ADMIN, "data"),
    "api-rest-day-detail": Route("rest_day", ADMIN, "data"),
    "api-system-list": Route("", SIGNED_IN, "data"),
    "api-system-detail": Route("system", PARTIES, "data"),
    "api-system-permits": Route("system", SUPERVISOR, "post only"),
    "api-permit-list": Route("", SIGNED_IN, "data"),
    "api-permit-detail": Route("permit", PARTIES, "data"),
    "api-permit-revoke": Route("permit", SUPERVISOR, "post only"),
    "api-procedure-list": Route("", SIGNED_IN, "data"),
    "api-procedure-detail": Route("new_system", SIGNED_IN, "data"),
    "api-case-list": Route("", SIGNED_IN, "data"),
    "api-case-detail": Route("case", PARTIES, "data"),
    "api-case-answers": Route("case", PARTIES, "data"),
    "api-case-actions": Route("case", PARTIES, "data"),
    "api-case-action": Route("case withdraw", CHIEF, "post only"),
    "api-case-decision": Route("case approve", REGULATOR, "post only"),
    "api-case-assign": Route("case", SUPERVISOR, "post only"),
    "api-case-recuse": Route("case", REGULATOR, "post only"),
    "api-case-extend": Route("case", SUPERVISOR, "post only"),
    "api-case-retry": Route("case", PARTIES, "post only"),
    "api-case-changes": Route("case", PARTIES, "data"),
    "api-history-list": Route("case", PARTIES, "data"),
    "api-message-list": Route("case", PARTIES, "data"),
    "api-paper-list": Route("case", PARTIES, "data"),
    "api-paper-upload": Route("case other", OPERATOR, "post only"),
    "api-attachment-list": Route("case", PARTIES, "data"),
    "api-attachment-detail": Route("case attachment", PARTIES, "data"),
    "api-attachment-file": Route("case attachment", PARTIES, "data"),
    "api-visit-list": Route("", SIGNED_IN, "data"),
    "api-visit-detail": Route("api_visit", PARTIES, "data"),
    "api-attendance-detail": Route("attendance", PARTIES, "data"),
    "api-attendance-reply": Route("attendance", COUNTY | OFFICER, "post only"),
    "api-attendance-hand-over": Route("attendance", COUNTY, "post only"),
    "api-attendance-construction": Route("attendance", COUNTY | OFFICER, "post only"),
    "api-letter-list": Route("", SIGNED_IN, "data"),
    "api-letter-detail": Route("draft_letter", REGULATOR, "data"),
    "api-letter-file": Route("draft_letter", REGULATOR, "printed"),
    "api-letter-date": Route("draft_letter", REGULATOR, "post only"),
    "api-letter-discard": Route("draft_letter", REGULATOR, "post only"),
    "api-document-list": Route("", SIGNED_IN, "data"),
    "api-document-detail": Route("booklet", PARTIES, "data"),
    "api-document-file": Route("booklet", PARTIES, "data"),
    "api-document-revoke": Route("booklet", SUPERVISOR, "post only"),
}
